package projection4d

import (
	"math"
	"slices"
	"testing"

	"github.com/go-gl/mathgl/mgl64"

	"farey/scene"
	"farey/scene/internal/shared/frame"
	"farey/scene/shape"
)

// placesOf returns the points of the first shape in a style, or nil.
func placesOf(m *shape.Model, style string) (at []mgl64.Vec3) {
	i := slices.IndexFunc(m.Shapes, func(s shape.Shape) bool { return m.Styles[s.Style].Name == style })
	if i < 0 {
		return nil
	}
	for _, point := range m.Shapes[i].Points {
		at = append(at, m.Points[point])
	}
	return at
}

// For (1,1,√2,w), mast D rests and v′ is (1,1,√2,1+√2). So v is v′ plus w−1−√2 times D₀.
func TestVectorDividesItsLimitSegmentTrulyInEveryFrame(t *testing.T) {
	for input, w := range map[string]float64{"1,1,sqrt(2),4": 4, "1,1,sqrt(2),1000": 1000} {
		for _, f := range []scene.Frame{scene.TrueFrame, scene.WholeFrame} {
			m := model(t, scene.Scene{Input: input, Frame: f})
			share := (w - 1 - math.Sqrt2) / (2 + math.Sqrt2 + w)
			want := placesOf(m, "limit-end")[0].Mul(1 - share).Add(whole[3].Mul(share))
			if got := placesOf(m, "target")[0]; got.Sub(want).Len() > 1e-9 {
				t.Errorf("%s in the %s frame: v is at %v, want %v", input, f, got, want)
			}
		}
	}
}

func TestVectorThatConvergesEndsItsLimitSegment(t *testing.T) {
	m := model(t, scene.Scene{Input: "1,1,sqrt(2),1+sqrt(2)"})
	if ends := placesOf(m, "limit"); !slices.Contains(ends, placesOf(m, "target")[0]) || placesOf(m, "limit-end") != nil {
		t.Errorf("v is not an end of %v, or v′ is marked", ends)
	}
}

func TestLimitOfTheConvergentsIsWhereTheyTend(t *testing.T) {
	for input, limit := range map[string]mgl64.Vec4{
		"1,1,sqrt(2),1000": {1, 1, math.Sqrt2, 1 + math.Sqrt2},
		"1,sqrt(2),10,11":  {1, math.Sqrt2, 1 + math.Sqrt2, 1 + math.Sqrt2},
	} {
		got := coordinates(placesOf(model(t, scene.Scene{Input: input, Frame: scene.TrueFrame}), "limit-end")[0])
		if got.Normalize().Sub(limit.Normalize()).Len() > 1e-9 {
			t.Errorf("%s: v′ is at %v, want the direction %v", input, got, limit)
		}
	}
}

func TestLimitTriangleIsSeenAsOne(t *testing.T) {
	for _, input := range []string{"1,sqrt(2),sqrt(3),sqrt(5)", "1,sqrt(2),10,11", "1,cbrt(2),cbrt(4),3"} {
		m := model(t, scene.Scene{Input: input})
		seen := placesOf(m, "limit-face")
		for i, at := range seen {
			seen[i] = shape.Rotation(m.Home[0], m.Home[1]).Mul3x1(at).Vec2().Vec3(0)
		}
		if width := frame.Altitude(seen[0], seen[1], seen[2]); width < 0.1 {
			t.Errorf("%s: the limit triangle is %.3f wide in the unit ball", input, width)
		}
	}
}

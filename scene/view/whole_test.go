package view

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
	"farey/scene/shape"
)

// randomInput returns a vector whose coordinates all have some digits.
func randomInput(r *rand.Rand, dim, digits int) string {
	least := int64(math.Pow10(digits - 1))
	var coordinates []string
	for range dim {
		coordinates = append(coordinates, fmt.Sprint(least+r.Int64N(9*least)))
	}
	return strings.Join(coordinates, ",")
}

// principal returns the places of a model's principal vertices, by name.
func principal(m *shape.Model) map[string]mgl64.Vec3 {
	at := map[string]mgl64.Vec3{}
	for point, name := range m.Names {
		if name != "O" {
			at[name] = m.Points[point]
		}
	}
	return at
}

// firstClearance returns the least distance between two principal vertices in the
// first picture, over the longer side of the box around all that is drawn.
func firstClearance(m *shape.Model) float64 {
	turn := mgl64.Ident3()
	if m.Space == shape.Solid {
		turn = shape.Rotation(m.Home[0], m.Home[1])
	}
	side, gap := 0.0, math.Inf(1)
	for _, p := range m.Points {
		for _, q := range m.Points {
			d := turn.Mul3x1(p.Sub(q))
			side = max(side, d[0], d[1])
		}
	}
	vertices := principal(m)
	for name, p := range vertices {
		for other, q := range vertices {
			if name != other {
				gap = min(gap, turn.Mul3x1(p.Sub(q)).Vec2().Len())
			}
		}
	}
	return gap / side
}

func positiveElements(f geom.Fraction) (count int) {
	for _, e := range f.Elements {
		count += e.Count.Sign()
	}
	return count
}

// With -v this prints the shares that the manual gives.
func TestRandomVectorsOpenWholeAndClear(t *testing.T) {
	tries := 200
	if testing.Short() {
		tries = 2
	}
	for _, dim := range []int{3, 2} {
		for _, digits := range []int{3, 4, 5, 6, 9} {
			r := rand.New(rand.NewPCG(uint64(dim), uint64(digits)))
			whole, clear, least := 0, 0, 1.0
			for range tries {
				s := scene.Scene{Input: randomInput(r, dim, digits)}
				su := load(t, s)
				m := model(t, su, s, scene.PolyhedronView)
				if len(principal(m)) != dim+positiveElements(su.Input.Fraction) {
					continue
				}
				whole++
				clearance := firstClearance(m)
				least = min(least, clearance)
				if clearance >= 0.03 {
					clear++
				}
			}
			t.Logf("%d coordinates of %d digits: %d of %d whole, %d clear by 3%%; the least is %.1f%%",
				dim, digits, whole, tries, clear, 100*least)
			if clear < tries*95/100 {
				t.Errorf("only %d of %d with %d digits in %d dimensions", clear, tries, digits, dim)
			}
		}
	}
}

func TestWholeFrameBearsTrueLengths(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 8))
	for range 20 {
		s := scene.Scene{Input: randomInput(r, 3, 5), Frame: scene.WholeFrame}
		su := load(t, s)
		m := model(t, su, s, scene.PolyhedronView)
		for k, e := range su.Input.Fraction.All() {
			if e.Count.Sign() == 0 {
				continue
			}
			id := fmt.Sprint("polyhedron length ", k)
			i := slices.IndexFunc(m.Labels, func(l shape.Label) bool { return l.ID == id })
			if i < 0 || m.Labels[i].Text != "$"+e.Count.String()+"$" {
				t.Fatalf("%s: element %d, which is %v, has no such label", s.Input, k, e.Count)
			}
			segment := m.Labels[i].Ref
			mast := m.Shapes[slices.IndexFunc(m.Shapes, func(x shape.Shape) bool { return x.Ref == segment })]
			if long := e.Count.Cmp(big.NewInt(1)) > 0; mast.Broken != long {
				t.Errorf("%s: the segment of length %v has a break mark: %v", s.Input, e.Count, mast.Broken)
			}
			if facts := text(su.Facts(segment)); !strings.Contains(facts, "integer length $"+e.Count.String()+"$") {
				t.Errorf("%s: element %d has the facts %s", s.Input, k, facts)
			}
		}
	}
}

// Each tetrahedron must turn as it does in true coordinates, and lie wholly on one
// side of its lid, with all later vertices on the other. Then none overlaps another.
func TestWholeFrameIsAnEmbedding(t *testing.T) {
	r := rand.New(rand.NewPCG(9, 10))
	tries := 12
	if testing.Short() {
		tries = 1
	}
	for _, algorithm := range geom.Algorithms() {
		for range tries {
			s := scene.Scene{Input: randomInput(r, 3, 2+r.IntN(5)), Frame: scene.WholeFrame}
			s.Algorithm = algorithm.Name()
			st := load(t, s).src.PlacedIn(s)
			at := st.Places(st.Whole)
			for _, x := range st.Whole.Simplices {
				if len(x.Base.Living()) < 3 {
					break
				}
				lid := x.Side(x.Mast)
				plane := shape.Plane(at[lid[0]], at[lid[1]], at[lid[2]])
				if plane.Dot(at[x.Old()].Vec4(1)) > -1e-9 {
					t.Fatalf("%s by %v: element %d is inside out", s.Input, algorithm, x.Element)
				}
				for _, later := range at[x.Apex+1:] {
					if plane.Dot(later.Vec4(1)) < 1e-9 {
						t.Fatalf("%s by %v: a vertex is under the lid of element %d", s.Input, algorithm, x.Element)
					}
				}
			}
		}
	}
}

func TestAClickTravelsFromTheWholeFrameAndBack(t *testing.T) {
	for _, frame := range []scene.Frame{"", scene.WholeFrame} {
		s := scene.Scene{Input: "137,1024,2311", Frame: frame}
		su := load(t, s)
		if step := su.Step(s); !su.src.InWholeFrame(s) || step.Int64() != 1174 {
			t.Fatalf("it opens at step %v, with elements %v", step, su.Shown(s))
		}
		for k, e := range su.Input.Fraction.All() {
			if e.Count.Sign() == 0 {
				continue
			}
			near := su.Visit(s, k)
			if r := su.Shown(near); su.src.InWholeFrame(near) || k < r.From || k > r.To {
				t.Errorf("element %d is not in an affine picture of %v", k, r)
			}
			_, there := su.Warp(near, s)
			_, back := su.Warp(s, near)
			if !there || !back || !su.src.InWholeFrame(Whole(near)) {
				t.Errorf("the way to element %d is eased: %v, and back: %v", k, there, back)
			}
		}
	}
}

func TestPagesReachEveryElement(t *testing.T) {
	s := scene.Scene{Input: "[(1:2)]", Elements: 70}
	su := load(t, s)
	reached := 0
	for more := true; more; s, more = su.Turn(s, true) {
		r := su.Shown(s)
		if !su.src.InWholeFrame(s) || r.From > reached+1 || r.To <= reached {
			t.Fatalf("after element %d come %v", reached, r)
		}
		reached = r.To
	}
	if reached != 70 {
		t.Errorf("the pages end at element %d", reached)
	}
	if first := su.Shown(su.Seek(s, big.NewInt(3))); first.From != 1 {
		t.Errorf("step 3 is shown among %v", first)
	}
}

func TestOnlyTheTrueFrameHasNoCaption(t *testing.T) {
	for _, frame := range scene.Frames()[1:] {
		s := scene.Scene{Input: "16,39,42", Frame: frame}
		su := load(t, s)
		if caption := model(t, su, s, scene.PolyhedronView).Excerpt; (caption == "") != (frame == scene.TrueFrame) {
			t.Errorf("the %s frame has the caption %q", frame, caption)
		}
		if caption := model(t, su, s.With(scene.Caption, false), scene.PolyhedronView).Excerpt; caption != "" {
			t.Errorf("the hidden caption is %q", caption)
		}
	}
}

// BenchmarkTravel goes to the far end of a vector of 100,000 digits that has been read.
func BenchmarkTravel(b *testing.B) {
	s := scene.Scene{Input: "3^209000,5^142700,7^118000"}
	for b.Loop() {
		b.StopTimer()
		su := load(b, s)
		b.StartTimer()
		there := su.Visit(s, len(su.Input.Fraction.Elements))
		model(b, su, there, scene.PolyhedronView)
		su.Summary(there)
	}
}

func TestThereIsNowhereToTravelWithoutElements(t *testing.T) {
	for _, input := range []string{"1,0,0", "0,1", "0,0,0,2"} {
		s := scene.Scene{Input: input, Projection: scene.Projection{Zoom: "100"}}
		su := load(t, s)
		_, turned := su.Turn(s, true)
		for _, next := range []scene.Scene{su.Approach(s, 300, 300), su.Visit(s, 0), su.Seek(s, big.NewInt(1))} {
			if turned || !next.Equal(s) {
				t.Errorf("%s leads to %+v", input, next)
			}
		}
	}
}

package tessellation

import (
	"math"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/frame"
)

// A tileFrame places the tessellation. The zero value leaves each vertex where it is.
type tileFrame struct {
	// easing draws each vertex p in along its ray, to p/(x+y+z)^easing. A power below 1
	// is subadditive, so each apex stays beyond its base, and no two simplices overlap.
	easing float64
	// stand comes last. It is affine.
	stand mgl64.Mat4
}

func (f tileFrame) place(v geom.Vector) mgl64.Vec3 {
	p := truePlace(v)
	if f.easing == 0 {
		return p
	}
	return p.Mul(math.Pow(p[0]+p[1]+p[2], -f.easing))
}

// frameOf returns the frame of a scene's tessellation in space. A cut needs an affine one.
func frameOf(s scene.Scene) scene.Frame {
	kind, cut := s.Tessellation.Frame, s.Tessellation.Cut != ""
	automatic := kind == "" || kind == scene.AutoFrame
	switch {
	case automatic && s.Defaults == 1:
		return scene.TrueFrame
	case cut && (automatic || kind == scene.WholeFrame):
		return scene.FitFrame
	case automatic:
		return scene.WholeFrame
	}
	return kind
}

// chooseFrame sets the frame and the camera, and says what they distort.
func (t *tiling) chooseFrame(root *geom.Tile) {
	kind := frameOf(t.Scene)
	if kind == scene.TrueFrame {
		t.stand = mgl64.Ident4()
		t.Home = [2]float64{18, 24}
		return
	}
	caption := "Fitted frame: lengths and angles are not true."
	if kind == scene.WholeFrame {
		t.easing = easingFor(root)
		caption = "Whole frame: not to scale. Each vertex is moved towards the origin."
	}
	t.Note("%s", caption)
	if t.Shows(scene.Caption) {
		t.Excerpt = caption
	}
	t.stand = t.upright(root)
	t.Home = [2]float64{-86, 57}
}

// easingFor returns an easing that keeps the spikes about as far out as the deck's corners.
func easingFor(root *geom.Tile) float64 {
	highest := 1.0
	Visit(root, func(tile *geom.Tile) { highest = max(highest, float64(tile.Apex.Height().Int64())) })
	return min(max(0.15*math.Log(highest)-0.05, 0.2), 0.6)
}

// upright returns the map that lays the deck level, with its first side in front, and
// makes the tessellation about as high as it is wide.
func (t *tiling) upright(root *geom.Tile) mgl64.Mat4 {
	diagonal, side := mgl64.Vec3{1, 1, 1}, mgl64.Vec3{-1, 1, 0}
	turn := frame.Triad(mgl64.Vec3{0, 0, 1}, mgl64.Vec3{1, 0, 0}).Mul3(frame.Triad(diagonal, side).Transpose())
	deck := turn.Mul3x1(mgl64.Vec3{1, 0, 0})
	radius, top := deck.Vec2().Len(), 2*deck[2]
	Visit(root, func(tile *geom.Tile) {
		p := turn.Mul3x1(t.place(tile.Apex))
		radius, top = max(radius, p.Vec2().Len()), max(top, p[2])
	})
	return mgl64.Scale3D(1, 1, 0.9*radius/(top-deck[2])).Mul4(turn.Mat4())
}

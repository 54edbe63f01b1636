package explorer

import (
	"context"
	"image/color"
	"math"

	"farey/geom"
	"farey/geom/partition"
	"farey/render/internal/app/pane"
	"farey/render/internal/flat"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// gasketReach is how near the gasket must be to the pointer, in pixels, for the wheel to hold it.
const gasketReach = 12.0

// A hold is a dive in one pane. It lasts until something else moves the map.
type hold struct {
	view.Dive
	pane *pane.Pane
	size flat.Point
	// reached is where the dive has brought the map.
	reached scene.Projection
	// pointer is where the pointer was, in the window, when the wheel last turned.
	pointer flat.Point
}

// held returns the hold in a pane, or nil if it has none.
func (e *Explorer) held(p *pane.Pane) *hold {
	h := e.hold
	if h == nil || h.pane != p || h.size != p.Size() || h.reached != e.Doc.Scene().Projection {
		return nil
	}
	return h
}

func (e *Explorer) take(p *pane.Pane, dive view.Dive) *hold {
	e.hold = &hold{Dive: dive, pane: p, size: p.Size(), reached: e.Doc.Scene().Projection, pointer: e.UI.Pointer}
	return e.hold
}

// Anchor holds the vector or the vertex at a place, or else the gasket near it. With Alt,
// or far from the gasket, it holds the place itself.
func (e *Explorer) Anchor(p *pane.Pane, at flat.Point) func(float64) {
	exactly := e.UI.Alt
	var own *hold
	return func(factor float64) {
		atlas := e.atlas(p)
		if atlas == nil {
			return
		}
		if own == nil || own != e.held(p) {
			own = e.take(p, e.diveAt(p, atlas, at, exactly))
		}
		power := powerOf(factor)
		e.magnify(own, atlas, max(power, min(-atlas.Zoom(), 0))) // the wheel stops at the whole triangle
	}
}

// diveAt chooses what the wheel holds at a place.
func (e *Explorer) diveAt(p *pane.Pane, atlas *view.Atlas, at flat.Point, exactly bool) view.Dive {
	if exactly {
		return atlas.DiveAt(onMap(p, at), 0)
	}
	if vector := e.vectorAt(p, atlas, at); vector != nil {
		return atlas.DiveTo(vector)
	}
	if h := e.held(p); h != nil { // a hand that trembles keeps its point
		place, chosen := h.Held()
		if chosen && inPicture(p, place).Sub(at).Len() < gasketReach/p.Zoom {
			return h.Dive
		}
	}
	return atlas.DiveAt(onMap(p, at), gasketReach/p.Zoom)
}

// vectorAt returns the vector whose ring or dot is at a place, or nil.
func (e *Explorer) vectorAt(p *pane.Pane, atlas *view.Atlas, at flat.Point) *geom.Input {
	if _, found := e.ringAt(p, at); found {
		return p.Subject.Input
	}
	if s := p.Projector.Pick(at); s == nil || s.Kind != shape.Dot {
		return nil
	}
	dot := p.Projector.PointAt(at)
	text, found := atlas.Snap(partition.Point{X: dot.X(), Y: dot.Y()}, 1e-3)
	if !found {
		return nil
	}
	vector, _ := geom.Parse(context.Background(), text, geom.Options{}) // nil if it is too long
	return vector
}

// powerOf returns the power of ten for a camera's factor. A map goes deep, and so twice as fast.
func powerOf(factor float64) float64 { return 2 * math.Log10(factor) }

// Magnifier goes on with the point that the wheel held, or else holds the centre.
func (e *Explorer) Magnifier(p *pane.Pane) func(float64) {
	return func(factor float64) {
		if atlas := e.atlas(p); atlas != nil {
			e.magnify(e.heldOrCenter(p, atlas), atlas, powerOf(factor))
		}
	}
}

func (e *Explorer) heldOrCenter(p *pane.Pane, atlas *view.Atlas) *hold {
	if h := e.held(p); h != nil {
		return h
	}
	return e.take(p, atlas.DiveAt(partition.Point{}, 0))
}

// magnify goes on with a dive by a power of ten.
func (e *Explorer) magnify(h *hold, atlas *view.Atlas, power float64) {
	e.flight = nil
	power = atlas.Within(power)
	if power == 0 {
		return
	}
	h.reached = h.Zoomed(atlas, power)
	h.pointer = e.UI.Pointer
	e.setProjection(h.reached)
	e.deepen(atlas.Zoom() + power)
}

// KeepProportions switches between true proportions and the widened chart. What the wheel held stays in its place.
func (e *Explorer) KeepProportions(p *pane.Pane, plain bool) {
	e.flight = nil
	next := e.Doc.Scene().Projection
	next.Plain = plain
	if atlas := e.atlas(p); atlas != nil {
		h := e.heldOrCenter(p, atlas)
		h.reached = h.InProportions(atlas, plain)
		next = h.reached
	}
	e.setProjection(next)
}

// resting reports whether the pointer has not left the place where the wheel last turned.
func (e *Explorer) resting(p *pane.Pane) bool {
	const stillHand = 3 // pixels
	h := e.held(p)
	return h != nil && e.UI.Pointer.Sub(h.pointer).Len() <= stillHand
}

// drawMark shows which point near the pointer is held, while the pointer rests or is near it.
func (e *Explorer) drawMark(p *pane.Pane) {
	const (
		radius = 5.5
		sides  = 20
	)
	h := e.held(p)
	if h == nil {
		return
	}
	place, chosen := h.Held()
	u, at := e.UI, p.InWindow(inPicture(p, place))
	if !chosen || !e.resting(p) && u.Pointer.Sub(at).Len() > gasketReach {
		return
	}
	ring := make([]flat.Point, sides+1)
	for i := range ring {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / sides)
		ring[i] = at.Add(flat.Pt(cos, sin).Mul(radius))
	}
	u.Layer(p.ID+" mark", flat.Rect{Min: at, Max: at}.Inset(-radius-3), color.NRGBA{})
	u.Inert()
	u.Stroke(u.Paper, 4, ring...)
	u.Stroke(p.Model().Lit.Stroke, 2, ring...)
}

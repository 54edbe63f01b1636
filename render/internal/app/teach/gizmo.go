package teach

import (
	"cmp"
	"fmt"
	"image/color"
	"math"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/render/internal/app/pane"
	"farey/render/internal/app/phrase"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene/shape"
)

// The gizmo's sizes, in pixels.
const (
	gizmoSide = 70.0
	armLength = 26.0
	knobSize  = 16.0
)

// An arm of the gizmo is a direction from which the camera can look.
type arm struct {
	text, hint string
	color      color.NRGBA
	direction  mgl64.Vec3
	seen       mgl64.Vec3 // right, up and towards the eye
}

// arms lists the ray, and the coordinate axes as the frame shows them. A frame that is not
// affine has no axes, and gets the masts, each of which lies opposite a sail.
func (t Teacher) arms(p *pane.Pane) (arms []arm) {
	sights := p.Model().Sights
	add := func(direction mgl64.Vec3, text, hint string, c color.NRGBA) {
		if direction != (mgl64.Vec3{}) {
			arms = append(arms, arm{text, hint, c, direction, p.Lens().Turn.Mul3x1(direction)})
		}
	}
	for _, axis := range []string{"x", "y", "z"} {
		add(sights[axis], "$"+axis+"$", "Look along the $"+axis+"$ axis", t.UI.Grey)
	}
	if arms == nil {
		for mast := 1; mast <= 3; mast++ {
			name := phrase.Mast(mast)
			add(sights[fmt.Sprint("sail", mast)].Mul(-1), name, "Look from the side of mast "+name, t.Mast(mast))
		}
	}
	add(sights["ray"], "$v$", "Look along the ray", t.UI.Ink)
	slices.SortStableFunc(arms, func(a, b arm) int { return cmp.Compare(a.seen[2], b.seen[2]) })
	return arms
}

// drawGizmo shows, in a corner of a solid's pane, how it is turned. A click on an arm looks
// along that, and a drag turns the solid.
func (t Teacher) drawGizmo(p *pane.Pane) {
	const leastPane = 220
	u := t.UI
	if size := p.Box.Size(); p.Model().Space != shape.Solid || min(size.X, size.Y) < leastPane {
		return
	}
	arms := t.arms(p)
	if arms == nil {
		return
	}
	box := flat.Box(p.Box.Max.X-gizmoSide-6, p.Box.Min.Y+2, gizmoSide, gizmoSide)
	u.Layer(p.ID+" gizmo", box, color.NRGBA{})
	place := func(seen mgl64.Vec3) flat.Point { return box.Center().Add(flat.Pt(seen[0], -seen[1]).Mul(armLength)) }

	var horizon []flat.Point
	for k := range 33 {
		sine, cosine := math.Sincos(float64(k) * math.Pi / 16)
		horizon = append(horizon, place(p.Lens().Turn.Mul3x1(mgl64.Vec3{cosine, sine, 0}.Mul(0.8))))
	}
	u.Stroke(u.Rule, 1, horizon...)
	touch := u.Touch("gizmo", box)
	pointed := -1
	for i, a := range arms { // the foremost comes last
		if touch.Over && place(a.seen).Sub(u.Pointer).Len() < knobSize/2 {
			pointed = i
		}
	}
	for i, a := range arms {
		t.drawArm(a, box.Center(), place(a.seen), i == pointed)
	}
	switch {
	case touch.Dragging:
		p.Orbit(touch.Move)
		u.Again()
	case pointed >= 0 && touch.Clicked:
		p.LookFrom(arms[pointed].direction)
	case pointed >= 0:
		u.Cursor = widget.Hand
		u.Hint(box, arms[pointed].hint)
	}
}

func (t Teacher) drawArm(a arm, center, end flat.Point, pointed bool) {
	u := t.UI
	ink := widget.Mix(a.color, u.Paper, max(-0.5*a.seen[2], 0)) // paler as it points away
	inside := u.Paper
	if pointed {
		ink, inside = u.Accent, u.Tint
	}
	u.Stroke(ink, 1.3, center, end)
	u.Disc(ink, end, knobSize)
	u.Disc(inside, end, knobSize-2)
	font := u.Small().In(widget.Mix(ink, u.Ink, 0.3))
	font.Size = 12
	u.Centered(font, flat.Rect{Min: end, Max: end}.Inset(-knobSize/2).Move(flat.Pt(0, -0.5)), a.text)
}

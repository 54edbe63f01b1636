package app

import (
	"testing"

	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
)

func TestElementSlidesThroughTheReals(t *testing.T) {
	slow(t)
	u := sit(t, scene.Scene{Input: "[1;1:2]"})
	u.tap(&u.in.Secondary, u.spot("element 2").Center())
	u.rest()
	track := widget.Pad(u.spot("slide the element"), 7, 0)
	at := func(value float64) flat.Point { return flat.Pt(track.Min.X+value/4*track.Size().X, track.Center().Y) }
	u.dragAlong(at(1), at(1.2), at(3.5), at(1.5))
	want(t, "input", u.scene().Input, "[1;1.5:2]")
	want(t, "there is a picture", u.pane(scene.PolyhedronView).Model() != nil, true)
	u.dragAlong(at(1.5), at(2.98))
	want(t, "near a whole number", u.scene().Input, "[1;3:2]")
	u.press(widget.Shortcut('z'), widget.Shortcut('z'))
	want(t, "each drag is undone at once", u.scene().Input, "[1;1:2]")
	u.use("Forms", "Slide an element")
	u.fill("input", "5,7,8")
	want(t, "the slider after another input", u.has("slide the element"), false)
}

func TestSlidingKeepsThePictureWholeAndSteady(t *testing.T) {
	slow(t)
	for _, input := range []string{"16,39,42", "137,1024,2311"} {
		u := sit(t, scene.Scene{Input: input})
		u.rightClick(u.spot("element 2").Center())
		angles, track := u.pane(polyhedron).Angles(), u.spot("slide the element")
		check := func(when string) {
			p := u.pane(polyhedron)
			lens := p.Lens()
			seen, room := lens.Extent(p.Model()), flat.Rect{Max: p.Size()}
			want(t, input+" fits "+when, room.Contains(seen.Min) && room.Contains(seen.Max), true)
			want(t, input+" is turned "+when, p.Angles(), angles)
			want(t, "the slider covers the pane", p.Box.Overlaps(track), false)
		}
		at := func(share float64) flat.Point { return flat.Pt(track.Min.X+share*track.Size().X, track.Center().Y) }
		u.move(at(0.3))
		u.button(&u.in.Primary, true)
		for _, share := range []float64{0.35, 0.1, 0.6, 0.9} {
			u.move(at(share))
			u.rest()
			check("during the drag")
		}
		u.button(&u.in.Primary, false)
		u.rest()
		check("after it")
		u.use("close the slider")
		want(t, "the camera is held still", u.scene().Cameras[polyhedron].Angles != nil, false)
	}
}

func TestElementWithoutASliderSaysWhy(t *testing.T) {
	u := sit(t, scene.Scene{Input: "1,e,pi"})
	u.rightClick(u.spot("element 2").Center())
	wantPart(t, "the message", u.shell.Message(), "finite fraction")
}

func TestPeriodHasALineOverIt(t *testing.T) {
	u := sit(t, scene.Scene{Input: "1,sqrt(2)"}).painting() // [1;(2)]
	for name, lined := range map[string]bool{"element 1": false, "element 2": true, "element 3": false} {
		cell := u.spot(name)
		found := false
		for y := range 6 {
			found = found || u.Pixels().RGBAAt(int(cell.Center().X), int(cell.Min.Y)+y).G < 100
		}
		want(t, "a line over "+name, found, lined)
	}
}

package app

import (
	"slices"
	"testing"

	"farey/render/internal/flat"
	"farey/scene"
	"farey/scene/shape"
)

func TestAFareySailLeadsToItsKleinSailAndBack(t *testing.T) {
	u := sit(t, scene.Scene{Input: "5,7,8", Selection: []shape.Ref{"face e1 e2 s1"}})
	u.use("Show its Klein sail")
	if got := u.scene().Input; got != "cone((1,0,0),(0,1,0),(5,7,8))" {
		t.Fatalf("the input is %q", got)
	}
	u.clickAt(u.dot(scene.MapView, "vertex 1,1,1"))
	if u.selection() != "[vertex 1,1,1]" || !slices.Contains(u.pane(scene.SolidView).Projector.Selected, true) {
		t.Errorf("a click on the map selects %s", u.selection())
	}
	before := u.dot(scene.SolidView, "vertex 1,1,1")
	from := u.blank(scene.MapView)
	u.dragAlong(from, from.Add(flat.Pt(40, 0)), from.Add(flat.Pt(90, 30)))
	if u.dot(scene.SolidView, "vertex 1,1,1").Sub(before).Len() < 5 {
		t.Error("the solid does not follow the map")
	}
	u.use("Back")
	if u.scene().Input != "5,7,8" || u.pane(scene.PolyhedronView) == nil {
		t.Errorf("Back leads to %+v", u.scene())
	}
}

func TestConesAndVectorsTakeTurnsInTheInputField(t *testing.T) {
	u := sit(t, scene.Scene{Input: "5,7,8", Views: []scene.View{scene.PrismView}})
	for _, c := range []struct {
		input string
		view  scene.View
	}{
		{"eigencone(x^3-4x+1)", scene.MapView},
		{"cone((1,0),(3,7))", scene.SolidView},
		{"3,7", scene.PolyhedronView},
	} {
		u.fill("input", c.input)
		if p := u.pane(c.view); p == nil || p.Model() == nil {
			t.Errorf("%s has no %s", c.input, c.view)
		}
	}
}

func TestThePanesMenuLeadsToAKleinSailWhoseZoomEnds(t *testing.T) {
	u := sit(t, scene.Scene{Input: "5,7,8"})
	u.choose(scene.PolyhedronView, "Go to the Klein sail of sail 1")
	want(t, "the input", u.scene().Input, "cone((5,7,8),(0,1,0),(0,0,1))")
	u.in.Pointer, u.in.Wheel.Y = u.pane(scene.MapView).Box.Center(), 40
	u.rest()
	if zoom := u.scene().Cameras[scene.MapView].Zoom; zoom <= 1 || zoom > 10 {
		t.Errorf("the zoom is %v", zoom)
	}
}

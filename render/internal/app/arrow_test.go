package app

import (
	"fmt"
	"testing"

	"farey/render/internal/flat"
	"farey/scene"
)

// arrow returns the ends of the shaft of the polyhedron's only arrow.
func (u *user) arrow() (tail, head flat.Point) {
	u.t.Helper()
	p := u.pane(polyhedron)
	for _, s := range p.Projector.Picture.Shapes {
		if s.Kind == flat.Line && s.Source >= 0 && p.Model().Shapes[s.Source].Owner == "arrow 1" {
			points := p.Projector.Picture.Of(&s)
			return p.InWindow(points[0]), p.InWindow(points[1])
		}
	}
	u.t.Fatal("there is no arrow")
	return tail, head
}

// dotOnPage returns where the figure mode shows the dot that is nearest to a label.
func (u *user) dotOnPage(text string) (nearest flat.Point) {
	picture := u.figure().Picture()
	label, _ := u.onPage(text)
	for _, s := range picture.Shapes {
		at := u.figure().InWindow(picture.Of(&s)[0])
		if s.Kind == flat.Dot && at.Sub(label).Len() < nearest.Sub(label).Len() {
			nearest = at
		}
	}
	return nearest
}

func TestArrowIsDraggedOutFromWhereTheButtonGoesDown(t *testing.T) {
	u := sit(t, scene.Scene{Input: "5,7,8", Views: []scene.View{polyhedron}})
	u.use("Figure")
	from, to := u.dotOnPage("A0"), u.dotOnPage("B0")
	u.use("Add", "Arrow")
	u.dragAlong(from, from.Toward(to, 0.5), to)
	want(t, "by a drag", fmt.Sprint(u.scene().Arrows), fmt.Sprint([]scene.Arrow{{From: "e1", To: "e2"}}))
	u.use("Add", "Arrow")
	u.clickAt(to)
	u.clickAt(from)
	want(t, "by two clicks", u.scene().Arrows[1], scene.Arrow{From: "e2", To: "e1"})
}

func TestArrowFromATextFollowsIt(t *testing.T) {
	u := sit(t, scene.Scene{Input: "5,7,8", Texts: []scene.Note{
		{At: "B0", Text: "other"},
		{At: "A1", Text: "w", Offset: &scene.Point{X: 40, Y: 60}},
	}})
	u.rightClick(u.label(polyhedron, "w"))
	u.use("Add an arrow from here")
	u.clickAt(u.dot(polyhedron, "vertex s1"))
	want(t, "the arrow", u.scene().Arrows[0], scene.Arrow{From: "text 2", To: "s1"})

	joins := func(when string) {
		t.Helper()
		text, vertex := u.label(polyhedron, "w"), u.dot(polyhedron, "vertex s1")
		tail, head := u.arrow()
		gap := tail.Sub(text).Len()
		want(t, when+": it starts beside the text", 5 < gap && gap < 20, true)
		want(t, when+": it lies on the line to the vertex", max(tail.Distance(text, vertex), head.Distance(text, vertex)) < 1, true)
		wantNear(t, when+": its head", head, vertex, 20)
	}
	joins("at first")
	at := u.label(polyhedron, "w")
	u.dragAlong(at, at.Add(flat.Pt(30, -90)))
	joins("after the text is moved")
	u.dragAlong(u.blank(polyhedron), u.blank(polyhedron).Add(flat.Pt(60, 10)))
	joins("after a turn")

	u.rightClick(u.label(polyhedron, "other"))
	u.use("Remove this text")
	joins("after another text is removed")
	u.rightClick(u.label(polyhedron, "w"))
	u.use("Remove this text")
	want(t, "arrows without their text", len(u.scene().Arrows), 0)
}

func TestAddingATextLeavesTheDrawingWhereItIs(t *testing.T) {
	slow(t)
	for _, c := range []struct {
		views  []scene.View
		offset flat.Point // from the vertex A0
	}{
		{[]scene.View{polyhedron}, flat.Pt(-60, -200)},
		{[]scene.View{polyhedron}, flat.Pt(30, -70)}, // it runs over the side of the page
		{nil, flat.Pt(0, -160)},                      // between the views
		{nil, flat.Pt(-200, -330)},                   // over the polyhedron
	} {
		u := sit(t, scene.Scene{Input: "5,7,8", Views: c.views})
		inPane := u.dot(polyhedron, "vertex e2")
		u.use("Figure")
		a, b := u.dotOnPage("A0"), u.dotOnPage("C1")
		u.use("Add", "Text")
		u.clickAt(a.Add(c.offset))
		u.fill("label", "a long remark")
		what := fmt.Sprint(c)
		wantNear(t, what+": A0", u.dotOnPage("A0"), a, 0.5)
		wantNear(t, what+": C1", u.dotOnPage("C1"), b, 0.5)
		text, _ := u.onPage("a long remark")
		wantNear(t, what+": the text", text, a.Add(c.offset), 1)
		u.use("Done")
		wantNear(t, what+": in the pane", u.dot(polyhedron, "vertex e2"), inPane, 0.01)
	}
}

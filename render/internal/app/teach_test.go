package app

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
)

// lit lists the styles of the shapes that the pointer lights in the polyhedron, each once.
func (u *user) lit() string {
	p := u.pane(polyhedron)
	var names []string
	for i, on := range p.Projector.Hovered {
		if on {
			names = append(names, p.Model().Styles[p.Model().Shapes[i].Style].Name)
		}
	}
	slices.Sort(names)
	return strings.Join(slices.Compact(names), " ")
}

func (u *user) pointAt(name string) {
	u.move(u.spot(name).Center())
	u.rest()
}

func TestLegendAndGlossaryLightWhatTheyName(t *testing.T) {
	u := sit(t, first)
	u.pointAt("legend masts")
	want(t, "masts", u.lit(), "mast-1 mast-2 mast-3")
	u.pointAt("legend sail2")
	want(t, "a sail", u.lit(), "sail-2")

	u.use("legend yards?")
	u.move(nowhere)
	want(t, "the open term", u.lit(), "yard")
	u.pointAt("Sail")
	want(t, "the term that is pointed at", u.lit(), "sail-1 sail-2 sail-3")
	u.press(widget.Escape)
	want(t, "the panel is back", u.has("Layers"), true)
	want(t, "nothing was changed", u.scene().Equal(first), true)
}

func TestTourBuildsThePolyhedronAndLeadsBack(t *testing.T) {
	before := scene.Scene{Input: "355,113", Labels: map[string]scene.Label{"O": {Hidden: true}}}
	u := sit(t, before)
	u.resize(MinWidth, MinHeight)
	u.useBar("Help", "Guided tour")
	var steps []string
	for range 6 {
		steps = append(steps, u.stepper.Step().String())
		if u.lit() == "" {
			t.Errorf("page %d lights nothing", len(steps))
		}
		u.use("Next")
	}
	want(t, "steps", fmt.Sprint(steps), "[0 1 2 4 5 5]")
	u.use("Previous")
	u.press(widget.Home)
	want(t, "the pages follow the step", u.has("Previous"), false)
	u.use("close the tour")
	want(t, "back", u.scene().Equal(before), true)

	u.useBar("Help", "Guided tour")
	u.fill("input", "3,4,9")
	want(t, "a vector of one's own ends it", u.has("Next"), false)
	want(t, "and has none of its settings", u.scene().Equal(scene.Scene{Input: "3,4,9"}), true)
}

func TestGizmoTurnsAndLooksAlongAnArm(t *testing.T) {
	u := sit(t, first)
	p, center := u.pane(polyhedron), u.spot("gizmo").Center()
	before := p.Angles()
	u.dragAlong(center, center.Add(flat.Pt(10, 0)), center.Add(flat.Pt(50, 0)))
	want(t, "turned", math.Abs(math.Remainder(before.Azimuth-p.Angles().Azimuth, 360)-20) < 0.1, true)

	seen := p.Lens().Turn.Mul3x1(p.Model().Sights["ray"])
	u.clickAt(center.Add(flat.Pt(seen[0], -seen[1]).Mul(26)))
	want(t, "along the ray", p.Lens().Turn.Row(2).Dot(p.Model().Sights["ray"]) > 0.9999, true)
}

func TestNoGizmoWithoutADirection(t *testing.T) {
	u := sit(t, scene.Scene{Input: "3,5,7,11", Views: []scene.View{scene.PrismView}})
	want(t, "sights", len(u.pane(scene.PrismView).Model().Sights), 0)
	want(t, "a gizmo", u.has("gizmo"), false)
}

func TestTableRowsAreClickedAndCopied(t *testing.T) {
	slow(t)
	u := sit(t, first)
	u.use("Options", "Table of elements", "row 3")
	want(t, "step", u.scene().Step, "4")
	u.rightClick(u.spot("row 2").Center())
	u.use("Copy the row")
	want(t, "a row", u.clipboard, "2\tB\t1\t2\t(1,2,2)\t(3,2,1)")
	u.use("Copy all")
	wantPart(t, "the table", u.clipboard, "remainder\n0\t\t\t0\t\t(5,7,8)\n1\tA\t1\t1\t(1,1,1)\t(5,2,3)\n")

	u = sit(t, scene.Scene{Input: "[(1)]", Elements: 20_000})
	u.use("Options", "Table of elements")
	bar := u.spot("rows")
	u.clickAt(flat.Pt(bar.Center().X, bar.Max.Y-1))
	u.use("row 20000")
	want(t, "the last of many", u.stepper.Step().String(), "20000")
	u.use("Copy all")
	wantPart(t, "too much to copy", u.shell.Message(), "too many to copy")
}

func TestEveryEntryOfALegendLeadsToTheGlossary(t *testing.T) {
	slow(t)
	for _, survey := range surveys {
		u := sit(t, survey.scene)
		entries := 0
		for _, s := range slices.Clone(u.Spots()) {
			if strings.HasPrefix(s.Name, "legend ") && strings.HasSuffix(s.Name, "?") {
				entries++
				u.clickAt(s.Box.Center())
				want(t, survey.name+": "+s.Name, u.shell.Side != nil, true)
				u.press(widget.Escape)
			}
		}
		want(t, survey.name+" has a legend", entries > 0, true)
	}
}

func TestTourCoversAllThreeJobsAndKeepsAnInputOfTheUser(t *testing.T) {
	slow(t)
	u := sit(t, first)
	u.OfferTour()
	u.ui.Again()
	u.rest()
	u.use("Take the tour")
	next := u.spot("Next").Center()
	seen := map[string]bool{}
	for page := 0; page < 20 && !u.has("Finish"); page++ {
		u.clickAt(next) // the button stays under the pointer
		seen[fmt.Sprint(u.panes.Views(), u.scene().Algorithm)] = true
	}
	want(t, "the partition", seen["[projection]"], true)
	want(t, "a comparison", seen["[polyhedron]meester,brun"], true)
	want(t, "the figure", u.shell.Mode != nil, true)
	u.fill("input", "2,3,6")
	u.use("Finish")
	want(t, "the input", u.scene().Input, "2,3,6")
}

func TestTourIsCleanAndKeepsEdits(t *testing.T) {
	u := sit(t, first)
	u.doc.Edit(func(s *scene.Scene) { s.Arrows = []scene.Arrow{{From: "A0", To: "B1"}} })
	u.rest()
	before := u.scene()
	u.useBar("Help", "Guided tour")
	for range 6 {
		u.use("Next")
		want(t, "arrows in the tour", len(u.scene().Arrows), 0)
	}
	unsaved, _ := u.doc.Unsaved()
	want(t, "arrows that closing would ask about", len(unsaved.Arrows), 1)
	u.use("close the tour")
	want(t, "back", u.scene().Equal(before), true)
}

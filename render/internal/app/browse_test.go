package app

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

func TestStrayClickChangesNothing(t *testing.T) {
	u := sit(t, first)
	u.moveLabel()
	before := u.scene()
	at := u.onMap()(3, 1, 2).Add(flat.Pt(1.5, -1))
	u.clickAt(at)
	want(t, "after a click on the map", u.scene().Equal(before), true)
	u.press(widget.Escape)
	want(t, "the offer after Esc", u.has("Open this cell"), false)
	u.clickAt(at)
	u.use("Make 3,1,2 the vector")
	want(t, "after a second, deliberate one", u.scene().Input, "3,1,2")
	u.fill("input", "5,7,8")
	want(t, "the edits come back with their vector", len(u.scene().Labels), 1)

	u.use("Add a pane", "Tessellation")
	u.clickAt(u.pane(scene.TessellationView).Box.Center())
	want(t, "after a click on the tessellation", u.scene().Input, "5,7,8")
}

func TestFirstClickNeedsNoSecond(t *testing.T) {
	u := sit(t, scene.Scene{})
	u.clickAt(u.pane(scene.ProjectionView).Box.Center().Add(flat.Pt(13, 51)))
	want(t, "there is a polyhedron", u.scene().Input != "" && u.pane(scene.PolyhedronView).Model() != nil, true)
}

func TestToolsOfTheMap(t *testing.T) {
	u := sit(t, first)
	at := u.onMap()
	u.choose(scene.ProjectionView, "A click chooses the vector")
	u.clickAt(at(3, 1, 2))
	want(t, "clicked", u.scene().Input, "3,1,2")
	u.move(at(3, 1, 2))
	u.button(&u.in.Primary, true)
	u.move(at(1, 4, 2))
	want(t, "while dragging", u.scene().Input, "1,4,2")
	u.button(&u.in.Primary, false)
	u.choose(scene.ProjectionView, "A click selects an edge or a face")
	u.clickAt(at(5, 1, 4))
	want(t, "face", u.selection(), "[face e1 e3 s1]")
	u.clickAt(at(5, 1, 4))
	want(t, "its simplex", u.selection(), "[simplex s1 s1]")
	u.choose(scene.ProjectionView, "A click opens the cell")
	u.clickAt(at(8, 5, 11))
	want(t, "cell", strings.HasPrefix(u.scene().Projection.Cell, "[0;1"), true)
	u.use("whole triangle")
	want(t, "cell after the trail", u.scene().Projection.Cell, "")
}

func TestGoToKeepsTheVectorUntilAsked(t *testing.T) {
	slow(t)
	u := sit(t, first).unfold()
	u.goTo(scene.ProjectionView)
	u.fill("Go to", "[(1)]")
	want(t, "centre", u.scene().Projection.Center, "[(1)]")
	want(t, "input", u.scene().Input, "5,7,8")
	u.use("Make [(1)] the vector")
	u.fill("Zoom", "1e30")
	want(t, "place", u.scene().Projection.Center+" "+u.scene().Projection.Zoom, "[(1)] 1e30")
	want(t, "the path reaches it", len(u.doc.Subject().Input.Fraction.Elements) > 100, true)

	u.choose(scene.ProjectionView, "A click chooses the vector")
	u.clickAt(u.pane(scene.ProjectionView).Box.Center().Add(flat.Pt(-83, -121)))
	shown := u.doc.Status().Shown // the tribonacci point takes 2.52 elements for each power of ten
	want(t, fmt.Sprint("the click lies in ", shown), shown.From < 80 && shown.To > 72 && shown.From > 55, true)
}

func TestBackAndForwardKeepTheEdits(t *testing.T) {
	slow(t)
	u := sit(t, first)
	want(t, "Back at the start", u.has("Back"), false)
	u.use("zoom in", "zoom in", "zoom out")
	want(t, "zoom", view.Zoom(u.scene()), "2.44")
	u.moveLabel()
	u.fill("input", "2,3,6")
	u.use("Back")
	want(t, "back at the vector", u.scene().Input+" "+view.Zoom(u.scene()), "5,7,8 2.44")
	u.use("Back", "Back")
	u.press(widget.Back)
	want(t, "back at the start", view.Zoom(u.scene()), "")
	want(t, "labels", len(u.scene().Labels), 1)
	u.press(widget.Forward, widget.Forward, widget.Forward)
	u.use("Forward")
	want(t, "forward again", u.scene().Input, "2,3,6")
}

func TestOnlyTheUserChangesTrueProportions(t *testing.T) {
	slow(t)
	const goal = "1,cbrt(2),cbrt(4)"
	u := sit(t, first).unfold()
	u.goTo(scene.ProjectionView)
	u.fill("Go to", goal)
	u.use("zoom in")
	want(t, "after a flight", u.scene().Projection.Plain, false)
	want(t, "the centre", u.scene().Projection.Center, goal)
	u.use("True proportions")
	u.typeIn("r")
	want(t, "after a reset", u.scene().Projection, scene.Projection{Plain: true})
	u.fill("Go to", goal)
	want(t, "after another flight", u.scene().Projection.Plain, true)
}

func TestProjectionOfFourDimensionsIsASolidWithCells(t *testing.T) {
	const v = scene.ProjectionView
	u := sit(t, scene.Scene{Input: "3,5,7,11", Views: []scene.View{v}}).unfold()
	corner := u.pane(v).Box.Min.Add(flat.Pt(20, 20))
	u.dragAlong(corner, corner.Add(flat.Pt(50, 0)))
	want(t, "it turns", u.scene().Cameras[v].Angles != nil, true)
	u.fill("Cell", "[1;1]")
	want(t, "cell", u.scene().Projection.Cell, "[1;1]")
	u.use("Reset")
	want(t, "after Reset", u.scene().Projection, scene.Projection{})
	u.fill("Cell", "[1;1:0:0:1]")
	u.fill("input", "5,7,8")
	want(t, "after another input", u.scene().Input+u.scene().Projection.Cell, "5,7,8")
}

func TestCornerOfTheMapCanBeChosen(t *testing.T) {
	u := sit(t, first)
	at := u.onMap()
	u.dragAlong(at(5, 7, 8), at(2, 1, 1), at(1, 0, 0))
	want(t, "a vector without elements", u.scene().Input, "1,0,0")
	u.typeIn(" f")
	u.press(widget.Right, widget.Up, widget.End)
	want(t, "step", u.scene().Step, "")
}

func TestExampleDivesIntoTheGasket(t *testing.T) {
	u := sit(t, first)
	u.use("Examples", "A dive into the gasket")
	want(t, "the zoom at its end", view.Zoom(u.scene()), "1e14")
}

func TestOtherPartitionsHaveColoursAndTheirOwnWidening(t *testing.T) {
	coloured := func(u *user) bool {
		ground := u.pane(scene.ProjectionView).Model().Ground
		return slices.ContainsFunc(ground, func(b shape.Batch) bool { return b.Layer == "cells" })
	}
	deep := scene.Projection{Center: "314159265,271828182,577215664", Zoom: "1e4", Widening: "900,0,1"}
	u := sit(t, scene.Scene{Input: "5,7,8", Projection: deep})
	want(t, "Meester's cells", coloured(u), false)
	u.use("Meester", "Brun")
	want(t, "Brun's cells", coloured(u), true)
	want(t, "the widening", u.scene().Projection.Widening, scene.WidenYards)
	want(t, "an older scene", coloured(sit(t, scene.Scene{Input: "5,7,8", Algorithm: "brun", Defaults: 2})), false)
}

package app

import (
	"fmt"
	"strings"
	"testing"

	"farey/render/internal/app/document"
	"farey/render/internal/flat"
	"farey/scene"
	"farey/scene/shape"
)

func TestAnotherAlgorithm(t *testing.T) {
	u := sit(t, first).unfold()
	u.use("Meester", "Brun")
	want(t, "algorithm", u.scene().Algorithm, "brun")
	want(t, "Meester's own controls", u.has("Forms") || u.has("Noses"), false)
	want(t, "Meester's own view", u.has("frieze tab"), false)
	u.typeIn("dd")
	want(t, "the key of Meester's own layer", len(u.scene().Layers), 0)
	u.use("element 3")
	want(t, "its element 2←1 ×2", u.selection(), "[simplex s3 s4]")
	u.fill("input", "5,7")
	wantPart(t, "a vector that it does not take", u.bar.Input.Error, "three coordinates")
}

func TestComparedPanesStandInColumnsAndZoomTogether(t *testing.T) {
	slow(t)
	u := sit(t, first)
	u.use("Meester", "Compare with Brun", "Meester and Brun", "Compare with Selmer", "Add a pane", "Projection")
	box := func(id string) flat.Rect { return u.panes.Find(id).Box }
	want(t, "panes", len(u.panes.Shown()), 7)
	want(t, "a column", box("projection-brun").Min.X, box("polyhedron-brun").Min.X)
	want(t, "a row", box("projection-brun").Min.Y, box("projection-selmer").Min.Y)
	u.checkRoom()

	corner := func(id string) flat.Point { return u.dot(scene.View(id), "vertex e3").Sub(box(id).Center()) }
	before := corner("projection-meester")
	u.move(box("projection-brun").Center().Add(corner("projection-brun")).Add(flat.Pt(0, 15)))
	u.in.Wheel.Y = 1
	u.rest()
	wantNear(t, "the other map follows", corner("projection-meester"), corner("projection-brun"), 1)
	want(t, "it has moved", corner("projection-meester").Sub(before).Len() > 3, true)

	u.use("Selmer: polyhedron")
	want(t, "the active algorithm", u.doc.Subject().Algorithm().Name(), "selmer")
	u.choose(polyhedron, "Show this view alone")
	want(t, "what is exported of one view", fmt.Sprint(u.panes.Pictured(u.panes.Views()).Views), "[polyhedron]")
}

func TestClickOnACurveGoesToItsAlgorithmAndStep(t *testing.T) {
	u := sit(t, scene.Scene{Input: "137,1024,2311", Algorithm: "meester,brun"})
	u.checkRoom()
	p := u.pane(scene.ConvergenceView)
	var onCurve []flat.Point
	for _, s := range p.Projector.Picture.Shapes {
		if s.Kind == flat.Line && s.Source >= 0 && strings.Contains(string(p.Model().Shapes[s.Source].Ref), "brun") {
			onCurve = append(onCurve, p.InWindow(p.Projector.Picture.Bounds(&s).Center()))
		}
	}
	before := p.Box
	u.clickAt(onCurve[len(onCurve)*3/4])
	want(t, "algorithm", u.doc.Subject().Algorithm().Name(), "brun")
	want(t, "a step is chosen", u.scene().Step != "", true)
	want(t, "the plot stays", u.pane(scene.ConvergenceView).Box, before)
}

// inPane returns where a pane draws the first shape that passes a test.
func (u *user) inPane(id string, wanted func(drawn flat.Shape, m *shape.Model) bool) (at flat.Point, found bool) {
	p := u.panes.Find(id)
	for _, s := range p.Projector.Picture.Shapes {
		if wanted(s, p.Model()) {
			return p.InWindow(p.Projector.Picture.Bounds(&s).Center()), true
		}
	}
	return at, false
}

func TestAnEditStaysWithItsAlgorithm(t *testing.T) {
	slow(t)
	u := sit(t, scene.Scene{Input: "11,17,29", Algorithm: "meester,brun", Views: []scene.View{polyhedron}})
	const meester, brun = "polyhedron-meester", "polyhedron-brun"
	text := func(words string) func(flat.Shape, *shape.Model) bool {
		return func(s flat.Shape, _ *shape.Model) bool { return s.Kind == flat.Text && s.Text.String() == words }
	}
	corner := func(s flat.Shape, m *shape.Model) bool {
		return s.Kind == flat.Dot && s.Source >= 0 && m.Shapes[s.Source].Ref == "vertex e1"
	}
	has := func(id string, wanted func(flat.Shape, *shape.Model) bool) bool {
		_, found := u.inPane(id, wanted)
		return found
	}
	at, _ := u.inPane(brun, corner)
	u.rightClick(at)
	u.use("Hide this vertex")
	at, _ = u.inPane(brun, text("B0"))
	u.rightClick(at)
	u.use("Rename the label…")
	u.fill("label", "renamed")
	u.rightClick(u.panes.Find(brun).Box.Min.Add(flat.Pt(70, 70)))
	u.use("Add text here…")
	u.fill("label", "added")
	check := func(id string, edited bool) {
		t.Helper()
		want(t, id+" hides the vertex", !has(id, corner), edited)
		want(t, id+" has the new name", has(id, text("renamed")), edited)
		want(t, id+" has the text", has(id, text("added")), edited)
	}
	check(brun, true)
	check(meester, false)
	u.use("Meester and Brun", "Selmer")
	check(string(polyhedron), false)
	u.use("Selmer", "Brun")
	check(string(polyhedron), true)
}

func TestACurveCanBeStyled(t *testing.T) {
	u := sit(t, scene.Scene{Input: "1,e,pi", Algorithm: "brun", Views: []scene.View{scene.ConvergenceView}})
	isCurve := func(s flat.Shape, _ *shape.Model) bool { return s.Group == "curves" }
	at, _ := u.inPane(string(scene.ConvergenceView), isCurve)
	u.rightClick(at)
	u.use("Style this curve…", "red")
	want(t, "the curve", u.drawnAs(scene.ConvergenceView, "curves")[0].Stroke, red)
}

func TestTypedFractionGivesWayToItsVector(t *testing.T) {
	slow(t)
	for fraction, vector := range map[string]string{"[1;1:2 |_2 1]": "5,7,8", "[(1)]": "root(x^3-x^2-x-1,1)"} {
		u := sit(t, scene.Scene{Input: fraction})
		elements := u.doc.Subject().Input.Fraction.Elements
		u.use("Meester", "Compare with Brun")
		want(t, "algorithms", u.scene().Algorithm, "meester,brun")
		wantPart(t, "input", u.scene().Input, vector)
		for i, e := range elements {
			want(t, "an element of "+fraction, u.doc.Subject().Input.Fraction.Elements[i].Count.Cmp(e.Count), 0)
		}
	}
}

func TestRefusedInputIsTriedAgainWithAnotherAlgorithm(t *testing.T) {
	u := sit(t, scene.Scene{Input: "5,7,8", Algorithm: "brun"})
	u.fill("input", "355,113")
	wantPart(t, "the error", u.bar.Input.Error, "three coordinates")
	u.use("Brun", "Meester")
	want(t, "input", u.scene().Input, "355,113")
	want(t, "the error", u.bar.Input.Error, "")
}

func TestFactsHaveThePeriodOfAnotherAlgorithm(t *testing.T) {
	u := sit(t, scene.Scene{Input: "1,cbrt(3),cbrt(9)", Algorithm: "jacobi-perron"})
	facts := fmt.Sprint(u.doc.Status().InputFacts)
	wantPart(t, "the facts", facts, "2 rounds repeat for ever, after round 2")
	wantPart(t, "the facts", facts, "(1,2) (0,2) [(1,5) (1,2)]")
}

func TestCrossLeavesItsAlgorithmOut(t *testing.T) {
	u := sit(t, scene.Scene{Input: "5,7,8", Algorithm: "meester,brun"})
	u.use("leave out Brun")
	want(t, "algorithms", u.scene().Algorithm, "")
	want(t, "panes", len(u.panes.Shown()), 2)
}

func TestComparisonHasTallSolidsFromOneSideAndOneTimeline(t *testing.T) {
	u := sit(t, scene.Scene{Input: "211,307,401"})
	u.use("Meester", "Compare with Brun")
	want(t, "views", fmt.Sprint(u.panes.Views()), "[polyhedron convergence]")
	meester, brun := u.panes.Find("polyhedron-meester"), u.panes.Find("polyhedron-brun")
	want(t, "height", min(meester.Box.Size().Y, brun.Box.Size().Y) > 500, true)
	want(t, "the side", meester.Angles(), brun.Angles())
	u.dragAlong(brun.Box.Min.Add(flat.Pt(20, 200)), brun.Box.Min.Add(flat.Pt(70, 230)))
	want(t, "the side after a turn", meester.Angles(), brun.Angles())
	want(t, "both columns", u.has("step facts 1 remainder") && u.has("step facts 1 remainder'"), true)

	size := func(status document.Status) (largest float64) {
		head := status.Subject.Input.Fraction.Truncate(status.Step)
		for _, vertex := range head.Basis(len(head.Elements)) {
			largest = max(largest, float64(vertex.Height().Int64()))
		}
		return largest
	}
	for _, step := range []string{"2", "9", "14", "30", "87"} {
		u.fill("step", step)
		both := u.doc.Status().Compared
		// A step at most doubles the size of Brun's yard.
		if ratio := size(both[0]) / size(both[1]); ratio < 0.5 || ratio > 2 {
			t.Errorf("at step %s the yards have the sizes %v and %v", step, size(both[0]), size(both[1]))
		}
	}

	fact := u.spot("input facts 0 Farey form")
	u.move(u.dot("polyhedron-brun", "vertex e1"))
	u.rest()
	want(t, "the facts hold still beside those of a vertex", u.spot("input facts 0 Farey form"), fact)
	u.useIn(polyhedron, "projection tab")
	want(t, "a tab away", u.panes.Find("projection-brun") != nil, true)
}

func TestEveryComparedAlgorithmHasItsPeriodAndVerdict(t *testing.T) {
	u := sit(t, scene.Scene{Input: "1, 2^(1/3), 4^(1/3)", Algorithm: "meester,jacobi-perron"})
	var told []string
	for _, column := range u.doc.Status().Compared {
		for _, fact := range column.InputFacts {
			if fact.Name == "converges" || fact.Name == "period" {
				told = append(told, fact.Value)
			}
		}
	}
	want(t, "facts", strings.Join(told, "; "), "no, it diverges; none; yes; one round repeats for ever, after round 2")
}

package app

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"farey/render/internal/app/phrase"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/view"
)

// checkRoom wants every control in the window, large enough, and clear of the others.
func (u *user) checkRoom() {
	u.t.Helper()
	window := flat.Rect{Max: u.in.Size}
	for k, a := range u.Spots() {
		scrolls := a.Layer == "controls" || strings.HasSuffix(a.Layer, "facts") || a.Layer == "folder"
		if !scrolls && !(window.Contains(a.Box.Min) && window.Contains(a.Box.Max)) {
			u.t.Errorf("at %v, %v is cut off", u.in.Size, a)
		}
		if min(a.Box.Size().X, a.Box.Size().Y) < 6.9 {
			u.t.Errorf("at %v, %v is too small", u.in.Size, a)
		}
		for _, b := range u.Spots()[:k] {
			turns := strings.HasSuffix(a.Layer, "gizmo") // its handles pass behind one another
			if a.Layer == b.Layer && !turns && a.Box.Inset(0.01).Overlaps(b.Box) {
				u.t.Errorf("at %v, %v overlaps %v", u.in.Size, a, b)
			}
		}
	}
}

func TestControlsFitAndStayApart(t *testing.T) {
	slow(t)
	for _, size := range []flat.Point{{X: MinWidth, Y: MinHeight}, {X: 730, Y: 500}, {X: Width, Y: Height}} {
		u := sit(t, scene.Scene{Input: "[(1:2:3)]", Range: scene.Range{From: 2, To: 4}})
		u.resize(size.X, size.Y)
		for _, v := range scene.Views() {
			_, err := u.doc.Subject().Kind(v)
			switch {
			case err != nil || u.pane(v) != nil:
			case u.ui.Narrow():
				u.goTo(v)
			default:
				u.use("Add a pane", phrase.Title(string(v)))
			}
			u.checkRoom()
		}
		u.useBar("Figure")
		u.checkRoom()
		u.use("Done")
		for _, key := range "eso" {
			u.press(widget.Shortcut(key))
			u.checkRoom()
			u.press(widget.Escape)
		}
	}
}

func TestErrorsOfDialogsCoverNothing(t *testing.T) {
	t.Chdir(t.TempDir())
	u := sit(t, first).painting()
	u.resize(MinWidth, MinHeight)
	u.press(widget.Shortcut('e'))
	button := u.spot("Cancel")
	look := func() string { return fmt.Sprint(u.Pixels().RGBAAt(int(button.Min.X)+4, int(button.Min.Y))) }
	before := look()
	u.fill("width", "wide")
	u.checkRoom()
	u.fill("name", "a.unknown")
	u.checkRoom()
	want(t, "the button", u.spot("Cancel"), button)
	want(t, "its border", look(), before)
}

func TestErrorsInThePanelCoverNothing(t *testing.T) {
	u := sit(t, first).unfold()
	gap := func() float64 { return u.spot("Pick in pairs").Min.Y - u.spot("Elements").Max.Y }
	before := gap()
	u.fill("Elements", "many")
	want(t, "the next control makes way", gap() > before+15, true)
	u.press(widget.Escape)
	want(t, "after Esc", gap(), before)
}

func TestFactsAreNeverCutOff(t *testing.T) {
	slow(t)
	for _, size := range []flat.Point{{X: MinWidth, Y: MinHeight}, {X: Width, Y: Height}} {
		for _, input := range []string{"5,7,8", "1,e,pi", "137,1024,2311"} {
			u := sit(t, scene.Scene{Input: input})
			u.resize(size.X, size.Y)
			u.goTo(scene.ProjectionView)
			u.clickAt(u.dot(scene.ProjectionView, "vertex e1"))
			u.checkRoom()
			want(t, "the selection's facts", u.has("object 0 coordinates"), true)
			if !u.has("step facts 0 remainder") {
				u.use("step facts")
			}
			u.checkRoom()
			want(t, "the step's facts", u.has("step facts 0 remainder"), true)
		}
	}
}

func TestSmallestWindowShowsTheInputsFacts(t *testing.T) {
	u := sit(t, scene.Scene{Input: "1,e,pi"})
	u.resize(MinWidth, MinHeight)
	isFact := func(s widget.Spot) bool { return strings.HasPrefix(s.Name, "input facts 0") }
	want(t, "the first fact", slices.ContainsFunc(u.Spots(), isFact), true)
}

func TestOpeningAndClosingLeavesOtherPanesAlone(t *testing.T) {
	u := sit(t, first).unfold()
	corner := func(v scene.View) flat.Point { return u.pane(v).Box.Min }
	polyhedron, projection := u.pane(scene.PolyhedronView).Box, corner(scene.ProjectionView)
	u.use("Add a pane", "Prism")
	want(t, "the polyhedron", u.pane(scene.PolyhedronView).Box, polyhedron)
	want(t, "the projection", corner(scene.ProjectionView), projection)
	want(t, "the panel shows the new pane", u.has("Morph"), true)
	prism := u.pane(scene.PrismView).Box
	u.use("Add a pane", "Sails")
	u.useIn(scene.SailsView, "close")
	want(t, "the polyhedron's side again", u.pane(scene.PolyhedronView).Box.Max.X, polyhedron.Max.X)
	want(t, "the prism", u.pane(scene.PrismView).Box, prism)

	u.choose(scene.PrismView, "Show this view alone")
	want(t, "panes", len(u.panes.Shown()), 1)
	u.use("Show all panes")
	want(t, "the prism after it was alone", u.pane(scene.PrismView).Box, prism)
}

func TestPanelFollowsThePaneInUse(t *testing.T) {
	u := sit(t, first).unfold()
	u.move(u.pane(scene.ProjectionView).Box.Center())
	want(t, "after pointing", u.has("Go to"), false)
	u.in.Wheel.Y = 1
	u.rest()
	want(t, "after zooming", u.has("Go to"), true)
	u.clickAt(u.pane(scene.PolyhedronView).Box.Min.Add(flat.Pt(9, 9)))
	want(t, "after a click", u.has("Explode"), true)
}

func TestDividersCanBeDragged(t *testing.T) {
	u := sit(t, first)
	u.dragAlong(u.spot("divider ").Center(), flat.Pt(700, 300))
	wantNear(t, "between the panes", flat.Pt(u.pane(scene.PolyhedronView).Box.Max.X, 0), flat.Pt(700, 0), 2)
	u.dragAlong(u.spot("divider of the panel").Center(), flat.Pt(900, 300))
	want(t, "beside the panel", u.pane(scene.ProjectionView).Box.Max.X, 900)
	u.dragAlong(u.spot("divider ").Center(), flat.Pt(-50, 300))
	u.resize(MinWidth, MinHeight)
	u.checkRoom()
}

// look describes what a pane shows.
func (u *user) look(v scene.View) string {
	p := u.pane(v)
	text := fmt.Sprint(p.Projector.Picture.Points, len(p.Model().Legend), p.Model().Captions, p.Model().Notes)
	for _, s := range p.Projector.Picture.Shapes {
		text += s.Group
		if s.Kind == flat.Text {
			text += s.Text.String()
		}
	}
	return text
}

// Every switch must change the picture, for some input that has what it shows.
func TestEverySwitchDoesSomething(t *testing.T) {
	slow(t)
	for _, v := range scene.Views() {
		var tried, working []scene.Layer
		for _, input := range []string{"2,3,6", "137,1024,2311"} {
			s := scene.Scene{Input: input, Views: []scene.View{v}, Depth: new(4)}
			s.Projection.Zoom = "1.2"
			u := sit(t, s).unfold()
			for _, layer := range u.pane(v).Kind.Layers {
				title, _ := layer.Describe()
				if !u.has(title) || u.pane(v).Model() == nil || slices.Contains(working, layer) {
					continue
				}
				before := u.look(v)
				u.use(title)
				tried = append(tried, layer)
				if u.look(v) != before {
					working = append(working, layer)
				}
				u.press(widget.Shortcut('z'))
			}
		}
		for _, layer := range tried {
			want(t, fmt.Sprint(layer, " changes the ", v), slices.Contains(working, layer), true)
		}
	}
}

func TestEveryViewOpensInEveryDimension(t *testing.T) {
	slow(t)
	for _, input := range []string{"", "5,7", "[3;1:2:1:2:3:3:1]", "3,5,7,11", "2,3,5,7,11"} {
		u := sit(t, scene.Scene{Input: input})
		for _, kind := range view.Kinds() {
			if _, err := u.doc.Subject().Kind(kind.View); err == nil {
				u.panes.Open(kind.View)
				u.ui.Again()
				u.rest()
				want(t, fmt.Sprint("the ", kind.View, " of ", input), u.pane(kind.View).Model() != nil, true)
			}
		}
	}
}

func TestViewsThatAnInputBringsStandInTheirOrder(t *testing.T) {
	u := sit(t, first)
	before := u.pane(scene.PolyhedronView).Box
	u.fill("input", "3,5,7,11")
	u.fill("input", "5,7,8")
	want(t, "the polyhedron", u.pane(scene.PolyhedronView).Box, before)
}

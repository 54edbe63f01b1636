package teach

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"farey/render/internal/app/shell"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
)

// A tour goes through the program's jobs, with its pages in place of the panel.
type tour struct {
	Teacher
	before scene.Scene // to which it returns
	input  string      // tourInput, in a spelling of its own if the user has edited that
	at     int
	scroll widget.Scroll
}

// StartTour shows the tour's first page.
func (t Teacher) StartTour() {
	t.offer.shown = false
	if g, isOpen := t.Side.(*glossary); isOpen {
		t.Side = g.under
	}
	tr, running := t.Side.(*tour)
	if !running {
		tr = &tour{Teacher: t, before: t.Doc.Scene(), input: t.uneditedInput()}
	}
	tr.turnTo(0)
}

// uneditedInput returns a spelling of tourInput that has no edits. The document keeps those
// of each spelling apart, so the user's wait aside during the tour, as for any other input.
func (t Teacher) uneditedInput() string {
	input := tourInput
	for !(scene.Scene{}).WithEditsOf(t.Doc.Retargeted(input)).Equal(scene.Scene{}) {
		input = strings.ReplaceAll(input, ",", ", ")
	}
	return input
}

// inputOf returns the input of a page.
func (tr *tour) inputOf(page stop) string {
	if page.shows == nil || page.shows.Input == tourInput {
		return tr.input
	}
	return page.shows.Input
}

// tourOpacity lets the yards show. Its address tells a scene that comes from the tour's.
var tourOpacity = new(0.75)

// sceneOf returns the scene of a page, in the user's theme and with the edits made during the tour.
func (tr *tour) sceneOf(page stop) scene.Scene {
	s := scene.Scene{
		Views:   []scene.View{scene.PolyhedronView},
		Layers:  map[scene.Layer]bool{scene.Coordinates: true},
		Step:    fmt.Sprint(page.step),
		Opacity: tourOpacity,
	}
	if page.shows != nil {
		s = page.shows.Clone()
	}
	s.Input = tr.inputOf(page)
	now := tr.Doc.Scene()
	s.Theme, s.Styles, s.Figure, s.TypeSize = now.Theme, now.Styles, now.Figure, now.TypeSize
	return s.WithEditsOf(tr.Doc.Retargeted(s.Input))
}

func (tr *tour) turnTo(at int) {
	page := stops[at]
	arrive := func() {
		tr.at = at
		tr.scroll = widget.Scroll{}
		tr.Side = tr
		tr.showFigure(page.chapter == figureChapter)
	}
	if tr.Side != shell.Mode(tr) || page.shows != nil || stops[tr.at].shows != nil {
		tr.Doc.Load(tr.sceneOf(page), tr.Complain, func() {
			tr.panes.Restart()
			arrive()
		})
		return
	}
	tr.Doc.Halt() // the polyhedron stays as the user has turned it
	tr.Doc.Set(tr.Doc.Subject().Seek(tr.Doc.Scene(), big.NewInt(page.step)))
	arrive()
}

func (tr *tour) showFigure(on bool) {
	if tr.figure.IsOn() != on {
		tr.figure.Toggle()
	}
}

// leave brings back what was shown before, with any edits that it has had since. An input
// that the user has chosen meanwhile stays.
func (tr *tour) leave() {
	tr.Side = nil
	tr.showFigure(false)
	if page := stops[tr.at]; page.shows != nil && tr.inputOf(page) != tr.Doc.Scene().Input {
		tr.UI.Again()
		return
	}
	s := tr.before.WithEditsOf(tr.Doc.Retargeted(tr.before.Input))
	s.Styles = tr.Doc.Scene().Styles
	tr.Doc.Halt()
	tr.Doc.Set(s)
}

// follow ends the tour if the user has left the polyhedron that it builds, and else turns to
// the scene's step. The other pages invite the user to try things.
func (tr *tour) follow() (goesOn bool) {
	s := tr.Doc.Scene()
	if stops[tr.at].shows != nil {
		return true
	}
	if s.Input != tr.input || s.Algorithm != "" {
		tr.Side = nil
		tr.Doc.Edit(tr.dropSettings)
		tr.UI.Again()
		return false
	}
	if step := tr.Doc.Subject().Step(s).Int64(); step != stops[tr.at].step {
		tr.at = slices.IndexFunc(stops, func(page stop) bool { return page.step >= step })
	}
	return true
}

// dropSettings takes the tour's own settings out of a scene that has inherited them.
func (tr *tour) dropSettings(s *scene.Scene) {
	if s.Opacity == tourOpacity {
		s.Opacity = tr.before.Opacity
		s.Views = nil
		delete(s.Layers, scene.Coordinates)
	}
}

func (tr *tour) Draw(box flat.Rect) {
	u := tr.UI
	if !tr.follow() {
		u.Layer("side", box, u.Panel)
		return
	}
	page := stops[tr.at]
	closed := tr.drawHead(&box, "tour", fmt.Sprintf("%d of %d: %s", tr.at+1, len(stops), page.title))
	to := tr.drawButtons(&box)
	if tr.Hover.Kinds == "" && page.shows == nil { // else the pointer is on the legend
		tr.Hover.Kinds = page.kinds
		tr.Hover.Ref = page.object
	}
	u.Layer("tour", box, u.Panel)
	u.Scrolled(&tr.scroll, flat.Pt(sideMargin, 2), func(c *widget.Column) {
		tr.write(c, page.text...)
		if page.shows != nil {
			return
		}
		f := tr.Doc.Subject().Input.Fraction
		if page.sums {
			tr.drawSums(c, f, page.step)
		}
		tr.drawSteps(c, f, page.step)
	})
	switch {
	case closed || to == len(stops):
		tr.leave()
	case to != tr.at:
		tr.turnTo(to)
	}
}

// drawButtons takes room from a box for the buttons that turn pages. It returns the page that is
// asked for, which after the last is the number of pages.
func (tr *tour) drawButtons(box *flat.Rect) (to int) {
	u := tr.UI
	to = tr.at
	if !u.Narrow() {
		var chapters []widget.Button
		for _, name := range chapterNames {
			chapters = append(chapters, widget.Button{Text: name})
		}
		row := widget.Pad(widget.CutTop(box, 38), sideMargin, 0)
		if clicked := u.Choice(widget.CutTop(&row, 28), int(stops[tr.at].chapter), chapters...); clicked >= 0 {
			to = slices.IndexFunc(stops, func(page stop) bool { return page.chapter == chapter(clicked) })
		}
	}
	foot := widget.Pad(widget.CutBottom(box, 46), sideMargin, 8)
	back := widget.Button{Text: "Previous", Look: widget.Outlined}
	next := widget.Button{Text: "Next", Look: widget.Strong}
	if tr.at == 0 {
		back.Look = widget.Disabled
	}
	if tr.at == len(stops)-1 {
		next.Text = "Finish"
	}
	if u.Button(back, widget.Part(foot, 0, 2, 10)) {
		to--
	}
	if u.Button(next, widget.Part(foot, 1, 2, 10)) {
		to++
	}
	return to
}

package page

import (
	"fmt"
	"slices"
	"strings"

	"farey/geom/advice"
	"farey/render/internal/flat"
	"farey/render/internal/typeset"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// panelNotes tells what some panels leave out or distort. Where algorithms are compared,
// a note stands once, and names those that it is about unless that is all of them.
func panelNotes(panels []*panel) (notes []string, remedies advice.ForNotes) {
	var compared []string
	about := map[string][]string{}
	for _, p := range panels {
		compared = withTitle(compared, p.pane.Title)
		omissions, theirs := p.omissions()
		remedies = remedies.With(theirs)
		for _, note := range omissions {
			about[note] = withTitle(about[note], p.pane.Title)
		}
	}
	for note, titles := range about {
		if len(titles) > 0 && len(titles) < len(compared) {
			titled := strings.Join(titles, ", ") + ": " + note
			remedies = remedies.With(advice.ForNotes{titled: remedies[note]})
			note = titled
		}
		notes = append(notes, note)
	}
	return notes, remedies
}

// stepNotes tells that a comparison shows a part of one algorithm beside the whole of the others.
func (p *Page) stepNotes(s scene.Scene) []string {
	titled := slices.ContainsFunc(p.panels(), func(p *panel) bool { return p.pane.Title != "" })
	if !titled || s.Step == "" && s.Range == (scene.Range{}) {
		return nil
	}
	return []string{"The step and the range are those of " + p.active + "; the others are shown whole."}
}

func withTitle(titles []string, title string) []string {
	if title == "" || slices.Contains(titles, title) {
		return titles
	}
	return append(titles, title)
}

func (p *panel) omissions() (notes []string, remedies advice.ForNotes) {
	notes, remedies = slices.Clone(p.model.Notes), p.model.Remedies
	lacksRoom := func(note string) {
		notes = append(notes, note)
		remedies = remedies.With(advice.ForNotes{note: p.moreRoom()})
	}
	if n := p.projector.Dropped; n > 0 {
		lacksRoom(fmt.Sprintf("Labels left out for lack of room: %d.", n))
	}
	picture := &p.projector.Picture
	i := slices.IndexFunc(picture.Shapes, func(s flat.Shape) bool { return s.Kind == flat.Text })
	if p.model.Space != shape.Table || i < 0 {
		return notes, remedies
	}
	if size := picture.Styles[picture.Shapes[i].Style].Size; size < smallType {
		lacksRoom(fmt.Sprintf("The %s view is set in %.1f pt to fit.", p.pane.View, size))
	}
	return notes, remedies
}

// moreRoom lists the ways to give a panel's type more room.
func (p *panel) moreRoom() []advice.Remedy {
	remedies := []advice.Remedy{advice.Choose("width", "choose a larger width")}
	if p.pane.Subject.Input != nil {
		remedies = append(remedies, advice.FewerElements)
	}
	return remedies
}

// labelNotes names the user's changes to labels that did not do what they seem to.
func (p *Page) labelNotes(s scene.Scene) (notes []string) {
	const (
		unknown = "No label here is called %q; a vertex's is called A1, or s3 after its step."
		unset   = "In the label %s, farey cannot set %s, and shows that as it is typed."
	)
	for name, label := range s.Labels {
		algorithm, bare, _ := view.CutAlgorithm(name)
		first, _, _ := strings.Cut(bare, " ")
		elsewhere := slices.Contains(scene.Views(), scene.View(first)) && !slices.Contains(s.Views, scene.View(first))
		elsewhere = elsewhere || !p.shows(algorithm)
		used := slices.ContainsFunc(p.panels(), func(x *panel) bool { return slices.Contains(x.model.Changed, name) })
		switch {
		case !used && !elsewhere && (label.Text != "" || label.Hidden):
			notes = append(notes, fmt.Sprintf(unknown, name))
		case used && !typeset.Understood(label.Text):
			notes = append(notes, fmt.Sprintf(unset, label.Text, typeset.Obstacle(label.Text)))
		}
	}
	return notes
}

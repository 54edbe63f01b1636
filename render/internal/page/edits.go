package page

import (
	"fmt"
	"slices"
	"strings"

	"farey/geom"
	"farey/render/internal/typeset"
	"farey/scene"
	"farey/scene/view"
)

// editNotes names the user's looks, texts and arrows that did not do what they seem to.
func (p *Page) editNotes(s scene.Scene) (notes []string) {
	panels := p.panels()
	lacks := func(v scene.View) bool {
		return !slices.ContainsFunc(panels, func(x *panel) bool { return x.pane.View == v })
	}
	for target, look := range s.Looks {
		used := slices.ContainsFunc(panels, func(x *panel) bool { return slices.Contains(x.model.Changed, target) })
		algorithm, bare, _ := view.CutAlgorithm(target)
		elsewhere := !p.shows(algorithm) || slices.ContainsFunc(scene.Views(), func(v scene.View) bool {
			return strings.HasPrefix(bare, "label "+string(v)+" ") && lacks(v)
		})
		if !used && !elsewhere && look != (scene.Style{}) {
			notes = append(notes, fmt.Sprintf("The figure has no %.60s to style.", target))
		}
	}
	var views []scene.View
	for _, note := range s.Texts {
		views = append(views, note.View)
		if !typeset.Understood(note.Text) {
			const unset = "In the text %s, farey cannot set %s, and shows that as it is typed."
			notes = append(notes, fmt.Sprintf(unset, note.Text, typeset.Obstacle(note.Text)))
		}
	}
	for _, arrow := range s.Arrows {
		views = append(views, arrow.View)
	}
	if slices.Contains(views, "") && lacks(scene.PolyhedronView) {
		notes = append(notes, "Some texts or arrows belong to the polyhedron, which the figure does not have.")
	}
	return notes
}

// shows reports whether the page has a picture of an algorithm.
func (p *Page) shows(a geom.Algorithm) bool {
	return slices.ContainsFunc(p.panels(), func(x *panel) bool { return x.pane.Subject.Algorithm() == a })
}

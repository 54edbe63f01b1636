package page

import (
	"fmt"
	"slices"
	"strings"

	"farey/render/internal/flat"
	"farey/render/internal/typeset"
	"farey/scene"
	"farey/scene/shape"
)

func (p *panel) notes() []string {
	notes := slices.Clone(p.model.Notes)
	if n := p.projector.Dropped; n > 0 {
		notes = append(notes, fmt.Sprintf("Labels left out for lack of room: %d. A larger --width or a smaller --range makes room.", n))
	}
	picture := &p.projector.Picture
	if i := slices.IndexFunc(picture.Shapes, func(s flat.Shape) bool { return s.Kind == flat.Text }); i >= 0 && p.model.Space == shape.Table {
		if size := picture.Styles[picture.Shapes[i].Style].Size; size < smallType {
			notes = append(notes, fmt.Sprintf("The %s view is set in %.1f pt to fit. A larger --width or a smaller --range gives larger type.", p.view, size))
		}
	}
	return notes
}

// labelNotes names the user's changes to labels that did not do what they seem to.
func (p *Page) labelNotes(s scene.Scene) (notes []string) {
	for name, label := range s.Labels {
		first, _, _ := strings.Cut(name, " ")
		elsewhere := slices.Contains(scene.Views(), scene.View(first)) && !slices.Contains(s.Views, scene.View(first))
		switch used := slices.ContainsFunc(p.panels, func(x *panel) bool { return slices.Contains(x.model.Changed, name) }); {
		case !used && !elsewhere && (label.Text != "" || label.Hidden):
			notes = append(notes, fmt.Sprintf("No label here is called %q; a vertex's is called A1, or s3 after its step.", name))
		case used && !typeset.Understood(label.Text):
			notes = append(notes, fmt.Sprintf("The label %s has mathematics that farey cannot set, so it is shown as typed.", label.Text))
		}
	}
	return notes
}

package view

import (
	"slices"

	"farey/scene"
	"farey/scene/internal/views"
)

// A Pane is one picture of a scene. A view has several if algorithms are compared.
type Pane struct {
	// ID tells the panes of a scene apart. It is the view's name if that has one pane.
	ID   string
	View scene.View
	// Title names the pane's algorithm, if the scene has several.
	Title string
	// Subject gives the pane's kind, model and atlas, and answers its clicks. It
	// takes the same scene as any other pane's.
	Subject *Subject
}

// Panes lists the pictures of a scene, view by view.
func (su *Subject) Panes(s scene.Scene) (panes []Pane) {
	for _, v := range su.Views(s) {
		subjects := su.subjectsOf(v)
		for _, each := range subjects {
			pane := Pane{ID: string(v), View: v, Subject: each}
			if len(subjects) > 1 {
				pane.ID += "-" + each.Algorithm().Name()
			}
			if len(su.compared) > 1 && !views.First(v).Together {
				pane.Title = each.Algorithm().Title()
			}
			panes = append(panes, pane)
		}
	}
	return panes
}

// subjectsOf returns those that have a pane of a view.
func (su *Subject) subjectsOf(v scene.View) []*Subject {
	entry := views.First(v)
	served := slices.DeleteFunc(su.Compared(), func(other *Subject) bool { return !entry.Serves(other.Algorithm()) })
	if entry.Together || len(served) == 0 {
		return []*Subject{su}
	}
	return served
}

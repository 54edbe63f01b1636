package pane

import (
	"farey/render/internal/widget"
	"farey/scene"
)

// A Sight is a direction that a model may be worth looking from.
type Sight struct{ Name, Text, Key string }

// Sights lists them all.
var Sights = []Sight{
	{"x", "Look along the $x$ axis", "x"},
	{"y", "Look along the $y$ axis", "y"},
	{"z", "Look along the $z$ axis", "z"},
	{"ray", "Look along the ray", "v"},
	{"sail1", "Face sail 1, between $B$ and $C$", ""},
	{"sail2", "Face sail 2, between $A$ and $C$", ""},
	{"sail3", "Face sail 3, between $A$ and $B$", ""},
}

func (set *Set) lookMenu(p *Pane) (items []widget.Item) {
	for _, sight := range Sights {
		if _, ok := p.Model().Sights[sight.Name]; ok {
			items = append(items, widget.Item{Text: sight.Text, Keys: sight.Key, Do: func() { p.Look(sight.Name) }})
		}
	}
	on := set.sh.Doc.Scene().Perspective
	return append(items, widget.Item{Text: "Perspective", Keys: "p", Ticked: on, Do: set.TogglePerspective})
}

// TogglePerspective switches between parallel and central projection.
func (set *Set) TogglePerspective() {
	set.sh.Doc.Edit(func(s *scene.Scene) { s.Perspective = !s.Perspective })
}

// Package edit changes a picture by pointing: it restyles and hides what is there, moves and
// renames labels, and adds texts, arrows and lattice objects. It works alike in a pane and
// on a figure's page.
package edit

import (
	"fmt"
	"slices"

	"farey/geom/partition"
	"farey/render/internal/app/pane"
	"farey/render/internal/app/phrase"
	"farey/render/internal/app/shell"
	"farey/render/internal/flat"
	"farey/render/internal/project"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// A Surface is one view as it was last drawn, in a pane or on a page. Places on it are in points.
type Surface struct {
	view.Pane
	Model     *shape.Model
	Lens      project.Lens
	Projector *project.Projector
	Corner    flat.Point // of its picture, in the window
	Zoom      float64    // pixels to the point
	Inset     bool       // it takes no texts or arrows
	// Atlas returns that of a map.
	Atlas func() (*view.Atlas, error)
	// Latest returns the model that has since taken this one's place, or nil.
	Latest func() *shape.Model
}

// InPicture returns a place in the window as one on the surface.
func (sf Surface) InPicture(at flat.Point) flat.Point { return at.Sub(sf.Corner).Mul(1 / sf.Zoom) }

// OnMap returns a place on a map's surface as a point of its atlas.
func (sf Surface) OnMap(at flat.Point) partition.Point {
	point := sf.Lens.Unproject(at)
	return partition.Point{X: point[0], Y: point[1]}
}

// An Editor does the editing for one window.
type Editor struct{ *shell.Shell }

func (e Editor) surface(p *pane.Pane) Surface {
	return Surface{
		Pane:      p.Pane,
		Model:     p.Model(),
		Lens:      p.Lens(),
		Projector: &p.Projector,
		Corner:    p.Box.Min,
		Zoom:      p.Zoom,
		Atlas:     func() (*view.Atlas, error) { return p.Subject.Atlas(e.Doc.Scene(), p.Size().X, p.Size().Y) },
		Latest:    p.Model,
	}
}

// Extension returns the editor's drags, double clicks and menu for the panes.
func (e Editor) Extension() pane.Extension {
	return pane.Extension{
		Point:       func(p *pane.Pane, at flat.Point) { e.Point(e.surface(p), at) },
		Grab:        e.grabInPane,
		DoubleClick: func(p *pane.Pane, at flat.Point) bool { return e.DoubleClick(e.surface(p), at) },
		Menu:        func(p *pane.Pane, at flat.Point) []widget.Item { return e.Menu(e.surface(p), at) },
	}
}

// grabInPane is Grab with a word at the end, since the user may have meant to turn the picture.
func (e Editor) grabInPane(p *pane.Pane, at flat.Point) pane.Drag {
	drag := e.Grab(e.surface(p), at)
	if drag == nil {
		return nil
	}
	return func(t widget.Touch, at flat.Point) {
		drag(t, at)
		switch {
		case t.Dropped && !p.Box.Contains(e.UI.Pointer):
			e.SayStrayed()
		case t.Dropped && p.Model().Space == shape.Solid:
			e.Say(phrase.Keys("That drag moved a label or an arrow, and did not turn the picture. Ctrl+Z takes it back."))
		}
	}
}

// SayStrayed tells why something that was dragged onto another view has not gone there.
func (e Editor) SayStrayed() {
	e.Say("Texts, labels and arrows stay with their own view. To write in another view, right-click there.")
}

// Point shows by the pointer's shape that something can be dragged.
func (e Editor) Point(sf Surface, at flat.Point) {
	if e.Grab(sf, at) != nil {
		e.UI.Cursor = widget.Hand
	}
}

// Grab returns the drag of the label, text or arrow at a place, or nil if there is none.
func (e Editor) Grab(sf Surface, at flat.Point) pane.Drag {
	label, offset := editable(sf, at)
	switch {
	case label != nil && isText(label):
		return e.grabText(sf, label, offset)
	case label != nil:
		return dragOffset(sf, offset, func(to *scene.Point) {
			e.editLabel(sf, label, func(l *scene.Label) { l.Offset = to })
		})
	}
	return e.grabArrow(sf, at)
}

// DoubleClick asks for the new text of a label, and reports whether there is one at a place.
func (e Editor) DoubleClick(sf Surface, at flat.Point) bool {
	label, _ := editable(sf, at)
	if label != nil {
		e.askWording(sf, label)
	}
	return label != nil
}

// Menu returns what can be done to the thing at a place, and what can be added there.
func (e Editor) Menu(sf Surface, at flat.Point) []widget.Item {
	var own []widget.Item
	if found := e.thingAt(sf, at); found != nil {
		own = e.thingMenu(sf, found)
	}
	if sf.Inset {
		hide := func() { e.Doc.Set(e.Doc.Scene().With(scene.Insets, false)) }
		own = append(own, widget.Item{Text: "Hide the insets", Do: hide})
	}
	return widget.Grouped(own, e.addMenu(sf, at), e.tidyMenu())
}

func (e Editor) thingMenu(sf Surface, found *thing) []widget.Item {
	narrowest := found.scopes[0]
	pointer := e.UI.Pointer
	items := []widget.Item{{Text: "Style " + narrowest.Name + "…", Do: func() { e.showCard(found, pointer) }}}
	word, index := scene.SplitTarget(narrowest.Target)
	switch {
	case word == scene.TextTarget:
		items = append(items, widget.Item{Text: "Change the text…", Do: func() { e.askWording(sf, found.label) }})
	case word == scene.ObjectTarget:
		items = append(items, widget.Item{Text: "Change its points…", Do: func() { e.askObject(index, "") }})
	case found.label != nil && found.label.ID != "":
		return append(items, e.labelMenu(sf, found.label)...)
	}
	if word != "" {
		return append(items, widget.Item{Text: "Remove " + narrowest.Name, Do: func() { e.remove(word, index) }})
	}
	hide := func() { e.restyle(narrowest.Target, func(s *scene.Style) { s.Hidden = true }) }
	return append(items, widget.Item{Text: "Hide " + narrowest.Name, Do: hide})
}

func (e Editor) addMenu(sf Surface, at flat.Point) (items []widget.Item) {
	if !sf.Inset {
		pointer := e.UI.Pointer
		items = []widget.Item{
			{Text: "Add text here…", Do: func() { e.addText(sf, at) }},
			{Text: "Add an arrow from here", Do: func() { e.aimArrow(sf, pointer) }},
		}
	}
	if kind, _ := sf.Subject.Kind(sf.View); kind.Objects {
		start := coordinatesAt(sf, at)
		items = append(items, widget.Item{Text: "Add a lattice object…", Do: func() { e.askObject(-1, start) }})
	}
	return items
}

// tidyMenu reaches what cannot be pointed at.
func (e Editor) tidyMenu() (items []widget.Item) {
	s := e.Doc.Scene()
	if shown, count := withNothingHidden(s); count > 0 {
		show := func() { e.Doc.Set(shown) }
		items = append(items, widget.Item{Text: "Show what is hidden", Keys: things(count), Do: show})
	}
	if count := len(s.Texts) + len(s.Arrows) + len(s.Objects); count > 0 {
		items = append(items, widget.Item{Text: "Remove all that was added", Keys: things(count), Do: e.removeAll})
	}
	return items
}

// things writes a count so that it cannot be taken for a key to press.
func things(count int) string {
	if count == 1 {
		return "1 thing"
	}
	return fmt.Sprint(count, " things")
}

// withNothingHidden also counts the things and kinds that were hidden.
func withNothingHidden(s scene.Scene) (shown scene.Scene, count int) {
	shown = s.Clone()
	for id, label := range s.Labels {
		if label.Hidden {
			label.Hidden = false
			shown.Labels[id] = label
			count++
		}
	}
	if on, chosen := s.Layers[scene.Insets]; chosen && !on && s.Defaults != 1 { // version 1 had none
		delete(shown.Layers, scene.Insets)
		count++
	}
	for _, target := range s.Styled() {
		if style := s.StyleOf(target); style.Hidden {
			style.Hidden = false
			shown, _ = shown.WithStyle(target, style) // the target is the scene's own
			count++
		}
	}
	return shown, count
}

// restyle changes a target's style, unless an undo has taken the target away.
func (e Editor) restyle(target string, change func(*scene.Style)) {
	style := e.Doc.Scene().StyleOf(target)
	change(&style)
	if s, err := e.Doc.Scene().WithStyle(target, style); err == nil {
		e.try(s)
	}
}

// try sets a scene, or says what is wrong with it.
func (e Editor) try(s scene.Scene) {
	if err := e.Doc.Try(s); err != nil {
		e.Complain(err)
	}
}

func without[T any](list []T, i int) []T {
	if i >= len(list) {
		return list
	}
	return slices.Delete(list, i, i+1)
}

func (e Editor) remove(word string, i int) {
	e.Doc.Edit(func(s *scene.Scene) {
		switch word {
		case scene.TextTarget:
			removeText(s, i)
		case scene.ArrowTarget:
			s.Arrows = without(s.Arrows, i)
		default:
			s.Objects = without(s.Objects, i)
			s.Selection = nil
		}
	})
}

func (e Editor) removeAll() {
	e.Doc.Edit(func(s *scene.Scene) {
		s.Texts = nil
		s.Arrows = nil
		s.Objects = nil
		s.Selection = nil
	})
}

package edit

import (
	"slices"
	"strings"

	"github.com/go-gl/mathgl/mgl64"

	"farey/render/internal/app/pane"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// freePlace returns the place that is at a point of a surface, at the depth of a point of its model.
func freePlace(sf Surface, at flat.Point, near mgl64.Vec3) (scene.Place, error) {
	if sf.Model.Space == shape.Pane {
		atlas, err := sf.Atlas()
		if err != nil {
			return "", err
		}
		return atlas.Place(sf.OnMap(at)), nil
	}
	seen, depth := sf.Lens.Project(near)
	moved := near.Add(sf.Lens.Unproject(at).Sub(sf.Lens.Unproject(seen)).Mul(depth))
	return view.FreePlace(moved, sf.Lens.Scale), nil
}

// placeAt returns the vertex at a point of a surface, or else the place on whatever is there.
func placeAt(sf Surface, at flat.Point) (place scene.Place, isVertex bool, err error) {
	if s := sf.Projector.Pick(at); s != nil && s.Kind == shape.Dot {
		if name, ok := strings.CutPrefix(string(s.Ref), "vertex "); ok {
			return scene.Place(name), true, nil
		}
	}
	place, err = freePlace(sf, at, sf.Projector.PointAt(at))
	return place, false, err
}

// savedView returns a view as a text or an arrow names it.
func savedView(v scene.View) scene.View {
	if v == scene.PolyhedronView {
		return ""
	}
	return v
}

// owner returns the algorithm that a text or an arrow on the surface names.
func (sf Surface) owner() string { return view.EditOwner(sf.Subject.Algorithm(), sf.View) }

func isText(label *shape.Label) bool {
	word, _ := scene.SplitTarget(label.ID)
	return word == scene.TextTarget
}

// withText returns a scene with other words for a text, or without it if there are none.
func withText(s scene.Scene, i int, words string) scene.Scene {
	s = s.Clone()
	if words == "" {
		removeText(&s, i)
	} else if i < len(s.Texts) {
		s.Texts[i].Text = words
	}
	return s
}

// removeText also removes the arrows that are tied to it, and counts the later texts anew in the others.
func removeText(s *scene.Scene, i int) {
	gone := scene.Place(scene.Target(scene.TextTarget, i))
	s.Texts = without(s.Texts, i)
	s.Arrows = slices.DeleteFunc(s.Arrows, func(a scene.Arrow) bool { return a.From == gone || a.To == gone })
	renumber := func(end *scene.Place) {
		if word, k := scene.SplitTarget(string(*end)); word == scene.TextTarget && k > i {
			*end = scene.Place(scene.Target(word, k-1))
		}
	}
	for k := range s.Arrows {
		renumber(&s.Arrows[k].From)
		renumber(&s.Arrows[k].To)
	}
}

func (e Editor) addText(sf Surface, at flat.Point) {
	place, isVertex, err := placeAt(sf, at)
	if err != nil {
		e.Complain(err)
		return
	}
	note := scene.Note{Algorithm: sf.owner(), View: savedView(sf.View), At: place}
	if !isVertex && sf.Model.Space == shape.Pane {
		note.Offset = &scene.Point{} // on its place, and not beside it
	}
	d := &wording{title: "Add text", verb: "Add", prompt: "words, or mathematics in TeX notation"}
	d.with = func(s scene.Scene, text string) scene.Scene {
		s.Texts = append(slices.Clone(s.Texts), note)
		return withText(s, len(s.Texts)-1, text)
	}
	e.ask(d)
}

// grabText moves the place of a text that stands on it, and else its offset.
func (e Editor) grabText(sf Surface, label *shape.Label, offset flat.Point) pane.Drag {
	_, i := scene.SplitTarget(label.ID)
	edit := func(change func(*scene.Note)) {
		if i < len(e.Doc.Scene().Texts) {
			e.Doc.Edit(func(s *scene.Scene) { change(&s.Texts[i]) })
		}
	}
	if label.Place != shape.Pinned || label.Offset != (mgl64.Vec2{}) {
		return dragOffset(sf, offset, func(to *scene.Point) { edit(func(n *scene.Note) { n.Offset = to }) })
	}
	center, _ := sf.Lens.Project(label.At)
	center = center.Add(flat.Pt(offset.X, -offset.Y)) // it may have been moved in from the edge
	return func(t widget.Touch, _ flat.Point) {
		if t.Move == (flat.Point{}) {
			return
		}
		center = center.Add(t.Move.Mul(1 / sf.Zoom))
		place, err := freePlace(sf, flat.Rect{Max: sf.Lens.Size}.Inset(1).Nearest(center), label.At)
		if err == nil {
			edit(func(n *scene.Note) { n.At = place })
		}
	}
}

// AddText waits for a click, and adds text to the surface there.
func (e Editor) AddText(surfaceAt func(flat.Point) Surface) {
	e.await(&awaiting{prompt: "Click where the text goes", clicked: func(at flat.Point) {
		sf := surfaceAt(at)
		e.addText(sf, sf.InPicture(at))
	}})
}

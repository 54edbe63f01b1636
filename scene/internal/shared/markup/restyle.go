package markup

import (
	"maps"
	"slices"
	"strings"

	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/ref"
	"farey/scene/shape"
)

// LabelWord begins the target of a label's look, as in "label A1".
const LabelWord = "label "

// usualType is the size of a label, in points, unless the scene has another.
const usualType = 10

// Restyle gives the model the scene's size of type and its looks, and takes out what is hidden.
// Other changes to whole kinds are in its pens already.
func (p Picture) Restyle() {
	p.scaleType()
	for _, target := range slices.Sorted(maps.Keys(p.Scene.Looks)) {
		change := p.Scene.Looks[target]
		name, isLabel := strings.CutPrefix(target, LabelWord)
		switch {
		case change == scene.Style{}:
		case isLabel:
			p.restyleLabels(name, change)
		default:
			p.restyleObject(shape.Ref(target), change)
		}
	}
	p.hideKinds()
}

// scaleType leaves alone a table, whose type is fitted to its cells, and any size that the user has set.
func (p Picture) scaleType() {
	if p.Scene.TypeSize == 0 {
		return
	}
	scale := func(style *shape.Style) {
		sized := func(kind string) bool { return p.Scene.Styles[kind].Size != nil }
		if !slices.ContainsFunc(canvas.Kinds(style.Name), sized) {
			style.Size *= p.Scene.TypeSize / usualType
			style.Width *= p.Scene.TypeSize / usualType
		}
	}
	scale(&p.Text)
	for i := range p.Labels {
		l := &p.Labels[i]
		word, _ := scene.SplitTarget(l.ID)
		free := word == scene.TextTarget
		if free && p.Scene.StyleOf(l.ID).Size == nil || !free && p.Space != shape.Table {
			l.Style = p.Derive(l.Style, "-scaled", scale)
		}
	}
}

// bare makes $A_{1}$ into A1.
var bare = strings.NewReplacer("$", "", "_", "", "{", "", "}", "")

// isCalled reports whether a label has a name: its ID with or without the view, or its vertex's.
func (p Picture) isCalled(l shape.Label, name string) bool {
	if l.ID == "" {
		return false
	}
	name = strings.TrimPrefix(name, string(p.View)+" ")
	if l.ID == string(p.View)+" "+name {
		return true
	}
	vertex, ok := p.vertexCalled(name)
	return ok && l.Ref == vertex
}

// vertexCalled returns the vertex of a name such as A1 or s3.
func (p Picture) vertexCalled(name string) (vertex shape.Ref, ok bool) {
	if p.Named != nil {
		return p.Named(ref.New(ref.Vertex, name))
	}
	if o, err := ref.Read(ref.New(ref.Vertex, name), p.Fraction); err == nil {
		return o.Name, true
	}
	for _, s := range p.Shapes {
		if s.Kind == shape.Dot && s.Ref != "" && p.Names[s.Points[0]] == name {
			return s.Ref, true
		}
	}
	for _, l := range p.Labels {
		if text, _, _ := strings.Cut(bare.Replace(l.Text), "="); text == name && l.Ref != "" {
			return l.Ref, true
		}
	}
	return "", false
}

func (p Picture) restyleLabels(name string, change scene.Style) {
	var kept []shape.Label
	for _, l := range p.Labels {
		called := p.isCalled(l, name)
		if called {
			p.Changed = append(p.Changed, LabelWord+name)
			l.Style = p.Restyled(l.Style, LabelWord+name, change)
		}
		if !called || !change.Hidden {
			kept = append(kept, l)
		}
	}
	p.Labels = kept
}

// objectCalled returns an object's name as the views write it. A vertex may be given as A1.
func (p Picture) objectCalled(name shape.Ref) (object shape.Ref, ok bool) {
	if p.Named != nil {
		return p.Named(name)
	}
	if kind, words := ref.Split(name); kind == ref.Vertex && len(words) == 1 {
		return p.vertexCalled(words[0])
	}
	o, err := ref.Read(name, p.Fraction)
	return o.Name, err == nil
}

// shapesOf lists the shapes that show an object: for a simplex its faces, and else those
// of the object's own kind. Views cut elements differently, so there may be several.
func (p Picture) shapesOf(name shape.Ref) (shapes []*shape.Shape) {
	object, ok := p.objectCalled(name)
	if !ok {
		return nil
	}
	kind, _ := ref.Split(object)
	for i, lit := range p.Parts(object) {
		s := &p.Shapes[i]
		own, _ := ref.Split(s.Ref)
		if lit && (own == kind || kind == ref.Simplex && s.Kind == shape.Face) {
			shapes = append(shapes, s)
		}
	}
	return shapes
}

func (p Picture) restyleObject(object shape.Ref, change scene.Style) {
	for _, s := range p.shapesOf(object) {
		p.Changed = append(p.Changed, string(object))
		if change.Hidden {
			hide(s)
		} else {
			p.Canvas.Restyle(s, string(object), change)
		}
	}
}

// hide leaves a shape in its place in the drawing order, where it neither shows nor hides anything.
func hide(s *shape.Shape) {
	*s = shape.Shape{Kind: s.Kind, Sheer: true, Points: s.Points}
}

func (p Picture) hideKinds() {
	if len(p.Scene.Styles) == 0 {
		return
	}
	hidden := make([]bool, len(p.Styles))
	for pen, style := range p.Styles {
		hidden[pen] = canvas.KindHidden(p.Scene, style.Name)
	}
	if !slices.Contains(hidden, true) {
		return
	}
	for i := range p.Shapes {
		s := &p.Shapes[i]
		if hidden[s.Outline] {
			s.Outline = 0
		}
		if hidden[s.Style] {
			hide(s)
		}
	}
	for i := range p.Ground {
		p.hideIn(&p.Ground[i], hidden)
	}
	p.Labels = slices.DeleteFunc(p.Labels, func(l shape.Label) bool { return hidden[l.Style] })
	p.Legend = slices.DeleteFunc(p.Legend, func(key shape.Key) bool {
		return len(key.Pens) > 0 && !slices.ContainsFunc(key.Pens, func(pen shape.Pen) bool { return !hidden[pen] })
	})
}

// hideIn takes from a batch the items whose pens are hidden. Faces become paper instead, since
// what lies under them means something else.
func (p Picture) hideIn(batch *shape.Batch, hidden []bool) {
	all := *batch
	batch.Points, batch.Items = nil, nil
	start := int32(0)
	for _, item := range all.Items {
		points := all.Points[start:item.End]
		start = item.End
		if hidden[item.Style] && batch.Kind != shape.Face {
			continue
		}
		if hidden[item.Style] {
			item.Style = p.Pen("paper")
		}
		batch.Points = append(batch.Points, points...)
		item.End = int32(len(batch.Points))
		batch.Items = append(batch.Items, item)
	}
}

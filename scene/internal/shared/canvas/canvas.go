// Package canvas helps a view to assemble its model, in the scene's theme.
package canvas

import (
	"fmt"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom/advice"
	"farey/scene"
	"farey/scene/shape"
)

// A Canvas is a model in the making.
type Canvas struct {
	*shape.Model
	Scene scene.Scene
	Dim   int
	view  scene.View
	pens  map[penKey]shape.Pen
	spare []int32 // from which shapes take their lists of points
}

type penKey struct {
	name string
	n    int
}

// New starts the model of a view.
func New(s scene.Scene, view scene.View, space shape.Space, dim int) *Canvas {
	m := &shape.Model{
		Space:  space,
		Styles: make([]shape.Style, 1),
		Names:  map[int32]string{},
		Order:  shape.Node{Shape: -1},
		Paper:  Style(s, "paper"),
		Text:   Style(s, "caption"),
		Lit:    Style(s, "lit"),
	}
	return &Canvas{Model: m, Scene: s, Dim: dim, view: view, pens: map[penKey]shape.Pen{}}
}

// Shows reports whether a layer is on.
func (c *Canvas) Shows(layer scene.Layer) bool { return c.Scene.Shows(layer, c.Dim) }

// ShowsAxes reports whether a view has the axes. The tessellation has them unasked,
// but not in a scene of version 1.
func ShowsAxes(s scene.Scene, v scene.View, dim int) bool {
	_, set := s.Layers[scene.Axes]
	return s.Shows(scene.Axes, dim) || !set && v == scene.TessellationView && s.Defaults != 1
}

func (c *Canvas) pen(key penKey, style func() shape.Style) shape.Pen {
	pen, ok := c.pens[key]
	if !ok {
		s := style()
		pen = shape.Pen(len(c.Styles))
		c.Styles = append(c.Styles, s)
		c.pens[key] = pen
	}
	return pen
}

// Pen returns the pen of a named style.
func (c *Canvas) Pen(name string) shape.Pen {
	return c.pen(penKey{name, -1}, func() shape.Style { return Style(c.Scene, name) })
}

// Nth returns the pen of one style of a family, such as mast 2.
func (c *Canvas) Nth(family string, n int) shape.Pen {
	return c.pen(penKey{family, n}, func() shape.Style { return Style(c.Scene, fmt.Sprint(family, "-", n)) })
}

// Derive returns a pen that differs from another. Equal suffixes must make equal changes.
func (c *Canvas) Derive(pen shape.Pen, suffix string, change func(*shape.Style)) shape.Pen {
	return c.pen(penKey{suffix, -2 - int(pen)}, func() shape.Style {
		s := c.Styles[pen]
		s.Name += suffix
		change(&s)
		return s
	})
}

// Point adds a point and returns its index.
func (c *Canvas) Point(at mgl64.Vec3) int32 {
	c.Points = append(c.Points, at)
	return int32(len(c.Points) - 1)
}

// Add adds a shape on points that are there already, and returns its index.
func (c *Canvas) Add(s shape.Shape, points ...int32) int32 {
	if cap(c.spare)-len(c.spare) < len(points) {
		c.spare = make([]int32, 0, 1024+len(points))
	}
	c.spare = append(c.spare, points...)
	s.Points = c.spare[len(c.spare)-len(points) : len(c.spare) : len(c.spare)]
	if c.Space == shape.Solid && s.Style != 0 {
		s.Hidden = c.behind(s.Kind, s.Style)
	}
	c.Shapes = append(c.Shapes, s)
	return int32(len(c.Shapes) - 1)
}

// Draw adds a shape on new points.
func (c *Canvas) Draw(s shape.Shape, at ...mgl64.Vec3) int32 {
	points := make([]int32, 0, 12)
	for _, p := range at {
		points = append(points, c.Point(p))
	}
	return c.Add(s, points...)
}

// Line adds a segment that cannot be picked.
func (c *Canvas) Line(layer scene.Layer, pen shape.Pen, a, b mgl64.Vec3) {
	c.Draw(shape.Shape{Kind: shape.Line, Layer: string(layer), Style: pen}, a, b)
}

// Note records something that the picture leaves out or distorts.
func (c *Canvas) Note(format string, args ...any) {
	c.Notes = append(c.Notes, fmt.Sprintf(format, args...))
}

// Advise records a note that has remedies.
func (c *Canvas) Advise(note string, remedies ...advice.Remedy) {
	c.Notes = append(c.Notes, note)
	c.Remedies = c.Remedies.With(advice.ForNotes{note: remedies})
}

// XY returns a point of a flat model.
func XY(x, y float64) mgl64.Vec3 { return mgl64.Vec3{x, y, 0} }

package canvas

import (
	"strings"

	"github.com/go-gl/mathgl/mgl64"

	"farey/scene"
	"farey/scene/shape"
)

// bare makes $A_{1}$ into A1.
var bare = strings.NewReplacer("$", "", "_", "", "{", "", "}", "")

// Label adds a label as the user has changed it. Its ID need only be unique within
// the view. Changes that name no view, or only the vertex, hold in every view.
func (c *Canvas) Label(l shape.Label) {
	keys := []string{l.ID}
	if l.ID != "" {
		l.ID = string(c.view) + " " + l.ID
	}
	if vertex, ok := strings.CutPrefix(string(l.Ref), "vertex "); ok && len(c.Scene.Labels) > 0 {
		name, _, _ := strings.Cut(bare.Replace(l.Text), "=")
		keys = []string{name, string(c.view) + " " + name, vertex}
	}
	hidden := false
	for _, key := range append(keys, l.ID) {
		change, changed := c.Scene.Labels[key]
		if !changed || key == "" {
			continue
		}
		c.Changed = append(c.Changed, key)
		l.Room = 0 // what the user has changed must be seen
		if change.Text != "" {
			l.Text, l.Brief = change.Text, ""
		}
		hidden = hidden || change.Hidden
		if change.Offset != nil {
			l.Place = shape.Pinned
			l.Align = 0
			l.Offset = mgl64.Vec2{change.Offset.X, change.Offset.Y}
		}
	}
	l.Covered = c.Space == shape.Solid && c.Scene.Hidden == scene.Omitted && Opacity(c.Scene, c.view, c.Dim) == 1
	if !hidden {
		c.Labels = append(c.Labels, l)
	}
}

// Key adds a line to the legend, if that is shown.
func (c *Canvas) Key(kind shape.Kind, text string, pens ...shape.Pen) {
	if c.Shows(scene.Legend) {
		c.Legend = append(c.Legend, shape.Key{Kind: kind, Pens: pens, Text: text})
	}
}

// MastKey explains a colouring by the last mast, in a family of styles.
func (c *Canvas) MastKey(family string) {
	pens := []shape.Pen{c.Nth(family, 1), c.Nth(family, 2), c.Nth(family, 3)}
	c.Key(shape.Face, "last mast $"+"A,B,C"[:2*c.Dim-1]+"$", pens[:c.Dim]...)
}

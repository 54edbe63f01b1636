package canvas

import (
	"image/color"

	"farey/scene"
	"farey/scene/shape"
)

func thin(c *color.NRGBA, share float64) { c.A = uint8(float64(c.A)*share + 0.5) }

// Opacity returns the opacity of a view's faces. Bodies are opaque unless the scene
// says otherwise, since hues that lie over one another mix to mud. But the deepest
// simplices of the tessellation enclose all others, so colours by depth are translucent.
func Opacity(s scene.Scene, v scene.View, dim int) float64 {
	switch {
	case s.Opacity != nil:
		return *s.Opacity
	case v == scene.TessellationView && dim == 3 && TileColor(s, dim) == scene.ByDepth:
		return 0.22
	}
	return 1
}

// TileColor returns what the colours of the tessellation show. In space that is the
// last mast, which tells neighbours apart, unless a vector's simplices are lit inside.
func TileColor(s scene.Scene, dim int) scene.Color {
	switch {
	case s.Tessellation.Color != "":
		return s.Tessellation.Color
	case dim == 2 || s.Defaults == 1 || s.Input != "" && s.Shows(scene.Path, dim):
		return scene.ByDepth
	}
	return scene.ByMast
}

// Opacity returns that of the canvas's faces.
func (c *Canvas) Opacity() float64 { return Opacity(c.Scene, c.view, c.Dim) }

// Translucent returns a face's pen at the scene's opacity.
func (c *Canvas) Translucent(pen shape.Pen) shape.Pen {
	return c.Derive(pen, "", func(s *shape.Style) { thin(&s.Fill, c.Opacity()) })
}

// Inside returns the pen for the inner side of a translucent body's face. It has no
// hue and no shade, which would mix with those of the faces before it.
func (c *Canvas) Inside(pen shape.Pen) shape.Pen {
	if c.Opacity() == 1 {
		return 0
	}
	return c.Derive(pen, "-inside", func(s *shape.Style) {
		*s = shape.Style{Name: s.Name, Fill: c.Paper.Fill}
		thin(&s.Fill, c.Opacity())
	})
}

// behind returns the pen for what a face hides of a line or a dot.
func (c *Canvas) behind(kind shape.Kind, pen shape.Pen) shape.Pen {
	omitted := c.Scene.Hidden == scene.Omitted
	switch {
	case kind == shape.Face, omitted && kind != shape.Dot, omitted && c.Opacity() == 1:
		return 0
	case kind == shape.Dot:
		return c.Derive(pen, "-hidden", func(s *shape.Style) {
			thin(&s.Fill, 0.6)
			thin(&s.Stroke, 0.6)
			s.Size *= 0.85
		})
	}
	return c.Derive(pen, "-hidden", c.quieten)
}

// quieten makes a line's style into that of its hidden parts.
func (c *Canvas) quieten(s *shape.Style) {
	thick := s.Width > 1
	switch {
	case c.Scene.Hidden == scene.Faint:
		thin(&s.Stroke, 0.3)
	case s.Gap > 0 || thick && c.Scene.Theme == "print": // its pattern says what it is
		thin(&s.Stroke, 0.45)
		s.Width *= 0.7
	case thick:
		thin(&s.Stroke, 0.8)
		s.Width *= 0.6
		s.Dash, s.Gap = 1.8+s.Width, 1.5+1.5*s.Width
	default:
		thin(&s.Stroke, 0.55)
		s.Width *= 0.7
		s.Dash, s.Gap = 1.6+s.Width, 1.3+1.5*s.Width
	}
}

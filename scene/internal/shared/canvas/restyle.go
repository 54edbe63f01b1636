package canvas

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"farey/scene"
	"farey/scene/shape"
)

// ownHue is that of a user's own objects. No mast, sail or level has it.
var ownHue = rgb{0xB5, 0x3A, 0x8E, 255}

// handFamilies makes the styles of what a user adds.
var handFamilies = map[string]family{
	"text":       func(p *palette, _ variant) shape.Style { return p.text(p.Ink, 10) },
	"arrow":      func(p *palette, _ variant) shape.Style { return stroke(p.Ink.alpha(1), 0.7) },
	"own-edge":   func(p *palette, _ variant) shape.Style { return stroke(p.own().alpha(1), 1) },
	"own-vertex": func(p *palette, _ variant) shape.Style { return dot(p.own(), p.Paper, 0.5, 4.4) },
	"own-label":  func(p *palette, _ variant) shape.Style { return p.text(p.own().toward(p.Ink, 0.25), 9) },
	"own-face": func(p *palette, _ variant) shape.Style {
		face := p.face(p.own().toward(p.Paper, 0.5))
		face.Fill.A = 115
		return face
	},
}

func (p *palette) own() rgb {
	if len(p.Dashes) > 0 { // the theme does without colour
		return p.Ink
	}
	if p.Ink.G > p.Paper.G {
		return ownHue.toward(p.Ink, 0.4)
	}
	return ownHue.toward(p.Ink, 0.12)
}

// groups names, for some families, the kind that a user takes them for.
var groups = map[string]string{
	"klein-edge":   "edges",
	"klein-vertex": "vertices",
	"edge":         "edges", "inner": "edges", "outline": "edges", "yard-band": "edges",
	"vertex": "vertices", "stop": "vertices",
}

// isGroup reports whether a name is that of several families together.
func isGroup(name string) bool { return name == "edges" || name == "vertices" }

// Kinds returns the keys of a scene's styles that apply to a named style, from the widest
// to the narrowest. The style may be a derived one, such as "mast-2-hidden".
func Kinds(name string) (kinds []string) {
	family, v := split(name)
	numbered := family != name
	for families[family] == nil {
		end := strings.LastIndexByte(family, '-')
		if end < 0 {
			return nil
		}
		family = family[:end]
	}
	if group := groups[family]; group != "" {
		kinds = append(kinds, group)
	}
	kinds = append(kinds, family)
	if numbered {
		kinds = append(kinds, fmt.Sprint(family, "-", v.n))
	}
	return kinds
}

// KindHidden reports whether the scene hides all that has a named style.
func KindHidden(s scene.Scene, name string) bool {
	return slices.ContainsFunc(Kinds(name), func(kind string) bool { return s.Styles[kind].Hidden })
}

// lentColor returns the colour that the scene gives a mast, and so its vertices and labels.
func lentColor(s scene.Scene, mast int) string {
	change := s.Styles[fmt.Sprint("mast-", mast)]
	return cmp.Or(change.Stroke, change.Color)
}

// withKindChanges returns a family's style as the scene has changed it.
func withKindChanges(style shape.Style, s scene.Scene, family string, n int) shape.Style {
	if len(s.Styles) == 0 {
		return style
	}
	style.Name = family
	for _, kind := range []string{groups[family], family, fmt.Sprint(family, "-", n)} {
		style = Changed(style, s.Styles[kind])
	}
	return style
}

// IsStroked reports whether a style's colour is that of its stroke: it is a line's, or a ring's.
func IsStroked(style shape.Style) bool {
	isRing := strings.HasPrefix(style.Name, "stop") || strings.HasPrefix(style.Name, "limit-end")
	return isRing || style.Fill == shape.Style{}.Fill && style.Width > 0
}

// Changed returns a style with a user's changes, but for Hidden.
func Changed(style shape.Style, change scene.Style) shape.Style {
	stroked := IsStroked(style)
	main := &style.Fill
	if stroked {
		main = &style.Stroke
	}
	if change.Color != "" {
		before := main.A
		(*rgb)(main).UnmarshalText([]byte(change.Color))
		if !stroked && len(change.Color) == len("#RRGGBB") { // a translucent face stays so
			main.A = before
		}
	}
	if change.Fill != "" {
		(*rgb)(&style.Fill).UnmarshalText([]byte(change.Fill))
	}
	if change.Stroke != "" {
		(*rgb)(&style.Stroke).UnmarshalText([]byte(change.Stroke))
	}
	if change.Opacity != nil {
		thin(&style.Stroke, *change.Opacity) // a rim or a halo fades along
		main.A = uint8(255**change.Opacity + 0.5)
	}
	style.Width = *cmp.Or(change.Width, &style.Width)
	style.Size = *cmp.Or(change.Size, &style.Size)
	switch change.Dash {
	case scene.SolidLine:
		style = dashed(style, 0, 0)
	case scene.DashedLine:
		style = dashed(style, 2.6+1.2*style.Width, 1.6+1.6*style.Width)
	case scene.DottedLine:
		style = dashed(style, 0.05, 0.9+1.7*style.Width) // the ends are round
	}
	if style.Shading > 0 {
		style.Shadow = shadow(style.Fill)
	}
	return style
}

// Over returns a canvas that adds to a view's finished model.
func Over(m *shape.Model, s scene.Scene, view scene.View, dim int) *Canvas {
	c := New(s, view, m.Space, dim)
	c.Model = m
	return c
}

// Restyled returns a pen with a user's changes. Equal targets must have equal changes.
func (c *Canvas) Restyled(pen shape.Pen, target string, change scene.Style) shape.Pen {
	if pen == 0 || change == (scene.Style{}) {
		return pen
	}
	return c.pen(penKey{"for " + target, int(pen)}, func() shape.Style { return Changed(c.Styles[pen], change) })
}

// Restyle gives a shape a user's changes, in all its pens.
func (c *Canvas) Restyle(s *shape.Shape, target string, change scene.Style) {
	s.Style = c.Restyled(s.Style, target, change)
	s.Outline = c.Restyled(s.Outline, target, change)
	back := change
	if s.Back != 0 && strings.Contains(c.Styles[s.Back].Name, "-inside") { // it has no hue, see Inside
		back = scene.Style{Opacity: change.Opacity}
	}
	s.Back = c.Restyled(s.Back, target, back)
	if change.Opacity != nil {
		s.Fade = 0
	}
	if s.Hidden != 0 {
		s.Hidden = cmp.Or(c.behind(s.Kind, s.Style), s.Hidden)
	}
}

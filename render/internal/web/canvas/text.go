package canvas

import (
	"image/color"

	"farey/render/internal/flat"
)

// maxStamped is the largest type, in pixels, that is stamped from the atlas.
const maxStamped = 96

// paintText uses the rasteriser's own masks where it can, so that small type is as on the desktop.
func (p *Painter) paintText(s *flat.Shape) {
	picture := p.sheet.Picture
	style := &picture.Styles[s.Style]
	box := picture.Bounds(s).Inset(-style.Size / 2) // some glyphs reach beyond their boxes
	if !(flat.Rect{Min: p.place(box.Min), Max: p.place(box.Max)}).Overlaps(flat.PixelBox(p.clip)) {
		return
	}
	fill, halo := picture.Colors(s)
	if halo.A > 0 && !p.stampText(s, halo, style.Width/2) {
		p.outlineText(s, halo, style.Width/2)
	}
	if fill.A > 0 && !p.stampText(s, fill, 0) {
		p.outlineText(s, fill, 0)
	}
}

// stampText paints a text, grown by some points. It does nothing, and says so, if the atlas has no room for it.
func (p *Painter) stampText(s *flat.Shape, c color.NRGBA, growth float64) bool {
	picture, scale := p.sheet.Picture, p.sheet.Scale
	size := picture.Styles[s.Style].Size * scale
	if size > maxStamped {
		return false
	}
	before := len(p.list)
	p.stamps = p.glyphs.AppendStamps(p.stamps[:0], s.Text, p.place(picture.Points[s.From]), size, growth*scale, p.clip)
	for _, stamp := range p.stamps {
		if stamp.Mask.Rect.Empty() {
			continue
		}
		box, fits := p.atlas.find(stamp.Mask, c)
		if !fits {
			p.list = p.list[:before]
			return false
		}
		p.list.add(opStamp)
		p.list.box(box)
		p.list.pixel(stamp.Mask.Rect.Min.Add(stamp.At))
		p.list.number(opacity(c))
	}
	return true
}

// outlineText paints a text, grown by some points, as polygons.
func (p *Painter) outlineText(s *flat.Shape, c color.NRGBA, growth float64) {
	const tolerance = 0.1 // in pixels
	picture, scale := p.sheet.Picture, p.sheet.Scale
	var rim color.NRGBA
	if growth > 0 {
		rim = c
	}
	p.setBrush(c)
	p.setPen(pen{color: rim, width: 2 * growth * scale})
	size := picture.Styles[s.Style].Size
	for _, g := range s.Text.Glyphs {
		for _, contour := range flat.GlyphContours(g, picture.Points[s.From], size, tolerance/scale) {
			p.trace(opLoop, contour)
		}
		p.list.add(opPaint, 1, visible(rim))
	}
}

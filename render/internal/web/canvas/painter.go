package canvas

import (
	"image"
	"image/color"

	"farey/render/internal/flat"
	"farey/render/internal/raster"
	"farey/render/internal/screen"
)

// A Painter is the [screen.Painter] that collects a [Drawing]. The zero value works.
type Painter struct {
	list      list
	atlas     atlas
	glyphs    raster.Glyphs
	stamps    []raster.Stamp
	snapshots int

	// The sheet and the area that are being painted, and what the canvas has been given for them.
	sheet screen.Sheet
	clip  image.Rectangle
	brush color.NRGBA
	pen   pen
}

type pen struct {
	color            color.NRGBA
	width, dash, gap float64
}

// Take returns what has been painted since the last call. It is valid until painting goes on.
func (p *Painter) Take() Drawing {
	d := p.atlas.take()
	d.Operations = append(d.Operations, p.list...)
	p.atlas.list = d.Operations[:0]
	p.list = p.list[:0]
	return d
}

func (p *Painter) Resize(window image.Rectangle) {
	p.list = p.list[:0] // none of it would show
	p.atlas.resize(window.Size())
}

func (p *Painter) Paint(sheets []screen.Sheet, areas []image.Rectangle) {
	for _, area := range areas {
		for _, sheet := range screen.Uncovered(sheets, area) {
			if clip := area.Intersect(sheet.Box); !clip.Empty() {
				p.paintSheet(sheet, clip)
			}
		}
	}
}

func (p *Painter) paintSheet(sheet screen.Sheet, clip image.Rectangle) {
	p.sheet = sheet
	p.setClip(clip)
	picture := sheet.Picture
	if picture.Paper.A > 0 {
		p.setBrush(picture.Paper)
		p.list.add(opPaper)
		p.list.box(clip)
	}
	reach := flat.PixelBox(clip).Inset(-2).Move(sheet.Origin.Mul(-1))
	reach = flat.Rect{Min: reach.Min.Mul(1 / sheet.Scale), Max: reach.Max.Mul(1 / sheet.Scale)}
	whole := clip == sheet.Box
	for i := range picture.Shapes {
		s := &picture.Shapes[i]
		switch {
		case s.Kind == flat.Text:
			p.paintText(s)
		case whole || picture.Bounds(s).Overlaps(reach):
			p.paintShape(s)
		}
	}
}

// setClip also makes the canvas forget its brush and its pen.
func (p *Painter) setClip(clip image.Rectangle) {
	p.clip = clip
	p.brush = color.NRGBA{}
	p.pen = pen{}
	p.list.add(opClip)
	p.list.box(clip)
}

func (p *Painter) setBrush(c color.NRGBA) {
	if c.A > 0 && c != p.brush {
		p.brush = c
		p.list.add(opBrush, rgb(c), opacity(c))
	}
}

func (p *Painter) setPen(k pen) {
	if k.color.A > 0 && k != p.pen {
		p.pen = k
		p.list.add(opPen, rgb(k.color), opacity(k.color), k.width, k.dash, k.gap)
	}
}

// place returns a point of the sheet's picture in pixels.
func (p *Painter) place(at flat.Point) flat.Point { return at.Mul(p.sheet.Scale).Add(p.sheet.Origin) }

func (p *Painter) paintShape(s *flat.Shape) {
	picture, scale := p.sheet.Picture, p.sheet.Scale
	style, points := &picture.Styles[s.Style], picture.Of(s)
	fill, stroke := picture.Colors(s)
	if fill.A == 0 && stroke.A == 0 {
		return
	}
	p.setBrush(fill)
	p.setPen(pen{stroke, style.Width * scale, style.Dash * scale, style.Gap * scale})
	switch s.Kind {
	case flat.Polygon:
		p.trace(opLoop, points)
	case flat.Line:
		p.trace(opLine, points)
	case flat.Dot:
		centre := p.place(points[0])
		p.list.add(opCircle, centre.X, centre.Y, style.Size*scale/2)
	}
	p.list.add(opPaint, visible(fill), visible(stroke))
}

func (p *Painter) trace(op operation, points []flat.Point) {
	p.list.add(op, float64(len(points)))
	for _, at := range points {
		p.list.point(p.place(at))
	}
}

func (p *Painter) Snapshot(box image.Rectangle) screen.Snapshot {
	p.snapshots = p.snapshots%1_000_000 + 1 // so that a float32 holds it
	s := snapshot{p, box, float64(p.snapshots)}
	p.list.add(opSnapshot, s.number)
	p.list.box(box)
	return s
}

type snapshot struct {
	painter *Painter
	box     image.Rectangle
	number  float64
}

func (s snapshot) Blend(opacity float64) {
	s.painter.setClip(s.box)
	s.painter.list.add(opBlend, s.number, opacity)
}

func (s snapshot) Release() { s.painter.list.add(opRelease, s.number) }

package raster

import (
	"image"
	"math"

	"golang.org/x/image/vector"

	"farey/render/internal/flat"
	"farey/render/internal/typeset"
)

// A mask is a glyph's coverage, placed relative to the pixel of its origin.
type mask = image.Alpha

// phases is how many positions within a pixel get their own mask.
const phases = 4

type maskKey struct {
	glyph      *typeset.Glyph
	size, halo int32 // in sixteenths of a pixel
	x, y       int8  // the phase
}

// maxMasks bounds the cache, as zooming a table makes ever new sizes.
const maxMasks = 4096

// A stamp is a mask at its place.
type stamp struct {
	*mask
	at  image.Point
	ink ink
}

// stamp lays out a line's glyphs, each grown by the halo.
func (r *Rasteriser) stamp(line *typeset.Line, origin flat.Point, size, halo float64, k ink) {
	for _, g := range line.Glyphs {
		if len(g.Outline) == 0 {
			continue
		}
		x, y := int(math.Round((origin.X+g.X*size)*phases)), int(math.Round((origin.Y+g.Y*size)*phases))
		key := maskKey{g.Glyph, int32(g.Size*size*16 + 0.5), int32(halo*16 + 0.5), int8(x & (phases - 1)), int8(y & (phases - 1))}
		m := r.masks[key]
		if m == nil {
			if r.masks == nil || len(r.masks) >= maxMasks {
				r.masks = map[maskKey]*mask{}
			}
			m = key.draw()
			r.masks[key] = m
		}
		r.stamps = append(r.stamps, stamp{m, image.Pt((x-int(key.x))/phases, (y-int(key.y))/phases), k})
	}
}

func (key maskKey) draw() *mask {
	g, size, halo := key.glyph, float64(key.size)/16, float64(key.halo)/16
	box := image.Rect(int(g.Left*size), int(g.Top*size), int(g.Right*size), int(g.Bottom*size)).Inset(-int(halo) - 3)
	shift := flat.Pt(float64(key.x)/phases-float64(box.Min.X), float64(key.y)/phases-float64(box.Min.Y))
	z := vector.NewRasterizer(box.Dx(), box.Dy())
	var outline [][]flat.Point
	for _, s := range g.Outline {
		var p [3]flat.Point
		for i, at := range s.Points {
			p[i] = flat.Pt(at[0], at[1]).Mul(size).Add(shift)
		}
		if s.Op == 'M' {
			outline = append(outline, nil)
		}
		contour := &outline[len(outline)-1]
		if s.Op == 'C' {
			*contour = appendCurve(*contour, p, 3+int(math.Sqrt(size)))
		} else {
			*contour = append(*contour, p[0])
		}
	}
	for _, contour := range outline {
		z.MoveTo(float32(contour[0].X), float32(contour[0].Y))
		for _, p := range contour[1:] {
			z.LineTo(float32(p.X), float32(p.Y))
		}
		z.ClosePath()
	}
	m := image.NewAlpha(z.Bounds())
	z.Draw(m, m.Rect, image.Opaque, image.Point{})
	if halo > 0 {
		grow(m, outline, halo)
	} else if size < 24 { // unhinted hairlines need a little help at screen sizes
		for i, a := range m.Pix {
			m.Pix[i] = uint8(255 * math.Pow(float64(a)/255, 0.72))
		}
	}
	m.Rect = box
	return m
}

func appendCurve(contour []flat.Point, p [3]flat.Point, pieces int) []flat.Point {
	start := contour[len(contour)-1]
	for i := 1; i <= pieces; i++ {
		t := float64(i) / float64(pieces)
		a, b, c := start.Toward(p[0], t), p[0].Toward(p[1], t), p[1].Toward(p[2], t)
		contour = append(contour, a.Toward(b, t).Toward(b.Toward(c, t), t))
	}
	return contour
}

// grow adds everything within a radius of the outline.
func grow(m *mask, outline [][]flat.Point, radius float64) {
	for _, contour := range outline {
		for i, a := range contour {
			b := contour[(i+1)%len(contour)]
			near := image.Rect(int(a.X), int(a.Y), int(b.X), int(b.Y)).Inset(-int(radius) - 2).Intersect(m.Rect)
			for y := near.Min.Y; y < near.Max.Y; y++ {
				for x := near.Min.X; x < near.Max.X; x++ {
					if pixel := &m.Pix[m.PixOffset(x, y)]; *pixel < 255 {
						cover := radius + 0.5 - flat.Pt(float64(x)+0.5, float64(y)+0.5).Distance(a, b)
						*pixel = max(*pixel, uint8(255*min(max(cover, 0), 1)))
					}
				}
			}
		}
	}
}

func (b *band) stamp(s stamp) {
	at := s.at.Sub(image.Pt(b.left, b.top))
	box := s.Rect.Add(at).Intersect(image.Rect(0, 0, b.width, b.height))
	for y := box.Min.Y; y < box.Max.Y; y++ {
		row := b.row(y)[box.Min.X:box.Max.X]
		for x, cover := range s.Pix[s.PixOffset(box.Min.X-at.X, y-at.Y):][:len(row)] {
			if cover != 0 {
				s.ink.over(&row[x], float32(cover)*(1.0/255))
			}
		}
	}
}

package widget

import (
	"image"
	"image/draw"
	"math"
	"slices"
	"time"

	"farey/render/internal/flat"
	"farey/render/internal/raster"
)

// dissolveTime is how long old pixels take to fade.
const dissolveTime = 160 * time.Millisecond

// A surface turns layers into pixels.
type surface struct {
	// Pixels is the whole window, and Changed what the last frame changed of it.
	Pixels  *image.RGBA
	Changed []image.Rectangle

	layers, last []*Layer
	scale        float64
	ghosts       []ghost
	rasteriser   raster.Rasteriser
}

// A ghost is old pixels that fade out.
type ghost struct {
	pixels *image.RGBA
	start  time.Time
}

// Dissolve lets what is now in a box fade into what comes.
func (u *UI) Dissolve(box flat.Rect) {
	if u.Pixels == nil {
		return
	}
	old := image.NewRGBA(u.pixels(box))
	draw.Draw(old, old.Rect, u.Pixels, old.Rect.Min, draw.Src)
	u.ghosts = slices.DeleteFunc(u.ghosts, func(g ghost) bool { return g.pixels.Rect.In(old.Rect) })
	u.ghosts = append(u.ghosts, ghost{old, u.Now})
}

func (s *surface) pixels(box flat.Rect) image.Rectangle {
	round := func(x float64) int { return int(math.Round(x * s.scale)) }
	return image.Rect(round(box.Min.X), round(box.Min.Y), round(box.Max.X), round(box.Max.Y)).Intersect(s.Pixels.Rect)
}

func (s *surface) touch(r image.Rectangle) {
	if !r.Empty() && !slices.ContainsFunc(s.Changed, r.In) {
		s.Changed = append(slices.DeleteFunc(s.Changed, func(old image.Rectangle) bool { return old.In(r) }), r)
	}
}

func (l *Layer) same(m *Layer) bool {
	return l.name == m.name && l.box == m.box && l.shown == m.shown && l.zoom == m.zoom && l.version == m.version && l.own.Equal(&m.own)
}

// paint redraws where layers have changed, and reports whether anything still fades.
func (s *surface) paint(size flat.Point, scale float64, now time.Time) (fading bool) {
	s.Changed = s.Changed[:0]
	whole := image.Rect(0, 0, int(math.Ceil(size.X*scale-1e-6)), int(math.Ceil(size.Y*scale-1e-6)))
	if s.Pixels == nil || s.Pixels.Rect != whole || s.scale != scale {
		s.Pixels, s.scale, s.ghosts = image.NewRGBA(whole), scale, nil
		s.touch(whole)
	}
	for _, pair := range [2][2][]*Layer{{s.layers, s.last}, {s.last, s.layers}} {
		for _, l := range pair[0] {
			if !slices.ContainsFunc(pair[1], l.same) {
				s.touch(s.pixels(l.box))
			}
		}
	}
	for _, g := range s.ghosts {
		s.touch(g.pixels.Rect)
	}
	s.ghosts = slices.DeleteFunc(s.ghosts, func(g ghost) bool { return now.Sub(g.start) >= dissolveTime })
	for _, r := range s.Changed {
		s.repaint(r)
		for _, g := range s.ghosts {
			g.blend(s.Pixels, r, 1-float64(now.Sub(g.start))/float64(dissolveTime))
		}
	}
	return len(s.ghosts) > 0
}

func (s *surface) repaint(r image.Rectangle) {
	first := 0
	for i, l := range s.layers {
		if l.own.Paper.A == 255 && r.In(s.pixels(l.box)) {
			first = i
		}
	}
	for _, l := range s.layers[first:] {
		part := s.Pixels.SubImage(r.Intersect(s.pixels(l.box))).(*image.RGBA)
		if l.shown != nil {
			s.rasteriser.Draw(part, l.shown, l.zoom*s.scale, l.box.Min.Mul(s.scale))
		} else {
			s.rasteriser.Draw(part, &l.own, s.scale, flat.Point{})
		}
	}
}

func (g ghost) blend(dst *image.RGBA, r image.Rectangle, share float64) {
	r = r.Intersect(g.pixels.Rect)
	k := int(256 * min(share, 1))
	for y := r.Min.Y; y < r.Max.Y; y++ {
		row := dst.Pix[dst.PixOffset(r.Min.X, y):][:4*r.Dx()]
		for i, old := range g.pixels.Pix[g.pixels.PixOffset(r.Min.X, y):][:len(row)] {
			if old != row[i] {
				row[i] = uint8((int(old)*k + int(row[i])*(256-k)) >> 8)
			}
		}
	}
}

package projection

import (
	"context"
	"fmt"
	"sync/atomic"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/source"
)

// A chartKey is all that a chart depends on.
type chartKey struct {
	scene.Projection
	stretches     bool
	first         int
	width, height float64
}

// A keptChart is the last chart that was opened. The pointer asks about it
// again with every move, and a deep cell takes long to find.
type keptChart struct {
	key   chartKey
	chart *Chart
}

// ChartOf returns the chart of a scene's projection in a pane, whose size is in points.
func ChartOf(src *source.Source, s scene.Scene, width, height float64) (*Chart, error) {
	if dim := src.Dim(); dim != 3 {
		return nil, fmt.Errorf("the projection onto x+y+z=1 has no meaning in %d dimensions", dim)
	}
	s = Linked(src, s)
	center, err := CenterOf(context.Background(), src, s)
	if err != nil {
		return nil, err
	}
	from := Source{Algorithm: src.Algorithm, Input: src.Input, Center: center, First: 1}
	if s.Projection.Follow {
		from.First = src.Shown(s).From
	}
	key := chartKey{s.Projection, Stretches(s), from.First, width, height}
	kept := source.Kept[atomic.Pointer[keptChart]](src)
	if last := kept.Load(); last != nil && last.key == key {
		return last.chart, nil
	}
	c, err := Open(s, from, width, height)
	if err == nil {
		kept.Store(&keptChart{key, c})
	}
	return c, err
}

// Linked returns a scene as one of several projections reads it. They all show the
// same part of the plain chart. If the active one has opened a cell, the others show
// where that lies.
func Linked(src *source.Source, s scene.Scene) scene.Scene {
	if len(src.Compared) < 2 {
		return s
	}
	p := &s.Projection
	*p = Unstretched(*p)
	if !src.Passive {
		return s
	}
	active := src.Active()
	if cell, err := active.Algorithm.ParseCell(p.Cell); err == nil && len(cell.Runs) > 0 {
		*p = ShowingCell(*p, cell)
	}
	p.Cell, p.Follow = "", false
	*p = Unstretched(*p)
	return s
}

// ShowingCell returns the projection whose plain chart shows all of a cell.
func ShowingCell(p scene.Projection, cell geom.Cell) scene.Projection {
	center, zoom := Closeup(cell)
	p.Cell, p.Center, p.Zoom, p.Widening = "", ref.Coordinates(center), WriteZoom(zoom), ""
	return Unstretched(p)
}

// A keptCenter is the last centre that was read.
type keptCenter struct {
	*geom.Input
	text string
}

// CenterOf reads the centre of a scene's projection, which may be slow. It is nil if there is none.
func CenterOf(ctx context.Context, src *source.Source, s scene.Scene) (*geom.Input, error) {
	text := s.Projection.Center
	if text == "" {
		return nil, nil
	}
	kept := source.Kept[atomic.Pointer[keptCenter]](src.Compared[0])
	if last := kept.Load(); last != nil && last.text == text {
		return last.Input, nil
	}
	in, err := geom.Parse(ctx, text, geom.Options{Elements: 1})
	if err == nil && in.Fraction.Dim != 3 {
		err = fmt.Errorf("%.40q has %d coordinates, and needs 3", text, in.Fraction.Dim)
	}
	if err != nil {
		return nil, fmt.Errorf("the centre: %w", err)
	}
	kept.Store(&keptCenter{in, text})
	return in, nil
}

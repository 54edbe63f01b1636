package projection

import (
	"fmt"
	"math"
	"strings"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/stretch"
	"farey/scene/internal/shared/words"
)

// A Stretch is a deep zoom, shown by opening out the cell around its centre.
//
// Around nearly every point the cells get thin, so that the plain chart shows
// stripes at any depth. In its own basis a cell is as rich as the whole triangle.
type Stretch struct {
	Center geom.Vector
	Zoom   float64 // the decimal logarithm of the zoom that it stands in for

	onward func() geom.Fraction // the centre's moves, into the opened cell and beyond
}

// leastStretched is the decimal logarithm of the zoom from which a chart is stretched.
const leastStretched = 1

// Stretches reports whether a scene asks for the stretched chart, or leaves it to its
// centre whether the chart is stretched or widened.
func Stretches(s scene.Scene) bool {
	p := s.Projection
	zoom, err := ReadZoom(p.Zoom)
	return err == nil && zoom >= leastStretched && p.Center != "" && (p.Widening == "" || p.Widening == scene.StretchCell) &&
		!p.Plain && !p.Follow && p.Cell == "" && p.Chart != scene.AffineChart && s.Depth == nil
}

// yardZoom returns the decimal logarithm of the zoom at which a yard
// has the area that the whole triangle has at zoom 1.
func yardZoom(yard []geom.Vector) (zoom float64) {
	for _, v := range yard {
		zoom += logOf(v.Height()) / 2
	}
	return zoom
}

// directionBits returns how many bits of a direction decide its yards up to a zoom.
// No yard is narrower than its area, which is the zoom to the power −2.
func directionBits(zoom float64) uint { return uint(2*zoom*math.Log2(10)) + 96 }

// CloseZoom returns the decimal logarithm of the zoom that shows the last cells of
// a finite fraction.
func CloseZoom(f geom.Fraction) float64 {
	const shown = 3 // positive elements
	solid := f.Solid()
	positive := stretch.Positive(solid, 1, len(solid.Elements))
	if len(positive) > shown {
		if zoom := yardZoom(solid.Basis(positive[len(positive)-shown-1])); zoom >= leastStretched {
			return zoom
		}
	}
	return max(0.3, 1.3*math.Log10(2)*float64(f.Pennant().Height().BitLen())-1.2)
}

// stretchAround opens the deepest cell around a centre that the zoom allows. A
// rational centre is inside a last cell, and the rest of the zoom magnifies that.
func (c *Chart) stretchAround(center *geom.Input) {
	direction := center.Direction(directionBits(c.Zoom))
	c.Window.Center = direction
	d := descend(c.Window.Opened.Algorithm, direction, c.Zoom)
	if len(d.cell.Runs) == 0 {
		return
	}
	c.open(d.cell)
	c.Stretch = &Stretch{Center: direction, Zoom: c.Zoom, onward: d.onward}
	c.Zoom -= yardZoom(c.yard)
	if !d.ended || c.Zoom < 0.3 {
		c.Zoom = 0
		c.Window.Center = nil
	}
}

// tellOfCell says on the picture that a cell is opened out.
func (p *painter) tellOfCell() {
	if p.Stretch == nil {
		p.Note("A cell is opened out, so lengths and angles are not true.")
		p.caption(fmt.Sprintf("The cell %s, stretched.", Name(p.Window.Opened)))
		return
	}
	p.Note("Stretched chart: the cell around the centre is opened out, so lengths and angles are not true.")
	what := fmt.Sprintf("Stretched chart of the cell of depth $%s$ around the centre, which has $%s$ of the area",
		words.Number(p.Depth()), powerOfTen(p.LogShare()))
	if p.Zoom > 0 {
		what += fmt.Sprintf("; magnified $%s$ times", powerOfTen(p.Zoom))
	}
	p.caption(what + ".")
}

func (p *painter) caption(text string) {
	if p.Shows(scene.Caption) {
		p.Excerpt = strings.TrimSpace(p.Excerpt + " " + text)
	}
}

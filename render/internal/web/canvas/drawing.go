// Package canvas is the painter for a page's canvas. It turns sheets into a list of drawing
// operations, which the page's script carries out one by one. It needs no browser.
package canvas

import (
	"encoding/binary"
	"image"
	"image/color"
	"math"

	"farey/render/internal/flat"
)

// An operation is followed by its arguments. The script paint.js has the same list.
type operation int

const (
	opResize   operation = iota // width, height, side of the atlas
	opSprite                    // box in the atlas, which takes the next of the drawing's pixels
	opClip                      // box
	opBrush                     // colour, opacity
	opPen                       // colour, opacity, width, dash, gap
	opPaper                     // box, to fill with the brush
	opLine                      // n, and n points, to add to the path
	opLoop                      // likewise, but closed
	opCircle                    // centre and radius, to add to the path
	opPaint                     // whether to fill the path, and whether to stroke it; this ends it
	opStamp                     // box in the atlas, place of its corner, opacity
	opSnapshot                  // number, box
	opBlend                     // number, opacity
	opRelease                   // number
)

// A Drawing takes a canvas from one frame to the next. Lengths are in pixels. A box is left,
// top, width and height, and a colour is 0xRRGGBB.
type Drawing struct {
	Operations []byte // with their arguments, all as little-endian float32
	Pixels     []byte // of new sprites, as RGBA that is not premultiplied
}

// A list is operations that are being written.
type list []byte

func (l *list) add(op operation, arguments ...float64) {
	l.number(float64(op))
	for _, x := range arguments {
		l.number(x)
	}
}

func (l *list) number(x float64) {
	*l = binary.LittleEndian.AppendUint32(*l, math.Float32bits(float32(x)))
}

func (l *list) point(p flat.Point) {
	l.number(p.X)
	l.number(p.Y)
}

func (l *list) pixel(p image.Point) { l.point(flat.Pt(float64(p.X), float64(p.Y))) }

func (l *list) box(r image.Rectangle) {
	l.pixel(r.Min)
	l.pixel(r.Size())
}

func rgb(c color.NRGBA) float64     { return float64(int(c.R)<<16 | int(c.G)<<8 | int(c.B)) }
func opacity(c color.NRGBA) float64 { return float64(c.A) / 255 }

// visible is 1 for a colour that shows, and else 0.
func visible(c color.NRGBA) float64 { return float64(min(c.A, 1)) }

package canvas

import (
	"image"
	"image/color"
)

// An atlas is a square image in the page, which holds glyphs as sprites on shelves. A drawing
// puts in all its new sprites first, since a browser copies the image whenever it changes
// after being used. So a full atlas can be emptied only between drawings.
type atlas struct {
	side    int
	sprites map[sprite]image.Rectangle
	shelf   image.Rectangle // the filled part of the lowest
	full    bool

	list   list
	pixels []byte
}

// A sprite is a mask in an opaque colour.
type sprite struct {
	mask  *image.Alpha
	color color.NRGBA
}

// resize starts the drawing anew, with an atlas that suits a window of some size.
func (a *atlas) resize(window image.Point) {
	const finePixels = 2 << 20 // a window with more has large glyphs
	*a = atlas{side: 1024, sprites: map[sprite]image.Rectangle{}}
	if window.X*window.Y > finePixels {
		a.side = 2048
	}
	a.list.add(opResize, float64(window.X), float64(window.Y), float64(a.side))
}

// find returns the box of a sprite, which it adds if that is needed and possible.
func (a *atlas) find(mask *image.Alpha, c color.NRGBA) (box image.Rectangle, fits bool) {
	c.A = 255
	if box, found := a.sprites[sprite{mask, c}]; found {
		return box, true
	}
	size := mask.Rect.Size()
	if a.shelf.Max.X+size.X > a.side {
		a.shelf = image.Rect(0, a.shelf.Max.Y, 0, a.shelf.Max.Y)
	}
	box = image.Rectangle{Max: size}.Add(image.Pt(a.shelf.Max.X, a.shelf.Min.Y))
	if box.Max.X > a.side || box.Max.Y > a.side {
		a.full = true
		return box, false
	}
	a.shelf.Max = image.Pt(box.Max.X, max(a.shelf.Max.Y, box.Max.Y))
	a.sprites[sprite{mask, c}] = box
	a.list.add(opSprite)
	a.list.box(box)
	for _, cover := range mask.Pix {
		a.pixels = append(a.pixels, c.R, c.G, c.B, cover)
	}
	return box, true
}

// take returns the beginning of a drawing, which brings the atlas up to date.
func (a *atlas) take() Drawing {
	d := Drawing{Operations: a.list, Pixels: a.pixels}
	a.list = a.list[:0]
	a.pixels = a.pixels[:0]
	if a.full {
		clear(a.sprites)
		a.shelf = image.Rectangle{}
		a.full = false
	}
	return d
}

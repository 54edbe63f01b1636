package widget

import (
	"image/color"

	"farey/render/internal/flat"
)

// An Icon is a small drawing on a button.
type Icon uint8

// The icons.
const (
	NoIcon Icon = iota
	PlayIcon
	PauseIcon
	BackIcon // a chevron, as are NextIcon and DownIcon
	NextIcon
	DownIcon
	LeftIcon // an arrow, as is RightIcon
	RightIcon
	PlusIcon
	MinusIcon
	CloseIcon
	WidenIcon
	NarrowIcon
	FoldedIcon
	UnfoldedIcon
	DotsIcon // for a menu of further commands
	MenuIcon // three lines, for the menu that holds all others
	tickIcon
)

// iconStrokes has each icon's lines, as x, y, x, y, … from its centre.
var iconStrokes = [...][][]float64{
	BackIcon:   {{2, -4.5, -2.5, 0, 2, 4.5}},
	NextIcon:   {{-2, -4.5, 2.5, 0, -2, 4.5}},
	DownIcon:   {{-3, -1, 0, 2, 3, -1}},
	LeftIcon:   {{-1, -4.5, -5.5, 0, -1, 4.5}, {-5.5, 0, 5.5, 0}},
	RightIcon:  {{1, -4.5, 5.5, 0, 1, 4.5}, {-5.5, 0, 5.5, 0}},
	PlusIcon:   {{-4.5, 0, 4.5, 0}, {0, -4.5, 0, 4.5}},
	MinusIcon:  {{-4.5, 0, 4.5, 0}},
	CloseIcon:  {{-3.5, -3.5, 3.5, 3.5}, {-3.5, 3.5, 3.5, -3.5}},
	WidenIcon:  {{-4.5, 0.5, -4.5, 4.5, -0.5, 4.5}, {0.5, -4.5, 4.5, -4.5, 4.5, -0.5}},
	NarrowIcon: {{-5.5, 1.5, -1.5, 1.5, -1.5, 5.5}, {1.5, -5.5, 1.5, -1.5, 5.5, -1.5}},
	MenuIcon:   {{-6, -4.5, 6, -4.5}, {-6, 0, 6, 0}, {-6, 4.5, 6, 4.5}},
	tickIcon:   {{-3.4, 0.2, -1, 2.8, 3.4, -2.6}},
}

// Icon draws an icon around a point.
func (u *UI) Icon(icon Icon, at flat.Point, c color.NRGBA) {
	at = u.snapPoint(at)
	point := func(x, y float64) flat.Point { return at.Add(flat.Pt(x, y)) }
	switch icon {
	case PlayIcon:
		u.Polygon(c, point(-4, -6), point(6, 0), point(-4, 6))
	case FoldedIcon:
		u.Polygon(c, point(-2, -4), point(3, 0), point(-2, 4))
	case UnfoldedIcon:
		u.Polygon(c, point(-4, -2), point(4, -2), point(0, 3))
	case DotsIcon:
		for _, x := range []float64{-5, 0, 5} {
			u.Disc(c, point(x, 0), 2.8)
		}
	case PauseIcon:
		u.Fill(c, flat.Box(at.X-4, at.Y-5, 3, 10), 0)
		u.Fill(c, flat.Box(at.X+1, at.Y-5, 3, 10), 0)
	}
	for _, xy := range iconStrokes[icon] {
		for ; len(xy) >= 4; xy = xy[2:] {
			u.Stroke(c, 1.4, point(xy[0], xy[1]), point(xy[2], xy[3]))
		}
	}
}

package pane

import (
	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene/shape"
)

// A Navigator moves about in panes of one sort. Places are in the picture.
type Navigator interface {
	// Pan brings what is at one place to another.
	Pan(p *Pane, from, to flat.Point)
	// Anchor returns the function that magnifies around what is at a place. That
	// stays where it is, however often the function is called.
	Anchor(p *Pane, at flat.Point) (magnify func(factor float64))
	// Magnifier returns the function that magnifies the picture as a whole.
	Magnifier(p *Pane) (magnify func(factor float64))
	Recentre(p *Pane, at flat.Point)
	Reset(p *Pane)
	// Picks reports whether the pointer takes notice of a shape.
	Picks(s *shape.Shape) bool
}

// A Drag is called in each frame from when the pointer starts to move until it drops,
// with its place in the picture.
type Drag func(t widget.Touch, at flat.Point)

// A Tool is a group of items in the menu of a pane's head. Its look, unless that is quiet,
// marks the menu's button.
type Tool struct {
	widget.Button
	Items func() []widget.Item
}

// An Extension adds to what panes do. Any function may be nil, and is called only for
// a pane with a model. Places are in the picture. Earlier extensions are asked first.
type Extension struct {
	// Point is called while the pointer is on nothing that has a Ref.
	Point func(p *Pane, at flat.Point)
	// Grab returns what a drag from a place does, or nil to leave it to others.
	Grab func(p *Pane, at flat.Point) Drag
	// Click and DoubleClick report whether they have used the click.
	Click, DoubleClick func(p *Pane, at flat.Point) bool
	// Menu returns a group of items for the context menu.
	Menu  func(p *Pane, at flat.Point) []widget.Item
	Tools func(p *Pane) []Tool
	// Caption fills the room beside the name of a compared algorithm.
	Caption func(p *Pane, box flat.Rect)
	// Head may take room from the right of the row over a map, and draw controls there.
	Head func(p *Pane, box *flat.Rect)
	// Foot takes room from the bottom of a box under the picture, and draws a layer there.
	Foot func(p *Pane, box *flat.Rect)
	// Overlay draws layers over the finished picture. Their names start with the pane's ID and a space.
	Overlay func(p *Pane)
}

package shape

import "github.com/go-gl/mathgl/mgl64"

// A Label is text attached to a point. Mathematics stands between dollar signs.
type Label struct {
	ID   string // under which the user's changes are saved; empty if it takes none
	Text string
	// Brief, if not empty, stands for a text that is too wide for its picture.
	Brief string
	At    mgl64.Vec3
	Style Pen
	Place Placement
	// Offset is in points, y up: from At to the centre of a Pinned label.
	Offset mgl64.Vec2
	// Align moves a Pinned label on by half its width: 1 makes it begin at the offset, and −1 end there.
	Align  float64
	Ref    Ref
	OnLine bool // it stands on a line, and needs its halo even in a table
	// Span, unless it is zero, makes this the label of the segment from At−Span
	// to At+Span. It may then stand anywhere beside the middle of that.
	Span mgl64.Vec3
	// Room, if positive, is the radius of the free disc around At, in the model's units. A
	// Pinned label that does not fit into it is left out.
	Room float64
	// Covered says that it is left out while a face hides its point.
	Covered bool
}

// A Placement says how free a label is to move.
type Placement uint8

const (
	Beside   Placement = iota // wherever there is room near its point; earlier labels choose first
	Optional                  // like Beside, but left out without remark if there is none
	Pinned
)

// A Tie makes an arrow begin or end at the edge of a label, wherever that comes to stand.
type Tie struct {
	Arrow int32 // into Model.Shapes
	// Labels has the IDs of those at its tail and its head. One of them may be empty.
	Labels [2]string
	// Gap is left free at an end without a label, in points.
	Gap float64
}

// A Key is one line of a legend: a row of swatches and what they mean.
type Key struct {
	Kind Kind
	Pens []Pen
	Text string
}

// A Card is a box that lies over the drawing, and that other labels keep out of.
type Card struct{ Min, Max mgl64.Vec3 }

package shape

import "github.com/go-gl/mathgl/mgl64"

// A Ref names an exact object, in the words that a scene file uses for it, such as
// "vertex s3" or "edge e1 s1". The same object has the same Ref in every view.
type Ref string

// A Fact is one line about an exact object.
type Fact struct {
	Name  string
	Value string // short, with mathematics between dollar signs
	Whole string // the value in full, as plain text to copy; empty if that is Value
	// Input, if not empty, is another input that the fact offers to show.
	Input string
	// Polygon, if not nil, is drawn in place of a value.
	Polygon *Polygon
}

// A Polygon is a lattice polygon in the coordinates of its plane.
type Polygon struct {
	Corners []mgl64.Vec2
	Points  []mgl64.Vec2 // its lattice points, unless they are too many to draw
}

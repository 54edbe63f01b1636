// Package shape holds styled shapes in space: what package scene makes of exact
// objects, and what package render draws.
package shape

import (
	"github.com/go-gl/mathgl/mgl64"

	"farey/geom/advice"
)

// A Space says how a model's coordinates reach the page.
type Space uint8

const (
	// Solid models are seen through a camera. They fill the unit ball, and
	// nothing lies beyond twice that.
	Solid Space = iota
	// Sheet models are flat, with y up, and are fitted to their pane.
	Sheet
	// Table models are sheets measured in points, whose type and lines shrink
	// with them when the pane is too small.
	Table
	// Pane models are made for their pane: in points from its centre, y up.
	Pane
)

// A Kind is a kind of shape.
type Kind uint8

// The kinds of shape.
const (
	Face Kind = iota // a polygon, which is convex unless the model is flat
	Line             // a segment, or in a flat model a curve through many points
	Dot
	Arrow // a segment with a head at its second point
)

// A Shape is one thing to draw.
type Shape struct {
	Kind   Kind
	Sheer  bool // a face that hides nothing
	Broken bool // a line that is drawn shorter than it is, with a mark in its middle
	Style  Pen
	Hidden Pen // for the parts of a line or dot that lie behind a face
	// Outline, if not 0, is for a line where it is part of a solid's silhouette.
	Outline Pen
	// Back, if not 0, is for a face that is seen from the side where it runs clockwise.
	Back   Pen
	Fade   float64 // from 0, as styled, to 1, gone
	Layer  string
	Points []int32 // into Model.Points
	Ref    Ref     // the exact object, if it can be picked
	Owner  Ref     // the simplex that it is part of
}

// A Pen indexes Model.Styles. Pen 0 draws nothing.
type Pen uint16

// A Node is part of the drawing order. Its children are drawn in the rising order
// of their keys' products with the eye, in homogeneous coordinates.
type Node struct {
	Key      mgl64.Vec4
	Shape    int32 // into Model.Shapes, or −1
	Children []Node
}

// A Model is the content of one view.
type Model struct {
	Space  Space
	Points []mgl64.Vec3
	Names  map[int32]string // of points, as TikZ coordinates
	Styles []Style
	// Shapes of a flat model are drawn in this order. In a solid one the faces
	// follow Order, and then lines and dots are drawn, split at the faces.
	Shapes []Shape
	Order  Node
	// Ground lies under the shapes of a Pane model.
	Ground []Batch
	Labels []Label
	Ties   []Tie
	Legend []Key
	// Inset is two opposite corners of a box that labels keep out of.
	Inset [2]mgl64.Vec3
	Cards []Card
	// Captions are lines of text under the drawing.
	Captions []string
	// Notes tell what the picture leaves out or distorts.
	Notes []string
	// Remedies say what can be done about some of those.
	Remedies advice.ForNotes
	// Excerpt is the small line under a figure: it names a frame that is not the true
	// one, and the elements if the program has chosen to show only some.
	Excerpt string
	// Changed lists the keys of the scene's labels that apply to this model.
	Changed []string
	// Refits says that Home jumps as the model is deformed. A camera then fits the solid as it is
	// turned, and not as it is seen from there.
	Refits bool
	// Hull lists the points that a pane must show.
	Hull []mgl64.Vec3
	// MostZoom, unless it is 0, is the zoom beyond which there is nothing more to see.
	MostZoom float64
	// Endless says that a flat model goes on beyond its hull, so that a figure is a crop of it.
	Endless bool
	// Reach lists further points that a figure must hold, though no pane is fitted to them.
	Reach []mgl64.Vec3
	// Home is the azimuth and elevation, in degrees, that show a solid best.
	Home [2]float64
	// Sights are directions worth looking from, by name.
	Sights map[string]mgl64.Vec3
	// Paper is the background, Text the style of a legend, and Lit that of
	// selected shapes.
	Paper, Text, Lit Style
}

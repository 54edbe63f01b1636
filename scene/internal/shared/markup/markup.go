// Package markup adds to a view's finished model what the user has made by hand: own
// objects, texts and arrows, and changes of style. So every view has them, and none
// knows of them.
package markup

import (
	"cmp"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/stretch"
	"farey/scene/internal/views/projection"
	"farey/scene/shape"
)

// A Picture is a model, with what is known of how it was made.
type Picture struct {
	*canvas.Canvas
	View     scene.View
	Fraction geom.Fraction
	Shared   bool // it holds all the algorithms that are compared
	// Stretch is that of a polyhedron, and Chart that of a projection. Other views
	// have neither, and so no place for a lattice point.
	Stretch *stretch.Stretch
	Chart   *projection.Chart
	// Named, if not nil, returns an object's name as the views write it. Without it, names
	// are read in the fraction.
	Named func(object shape.Ref) (name shape.Ref, ok bool)
	// Parts reports, for each shape, whether it is lit when an object is selected.
	Parts func(object shape.Ref) []bool
}

// Finish adds and changes all that the scene asks for.
func (p Picture) Finish() {
	p.key()
	p.objects()
	p.texts()
	p.arrows()
	p.Restyle()
}

// has reports whether a text or an arrow belongs to the picture.
func (p Picture) has(v scene.View, algorithm string) bool {
	ofAlgorithm := p.Shared || cmp.Or(algorithm, geom.Algorithm{}.Name()) == p.Fraction.Algorithm.Name()
	return ofAlgorithm && cmp.Or(v, scene.PolyhedronView) == p.View
}

package viewkind

import (
	"slices"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/mesh"
	"farey/scene/shape"
)

// An Entry is all that the rest of the program knows of a view, for subjects of some
// dimensions. Its functions draw from an S.
type Entry[S any] struct {
	Kind
	Least, Most int // dimensions
	// Usual says that it is shown when the scene names no view. Newer says that it is then left
	// out of a scene of version 1, and comes last in one of version 2.
	Usual, Newer bool
	// Suits, if not nil, reports whether a usual view can be read for a subject.
	Suits func(S) bool
	// Inputless says that it has a picture without a vector.
	Inputless bool
	// Needs, if not nil, reports whether the view is defined for an algorithm.
	Needs func(geom.Algorithm) bool
	// Together says that one picture holds all the algorithms that are compared.
	Together bool
	// Real, if not nil, narrows its description for a fraction with real elements.
	// Without it, the view has no picture of one.
	Real func(Kind) Kind

	// Model builds its shapes for a pane, whose size is in points.
	Model func(from S, s scene.Scene, width, height float64) (*shape.Model, error)
	// ExactMesh, if not nil, makes its mesh. Without it, or if that is nil, the mesh is made from the model.
	ExactMesh func(from S, s scene.Scene) (*mesh.Mesh, error)
	// Facts, if not nil, describes the objects that only this view has. It returns nil for others.
	Facts func(from S, object shape.Ref) []shape.Fact
	// Click, if not nil, may answer a click on an object with another scene than the one that selects it.
	Click func(from S, s scene.Scene, object shape.Ref) (next scene.Scene, answered bool)
}

// Fits reports whether the entry is for some dimension.
func (e Entry[S]) Fits(dim int) bool { return e.Least <= dim && dim <= e.Most }

// Serves reports whether the view is defined for an algorithm.
func (e Entry[S]) Serves(a geom.Algorithm) bool { return e.Needs == nil || e.Needs(a) }

// Without returns the description without some layers.
func Without(k Kind, layers ...scene.Layer) Kind {
	k.Layers = slices.DeleteFunc(slices.Clone(k.Layers), func(l scene.Layer) bool { return slices.Contains(layers, l) })
	return k
}

// Package subject says what the rest of the program needs of the thing that a scene is
// about. The packages in this folder are the subjects.
package subject

import (
	"math/big"

	"github.com/go-gl/mathgl/mgl64"

	"farey/scene"
	"farey/scene/internal/shared/mesh"
	"farey/scene/internal/shared/viewkind"
	"farey/scene/shape"
)

// A Subject is what a scene is about. It is safe for concurrent use.
type Subject interface {
	// Dim returns the dimension of its lattice.
	Dim() int
	// Kind describes one of its views. If that has no picture, the error says why.
	Kind(v scene.View) (viewkind.Kind, error)
	// UsualViews lists those that are shown if a scene names none.
	UsualViews(s scene.Scene) []scene.View
	// Model returns the shapes of a view, for a pane whose size is in points.
	Model(s scene.Scene, v scene.View, width, height float64) (*shape.Model, error)
	// ExactMesh returns a view's mesh, or nil if that is to be made from its model.
	ExactMesh(s scene.Scene, v scene.View) (*mesh.Mesh, error)

	// Summary describes it as a whole, and at the scene's step.
	Summary(s scene.Scene) (whole, step []shape.Fact)
	// Facts describes some of its objects, under a title that comes first and has no name.
	Facts(selection []shape.Ref) []shape.Fact
	// Select returns the scene after a click on an object, which is part of an owner.
	// With pair set, it may join the one that is selected already.
	Select(s scene.Scene, picked, owner shape.Ref, pair bool) scene.Scene
	// Lit reports, for each shape of a model, whether it belongs to some objects.
	Lit(m *shape.Model, selection []shape.Ref) []bool
	// Check reports what is wrong with a scene about it.
	Check(s scene.Scene) error
}

// A Timeline is what a subject also is if it is built step by step. Its methods
// are those of [source.Source].
type Timeline interface {
	Step(s scene.Scene) *big.Int
	Shown(s scene.Scene) scene.Range
	Seek(s scene.Scene, step *big.Int) scene.Scene
	Turn(s scene.Scene, forward bool) (scene.Scene, bool)
	Visit(s scene.Scene, element int) scene.Scene
	Warp(s, t scene.Scene) (mgl64.Mat4, bool)
}

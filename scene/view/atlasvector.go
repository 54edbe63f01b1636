package view

import (
	"farey/scene"
	"farey/scene/internal/subject/expansion"
	"farey/scene/internal/views/projection"
	"farey/scene/shape"
)

// YardInset returns a model, for a square of [InsetSide], of the yard that the scene's step
// starts from, opened out. Its Excerpt says what it shows. It is nil if there is none.
func (su *Subject) YardInset(s scene.Scene) *shape.Model {
	if su.Input == nil || su.Dim() != 3 {
		return nil
	}
	return expansion.YardInset(su.src, s)
}

// AtVector returns the projection that is centred on the input, and near enough to see the
// last yards before the scene's step.
func (su *Subject) AtVector(s scene.Scene) scene.Projection {
	if su.Input == nil || su.Dim() != 3 {
		return s.Projection
	}
	return projection.Approaching(s, su.Input.Fraction, su.Step(su.src.Own(s)))
}

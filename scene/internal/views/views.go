// Package views is the table of all views. Each is a package in this folder, which
// describes itself in its file view.go.
package views

import (
	"slices"

	"farey/scene"
	"farey/scene/internal/shared/source"
	"farey/scene/internal/shared/viewkind"
	"farey/scene/internal/views/convergence"
	"farey/scene/internal/views/frieze"
	"farey/scene/internal/views/kleindomain"
	"farey/scene/internal/views/kleinmap"
	"farey/scene/internal/views/kleinsolid"
	"farey/scene/internal/views/polyhedron"
	"farey/scene/internal/views/prism"
	"farey/scene/internal/views/projection"
	"farey/scene/internal/views/projection4d"
	"farey/scene/internal/views/ptolemy"
	"farey/scene/internal/views/sails"
	"farey/scene/internal/views/tessellation"
)

// OfVectors lists the views of a vector, in the order of scene.Views. One has an entry for
// each range of dimensions in which it differs, and the one for three first.
var OfVectors = slices.Concat(
	polyhedron.Entries,
	projection.Entries,
	projection4d.Entries,
	tessellation.Entries,
	prism.Entries,
	sails.Entries,
	frieze.Entries,
	ptolemy.Entries,
	convergence.Entries,
)

// OfCones lists the views of a cone, in the same way.
var OfCones = slices.Concat(
	kleinmap.Entries,
	kleinsolid.Entries,
	kleindomain.Entries,
)

// First returns the first entry of a view of vectors, or the zero entry if it has none.
func First(v scene.View) source.Entry {
	for _, entry := range OfVectors {
		if entry.View == v {
			return entry
		}
	}
	return source.Entry{}
}

// Kinds lists the descriptions of all views.
func Kinds() (kinds []viewkind.Kind) {
	for _, entry := range OfVectors {
		kinds = append(kinds, entry.Kind)
	}
	for _, entry := range OfCones {
		kinds = append(kinds, entry.Kind)
	}
	return kinds
}

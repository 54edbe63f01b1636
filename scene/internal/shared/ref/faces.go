package ref

import (
	"slices"

	"farey/scene/shape"
)

// Faces is the kind of an entry in the map of Ptolemy determinants: two faces, as in
// "faces e2 e3 s3 s8 s9 s10". A scene selects the two, and never holds this name.
const Faces ObjectKind = "faces"

// OfFaces names two faces together.
func OfFaces(first, second shape.Ref) shape.Ref {
	_, a := Split(first)
	_, b := Split(second)
	return New(Faces, slices.Concat(a, b)...)
}

// Members undoes OfFaces. Any other name is its own only member.
func Members(r shape.Ref) []shape.Ref {
	if kind, words := Split(r); kind == Faces && len(words) == 6 {
		return []shape.Ref{New(Face, words[:3]...), New(Face, words[3:]...)}
	}
	return []shape.Ref{r}
}

package kleinsail

import (
	"cmp"
	"context"
	"slices"

	"farey/geom"
	"farey/geom/klein"
	"farey/scene"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/source"
	"farey/scene/internal/shared/words"
)

// A Mark is a vertex of a Farey polyhedron that lies on a Klein sail.
type Mark struct {
	Point geom.Vector
	Name  string // as mathematics, such as A_{1}
	Mast  int
	// Principal is false for a vertex inside a straight part of its mast.
	Principal bool
}

// findMarks returns the marks by their coordinates, if the cone is the counterpart of a Farey sail.
func findMarks(ctx context.Context, sail *klein.Sail, s scene.Scene) (map[string]Mark, error) {
	const longestRun = 20 // of vertices of one element that are all marked
	text, _, isCounterpart := sail.Vector()
	if !isCounterpart {
		return nil, nil
	}
	algorithms, err := source.Algorithms(s)
	if err != nil {
		return nil, err
	}
	in, err := geom.Parse(ctx, text, geom.Options{Algorithm: algorithms[0], Elements: s.Elements})
	if err != nil {
		return nil, ctx.Err() // the cone is good without a polyhedron
	}
	runs, err := sail.FareyRuns(ctx, in.Fraction)
	if err != nil {
		return nil, ctx.Err()
	}
	marks := map[string]Mark{}
	for _, run := range runs {
		for _, v := range run.Vertices(longestRun) {
			marks[ref.Coordinates(v.Point)] = Mark{v.Point, words.Name(in.Fraction, v, false), v.Mast, v.Index >= 0}
		}
	}
	return marks, nil
}

// markedIn returns the marks in a face's plane, but for its vertices. As they lie in the
// Klein polyhedron, they lie in the face.
func (src *Source) markedIn(f *klein.Face) (marked []Corner) {
	for _, mark := range src.Marks {
		if geom.Dot(f.Normal, mark.Point).Cmp(f.Distance) == 0 && !slices.ContainsFunc(f.Vertices, mark.Point.Equal) {
			marked = append(marked, src.corner(ref.Point, mark.Point))
		}
	}
	slices.SortFunc(marked, func(a, b Corner) int { return cmp.Compare(a.Name, b.Name) })
	return marked
}

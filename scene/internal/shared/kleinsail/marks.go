package kleinsail

import (
	"context"

	"farey/geom/klein"
	"farey/scene"
)

// A Mark is a vertex of a Farey polyhedron that lies on a Klein sail.
type Mark struct {
	Name string // as mathematics, such as A_{1}
	Mast int
}

func findMarks(ctx context.Context, sail *klein.Sail, s scene.Scene) (map[string]Mark, error) {
	return nil, nil
}

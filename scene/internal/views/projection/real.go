package projection

import (
	"slices"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/viewkind"
)

// moveToReal takes the vertices of a polyhedron, whose elements were rounded up, to the
// directions that they have with the real elements. Its yards are then no cells of the partition.
func moveToReal(p *geom.Polyhedron, f *geom.RealFraction) {
	for i, v := range p.Vertices {
		p.Vertices[i].Point, _ = f.Basis(v.Step)[v.Mast-1].Primitive()
	}
}

// offLattice takes from the view what needs a path through lattice points.
func offLattice(k viewkind.Kind) viewkind.Kind {
	k.Controls = slices.DeleteFunc(slices.Clone(k.Controls), func(c viewkind.Control) bool {
		return c == viewkind.FollowControl || c == viewkind.PairsControl
	})
	return viewkind.Without(k, scene.Coordinates)
}

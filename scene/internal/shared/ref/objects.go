package ref

import (
	"farey/geom"
	"farey/scene"
)

// Objects returns the vertices of each of a scene's objects that can be read.
func Objects(s scene.Scene, dim int) (all [][]geom.Vector) {
	for _, o := range s.Objects {
		if vertices, err := ReadSimplex(o.Vertices, dim); err == nil {
			all = append(all, vertices)
		}
	}
	return all
}

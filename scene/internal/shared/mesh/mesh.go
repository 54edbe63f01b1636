// Package mesh holds a view in the groups of a mesh file.
package mesh

import (
	"image/color"
	"slices"
	"strconv"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/geom/advice"
	"farey/scene"
)

// A Mesh is a view in groups, for a mesh file.
type Mesh struct {
	// Vertices are decimal numbers: exact integers in the true and yard frames.
	Vertices [][3]string
	Groups   []Group
	Notes    []string
	Remedies advice.ForNotes
}

// A Group is one named part of a mesh. Its faces are triangles or segments.
type Group struct {
	Name   string
	Layer  scene.Layer
	Faces  geom.Mesh
	Colors []color.NRGBA // of each face
}

// Add puts a segment, or the triangles of a convex polygon, in the group of some name.
func Add(m *Mesh, name string, layer scene.Layer, corners []int, ink color.NRGBA) {
	i := slices.IndexFunc(m.Groups, func(g Group) bool { return g.Name == name })
	if i < 0 {
		i = len(m.Groups)
		m.Groups = append(m.Groups, Group{Name: name, Layer: layer})
	}
	g := &m.Groups[i]
	if len(corners) == 2 {
		g.Faces = append(g.Faces, corners)
		g.Colors = append(g.Colors, ink)
	}
	for k := 2; k < len(corners); k++ {
		g.Faces = append(g.Faces, []int{corners[0], corners[k-1], corners[k]})
		g.Colors = append(g.Colors, ink)
	}
}

// Decimals spells a point.
func Decimals(p mgl64.Vec3) (vertex [3]string) {
	for i, x := range p {
		vertex[i] = strconv.FormatFloat(x, 'g', -1, 64)
	}
	return vertex
}

// SortedCorners names a face, whichever way it runs, by its three least vertices.
func SortedCorners(face []int) (corners [3]int) {
	copy(corners[:], slices.Sorted(slices.Values(face)))
	return corners
}

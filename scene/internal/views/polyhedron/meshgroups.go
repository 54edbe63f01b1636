package polyhedron

import (
	"fmt"
	"image/color"
	"slices"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/mesh"
	"farey/scene/internal/shared/words"
)

// group sorts a polyhedron's faces into the groups that the scene shows, in its colours.
func group(m *mesh.Mesh, p *geom.Polyhedron, s scene.Scene) {
	tints := faceTints(p, s)
	plain := canvas.Style(s, "simplex").Fill
	add := func(name string, layer scene.Layer, usual bool, faces geom.Mesh, ink color.NRGBA) {
		on, set := s.Layers[layer]
		if len(faces) == 0 || !on && (set || !usual) {
			return
		}
		g := mesh.Group{Name: name, Layer: layer, Faces: faces}
		for _, face := range faces {
			if tint, tinted := tints[mesh.SortedCorners(face)]; tinted && len(face) == 3 {
				g.Colors = append(g.Colors, tint)
			} else {
				g.Colors = append(g.Colors, ink)
			}
		}
		m.Groups = append(m.Groups, g)
	}
	if p.Dim == 3 {
		add("solid", scene.Simplices, true, p.Boundary(), plain)
	}
	add("flat", scene.Flats, s.Shows(scene.Simplices, p.Dim), flatFaces(p), plain)
	for mast := 1; mast <= p.Dim; mast++ {
		layer, tint := scene.Layer(fmt.Sprint("sail", mast)), canvas.Style(s, fmt.Sprint("sail-", mast)).Fill
		add(fmt.Sprint("sail_", mast), layer, s.Layers[scene.Sails], p.Sail(mast), tint)
	}
	var yards geom.Mesh
	for _, y := range p.Yards() {
		if len(y.Living()) > 1 {
			yards = append(yards, y.Living())
		}
	}
	add("yards", scene.Yards, false, yards, canvas.Style(s, "yard").Fill)
	for mast := 1; mast <= p.Dim; mast++ {
		ink := canvas.Style(s, fmt.Sprint("mast-", mast)).Stroke
		add("mast_"+words.Mast(mast), scene.Masts, true, p.Mast(mast), ink)
	}
}

// flatFaces returns the simplices that are triangles.
func flatFaces(p *geom.Polyhedron) (flats geom.Mesh) {
	for _, x := range p.Simplices {
		if base := x.Base.Living(); len(base) == 2 && p.Dim == 2 {
			flats = append(flats, []int{x.Apex, base[1], base[0]})
		} else if len(base) == 2 {
			flats = append(flats, x.Side(slices.Index(x.Base.Vertices, -1)+1))
		}
	}
	return flats
}

// faceTints gives each triangle of a sail its colour. In the plane a triangle takes its mast's.
func faceTints(p *geom.Polyhedron, s scene.Scene) map[[3]int]color.NRGBA {
	tints := map[[3]int]color.NRGBA{}
	for mast := 1; mast <= p.Dim; mast++ {
		tint := canvas.Style(s, fmt.Sprint("sail-", mast)).Fill
		for _, x := range p.Simplices {
			face := x.Side(mast)
			if p.Dim == 2 {
				face = append(x.Base.Living(), x.Apex)
			}
			if len(face) == 3 && (x.Mast == mast) == (p.Dim == 2) {
				tints[mesh.SortedCorners(face)] = tint
			}
		}
	}
	return tints
}

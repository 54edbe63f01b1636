package mesh

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"farey/scene"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// A facet is a face or a line of a model, on the vertices of a mesh.
type facet struct {
	corners []int
	layer   scene.Layer
	style   *shape.Style
}

// OfModel returns a model's bodies, flat simplices, yards and masts. A model without
// faces gives all its edges.
func OfModel(model *shape.Model) *Mesh {
	m := &Mesh{Notes: model.Notes, Remedies: model.Remedies}
	var bodies, sheets, lines []facet
	for _, f := range m.weld(model) {
		switch {
		case len(f.corners) == 2:
			lines = append(lines, f)
		case f.layer == scene.Simplices || f.layer == scene.Path || strings.HasPrefix(string(f.layer), "sail"):
			bodies = append(bodies, f)
		default:
			sheets = append(sheets, f)
		}
	}
	closed, open := peel(outside(bodies))
	for _, f := range closed {
		Add(m, "solid", scene.Simplices, f.corners, f.style.Fill)
	}
	for _, f := range open {
		Add(m, "flat", scene.Flats, f.corners, f.style.Fill)
	}
	for _, f := range sheets {
		name := string(f.layer)
		if f.layer == scene.Flats {
			name = "flat"
		}
		Add(m, name, f.layer, f.corners, f.style.Fill)
	}
	for _, f := range lines {
		number, _ := strings.CutPrefix(f.style.Name, "mast-")
		if mast, err := strconv.Atoi(number); err == nil {
			Add(m, "mast_"+words.Mast(mast), scene.Masts, f.corners, f.style.Stroke)
		} else if f.layer == scene.Ray {
			Add(m, "ray", scene.Ray, f.corners, f.style.Stroke)
		} else if len(bodies) == 0 {
			Add(m, "edges", scene.Masts, f.corners, f.style.Stroke)
		}
	}
	return m
}

// weld gives the mesh one vertex for all of a model's points that differ only by rounding,
// and returns the faces and lines that are left.
func (m *Mesh) weld(model *shape.Model) (facets []facet) {
	indices := map[[3]float64]int{}
	for _, s := range model.Shapes {
		f := facet{layer: scene.Layer(s.Layer), style: &model.Styles[s.Style]}
		for _, i := range s.Points {
			var key [3]float64
			for k, x := range model.Points[i] {
				key[k] = math.Round(1e9*x + 0.123) // simple fractions do not fall on the rounding's edge
			}
			if _, known := indices[key]; !known {
				indices[key] = len(m.Vertices)
				m.Vertices = append(m.Vertices, Decimals(model.Points[i]))
			}
			if !slices.Contains(f.corners, indices[key]) {
				f.corners = append(f.corners, indices[key])
			}
		}
		if s.Style != 0 && len(f.corners) >= 2 && (len(f.corners) > 2) == (s.Kind == shape.Face) {
			facets = append(facets, f)
		}
	}
	return facets
}

// outside removes the faces at which two bodies meet.
func outside(faces []facet) []facet {
	count := map[[3]int]int{}
	for _, f := range faces {
		count[SortedCorners(f.corners)]++
	}
	return slices.DeleteFunc(faces, func(f facet) bool { return count[SortedCorners(f.corners)] > 1 })
}

// peel parts the faces that enclose something from those that hang on them. It takes away
// faces with a free edge until there is none.
func peel(faces []facet) (closed, open []facet) {
	edges := func(f facet) (all [][2]int) {
		for i, a := range f.corners {
			b := f.corners[(i+1)%len(f.corners)]
			all = append(all, [2]int{min(a, b), max(a, b)})
		}
		return all
	}
	owners := map[[2]int][]int{}
	var doubtful []int
	for i, f := range faces {
		doubtful = append(doubtful, i)
		for _, e := range edges(f) {
			owners[e] = append(owners[e], i)
		}
	}
	peeled := make([]bool, len(faces))
	for len(doubtful) > 0 {
		i := doubtful[0]
		doubtful = doubtful[1:]
		if peeled[i] || !slices.ContainsFunc(edges(faces[i]), func(e [2]int) bool { return len(owners[e]) == 1 }) {
			continue
		}
		peeled[i] = true
		for _, e := range edges(faces[i]) {
			owners[e] = slices.DeleteFunc(owners[e], func(owner int) bool { return owner == i })
			doubtful = append(doubtful, owners[e]...)
		}
	}
	for i, f := range faces {
		if peeled[i] {
			open = append(open, f)
		} else {
			closed = append(closed, f)
		}
	}
	return closed, open
}

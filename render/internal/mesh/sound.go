package mesh

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom/advice"
	"farey/scene"
	"farey/scene/view"
)

// precision is a few times the relative error of a 32-bit float.
const precision = 1.0 / (1 << 22)

// A triangle is three corners.
type triangle [3]mgl64.Vec3

func corners(at []mgl64.Vec3, face []int) triangle {
	return triangle{at[face[0]], at[face[1]], at[face[2]]}
}

// normal returns the normal whose length is twice the area.
func (t triangle) normal() mgl64.Vec3 { return t[1].Sub(t[0]).Cross(t[2].Sub(t[0])) }

// width returns the least altitude.
func (t triangle) width() float64 {
	longest := max(t[1].Sub(t[0]).Len(), t[2].Sub(t[1]).Len(), t[0].Sub(t[2]).Len())
	if longest == 0 {
		return 0
	}
	return t.normal().Len() / longest
}

// unit returns a vector's direction, or zero if it has none.
func unit(v mgl64.Vec3) mgl64.Vec3 {
	if length := v.Len(); length > 0 {
		return v.Mul(1 / length)
	}
	return v
}

// solidVolume returns six times the signed volume of a mesh's solid, and the sum of the sizes of
// the terms, on which its rounding error depends. Both are zero if there is no solid.
func solidVolume(m *view.Mesh) (volume, terms float64) {
	i := slices.IndexFunc(m.Groups, isSolid)
	if i < 0 {
		return 0, 0
	}
	at := places(m, 64)
	for _, face := range m.Groups[i].Faces {
		t := corners(at, face)
		volume += t[0].Dot(t.normal())
		terms += t[0].Len() * t.normal().Len()
	}
	return volume, terms
}

// isNeedle reports whether 32-bit arithmetic could get the sign of the solid's volume wrong.
func isNeedle(m *view.Mesh) bool {
	volume, terms := solidVolume(m)
	return math.Abs(volume) < precision*terms
}

// turnOutward reverses all triangles if a frame has mirrored the solid. Integers are never mirrored,
// and floats could not tell the volume of large ones.
func turnOutward(m *view.Mesh) {
	fractional := func(vertex [3]string) bool { return strings.ContainsAny(strings.Join(vertex[:], ""), ".e") }
	volume, _ := solidVolume(m)
	if volume >= 0 || !slices.ContainsFunc(m.Vertices, fractional) {
		return
	}
	all, _ := faces(m)
	for _, face := range all {
		slices.Reverse(face)
	}
}

// checkSoundness notes the triangles that 32-bit floats cannot tell from lines, and the edges
// at which the surface is not closed. If the format has such floats, it first mends what it can.
func (f Format) checkSoundness(m *view.Mesh) error {
	remedies := []advice.Remedy{advice.WholeFrame}
	if m.OfElements {
		remedies = append(remedies, advice.FewerElements)
	}
	if f.bits == 32 {
		if removed := removeCollapsed(m); removed > 0 {
			const shrunk = "In 32-bit floats, %d of the facets shrink to nothing, and are left out."
			advise(m, fmt.Sprintf(shrunk, removed), remedies...)
		}
		if len(m.Groups) == 0 {
			return advice.Errorf("every facet shrinks to nothing in 32-bit floats").Try(remedies...)
		}
	}
	if thin := countThin(m); thin > 0 {
		const coarse = "32-bit floats are too coarse for %d of the facets, so readers may find those degenerate."
		advise(m, fmt.Sprintf(coarse, thin), remedies...)
	} else if isNeedle(m) {
		advise(m, "The solid is so thin that readers with 32-bit floats may take it to be inside out.", remedies...)
	}
	var sheets []string
	for _, g := range m.Groups {
		if !isSolid(g) && slices.ContainsFunc(g.Faces, func(face []int) bool { return len(face) == 3 }) {
			sheets = append(sheets, g.Name)
		}
	}
	solid := slices.IndexFunc(m.Groups, isSolid)
	switch {
	case solid >= 0 && !watertight(m.Groups[solid].Faces):
		advise(m, "The solid is not watertight, but open or pinched.", forPrinter("make one sound body"))
	case solid < 0 && sheets != nil:
		advise(m, "The mesh is an open sheet without volume.", forPrinter("thicken it into a body"))
	case slices.Equal(sheets, []string{"flat"}):
		advise(m, "The flat simplices hang on the solid as an open sheet.",
			advice.Set("hide", string(scene.Flats), "keep it watertight"))
	case sheets != nil:
		note(m, "The mesh is not watertight, because of parts that are open sheets or overlap: %s.",
			strings.Join(sheets, ", "))
	}
	return nil
}

// removeCollapsed joins the vertices that are one point in 32-bit floats. It removes the
// triangles that thereby lose a corner or lie back to back, and returns their number.
func removeCollapsed(m *view.Mesh) (removed int) {
	first := map[mgl64.Vec3]int{}
	moved := make([]int, len(m.Vertices))
	for v, at := range places(m, 32) {
		if _, known := first[at]; !known {
			first[at] = v
		}
		moved[v] = first[at]
	}
	renumber(m, moved)
	for i := range m.Groups {
		g := &m.Groups[i]
		surplus := map[[3]int]int{} // of a triangle over its reverse
		for _, face := range g.Faces {
			surplus[cycle(face[0], face[1], face[2])]++
			surplus[cycle(face[2], face[1], face[0])]--
		}
		removed += keepFaces(g, func(face []int) bool {
			key := cycle(face[0], face[1], face[2])
			surplus[key]--
			return surplus[key] >= 0 && face[0] != face[1] && face[1] != face[2] && face[2] != face[0]
		})
	}
	compact(m)
	return removed
}

// cycle names a triangle with its turn, by beginning at its least vertex.
func cycle(a, b, c int) [3]int {
	switch min(a, b, c) {
	case a:
		return [3]int{a, b, c}
	case b:
		return [3]int{b, c, a}
	}
	return [3]int{c, a, b}
}

// countThin counts the triangles that are no wider than the rounding of their corners. Small
// integers are not rounded.
func countThin(m *view.Mesh) (thin int) {
	exact, rounded := places(m, 64), places(m, 32)
	all, _ := faces(m)
	for _, face := range all {
		if len(face) < 3 {
			continue
		}
		t := corners(rounded, face)
		least := 0.0
		if t != corners(exact, face) {
			least = precision * max(t[0].Len(), t[1].Len(), t[2].Len())
		}
		if width := t.width(); width <= least || math.IsNaN(width) {
			thin++
		}
	}
	return thin
}

// watertight reports whether each edge is run through once in each direction.
func watertight(faces [][]int) bool {
	runs := map[[2]int][2]int{}
	for _, face := range faces {
		for i, a := range face {
			b := face[(i+1)%len(face)]
			edge := [2]int{min(a, b), max(a, b)}
			both := runs[edge]
			both[slices.Index(edge[:], a)]++
			runs[edge] = both
		}
	}
	for _, both := range runs {
		if both != [2]int{1, 1} {
			return false
		}
	}
	return true
}

package mesh

import (
	"context"
	"errors"
	"image/color"
	"math"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom/advice"
	"farey/scene"
	"farey/scene/view"
)

// The measures of a print. Its thinnest wall is a share of its size, but at least leastWall
// millimetres. A mast stands out as a ridge, whose thickness is in walls.
const (
	wallShare     = 1.0 / 64
	leastWall     = 1.0
	mastThickness = 1.8
	maxPrintFaces = 5000
)

// Printable returns one watertight body, in millimetres, whose box has the given size on its
// longest side. It is the outside of all that lies within half a wall of the mesh, so nothing
// in it is thinner than a wall. Progress may be nil.
func Printable(ctx context.Context, m *view.Mesh, size float64, progress func(float64)) (*view.Mesh, error) {
	compact(m)
	all, _ := faces(m)
	switch {
	case len(all) == 0:
		return nil, errors.New("there is nothing to print; " +
			"choose a vector with two positive coordinates, or other layers")
	case len(all) > maxPrintFaces:
		return nil, advice.Errorf("%d faces and lines are too many to print, and %d are the most",
			len(all), maxPrintFaces).Try(advice.SmallerDepth, advice.FewerElements)
	case !connected(all, len(m.Vertices)):
		return nil, advice.Errorf("a print must be one body, and this falls into pieces").Try(
			advice.Choose("explode", "keep the simplices together"),
			advice.Choose("cut", "choose another cut"),
			advice.Choose("show", "add the layers that join the pieces"))
	}
	wall := max(leastWall, wallShare*size)
	at := places(m, 64)
	if !fit(at, size-mastThickness*wall) {
		return nil, advice.Errorf("the coordinates are beyond the range of floats").Try(advice.WholeFrame)
	}
	var cores []core
	for _, g := range m.Groups {
		for _, face := range g.Faces {
			c := core{corners: triangle{at[face[0]], at[face[1]], at[face[len(face)-1]]}, radius: wall / 2}
			if len(face) == 2 {
				c.radius *= mastThickness
			}
			c.normal = unit(c.corners.normal())
			cores = append(cores, c)
		}
	}
	if progress == nil {
		progress = func(float64) {}
	}
	skin, err := wrap(ctx, cores, 0.42*wall)
	if err == nil {
		err = skin.simplify(ctx, wall/40, progress)
	}
	if err != nil {
		return nil, err
	}
	fit(skin.points, size)
	body := &view.Mesh{
		Notes:    m.Notes,
		Remedies: m.Remedies,
		Groups:   []view.Group{{Name: "solid", Layer: scene.Simplices}},
	}
	for _, p := range skin.points {
		body.Vertices = append(body.Vertices, decimals(p))
	}
	solid := &body.Groups[0]
	for _, t := range skin.triangles {
		solid.Faces = append(solid.Faces, []int{int(t[0]), int(t[1]), int(t[2])})
		solid.Colors = append(solid.Colors, color.NRGBA{0xD8, 0xDB, 0xDF, 0xFF})
	}
	_, high := bounds(skin.points)
	note(body, "The print measures %.1f × %.1f × %.1f mm, and nothing in it is thinner than about %.1f mm.",
		high[0], high[1], high[2], wall)
	return body, nil
}

// fit moves and scales points so that their box begins at the origin and has a longest side.
// It reports whether floats could do that.
func fit(points []mgl64.Vec3, size float64) bool {
	low, high := bounds(points)
	extent := high.Sub(low)
	longest := slices.Max(extent[:])
	for i, p := range points {
		points[i] = p.Sub(low).Mul(size / longest)
	}
	return longest > 0 && !math.IsInf(longest, 0)
}

// connected reports whether faces join all of some vertices.
func connected(faces [][]int, vertices int) bool {
	neighbours := make([][]int, vertices)
	for _, face := range faces {
		for _, v := range face {
			neighbours[v] = append(neighbours[v], face...)
		}
	}
	reached := make([]bool, vertices)
	for next := []int{0}; len(next) > 0; next = next[1:] {
		if !reached[next[0]] {
			reached[next[0]] = true
			next = append(next, neighbours[next[0]]...)
		}
	}
	return !slices.Contains(reached, false)
}

package kleinmap

import (
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom/klein"
	"farey/scene"
	"farey/scene/internal/shared/kleinsail"
	"farey/scene/shape"
)

// inSpace returns the map of a sail in space.
func inSpace(src *kleinsail.Source, s scene.Scene, width, height float64) (*shape.Model, error) {
	sh := newSheet(src, s, src.Home(), width, height)
	curves := curvesOf(src, sh.scale)
	sides := make([][][]int32, len(sh.faces))
	for i, f := range sh.faces {
		sides[i] = sh.face(f, curves.of(f))
	}
	sh.edges(sides)
	sh.vertices(func(c kleinsail.Corner) mgl64.Vec3 { return kleinsail.XY(c.Place) })
	sh.units(0)
	if src.Kind() == klein.Irrational && slices.ContainsFunc(sh.faces, sh.bordersGap) {
		sh.Note("The gap is an unbounded face. It is no part of the Klein sail.")
	}
	sh.KeyDistances()
	sh.KeyInvariants(sh.faces)
	if src.Period() != nil && sh.Shows(scene.Units) {
		sh.Key(shape.Line, "fundamental domain", sh.Pen("domain"))
		sh.Key(shape.Line, "units", sh.Pen("unit"))
	}
	sh.KeyMarks()
	return sh.Model, nil
}

// labelledCopies is the most faces among which the copies of the fundamental domain have labels.
const labelledCopies = 150

// face draws a face and its label, and returns the points of each of its sides.
func (sh *sheet) face(f *kleinsail.Face, o *outline) (sides [][]int32) {
	around := make([]int32, 0, len(o.points)+1)
	for _, at := range o.points {
		around = append(around, sh.Point(kleinsail.XY(at)))
	}
	look := shape.Shape{Kind: shape.Face, Style: sh.penFor(f, sh.FacePen(f)), Layer: kleinsail.FaceLayer, Ref: f.Name}
	sh.Add(look, around...)
	if !sh.isCopy(f) || len(sh.faces) <= labelledCopies {
		middle, room := o.clearOf(sh.obstacles(f))
		sh.LabelFace(f, sh.penFor(f, sh.Pen("invariant")), kleinsail.XY(middle), room)
	}
	around = append(around, around[0])
	for i := range f.Sides {
		sides = append(sides, around[o.starts[i]:o.starts[i+1]+1])
	}
	return sides
}

// obstacles returns the segments that a face's label must keep clear of. A dot is one of no length.
func (sh *sheet) obstacles(f *kleinsail.Face) [][2]klein.Point {
	all := slices.Clone(sh.arrows)
	for _, c := range sh.MarkedIn(f) {
		all = append(all, [2]klein.Point{c.Place, c.Place})
	}
	return all
}

// edges draws each edge once. Those of the fundamental domain lie over those of its copies.
func (sh *sheet) edges(sides [][][]int32) {
	usual := sh.Pen("klein-edge")
	if len(sh.faces) > crowded {
		usual = sh.Derive(usual, "-fine", func(s *shape.Style) { s.Width *= 0.7 })
	}
	type edge struct {
		look   shape.Shape
		points []int32
	}
	var edges, outline []edge
	for i, f := range slices.Backward(sh.faces) {
		for side, name := range f.Sides {
			if !sh.IsNew(name) {
				continue
			}
			e := edge{shape.Shape{Kind: shape.Line, Style: sh.penFor(f, usual), Layer: kleinsail.EdgeLayer, Ref: name}, sides[i][side]}
			if sh.boundsDomain(f, side) {
				e.look.Style, e.look.Layer = sh.Pen("domain"), string(scene.Units)
				outline = append(outline, e)
			} else {
				edges = append(edges, e)
			}
		}
	}
	slices.Reverse(edges)
	for _, e := range append(edges, outline...) {
		sh.Add(e.look, e.points...)
	}
}

func (sh *sheet) bordersGap(f *kleinsail.Face) bool {
	for side := range f.Sides {
		if sh.Source.BordersGap(f.Face, side) {
			return true
		}
	}
	return false
}

// boundsDomain reports whether a side is drawn as part of the fundamental domain's outline.
func (sh *sheet) boundsDomain(f *kleinsail.Face, side int) bool {
	if sh.Source.Period() == nil || !f.InDomain() || !sh.Shows(scene.Units) {
		return false
	}
	_, _, glued := sh.Source.Glued(f.Face, side)
	return glued
}

package projection4d

import (
	"image/color"

	"github.com/go-gl/mathgl/mgl64"

	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/shape"
)

// A direction is in the divergence set once 3·max > sum in its remainder. So what stays of a
// cell is its core: the tetrahedron on the four sums of three corners. The cores of the
// cell's children are the four corners of that, cut off at the sums of two of its vertices,
// and the octahedron between them is removed at the next level.

// core returns the vertices of a cell's core. Vertex i is the one in child i.
func (b basis) core() (core basis) {
	for i := range b {
		core[i] = b.apex().Sub(b[i])
	}
	return core
}

// cell returns where a basis lies.
func (b basis) cell() (c cell) {
	for i := range b {
		c[i] = project(b[i])
	}
	return c
}

// octahedron returns the sides of what a step removes from a core: the four in the core's
// own sides, and the four that part it from the corners.
func octahedron(core basis) (outer, inner [Dim][]mgl64.Vec3) {
	for i := range core {
		j, k, l := (i+1)%Dim, (i+2)%Dim, (i+3)%Dim
		between := func(a, b int) mgl64.Vec3 { return project(core[a].Add(core[b])) }
		outer[i] = []mgl64.Vec3{between(j, k), between(k, l), between(l, j)}
		inner[i] = []mgl64.Vec3{between(i, j), between(i, k), between(i, l)}
	}
	return outer, inner
}

// divergence returns the faces of the octahedra up to a level, and of the cores that stay. They
// come in an order in which none is cut by the plane of one before it, and for that the list
// also has those that are not shown.
func (d *drawing) divergence(depth int) (faces []canvas.Polygon) {
	core := deck.core().cell()
	for i := range core {
		faces = append(faces, canvas.Polygon{Corners: core.face(i)})
		for j := range i {
			d.lineInSight(shape.Shape{Layer: string(scene.Divergence), Style: d.Pen("edge")}, core[j], core[i])
		}
	}
	walk(deck, nil, depth+1, func(b basis, masts []int) {
		var body shape.Shape
		if len(masts) == depth {
			body.Layer = string(scene.Gasket)
			body.Style = d.gasketPen()
			if body.Style == 0 {
				return
			}
			body.Ref = d.cellRef(masts)
			for i := range b {
				faces = append(faces, canvas.Polygon{Shape: body, Corners: b.core().cell().face(i)})
			}
			return
		}
		body.Layer = string(scene.Divergence)
		body.Style = d.levelPen(len(masts) + 1)
		if body.Style != 0 {
			body.Ref = d.cellRef(masts)
		}
		outer, inner := octahedron(b.core())
		for _, side := range append(outer[:], inner[:]...) {
			faces = append(faces, canvas.Polygon{Shape: body, Corners: side})
		}
	})
	d.divergenceKeys(depth)
	return faces
}

// first lets the polygons cut in the order in which they are listed.
func first(int) int { return 0 }

// coreAlone draws the divergence set without the tetrahedron around it, magnified to fill the picture.
func (d *drawing) coreAlone(depth int) {
	const magnified = 3 // times, the core is the tetrahedron upside down
	faces := d.divergence(depth)
	for i := range d.Points {
		d.Points[i] = d.Points[i].Mul(magnified)
	}
	for _, f := range faces {
		for i := range f.Corners {
			f.Corners[i] = f.Corners[i].Mul(magnified)
		}
	}
	d.Order = d.Partition(faces, first)
	d.Home = coreView
	d.Hull = nil
	apex := d.basis[0].Add(d.basis[1]).Add(d.basis[2]).Add(d.basis[3])
	for i, corner := range whole {
		d.Hull = append(d.Hull, corner.Mul(-1))
		d.nameCorner(i, apex.Sub(d.basis[i]), corner.Mul(-1))
	}
	d.caption(nil)
}

// levelPen returns the pen of the octahedra of a level, or 0 if they are hidden.
func (d *drawing) levelPen(level int) shape.Pen {
	if !d.Shows(scene.Divergence) {
		return 0
	}
	return d.outlined(d.shaded(d.Nth("level", level), d.Styles[d.Pen("basis")].Stroke, 0.3))
}

// gasketPen returns the pen of what stays, or 0 if that is hidden.
func (d *drawing) gasketPen() shape.Pen {
	if !d.Shows(scene.Gasket) {
		return 0
	}
	return d.shaded(d.Nth("gasket", 1), d.Styles[d.Pen("gasket")].Fill, 1)
}

// shaded gives a flat colour the light and shade of a body.
func (d *drawing) shaded(pen shape.Pen, shadow color.NRGBA, shading float64) shape.Pen {
	return d.Derive(pen, "-body", func(s *shape.Style) {
		s.Shading = shading
		s.Shadow = shadow
	})
}

func (d *drawing) divergenceKeys(depth int) {
	d.Key(shape.Line, "outside these lines: divergence set, level "+d.level(0), d.Pen("edge"))
	var levels []shape.Pen
	for level := 1; level <= depth && d.Shows(scene.Divergence); level++ {
		levels = append(levels, d.levelPen(level))
	}
	switch {
	case len(levels) == 1:
		d.Key(shape.Face, "divergence set: level "+d.level(1), levels...)
	case len(levels) > 1:
		d.Key(shape.Face, "divergence set: levels "+d.level(1)+" to "+d.level(depth), levels...)
	}
	if d.Shows(scene.Gasket) {
		d.Key(shape.Face, "the rest, which contains the gasket", d.gasketPen())
	}
}

package polyhedron

import (
	"fmt"
	"image/color"
	"math/big"
	"slices"

	"farey/geom"
	"farey/geom/advice"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/mesh"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/source"
	"farey/scene/internal/shared/stretch"
)

// Bounds on a mesh.
const (
	meshSplit       = 100 // the longest element that is cut into its steps
	maxMeshElements = 5000
	maxMeshBits     = 66_400_000 // the vertices times the bits of the greatest: 20 million digits
)

// exactMesh returns the polyhedron with all the elements that the scene asks for, or nil if
// its vertices are not where the lattice has them.
func exactMesh(src *source.Source, s scene.Scene) (*mesh.Mesh, error) {
	if s.Explode > 0 || src.Input.Real != nil {
		return nil, nil
	}
	f := src.Input.Fraction
	from, to := stretch.Range(f, s)
	if s.Frame == scene.AutoFrame { // the window may choose a part
		shown := src.Shown(s)
		from, to = shown.From, shown.To
	}
	split, err := meshSplitFor(f, from, to)
	if err != nil {
		return nil, err
	}
	st, err := meshStretch(src, s, from, to)
	if err != nil {
		return nil, err
	}
	if st.Kind == scene.WholeFrame {
		split = 1
	}
	p := f.Polyhedron(geom.Part{From: from, To: to, Step: stretch.Step(s), Split: split})
	if st.Kind == scene.TrueFrame && tooLongToSpell(p) {
		return nil, advice.Errorf("the true coordinates are far beyond the range of floats").
			Try(advice.WholeFrame, advice.FitFrame)
	}
	m := &mesh.Mesh{Notes: stretch.Partial(f, max(from, 1), to)}
	if slices.ContainsFunc(p.Simplices, func(x geom.Simplex) bool { return x.Steps.Cmp(big.NewInt(1)) > 0 }) {
		which := "Each element"
		if split > 1 {
			which += fmt.Sprintf(" of more than %d steps", split)
		}
		m.Notes = append(m.Notes, which+" is one division simplex.")
	}
	if st.Kind == scene.WholeFrame {
		m.Notes = append(m.Notes, "Whole frame: the faces meet as they truly do, but lengths and angles are not true.")
	} else if st.Kind == scene.FitFrame && s.Frame != st.Kind {
		m.Notes = append(m.Notes, "Fitted frame: lengths and angles are not true.")
	}
	group(m, p, s)
	if st.Kind == scene.WholeFrame {
		placeInWholeFrame(m, p, st, s)
	} else {
		placeInLattice(m, p, st, s)
	}
	return m, nil
}

// tooLongToSpell reports whether writing out the coordinates would take long, only for
// every format to refuse them.
func tooLongToSpell(p *geom.Polyhedron) bool {
	bits := p.Vertices[len(p.Vertices)-1].Point.Height().BitLen()
	return bits > 2000 && bits*len(p.Vertices) > 10_000_000
}

// meshSplitFor returns the longest element that is cut into its steps, within the bounds.
func meshSplitFor(f geom.Fraction, from, to int) (split int, err error) {
	elements, steps := 0, 0
	for _, e := range f.Elements[max(from-1, 0):to] {
		if e.Count.Sign() == 0 {
			continue
		}
		elements++
		steps++
		if e.Count.Cmp(big.NewInt(meshSplit)) <= 0 {
			steps += int(e.Count.Int64()) - 1
		}
	}
	if elements > maxMeshElements {
		return 0, advice.Errorf("%d positive elements are too many for a mesh, which holds %d",
			elements, maxMeshElements).Try(advice.FewerElements)
	}
	bits := 0
	for _, v := range f.Basis(to) {
		bits = max(bits, v.Height().BitLen())
	}
	switch {
	case elements*bits > maxMeshBits:
		return 0, advice.Errorf("%d elements with coordinates of %d digits are too much for a mesh",
			elements, bits*30103/100000).Try(advice.FewerElements)
	case steps*bits > maxMeshBits:
		return 1, nil
	}
	return meshSplit, nil
}

// meshStretch returns the frame of some elements. For the true frame it has only its kind.
func meshStretch(src *source.Source, s scene.Scene, from, to int) (*stretch.Stretch, error) {
	s.Range = scene.Range{From: max(from, 1), To: max(to, 1)}
	switch s.Frame {
	case "", scene.TrueFrame:
		return &stretch.Stretch{Input: src.Input, Kind: scene.TrueFrame}, nil
	case scene.FitFrame, scene.WholeFrame:
		return stretch.PlaceAll(src.Input, from, to, s.Frame), nil
	}
	return src.Stretch(s)
}

// placeInWholeFrame gives the mesh its vertices and its ray in the whole frame.
func placeInWholeFrame(m *mesh.Mesh, p *geom.Polyhedron, st *stretch.Stretch, s scene.Scene) {
	for _, at := range st.Places(p) {
		m.Vertices = append(m.Vertices, mesh.Decimals(at))
	}
	if s.Layers[scene.Ray] {
		start, end := st.Ray()
		addSimplex(m, "ray", scene.Ray, canvas.Style(s, "ray").Stroke, mesh.Decimals(start), mesh.Decimals(end))
	}
	if len(s.Objects) > 0 {
		const note = "The whole frame has no place for your own objects."
		m.Notes = append(m.Notes, note)
		m.Remedies = advice.ForNotes{note: {advice.FitFrame}}
	}
}

// placeInLattice gives the mesh its vertices, its ray and the user's objects in an affine frame.
func placeInLattice(m *mesh.Mesh, p *geom.Polyhedron, st *stretch.Stretch, s scene.Scene) {
	place := func(points ...geom.Vector) (vertices [][3]string) {
		for _, v := range points {
			vertices = append(vertices, coordinates(st, v))
		}
		return vertices
	}
	for _, v := range p.Vertices {
		m.Vertices = append(m.Vertices, coordinates(st, v.Point))
	}
	if s.Layers[scene.Ray] {
		ends := place(geom.NewVector(make([]int64, p.Dim)...), st.Fraction.Pennant())
		addSimplex(m, "ray", scene.Ray, canvas.Style(s, "ray").Stroke, ends...)
	}
	for i, o := range s.Objects {
		vertices, err := ref.ReadSimplex(o.Vertices, p.Dim)
		switch {
		case err != nil || o.Style.Hidden:
		case len(vertices) == 1:
			m.Notes = append(m.Notes, fmt.Sprintf("Object %d is a point, which only .glb holds.", i+1))
		default:
			ink := canvas.Style(s, "own-face").Fill
			addSimplex(m, fmt.Sprint("object_", i+1), "objects", ink, place(vertices...)...)
		}
	}
}

// addSimplex adds a group for a segment, a triangle or a tetrahedron with vertices of its own.
func addSimplex(m *mesh.Mesh, name string, layer scene.Layer, ink color.NRGBA, vertices ...[3]string) {
	n := len(m.Vertices)
	m.Vertices = append(m.Vertices, vertices...)
	faces := map[int]geom.Mesh{
		2: {{n, n + 1}},
		3: {{n, n + 1, n + 2}},
		4: {{n, n + 2, n + 1}, {n, n + 1, n + 3}, {n + 1, n + 2, n + 3}, {n + 2, n, n + 3}},
	}
	for _, face := range faces[len(vertices)] {
		mesh.Add(m, name, layer, face, ink)
	}
}

// coordinates spells a lattice point in an affine frame.
func coordinates(st *stretch.Stretch, v geom.Vector) [3]string {
	if st.Kind == scene.FitFrame {
		return mesh.Decimals(st.Frame.Place(v))
	}
	vertex := [3]string{"0", "0", "0"}
	for i, x := range st.Coordinates(v) {
		vertex[i] = x.String()
	}
	return vertex
}

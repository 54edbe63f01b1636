package view

import (
	"fmt"
	"image/color"
	"math/big"
	"slices"
	"strconv"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/geom/advice"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/stretch"
	"farey/scene/internal/shared/words"
)

// exactMesh returns the polyhedron with all the elements that the scene asks for.
func (su *Subject) exactMesh(s scene.Scene) (*Mesh, error) {
	f := su.fraction()
	from, to := stretch.Range(f, s)
	if s.Frame == scene.AutoFrame { // the window may choose a part
		shown := su.Shown(s)
		from, to = shown.From, shown.To
	}
	split, err := meshSplitFor(f, from, to)
	if err != nil {
		return nil, err
	}
	st, err := su.meshStretch(s, from, to)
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
	m := &Mesh{Notes: stretch.Partial(f, max(from, 1), to)}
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
	m.group(p, s)
	if st.Kind == scene.WholeFrame {
		m.placeInTower(p, st, s)
	} else {
		m.placeInLattice(p, st, s)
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
func (su *Subject) meshStretch(s scene.Scene, from, to int) (*stretch.Stretch, error) {
	s.Range = scene.Range{From: max(from, 1), To: max(to, 1)}
	switch s.Frame {
	case "", scene.TrueFrame:
		return &stretch.Stretch{Input: su.Input, Kind: scene.TrueFrame}, nil
	case scene.FitFrame, scene.WholeFrame:
		return stretch.PlaceAll(su.Input, from, to, s.Frame), nil
	}
	return su.stretch(s)
}

// placeInTower gives the mesh its vertices and its ray in the whole frame.
func (m *Mesh) placeInTower(p *geom.Polyhedron, st *stretch.Stretch, s scene.Scene) {
	for _, at := range st.Places(p) {
		m.Vertices = append(m.Vertices, decimals(at))
	}
	if s.Layers[scene.Ray] {
		start, end := st.Ray()
		m.addSimplex("ray", scene.Ray, canvas.Style(s, "ray").Stroke, decimals(start), decimals(end))
	}
	if len(s.Objects) > 0 {
		const note = "The whole frame has no place for your own objects."
		m.Notes = append(m.Notes, note)
		m.Remedies = advice.ForNotes{note: {advice.FitFrame}}
	}
}

// placeInLattice gives the mesh its vertices, its ray and the user's objects in an affine frame.
func (m *Mesh) placeInLattice(p *geom.Polyhedron, st *stretch.Stretch, s scene.Scene) {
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
		m.addSimplex("ray", scene.Ray, canvas.Style(s, "ray").Stroke, ends...)
	}
	for i, o := range s.Objects {
		vertices, err := ref.ReadSimplex(o.Vertices, p.Dim)
		switch {
		case err != nil || o.Style.Hidden:
		case len(vertices) == 1:
			m.Notes = append(m.Notes, fmt.Sprintf("Object %d is a point, which only .glb holds.", i+1))
		default:
			ink := canvas.Style(s, "own-face").Fill
			m.addSimplex(fmt.Sprint("object_", i+1), "objects", ink, place(vertices...)...)
		}
	}
}

// addSimplex adds a group for a segment, a triangle or a tetrahedron with vertices of its own.
func (m *Mesh) addSimplex(name string, layer scene.Layer, ink color.NRGBA, vertices ...[3]string) {
	n := len(m.Vertices)
	m.Vertices = append(m.Vertices, vertices...)
	faces := map[int]geom.Mesh{
		2: {{n, n + 1}},
		3: {{n, n + 1, n + 2}},
		4: {{n, n + 2, n + 1}, {n, n + 1, n + 3}, {n + 1, n + 2, n + 3}, {n + 2, n, n + 3}},
	}
	for _, face := range faces[len(vertices)] {
		m.add(name, layer, face, ink)
	}
}

// coordinates spells a lattice point in an affine frame.
func coordinates(st *stretch.Stretch, v geom.Vector) [3]string {
	if st.Kind == scene.FitFrame {
		return decimals(st.Frame.Place(v))
	}
	vertex := [3]string{"0", "0", "0"}
	for i, x := range st.Coordinates(v) {
		vertex[i] = x.String()
	}
	return vertex
}

func decimals(p mgl64.Vec3) (vertex [3]string) {
	for i, x := range p {
		vertex[i] = strconv.FormatFloat(x, 'g', -1, 64)
	}
	return vertex
}

// group sorts a polyhedron's faces into the groups that the scene shows, in its colours.
func (m *Mesh) group(p *geom.Polyhedron, s scene.Scene) {
	tints := faceTints(p, s)
	plain := canvas.Style(s, "simplex").Fill
	add := func(name string, layer scene.Layer, usual bool, faces geom.Mesh, ink color.NRGBA) {
		on, set := s.Layers[layer]
		if len(faces) == 0 || !on && (set || !usual) {
			return
		}
		g := Group{Name: name, Layer: layer, Faces: faces}
		for _, face := range faces {
			if tint, tinted := tints[sortedCorners(face)]; tinted && len(face) == 3 {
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
				tints[sortedCorners(face)] = tint
			}
		}
	}
	return tints
}

// sortedCorners names a face, whichever way it runs, by its three least vertices.
func sortedCorners(face []int) (corners [3]int) {
	copy(corners[:], slices.Sorted(slices.Values(face)))
	return corners
}

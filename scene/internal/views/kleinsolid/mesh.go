package kleinsolid

import (
	"slices"

	"farey/geom"
	"farey/geom/klein"
	"farey/scene"
	"farey/scene/internal/shared/kleinsail"
	"farey/scene/internal/shared/mesh"
	"farey/scene/shape"
)

// exactMesh returns whole faces in the lattice's coordinates: all of a finite sail, the
// fundamental domain of a periodic one, and in the true frame those of any other that the picture
// has a part of. Otherwise the mesh is made from the picture.
func exactMesh(src *kleinsail.Source, s scene.Scene) (*mesh.Mesh, error) {
	if s.Frame != scene.TrueFrame && (s.Frame != "" || src.Kind() == klein.Irrational) {
		return nil, nil
	}
	faces := src.Faces()
	if src.Kind() == klein.Irrational {
		shown, err := partAround(src, src.Focus(s))
		if err != nil {
			return nil, err
		}
		faces = nil
		for _, p := range shown.pieces {
			faces = append(faces, p.Face.Face)
		}
	}
	m := new(mesh.Mesh)
	paint := kleinsail.NewPainter(src, s, scene.SolidView, shape.Solid)
	indices := map[shape.Ref]int{}
	if src.Dim() == 2 {
		m.Vertices = append(m.Vertices, spell(nil))
	}
	for _, f := range faces {
		face := src.Face(f)
		var corners []int
		for _, c := range face.Corners {
			if _, known := indices[c.Name]; !known {
				indices[c.Name] = len(m.Vertices)
				m.Vertices = append(m.Vertices, spell(c.Point))
			}
			corners = append(corners, indices[c.Name])
		}
		if src.Dim() == 2 { // an edge is a line, and bounds a triangle with the origin
			pen := paint.Pen("domain")
			mesh.Add(m, "edges", scene.Masts, corners, paint.Styles[pen].Stroke)
			corners = append([]int{0}, corners...)
		} else if geom.Determinant(f.Vertices[:3]...).Sign() > 0 { // its front is towards the origin
			slices.Reverse(corners)
		}
		pen := paint.FacePen(face)
		mesh.Add(m, kleinsail.FaceLayer, kleinsail.FaceLayer, corners, paint.Styles[pen].Fill)
	}
	return m, nil
}

func spell(p geom.Vector) [3]string {
	vertex := [3]string{"0", "0", "0"}
	for i, x := range p {
		vertex[i] = x.String()
	}
	return vertex
}

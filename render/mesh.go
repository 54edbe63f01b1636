package render

import (
	"cmp"
	"context"

	"github.com/go-gl/mathgl/mgl64"

	"farey/render/internal/mesh"
	"farey/render/internal/project"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// WriteMesh writes a scene's polyhedron, prism or tessellation in the mesh format that the
// path's extension names. The file is written whole or not at all. The notes tell what the
// format could not hold, and why the mesh is not sound if it is not.
func WriteMesh(ctx context.Context, path string, s scene.Scene) (notes []string, err error) {
	return Meshes.Write(ctx, path, s, nil)
}

// mesh returns the job's mesh, made printable if the scene asks for that.
func (j job) mesh() (*view.Mesh, error) {
	s := j.scene
	size, err := s.Figure.PrintSize()
	if err != nil {
		return nil, err
	}
	if size == 0 {
		return j.subject.Mesh(s)
	}
	// In true coordinates most polyhedra are needles, so a print takes the window's frame.
	s.Frame = cmp.Or(s.Frame, scene.AutoFrame)
	s.Tessellation.Frame = cmp.Or(s.Tessellation.Frame, scene.AutoFrame)
	hadObjects := len(s.Objects) > 0
	s.Objects = nil
	m, err := j.subject.Mesh(s)
	if err != nil {
		return nil, err
	}
	if hadObjects {
		m.Notes = append(m.Notes, "Your own objects are left out of a print.")
	}
	return mesh.Printable(j.ctx, m, size, j.progress)
}

func meshEncoder(kind mesh.Format) encoder {
	return func(j job) (*File, error) {
		m, err := j.mesh()
		if err == nil {
			err = kind.Suit(m, j.scene.Layers)
		}
		if err != nil {
			return nil, err
		}
		file := &File{Data: kind.Write(m), Notes: m.Notes, Remedies: m.Remedies}
		if kind.Materials != nil {
			file.materials = kind.Materials(m)
		}
		return file, nil
	}
}

// encodeGLB writes the window's model, or the print of it.
func encodeGLB(j job) (*File, error) {
	s := j.scene
	v, err := j.subject.MeshView(s)
	if err != nil {
		return nil, err
	}
	s.Views = []scene.View{v}
	if s.Figure.Print != "" {
		m, err := j.mesh()
		if err != nil {
			return nil, err
		}
		const metres = 0.001
		data, err := mesh.GLB(title(s), mesh.SurfacesOfMesh(m, metres), shape.Rotation(-90, 0))
		return &File{Data: data, Notes: m.Notes, Remedies: m.Remedies}, err
	}
	model, err := j.subject.Model(s, v, 0, 0)
	if err != nil {
		return nil, err
	}
	pose := mgl64.Ident3()
	if model.Space == shape.Solid { // it faces the viewer as it does the camera
		angles := project.Angles(model, s.Cameras[v])
		pose = shape.Rotation(angles.Azimuth, angles.Elevation)
	}
	data, err := mesh.GLB(title(s), mesh.SurfacesOfModel(model), pose)
	return &File{Data: data, Notes: model.Notes, Remedies: model.Remedies}, err
}

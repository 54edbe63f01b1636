package view

import (
	"fmt"
	"image/color"

	"farey/geom"
	"farey/geom/advice"
	"farey/scene"
	"farey/scene/internal/views/tessellation"
	"farey/scene/shape"
)

// A Mesh is a view in groups, for a mesh file.
type Mesh struct {
	// Vertices are decimal numbers: exact integers in the true and yard frames.
	Vertices [][3]string
	Groups   []Group
	Notes    []string
	Remedies advice.ForNotes
}

// A Group is one named part of a mesh. Its faces are triangles or segments.
type Group struct {
	Name   string
	Layer  scene.Layer
	Faces  geom.Mesh
	Colors []color.NRGBA // of each face
}

// Bounds on a mesh.
const (
	meshSplit       = 100 // the longest element that is cut into its steps
	maxMeshElements = 5000
	maxMeshBits     = 66_400_000 // the vertices times the bits of the greatest: 20 million digits
)

// MeshView returns the view that a mesh of a scene shows: the first that lies in space or
// can be laid there.
func (su *Subject) MeshView(s scene.Scene) (scene.View, error) {
	views := s.Views
	if len(views) == 0 {
		views = []scene.View{scene.PolyhedronView}
	}
	var problem error
	for _, v := range views {
		k, err := su.Kind(v)
		if err == nil && (k.Space == shape.Solid || k.Has(ExplodeControl)) {
			return v, nil
		} else if problem == nil {
			problem = err
		}
	}
	switch {
	case len(s.Views) == 0 && su.Input == nil:
		return "", advice.Errorf("a mesh of the polyhedron needs a vector, such as 5,7,8").
			Try(advice.Set("view", "tessellation", "choose the tessellation"))
	case su.hasRealElements() && problem != nil:
		return "", problem
	case len(s.Views) == 0 && su.fraction().Dim > 3:
		return "", advice.Errorf("the polyhedron has no mesh in %d dimensions", su.fraction().Dim).
			Try(advice.Set("view", "prism", "choose the prism"))
	case problem == nil:
		return "", fmt.Errorf("the %s view is no solid, and has no mesh; choose polyhedron, prism or tessellation",
			views[0])
	}
	return "", problem
}

// Mesh returns the layers of a scene's [Subject.MeshView] as a mesh. The polyhedron and the
// tessellation are in true coordinates unless the scene has a frame. The solid part, the flat
// simplices and the masts are there unless hidden; sails, yards and the ray only if shown.
func (su *Subject) Mesh(s scene.Scene) (*Mesh, error) {
	v, err := su.MeshView(s)
	if err != nil {
		return nil, err
	}
	s = su.own(s)
	var model *shape.Model
	switch {
	case v == scene.PolyhedronView && s.Explode == 0 && !su.hasRealElements():
		return su.exactMesh(s)
	case v == scene.TessellationView && su.fraction().Dim == 3:
		if s.Tessellation.Frame == "" {
			s.Tessellation.Frame = scene.TrueFrame
		}
		model, err = tessellation.Bodies(s)
	default:
		for _, layer := range []scene.Layer{scene.Yards, scene.Context, scene.Ray} {
			s = s.With(layer, s.Layers[layer])
		}
		model, err = su.Model(s, v, 0, 0)
		if err == nil {
			model.Notes = append(model.Notes, "The coordinates are those of the picture, not of the lattice.")
		}
	}
	if err != nil {
		return nil, err
	}
	return meshOfModel(model), nil
}

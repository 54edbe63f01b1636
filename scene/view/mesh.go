package view

import (
	"fmt"

	"farey/geom/advice"
	"farey/scene"
	"farey/scene/internal/shared/mesh"
)

// A Mesh is a view in groups, for a mesh file.
type Mesh = mesh.Mesh

// A Group is one named part of a mesh. Its faces are triangles or segments.
type Group = mesh.Group

// MeshView returns the view that a mesh of a scene shows: the first that lies in space or
// can be laid there.
func (su *Subject) MeshView(s scene.Scene) (scene.View, error) {
	views := s.Views
	if len(views) == 0 {
		views = []scene.View{scene.PolyhedronView}
	}
	if len(s.Views) == 0 && IsCone(s.Input) {
		views = su.Views(s)
	}
	var problem error
	for _, v := range views {
		k, err := su.Kind(v)
		if err == nil && k.Mesh {
			return v, nil
		} else if problem == nil {
			problem = err
		}
	}
	switch {
	case len(s.Views) == 0 && su.Input == nil:
		return "", advice.Errorf("a mesh of the polyhedron needs a vector, such as 5,7,8").
			Try(advice.Set("view", "tessellation", "choose the tessellation"))
	case su.Input != nil && su.Input.Real != nil && problem != nil:
		return "", problem
	case len(s.Views) == 0 && su.Dim() > 3:
		return "", advice.Errorf("the polyhedron has no mesh in %d dimensions", su.Dim()).
			Try(advice.Set("view", "prism", "choose the prism"))
	case problem == nil && IsCone(s.Input):
		return "", advice.Errorf("the %s view is flat, and has no mesh", views[0]).
			Try(advice.Set("view", "solid", "choose the solid"))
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
	if exact, err := su.content.ExactMesh(s, v); exact != nil || err != nil {
		return exact, err
	}
	for _, layer := range []scene.Layer{scene.Yards, scene.Context, scene.Ray, scene.Walls} {
		s = s.With(layer, s.Layers[layer])
	}
	model, err := su.Model(s, v, 0, 0)
	if err != nil {
		return nil, err
	}
	model.Notes = append(model.Notes, "The coordinates are those of the picture, not of the lattice.")
	return mesh.OfModel(model), nil
}

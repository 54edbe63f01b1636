package view

import (
	"slices"

	"farey/geom/advice"
	"farey/geom/klein"
	"farey/scene"
	"farey/scene/internal/shared/mesh"
)

// A Mesh is a view in groups, for a mesh file.
type Mesh struct {
	// Vertices are decimal numbers: exact integers in the true and yard frames.
	Vertices [][3]string
	Groups   []Group
	Notes    []string
	Remedies advice.ForNotes
	// OfElements says that it is made of a fraction's elements, so that a range of those is a part of it.
	OfElements bool
}

// A Group is one named part of a mesh. Its faces are triangles or segments.
type Group mesh.Group

// MeshView returns the view that a mesh of a scene shows: the first that lies in space or
// can be laid there.
func (su *Subject) MeshView(s scene.Scene) (scene.View, error) {
	views := s.Views
	switch {
	case len(views) > 0:
	case klein.IsCone(s.Input):
		views = su.Views(s)
	case su.Input == nil:
		return "", advice.Errorf("a mesh of the polyhedron needs a vector, such as 5,7,8").Try(su.meshRemedy()...)
	case su.Dim() > 3 && su.hasMesh(scene.PrismView): // the polyhedron does not lie in space
		return scene.PrismView, nil
	default:
		views = []scene.View{scene.PolyhedronView}
	}
	if i := slices.IndexFunc(views, su.hasMesh); i >= 0 {
		return views[i], nil
	}
	remedy := su.meshRemedy()
	_, err := su.Kind(views[0])
	switch {
	case err == nil:
		return "", advice.Errorf("the %s view is flat, and has no mesh", views[0]).Try(remedy...)
	case remedy == nil:
		return "", err
	}
	return "", advice.Errorf("%v", err).Try(remedy...) // the view's own remedies are for a picture
}

func (su *Subject) hasMesh(v scene.View) bool {
	kind, err := su.Kind(v)
	return err == nil && kind.Mesh
}

// meshRemedy returns the choice of the first view that has a mesh, if any has.
func (su *Subject) meshRemedy() []advice.Remedy {
	for _, v := range scene.Views() {
		if su.hasMesh(v) {
			return []advice.Remedy{advice.Set("view", string(v), "choose the "+string(v))}
		}
	}
	return nil
}

// Mesh returns the layers of a scene's [Subject.MeshView] as a mesh. The polyhedron and the
// tessellation are in true coordinates unless the scene has a frame. The solid part, the flat
// simplices and the masts are there unless hidden; sails, yards and the ray only if shown.
func (su *Subject) Mesh(s scene.Scene) (*Mesh, error) {
	v, err := su.MeshView(s)
	if err != nil {
		return nil, err
	}
	made, err := su.meshOf(s, v)
	if err != nil {
		return nil, err
	}
	m := &Mesh{Vertices: made.Vertices, Notes: made.Notes, Remedies: made.Remedies, OfElements: su.Input != nil}
	for _, g := range made.Groups {
		m.Groups = append(m.Groups, Group(g))
	}
	return m, nil
}

func (su *Subject) meshOf(s scene.Scene, v scene.View) (*mesh.Mesh, error) {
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

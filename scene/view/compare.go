package view

import (
	"slices"
	"strings"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/source"
	"farey/scene/internal/views"
	"farey/scene/internal/views/projection"
)

// Algorithms returns those that a scene names, or else Meester's.
func Algorithms(s scene.Scene) ([]geom.Algorithm, error) { return source.Algorithms(s) }

// Compare returns the scene with other algorithms. The active one stays so if it is
// among them; if not, what belonged to its polyhedron goes. A comparison that begins with
// the polyhedron in view gets its own usual views, and loses them when it ends.
func (su *Subject) Compare(s scene.Scene, algorithms []geom.Algorithm) scene.Scene {
	if !slices.Contains(algorithms, su.Algorithm()) {
		s = Whole(s)
		s.Selection = nil
		s.Projection = projection.ForOtherAlgorithm(s.Projection)
	}
	s = s.Clone()
	switch was, is := len(su.compared) > 1, len(algorithms) > 1; {
	case is && !was:
		s.Defaults = 0
		if slices.Contains(s.Views, scene.PolyhedronView) {
			s.Views = nil
		}
	case was && !is && slices.Contains(s.Views, scene.ConvergenceView):
		s.Views = nil
	}
	pointsAtElements := s.Step != "" || s.Range != scene.Range{} || len(s.Selection) > 0
	if su.src.Lengthened && pointsAtElements { // in other company it might get fewer
		s.Elements = len(su.Input.Fraction.Elements)
	}
	var names []string
	for _, a := range algorithms {
		names = append(names, a.Name())
	}
	s.Algorithm = strings.Join(names, ",")
	s.Active = ""
	if slices.Index(algorithms, su.Algorithm()) > 0 {
		s.Active = su.Algorithm().Name()
	}
	if len(algorithms) == 1 && algorithms[0] == (geom.Algorithm{}) {
		s.Algorithm = ""
	}
	return within(s, algorithms)
}

// within takes from a scene the views and layers that none of some algorithms has.
func within(s scene.Scene, algorithms []geom.Algorithm) scene.Scene {
	for _, layer := range source.LayersLacking(algorithms...) {
		delete(s.Layers, layer)
	}
	s.Views = slices.DeleteFunc(s.Views, func(v scene.View) bool {
		return !slices.ContainsFunc(algorithms, views.First(v).Serves)
	})
	return s
}

// Algorithm returns the subject's own: of several, the active one, unless it came from a Pane.
func (su *Subject) Algorithm() geom.Algorithm { return su.src.Algorithm }

// Compared returns a subject for each of the scene's algorithms, in their order.
func (su *Subject) Compared() []*Subject { return slices.Clone(su.compared) }

// Activated returns the scene with this subject's algorithm as the active one.
func (su *Subject) Activated(s scene.Scene) scene.Scene { return su.src.Activated(s) }

package expansion

import (
	"fmt"

	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/markup"
	"farey/scene/internal/shared/source"
	"farey/scene/internal/views"
	"farey/scene/internal/views/projection"
	"farey/scene/shape"
)

// Model returns the shapes of one view, with all that the user has made by hand.
func (p Partition) Model(s scene.Scene, v scene.View, width, height float64) (*shape.Model, error) {
	entry, err := p.entry(v)
	if err != nil {
		return nil, err
	}
	asked := s
	s = p.pictured(s)
	m, err := entry.Model(p.src, s, width, height)
	tie := p.undecidedTie()
	if err != nil && tie != "" && len(p.named.Elements) == 0 && !entry.Inputless {
		return nil, fmt.Errorf("the fraction has no certain element: %s", tie)
	} else if err != nil {
		return nil, err
	}
	if v == scene.PolyhedronView && !s.Layers[scene.Deck] { // the overlay is seen from below
		if home, shared := p.src.SharedHome(asked); shared {
			m.Home = home
		}
	}
	if !entry.Together { // which says so for each algorithm
		p.noteTie(m)
	}
	p.markUp(m, s, v, width, height)
	return m, nil
}

// WithInsets returns the model of the projection in a pane, and those of at most some
// insets, which show the vertices that crowd in it.
func WithInsets(
	src *source.Source, s scene.Scene, width, height float64, most int,
) (*shape.Model, []*shape.Model, error) {
	p := partitionOf(src)
	c, err := projection.ChartOf(p.src, s, width, height)
	if err != nil {
		return nil, nil, err
	}
	s = p.pictured(s)
	m, insets, err := c.WithInsets(p.src.Input, s, most)
	if err == nil {
		p.noteTie(m)
		p.markUp(m, s, scene.ProjectionView, width, height, insets...)
	}
	return m, insets, err
}

// YardInset returns the model of the yard that a scene's step starts from, or nil.
func YardInset(src *source.Source, s scene.Scene) *shape.Model {
	p := partitionOf(src)
	s = p.pictured(s)
	m := projection.YardInset(s, src.Input, src.Step(s))
	if m != nil {
		p.picture(m, s, scene.ProjectionView).Restyle()
	}
	return m
}

// noteTie tells that the fraction had to stop at a tie, if it did.
func (p Partition) noteTie(m *shape.Model) {
	if tie := p.undecidedTie(); tie != "" {
		m.Notes = append(m.Notes, "Stopped: "+tie+".")
	}
}

// undecidedTie says at which tie the fraction had to stop, if it did.
func (p Partition) undecidedTie() string {
	if p.src.Input == nil {
		return ""
	}
	return p.src.Input.Undecided
}

// pictured is Own, and has only this algorithm's edits, under their plain names.
func (p Partition) pictured(s scene.Scene) scene.Scene {
	s = p.src.Own(s)
	s.Labels = ownEdits(p.src.Algorithm, s.Labels)
	s.Looks = ownEdits(p.src.Algorithm, s.Looks)
	return s
}

// markUp adds the user's objects, texts, arrows and styles to a model that was made for a
// pane, and restyles its insets.
func (p Partition) markUp(m *shape.Model, s scene.Scene, v scene.View, width, height float64, insets ...*shape.Model) {
	picture := p.picture(m, s, v)
	needsPlaces := len(s.Objects)+len(s.Texts)+len(s.Arrows) > 0
	switch {
	case needsPlaces && m.Space == shape.Pane:
		picture.Chart, _ = projection.ChartOf(p.src, s, width, height) // the model was made from it, so it has no error
	case needsPlaces && v == scene.PolyhedronView:
		picture.Stretch = p.src.PlacedIn(s)
	}
	picture.Finish()
	for _, inset := range insets {
		p.picture(inset, s, v).Restyle()
	}
	for _, changed := range append(insets, m) {
		for i, name := range changed.Changed {
			changed.Changed[i] = EditKey(p.src.Algorithm, name)
		}
	}
}

// picture prepares a view's model for what the user has made by hand.
func (p Partition) picture(m *shape.Model, s scene.Scene, v scene.View) markup.Picture {
	return markup.Picture{
		Canvas:   canvas.Over(m, s, v, p.Dim()),
		View:     v,
		Fraction: p.named,
		Shared:   views.First(v).Together,
		Parts:    func(object shape.Ref) []bool { return p.light(m, []shape.Ref{object}) },
	}
}

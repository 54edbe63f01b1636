// Package cone is the subject of a cone, whose views show its Klein sail.
package cone

import (
	"context"
	"errors"
	"slices"
	"strings"

	"farey/scene"
	"farey/scene/internal/shared/facts"
	"farey/scene/internal/shared/kleinsail"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/subject"
	"farey/scene/shape"
)

// A Cone is the subject of a scene whose input is a cone.
type Cone struct{ src *kleinsail.Source }

// Load reads a scene's cone and computes its sail, which may be slow. Progress may be nil.
func Load(ctx context.Context, s scene.Scene, progress func(share float64)) (subject.Subject, error) {
	src, err := kleinsail.Load(ctx, s, progress)
	if err != nil {
		return nil, err
	}
	return Cone{src}, nil
}

// Dim returns the dimension.
func (c Cone) Dim() int { return c.src.Dim() }

// Check reports an object that the sail does not have, or steps, which no cone has.
func (c Cone) Check(s scene.Scene) error {
	if s.Step != "" || s.Range != (scene.Range{}) {
		return errors.New("a cone has no steps and no elements to choose from")
	}
	for _, object := range s.Selection {
		if _, err := c.src.Find(object); err != nil {
			return err
		}
	}
	return nil
}

// Select returns the scene after a click on an object.
func (c Cone) Select(s scene.Scene, picked, _ shape.Ref, _ bool) scene.Scene {
	s.Selection = nil
	if picked != "" {
		s.Selection = []shape.Ref{picked}
	}
	return s
}

// Lit reports, for each shape of a model, whether it shows one of some objects.
func (c Cone) Lit(m *shape.Model, selection []shape.Ref) []bool {
	if len(selection) == 0 {
		return nil
	}
	lit := make([]bool, len(m.Shapes))
	for _, object := range selection {
		if !slices.ContainsFunc(m.Shapes, func(s shape.Shape) bool { return s.Ref == object }) {
			object, _ = c.named(object) // it may be spelt in another way
		}
		for i, s := range m.Shapes {
			lit[i] = lit[i] || s.Ref == object && object != ""
		}
	}
	return lit
}

// named returns an object's name as the views write it.
func (c Cone) named(object shape.Ref) (name shape.Ref, ok bool) {
	if kind, words := ref.Split(object); kind == ref.Vertex && len(words) == 1 {
		for coordinates, mark := range c.src.Marks {
			if bare.Replace(mark.Name) == words[0] {
				object = ref.New(ref.Point, coordinates)
			}
		}
	}
	o, err := c.src.Find(object)
	if err != nil {
		return "", false
	}
	return o.Name, true
}

// bare makes A_{1} into A1.
var bare = strings.NewReplacer("_", "", "{", "", "}", "")

// Summary describes the sail. It has no steps.
func (c Cone) Summary(scene.Scene) (whole, step []shape.Fact) { return facts.KleinSail(c.src), nil }

// Facts describes the last of some objects.
func (c Cone) Facts(selection []shape.Ref) []shape.Fact {
	if len(selection) == 0 {
		return nil
	}
	o, err := c.src.Find(selection[len(selection)-1])
	if err != nil {
		return nil
	}
	return facts.KleinObject(c.src, o)
}

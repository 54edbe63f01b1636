// Package view turns a scene into styled shapes in space, and a user's doings into
// the next scene.
package view

import (
	"cmp"
	"context"
	"slices"

	"farey/geom"
	"farey/geom/klein"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/source"
	"farey/scene/internal/subject"
	"farey/scene/internal/subject/expansion"
	"farey/scene/internal/views/projection"
	"farey/scene/internal/views/tessellation"
)

// A Subject is a scene's input, read. It serves every scene with that input, and is safe
// for concurrent use. What it shows and tells depends on what the input is. Methods that
// are about steps or elements change nothing if it has none.
type Subject struct {
	// Input is nil if the scene has no vector.
	Input *geom.Input

	key     inputKey
	content subject.Subject
	src     *source.Source
	// compared has a subject for each of the scene's algorithms, this one included.
	compared []*Subject
}

type inputKey struct {
	text              string
	dim, elements     int
	algorithm, active string
}

func keyOf(s scene.Scene) inputKey {
	return inputKey{s.Input, s.Dim, s.Elements, s.Algorithm, s.Active}
}

// Load reads a scene's input and the centre of its projection, which may be slow.
// Progress may be nil. Every error but the context's is a fault of the scene.
func Load(ctx context.Context, s scene.Scene, progress func(share float64)) (*Subject, error) {
	if err := checkAlone(s); err != nil {
		return nil, err
	}
	if klein.IsCone(s.Input) {
		return loadCone(ctx, s, progress)
	}
	src, err := source.Load(ctx, s, progress)
	if err != nil {
		return nil, err
	}
	if _, err := projection.CenterOf(ctx, src, s); err != nil {
		return nil, err
	}
	su := ofSource(src, keyOf(s))
	if err := su.checkAgainstInput(s); err != nil {
		return nil, err
	}
	return su, nil
}

// ofSource returns the subject of a source, among those of the sources that it is compared with.
func ofSource(src *source.Source, key inputKey) *Subject {
	compared := make([]*Subject, len(src.Compared))
	for i, each := range src.Compared {
		compared[i] = &Subject{each.Input, key, expansion.New(each), each, compared}
	}
	return compared[slices.Index(src.Compared, src)]
}

// Empty returns the subject of scenes with no input.
func Empty() *Subject { return ofSource(source.Bare(), inputKey{}) }

// Dim returns the dimension of the subject's lattice.
func (su *Subject) Dim() int { return su.content.Dim() }

func checkAlone(s scene.Scene) error {
	if err := s.Check(); err != nil {
		return err
	}
	zoomErr := projection.Check(s.Projection)
	_, cutErr := tessellation.ReadCut(s.Tessellation.Cut)
	return cmp.Or(zoomErr, cutErr, canvas.CheckStyles(s))
}

// Check reports what is wrong with a scene that has this input.
func (su *Subject) Check(s scene.Scene) error {
	if err := checkAlone(s); err != nil {
		return err
	}
	return su.checkAgainstInput(s)
}

func (su *Subject) checkAgainstInput(s scene.Scene) error {
	return cmp.Or(su.checkMarkup(s), su.content.Check(s))
}

// Serves reports whether s has this subject's input.
func (su *Subject) Serves(s scene.Scene) bool { return su.key == keyOf(s) }

// Package view turns a scene into styled shapes in space, and a user's doings into
// the next scene.
package view

import (
	"cmp"
	"context"
	"fmt"
	"sync"
	"sync/atomic"

	"farey/geom"
	"farey/geom/advice"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/stretch"
	"farey/scene/internal/shared/words"
	"farey/scene/internal/views/convergence"
	"farey/scene/internal/views/projection"
	"farey/scene/internal/views/tessellation"
	"farey/scene/shape"
)

// A Subject is a scene's input, read and expanded. It serves every scene with that
// input, and is safe for concurrent use.
type Subject struct {
	// Input is nil if the scene has none.
	Input *geom.Input
	key   inputKey

	algorithm geom.Algorithm
	// compared has a subject for each of the scene's algorithms, this one included.
	compared []*Subject
	// passive says that the scene's step, range and selection are about another of them.
	passive bool
	// lengthened says that its fraction has more elements than usual, to match theirs.
	lengthened bool

	center    atomic.Pointer[center] // the last that was read
	lastChart atomic.Pointer[keptChart]
	placing   sync.Mutex
	placed    map[stretchKey]placement

	measuring sync.Once
	measured  *convergence.Curve
	orbiting  sync.Once
	orbit     []shape.Fact
}

type center struct {
	*geom.Input
	text string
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
	su, err := loadCompared(ctx, s, progress)
	if err != nil {
		return nil, err
	}
	if _, err := su.centerOf(ctx, s); err != nil {
		return nil, err
	}
	for _, other := range su.compared {
		other.center.Store(su.center.Load())
	}
	if err := su.checkAgainstInput(s); err != nil {
		return nil, err
	}
	return su, nil
}

// Empty returns the subject of scenes with no input.
func Empty() *Subject {
	su := &Subject{placed: map[stretchKey]placement{}}
	su.compared = []*Subject{su}
	return su
}

func checkAlone(s scene.Scene) error {
	if err := s.Check(); err != nil {
		return err
	}
	_, zoomErr := projection.ReadZoom(s.Projection.Zoom)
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
	if err := cmp.Or(su.checkMeesterLayers(s), su.checkMarkup(s)); err != nil {
		return err
	}
	s = su.own(s)
	f := su.fraction()
	for _, r := range s.Selection {
		if err := ref.Check(r, f); err != nil {
			return err
		}
	}
	var more []advice.Remedy
	if su.Input != nil && su.Input.Endless {
		more = append(more, advice.MoreElements)
	}
	if step := stretch.Step(s); step != nil && step.Cmp(f.Steps()) > 0 {
		return advice.Errorf("there is no step %.40s; the steps go from 0 to %s", s.Step, words.Plain(f.Steps())).
			Try(more...)
	}
	if s.Range.To > len(f.Elements) {
		return advice.Errorf("the range %d:%d goes past the last element, which is number %d",
			s.Range.From, s.Range.To, len(f.Elements)).Try(more...)
	}
	return nil
}

func (su *Subject) centerOf(ctx context.Context, s scene.Scene) (*geom.Input, error) {
	text := s.Projection.Center
	if text == "" {
		return nil, nil
	}
	if last := su.center.Load(); last != nil && last.text == text {
		return last.Input, nil
	}
	in, err := geom.Parse(ctx, text, geom.Options{Elements: 1})
	if err == nil && in.Fraction.Dim != 3 {
		err = fmt.Errorf("%.40q has %d coordinates, and needs 3", text, in.Fraction.Dim)
	}
	if err != nil {
		return nil, fmt.Errorf("the centre: %w", err)
	}
	su.center.Store(&center{in, text})
	return in, nil
}

// Serves reports whether s has this subject's input.
func (su *Subject) Serves(s scene.Scene) bool { return su.key == keyOf(s) }

func (su *Subject) fraction() geom.Fraction {
	if su.Input == nil {
		return geom.Fraction{Dim: 3, Algorithm: su.algorithm}
	}
	return su.Input.Fraction
}

// Package source holds what the views of a vector draw from: its expansion by an algorithm,
// the part of that which a scene shows, and the ways to move along it.
package source

import (
	"context"
	"fmt"
	"reflect"
	"slices"
	"sync"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/viewkind"
	"farey/scene/shape"
)

// A Source is an algorithm and its expansion of a vector. It serves every scene with that
// input, and is safe for concurrent use.
type Source struct {
	Algorithm geom.Algorithm
	// Input is nil if the scene has no vector. What is about steps or elements needs one.
	Input *geom.Input
	// Compared has a source for each of the scene's algorithms, this one included.
	Compared []*Source
	// Passive says that the scene's step, range and selection are about another of them.
	Passive bool
	// Lengthened says that its fraction has more elements than usual, to match theirs.
	Lengthened bool

	text string // of the input, and the dimension that it was read in
	dim  int

	placing sync.Mutex
	placed  map[stretchKey]placement
	kept    sync.Map // by type
	follow  struct {
		sync.Mutex
		key followKey
		at  position
	}
}

// Text returns the input as it was written.
func (src *Source) Text() string { return src.text }

// Bare returns the source of Meester's algorithm without a vector.
func Bare() *Source {
	src := &Source{placed: map[stretchKey]placement{}}
	src.Compared = []*Source{src}
	return src
}

// Load reads the input for each of a scene's algorithms, and returns the active one's source.
func Load(ctx context.Context, s scene.Scene, progress func(float64)) (*Source, error) {
	algorithms, err := Algorithms(s)
	if err != nil {
		return nil, err
	}
	active := 0
	if s.Active != "" {
		active = slices.IndexFunc(algorithms, func(a geom.Algorithm) bool { return a.Name() == s.Active })
	}
	if active < 0 {
		return nil, fmt.Errorf("the active algorithm %.40q is not one of the scene's", s.Active)
	}
	compared := make([]*Source, len(algorithms))
	for i, a := range algorithms {
		src := Bare()
		src.text, src.dim = s.Input, s.Dim
		src.Algorithm = a
		src.Compared = compared
		src.Passive = i != active
		compared[i] = src
		if s.Input == "" {
			continue
		}
		options := geom.Options{Dim: s.Dim, Elements: s.Elements, Algorithm: a}
		if progress != nil {
			options.Progress = func(share float64) { progress((float64(i) + share) / float64(len(algorithms))) }
		}
		src.Input, err = geom.Parse(ctx, s.Input, options)
		if err != nil {
			return nil, err
		}
	}
	if len(compared) > 1 && s.Input != "" && s.Elements == 0 {
		err = evenOut(ctx, compared)
	}
	return compared[active], err
}

// Dim returns the vector's dimension. Without a vector it is 3, that of the partition.
func (src *Source) Dim() int {
	if src.Input == nil {
		return 3
	}
	return src.Input.Fraction.Dim
}

// Kept returns the source's one value of type T, which is zero at first. In it a view
// keeps what is slow to work out.
func Kept[T any](src *Source) *T {
	kept, ok := src.kept.Load(reflect.TypeFor[T]())
	if !ok {
		kept, _ = src.kept.LoadOrStore(reflect.TypeFor[T](), new(T))
	}
	return kept.(*T)
}

// An Entry describes a view that draws from a source.
type Entry = viewkind.Entry[*Source]

// OfInput makes an entry's Model of a function that needs only the input and the scene.
func OfInput(
	model func(*geom.Input, scene.Scene) (*shape.Model, error),
) func(*Source, scene.Scene, float64, float64) (*shape.Model, error) {
	return func(src *Source, s scene.Scene, _, _ float64) (*shape.Model, error) { return model(src.Input, s) }
}

// Package expansion is the subject of a vector under an algorithm, and of that algorithm's
// partition where there is no vector.
package expansion

import (
	"farey/geom"
	"farey/geom/advice"
	"farey/scene"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/source"
	"farey/scene/internal/shared/stretch"
	"farey/scene/internal/shared/words"
	"farey/scene/internal/subject"
)

// A Partition is the subject of a scene without a vector: an algorithm's cells and simplices.
type Partition struct {
	src *source.Source
	// named is the fraction in which the names of objects are read. Without a vector only
	// the deck has named vertices, so it has no elements.
	named geom.Fraction
}

// A Vector is the subject of a scene with a vector: its path through that partition.
type Vector struct {
	Partition
	subject.Timeline
}

// New returns the subject that a source stands for.
func New(src *source.Source) subject.Subject {
	if src.Input == nil {
		return partitionOf(src)
	}
	return Vector{partitionOf(src), src}
}

func partitionOf(src *source.Source) Partition {
	if src.Input == nil {
		return Partition{src, geom.Fraction{Dim: src.Dim(), Algorithm: src.Algorithm}}
	}
	return Partition{src, src.Input.Fraction}
}

// Dim returns the dimension.
func (p Partition) Dim() int { return p.src.Dim() }

func (p Partition) hasRealElements() bool { return p.src.Input != nil && p.src.Input.Real != nil }

// Check reports a layer, an object, a step or a range that there is not.
func (p Partition) Check(s scene.Scene) error {
	if err := p.src.CheckLayers(s); err != nil {
		return err
	}
	s = p.src.Own(s)
	f := p.named
	for _, r := range s.Selection {
		if err := ref.Check(r, f); err != nil {
			return err
		}
	}
	var more []advice.Remedy
	if p.src.Input != nil && p.src.Input.Endless {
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

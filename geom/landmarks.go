package geom

import (
	"sync"

	"farey/geom/internal/linear"
)

const (
	landmarkSpacing = 1024 // in elements
	maxLandmarks    = 8
)

// Landmarks remember a few bases far along a long fraction. Whoever looks at one
// element there asks for its neighbours next, and each basis would otherwise be
// multiplied out from the deck.
type landmarks struct {
	first  *Element // identifies the list of elements that they are good for
	length int      // how much of that list they are good for
	absent int
	known  *knownBases
}

type knownBases struct {
	sync.Mutex
	after map[int][]Vector // by the number of elements
}

// withLandmarks returns f, ready to remember its bases if it is long.
func (f Fraction) withLandmarks() Fraction {
	if len(f.Elements) > landmarkSpacing {
		known := &knownBases{after: map[int][]Vector{}}
		f.landmarks = &landmarks{first: &f.Elements[0], length: len(f.Elements), absent: len(f.Absent), known: known}
	}
	return f
}

// serve reports whether f still begins with the elements that l was made for.
func (l *landmarks) serve(f Fraction) bool {
	return l != nil && len(f.Elements) > 0 && &f.Elements[0] == l.first && len(f.Absent) == l.absent
}

// forCopy shares the original's landmarks with a copy of its first elements.
func (l *landmarks) forCopy(original, copied Fraction, elements int) *landmarks {
	if !l.serve(original) {
		return nil
	}
	shared := *l
	shared.first = &copied.Elements[0]
	shared.length = min(l.length, elements)
	return &shared
}

// before returns a number of elements up to k, and the basis after them, which
// must not be changed. If the number is 0, the basis is nil.
func (l *landmarks) before(f Fraction, k int) (int, []Vector) {
	if !l.serve(f) {
		return 0, nil
	}
	wanted := min(k, l.length) / landmarkSpacing * landmarkSpacing
	l.known.Lock()
	defer l.known.Unlock()
	nearest := 0
	for elements := range l.known.after {
		if elements <= wanted {
			nearest = max(nearest, elements)
		}
	}
	if nearest == wanted {
		return wanted, l.known.after[wanted]
	}
	basis := product(f.Elements[nearest:wanted], f.living(nearest))
	if nearest > 0 {
		basis = linear.Multiply(l.known.after[nearest], basis)
	}
	if len(l.known.after) >= maxLandmarks {
		clear(l.known.after)
	}
	l.known.after[wanted] = basis
	return wanted, basis
}

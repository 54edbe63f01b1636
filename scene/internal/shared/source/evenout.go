package source

import (
	"context"
	"sort"

	"farey/geom"
)

// mostEvened bounds the elements that a fraction gets in order to match another.
const mostEvened = 1000

// evenOut lengthens the infinite fractions of some algorithms until their last yards are as
// large as the largest. As many elements take one algorithm much further than another, whose
// curve would then seem to stall.
func evenOut(ctx context.Context, compared []*Source) error {
	largest := 0
	for _, src := range compared {
		if f := src.Input.Fraction; src.Input.Endless {
			largest = max(largest, yardBits(f, len(f.Elements)))
		}
	}
	for _, src := range compared {
		if err := src.lengthen(ctx, largest); err != nil {
			return err
		}
	}
	return nil
}

// yardBits returns the size in bits of the yard after some elements.
func yardBits(f geom.Fraction, elements int) int { return YardSize(f, elements).BitLen() }

// lengthen gives an infinite fraction just the elements that bring its yard to some size.
func (src *Source) lengthen(ctx context.Context, bits int) error {
	count := func() int { return len(src.Input.Fraction.Elements) }
	reaches := func(elements int) bool { return yardBits(src.Input.Fraction, elements) >= bits }
	for src.Input.Endless && count() < mostEvened && !reaches(count()) {
		if err := src.reread(ctx, min(2*count()+1, mostEvened)); err != nil {
			return err
		}
		src.Lengthened = true
	}
	if !src.Lengthened {
		return nil
	}
	if enough := sort.Search(count(), reaches); enough < count() {
		return src.reread(ctx, enough)
	}
	return nil
}

// reread replaces the input by the same with another number of elements.
func (src *Source) reread(ctx context.Context, elements int) (err error) {
	options := geom.Options{Dim: src.dim, Elements: elements, Algorithm: src.Algorithm}
	src.Input, err = geom.Parse(ctx, src.text, options)
	return err
}

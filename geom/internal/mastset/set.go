// Package mastset keeps track of the masts that have not been dropped. Masts count from 1.
package mastset

import "slices"

// A Set says which masts are living; mast m is at index m−1.
type Set []bool

// All returns the set in which every mast is living.
func All(dim int) Set { return slices.Repeat(Set{true}, dim) }

// Drop ends some masts.
func (s Set) Drop(masts []int) {
	for _, m := range masts {
		s[m-1] = false
	}
}

// After returns the living mast whose turn follows that of mast; After(0) is the first.
func (s Set) After(mast int) int {
	for range s {
		mast = mast%len(s) + 1
		if s[mast-1] {
			break
		}
	}
	return mast
}

// Gone lists the masts that have been dropped, rising.
func (s Set) Gone() (masts []int) {
	for i, alive := range s {
		if !alive {
			masts = append(masts, i+1)
		}
	}
	return masts
}

// Size returns the number of living masts.
func (s Set) Size() (n int) {
	for _, alive := range s {
		if alive {
			n++
		}
	}
	return n
}

// Others lists the living masts other than the given one, rising. Others(0) lists them all.
func (s Set) Others(mast int) []int { return s.AppendOthers(nil, mast) }

// AppendOthers appends what Others lists.
func (s Set) AppendOthers(masts []int, mast int) []int {
	for i, alive := range s {
		if alive && i+1 != mast {
			masts = append(masts, i+1)
		}
	}
	return masts
}

package klein

import (
	"fmt"
	"math"
)

const (
	// maxFaces bounds the faces of a rational sail, of a fundamental domain, and of a list.
	maxFaces = 100_000
	// maxDigits bounds the entries of generators and matrices.
	maxDigits = 1000
	// maxIndexDigits bounds the determinant of a rational cone in space. A random cone with
	// so large a one has about 30,000 faces.
	maxIndexDigits = 200
	// maxReach bounds the coordinates of the places on the map that are computed. Lattice
	// points have about 1,500 digits there.
	maxReach = 4000
	// maxBits bounds the precision of irrational walls.
	maxBits = 1 << 17
	// spareBits bounds the precision that is tried for a face next to small ones, in space.
	spareBits = 1 << 11
)

var (
	errLongEntry = fmt.Errorf("an entry has more than %d digits; use smaller numbers", maxDigits)
	errTooFar    = fmt.Errorf("the map ends at a distance of %d from its origin", maxReach)
)

// hasMoreDigits reports whether every number of so many bits has more than so many digits.
func hasMoreDigits(bits, digits int) bool { return float64(bits-1)*math.Log10(2) >= float64(digits) }

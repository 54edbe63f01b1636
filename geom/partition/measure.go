package partition

import (
	"fmt"
	"math"
	"math/big"

	"farey/geom"
	"farey/geom/internal/linear"
)

// A measure gives the area of a whole cell, of which the window may show only a part.
type measure struct {
	heights [3]float64 // the natural logarithms of those of its yard's vertices, by role
	shape   *shape
}

// A shape is a cell in the basis of its yard: the polygon of its remainders. Most
// rules have only a few, so each is worked out once in a walk.
type shape struct {
	corners    []geom.Vector
	logCorners [][3]float64 // the logarithms of their coordinates
	// logVolumes are those of the determinants of the triangles that fan out from corner 0.
	logVolumes []float64
	next       map[roundKey]*shape
}

// A roundKey identifies a round with at most two short digits.
type roundKey struct {
	index  int
	digits [2]int64
}

// Shapes are those that a walk has met.
type shapes struct {
	known  map[string]*shape
	opened float64 // the logarithm of the opened cell's area
}

// start returns the measure of the opened cell, whose corners have coordinates by mast.
func (s *shapes) start(corners []geom.Vector, masts [3]int) measure {
	s.known = map[string]*shape{}
	var byRole []geom.Vector
	for _, v := range corners {
		w := reordered([3]*big.Int(v), masts)
		byRole = append(byRole, w[:])
	}
	m := measure{shape: s.of(byRole)}
	s.opened = m.logArea()
	return m
}

func (s *shapes) of(corners []geom.Vector) *shape {
	key := fmt.Sprint(corners)
	if s.known[key] == nil {
		s.known[key] = newShape(corners)
	}
	return s.known[key]
}

func newShape(corners []geom.Vector) *shape {
	made := &shape{corners: corners, next: map[roundKey]*shape{}}
	for i, v := range corners {
		made.logCorners = append(made.logCorners, [3]float64{logarithm(v[0]), logarithm(v[1]), logarithm(v[2])})
		if i >= 2 {
			volume := linear.Dot(corners[0], linear.Cross(corners[i-1], v))
			made.logVolumes = append(made.logVolumes, logarithm(volume.Abs(volume)))
		}
	}
	return made
}

// after returns a measure at the end of a round, whose moves it has grown by.
func (s *shapes) after(m measure, round *geom.Case, index int, digits []*big.Int) measure {
	key := roundKey{index: index}
	short := len(digits) <= len(key.digits)
	for i, digit := range digits {
		short = short && digit.IsInt64()
		if short {
			key.digits[i] = digit.Int64()
		}
	}
	next, known := m.shape.next[key]
	if !known || !short {
		next = s.of(round.Image(m.shape.corners, geom.Run{Case: index, Digits: digits, Times: one}))
	}
	if short {
		m.shape.next[key] = next
	}
	return measure{reordered(m.heights, round.Next), next}
}

// logShare returns the decimal logarithm of a cell's share of the opened one.
func (s *shapes) logShare(m measure) float64 { return (m.logArea() - s.opened) / math.Ln10 }

func (m measure) logArea() float64 {
	logHeight := func(corner int) float64 {
		c := &m.shape.logCorners[corner]
		return logSum(c[0]+m.heights[0], c[1]+m.heights[1], c[2]+m.heights[2])
	}
	sum := -math.MaxFloat64
	for i, logVolume := range m.shape.logVolumes {
		sum = logSum(sum, logVolume-logHeight(0)-logHeight(i+1)-logHeight(i+2), math.Inf(-1))
	}
	return sum
}

// grow makes a move some times, at least once.
func (m *measure) grow(move geom.Move, count *big.Int) {
	added := [2]float64{math.Inf(-1), math.Inf(-1)}
	for i, role := range move.Takes {
		added[i] = m.heights[role-1] + logarithm(count)
	}
	m.heights[move.Role-1] = logSum(m.heights[move.Role-1], added[0], added[1])
}

// turn makes some turns of a cycle, given by the coefficients of its two powers. The
// shape is taken to stay, as it does for every built-in rule once a cycle has come twice.
func (m *measure) turn(y *cycle, coefficients [2]*big.Int) {
	before := m.heights
	for power, k := range coefficients {
		for from, row := range y.back[power] {
			for to, entry := range row {
				if entry > 0 {
					added := before[from] + math.Log(float64(entry)) + logarithm(k)
					m.heights[to] = logSum(m.heights[to], added, math.Inf(-1))
				}
			}
		}
	}
}

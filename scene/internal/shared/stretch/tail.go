package stretch

import (
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
)

// mostLean is the part of the way towards the other mast that a flat simplex takes at most,
// unless its fold needs more.
const mostLean = 0.42

// addTail places the flat simplices that follow a drop, with their rises in some unit. Real
// elements would leave the two masts far apart. So each segment leans towards the other
// mast, as far as it can while the fold at its foot keeps its true bend.
func (l *wholeLayout) addTail(rises []float64, unit float64) {
	solid := bodyOf(l.poly)
	tail := l.poly.Simplices[len(solid):]
	level := height(l.at[len(l.at)-1])
	for i := range tail {
		level += unit * rises[i]
		l.at = append(l.at, l.leaning(tail[i:], level, footFold(solid, tail[:i+1])))
	}
}

// footFold returns the fold at the foot of the last segment of a tail, in the sail that has only
// that segment's mast left. It has no face if the segment is the first thing in that sail.
func footFold(solid, tail []geom.Simplex) fold {
	s := tail[len(tail)-1]
	dropped := slices.Index(s.Base.Vertices, -1) + 1
	f := fold{next: s.Apex}
	for _, earlier := range slices.Backward(tail[:len(tail)-1]) {
		if earlier.Mast == s.Mast { // any point off the tail's plane makes that segment a face
			offPlane := solid[0].Base.Vertices[dropped-1]
			f.face = []int{earlier.Old(), earlier.Apex, offPlane}
			return f
		}
	}
	f.face = lastFace(solid, 1+2+3-s.Mast-dropped)
	return f
}

// leaning returns the apex of the first of the flat simplices that are left. It lies in the
// plane and the cone of its base, and at the given level unless its fold forbids that.
func (l *wholeLayout) leaning(left []geom.Simplex, level float64, foot fold) mgl64.Vec3 {
	s := left[0]
	direction := func(v int) mgl64.Vec3 { return l.at[v].Mul(1 / height(l.at[v])) }
	own, other := direction(s.Old()), direction(s.Side(s.Mast)[1])
	apex := func(lean float64) mgl64.Vec3 { return own.Mul(1 - lean).Add(other.Mul(lean)).Mul(level) }
	lean := min(mostLean, 1/float64(len(left)+1))
	if foot.face == nil {
		return apex(lean)
	}
	truth := foot.exact(l.poly)
	upright, across := foot.before(l.at, apex(0)), foot.before(l.at, apex(1))
	flushLean := upright / (upright - across)
	switch leansLess := float64(truth)*upright > 0; {
	case leansLess && flushLean < 0: // the face's plane does not come in the way
		return apex(lean)
	case leansLess: // the later segments of this mast must each lean less again
		later := float64(countOnMast(left, s.Mast))
		return apex(min(lean, flushLean*later/(later+1)))
	case flushLean > mostLean: // the face's plane would take it too near the other mast
		return l.leaning(left, (level+height(l.at[s.Old()]))/2, foot)
	case truth == flush:
		return apex(flushLean)
	}
	const clearlyMore = 1.6
	return apex(max(lean, clearlyMore*flushLean))
}

func countOnMast(simplices []geom.Simplex, mast int) (count int) {
	for _, s := range simplices {
		if s.Mast == mast {
			count++
		}
	}
	return count
}

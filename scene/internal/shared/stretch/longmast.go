package stretch

import (
	"math/big"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
)

// The last solid mast reaches the plane of the opposite sail after one step, and lies beyond it
// after more. That is about three times as high as the yard from which it starts, so a layout
// of even rises never gets there. So the last solid element is drawn as long as it needs, and
// a projective map, which keeps every fold, then presses the upper part together.

// hasRoomForLongMast reports whether a polyhedron can still be read with a long mast. That takes
// about half of the height, and leaves the tail narrow.
func hasRoomForLongMast(p *geom.Polyhedron) bool {
	const mostElements, mostInTail = 10, 4
	return len(p.Simplices) <= mostElements && len(p.Simplices)-len(bodyOf(p)) <= mostInTail
}

// compression is the strength of the projective map: all heights end up below 1 + 1/compression.
const compression = 3.0

// compressed applies the projective map. It fixes the first yard and each ray from the origin.
func compressed(p mgl64.Vec3) mgl64.Vec3 {
	return p.Mul(1 / (1 + compression/(1+compression)*(height(p)-1)))
}

// uncompressed returns the height that the map takes to a level.
func uncompressed(level float64) float64 { return level / (1 - compression*(level-1)) }

// addLongMast places all vertices so that the fold at the last solid yard is kept.
func (l *wholeLayout) addLongMast(rises []float64, lastFold fold) {
	solid := bodyOf(l.poly)
	foot := len(solid) // of the long mast, which is all the last moves of one mast
	for solid[foot-1].Mast == solid[len(solid)-1].Mast {
		foot--
	}
	l.layDeck()
	unit := shareBelowLongMast(foot) / compression / sum(rises[:foot])
	for i, s := range solid[:foot] {
		l.at = append(l.at, l.stretched(s, uncompressed(1+unit*sum(rises[:i+1]))))
	}

	l.longMast = solid[foot:]
	start := l.at[l.longMast[0].Old()]
	var way mgl64.Vec3
	for _, s := range l.longMast {
		way = way.Add(l.stride(s))
	}
	toPlane := lastFold.before(l.at, start) / (lastFold.before(l.at, start) - lastFold.before(l.at, start.Add(way)))
	length := toPlane * overshoot(l.poly, lastFold, l.longMast[0].Old())
	for _, s := range l.longMast {
		l.at = append(l.at, l.at[s.Old()].Add(l.stride(s).Mul(length)))
	}
	for i, p := range l.at {
		l.at[i] = compressed(p)
	}
	const mostTailUnit = 0.11 // of the height that the map allows
	l.addTail(rises[len(solid):], min(unit, mostTailUnit/compression))
}

// shareBelowLongMast returns how much of the height that the map allows goes to some rises
// under the long mast. The more they take, the narrower is the yard on which it stands.
func shareBelowLongMast(rises int) float64 {
	const most, halfway = 0.66, 1.3
	return most * float64(rises) / (float64(rises) + halfway)
}

// overshoot returns the length of the long mast, where 1 reaches the plane of the opposite sail.
// It is the true one up to 1, and beyond that it grows with the true one, but stays short.
func overshoot(p *geom.Polyhedron, lastFold fold, start int) float64 {
	const most = 1.8
	first, last := lastFold.volume(p, start), lastFold.volume(p, lastFold.next)
	length, _ := new(big.Rat).SetFrac(new(big.Int).Sub(first, last), first).Float64()
	return min(length, max(1, most-(most-1)/length))
}

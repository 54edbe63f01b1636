package stretch

import (
	"math/big"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
)

// The last solid mast reaches the plane of the opposite sail after one step, and lies beyond it
// after more. That is about three times as high as the yard from which it starts, so a tower
// of even storeys never gets there. A spire does: its last solid element is long enough, and
// a projective map, which keeps every fold, then presses the upper part together.

// hasRoomForSpire reports whether a polyhedron can still be read with a spire. That takes
// about half of the height, and leaves the tail narrow.
func hasRoomForSpire(p *geom.Polyhedron) bool {
	const mostElements, mostInTail = 10, 4
	return len(p.Simplices) <= mostElements && len(p.Simplices)-len(bodyOf(p)) <= mostInTail
}

// pressure is the strength of the projective map: all heights end up below 1 + 1/pressure.
const pressure = 3.0

// pressed applies the projective map. It fixes the first yard and each ray from the origin.
func pressed(p mgl64.Vec3) mgl64.Vec3 { return p.Mul(1 / (1 + pressure/(1+pressure)*(height(p)-1))) }

// unpressed returns the height that the map takes to a level.
func unpressed(level float64) float64 { return level / (1 - pressure*(level-1)) }

// addSpire places all vertices so that the fold at the last solid yard is kept.
func (t *tower) addSpire(storeys []float64, lid fold) {
	solid := bodyOf(t.poly)
	foot := len(solid) // of the spire, which is all the last moves of one mast
	for solid[foot-1].Mast == solid[len(solid)-1].Mast {
		foot--
	}
	t.layDeck()
	unit := shareBelowSpire(foot) / pressure / sum(storeys[:foot])
	for i, s := range solid[:foot] {
		t.at = append(t.at, t.stretched(s, unpressed(1+unit*sum(storeys[:i+1]))))
	}

	t.spire = solid[foot:]
	start := t.at[t.spire[0].Old()]
	var way mgl64.Vec3
	for _, s := range t.spire {
		way = way.Add(t.stride(s))
	}
	toPlane := lid.before(t.at, start) / (lid.before(t.at, start) - lid.before(t.at, start.Add(way)))
	length := toPlane * overshoot(t.poly, lid, t.spire[0].Old())
	for _, s := range t.spire {
		t.at = append(t.at, t.at[s.Old()].Add(t.stride(s).Mul(length)))
	}
	for i, p := range t.at {
		t.at[i] = pressed(p)
	}
	const mostTailUnit = 0.11 // of the height that the map allows
	t.addTail(storeys[len(solid):], min(unit, mostTailUnit/pressure))
}

// shareBelowSpire returns how much of the height that the map allows goes to some storeys
// under the spire. The more they take, the narrower is the yard on which it stands.
func shareBelowSpire(storeys int) float64 {
	const most, halfway = 0.66, 1.3
	return most * float64(storeys) / (float64(storeys) + halfway)
}

// overshoot returns the length of the spire, where 1 reaches the plane of the opposite sail.
// It is the true one up to 1, and beyond that it grows with the true one, but stays short.
func overshoot(p *geom.Polyhedron, lid fold, start int) float64 {
	const most = 1.8
	first, last := lid.volume(p, start), lid.volume(p, lid.next)
	length, _ := new(big.Rat).SetFrac(new(big.Int).Sub(first, last), first).Float64()
	return min(length, max(1, most-(most-1)/length))
}

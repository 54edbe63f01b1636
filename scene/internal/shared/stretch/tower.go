package stretch

import (
	"math"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene/internal/shared/frame"
)

// A tower is a polyhedron in the whole frame. No affine map opens a long polyhedron,
// so it is built anew by nose stretching, with each element replaced by the real
// number that lifts its vertex one storey above the last. So it has the same division
// simplices, glued in the same way; flush faces stay flush, the ray stays straight,
// and the plane of each yard still parts a simplex from all later ones.
type tower struct {
	poly *geom.Polyhedron
	at   []mgl64.Vec3 // of each vertex
	// entry and exit are where the ray meets the first yard and the last.
	entry, exit mgl64.Vec3
	// origin is on the ray, but brought up to just under the first yard.
	origin mgl64.Vec3
}

// topLevel is the height of a tower's last vertex, if its first yard is at 1. The
// higher it is, the more the masts lean together.
const topLevel = 4

func height(p mgl64.Vec3) float64 { return p[0] + p[1] + p[2] }

// raise builds the tower of a polyhedron that has a simplex, and one for each element.
func raise(p *geom.Polyhedron) *tower {
	t := &tower{poly: p}
	for _, v := range p.Vertices[:len(p.Vertices)-len(p.Simplices)] {
		var unit mgl64.Vec3
		unit[v.Mast-1] = 1
		t.at = append(t.at, unit)
	}
	startsFlat := len(t.at) == 2
	for i, level := range storeys(p) {
		if s := p.Simplices[i]; startsFlat || len(s.Base.Living()) == 3 {
			t.at = append(t.at, t.stretched(s, level))
		} else {
			t.at = append(t.at, t.leaning(s, level, len(p.Simplices)-i))
		}
	}
	var top []mgl64.Vec3
	for _, v := range p.Top.Living() {
		top = append(top, t.at[v])
	}
	t.exit = frame.Centroid(top...)
	t.entry = t.exit.Mul(1 / height(t.exit))
	t.stand()
	return t
}

// storeys returns the heights of a tower's new vertices. Some storeys are higher than
// the rest: the first, to rise above the deck from any side; the one after a drop, whose
// length often has many digits; and the last, for the pennant to stand out.
func storeys(p *geom.Polyhedron) []float64 {
	extra := 0.08 * float64(len(p.Simplices))
	levels := make([]float64, len(p.Simplices))
	total := 0.0
	for i, s := range p.Simplices {
		total++
		if i == 0 || len(s.Base.Living()) < len(p.Simplices[i-1].Base.Living()) {
			total += extra
		}
		if i > 0 && s.Mast == p.Simplices[i-1].Mast { // no other mast's storey lies between
			total++
		}
		if i == len(levels)-1 && len(p.Top.Living()) == 1 {
			total += extra
		}
		levels[i] = total
	}
	for i := range levels {
		levels[i] = 1 + (topLevel-1)*levels[i]/total
	}
	return levels
}

// stretched returns a simplex's apex for the real element that takes it to a height.
func (t *tower) stretched(s geom.Simplex, level float64) mgl64.Vec3 {
	var taken mgl64.Vec3
	for _, mast := range s.Takes {
		taken = taken.Add(t.at[s.Base.Vertices[mast-1]])
	}
	old := t.at[s.Old()]
	return old.Add(taken.Mul((level - height(old)) / height(taken)))
}

// leaning returns the apex of a flat simplex on a solid. A real element would make
// that a sliver, so it leans towards the other mast, within the plane and the cone of
// its base. Some simplices are left, this one included, and share the room.
func (t *tower) leaning(s geom.Simplex, level float64, left int) mgl64.Vec3 {
	base := s.Base.Living()
	other := base[0] + base[1] - s.Old()
	direction := func(v int) mgl64.Vec3 { return t.at[v].Mul(1 / height(t.at[v])) }
	lean := min(0.42, 1/float64(left+1))
	return direction(s.Old()).Mul(1 - lean).Add(direction(other).Mul(lean)).Mul(level)
}

// stand sets the tower upright on a level first yard, gives it a height that suits
// its storeys, and moves it into the unit ball.
func (t *tower) stand() {
	const side = math.Sqrt2 // of the first yard
	deck := t.at[:len(t.at)-len(t.poly.Simplices)]
	across := deck[1].Sub(deck[0]).Normalize()
	depth := mgl64.Vec3{1, 1, 1}.Normalize().Cross(across)
	foot := frame.Centroid(deck...)
	axis := t.exit.Sub(foot)
	tall := side * min(1+0.05*float64(len(t.poly.Simplices)), 2.4)
	place := func(p mgl64.Vec3) mgl64.Vec3 {
		up := (height(p) - 1) / height(axis)
		offAxis := p.Sub(foot).Sub(axis.Mul(up))
		if t.poly.Dim == 2 {
			return mgl64.Vec3{-offAxis.Dot(across), tall * up, 0}
		}
		return mgl64.Vec3{offAxis.Dot(across), offAxis.Dot(depth), tall * up}
	}
	for i, p := range t.at {
		t.at[i] = place(p)
	}
	t.entry, t.exit = place(t.entry), place(t.exit)
	t.origin = t.entry.Sub(t.exit.Sub(t.entry).Normalize().Mul(0.3 * side))

	intoBall := frame.Normaliser(t.hull(true))
	frame.Transform(t.at, intoBall)
	for _, p := range []*mgl64.Vec3{&t.entry, &t.exit, &t.origin} {
		*p = mgl64.TransformCoordinate(*p, intoBall)
	}
}

func (t *tower) hull(withOrigin bool) []mgl64.Vec3 {
	if withOrigin {
		return append(slices.Clone(t.at), t.origin)
	}
	return slices.Clone(t.at)
}

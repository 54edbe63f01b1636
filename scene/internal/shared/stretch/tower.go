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
// simplices, glued in the same way; the ray stays straight, and the plane of each yard
// still parts a simplex from all later ones.
//
// Between two solid faces of a sail, the sign of the fold depends only on which masts move,
// and not on how far, so nose stretching keeps it. The folds at a drop do depend on how far.
// They are read from the true polyhedron: see [tower.addTail] and [tower.addSpire].
type tower struct {
	// poly has the true vertices, in a basis with the orientation of the first yard.
	poly *geom.Polyhedron
	at   []mgl64.Vec3 // of each vertex
	// entry and exit are where the ray meets the first yard and the last.
	entry, exit mgl64.Vec3
	// origin is on the ray, but brought up to just under the first yard.
	origin mgl64.Vec3
	// spire has the simplices of the last solid mast, if they are drawn long.
	spire []geom.Simplex
	// falseFold is the fold at the last solid yard, if that is not kept.
	falseFold *falseFold
}

// topLevel is the height of a tower's last vertex, if its first yard is at 1. The
// higher it is, the more the masts lean together.
const topLevel = 4

func height(p mgl64.Vec3) float64 { return p[0] + p[1] + p[2] }

// raise builds the tower of a stretch that has a simplex.
func (s *Stretch) raise() *tower {
	t := &tower{poly: s.local}
	storeys := storeysOf(s.Whole)
	if s.Real != nil {
		t.poly = s.Real.Polyhedron(geom.Part{From: s.From, To: s.To})
		for i, x := range s.Whole.Simplices {
			if !s.Real.Whole(x.Element) {
				length, _ := s.Real.Elements[x.Element-1].Value.Float64()
				storeys[i] *= storeyOfRealElement(length)
			}
		}
	}
	// A real element changes the fold as it slides, but must not make the tower jump. So
	// whether there is a spire is decided on the elements rounded up.
	lid, uncovered := lastYardFold(s.local)
	if uncovered && lid.exact(s.local) != convex && hasRoomForSpire(s.local) {
		t.addSpire(storeys, lid)
	} else {
		t.addEvenly(storeys)
	}
	if uncovered && lid.drawn(t.at) != lid.exact(t.poly) {
		solid := bodyOf(t.poly)
		t.falseFold = &falseFold{solid[len(solid)-1], lid.drawn(t.at), lid.exact(t.poly)}
	}

	var top []mgl64.Vec3
	for _, v := range t.poly.Top.Living() {
		top = append(top, t.at[v])
	}
	t.exit = frame.Centroid(top...)
	t.entry = t.exit.Mul(1 / height(t.exit))
	t.stand()
	return t
}

// storeysOf returns how far each new vertex is to lie above the one before, in no unit. Some
// storeys are higher than the rest: the first, to rise above the deck from any side; the one after
// a drop, whose length often has many digits; and the last, for the pennant to stand out.
func storeysOf(p *geom.Polyhedron) []float64 {
	const extraPerStorey = 0.08
	extra := extraPerStorey * float64(len(p.Simplices))
	storeys := make([]float64, len(p.Simplices))
	for i, s := range p.Simplices {
		storeys[i] = 1
		if i == 0 || len(s.Base.Living()) < len(p.Simplices[i-1].Base.Living()) {
			storeys[i] += extra
		}
		if i > 0 && s.Mast == p.Simplices[i-1].Mast { // no other mast's storey lies between
			storeys[i]++
		}
		if i == len(storeys)-1 && len(p.Top.Living()) == 1 {
			storeys[i] += extra
		}
	}
	return storeys
}

// storeyOfRealElement returns the factor by which the storey of an element that is not whole
// follows it. It grows with the element, so that a slider can be seen to work, but stays
// near 1, so that the picture is that of the whole numbers nearby.
func storeyOfRealElement(length float64) float64 {
	const least, most, halfway = 0.25, 1.5, 2.0 / 3 // an element of 1 has the factor 1
	return most - (most-least)*halfway/(halfway+length)
}

func sum(numbers []float64) (total float64) {
	for _, x := range numbers {
		total += x
	}
	return total
}

// layDeck starts the tower anew, with its first yard.
func (t *tower) layDeck() {
	t.at = nil
	for _, v := range t.poly.Vertices[:len(t.poly.Vertices)-len(t.poly.Simplices)] {
		var unit mgl64.Vec3
		unit[v.Mast-1] = 1
		t.at = append(t.at, unit)
	}
}

// addEvenly places all vertices, with the given storeys up to topLevel.
func (t *tower) addEvenly(storeys []float64) {
	t.layDeck()
	unit := (topLevel - 1) / sum(storeys)
	body := bodyOf(t.poly)
	for i, s := range body {
		t.at = append(t.at, t.stretched(s, 1+unit*sum(storeys[:i+1])))
	}
	t.addTail(storeys[len(body):], unit)
}

// bodyOf returns the simplices before the first drop.
func bodyOf(p *geom.Polyhedron) []geom.Simplex {
	masts := len(p.Simplices[0].Base.Living())
	afterDrop := func(s geom.Simplex) bool { return len(s.Base.Living()) < masts }
	if i := slices.IndexFunc(p.Simplices, afterDrop); i >= 0 {
		return p.Simplices[:i]
	}
	return p.Simplices
}

// stride returns how far one step of a simplex moves its mast.
func (t *tower) stride(s geom.Simplex) (taken mgl64.Vec3) {
	for _, mast := range s.Takes {
		taken = taken.Add(t.at[s.Base.Vertices[mast-1]])
	}
	return taken
}

// stretched returns a simplex's apex for the real element that takes it to a height.
func (t *tower) stretched(s geom.Simplex, level float64) mgl64.Vec3 {
	old, stride := t.at[s.Old()], t.stride(s)
	return old.Add(stride.Mul((level - height(old)) / height(stride)))
}

// stand sets the tower upright on a level first yard, gives it a height that suits
// its storeys, and moves it into the unit ball.
func (t *tower) stand() {
	const (
		side = math.Sqrt2 // of the first yard
		// These are measured in that side.
		heightPerStorey = 0.05
		mostHeight      = 2.4
		originDepth     = 0.3
	)
	deck := t.at[:len(t.at)-len(t.poly.Simplices)]
	across := deck[1].Sub(deck[0]).Normalize()
	depth := mgl64.Vec3{1, 1, 1}.Normalize().Cross(across)
	foot := frame.Centroid(deck...)
	axis := t.exit.Sub(foot)
	tall := side * min(1+heightPerStorey*float64(len(t.poly.Simplices)), mostHeight)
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
	t.origin = t.entry.Sub(t.exit.Sub(t.entry).Normalize().Mul(originDepth * side))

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

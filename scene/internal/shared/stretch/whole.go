package stretch

import (
	"math"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene/internal/shared/frame"
)

// A wholeLayout is a polyhedron in the whole frame. No affine map opens a long polyhedron,
// so it is built anew by nose stretching, with each element replaced by the real
// number that lifts its vertex a set height above the last. So it has the same division
// simplices, glued in the same way; the ray stays straight, and the plane of each yard
// still parts a simplex from all later ones.
//
// Between two solid faces of a sail, the sign of the fold depends only on which masts move,
// and not on how far, so nose stretching keeps it. The folds at a drop do depend on how far.
// They are read from the true polyhedron: see [wholeLayout.addTail] and [wholeLayout.addLongMast].
type wholeLayout struct {
	// poly has the true vertices, in a basis with the orientation of the first yard.
	poly *geom.Polyhedron
	at   []mgl64.Vec3 // of each vertex
	// entry and exit are where the ray meets the first yard and the last.
	entry, exit mgl64.Vec3
	// origin is on the ray, but brought up to just under the first yard.
	origin mgl64.Vec3
	// longMast has the simplices of the last solid mast, if they are drawn long.
	longMast []geom.Simplex
	// falseFold is the fold at the last solid yard, if that is not kept.
	falseFold *falseFold
}

// topLevel is the height of a layout's last vertex, if its first yard is at 1. The
// higher it is, the more the masts lean together.
const topLevel = 4

func height(p mgl64.Vec3) float64 { return p[0] + p[1] + p[2] }

// layOutWhole builds the layout of a stretch that has a simplex.
func (s *Stretch) layOutWhole() *wholeLayout {
	l := &wholeLayout{poly: s.local}
	rises := risesOf(s.Whole)
	if s.Real != nil {
		l.poly = s.Real.Polyhedron(geom.Part{From: s.From, To: s.To})
		for i, x := range s.Whole.Simplices {
			if !s.Real.Whole(x.Element) {
				length, _ := s.Real.Elements[x.Element-1].Value.Float64()
				rises[i] *= riseOfRealElement(length)
			}
		}
	}
	// A real element changes the fold as it slides, but must not make the layout jump. So
	// whether there is a long mast is decided on the elements rounded up.
	lastFold, uncovered := lastYardFold(s.local)
	if uncovered && lastFold.exact(s.local) != convex && hasRoomForLongMast(s.local) {
		l.addLongMast(rises, lastFold)
	} else {
		l.addEvenly(rises)
	}
	if uncovered && lastFold.drawn(l.at) != lastFold.exact(l.poly) {
		solid := bodyOf(l.poly)
		l.falseFold = &falseFold{solid[len(solid)-1], lastFold.drawn(l.at), lastFold.exact(l.poly)}
	}

	var top []mgl64.Vec3
	for _, v := range l.poly.Top.Living() {
		top = append(top, l.at[v])
	}
	l.exit = frame.Centroid(top...)
	l.entry = l.exit.Mul(1 / height(l.exit))
	l.stand()
	return l
}

// risesOf returns how far each new vertex is to lie above the one before, in no unit. Some
// rises are higher than the rest: the first, to stand above the deck from any side; the one after
// a drop, whose length often has many digits; and the last, for the pennant to stand out.
func risesOf(p *geom.Polyhedron) []float64 {
	const extraPerRise = 0.08
	extra := extraPerRise * float64(len(p.Simplices))
	rises := make([]float64, len(p.Simplices))
	for i, s := range p.Simplices {
		rises[i] = 1
		if i == 0 || len(s.Base.Living()) < len(p.Simplices[i-1].Base.Living()) {
			rises[i] += extra
		}
		if i > 0 && s.Mast == p.Simplices[i-1].Mast { // no other mast's rise lies between
			rises[i]++
		}
		if i == len(rises)-1 && len(p.Top.Living()) == 1 {
			rises[i] += extra
		}
	}
	return rises
}

// riseOfRealElement returns the factor by which the rise of an element that is not whole
// follows it. It grows with the element, so that a slider can be seen to work, but stays
// near 1, so that the picture is that of the whole numbers nearby.
func riseOfRealElement(length float64) float64 {
	const least, most, halfway = 0.25, 1.5, 2.0 / 3 // an element of 1 has the factor 1
	return most - (most-least)*halfway/(halfway+length)
}

func sum(numbers []float64) (total float64) {
	for _, x := range numbers {
		total += x
	}
	return total
}

// layDeck starts the layout anew, with its first yard.
func (l *wholeLayout) layDeck() {
	l.at = nil
	for _, v := range l.poly.Vertices[:len(l.poly.Vertices)-len(l.poly.Simplices)] {
		var unit mgl64.Vec3
		unit[v.Mast-1] = 1
		l.at = append(l.at, unit)
	}
}

// addEvenly places all vertices, with the given rises up to topLevel.
func (l *wholeLayout) addEvenly(rises []float64) {
	l.layDeck()
	unit := (topLevel - 1) / sum(rises)
	body := bodyOf(l.poly)
	for i, s := range body {
		l.at = append(l.at, l.stretched(s, 1+unit*sum(rises[:i+1])))
	}
	l.addTail(rises[len(body):], unit)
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
func (l *wholeLayout) stride(s geom.Simplex) (taken mgl64.Vec3) {
	for _, mast := range s.Takes {
		taken = taken.Add(l.at[s.Base.Vertices[mast-1]])
	}
	return taken
}

// stretched returns a simplex's apex for the real element that takes it to a height.
func (l *wholeLayout) stretched(s geom.Simplex, level float64) mgl64.Vec3 {
	old, stride := l.at[s.Old()], l.stride(s)
	return old.Add(stride.Mul((level - height(old)) / height(stride)))
}

// stand sets the layout upright on a level first yard, gives it a height that suits
// its rises, and moves it into the unit ball.
func (l *wholeLayout) stand() {
	const (
		side = math.Sqrt2 // of the first yard
		// These are measured in that side.
		heightPerRise = 0.05
		mostHeight    = 2.4
		originDepth   = 0.3
	)
	deck := l.at[:len(l.at)-len(l.poly.Simplices)]
	across := deck[1].Sub(deck[0]).Normalize()
	depth := mgl64.Vec3{1, 1, 1}.Normalize().Cross(across)
	foot := frame.Centroid(deck...)
	axis := l.exit.Sub(foot)
	tall := side * min(1+heightPerRise*float64(len(l.poly.Simplices)), mostHeight)
	place := func(p mgl64.Vec3) mgl64.Vec3 {
		up := (height(p) - 1) / height(axis)
		offAxis := p.Sub(foot).Sub(axis.Mul(up))
		if l.poly.Dim == 2 {
			return mgl64.Vec3{-offAxis.Dot(across), tall * up, 0}
		}
		return mgl64.Vec3{offAxis.Dot(across), offAxis.Dot(depth), tall * up}
	}
	for i, p := range l.at {
		l.at[i] = place(p)
	}
	l.entry, l.exit = place(l.entry), place(l.exit)
	l.origin = l.entry.Sub(l.exit.Sub(l.entry).Normalize().Mul(originDepth * side))

	intoBall := frame.Normaliser(l.hull(true))
	frame.Transform(l.at, intoBall)
	for _, p := range []*mgl64.Vec3{&l.entry, &l.exit, &l.origin} {
		*p = mgl64.TransformCoordinate(*p, intoBall)
	}
}

func (l *wholeLayout) hull(withOrigin bool) []mgl64.Vec3 {
	if withOrigin {
		return append(slices.Clone(l.at), l.origin)
	}
	return slices.Clone(l.at)
}

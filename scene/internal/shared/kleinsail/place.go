package kleinsail

import (
	"cmp"
	"math"
	"math/big"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom/klein"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/ref"
)

// Home returns the part of the map that is shown at first: all of a finite sail, the
// fundamental domain among its copies, or the faces near the smallest vertices.
func (src *Source) Home() klein.Box { return src.home }

func (src *Source) findHome() klein.Box {
	const (
		tolerance = 0.01
		// aroundDomain is how much wider than a fundamental domain its picture is.
		aroundDomain = 1.45
		leastSide    = 5
	)
	var places []klein.Point
	for _, f := range src.Faces() {
		places = append(places, src.Centre(f))
		for _, c := range src.Face(f).Corners {
			if _, marked := src.Marks[ref.Coordinates(c.Point)]; marked && c.IsGenerator() && c.IsNear() {
				places = append(places, c.Place)
			}
		}
		for i := 0; i < len(f.Vertices) && src.Kind() != klein.Irrational; i++ {
			places = append(places, src.Curve(f.Vertices[i], f.Vertices[(i+1)%len(f.Vertices)], tolerance)...)
		}
	}
	for _, arrow := range src.UnitArrows() {
		places = append(places, arrow[1])
	}
	box := Around(places)
	side := max(box.Max.X-box.Min.X, box.Max.Y-box.Min.Y)
	switch {
	case src.Kind() == klein.Rational:
		return box
	case src.Kind() == klein.Periodic && src.Dim() == 2:
		side *= 3
	case src.Kind() == klein.Periodic:
		side *= aroundDomain
	case src.Dim() == 2: // some of the listed faces are enough for a line
		side = min(side, 30)
		box = Around([]klein.Point{src.smallestPlace()})
	}
	half := max(side, leastSide) / 2
	if src.Dim() == 2 {
		return BoxAt(Middle(box), half, 0)
	}
	return BoxAt(Middle(box), half, half)
}

// smallestPlace returns the middle of the listed face that has the shortest vertices.
func (src *Source) smallestPlace() klein.Point {
	size := func(f *klein.Face) *big.Int {
		sum := new(big.Int)
		for _, x := range slices.Concat(f.Vertices...) {
			sum.Add(sum, new(big.Int).Abs(x))
		}
		return sum
	}
	return src.Centre(slices.MinFunc(src.Faces(), func(f, g *klein.Face) int { return size(f).Cmp(size(g)) }))
}

// UnitArrows returns the two ends of an arrow for each unit of a periodic sail. They start
// at the vertex from which they stay nearest to the fundamental domain.
func (src *Source) UnitArrows() (arrows [][2]klein.Point) {
	if src.Period() == nil {
		return nil
	}
	var places []klein.Point
	for _, f := range src.Faces() {
		for _, v := range f.Vertices {
			places = append(places, src.Place(v))
		}
	}
	middle := Middle(Around(places))
	strays := func(from klein.Point) (sum float64) {
		for _, unit := range src.Period().Units {
			sum += math.Pow(math.Hypot(from.X+unit.Shift.X-middle.X, from.Y+unit.Shift.Y-middle.Y), 2)
		}
		return sum + math.Pow(math.Hypot(from.X-middle.X, from.Y-middle.Y), 2)
	}
	from := slices.MinFunc(places, func(p, q klein.Point) int { return cmp.Compare(strays(p), strays(q)) })
	for _, unit := range src.Period().Units {
		arrows = append(arrows, [2]klein.Point{from, {X: from.X + unit.Shift.X, Y: from.Y + unit.Shift.Y}})
	}
	return arrows
}

// Focus returns the place at the middle of a scene's map.
func (src *Source) Focus(s scene.Scene) klein.Point {
	middle, moved := Middle(src.home), src.Moved(s)
	return klein.Point{X: middle.X + moved.X, Y: middle.Y + moved.Y}
}

// Moved returns how far a scene's map has been moved from its home.
func (src *Source) Moved(s scene.Scene) klein.Point {
	target := s.Cameras[scene.MapView].Target
	if src.Dim() == 2 {
		target.Y = 0
	}
	return klein.Point{X: target.X, Y: target.Y}
}

// Around returns the least box that holds some places, of which there must be at least one.
func Around(places []klein.Point) klein.Box {
	box := klein.Box{Min: places[0], Max: places[0]}
	for _, p := range places {
		box.Min = klein.Point{X: min(box.Min.X, p.X), Y: min(box.Min.Y, p.Y)}
		box.Max = klein.Point{X: max(box.Max.X, p.X), Y: max(box.Max.Y, p.Y)}
	}
	return box
}

// BoxAt returns the box that reaches so far to each side of a place, and so far up and down.
func BoxAt(middle klein.Point, across, up float64) klein.Box {
	return klein.Box{
		Min: klein.Point{X: middle.X - across, Y: middle.Y - up},
		Max: klein.Point{X: middle.X + across, Y: middle.Y + up},
	}
}

// Middle returns the middle of a box.
func Middle(box klein.Box) klein.Point {
	return klein.Point{X: (box.Min.X + box.Max.X) / 2, Y: (box.Min.Y + box.Max.Y) / 2}
}

// XY returns a place as a point of a flat model.
func XY(p klein.Point) mgl64.Vec3 { return canvas.XY(p.X, p.Y) }

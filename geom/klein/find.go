package klein

import (
	"cmp"
	"context"
	"errors"
	"math"
	"math/big"
	"slices"

	"farey/geom"
	"farey/geom/internal/linear"
	"farey/geom/klein/internal/wrap"
)

// Within returns the faces that meet a box of the map, with a few that only come near it. If
// there are more than most, it returns so many from around the box's middle, and complete is
// false. An infinite sail is computed as far as needed, up to 4000 from the map's origin, and
// remembers what it has found.
func (s *Sail) Within(ctx context.Context, box Box, most int) (faces []*Face, complete bool, err error) {
	most = min(max(most, 0), maxFaces)
	middle := box.Min.minus(box.Min.minus(box.Max).times(0.5))
	region := box.extent(s.Dim())
	heights := interval{box.Min.Y * math.Sqrt(6), box.Max.Y * math.Sqrt(6)}
	collect := func(f *Face) bool {
		if e := s.extentOf(f); e.meets(region) && e.heights().meets(heights) {
			faces = append(faces, f)
		}
		return len(faces) <= most
	}
	if s.kind == Rational {
		for _, f := range s.faces {
			collect(f)
		}
		if len(faces) > most {
			gap := func(f *Face) float64 { return s.extentOf(f).gap(middle) }
			slices.SortStableFunc(faces, func(a, b *Face) int { return cmp.Compare(gap(a), gap(b)) })
		}
	} else {
		seen := map[string]bool{}
		for i, from := range box.grid() {
			if i > 0 && (len(faces) > most || !s.cone.isParted()) {
				break
			}
			if err := s.flood(ctx, from, region, seen, collect); err != nil && (i == 0 || err != errTooFar) {
				return nil, false, err
			}
		}
	}
	return faces[:min(len(faces), most)], len(faces) <= most, nil
}

// grid returns the box's middle, and then the middles of its sides and its corners.
func (b Box) grid() (places []Point) {
	for _, x := range []float64{(b.Min.X + b.Max.X) / 2, b.Min.X, b.Max.X} {
		for _, y := range []float64{(b.Min.Y + b.Max.Y) / 2, b.Min.Y, b.Max.Y} {
			places = append(places, Point{x, y})
		}
	}
	return places
}

// flood visits the faces that meet a region, outwards from a place in it, until visit returns false.
// The region is convex in wall coordinates, so only a wall or an endless face can part its faces. The flood
// therefore also runs along the rational walls. It passes over the faces that were seen before.
func (s *Sail) flood(ctx context.Context, from Point, region *extent, seen map[string]bool, visit func(*Face) bool) error {
	start, err := s.locate(ctx, from)
	if err != nil || seen[key(start.Normal)] {
		return err
	}
	along := region.ranges // widened until they reach the first face
	for i, r := range s.extentOf(start).onWall {
		if r.low < r.high {
			along[i] = along[i].with(min(max(along[i].low, r.low), r.high))
		}
	}
	passes := func(f *Face) bool {
		e := s.extentOf(f)
		for i, r := range e.onWall {
			if r.meets(along[i]) {
				return true
			}
		}
		return e.meets(region)
	}
	seen[key(start.Normal)] = true
	for waiting := []*Face{start}; len(waiting) > 0 && visit(waiting[0]); waiting = waiting[1:] {
		for side := range waiting[0].Vertices {
			next, err := s.across(ctx, waiting[0], side)
			if err != nil {
				return err
			}
			if next.face == nil {
				continue
			}
			if name := key(next.face.Normal); !seen[name] {
				seen[name] = true
				if passes(next.face) {
					waiting = append(waiting, next.face)
				}
			}
		}
	}
	return ctx.Err()
}

// FaceAt returns the face at a place on the map, or nil if the place is outside the sail.
func (s *Sail) FaceAt(ctx context.Context, at Point) (*Face, error) {
	f, err := s.locate(ctx, at)
	if err != nil || len(s.sidesBefore(at)(f)) > 0 {
		return nil, err
	}
	return f, nil
}

// locate returns the face at a place, or one at the rim if the place is outside the sail.
func (s *Sail) locate(ctx context.Context, at Point) (*Face, error) {
	f, err := s.faceNear(ctx, at)
	if err == nil {
		f, err = s.walk(ctx, f, s.sidesBefore(at))
	}
	if err == nil {
		s.lock.Lock()
		defer s.lock.Unlock()
		s.last = f
	}
	return f, err
}

// sidesBefore returns a function that lists the sides of a face beyond which a place lies.
func (s *Sail) sidesBefore(at Point) func(*Face) []int {
	logs := at.Logs()
	least := slices.Min(logs[:s.Dim()])
	var target vector
	for _, y := range logs[:s.Dim()] {
		const bits = 52
		whole, rest := math.Modf((y - least) / math.Ln2)
		target = append(target, new(big.Int).Lsh(big.NewInt(int64(math.Exp2(rest+bits))), uint(whole)))
	}
	return func(f *Face) []int { return sidesFacing(s.cone.shifted(f.Vertices), 1, target) }
}

// sidesFacing lists the sides of a face that part it from a ray.
func sidesFacing(vertices []vector, turn int, ray vector) (sides []int) {
	for side := range vertices {
		if linear.Dot(wrap.Outward(vertices, side, turn), ray).Sign() > 0 {
			sides = append(sides, side)
		}
	}
	return sides
}

// walk crosses one of the sides that are ahead, for as long as there is a face beyond it.
func (s *Sail) walk(ctx context.Context, f *Face, ahead func(*Face) []int) (*Face, error) {
	// On a convex surface such a walk cannot return, unless rounding puts its goal on both sides of an edge.
	for seen := map[*Face]bool{}; !seen[f] && ctx.Err() == nil; {
		seen[f] = true
		for _, side := range ahead(f) {
			next, err := s.across(ctx, f, side)
			if err != nil {
				return nil, err
			}
			if next.face != nil {
				f = next.face
				break
			}
		}
	}
	return f, ctx.Err()
}

// faceNear returns a face from which a place is a short walk away.
func (s *Sail) faceNear(ctx context.Context, at Point) (*Face, error) {
	if !(at.length() <= maxReach) {
		return nil, errTooFar
	}
	s.lock.Lock()
	last := s.last
	s.lock.Unlock()
	const shortWalk = 4
	if s.kind == Rational || s.extentOf(last).gap(at) < shortWalk && !s.cone.isParted() {
		return last, nil
	}
	if s.kind == Periodic {
		powers := nearestPowers(s.period.Units, at.minus(s.Centre(s.faces[0])))
		s.lock.Lock()
		defer s.lock.Unlock()
		return s.imageOf(image{0, powers}), nil
	}
	var exponents []int
	for _, y := range at.Logs() {
		exponents = append(exponents, int(y/math.Ln2))
	}
	found, err := s.cone.near(ctx, exponents[:s.Dim()])
	if err != nil {
		return nil, err
	}
	s.lock.Lock()
	defer s.lock.Unlock()
	return s.add(found), nil
}

// FaceThrough returns a face that holds all the given lattice points, or nil if there is none.
// So a face is found again from its vertices, and one point is tested for lying on the sail.
func (s *Sail) FaceThrough(ctx context.Context, points ...geom.Vector) (*Face, error) {
	if len(points) == 0 || slices.ContainsFunc(points, func(p geom.Vector) bool { return len(p) != s.Dim() }) {
		return nil, errors.New("the points do not have as many coordinates as the cone")
	}
	s.cone.lock.Lock()
	inside, err := s.cone.holds(ctx, points)
	s.cone.lock.Unlock()
	middle := total(points)
	if !inside || linear.IsZero(middle) {
		return nil, err
	}
	f, err := s.faceOnRay(ctx, middle, s.logs(middle, len(points)))
	// An endless face may have been in the way. Then one of the points is a better start.
	for i := 0; err == nil && !f.holds(points) && i < len(points) && s.cone.isParted(); i++ {
		f, err = s.faceOnRay(ctx, middle, s.logs(points[i], 1))
	}
	if err != nil || !f.holds(points) {
		return nil, err
	}
	return f, nil
}

// faceOnRay walks to the face on the ray through a point, from the place with some logarithms.
func (s *Sail) faceOnRay(ctx context.Context, point vector, logs []float64) (f *Face, err error) {
	f = s.faces[0]
	if !math.IsInf(slices.Min(logs), -1) {
		if f, err = s.faceNear(ctx, placeOf(logs)); err != nil {
			return nil, err
		}
	}
	return s.walk(ctx, f, func(f *Face) []int { return sidesFacing(f.Vertices, s.cone.turn, point) })
}

// holds reports whether the face's plane holds some points.
func (f *Face) holds(points []vector) bool {
	return !slices.ContainsFunc(points, func(p vector) bool { return linear.Dot(f.Normal, p).Cmp(f.Distance) != 0 })
}

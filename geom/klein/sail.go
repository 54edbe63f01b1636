package klein

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"sync"

	"farey/geom"
	"farey/geom/internal/linear"
	"farey/geom/klein/internal/wrap"
)

// A Kind tells what is known of a whole sail.
type Kind int

// The kinds of sails.
const (
	Rational   Kind = iota // finite, and computed whole
	Irrational             // infinite, and computed around the places that are asked for
	Periodic               // of an eigencone: the images of one fundamental domain under the units
)

// String returns "rational", "irrational" or "periodic".
func (k Kind) String() string { return [...]string{"rational", "irrational", "periodic"}[k] }

// A Sail is the Klein sail of a cone.
type Sail struct {
	cone   *cone
	kind   Kind
	text   string
	period *Period
	faces  []*Face
	edges  []Edge
	vector string // these two are for [Sail.Vector]
	mast   int

	lock     sync.Mutex       // guards what follows, and the faces' links and extents
	byNormal map[string]*Face // the faces found by wrapping
	open     map[string]link  // their sides that have no neighbour yet
	images   map[image]*Face  // of a periodic sail: faces outside the fundamental domain
	gluing   [][]glue         // of a periodic sail: for each side of the domain's faces
	last     *Face            // where the last search of the map ended
}

func newSail(c *cone, kind Kind, text string) *Sail {
	return &Sail{cone: c, kind: kind, text: text, byNormal: map[string]*Face{}, open: map[string]link{}}
}

// String returns the cone as text that [Parse] reads.
func (s *Sail) String() string { return s.text }

// Dim returns 3 for a sail in space, and 2 for a broken line in the plane.
func (s *Sail) Dim() int { return len(s.cone.walls) }

// Kind tells whether the sail is rational, irrational or periodic.
func (s *Sail) Kind() Kind { return s.kind }

// Period returns the units of a periodic sail, and nil for any other.
func (s *Sail) Period() *Period { return s.period }

// Faces returns all faces of a rational sail, or a fundamental domain of a periodic one, or
// the faces of an irrational one that [Options] ask for.
// They hang together by their edges. In the plane they are in order along the sail.
func (s *Sail) Faces() []*Face { return s.faces }

// Edges returns the edges of [Sail.Faces], each once. Two edges that the units glue count as one.
func (s *Sail) Edges() []Edge { return s.edges }

// VertexCount returns the number of vertices of [Sail.Faces]. Those that the units glue count as one.
func (s *Sail) VertexCount() int {
	if s.period != nil {
		return s.period.Vertices
	}
	seen := map[string]bool{}
	for _, f := range s.faces {
		for _, v := range f.Vertices {
			seen[key(v)] = true
		}
	}
	return len(seen)
}

// A Face is a compact face of the Klein polyhedron. In the plane it is a segment.
type Face struct {
	// Vertices run counter-clockwise on the map, or from left to right if there are two.
	Vertices []geom.Vector
	// Normal is primitive, and the face lies in the plane Normal·p = Distance. No two faces share one.
	Normal   geom.Vector
	Distance *big.Int
	// Area is the integer area. In the plane it is the integer length.
	Area *big.Int
	// Index is the face's place in [Sail.Faces], or −1 if it is not there. On a periodic sail it
	// is the place of the face that the units, to the given Powers, take to this one.
	Index  int
	Powers [2]int

	found  wrap.Face
	links  []link  // by side
	extent *extent // nil until it is needed
}

// A link is a side of a face.
type link struct {
	face  *Face // nil beyond the sail's rim
	side  int
	known bool
}

// An Edge is where two faces meet, or where a face meets a wall or an unbounded face. In the plane it is a vertex.
type Edge struct {
	Ends   []geom.Vector // as they follow one another in the first face; only one in the plane
	Length *big.Int      // the integer length; nil in the plane
	Sine   *big.Int      // the integer sine between the two faces; nil if there is only one
	Faces  [2]*Face      // the second is nil at the sail's rim
	Sides  [2]int        // which side of each face it is
}

// Edge returns a side of a face. Side i runs from vertex i to the next one, or in the plane is
// vertex i. The face beyond it is computed if need be.
func (s *Sail) Edge(ctx context.Context, f *Face, side int) (Edge, error) {
	if side < 0 || side >= len(f.Vertices) {
		return Edge{}, fmt.Errorf("the face has no side %d", side)
	}
	beyond, err := s.across(ctx, f, side)
	if err != nil {
		return Edge{}, err
	}
	e := Edge{Ends: wrap.Side(f.Vertices, side), Faces: [2]*Face{f, beyond.face}, Sides: [2]int{side, beyond.side}}
	if len(e.Ends) == 2 {
		e.Length = content(e.Ends[1].Sub(e.Ends[0]))
	}
	if beyond.face != nil {
		e.Sine = content(linear.Cross(inSpace(f.Normal), inSpace(beyond.face.Normal)))
	}
	return e, nil
}

// inSpace gives a vector of the plane a third coordinate 0.
func inSpace(v geom.Vector) vector {
	if len(v) == 2 {
		return vector{v[0], v[1], new(big.Int)}
	}
	return v
}

// across returns what lies beyond a side of a face.
func (s *Sail) across(ctx context.Context, f *Face, side int) (link, error) {
	s.lock.Lock()
	defer s.lock.Unlock()
	if s.gluing != nil {
		g := s.gluing[f.Index][side]
		powers := [2]int{f.Powers[0] + g.powers[0], f.Powers[1] + g.powers[1]}
		return link{s.imageOf(image{g.index, powers}), g.side, true}, ctx.Err()
	}
	if !f.links[side].known {
		next, ok, err := s.cone.across(ctx, f.found, side)
		if err != nil {
			return link{}, err
		}
		if ok {
			s.add(next)
		}
		f.links[side].known = true
	}
	return f.links[side], nil
}

// add returns the Face for one that was found, and links a new one with its neighbours. The lock is held.
func (s *Sail) add(found wrap.Face) *Face {
	name := key(found.Normal)
	if f := s.byNormal[name]; f != nil {
		return f
	}
	// The least vertex comes first, so that a face's sides do not depend on the way to it.
	if v := found.Vertices; len(v) > 2 {
		least := slices.MinFunc(v, compareVectors)
		first := slices.IndexFunc(v, least.Equal)
		found.Vertices = slices.Concat(v[first:], v[:first])
	}
	f := &Face{
		Vertices: found.Vertices,
		Normal:   found.Normal,
		Distance: found.Distance,
		Area:     area(found),
		Index:    -1,
		found:    found,
		links:    make([]link, len(found.Vertices)),
	}
	s.byNormal[name] = f
	for side := range f.links {
		ends := wrap.Side(found.Vertices, side)
		slices.SortFunc(ends, compareVectors)
		edge := key(ends...)
		if other, ok := s.open[edge]; ok {
			f.links[side], other.face.links[other.side] = other, link{f, side, true}
			delete(s.open, edge)
		} else {
			s.open[edge] = link{f, side, true}
		}
	}
	return f
}

func compareVectors(a, b vector) int { return slices.CompareFunc(a, b, (*big.Int).Cmp) }

// area returns the integer volume of the pyramid over a face, divided by its height.
func area(f wrap.Face) *big.Int {
	v := f.Vertices
	if len(v) == 2 {
		return content(v[1].Sub(v[0]))
	}
	volume := new(big.Int)
	for i := 2; i < len(v); i++ {
		volume.Add(volume, linear.Dot(v[0], linear.Cross(v[i-1], v[i])))
	}
	return volume.Quo(volume.Abs(volume), f.Distance)
}

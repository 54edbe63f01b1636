// Package kleinsail holds what the views of a cone draw from: its Klein sail, the names of
// that sail's objects, and the place on its map that a scene looks at.
package kleinsail

import (
	"context"
	"math"
	"math/big"
	"reflect"
	"slices"
	"sync"

	"farey/geom"
	"farey/geom/klein"
	"farey/scene"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/viewkind"
	"farey/scene/shape"
)

// A Source is a cone's Klein sail. It serves every scene with that input, and is safe for concurrent use.
type Source struct {
	*klein.Sail
	// Marks are the vertices of a Farey polyhedron that lie on the sail, by their coordinates.
	Marks map[string]Mark

	home  klein.Box
	faces Memo[*klein.Face, *Face]
	kept  sync.Map // by type
}

// Kept returns the source's one value of type T, which is zero at first. In it a view
// keeps what is slow to work out.
func Kept[T any](src *Source) *T {
	kept, _ := src.kept.LoadOrStore(reflect.TypeFor[T](), new(T))
	return kept.(*T)
}

// An Entry describes a view that draws from a source.
type Entry = viewkind.Entry[*Source]

// Load reads a scene's cone and computes its sail. Progress may be nil.
func Load(ctx context.Context, s scene.Scene, progress func(share float64)) (*Source, error) {
	sail, err := klein.Parse(ctx, s.Input, klein.Options{Progress: progress})
	if err != nil {
		return nil, err
	}
	src := &Source{Sail: sail}
	src.Marks, err = findMarks(ctx, sail, s)
	src.home = src.findHome()
	return src, err
}

// A Face is a face of the sail, with the names of its parts. In the plane it is an edge.
type Face struct {
	*klein.Face
	Name    shape.Ref
	Corners []Corner    // for its vertices, in their order
	Sides   []shape.Ref // side i runs from corner i to the next
	// Others are its lattice points that are no vertices. It is nil if they are too many to draw.
	Others func() []Corner
	marked func() []Corner // those of the others that are Farey vertices, however many others there are
}

// A Corner is a lattice point of a face.
type Corner struct {
	Point geom.Vector
	Name  shape.Ref
	Place klein.Point  // on the map
	Walls []*big.Float // its wall coordinates
}

// MostPoints is how many lattice points of one face are drawn.
const MostPoints = 400

// Face returns a face with its names.
func (src *Source) Face(f *klein.Face) *Face {
	return src.faces.Get(f, func() *Face {
		face := &Face{Face: f, Name: FaceName(f)}
		for i, v := range f.Vertices {
			face.Corners = append(face.Corners, src.corner(ref.Vertex, v))
			face.Sides = append(face.Sides, EdgeName(v, f.Vertices[(i+1)%len(f.Vertices)]))
		}
		face.Others = sync.OnceValue(func() []Corner { return src.otherPoints(f) })
		face.marked = sync.OnceValue(func() []Corner { return src.markedIn(f) })
		return face
	})
}

func (src *Source) corner(kind ref.ObjectKind, p geom.Vector) Corner {
	return Corner{p, ref.At(kind, p), src.Place(p), src.Walls(p)}
}

func (src *Source) otherPoints(f *klein.Face) []Corner {
	others := []Corner{}
	if f.Area.Cmp(big.NewInt(1)) == 0 {
		return others
	}
	polygon := f.Polygon()
	points := polygon.Points(MostPoints)
	if points == nil {
		return nil
	}
	for _, point := range points {
		if p := polygon.At(point); !slices.ContainsFunc(f.Vertices, p.Equal) {
			others = append(others, src.corner(ref.Point, p))
		}
	}
	return others
}

// Glued returns the side of the fundamental domain that a unit takes to a given one. It is
// false for a side inside the domain.
func (src *Source) Glued(f *klein.Face, side int) (face, otherSide int, glued bool) {
	e, err := src.Edge(context.Background(), f, side)
	if err != nil || e.Faces[1] == nil || e.Faces[1].Powers == [2]int{} {
		return 0, 0, false
	}
	return e.Faces[1].Index, e.Sides[1], true
}

// BordersGap reports whether an unbounded face of the Klein polyhedron lies beyond a side.
func (src *Source) BordersGap(f *klein.Face, side int) bool {
	e, err := src.Edge(context.Background(), f, side)
	if err != nil || e.Faces[1] != nil || len(e.Ends) < 2 {
		return false
	}
	isWall := func(form geom.Vector) bool {
		return form != nil && geom.Dot(form, e.Ends[0]).Sign() == 0 && geom.Dot(form, e.Ends[1]).Sign() == 0
	}
	return !slices.ContainsFunc(src.WallForms(), isWall)
}

// InDomain reports whether a face belongs to the fundamental domain. All faces of a sail
// that is not periodic do.
func (f *Face) InDomain() bool { return f.Powers == [2]int{} }

// IsGenerator reports whether a lattice point lies on an edge of the cone.
func (c Corner) IsGenerator() bool {
	off := 0 // walls that it does not lie on
	for _, x := range c.Walls {
		off += x.Sign()
	}
	return off == 1
}

// IsNear is false for a point on an irrational wall, which lies at infinity on the map.
func (c Corner) IsNear() bool { return math.Hypot(c.Place.X, c.Place.Y) < 10_000 }

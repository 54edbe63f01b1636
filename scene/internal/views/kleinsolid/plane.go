package kleinsolid

import (
	"cmp"
	"math"
	"math/big"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/scene"
	"farey/scene/internal/shared/kleinsail"
	"farey/scene/shape"
)

// inPlane returns the picture of a sail in the plane: a broken line, with the convex hull
// that it bounds and the lattice points in the cone.
func inPlane(src *kleinsail.Source, s scene.Scene, shown *part) *shape.Model {
	so := newSolid(src, s, shown, shape.Sheet)
	pieces := slices.SortedFunc(slices.Values(shown.pieces), func(a, b piece) int {
		return cmp.Compare(a.Corners[0].Place.X, b.Corners[0].Place.X)
	})
	if len(pieces) == 0 {
		so.coneEdges()
		return so.Model
	}
	hull := []mgl64.Vec3{so.at(pieces[0].points[0].u)}
	for _, p := range pieces {
		hull = append(hull, so.at(p.points[1].u))
	}
	so.Draw(shape.Shape{Kind: shape.Face, Style: so.Nth("distance", 1), Layer: kleinsail.FaceLayer}, so.closed(hull, pieces)...)
	if so.Shows(scene.FacePoints) {
		so.lattice(pieces)
	}
	so.coneEdges()
	for i, p := range pieces {
		look := shape.Shape{Kind: shape.Line, Style: so.Pen("domain"), Layer: kleinsail.EdgeLayer, Ref: p.Name}
		so.Draw(look, hull[i], hull[i+1])
	}
	so.vertices()
	so.facePoints()
	so.KeyMarks()
	return so.Model
}

// closed adds to a broken line the corners that close it, where it ends at a generator.
func (so solid) closed(line []mgl64.Vec3, pieces []piece) []mgl64.Vec3 {
	rim := so.rim()
	if pieces[len(pieces)-1].points[1].corner >= 0 {
		line = append(slices.Clone(line), rim[1])
	}
	if pieces[0].points[0].corner >= 0 {
		line = append(slices.Clone(line), rim[0])
	}
	return line
}

// lattice draws the lattice points in the cone, unless they are too many.
func (so solid) lattice(pieces []piece) {
	const most = 600
	low := slices.MinFunc(pieces, func(a, b piece) int {
		return cmp.Compare(height(a.points[0].u.Add(a.points[1].u)), height(b.points[0].u.Add(b.points[1].u)))
	})
	// An edge has the distance 1, so a vertex and one step along the edge are a basis.
	length, _ := new(big.Float).SetInt(low.Area).Float64()
	from, to := so.shown.of(low.Corners[0].Walls), so.shown.of(low.Corners[1].Walls)
	along := to.Sub(from).Mul(1 / length)
	if height(to) < height(from) {
		from = to
	}
	cell := from.Cross(along).Z()
	if !(math.Abs(cell) > 0.5/most) {
		return
	}
	// These bound the coordinates of the cone's corners in that basis.
	rows := int(max(math.Abs(along.X()), math.Abs(along.Y())) / math.Abs(cell))
	columns := int(max(math.Abs(from.X()), math.Abs(from.Y())) / math.Abs(cell))
	for row := 2; row <= rows; row++ { // the first has only points of the edge
		for column := -columns; column <= columns; column++ {
			so.latticePoint(from.Mul(float64(row)).Add(along.Mul(float64(column))))
		}
	}
}

func (so solid) latticePoint(u mgl64.Vec3) {
	const rounding = 1e-9
	if min(u.X(), u.Y()) > -rounding && height(u) < 1+rounding {
		so.Draw(shape.Shape{Kind: shape.Dot, Style: so.Pen("lattice"), Layer: string(scene.FacePoints)}, so.at(u))
	}
}

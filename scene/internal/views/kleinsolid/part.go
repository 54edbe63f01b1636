package kleinsolid

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom/klein"
	"farey/scene"
	"farey/scene/internal/shared/kleinsail"
	"farey/scene/shape"
)

// A part is what the picture shows of a sail: all that lies under the plane u₁+u₂+u₃ = 1,
// in scaled wall coordinates u. So the cone's edges end at the unit vectors.
type part struct {
	scaling
	pieces []piece
	whole  bool // no face is cut or left out
}

// A piece is what lies under that plane of one face.
type piece struct {
	*kleinsail.Face
	points []point
}

// A point is a corner of a piece.
type point struct {
	u      mgl64.Vec3
	corner int // of the face, or −1 where the plane cuts an edge
	side   int // of the face that leads to the next point, or −1 along the plane
}

const (
	// depthInSpace and depthInPlane say how many times farther from the origin the plane is than the sail.
	depthInSpace = 3.6
	depthInPlane = 7.0
	// mostPieces and leastArea end the search around a vertex that has infinitely many faces.
	mostPieces = 300
	leastArea  = 1e-5
)

// partOf returns the part that a scene shows.
func partOf(src *kleinsail.Source, s scene.Scene) (*part, error) {
	finite := src.Kind() == klein.Rational
	switch s.Frame {
	case scene.WholeFrame, scene.TrueFrame:
		if finite {
			return wholePart(src, src.Moved(s)), nil
		}
	case scene.FitFrame:
	default:
		if finite && isSmall(src) {
			return wholePart(src, src.Moved(s)), nil
		}
	}
	return partAround(src, src.Focus(s))
}

// isSmall reports whether all vertices of a finite sail can be told apart in one picture.
func isSmall(src *kleinsail.Source) bool {
	const mostFaces, leastGap = 24, 0.035
	if len(src.Faces()) > mostFaces {
		return false
	}
	for _, p := range wholePart(src, klein.Point{}).pieces {
		for i, a := range p.points {
			if a.u.Sub(p.points[(i+1)%len(p.points)].u).Len() < leastGap {
				return false
			}
		}
	}
	return true
}

// wholePart returns all of a finite sail. Until the map is moved, the generators are the unit vectors.
func wholePart(src *kleinsail.Source, moved klein.Point) *part {
	p := &part{whole: true}
	var corners []kleinsail.Corner
	for _, f := range src.Faces() {
		corners = append(corners, src.Face(f).Corners...)
	}
	logs := moved.Logs()
	for _, c := range corners {
		for i, x := range c.Walls {
			if c.IsGenerator() && x.Sign() > 0 {
				p.scaling[i] = logOf(x) + logs[i]
			}
		}
	}
	highest := math.Inf(-1)
	for _, c := range corners {
		highest = max(highest, p.logHeight(c.Walls, nil))
	}
	p.scaling = p.times(highest + 1e-12) // rounding must not put a vertex over the plane
	for _, f := range src.Faces() {
		p.pieces = append(p.pieces, p.cut(src.Face(f)))
	}
	return p
}

// partAround returns the faces around a place on the map.
func partAround(src *kleinsail.Source, focus klein.Point) (*part, error) {
	const reach = 2
	near := src.Faces()
	if src.Kind() != klein.Rational {
		var err error
		near, err = facesNear(src, focus, reach)
		if err != nil {
			return nil, err
		}
	}
	depth := math.Log(depthInSpace)
	if src.Dim() == 2 {
		depth = math.Log(depthInPlane)
	}
	p := &part{scaling: focus.Logs()}
	for range 2 { // the first round finds the lowest vertex, and the second is scaled by that
		p.scaling = p.times(p.lowest(src, near) + depth)
		if err := p.flood(src, near); err != nil {
			return nil, err
		}
		near = nil
		for _, piece := range p.pieces {
			near = append(near, piece.Face.Face)
		}
	}
	slices.SortFunc(p.pieces, func(a, b piece) int { return cmp.Compare(a.Name, b.Name) })
	return p, nil
}

// facesNear returns some faces of an infinite sail near a place, which may lie outside of it.
func facesNear(src *kleinsail.Source, focus klein.Point, reach float64) ([]*klein.Face, error) {
	const doublings = 14
	for range doublings {
		faces, _, err := src.Within(context.Background(), kleinsail.BoxAt(focus, reach, reach), mostPieces)
		if err != nil || len(faces) > 0 {
			return faces, err
		}
		reach *= 2
	}
	return src.Faces(), nil
}

// lowest returns the least logarithm of u₁+u₂+u₃ on some faces. As on the map, a rational wall's
// coordinate counts as one more than it is.
func (p *part) lowest(src *kleinsail.Source, faces []*klein.Face) float64 {
	least := math.Inf(1)
	forms := src.WallForms()
	for _, f := range faces {
		for _, c := range src.Face(f).Corners {
			least = min(least, p.logHeight(c.Walls, forms))
		}
	}
	return least
}

// flood finds the pieces, from some faces and across the edges that reach under the plane.
func (p *part) flood(src *kleinsail.Source, from []*klein.Face) error {
	p.pieces = nil
	seen := map[shape.Ref]bool{}
	visit := func(f *klein.Face) {
		face := src.Face(f)
		if seen[face.Name] {
			return
		}
		seen[face.Name] = true
		if piece := p.cut(face); piece.size() > leastArea && len(p.pieces) < mostPieces {
			p.pieces = append(p.pieces, piece)
		}
	}
	for _, f := range from {
		visit(f)
	}
	for i := 0; i < len(p.pieces); i++ {
		for _, side := range p.pieces[i].sidesUnder() {
			e, err := src.Edge(context.Background(), p.pieces[i].Face.Face, side)
			if err != nil {
				return err
			}
			if e.Faces[1] != nil {
				visit(e.Faces[1])
			}
		}
	}
	return nil
}

// cut returns what lies under the plane of a face.
func (s scaling) cut(f *kleinsail.Face) piece {
	part := piece{Face: f}
	count := len(f.Corners)
	for i, c := range f.Corners {
		a, b := s.of(c.Walls), s.of(f.Corners[(i+1)%count].Walls)
		if height(a) <= 1 {
			part.points = append(part.points, point{a, i, i})
		}
		switch {
		case count == 2 && i == 1: // an edge in the plane has no way back
		case height(a) <= 1 && height(b) > 1:
			part.points = append(part.points, point{crossing(a, b), -1, -1})
		case height(a) > 1 && height(b) <= 1:
			part.points = append(part.points, point{crossing(b, a), -1, i})
		}
	}
	return part
}

// crossing returns where the segment from a point under the plane to one over it meets the plane.
func crossing(under, over mgl64.Vec3) mgl64.Vec3 {
	return under.Add(over.Sub(under).Mul((1 - height(under)) / (height(over) - height(under))))
}

func height(u mgl64.Vec3) float64 { return u[0] + u[1] + u[2] }

// size returns the area of a piece, or its length in the plane.
func (p piece) size() (size float64) {
	if len(p.points) == 2 {
		return p.points[1].u.Sub(p.points[0].u).Len()
	}
	for i := 2; i < len(p.points); i++ {
		size += p.points[i-1].u.Sub(p.points[0].u).Cross(p.points[i].u.Sub(p.points[0].u)).Len() / 2
	}
	return size
}

// sidesUnder lists the sides of the face that reach under the plane. In the plane a side is a vertex.
func (p piece) sidesUnder() (sides []int) {
	for _, at := range p.points {
		side := at.side
		if len(p.Corners) == 2 {
			side = at.corner
		}
		if side >= 0 {
			sides = append(sides, side)
		}
	}
	return sides
}

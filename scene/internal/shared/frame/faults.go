package frame

import (
	"math"

	"github.com/go-gl/mathgl/mgl64"
)

// What each fault of a view costs at its worst. Saved scenes without a camera depend on these.
const (
	leaningCost       = 12  // the pennant is level with the deck
	overPennantCost   = 12  // for each unit by which a vertex stands above the pennant
	fallingMastCost   = 8   // for each unit by which a mast segment runs downward
	edgeOnCost        = 1.2 // a face is seen edge on
	edgeOnTailCost    = 10  // a narrow tail is
	nearVerticesCost  = 4   // two vertices leave no room for their labels
	mergedDotsCost    = 60  // their dots touch
	crossingMastsCost = 5
	hiddenCost        = 4   // a vertex or a mast segment is behind a face
	onMastCost        = 2.5 // a vertex seems to lie on another mast
	onEdgeCost        = 0.8 // or on another edge
	onRayCost         = 1.5 // or on the ray
)

// From where on each fault costs nothing. Distances are in the unit ball.
const (
	enoughFacing = 0.4 // the cosine between a face's normal and the line of sight
	tailFacing   = 0.8
	labelRoom    = 0.2
	dotRoom      = 0.09
	mastRoom     = 0.16
	edgeRoom     = 0.07
	rayRoom      = 0.14 // the sine between the ray and a vertex, at the pennant
)

// cost rates a view, in which the points are given by right, up and nearness. It
// stops counting at a limit.
func (f Figure) cost(seen []mgl64.Vec3, limit float64) (cost float64) {
	for _, fault := range []func(Figure, []mgl64.Vec3) float64{
		Figure.tilt,
		Figure.thinFaces,
		Figure.closeVertices,
		Figure.mastCrossings,
		Figure.hiddenMasts,
		Figure.touchedEdges,
	} {
		cost += fault(f, seen)
		if cost >= limit {
			break
		}
	}
	return cost
}

// Shortfall is 0 for a size that is enough, and grows to 1 as the size goes to 0.
func Shortfall(size, enough float64) float64 {
	lack := max(0, 1-size/enough)
	return lack * lack
}

// tilt is the fault of a pennant that is not above the deck or not the top, and of
// masts that run downward.
func (f Figure) tilt(seen []mgl64.Vec3) (cost float64) {
	pennant := seen[len(seen)-1]
	rise := pennant.Sub(Centroid(seen[:f.Deck]...)).Vec2()
	cost = leaningCost * (1 - rise[1]/(rise.Len()+1e-9))
	for _, p := range seen {
		cost += overPennantCost * max(0, p[1]-pennant[1])
	}
	for _, segment := range f.Masts {
		cost += fallingMastCost * max(0, seen[segment[0]][1]-seen[segment[1]][1])
	}
	return cost
}

// thinFaces is the fault of faces seen edge on.
func (f Figure) thinFaces(seen []mgl64.Vec3) (cost float64) {
	for _, face := range f.Faces {
		cost += edgeOnCost * Shortfall(facing(seen, face), enoughFacing)
	}
	for _, face := range f.Tail {
		cost += edgeOnTailCost * Shortfall(facing(seen, face), tailFacing) / float64(len(f.Tail))
	}
	return cost
}

// facing returns the cosine between a face's normal and the line of sight, without its sign.
func facing(seen []mgl64.Vec3, face [3]int) float64 {
	a := seen[face[0]]
	normal := seen[face[1]].Sub(a).Cross(seen[face[2]].Sub(a))
	return math.Abs(normal[2]) / (normal.Len() + 1e-300)
}

func (f Figure) closeVertices(seen []mgl64.Vec3) (cost float64) {
	for i, p := range seen {
		for _, q := range seen[:i] {
			gap := p.Sub(q).Vec2().Len()
			cost += nearVerticesCost*Shortfall(gap, labelRoom) + mergedDotsCost*Shortfall(gap, dotRoom)
		}
	}
	return cost
}

func cross(a, b mgl64.Vec3) float64 { return a[0]*b[1] - a[1]*b[0] }

func (f Figure) mastCrossings(seen []mgl64.Vec3) (cost float64) {
	parts := func(line, ends [2]int) bool {
		a, d := seen[line[0]], seen[line[1]].Sub(seen[line[0]])
		return cross(d, seen[ends[0]].Sub(a))*cross(d, seen[ends[1]].Sub(a)) < -1e-18
	}
	for i, segment := range f.Masts {
		for _, other := range f.Masts[:i] {
			if parts(segment, other) && parts(other, segment) {
				cost += crossingMastsCost
			}
		}
	}
	return cost
}

// hiddenMasts is the fault of vertices and mast segments behind a face.
func (f Figure) hiddenMasts(seen []mgl64.Vec3) (cost float64) {
	for _, p := range seen {
		if Covered(p, seen, f.Faces) {
			cost += hiddenCost
		}
	}
	for _, segment := range f.Masts {
		if Covered(seen[segment[0]].Add(seen[segment[1]]).Mul(0.5), seen, f.Faces) {
			cost += hiddenCost
		}
	}
	for _, segment := range f.LongMast {
		const nearTip = 0.9 // where the faces that follow come closest to it
		if Covered(seen[segment[0]].Mul(1-nearTip).Add(seen[segment[1]].Mul(nearTip)), seen, f.Faces) {
			cost += hiddenCost
		}
	}
	return cost
}

// touchedEdges is the fault of vertices that seem to lie on an edge that is not theirs.
func (f Figure) touchedEdges(seen []mgl64.Vec3) (cost float64) {
	for _, edge := range f.Masts {
		cost += onMastCost * touched(seen, edge, mastRoom)
	}
	for _, edge := range f.Edges {
		cost += onEdgeCost * touched(seen, edge, edgeRoom)
	}
	// The ray runs from about the middle of the deck to the pennant.
	pennant := seen[len(seen)-1]
	ray := Centroid(seen[:f.Deck]...).Sub(pennant)
	for _, p := range seen[:len(seen)-1] {
		toward := p.Sub(pennant)
		sine := math.Abs(cross(ray, toward)) / (ray.Vec2().Len()*toward.Vec2().Len() + 1e-30)
		cost += onRayCost * Shortfall(sine, rayRoom)
	}
	return cost
}

func touched(seen []mgl64.Vec3, edge [2]int, enough float64) (sum float64) {
	a := seen[edge[0]].Vec2()
	d := seen[edge[1]].Vec2().Sub(a)
	for i, p := range seen {
		offset := p.Vec2().Sub(a)
		along := min(max(offset.Dot(d)/(d.Dot(d)+1e-30), 0), 1)
		gap := offset.Sub(d.Mul(along)).LenSqr()
		if gap < enough*enough && i != edge[0] && i != edge[1] {
			sum += Shortfall(math.Sqrt(gap), enough)
		}
	}
	return sum
}

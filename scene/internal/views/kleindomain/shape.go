package kleindomain

import (
	"math"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom/klein"
)

// evened returns faces under the linear map that makes their edges run equally in all
// directions. It then turns them, so that they are widest from left to right.
func evened(faces [][]klein.Point) [][]mgl64.Vec3 {
	var spread mgl64.Mat2
	for _, face := range faces {
		for i, p := range face {
			q := face[(i+1)%len(face)]
			side := mgl64.Vec2{q.X - p.X, q.Y - p.Y}
			spread = spread.Add(side.OuterProd2(side))
		}
	}
	root := spread.Add(mgl64.Ident2().Mul(math.Sqrt(spread.Det()))) // a multiple of its square root
	even := root.Mul(1 / math.Sqrt(root.Det())).Inv()
	best, least := mapped(faces, even), math.Inf(1)
	for _, face := range mapped(faces, even) { // one of the edges becomes level
		for i, p := range face {
			side := face[(i+1)%len(face)].Sub(p)
			turned := mapped(faces, mgl64.Rotate2D(-math.Atan2(side.Y(), side.X())).Mul2(even))
			if h := height(turned); h < least*0.999 {
				best, least = turned, h
			}
		}
		if len(faces) > manyFaces {
			break
		}
	}
	return best
}

// manyFaces is the number beyond which only the edges of one face are tried.
const manyFaces = 100

func mapped(faces [][]klein.Point, by mgl64.Mat2) [][]mgl64.Vec3 {
	images := make([][]mgl64.Vec3, len(faces))
	for i, face := range faces {
		for _, p := range face {
			images[i] = append(images[i], by.Mul2x1(mgl64.Vec2{p.X, p.Y}).Vec3(0))
		}
	}
	return images
}

func height(faces [][]mgl64.Vec3) float64 {
	low, high := math.Inf(1), math.Inf(-1)
	for _, p := range slices.Concat(faces...) {
		low, high = min(low, p.Y()), max(high, p.Y())
	}
	return high - low
}

// clearance returns how far a point inside a convex polygon is from its sides.
func clearance(polygon []mgl64.Vec3, at mgl64.Vec3) float64 {
	least := math.Inf(1)
	for i, a := range polygon {
		side := polygon[(i+1)%len(polygon)].Sub(a)
		least = min(least, side.Cross(at.Sub(a)).Len()/side.Len())
	}
	return least
}

package wrap

import (
	"math/big"
	"slices"

	"farey/geom/internal/linear"
)

// Flatten writes the vertices of a face as origin + x·u + y·v, in a reduced basis of its
// lattice plane. The corners (x,y) run counter-clockwise, and their least x and y are 0.
func Flatten(vertices []vector, normal vector) (origin, u, v vector, corners []vector) {
	u, v = PlaneBasis(normal)
	square := linear.Dot(normal, normal)
	// Each row is a coordinate: first its values at the vertices, less their mean; then its
	// values; and last what it is in the first two coordinates.
	rows := []vector{nil, nil}
	n := len(vertices)
	for i, form := range []vector{linear.Cross(v, normal), linear.Cross(normal, u)} {
		var values vector
		mean := zero
		for _, p := range vertices {
			values = append(values, quotient(linear.Dot(form, p.Sub(vertices[0])), square))
			mean = sum(mean, values[len(values)-1])
		}
		for _, x := range values {
			rows[i] = append(rows[i], difference(product(x, big.NewInt(int64(n))), mean))
		}
		rows[i] = slices.Concat(rows[i], values, linear.Identity[vector](2)[i])
	}
	Reduce(rows, n)
	x, y := rows[1][n:], rows[0][n:]
	if minor(x[1], y[1], x[2], y[2]).Sign() < 0 {
		x = opposite(x)
	}
	det := minor(x[n], x[n+1], y[n], y[n+1])
	u, v = linear.Scaled(det, combination(y[n+1], u, y[n], v)), linear.Scaled(det, combination(x[n], v, x[n+1], u))
	least := vector{slices.MinFunc(x[:n], (*big.Int).Cmp), slices.MinFunc(y[:n], (*big.Int).Cmp)}
	for i := range vertices {
		corners = append(corners, vector{x[i], y[i]}.Sub(least))
	}
	return latticePlane{vertices[0], u, v}.at(least), u, v, corners
}

// Points returns the lattice points of a polygon with counter-clockwise corners, or of a
// horizontal segment, row by row.
func Points(corners []vector) (points []vector) {
	var p polygon
	var columns, rows span
	for i, corner := range corners {
		inward := perpendicular(corners[(i+1)%len(corners)].Sub(corner))
		p = append(p, append(inward, negative(linear.Dot(inward, corner))))
		columns.include(corner[0], one)
		rows.include(corner[1], one)
	}
	p = append(p, vector{one, zero, negative(columns.low)}, vector{minusOne, zero, columns.high})
	for y := range rows.all {
		if ends := p.ends(vector{zero, y}, vector{one, zero}); ends != nil {
			for x := range (span{ends[0][0], ends[1][0]}).all {
				points = append(points, vector{x, y})
			}
		}
	}
	return points
}

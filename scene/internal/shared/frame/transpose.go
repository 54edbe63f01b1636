package frame

import "farey/geom"

// Transposed returns the rows of a square matrix that is given by its columns.
func Transposed(columns []geom.Vector) []geom.Vector {
	rows := make([]geom.Vector, len(columns))
	for _, column := range columns {
		for i, x := range column {
			rows[i] = append(rows[i], x)
		}
	}
	return rows
}

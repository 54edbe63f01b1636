package klein

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"farey/geom"
	"farey/geom/internal/linear"
	"farey/geom/internal/spelling"
)

// ErrFlat is the error of [Counterpart] for a vector whose coordinate on the mast is 0.
var ErrFlat = errors.New("the vector lies in the span of the sail's basis vectors, so they make no cone")

// Counterpart returns, as text for [Parse], the cone on an input's vector and on the basis
// vectors of its Farey sail opposite a mast. The input is what [geom.Parse] made of the
// text. The vector takes the mast's place, as in cone((1,0,0),(0,1,0),(5,7,8)) for mast 3.
func Counterpart(ctx context.Context, text string, in *geom.Input, mast int) (string, error) {
	dim := in.Fraction.Dim
	if dim > 3 {
		return "", fmt.Errorf("the vector has %d coordinates; Klein sails need two or three", dim)
	}
	if mast < 1 || mast > dim {
		return "", fmt.Errorf("there is no mast %d; choose from 1 to %d", mast, dim)
	}
	entries, err := exactEntries(ctx, text, in)
	if err != nil {
		return "", err
	}
	if entries[mast-1] == "0" {
		return "", ErrFlat
	}
	var rows [][]string
	for _, e := range linear.Identity[vector](dim) {
		rows = append(rows, spellVector(e))
	}
	rows[mast-1] = entries
	return "cone(" + spellRows(rows, "(", ")") + ")", nil
}

// exactEntries spells the coordinates of a vector that has an input's direction.
func exactEntries(ctx context.Context, text string, in *geom.Input) ([]string, error) {
	if in.Factor != nil {
		return spellVector(in.Direction(0)), nil
	}
	text = spelling.Plain(text)
	if fraction, err := spelling.IsFraction(text); err == nil && !fraction {
		if entries, err := spelling.Entries(text); err == nil && len(entries) == in.Fraction.Dim {
			return entries, nil
		}
	}
	if in.Period == nil {
		return nil, errors.New("this input fixes no exact vector, so it has no Klein sail")
	}
	eigen, err := in.Period.Eigen(ctx)
	if err != nil {
		return nil, err
	}
	root := fmt.Sprintf("root(%s,%d)", compact(eigen.Polynomial), eigen.Root)
	var entries []string
	for _, p := range eigen.Vector {
		entries = append(entries, strings.ReplaceAll(compact(p), "x", root))
	}
	return entries, nil
}

// compact spells a polynomial as it is typed.
func compact(p geom.Polynomial) string {
	return strings.ReplaceAll(spelling.Plain(p.String()), " ", "")
}

// Eigencone returns, as text for [Parse], the eigencone of the matrix with the given rows. If
// the matrix has none, the error says why. It does not compute the sail.
func Eigencone(ctx context.Context, rows []geom.Vector) (string, error) {
	if !isSquare(rows) {
		return "", errNotSquare
	}
	if _, _, err := eigencone(ctx, rows, "+++"); err != nil {
		return "", err
	}
	var entries [][]string
	for _, row := range rows {
		entries = append(entries, spellVector(row))
	}
	return "eigencone([" + spellRows(entries, "[", "]") + "])", nil
}

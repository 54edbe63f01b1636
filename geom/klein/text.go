package klein

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"strings"

	"farey/geom"
	"farey/geom/internal/eigen"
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
	text, err := geom.OneLine(text)
	if err != nil {
		return nil, err
	}
	text = spelling.Plain(text)
	if matrix, ok := eigen.Argument(text); ok {
		return eigenvectorEntries(ctx, matrix)
	}
	if fraction, err := spelling.IsFraction(text); err == nil && !fraction {
		if entries, err := spelling.Entries(text); err == nil && len(entries) == in.Fraction.Dim {
			return entries, nil
		}
	}
	if in.Period == nil {
		return nil, errors.New("this input fixes no exact vector, so it has no Klein sail")
	}
	e, err := in.Period.Eigen(ctx)
	if err != nil {
		return nil, err
	}
	return atRoot(e.Vector, e.Polynomial, e.Root), nil
}

func eigenvectorEntries(ctx context.Context, matrix string) ([]string, error) {
	columns, err := eigen.Read(ctx, matrix)
	if err != nil {
		return nil, err
	}
	f, err := eigen.DominantFormula(ctx, columns)
	return atRoot(f.Coordinates, f.Polynomial, f.Root), err
}

// atRoot spells the values of some polynomials at a real root of another.
func atRoot[P ~[]*big.Int](coordinates []P, polynomial P, number int) (entries []string) {
	root := fmt.Sprintf("root(%s,%d)", compact(geom.Polynomial(polynomial)), number)
	for _, p := range coordinates {
		entries = append(entries, strings.ReplaceAll(compact(geom.Polynomial(p)), "x", root))
	}
	return entries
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

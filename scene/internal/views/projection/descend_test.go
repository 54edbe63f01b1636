package projection

import (
	"math"
	"math/big"
	"testing"

	"farey/geom"
	"farey/scene"
)

func inputOf(t *testing.T, text string, a geom.Algorithm) *geom.Input {
	t.Helper()
	in, err := geom.Parse(t.Context(), text, geom.Options{Algorithm: a, Elements: 300})
	if err != nil {
		t.Fatal(err)
	}
	return in
}

func TestDescentEndsAtTheLastCellThatTheZoomAllows(t *testing.T) {
	for _, a := range geom.Algorithms() {
		for _, zoom := range []float64{1, 2.5, 7, 20} {
			direction := inputOf(t, "1,cbrt(2),cbrt(5)", a).Direction(directionBits(zoom))
			d := descend(a, direction, zoom)
			next, _ := a.Cell(direction, new(big.Int).Add(d.cell.Depth(), big.NewInt(1)))
			reached, following := yardZoom(d.cell.Yard()), yardZoom(next.Yard())
			isAncestor := next.Ancestor(d.cell.Depth()).String() == d.cell.String()
			if !isAncestor || reached > zoom+1e-5 || following <= zoom && !d.ended {
				t.Errorf("%v at 1e%v: the cell is at 1e%.2f, and the next at 1e%.2f", a, zoom, reached, following)
			}
		}
		if d := descend(a, geom.NewVector(137, 1024, 2311), 100); !d.ended || len(d.cell.Runs) == 0 {
			t.Errorf("%v: a rational direction ends in %v", a, d.cell)
		}
	}
}

func TestCrossingIsTheFirstYardThatLeavesPartOfThePane(t *testing.T) {
	for _, a := range geom.Algorithms() {
		in := inputOf(t, "1,cbrt(2),cbrt(4)", a)
		for _, zoom := range []string{"", "40", "1e3", "1e7", "1e12"} {
			s := scene.Scene{Projection: scene.Projection{Center: "v", Zoom: zoom, Plain: true}}
			c, err := Open(s, Source{Algorithm: a, Input: in, Center: in}, 300, 300)
			if err != nil {
				t.Fatal(err)
			}
			want := 1
			for math.Abs(area(c.Clip(in.Fraction.Basis(want)...))/area(c.ground())-1) < 1e-9 {
				want++
			}
			if got := c.Crossing(in.Fraction); got != want {
				t.Errorf("%v at zoom %s: element %d, want %d", a, zoom, got, want)
			}
		}
	}
}

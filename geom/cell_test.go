package geom

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"farey/geom/internal/linear"
)

func children(c Cell) (all []Cell) {
	for index := range c.Algorithm.Cases() {
		if child := c.Then(Run{Case: index, Times: one}); child.Remainders() != nil {
			all = append(all, child)
		}
	}
	return all
}

func TestCellsTileTheTriangle(t *testing.T) {
	for name, secondLevel := range map[string]int{
		"meester": 3 * 3, "brun": 6 * 3, "selmer": 6 * 3, "poincare": 6 * 6, "arp": 3*9 + 6*5, "cassaigne": 2 * 2,
	} {
		level := []Cell{{Algorithm: named(t, name)}}
		for depth := 1; depth <= 4; depth++ {
			var next []Cell
			sum := new(big.Rat)
			for _, c := range level {
				next = append(next, children(c)...)
			}
			for _, c := range next {
				sum.Add(sum, c.Share())
			}
			if sum.Cmp(big.NewRat(1, 1)) != 0 || depth == 2 && len(next) != secondLevel {
				t.Errorf("%s has %d cells of depth %d, with the area %v", name, len(next), depth, sum)
			}
			level = next
		}
	}
}

// Jacobi–Perron has infinitely many cells. Those with digits below n leave just the
// directions in which a coordinate is n times the first, or more.
func TestJacobiPerronCellsTileTheTriangle(t *testing.T) {
	const n = 7
	sum := new(big.Rat)
	for i := range int64(n * n) {
		run := Run{Digits: NewVector(i/n, i%n), Times: one}
		sum.Add(sum, Cell{Algorithm: named(t, "jacobi-perron")}.Then(run).Share())
	}
	sum.Add(sum, polygonOf([]Vector{NewVector(1, n, 0), NewVector(0, 1, 0), NewVector(0, 1, 1), NewVector(1, n, n)}).Share())
	sum.Add(sum, polygonOf([]Vector{NewVector(1, n, n), NewVector(0, 1, 1), NewVector(0, 0, 1), NewVector(1, 0, n)}).Share())
	if sum.Cmp(big.NewRat(1, 1)) != 0 {
		t.Errorf("the area is %v", sum)
	}
}

func holdsStrictly(corners []Vector, v Vector) bool {
	for i, a := range corners {
		if linear.Determinant(a, corners[(i+1)%len(corners)], v).Sign() <= 0 {
			return false
		}
	}
	return true
}

// A direction is inside a cell exactly when its literal rounds are the cell's.
func TestCellsAreTheTrueSets(t *testing.T) {
	r := rand.New(rand.NewPCG(11, 11))
	direction := func() Vector { return Vector{longNumber(r, 60+r.IntN(2)), longNumber(r, 60), longNumber(r, 61)} }
	for _, name := range literalNames {
		for i := range rounds(12, 60) {
			v, depth := direction(), 1+i%6
			cell, err := named(t, name).Cell(v, big.NewInt(int64(depth)))
			corners := cell.Corners()
			if err != nil || !holdsStrictly(corners, v) {
				t.Fatalf("%s: %v is not in its cell %v: %v", name, v, cell, err)
			}
			for range 20 { // near the corners, inside and outside
				w := linear.AddMultiple(direction(), longNumber(r, 56+r.IntN(12)), corners[r.IntN(len(corners))])
				same := slices.Equal(literalRounds(name, w, depth), literalRounds(name, v, depth))
				if same != holdsStrictly(corners, w) {
					t.Fatalf("%s: the cell %v is wrong about %v", name, cell, w)
				}
			}
		}
	}
}

func TestAddressesReadBack(t *testing.T) {
	r := rand.New(rand.NewPCG(12, 12))
	for _, a := range Algorithms() {
		for i := range rounds(25, 100) {
			cell, _ := a.Cell(randomVector(r, 3, []int64{9, 1 << 40}[i%2]), big.NewInt(int64(i%30)))
			typed := strings.NewReplacer("1←", "A<", "←2", "<B", "←", "<", "×", " x").Replace(cell.String())
			back, err := a.ParseCell(typed)
			if err != nil || fmt.Sprint(back, back.Corners()) != fmt.Sprint(cell, cell.Corners()) {
				t.Fatalf("%v: %v is read as %v, %v", a, cell, back, err)
			}
			half := big.NewInt(int64(i % 30 / 2))
			if outer := cell.Ancestor(half); outer.Share().Cmp(cell.Share()) < 0 || outer.Depth().Cmp(half) > 0 {
				t.Fatalf("%v: %v has the ancestor %v", a, cell, outer)
			}
		}
	}
}

func TestBadAddressesAreRefused(t *testing.T) {
	for _, c := range []struct{ name, text, want string }{
		{"brun", "[1;1:2]", "not an address"},
		{"brun", "[2<3,3<1]", "empty"},
		{"brun", "[2<3x0]", "not an address"},
		{"brun", "[(2<3", "not an address"},
		{"jacobi-perron", "[(1,1),(3,2)]", "empty"},
		{"jacobi-perron", "[(1,-1)]", "not an address"},
		{"meester", "[1;x]", "not an address"},
		{"cassaigne", "[" + strings.Repeat("1<3,2<3,", 21_000) + "]", "too deep"},
	} {
		if _, err := named(t, c.name).ParseCell(c.text); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s, %.20s: got %v, want %q", c.name, c.text, err, c.want)
		}
	}
}

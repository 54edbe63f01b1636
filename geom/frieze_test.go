package geom

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"
)

func TestContinuant(t *testing.T) {
	a, b := Continuant(NewVector(2, 3, 4)...), Continuant(NewVector(15, 2, 4, 32, 54, 7)...)
	if a.Int64() != 45 || b.Int64() != 2800350 {
		t.Errorf("got %v and %v", a, b)
	}
}

func TestFriezeHoldsContinuants(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 7))
	for range 60 {
		f, _ := Meester(randomVector(r, 3, 40))
		frieze, err := f.Frieze(0, 0)
		if err != nil {
			t.Fatal(err)
		}
		for i, v := range frieze.Vertices {
			for j, w := range frieze.Vertices {
				g, err := f.Geodesic(v, w)
				want := frieze.Lambda[i][j]
				if err != nil || g.Lambda.Cmp(want) != 0 || g.First != nil && Continuant(g.Counts...).Cmp(want) != 0 {
					t.Fatalf("%v: λ(%d,%d) is %v in the table, but the geodesic is %v (%v)", f, i, j, want, g, err)
				}
			}
		}
	}
	if _, err := fraction(t, "1,10^9,10^9+1").Frieze(0, 0); err == nil {
		t.Error("a frieze of 10⁹ vertices was accepted")
	}
}

func TestPlaneFriezeHoldsDeterminants(t *testing.T) {
	r := rand.New(rand.NewPCG(8, 8))
	for range 60 {
		f, _ := Meester(randomVector(r, 2, 60))
		frieze, _ := f.Frieze(0, 0)
		for i, v := range frieze.Vertices {
			for j, w := range frieze.Vertices {
				if want := IntegerVolume(zeroVector(2), v.Point, w.Point); want.Cmp(frieze.Lambda[i][j]) != 0 {
					t.Fatalf("%v: λ(%v,%v) = %v, want %v", f, v.Point, w.Point, frieze.Lambda[i][j], want)
				}
			}
		}
	}
}

func TestPaperPtolemyMatrix(t *testing.T) {
	f := fraction(t, "[3;1:2:1:2:3:3:1]")
	p, err := f.Ptolemy(Triangle{big.NewInt(4), false}, Triangle{big.NewInt(14), true})
	want := "&{[(218,21,112) (105,10,54) (41,4,21)] 1  [(218,21,112) (23,2,12) (41,4,21)] 1} <nil>"
	if got := fmt.Sprint(p, err); got != want {
		t.Errorf("got %s", got)
	}
	frieze, _ := f.Frieze(0, 0)
	row := frieze.Lambda[2+4]
	if got := (Vector{row[2+14], row[2+9], row[2+13]}).String(); got != "(23,2,12)" {
		t.Errorf("the table's middle row is %s", got)
	}
}

func TestPtolemyTheorem(t *testing.T) {
	r := rand.New(rand.NewPCG(9, 9))
	admissible := 0
	for range rounds(5, 25) {
		w := newWriter(3)
		for range 6 + r.IntN(5) {
			w.put(big.NewInt(1 + r.Int64N(3)))
		}
		f := w.finish()
		for i := range 2 * f.Steps().Int64() {
			for j := i; j < 2*f.Steps().Int64(); j++ {
				v := Triangle{big.NewInt(i/2 + 1), i%2 == 0}
				p, err := f.Ptolemy(v, Triangle{big.NewInt(j/2 + 1), j%2 == 0})
				if err != nil || p.Exception != "" {
					continue
				}
				admissible++
				if p.Determinant.Int64() != i%2 {
					t.Fatalf("%v: triangles %d and %d have %v", f, i, j, p)
				}
			}
		}
	}
	if admissible < rounds(100, 1000) {
		t.Errorf("only %d admissible pairs", admissible)
	}
}

func TestPtolemyDiffersFromTheTable(t *testing.T) {
	f := fraction(t, "[2;1:2:1:2:2:1:1:1]")
	p, err := f.Ptolemy(Triangle{big.NewInt(3), true}, Triangle{big.NewInt(10), false})
	got := fmt.Sprint(p.Rows[1], p.Determinant, p.TableRows[1], p.TableDeterminant)
	if err != nil || got != "(28,15,10) 0 (6,3,2) -2" {
		t.Errorf("got %s (%v)", got, err)
	}
}

func TestPtolemyMapAgreesWithEachPair(t *testing.T) {
	r := rand.New(rand.NewPCG(10, 10))
	pairs := 0
	for i := range rounds(8, 30) {
		w := newWriter(3)
		for range 9 + r.IntN(4) {
			w.put(big.NewInt(r.Int64N(3) + int64(i%2)))
		}
		f := w.finish()
		m, err := f.PtolemyMap(i%3, (i%4)*3)
		if err != nil {
			t.Fatal(err)
		}
		for a, v := range m.Sides {
			for b, side := range m.Sides[a+1:] {
				var want *PtolemyPair
				if p, err := f.Ptolemy(v.Triangle, side.Triangle); err == nil {
					want = &PtolemyPair{p.Determinant, p.TableDeterminant, p.Exception}
					pairs++
				}
				if got := m.Pairs[a][a+1+b]; fmt.Sprint(got) != fmt.Sprint(want) {
					t.Fatalf("%v: %v and %v have %v, want %v", f, v, side, got, want)
				}
			}
		}
	}
	if pairs < rounds(200, 1000) {
		t.Errorf("only %d pairs have a matrix", pairs)
	}
}

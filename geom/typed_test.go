package geom

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"farey/geom/internal/linear"
)

func TestFactorOfVector(t *testing.T) {
	for text, want := range map[string]string{
		"10,14,16": "2", "2/3,4/3,2": "2/3", "0.3,0.6,0.9": "3/10", "0,1/2,1/3": "1/6", "[1;2]": "1",
		"sqrt(2)^2,4,6": "2", "sqrt(2),sqrt(8)": "1.414213562", "pi/1e7,0": "3.141592654e-7",
	} {
		if got := read(t, text, Options{}).Factor.String(); got != want {
			t.Errorf("%s: the factor is %s, want %s", text, got, want)
		}
	}
}

func TestDecimalsAgreeWithFloats(t *testing.T) {
	r := rand.New(rand.NewPCG(15, 15))
	for i := range 500 {
		x := r.Float64() * math.Pow10(r.IntN(40)-20)
		if i%5 == 0 {
			x = math.Pow10(r.IntN(12)-6) * (1 - 1e-9) // rounds up to the next power
		}
		got, _ := new(big.Rat).SetString(Quantity{Value: new(big.Rat).SetFloat64(x)}.Decimal(5))
		if want, _ := new(big.Rat).SetString(fmt.Sprintf("%.4e", x)); got.Cmp(want) != 0 {
			t.Fatalf("%v is rounded to %v", x, got)
		}
	}
}

func TestPrintedFormsAreNeverDisowned(t *testing.T) {
	r := rand.New(rand.NewPCG(16, 16))
	for i := range 600 {
		f, _ := Meester(randomVector(r, 3, []int64{4, 12, 200}[i%3]))
		for _, text := range []string{f.String(), f.FareyForm()} {
			in := read(t, text, Options{})
			if in.Own != nil || in.FareyForm() != f.FareyForm() || !in.Canonical().Equal(f) {
				t.Fatalf("%s is echoed as %s, and its own fraction is said to be %v", text, in.FareyForm(), in.Own)
			}
		}
	}
	for _, text := range []string{"[1;1:2:0:0 | 1]", "[1;1:2:0:0 | 0:1]"} {
		if in := read(t, text, Options{}); in.FareyForm() != text || in.Own != nil {
			t.Errorf("%s is echoed as %s, with %v", text, in.FareyForm(), in.Own)
		}
	}
}

// Every small matrix of determinant 1 is factored exactly if it is among the products.
func TestMatricesAreFactored(t *testing.T) {
	const most = 2
	products := map[string]bool{}
	var grow func(columns []Vector, dropped int)
	grow = func(columns []Vector, dropped int) {
		if slices.MaxFunc(slices.Concat(columns...), (*big.Int).Cmp).Int64() > most {
			return
		}
		products[fmt.Sprint(linear.Transpose(columns))] = true
		for m := range 3 {
			next := slices.Clone(columns)
			switch {
			case dropped < 0:
				grow(columns, m)
				next[m] = columns[0].Add(columns[1]).Add(columns[2])
			case m == dropped:
				continue
			default:
				next[m] = columns[m].Add(columns[3-m-dropped])
			}
			grow(next, dropped)
		}
	}
	grow(identity(3), -1)
	for code := range 19683 { // 3^9
		entries := make([]int64, 9)
		for i := range entries {
			entries[i] = int64(code % (most + 1))
			code /= most + 1
		}
		rows := slices.Collect(slices.Chunk(NewVector(entries...), 3))
		f, err := factorMatrix(t.Context(), rows, nil)
		if (err == nil) != products[fmt.Sprint(rows)] {
			t.Fatalf("%v: %v", rows, err)
		}
		if err == nil && !slices.EqualFunc(linear.Transpose(f.Basis(len(f.Elements))), rows, Vector.Equal) {
			t.Fatalf("%v is not the matrix of %v", rows, f)
		}
	}
}

func TestLongMatrixOnThreeLines(t *testing.T) {
	f := fraction(t, bigVector)
	var lines []string
	for _, row := range linear.Transpose(f.Basis(len(f.Elements))) {
		lines = append(lines, strings.ReplaceAll(strings.Trim(row.String(), "()"), ",", "\t"))
	}
	if in := read(t, strings.Join(lines, "\r\n"), Options{}); !in.FromMatrix || !in.Fraction.Equal(f) {
		t.Errorf("got %v", in.Fraction)
	}
}

// The paper's remark: a real power of A has that number in place of each 1 beside the diagonal.
func TestRealElementsAreMatrixPowers(t *testing.T) {
	r := rand.New(rand.NewPCG(17, 17))
	for range 40 {
		columns := [3][3]float64{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}
		var texts []string
		var vertices [][3]float64
		for k := range 2 + r.IntN(6) {
			a := float64(1+2*r.IntN(200)) / 100
			texts = append(texts, fmt.Sprint(a))
			if k == 1 {
				texts[k] = fmt.Sprintf("sqrt(%v)", a)
				a = math.Sqrt(a)
			}
			for i := range 3 {
				columns[k%3][i] += a * (columns[(k+1)%3][i] + columns[(k+2)%3][i])
			}
			vertices = append(vertices, columns[k%3])
		}
		text := "[" + texts[0] + ";" + strings.Join(texts[1:], ":") + "]"
		in := read(t, text, Options{})
		for _, v := range in.Real.Polyhedron(Part{From: 2, Split: 10}).Vertices {
			for i, q := range in.Real.Point(v.Point) {
				x, _ := q.Value.Float64()
				if v.Element > 0 && v.Index > 0 && math.Abs(x/vertices[v.Element-1][i]-1) > 1e-12 {
					t.Fatalf("%s: element %d ends at %v, not at %v", text, v.Element, q, vertices[v.Element-1])
				}
			}
		}
	}
}

func TestRealElementsAreEchoed(t *testing.T) {
	for text, want := range map[string]string{
		"[1;1.5:2]":         "[1;1.5:2] [1;1.5:2 |] [5 7 9]",
		`[1;\frac{3}{2}]`:   "[1;3/2] [1;3/2 |] [3/2 5/2 3]",
		"[1;1:2:0:0 | 0.5]": "[1;1:2 |_2 0:0.5] [1;1:2:0:0 | 0.5] [9/2 13/2 15/2]",
		"[1;1:2 |_2 0.5]":   "[1;1:2 |_2 0.5] [1;1:2:0:0 | 0:0.5] [3 4 9/2]",
		"[pi]":              "[pi] [pi |] [1 3.141592654 3.141592654]",
	} {
		in := read(t, text, Options{})
		got := fmt.Sprint(in.MeesterForm(), " ", in.FareyForm(), " ", in.Real.Point(in.Real.Pennant()))
		if got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestRemaindersOfEveryAlgorithm(t *testing.T) {
	for _, a := range Algorithms() {
		for _, text := range []string{"55/3,10/3,67/3", "1,sqrt(2),sqrt(2)", "1,e,pi", "1,10^9,10^9+5"} {
			in := read(t, text, Options{Algorithm: a, Elements: 25})
			f := in.Fraction
			all, err := in.Remainders(t.Context(), new(big.Int), len(f.Elements))
			if err != nil {
				t.Fatal(err)
			}
			for k, yard := range f.Polyhedron(Part{}).Yards() {
				head := f.Truncate(yard.Step)
				alone, _ := in.Remainders(t.Context(), yard.Step, 0)
				for i, row := range linear.Transpose(head.Basis(len(head.Elements))) {
					sum := Quantity{Value: new(big.Rat)}
					for m, x := range row {
						sum.Value.Add(sum.Value, all[k][m].times(x).Value)
					}
					if sum.Decimal(9) != all[0][i].Decimal(9) || alone[0][i].Decimal(9) != all[k][i].Decimal(9) {
						t.Fatalf("%v of %s: the remainder at step %v is %v or %v", a, text, yard.Step, all[k], alone)
					}
				}
			}
		}
	}
}

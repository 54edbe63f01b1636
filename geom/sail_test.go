package geom

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"farey/geom/internal/linear"
)

func TestReferenceSails(t *testing.T) {
	for _, c := range []struct {
		text string
		sail int
		want string
	}{
		{"5,7,8", 1, "[1 2] [0]"},
		{"5,7,8", 2, "[1 2 1] [2 1]"},
		{"5,7,8", 3, "[1 1 1] [0 3]"},
		{bigVector, 3, "[11 12 14 15 100 300] [0 26 0 31 200]"},
		{"[11;12:13:14:15:16:17|100:200:300:400]", 3, "[11 12 14 15 17 100 300] [0 26 0 32 1 200]"},
		{"5,7", 2, "[1 2] [2]"},
	} {
		f := fraction(t, c.text)
		lls := f.LLS(c.sail)
		var lengths []*big.Int
		for _, k := range lls.Faces {
			lengths = append(lengths, f.Elements[k-1].Count)
		}
		if got := fmt.Sprint(lengths, lls.Sines); got != c.want {
			t.Errorf("%s, sail %d: got %s, want %s", c.text, c.sail, got, c.want)
		}
	}
}

// matrixProduct builds a fraction from factors such as "A1^a B23^x".
func matrixProduct(factors string, value map[byte]int64) Fraction {
	w := newWriter(3)
	for factor := range strings.FieldsSeq(factors) {
		mast := int(factor[1] - '0')
		if factor[0] == 'B' {
			w.Drop(6 - mast - int(factor[2]-'0'))
		}
		w.moveInTurn(mast, big.NewInt(value[factor[len(factor)-1]]))
	}
	return w.finish()
}

func TestPaperTableOfSines(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 5))
	for range 60 {
		x, y := 1+r.Int64N(30), 1+r.Int64N(30)
		value := map[byte]int64{'a': 1 + r.Int64N(30), 'b': 1 + r.Int64N(30), 'x': x, 'y': y}
		for products, want := range map[string]int64{
			"A1^a A3^b, B13^a B31^b":                       0,
			"A1^a B13^b, A1^a B31^b, A1^a B12^b":           1,
			"A1^a A2^x A1^b, A1^a A2^x A3^b":               2 * x,
			"B12^a B21^x B12^b":                            x,
			"A1^a A2^x B12^b, A1^a A2^x B32^b":             2*x - 1,
			"A1^a B21^x B12^b, A1^a B23^x B32^b":           x - 1,
			"A1^a A2^x B21^y B12^b, A1^a A2^x B23^y B32^b": 2*x + y - 1,
			"A1^a A2^x B13^b, A1^a A2^x B31^b":             1,
			"A1^a B32^x B23^b":                             1,
		} {
			for factors := range strings.SplitSeq(products, ",") {
				if got := matrixProduct(factors, value).LLS(2).Sines; len(got) != 1 || got[0].Int64() != want {
					t.Fatalf("%s with %v: sines %v, want %d", factors, value, got, want)
				}
			}
		}
		got := fmt.Sprint(matrixProduct("A1^a A2^x B23^y B32^b", value).Arctangent(2, 1))
		if want := fmt.Sprintf("[(1,0,1) (0,1,%d) (0,0,%d)]", x+y-1, 2*x+y-1); got != want {
			t.Fatalf("arctangent %s, want %s", got, want)
		}
	}
}

func cross(a, b Vector) Vector {
	e := identity(3)
	return Vector{linear.Determinant(e[0], a, b), linear.Determinant(e[1], a, b), linear.Determinant(e[2], a, b)}
}

// The sines must be those of the mesh's own normals and directions.
func TestSinesAgreeWithCrossProducts(t *testing.T) {
	r := rand.New(rand.NewPCG(6, 6))
	for i := range rounds(126, 1260) {
		algorithms := Algorithms()
		f := expanded(t, algorithms[i/3%len(algorithms)], randomVector(r, 3, 500))
		p := f.Polyhedron(Part{})
		sail := 1 + i%3
		faces := p.Sail(sail)
		axis := func(face []int) Vector {
			c := p.points(face)
			v := c[1].Sub(c[0])
			if len(c) == 3 {
				v = cross(v, c[2].Sub(c[0]))
			}
			v, _ = v.Primitive()
			return v
		}
		for k, got := range f.LLS(sail).Sines {
			a, b := axis(faces[k]), axis(faces[k+1])
			_, want := cross(a, b).Primitive()
			if len(faces[k]) != len(faces[k+1]) {
				want = new(big.Int)
				for c := range a {
					want.Add(want, new(big.Int).Mul(a[c], b[c]))
				}
			}
			if got.CmpAbs(want) != 0 {
				t.Fatalf("%v, sail %d: sine %d is %v, want %v", f, sail, k, got, want)
			}
		}
	}
}

package klein

import (
	"context"
	"slices"
	"strings"
	"testing"
	"time"
)

func TestRefusalsNameTheirCause(t *testing.T) {
	for text, cause := range map[string]string{
		"cone((1,0,0),(0,1,0),(1,1,0))":               "dependent",
		"cone((1,sqrt(2)),(sqrt(2),2))":               "dependent",
		"cone((1,0,0),(0,0,0),(1,1,1))":               "zero vector",
		"cone((1,0,0),(0,1,0))":                       "three generators",
		"cone((1,0,0),(0,1,0),(5,7,8)":                "brackets",
		"cone((1,0,0),(0,1,0),(1,sqrt(2),1+sqrt(2)))": "only the segment",
		"cone((1,0,0),(0,1,0),(2,3,10^400+1))":        "more than 200 digits",
		"cone((1,0),(1,10^2000))":                     "more than 1000 digits",
		"eigencone(x^3-x)":                            "reducible",
		"eigencone(x^3-3x+2)":                         "reducible",
		"eigencone(x^3-2x^2-2x+4)":                    "reducible",
		"eigencone([[1,0,0],[0,1,0],[0,0,1]])":        "reducible",
		"eigencone(x^3-2)":                            "complex roots",
		"eigencone(x^2+1)":                            "complex roots",
		"eigencone(x^4-10x^2+1)":                      "degree 4",
		"eigencone(2x^3-5x+1)":                        "monic",
		"eigencone([[0,1/2,0],[0,0,1],[1,2,-1]])":     "not an integer",
		"eigencone(x^3-4x+1,++)":                      "3 signs",
		"eigencone()":                                 "needs a polynomial",
	} {
		if _, err := Parse(t.Context(), text, Options{}); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%s: got %v, want an error with %q", text, err, cause)
		}
	}
}

func TestSpellingsReadBack(t *testing.T) {
	for text, want := range map[string]string{
		"Cone( (1, 0, 0), (0, 1, 0), (5, 7, −8) )": "cone((1,0,0),(0,1,0),(5,7,-8))",
		"cone([1,0],[1/2,0.75])":                   "cone((1,0),(1/2,0.75))",
		"eigencone(x^3 - 4*x + 1, +++)":            "eigencone(x^3-4*x+1)",
		"eigencone([0,1,0;0,0,1;1,2,-1], +-+)":     "eigencone([[0,1,0],[0,0,1],[1,2,-1]],+-+)",
	} {
		s := parse(t, text)
		if s.String() != want || !slices.Equal(planes(parse(t, want).Faces()), planes(s.Faces())) {
			t.Errorf("%s was read as %v, want %s", text, s, want)
		}
	}
}

func TestLongWorkShowsProgressAndStops(t *testing.T) {
	for _, text := range []string{
		"cone((1,0,0),(0,1,0),(3^150,5^100,7^85))", "cone((1,0,0),(0,1,0),(1,sqrt(2),pi))", "eigencone(x^3-1000003x+77777)",
	} {
		ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
		var shares []float64
		_, err := Parse(ctx, text, Options{Faces: maxFaces, Progress: func(share float64) {
			if shares = append(shares, share); len(shares) == 20 {
				cancel()
			}
		}})
		cancel()
		if err != context.Canceled || len(shares) > 25 || !slices.IsSorted(shares) || shares[19] <= 0 || shares[19] >= 1 {
			t.Errorf("%s ends with %v, after the shares %v", text, err, shares)
		}
	}
}

package report

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"farey/geom/advice"
)

// An approximation is how well the yard after an element approximates the vector. Error
// and size soon outgrow floats, so they are strings, and come with their decimal logarithms.
type approximation struct {
	Element  int      `json:"element"`
	Size     string   `json:"size"`
	Error    string   `json:"error"`
	LogSize  float64  `json:"log_size"`
	LogError *float64 `json:"log_error"` // nil if the yard is the vector
	Exponent *float64 `json:"exponent"`
}

type convergence struct {
	// Exponent is that of the last yard which is not the vector itself, after Element.
	Exponent *float64        `json:"exponent"`
	Element  int             `json:"element"`
	Elements []approximation `json:"elements"`
}

// finite rounds a number to some places. It returns nil for one that JSON cannot hold.
func finite(x float64, places int) *float64 {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return nil
	}
	scale := math.Pow10(places)
	return new(math.Round(x*scale)/scale + 0) // the sum makes −0 into 0
}

// power writes 10^log to six digits.
func power(log float64) string {
	if log > -4 && log < 6 || math.IsInf(log, -1) {
		return strconv.FormatFloat(math.Pow(10, log), 'g', 6, 64)
	}
	exponent := math.Floor(log + 1e-9)
	return fmt.Sprintf("%.5fe%.0f", math.Pow(10, log-exponent), exponent)
}

func convergenceOf(s *source) (section, error) {
	const digitsPerWord = 19
	if float64(s.To*s.Dim*s.Dim)*s.vertexDigits(s.To)/digitsPerWord > 2*maxAdditions {
		return nil, advice.Errorf("the errors would take too long").Try(advice.FewerElements)
	}
	all, err := s.input.Convergence(s.ctx, s.To)
	if err != nil {
		return nil, err
	}
	c := convergence{Elements: []approximation{}}
	for k, a := range all {
		if k > 0 && s.Elements[k-1].Count.Cmp(s.input.Fraction.Elements[k-1].Count) < 0 {
			break // the step lies inside this element
		}
		exponent := finite(a.Exponent(), 4)
		if exponent != nil {
			c.Exponent = exponent
			c.Element = k
		}
		if k >= s.From {
			entry := approximation{k, power(a.Size), power(a.Error), *finite(a.Size, 6), finite(a.Error, 6), exponent}
			c.Elements = append(c.Elements, entry)
		}
	}
	return c, nil
}

func exponentText(exponent *float64) string {
	if exponent == nil {
		return ""
	}
	return fmt.Sprintf("%.4f", *exponent)
}

func (c convergence) table() [][]string {
	rows := [][]string{{"element", "size", "error", "exponent"}}
	for _, a := range c.Elements {
		rows = append(rows, []string{strconv.Itoa(a.Element), a.Size, a.Error, exponentText(a.Exponent)})
	}
	return rows
}

func (c convergence) text(w *strings.Builder) {
	if c.Exponent == nil {
		w.WriteString("convergence: no yard has an exponent\n")
	} else {
		fmt.Fprintf(w, "convergence: exponent %s after element %d\n", exponentText(c.Exponent), c.Element)
	}
	columns(w, c.table())
}

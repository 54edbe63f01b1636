package report

import (
	"math"

	"farey/geom/advice"
)

// Bounds on what a section may cost. Past them it is refused before any work is done.
const (
	maxDigits    = 50e6 // that are printed
	maxAdditions = 2e9  // of machine words
)

// vertexDigits estimates the digits of a coordinate after some elements, from above.
func (s *source) vertexDigits(elements int) float64 {
	if s.input.Real != nil {
		return float64(s.input.Real.Pennant().Height().BitLen())*0.61 + 3
	}
	return float64(s.Slice(1, elements).Pennant().Height().BitLen())*math.Log10(2) + 3
}

// checkPrinted refuses a section that has too many coordinates of the size after the last element.
func (s *source) checkPrinted(coordinates int) error {
	if float64(coordinates)*s.vertexDigits(s.To) > maxDigits {
		return advice.Errorf("it would take more than 50 MB to print").Try(advice.FewerElements)
	}
	return nil
}

// checkBasis refuses to multiply out some elements if that would be slow. In few
// dimensions it never is, as the product is taken in halves.
func (s *source) checkBasis(elements int) error {
	const fewDimensions = 6
	positive := 0
	for _, e := range s.Elements[:elements] {
		positive += e.Count.Sign()
	}
	const digitsPerWord = 19
	work := float64(positive*s.Dim*s.Dim) * (4 + s.vertexDigits(elements)/digitsPerWord/2)
	if s.Dim > fewDimensions && work > maxAdditions/2 {
		return advice.Errorf("in this many dimensions the vertices there would take too long").
			Try(advice.Choose("range", "choose earlier elements"), advice.Choose("step", "choose an earlier step"))
	}
	return nil
}

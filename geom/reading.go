package geom

import (
	"fmt"

	"farey/geom/advice"
	"farey/geom/internal/spelling"
)

// OtherReading returns a note if [Parse] reads a text otherwise than a program that may have
// printed it, and else "". The dimension is that of [Options]. It does no arithmetic.
func OtherReading(text string, dim int) (note string, remedies []advice.Remedy) {
	if numbers := brief(spelling.PurePeriod(text)); numbers != "" {
		return fmt.Sprintf("This is read as the vector (%s). "+
			"For the periodic fraction that SymPy prints in this way, write [(%[1]s)*].", numbers), nil
	}
	if dim == 0 && spelling.LooksOrdinary(text) {
		return "This fraction is read in three dimensions, and not as the ordinary continued fraction of one number.",
			[]advice.Remedy{advice.Set("dim", "2", "read it in two dimensions")}
	}
	if date := spelling.Date(text); date != "" {
		return fmt.Sprintf("%s is read as a formula. If a spreadsheet has made a date of a fraction, "+
			"type that fraction again.", date), nil
	}
	return "", nil
}

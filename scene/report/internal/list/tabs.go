package list

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"
)

var (
	// paddingTab matches a tab beside another separator, which parts nothing itself.
	paddingTab = pattern(`[,;:|&] *\t|\t *[,;:|&]`)
	emptyCell  = pattern(`\t[ \t]*\t`)
)

// A layout has a row's places for each way in which tabs may align columns: the numbers of the
// filled cells, their distances from the margin with tab stops at 4 and at 8, and the lengths
// of the gaps. Rows are aligned if they all agree in one of these.
type layout [4][]int

func layoutOf(row string) layout {
	cells := strings.Split(row, "\t")
	numbers := starts(cells, func(string) int { return 1 })
	var gaps []int
	for i := 1; i < len(numbers); i++ {
		gaps = append(gaps, numbers[i]-numbers[i-1])
	}
	stopsAt := func(stop int) []int {
		return starts(cells, func(cell string) int { return (utf8.RuneCountInString(cell)/stop + 1) * stop })
	}
	return layout{numbers, stopsAt(4), stopsAt(8), slices.Compact(gaps)}
}

// starts returns where the filled cells begin.
func starts(cells []string, width func(cell string) int) (places []int) {
	at := 0
	for _, cell := range cells {
		if strings.TrimSpace(cell) != "" {
			places = append(places, at)
		}
		at += width(cell)
	}
	return places
}

// An alignment is what the rows with tabs between their cells have in common.
type alignment struct {
	common   layout // nil in each way in which two rows differ
	rows     int
	foreseen bool // the rows ahead have been looked at
	trusted  bool // a row with a run of tabs has been passed on
}

func isTabbed(row string) bool {
	return strings.Contains(strings.Trim(row, " \t"), "\t") && !paddingTab().MatchString(row)
}

func (a *alignment) add(row string) {
	a.rows++
	if a.rows > 1 && !a.holds() {
		return
	}
	for way, places := range layoutOf(strings.Trim(row, " \t")) {
		if a.rows == 1 {
			a.common[way] = places
		} else if !slices.Equal(a.common[way], places) {
			a.common[way] = nil
		}
	}
}

func (a *alignment) holds() bool {
	return slices.ContainsFunc(a.common[:], func(places []int) bool { return places != nil })
}

// withoutAlignment makes one tab of each run that only aligns the columns of all rows. Any other
// run is an empty cell. A row that is alone is left to be judged as a single input is.
func (r *Reader) withoutAlignment(row string) (string, error) {
	if !isTabbed(row) {
		return row, nil
	}
	a := &r.alignment
	a.add(row)
	hasRun := emptyCell().MatchString(row)
	if hasRun && !a.foreseen {
		a.foreseen = true
		for _, next := range r.lines.ahead() {
			if isTabbed(next) && !isBlank(next) && !isComment(next) {
				a.add(next)
			}
		}
	}
	if a.trusted && !a.holds() {
		r.doubt(fmt.Sprintf("line %d does not have the columns of the rows above it; "+
			"there, two tabs in a row were not taken for an empty cell", r.lines.number))
	}
	switch {
	case !hasRun:
		return row, nil
	case !a.holds():
		return "", errors.New("a cell between two tabs is empty, and the rows do not have the same columns; " +
			"write 0 there, or remove the spare tab")
	case a.rows == 1:
		a.trusted = isInput(row)
		return row, nil
	}
	a.trusted = true
	return emptyCell().ReplaceAllString(row, "\t"), nil
}

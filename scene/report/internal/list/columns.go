package list

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"farey/geom/advice"
)

var chooseColumns = advice.Choose("columns", "name the columns of the input")

var (
	// otherColumn matches the names of columns that are known to hold no coordinate.
	otherColumn = pattern(`^(|#|unnamed: \d+|\.\.\.\d+|(.*[ _.-])?(id|index|idx|no\.?|nr\.?|name|label|notes?|comments?)|` +
		`row|line|number|sample|trial|case|run|seed|date|source|description|remarks?|gcd|lcm|sum|total|norm)$`)
	// indexed matches v1, x_2, a[3] and 0, as a stem and an index.
	indexed = pattern(`^(\D*?)[ _.\[({]*(\d{1,2})[\])}]*$`)
	// component matches vx and pos_y, as a stem and an axis.
	component = pattern(`^(\pL|.+[ _.-])([xyz])$`)
	unit      = pattern(` [(\[].*[)\]]$`)
)

// counters are single letters that usually number the rows.
var counters = []string{"i", "j", "k", "m", "n"}

// alphabets list names that follow one another.
var alphabets = [][]string{
	strings.Split("abcdefghijklmnopqrstuvw", ""),
	strings.Split("αβγδ", ""),
	{"alpha", "beta", "gamma", "delta"},
	{"first", "second", "third", "fourth"},
}

// names are a table's headings, in lower case and without units.
type names []string

func namesOf(header []string) (n names) {
	for _, cell := range header {
		n = append(n, unit().ReplaceAllString(strings.ToLower(cell), ""))
	}
	return n
}

// find returns the columns of those names that there are, in the order asked for.
func (n names) find(wanted ...string) (columns []int) {
	for _, name := range wanted {
		if i := slices.Index(n, name); i >= 0 {
			columns = append(columns, i)
		}
	}
	return columns
}

// wholeInput returns the column that is named for a whole input, if there is one.
func (n names) wholeInput() []int {
	columns := n.find("input", "inputs", "vector", "vectors", "fraction", "fractions")
	return columns[:min(len(columns), 1)]
}

// axes returns the columns x, y and z, and a fourth that is w, or t after them.
func (n names) axes() []int {
	if len(n.find("x", "y")) < 2 {
		return nil
	}
	columns := n.find("x", "y", "z")
	if w := n.find("w"); w != nil { // it may come first or last
		return slices.Sorted(slices.Values(append(columns, w...)))
	}
	if t := n.find("t"); len(columns) == 3 && t != nil && t[0] > slices.Max(columns) {
		return append(columns, t...)
	}
	return columns
}

// families returns each set of columns whose names belong together, such as a,b,c or v1,v2,v3.
func (n names) families() (all [][]int) {
	if axes := n.axes(); axes != nil {
		all = append(all, axes)
	}
	for _, alphabet := range alphabets {
		var run []int
		for _, name := range append(slices.Clone(alphabet), "\n") { // no column has that name, so the last run ends
			if i := slices.Index(n, name); i >= 0 {
				run = append(run, i)
				continue
			}
			if len(run) > 2 || len(run) == 2 && !slices.Contains(counters, n[run[0]]) {
				all = append(all, slices.Sorted(slices.Values(run)))
			}
			run = nil
		}
	}
	return append(all, n.sharingStems()...)
}

// sharingStems returns the sets of columns that differ only in an index or an axis, in its order.
func (n names) sharingStems() (all [][]int) {
	byStem := map[string][]int{}
	place := make([]int, len(n))
	for i, name := range n {
		if otherColumn().MatchString(name) {
			continue
		}
		if m := indexed().FindStringSubmatch(name); m != nil && (m[1] == "" || !otherColumn().MatchString(m[1])) {
			place[i], _ = strconv.Atoi(m[2])
			byStem["index "+m[1]] = append(byStem["index "+m[1]], i)
		} else if m := component().FindStringSubmatch(name); m != nil {
			place[i] = int(m[2][0])
			byStem["axis "+m[1]] = append(byStem["axis "+m[1]], i)
		}
	}
	for _, stem := range slices.Sorted(maps.Keys(byStem)) {
		if columns := byStem[stem]; len(columns) > 1 {
			slices.SortStableFunc(columns, func(i, j int) int { return cmp.Compare(place[i], place[j]) })
			all = append(all, columns)
		}
	}
	return all
}

// unknown returns the columns that are neither chosen nor known to hold something else.
func (n names) unknown(chosen []int) (columns []int) {
	for i, name := range n {
		counts := chosen != nil && slices.Contains(counters, name)
		if !slices.Contains(chosen, i) && !counts && !otherColumn().MatchString(name) {
			columns = append(columns, i)
		}
	}
	return columns
}

// recognised reports whether some of the names are usual for columns.
func (n names) recognised() bool {
	known := func(name string) bool { return name != "" && otherColumn().MatchString(name) }
	return len(n.wholeInput()) > 0 || len(n.families()) > 0 || slices.ContainsFunc(n, known)
}

// input returns the columns that hold the input, and whether the names leave no doubt of that.
func (n names) input() (columns []int, certain bool) {
	if columns := n.wholeInput(); len(columns) > 0 {
		return columns, true
	}
	isLetter := func(i int) bool { return len([]rune(n[i])) == 1 }
	if axes := n.axes(); axes != nil {
		return axes, !slices.ContainsFunc(n.unknown(axes), isLetter)
	}
	families := n.families()
	if len(families) == 0 {
		columns = n.unknown(nil)
		if len(columns) > 3 && slices.Contains(counters, n[columns[0]]) {
			columns = columns[1:]
		}
		return columns, len(columns) > 0 && len(columns) <= 3
	}
	columns = slices.MaxFunc(families, func(a, b []int) int { return cmp.Compare(len(a), len(b)) })
	rest := n.unknown(columns)
	mayLackOne := len(columns) == 2 && len(rest) > 0
	return columns, len(families) == 1 && !mayLackOne && !slices.ContainsFunc(rest, isLetter)
}

// pick returns the columns that the user has asked for, by their names or else by their numbers.
func pick(asked, header []string) ([]int, error) {
	byName := func(name string) int {
		if i := slices.Index(header, name); i >= 0 {
			return i
		}
		return slices.IndexFunc(header, func(cell string) bool { return strings.EqualFold(cell, name) })
	}
	allNamed := !slices.ContainsFunc(asked, func(name string) bool { return byName(name) < 0 })
	var columns []int
	for _, name := range asked {
		number, err := strconv.Atoi(name)
		switch {
		case allNamed || err != nil && byName(name) >= 0:
			columns = append(columns, byName(name))
		case err == nil && number >= 1 && number <= len(header):
			columns = append(columns, number-1)
		case len(filled(header)) == 0:
			return nil, advice.Errorf("the list has no column %.30q: it has no header, and its columns are 1 to %d",
				name, len(header)).Try(chooseColumns)
		default:
			return nil, advice.Errorf("the list has no column %.30q: its columns are %s, or 1 to %d",
				name, quoted(header), len(header)).Try(chooseColumns)
		}
	}
	return columns, nil
}

func quoted(cells []string) string {
	const most = 12
	var texts []string
	for _, cell := range cells[:min(len(cells), most)] {
		texts = append(texts, fmt.Sprintf("%.30q", cell))
	}
	if len(cells) > most {
		texts = append(texts, "…")
	}
	return strings.Join(texts, ", ")
}

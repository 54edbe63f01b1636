package spelling

import (
	"slices"
	"strconv"
	"strings"
)

var (
	// container matches the start of a call that only holds a vector or a matrix.
	container = pattern(`\b(array|tensor|[Vv]ector(\[(row|column)\])?|Vec(small)?|Col|List|Mat|` +
		`((Mutable|Immutable)(Dense)?)?Matrix(Form)?|matrix) ?[(\[]`)
	// entryType matches an argument that says what kind of numbers the entries are.
	entryType = pattern(`^(ZZ|QQ|RR|AA|SR|RDF|QQbar|(dtype|datatype|storage|order|shape) ?=.*)$`)
	// indexedEntry matches one entry as Maple lists it, such as (1, 2) = 5.
	indexedEntry = pattern(`^\(?(\d+)(?:, ?(\d+))?\)? ?= ?(.+)$`)
)

// withoutContainers replaces array(…), Matrix(…) and the like by what they hold.
func withoutContainers(text string) string {
	for range maxNesting {
		if !strings.ContainsAny(text, "acLMnC") {
			break
		}
		match := container().FindStringIndex(text)
		if match == nil {
			break
		}
		open := match[1] - 1
		end := open + closing(text[open:])
		if end < open {
			break
		}
		held, ok := contents(split(text[open+1:end], ','))
		if !ok {
			break
		}
		text = text[:match[0]] + held + text[end+1:]
	}
	return text
}

// contents returns the list that a container's arguments give: the sizes, if any, and then the entries.
func contents(arguments []string) (list string, ok bool) {
	arguments = slices.DeleteFunc(arguments, entryType().MatchString)
	var sizes []int
	for len(arguments) > 0 {
		size, err := strconv.Atoi(arguments[0])
		if err != nil {
			break
		}
		sizes = append(sizes, size)
		arguments = arguments[1:]
	}
	if len(arguments) == 0 || arguments[0] == "" || !isOpening(arguments[0][0]) {
		return "", false
	}
	if len(arguments) > 1 {
		return bracketed(arguments), len(sizes) == 0
	}
	if len(sizes) == 0 {
		return arguments[0], true
	}
	inner, _ := unwrap(arguments[0])
	return shaped(split(inner, ','), sizes)
}

// shaped arranges entries in a given number of rows, and perhaps of columns.
func shaped(entries []string, sizes []int) (list string, ok bool) {
	const largest = 64
	if len(sizes) > 2 || slices.Min(sizes) < 1 || slices.Max(sizes) > largest {
		return "", false
	}
	if _, isRow := unwrap(entries[0]); isRow && entries[0][0] == '[' {
		return bracketed(entries), len(entries) == sizes[0]
	}
	rows, columns := sizes[0], 1
	indexed := indexedEntry().MatchString(entries[0])
	if len(sizes) == 2 {
		columns = sizes[1]
	} else if !indexed {
		columns = len(entries) / rows
	}
	if indexed {
		entries = byIndex(entries, rows, columns)
	}
	if len(entries) != rows*columns {
		return "", false
	}
	return matrixText(slices.Collect(slices.Chunk(entries, columns))), true
}

// byIndex puts Maple's entries in their places, row after row. It returns nil if one has no place.
func byIndex(entries []string, rows, columns int) []string {
	placed := slices.Repeat([]string{"0"}, rows*columns)
	for _, entry := range entries {
		match := indexedEntry().FindStringSubmatch(entry)
		if match == nil {
			return nil
		}
		row, _ := strconv.Atoi(match[1])
		column := 1
		if match[2] != "" {
			column, _ = strconv.Atoi(match[2])
		}
		if row < 1 || row > rows || column < 1 || column > columns {
			return nil
		}
		placed[(row-1)*columns+column-1] = match[3]
	}
	return placed
}

package report

import (
	"encoding/json"
	"fmt"
	"math/big"
	"strconv"
	"strings"
	"unicode/utf8"

	"farey/geom"
)

// decimals returns a vector as the strings that JSON holds.
func decimals(v geom.Vector) []string { return texts(v) }

func texts[T fmt.Stringer](values []T) []string {
	if values == nil {
		return nil
	}
	all := make([]string, len(values))
	for i, x := range values {
		all[i] = x.String()
	}
	return all
}

func allDecimals(rows []geom.Vector) [][]string {
	all := make([][]string, len(rows))
	for i, row := range rows {
		all[i] = decimals(row)
	}
	return all
}

func tuple(v []string) string {
	if v == nil {
		return "-"
	}
	return "(" + strings.Join(v, ",") + ")"
}

// line writes a name and a value in the columns of the summary.
func line(w *strings.Builder, name, value string) { fmt.Fprintf(w, "%-17s%s\n", name, value) }

// columns writes rows with their cells aligned to the right.
func columns(w *strings.Builder, rows [][]string) {
	var widths []int
	for _, row := range rows {
		for i, cell := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], utf8.RuneCountInString(cell))
		}
	}
	for _, row := range rows {
		for i, cell := range row {
			w.WriteString(strings.Repeat(" ", 2+widths[i]-utf8.RuneCountInString(cell)))
			w.WriteString(cell)
		}
		w.WriteByte('\n')
	}
}

// appendKey begins a member of a JSON object that is open.
func appendKey(text []byte, key string) []byte {
	if text[len(text)-1] != '{' {
		text = append(text, ',')
	}
	text = append(text, '"')
	text = append(text, key...)
	return append(text, '"', ':')
}

// appendMember adds a member whose value has only strings, booleans and finite numbers.
func appendMember[T any](text []byte, key string, value T) []byte {
	encoded, err := json.Marshal(value)
	if err != nil {
		panic(err)
	}
	return append(appendKey(text, key), encoded...)
}

// appendString adds a member whose value is a string, or null if that is empty.
func appendString(text []byte, key, value string) []byte {
	if value == "" {
		return append(appendKey(text, key), "null"...)
	}
	for i := range len(value) {
		if c := value[i]; c < ' ' || c > '~' || c == '"' || c == '\\' {
			return appendMember(text, key, value)
		}
	}
	text = append(appendKey(text, key), '"')
	return append(append(text, value...), '"')
}

// appendInteger adds an integer as a JSON string, or null.
func appendInteger(text []byte, n *big.Int) []byte {
	switch {
	case n == nil:
		return append(text, "null"...)
	case n.IsUint64() && n.Uint64() < 10:
		text = append(text, '"', byte('0'+n.Uint64()))
	case n.IsInt64():
		text = strconv.AppendInt(append(text, '"'), n.Int64(), 10)
	default:
		text = n.Append(append(text, '"'), 10)
	}
	return append(text, '"')
}

func appendMast(text []byte, mast int) []byte {
	if mast >= 10 {
		text = append(text, byte('0'+mast/10))
	}
	return append(text, byte('0'+mast%10))
}

func appendMasts(text []byte, masts []int) []byte {
	text = append(text, '[')
	for i, mast := range masts {
		if i > 0 {
			text = append(text, ',')
		}
		text = appendMast(text, mast)
	}
	return append(text, ']')
}

// typedMatrix writes the rows of a matrix as they are typed.
func typedMatrix(rows [][]string) string {
	var typed []string
	for _, row := range rows {
		typed = append(typed, "["+strings.Join(row, ",")+"]")
	}
	return "[" + strings.Join(typed, ",") + "]"
}

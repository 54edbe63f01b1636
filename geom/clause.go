package geom

import (
	"fmt"
	"strconv"
	"strings"
)

// A clause is a reason in plain words. Masts are named by letters for people, and by
// numbers beside data, in which they are numbers too.
type clause struct{ lettered, numbered string }

// plainly returns a clause that names no mast.
func plainly(format string, args ...any) clause {
	text := fmt.Sprintf(format, args...)
	return clause{text, text}
}

// about returns a clause with some masts in the place of its %s.
func about(format string, masts []int) clause {
	return clause{fmt.Sprintf(format, listed(masts, MastLetter)), fmt.Sprintf(format, listed(masts, strconv.Itoa))}
}

// within puts a clause in the place of a longer one's %s.
func (c clause) within(format string) clause {
	return clause{fmt.Sprintf(format, c.lettered), fmt.Sprintf(format, c.numbered)}
}

// MastLetter names a mast, from 1: A, B, C, and after Z, AA.
func MastLetter(mast int) string {
	if mast > 26 {
		return MastLetter((mast-1)/26) + MastLetter((mast-1)%26+1)
	}
	return string(rune('A' + mast - 1))
}

// listed writes numbers by their names, as in "A, B and D".
func listed(numbers []int, name func(int) string) string {
	names := make([]string, len(numbers))
	for i, m := range numbers {
		names[i] = name(m)
	}
	last := len(names) - 1
	if last == 0 {
		return names[0]
	}
	return strings.Join(names[:last], ", ") + " and " + names[last]
}

package geom

import (
	"math/big"
	"strconv"
	"strings"
)

// String returns the Meester form, such as "[1;1:2 |_2 1]". An incomplete
// fraction ends in three dots.
func (f Fraction) String() string {
	text := []byte{'['}
	if len(f.Absent) > 0 {
		text = appendDrop(text, f.Absent)
		if len(f.Elements) > 0 || !f.Complete {
			text = append(text, ' ')
		}
	}
	for i, e := range f.Elements {
		text = appendCount(text, e.Count)
		switch {
		case f.Complete && i == len(f.Elements)-1:
		case len(e.Drops) > 0:
			text = append(appendDrop(append(text, ' '), e.Drops), ' ')
		case i == 0:
			text = append(text, ';')
		default:
			text = append(text, ':')
		}
	}
	if !f.Complete {
		text = append(text, "..."...)
	}
	return string(append(text, ']'))
}

func appendCount(text []byte, n *big.Int) []byte {
	if n.IsInt64() {
		return strconv.AppendInt(text, n.Int64(), 10)
	}
	return n.Append(text, 10)
}

func appendDrop(text []byte, masts []int) []byte {
	names := make([]string, len(masts))
	for i, m := range masts {
		names[i] = strconv.Itoa(m)
	}
	list := strings.Join(names, ",")
	if len(list) > 1 {
		list = "{" + list + "}"
	}
	return append(text, "|_"+list...)
}

// FareyForm returns the paper's other notation, such as "[1;1:2:0:0 | 1]". It
// exists in three dimensions only; in any other the result is empty.
func (f Fraction) FareyForm() string {
	if f.Dim != 3 {
		return ""
	}
	a, b, flat := f.fareyCounts()
	text := appendCounts([]byte{'['}, a, ';', !f.Complete && !flat)
	if len(text) > 1 {
		text = append(text, ' ')
	}
	text = append(text, '|')
	if flat {
		text = appendCounts(append(text, ' '), b, ':', !f.Complete)
	}
	return string(append(text, ']'))
}

func appendCounts(text []byte, counts []*big.Int, separator byte, more bool) []byte {
	for i, n := range counts {
		text = appendCount(text, n)
		if more || i < len(counts)-1 {
			text = append(text, separator)
		}
		separator = ':'
	}
	if more {
		text = append(text, "..."...)
	}
	return text
}

// fareyCounts splits a three-dimensional fraction into the a's and b's of its
// Farey form, and reports whether it has a flat stage.
func (f Fraction) fareyCounts() (a, b []*big.Int, flat bool) {
	k, dropped := 0, f.Absent
	for ; len(dropped) == 0 && k < len(f.Elements); k++ {
		a, dropped = append(a, f.Elements[k].Count), f.Elements[k].Drops
	}
	zero := new(big.Int)
	if len(f.Absent) == 2 { // a basis vector: zeros up to its turn
		for range f.living(0).after(0) - 1 {
			a = append(a, zero)
		}
	}
	if len(dropped) != 1 {
		return a, nil, false
	}
	for len(a)%3 != dropped[0]%3 {
		a = append(a, zero)
	}
	tail := f.Elements[k:]
	unit := f.Complete && len(tail) == 1 && tail[0].Count.Cmp(one) == 0 // the regular fraction of 1/1 is [1]
	if len(tail) > 0 && tail[0].Mast != dropped[0]%3+1 && !unit {
		if tail[0].Count.Sign() == 0 {
			tail = tail[1:]
		} else {
			b = append(b, zero)
		}
	}
	for _, e := range tail {
		b = append(b, e.Count)
	}
	return a, b, true
}

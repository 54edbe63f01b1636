package geom

import (
	"math/big"
	"slices"
	"strconv"
	"strings"
)

// String returns the Meester form, such as "[1;1:2 |_2 1]". An incomplete
// fraction ends in three dots. Another algorithm's is a list of moves, such as
// "[2←3, 1←2 ×2, ...]".
func (f Fraction) String() string { return spelt{Fraction: f}.meesterForm() }

// MeesterForm is the fraction's String, but with real elements as they were typed.
func (in *Input) MeesterForm() string { return in.spelt().meesterForm() }

// FareyForm is the fraction's FareyForm, but with real elements, and a tie at the end of
// a typed Farey form, as they were typed.
func (in *Input) FareyForm() string { return in.spelt().fareyForm() }

// Respell is MeesterForm with another text for element k, from 1 to the last.
func (in *Input) Respell(k int, text string) string {
	s := in.spelt()
	s.Elements = slices.Clone(s.Elements)
	s.Elements[k-1].Count = new(big.Int)
	if s.texts == nil {
		s.texts = map[*big.Int]string{}
	}
	s.texts[s.Elements[k-1].Count] = text
	return s.meesterForm()
}

// A spelt fraction knows how it was typed.
type spelt struct {
	Fraction
	texts   map[*big.Int]string // of the counts that stand for real elements
	literal bool                // a last tie is written on the mast that takes it
}

func (in *Input) spelt() spelt {
	s := spelt{Fraction: in.Fraction, literal: in.barred || in.Real != nil}
	if in.Real != nil {
		s.texts = map[*big.Int]string{}
		for i, e := range s.Elements {
			s.texts[e.Count] = in.Real.Texts[i]
		}
	}
	return s
}

// opening returns the first bracket, with room for elements of the usual size.
func (f spelt) opening() []byte { return append(make([]byte, 0, 3*len(f.Elements)+16), '[') }

func (f spelt) meesterForm() string {
	if !f.Algorithm.HasTypedForm() {
		return f.movesText()
	}
	text := f.opening()
	if len(f.Absent) > 0 {
		text = appendDrop(text, f.Absent)
		if len(f.Elements) > 0 || !f.Complete {
			text = append(text, ' ')
		}
	}
	for i, e := range f.Elements {
		text = f.appendCount(text, e.Count)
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

func (f spelt) appendCount(text []byte, n *big.Int) []byte {
	if typed, ok := f.texts[n]; ok {
		return append(text, typed...)
	}
	return appendCount(text, n)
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
// exists only for Meester's algorithm in three dimensions; otherwise the result is empty.
func (f Fraction) FareyForm() string { return spelt{Fraction: f}.fareyForm() }

func (f spelt) fareyForm() string {
	if f.Dim != 3 || !f.Algorithm.HasTypedForm() {
		return ""
	}
	a, b, flat := f.fareyCounts()
	text := f.appendCounts(f.opening(), a, ';', !f.Complete && !flat)
	if len(text) > 1 {
		text = append(text, ' ')
	}
	text = append(text, '|')
	if flat {
		text = f.appendCounts(append(text, ' '), b, ':', !f.Complete)
	}
	return string(append(text, ']'))
}

func (f spelt) appendCounts(text []byte, counts []*big.Int, separator byte, more bool) []byte {
	for i, n := range counts {
		text = f.appendCount(text, n)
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
func (f spelt) fareyCounts() (a, b []*big.Int, flat bool) {
	a = make([]*big.Int, 0, len(f.Elements)+2)
	dropped := f.Absent
	k := 0
	for ; len(dropped) == 0 && k < len(f.Elements); k++ {
		a = append(a, f.Elements[k].Count)
		dropped = f.Elements[k].Drops
	}
	zero := new(big.Int)
	if len(f.Absent) == 2 { // a basis vector: zeros up to its turn
		for range f.living(0).After(0) - 1 {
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
	b = make([]*big.Int, 0, len(tail)+1)
	// A single last step is a tie, and the regular fraction of 1/1 is [1], whichever mast takes it.
	unit := !f.literal && f.Complete && len(tail) == 1 && tail[0].Count.Cmp(one) == 0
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

// Move writes an element's move without its count, such as "2←3" or "1←2+3". It
// needs Takes, which [Fraction.All] fills in for Meester's algorithm.
func (e Element) Move() string { return string(e.appendMove(nil)) }

func (e Element) appendMove(text []byte) []byte {
	text = append(strconv.AppendInt(text, int64(e.Mast), 10), "←"...)
	for i, m := range e.Takes {
		if i > 0 {
			text = append(text, '+')
		}
		text = strconv.AppendInt(text, int64(m), 10)
	}
	return text
}

// movesText writes a fraction whose masts do not take turns, such as
// "[2←3, 1←2, 2←1 ×2, 3←2, 2←3 |_3 1←2]". Drops stand as in the Meester form.
func (f Fraction) movesText() string {
	text := append(make([]byte, 0, 16+9*len(f.Elements)), '[')
	if len(f.Absent) > 0 {
		text = appendDrop(text, f.Absent)
		if len(f.Elements) > 0 || !f.Complete {
			text = append(text, ' ')
		}
	}
	for number, e := range f.All() {
		text = e.appendMove(text)
		if e.Count.Cmp(one) != 0 {
			text = appendCount(append(text, " ×"...), e.Count)
		}
		switch {
		case f.Complete && number == len(f.Elements):
		case len(e.Drops) > 0:
			text = append(appendDrop(append(text, ' '), e.Drops), ' ')
		default:
			text = append(text, ", "...)
		}
	}
	if !f.Complete {
		text = append(text, "..."...)
	}
	return string(append(text, ']'))
}

package geom

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"farey/geom/internal/rules"
)

// String returns the cell's address, which has no spaces. In Meester's algorithm it is
// the elements, as in "[1;1:2]". In another it lists the rounds:
//
//	[2←3,1←2×4]                 rounds of one move; the second is made 4 times
//	[(2←3,1←2),(2←1,3←2)]       rounds of several moves
//	[(1,1),(2,3)]               the digits, if every round has the same moves
func (c Cell) String() string {
	if c.Algorithm.HasTypedForm() {
		f := c.Fraction()
		f.Complete = true // so that it has no dots
		return f.String()
	}
	return "[" + strings.Join(c.Words(), ",") + "]"
}

// Words returns the part of the address that each run gives, for an algorithm other
// than Meester's.
func (c Cell) Words() []string {
	var words []string
	masts := rules.Unchanged
	for _, run := range c.Runs {
		words = append(words, c.Algorithm.word(run, masts))
		masts = rules.Reordered(masts, c.Algorithm.Cases()[run.Case].Next)
	}
	return words
}

// HasDigits reports whether the algorithm's rounds differ only in their digits, as
// Jacobi–Perron's do.
func (a Algorithm) HasDigits() bool {
	cases := a.Cases()
	return len(cases) == 1 && !slices.ContainsFunc(cases[0].Moves, func(m Move) bool { return !m.All })
}

func (a Algorithm) word(run Run, masts [3]int) string {
	cases := a.Cases()
	round := cases[run.Case]
	var items []string
	for i, move := range round.Moves {
		count := round.Count(run, i)
		item := move.element(masts, count).Move()
		switch {
		case a.HasDigits():
			item = count.String()
		case move.All || count.Cmp(one) > 0:
			item += "×" + count.String()
		}
		items = append(items, item)
	}
	word := strings.Join(items, ",")
	if len(items) != 1 || a.HasDigits() {
		word = "(" + word + ")"
	}
	sameMove := func(a, b Move) bool { return rules.Move(a).Equal(rules.Move(b)) }
	for _, earlier := range cases[:run.Case] { // cases that differ only in the next roles
		if slices.EqualFunc(earlier.Moves, round.Moves, sameMove) {
			word += "'"
		}
	}
	return word
}

// maxAddressBits bounds the numbers of an address, all together.
const maxAddressBits = 60_000

var plainAddress = strings.NewReplacer("<-", "←", "<", "←", "x", "×", "*", "×", " ", "", "A", "1", "B", "2", "C", "3")

// ParseCell reads an address as [Cell.String] writes it. The signs ← and × may be
// typed as < and x, and masts as A, B and C. The empty text is the whole triangle. An address that no direction
// has is an error, and so is one of more than 40,000 runs.
func (a Algorithm) ParseCell(text string) (Cell, error) {
	inside, opens := strings.CutPrefix(strings.TrimSpace(text), "[")
	inside, closes := strings.CutSuffix(inside, "]")
	cell := Cell{Algorithm: a}
	ok := text == ""
	switch {
	case !opens || !closes:
	case a.HasTypedForm():
		cell.Runs, ok = a.readElements(inside)
	default:
		cell.Runs, ok = a.readRounds(plainAddress.Replace(inside))
	}
	bits := 0
	for _, run := range cell.Runs {
		bits += Vector(run.Digits).Height().BitLen() + run.Times.BitLen()
	}
	switch {
	case !ok:
		example, _ := a.Cell(NewVector(1000, 2718, 3141), big.NewInt(3))
		return Cell{}, fmt.Errorf("the cell %.40q is not an address for %s; write one as %v", text, a.Title(), example)
	case len(cell.Runs) > maxCellRuns || bits > maxAddressBits:
		return Cell{}, fmt.Errorf("the cell %.40q is too deep; an address has at most %d runs, and %d bits in all",
			text, maxCellRuns, maxAddressBits)
	case !a.CellsAreYards() && cell.Remainders() == nil:
		return Cell{}, fmt.Errorf("the cell %.40q is empty: %s makes these steps for no direction", text, a.Title())
	}
	return cell, nil
}

// readElements reads the counts of Meester's elements.
func (a Algorithm) readElements(text string) (runs []Run, ok bool) {
	for i, word := range strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(";:, ", r) }) {
		count, ok := readNatural(word)
		if !ok {
			return nil, false
		}
		if count.Sign() > 0 {
			index := slices.IndexFunc(a.Cases(), func(c Case) bool { return c.Moves[0].Role == i%3+1 })
			runs = a.appendRun(runs, Run{Case: index, Times: count})
		}
	}
	return runs, true
}

func readNatural(word string) (*big.Int, bool) {
	if len(word) > maxAddressBits || strings.Trim(word, "0123456789") != "" {
		return nil, false
	}
	return new(big.Int).SetString(word, 10)
}

func (a Algorithm) readRounds(text string) (runs []Run, ok bool) {
	masts := rules.Unchanged
	for text != "" && len(runs) <= maxCellRuns {
		end := 0
		if text[0] == '(' {
			end = max(strings.IndexByte(text, ')'), 0)
		}
		tail, rest, _ := strings.Cut(text[end:], ",")
		run, ok := a.readRound(text[:end]+tail, masts)
		if !ok {
			return nil, false
		}
		runs = a.appendRun(runs, run)
		masts = rules.Reordered(masts, a.Cases()[run.Case].Next)
		text = rest
	}
	return runs, true
}

// readRound gives a word's numbers to each case in turn, until one is written that way.
func (a Algorithm) readRound(word string, masts [3]int) (Run, bool) {
	var numbers []*big.Int
	for item := range strings.SplitSeq(strings.Trim(word, "()'"), ",") {
		if _, count, found := strings.Cut(item, "×"); found {
			item = count
		}
		if n, ok := readNatural(item); ok {
			numbers = append(numbers, n)
		}
	}
	for index, round := range a.Cases() {
		run := Run{Case: index, Digits: numbers, Times: one}
		if round.Repeats() && len(numbers) == 1 && numbers[0].Sign() > 0 {
			run = Run{Case: index, Times: numbers[0]}
		}
		if len(run.Digits) != round.digits() {
			continue
		}
		if written := a.word(run, masts); written == word || round.Repeats() && written+"×1" == word {
			return run, true
		}
	}
	return Run{}, false
}

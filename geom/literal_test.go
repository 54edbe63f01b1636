package geom

import (
	"math/big"
	"slices"

	"farey/geom/internal/linear"
)

// A literalRun follows the definitions of the algorithms word for word, one
// subtraction at a time. It shares no code with their rules.
type literalRun struct {
	r       Vector
	p, q, s int // indices, from 0
	moves   [][2]int
}

func newLiteralRun(v Vector) *literalRun { return &literalRun{r: linear.Clone(v), p: 0, q: 1, s: 2} }

func (l *literalRun) take(m, k int) {
	l.r[k].Sub(l.r[k], l.r[m])
	l.moves = append(l.moves, [2]int{m + 1, k + 1})
}

func (l *literalRun) living() (masts []int) {
	for m, x := range l.r {
		if x.Sign() > 0 {
			masts = append(masts, m)
		}
	}
	return masts
}

func (l *literalRun) step(name string) {
	order := []int{0, 1, 2}
	slices.SortStableFunc(order, func(a, b int) int { return l.r[a].Cmp(l.r[b]) })
	i, j, k := order[0], order[1], order[2]
	p, q, s := l.p, l.q, l.s
	switch {
	case name == "brun":
		l.take(j, k)
	case name == "selmer":
		l.take(i, k)
	case name == "arp" && l.r[k].Cmp(new(big.Int).Add(l.r[i], l.r[j])) > 0:
		l.take(min(i, j), k)
		l.take(max(i, j), k)
	case name == "arp" || name == "poincare":
		l.take(j, k)
		l.take(i, j)
	case name == "cassaigne" && l.r[p].Cmp(l.r[s]) >= 0:
		l.take(s, p)
		l.p, l.q, l.s = p, s, q
	case name == "cassaigne":
		l.take(p, s)
		l.p, l.q, l.s = q, p, s
	case name == "jacobi-perron":
		for _, other := range []int{q, s} {
			for l.r[other].Cmp(l.r[p]) >= 0 {
				l.take(p, other)
			}
		}
		l.p, l.q, l.s = q, s, p
	}
}

// run makes at least some moves, or all.
func (l *literalRun) run(name string, moves int) [][2]int {
	for len(l.living()) == 3 && len(l.moves) < moves {
		l.step(name)
	}
	for pair := l.living(); len(pair) == 2 && len(l.moves) < moves; pair = l.living() {
		m, k := pair[0], pair[1]
		if l.r[m].Cmp(l.r[k]) > 0 {
			m, k = k, m
		}
		for l.r[k].Cmp(l.r[m]) >= 0 && len(l.moves) < moves {
			l.take(m, k)
		}
	}
	return l.moves
}

var literalNames = []string{"brun", "selmer", "poincare", "arp", "cassaigne", "jacobi-perron"}

// singleMoves lists a fraction's first moves one by one.
func singleMoves(f Fraction, most int) (moves [][2]int) {
	for _, e := range f.Elements {
		for n := new(big.Int); n.Cmp(e.Count) < 0 && len(moves) < most; n.Add(n, one) {
			moves = append(moves, [2]int{e.Mast, e.Takes[0]})
		}
	}
	return moves
}

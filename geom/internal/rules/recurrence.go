package rules

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"farey/geom/internal/linear"
	"farey/geom/internal/real"
)

// A Recurrence is the result of a search for a period. After a drop, each move counts as a round.
type Recurrence struct {
	Period    *Period  // nil if none was found
	Searched  *big.Int // rounds
	Undecided bool     // the search stopped at a tie that could not be decided
	// Digits holds those of each run up to the first drop, and up to the end of the first period.
	Digits []linear.Vector
}

// A Period is the earliest and shortest stretch of rounds that repeats for ever.
type Period struct {
	Start, End Place
	// Idle says that only two coordinates return in proportion, while the third stays too large to matter.
	Idle bool
}

// A Place is a point on an orbit between two rounds.
type Place struct {
	Rounds, Moves *big.Int // before it
	Masts         [3]int   // of each role
}

// Search follows the orbit until its rounds are proved to repeat, or for a number of runs.
// The proof is that the remainder, in the order of the roles, returns to a multiple of
// itself; or that two coordinates do, and the third stays too large to matter.
func (o *Orbit) Search(runs int) (Recurrence, error) {
	s := search{Orbit: o, latest: map[string]int{}}
	first := s.follow(runs)
	result := Recurrence{Searched: rounds(s.visits), Undecided: errors.Is(s.err, real.ErrUndecided)}
	if s.err != nil && !result.Undecided {
		return result, s.err
	}
	if first >= 0 {
		overlap := s.overlap(first)
		start, end := rounds(s.visits[:first]), rounds(s.visits)
		result.Period = &Period{s.place(start.Sub(start, overlap)), s.place(end.Sub(end, overlap)), s.idle}
	}
	for i, v := range s.visits {
		if v.table == flatTable() || first >= 0 && result.Period.End.Rounds.Cmp(big.NewInt(int64(i))) <= 0 {
			break
		}
		result.Digits = append(result.Digits, v.Digits)
	}
	return result, nil
}

// place returns the one after some of the rounds that were made.
func (s *search) place(rounds *big.Int) Place {
	moves, left := new(big.Int), new(big.Int).Set(rounds)
	for _, v := range s.visits {
		if left.Cmp(v.Times) < 0 { // within a run, a round is one move and keeps the roles
			return Place{rounds, moves.Add(moves, left), v.masts}
		}
		left.Sub(left, v.Times)
		moves.Add(moves, linear.Sum(v.leaf.counts(v.Run)))
	}
	return Place{rounds, moves, s.masts}
}

func (v visit) sameRound(other visit) bool {
	return v.Case == other.Case && (v.table == flatTable() || linear.Equal(v.Digits, other.Digits))
}

// A search looks for a remainder that comes back.
type search struct {
	*Orbit
	visits []visit
	latest map[string]int // the last visit with each list of ratios
	idle   bool           // the visit that was found is repeated in two coordinates only
}

// follow returns the visit that the present remainder repeats, or −1.
func (s *search) follow(runs int) int {
	for s.goesOn() {
		s.sharpen()
		if first := s.earlier(); first >= 0 || len(s.visits) == runs {
			return first
		}
		v := s.visit()
		if s.err != nil {
			break
		}
		if v.table == flatTable() {
			v.Case = -2 - v.Case // apart from the rule's own cases
			v.Times = v.Digits[0]
		}
		s.visits = append(s.visits, v)
		s.err = s.ctx.Err()
	}
	return -1
}

// earlier files the present remainder, and returns an earlier visit that it provably
// repeats, or −1. Ratios of the estimates choose the few that are worth a proof.
func (s *search) earlier() int {
	if s.source == nil || s.err != nil {
		return -1
	}
	if s.alive.Size() == 2 {
		return s.recall("flat", []int{1, 2}, func(first int) bool { return s.proportional(first, 1, 2) })
	}
	first := s.recall("all", []int{1, 2, 3}, func(first int) bool {
		return s.proportional(first, 1, 2) && s.proportional(first, 1, 3)
	})
	for idle := 1; idle <= 3 && first < 0; idle++ {
		a, b := idle%3+1, (idle+1)%3+1
		if n := len(s.visits); n > 0 && !s.visits[n-1].changes(a) && !s.visits[n-1].changes(b) {
			continue
		}
		first = s.recall(fmt.Sprint("idle ", idle), []int{a, b}, func(first int) bool {
			return s.staysIdle(first, idle) && s.proportional(first, a, b) && s.minor(first, a, idle) > 0
		})
		s.idle = first >= 0
	}
	return first
}

// recall files the ratios of some roles' coordinates, and returns the last visit that
// had them too if that is proved to be repeated, or else −1.
func (s *search) recall(kind string, roles []int, proved func(first int) bool) int {
	key := kind
	for _, role := range roles[1:] {
		// Estimates are good to far more bits, so equal ratios round alike.
		ratio := new(big.Float).SetPrec(96).Quo(
			new(big.Float).SetPrec(spareBits).SetInt(s.of[role-1].estimate),
			new(big.Float).SetPrec(spareBits).SetInt(s.of[roles[0]-1].estimate))
		key += ratio.Text('p', 0)
	}
	first, seen := s.latest[key]
	s.latest[key] = len(s.visits)
	if seen && proved(first) {
		return first
	}
	return -1
}

// changes reports whether the visit's rounds may have changed what now has a role.
func (v visit) changes(role int) bool {
	before := v.leaf.Next[role-1]
	return slices.ContainsFunc(v.leaf.Moves, func(m Move) bool { return slices.Contains(m.Takes, before) })
}

// rowsAt returns the remainder at a visit since the last drop, as combinations of the typed
// numbers. It undoes the later rounds, since keeping every remainder would fill the memory.
func (s *search) rowsAt(first int) [3]linear.Vector {
	rows := [3]linear.Vector{s.of[0].row, s.of[1].row, s.of[2].row}
	for _, v := range slices.Backward(s.visits[first:]) {
		after := rows
		for i, role := range v.leaf.Next {
			rows[role-1] = after[i]
		}
		for i, count := range slices.Backward(v.leaf.counts(v.Run)) {
			move := v.leaf.Moves[i]
			for _, role := range move.Takes {
				rows[role-1] = linear.AddMultiple(rows[role-1], count, rows[move.Role-1])
			}
		}
	}
	return rows
}

func (s *search) proportional(first, a, b int) bool {
	return s.minor(first, a, b) == 0 && s.err == nil
}

// minor returns the sign of r_a·r′_b − r′_a·r_b, for the remainder r of a visit and
// the present one r′.
func (s *search) minor(first, a, b int) int {
	then, now := s.rowsAt(first), s.of
	var sum real.Number
	for i, x := range s.source.Numbers {
		for k, y := range s.source.Numbers {
			c := new(big.Int).Mul(then[a-1][i], now[b-1].row[k])
			c.Sub(c, new(big.Int).Mul(now[a-1].row[i], then[b-1][k]))
			sum = sum.AddMultiple(new(big.Rat).SetInt(c), s.source.Field.Mul(x, y))
		}
	}
	sign, err := sum.Sign(s.ctx)
	if s.err == nil {
		s.err = err
	}
	return sign
}

// staysIdle reports whether the rounds since a visit would be the same with a role's
// coordinate larger by any amount: it never takes, and counts as large in each question.
//
// If the other two have shrunk by a factor λ, and this one by less, then the remainder
// is an eigenvector of those rounds plus a positive multiple of that role's unit vector.
// Each period multiplies the first part by λ and keeps the second, which is as if the
// second had grown. So the rounds repeat, although the remainder does not.
func (s *search) staysIdle(first, idle int) bool {
	role := idle
	for _, v := range s.visits[first:] {
		for _, a := range v.leaf.answers {
			if a.bound()[role-1] < 0 {
				return false
			}
		}
		for _, move := range v.leaf.Moves {
			if move.Role == role || move.All && move.Takes[0] == role {
				return false
			}
		}
		role = slices.Index(v.leaf.Next[:], role) + 1
	}
	return role == idle
}

func rounds(visits []visit) *big.Int {
	sum := new(big.Int)
	for _, v := range visits {
		sum.Add(sum, v.Times)
	}
	return sum
}

// overlap returns for how many rounds before a repeated visit the period holds already.
func (s *search) overlap(first int) *big.Int {
	shared := new(big.Int)
	early, late := first-1, len(s.visits)-1
	usedEarly, usedLate := new(big.Int), new(big.Int) // of those visits' rounds
	for early >= 0 && s.visits[early].sameRound(s.visits[late]) {
		leftEarly := new(big.Int).Sub(s.visits[early].Times, usedEarly)
		leftLate := new(big.Int).Sub(s.visits[late].Times, usedLate)
		both := slices.MinFunc(linear.Vector{leftEarly, leftLate}, (*big.Int).Cmp)
		shared.Add(shared, both)
		usedEarly.Add(usedEarly, both)
		usedLate.Add(usedLate, both)
		if leftEarly.Cmp(both) == 0 {
			early--
			usedEarly.SetInt64(0)
		}
		if leftLate.Cmp(both) == 0 {
			late--
			usedLate.SetInt64(0)
		}
	}
	return shared
}

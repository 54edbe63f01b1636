package rules

import (
	"context"
	"fmt"
	"sync"

	"farey/geom/internal/linear"
)

// A region is the polygon of the remainders in some cell, by role. Most rules have only
// a few, however deep the cell, so the way from one to the next is remembered.
type region struct {
	Polygon
	next map[shortRun]*region
}

// A shortRun is a run with at most two digits, and whose numbers fit machine integers.
type shortRun struct {
	index  int
	times  int64
	digits [2]int64
}

// regions are those of one rule that have been met.
type regions struct {
	sync.Mutex
	known map[string]*region
	ways  int
}

// maxWays bounds the memory of a rule's regions. Past it, they are forgotten.
const maxWays = 20_000

// whole returns the region of the whole triangle.
func (rs *regions) whole() *region {
	rs.Lock()
	defer rs.Unlock()
	return rs.of(wholeTriangle())
}

func (rs *regions) of(p Polygon) *region {
	if rs.known == nil || rs.ways >= maxWays {
		rs.known = map[string]*region{}
		rs.ways = 0
	}
	key := fmt.Sprint(p)
	if rs.known[key] == nil {
		rs.known[key] = &region{p, map[shortRun]*region{}}
	}
	return rs.known[key]
}

// after returns the region that a run leads to.
func (t *Table) after(from *region, run Run) *region {
	rs := &t.regions
	rs.Lock()
	defer rs.Unlock()
	key, short := run.short()
	if next, known := from.next[key]; known && short {
		return next
	}
	next := rs.of(from.Polygon.After(t.Cases[run.Case], run))
	rs.ways++
	if short {
		from.next[key] = next
	}
	return next
}

func (r Run) short() (key shortRun, ok bool) {
	if len(r.Digits) > len(key.digits) || !r.Times.IsInt64() || linear.BitLen(r.Digits) > machineBits {
		return key, false
	}
	key = shortRun{index: r.Case, times: r.Times.Int64()}
	for i, digit := range r.Digits {
		key.digits[i] = digit.Int64()
	}
	return key, true
}

// Remainders returns the polygon of the remainders that some runs leave, by mast.
func (t *Table) Remainders(runs []Run) Polygon {
	region := t.regions.whole()
	masts := Unchanged
	for _, run := range runs {
		region = t.after(region, run)
		masts = Reordered(masts, t.Cases[run.Case].Next)
	}
	var roles [3]int // of each mast
	for role, mast := range masts {
		roles[mast-1] = role + 1
	}
	corners := region.reordered(roles)
	for i, v := range corners { // the region's own are kept for other cells
		corners[i] = linear.Clone(v)
	}
	return corners
}

// Runs yields the rounds that lead to ever deeper cells of an integer vector. They end when
// a mast is dropped, or where a tie leaves the vector in no cell.
func (t *Table) Runs(v linear.Vector, yield func(Run) bool) {
	o := t.Integers(context.Background(), v, discard{})
	for region := t.regions.whole(); o.alive.Size() == 3; {
		_, run := o.advance()
		if o.err != nil || run.Case < 0 {
			return
		}
		region = t.after(region, run)
		if region.Polygon == nil || !yield(run) {
			return
		}
	}
}

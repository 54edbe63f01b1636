package work

import (
	"context"
	"math"
	"sync/atomic"
	"time"
)

// A Job is slow work that the user has asked for, and may cancel. The zero value is idle.
type Job struct {
	What  string // as in "Reading 5,7,8"
	Since time.Time

	pace   *Pace
	share  *atomic.Uint64
	cancel context.CancelFunc
	done   chan func()
}

// A Task runs aside, and returns what the window is to do with its result.
type Task func(ctx context.Context, progress func(share float64)) (finish func())

// Start replaces the job's work.
func (j *Job) Start(p *Pace, what string, task Task) {
	j.Stop()
	ctx, cancel := context.WithCancel(context.Background())
	share := new(atomic.Uint64)
	done := make(chan func(), 1)
	*j = Job{What: what, Since: p.UI.Now, pace: p, share: share, cancel: cancel, done: done}
	if p.Yield != nil {
		ctx = yielding{ctx, p.Yield}
	}
	progress := func(x float64) {
		share.Store(math.Float64bits(x))
		if p.Yield != nil {
			p.Yield()
		}
	}
	go func() { done <- task(ctx, progress) }()
	j.Poll(p.Patience)
}

// A yielding context lets the window have its turn, so that it can draw and can cancel.
type yielding struct {
	context.Context
	yield func()
}

func (c yielding) Err() error {
	c.yield()
	return c.Context.Err()
}

// Running reports whether the job has work.
func (j *Job) Running() bool { return j.done != nil }

// Progress returns the share of a running job that is done, or 0 if that is not known.
func (j *Job) Progress() float64 { return min(max(math.Float64frombits(j.share.Load()), 0), 1) }

// Poll finishes the job if its task ends within some time.
func (j *Job) Poll(wait time.Duration) {
	if !j.Running() {
		return
	}
	finish, ok := await(j.done, wait)
	if !ok {
		j.pace.askAgain()
		return
	}
	j.pace.UI.Again()
	j.Stop()
	finish()
}

// Stop cancels the work, and drops its result.
func (j *Job) Stop() { j.StopWithin(0) }

// StopWithin is Stop, but gives the task some time to clear up.
func (j *Job) StopWithin(wait time.Duration) {
	if j.Running() {
		j.cancel()
		await(j.done, wait)
	}
	*j = Job{}
}

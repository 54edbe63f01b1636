package app

import (
	"context"
	"math"
	"sync/atomic"
	"time"

	"farey/scene"
	"farey/scene/view"
)

// await returns what a channel gives within some time.
func await[T any](c <-chan T, wait time.Duration) (x T, ok bool) {
	select {
	case x = <-c:
		return x, true
	default:
	}
	if wait > 0 {
		timer := time.NewTimer(wait)
		defer timer.Stop()
		select {
		case x = <-c:
			return x, true
		case <-timer.C:
		}
	}
	return x, false
}

// pollTime is how often work that runs aside is asked after.
const pollTime = 30 * time.Millisecond

// A worker keeps a value that may be slow to work out. Until a new one is ready,
// the old one stands.
type worker[K comparable, V any] struct {
	value  V
	key    K // of the value, or of the one that is coming
	asked  bool
	count  int // of the values so far
	coming chan V
	since  time.Time
}

// update starts work if the key is new, and reports whether the value changed.
func (w *worker[K, V]) update(a *App, key K, work func() V) (changed bool) {
	take := func(wait time.Duration) {
		if value, ok := await(w.coming, wait); ok {
			w.value, w.coming, w.count, changed = value, nil, w.count+1, true
		}
	}
	take(0)
	if w.coming == nil && (!w.asked || key != w.key) {
		coming := make(chan V, 1)
		w.key, w.asked, w.coming, w.since = key, true, coming, a.ui.Now
		go func() { coming <- work() }()
		take(a.Patience)
	}
	if w.coming != nil {
		a.ui.WakeAt(a.ui.Now.Add(pollTime))
	}
	return changed
}

// A job is slow work that the user has asked for, and may cancel.
type job struct {
	what   string
	since  time.Time
	share  *atomic.Uint64
	cancel context.CancelFunc
	done   chan func()
}

// A labour runs aside, and returns what to do with its result in the window.
type labour func(ctx context.Context, progress func(share float64)) (finish func())

// start replaces a job's work.
func (a *App) start(j *job, what string, work labour) {
	j.stop()
	ctx, cancel := context.WithCancel(context.Background())
	share, done := new(atomic.Uint64), make(chan func(), 1)
	*j = job{what, a.ui.Now, share, cancel, done}
	go func() { done <- work(ctx, func(x float64) { share.Store(math.Float64bits(x)) }) }()
	j.poll(a.Patience)
}

func (j *job) running() bool { return j.done != nil }

func (j *job) progress() float64 { return math.Float64frombits(j.share.Load()) }

func (j *job) poll(wait time.Duration) {
	if !j.running() {
		return
	}
	if finish, ok := await(j.done, wait); ok {
		j.stop()
		finish()
	}
}

func (j *job) stop() {
	if j.running() {
		j.cancel()
	}
	*j = job{}
}

// read reads a scene's input aside. The picture stays meanwhile.
func (a *App) read(s scene.Scene, fail func(error), accept func(*view.Subject)) {
	a.start(&a.editing, "Reading "+brief(s.Input, 30), func(ctx context.Context, progress func(float64)) func() {
		subject, err := view.Load(ctx, s, progress)
		if err != nil {
			return func() { fail(err) }
		}
		return func() { accept(subject) }
	})
}

// load replaces the scene by one with any input, and then calls done, which may be nil.
func (a *App) load(s scene.Scene, fail func(error), done func()) {
	a.halt()
	a.read(s, fail, func(subject *view.Subject) {
		if a.adopt(subject, s); done != nil {
			done()
		}
	})
}

// rework changes the scene in a way that may be slow.
func (a *App) rework(change func(*view.Subject, scene.Scene) scene.Scene) {
	subject, s := a.subject, a.scene
	a.start(&a.editing, "Finding the place", func(context.Context, func(float64)) func() {
		next := change(subject, s)
		return func() { a.set(next) }
	})
}

// halt stops all that would go on changing the scene.
func (a *App) halt() {
	a.editing.stop()
	a.stepper.playing, a.stepper.wanted, a.atlas.flight = false, nil, nil
}

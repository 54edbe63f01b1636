// Package work runs slow things aside, so that the window goes on answering. Results
// are taken over only by the goroutine that draws.
package work

import (
	"time"

	"farey/render/internal/widget"
)

const (
	// Slow is how long work runs before the window speaks of it.
	Slow = 150 * time.Millisecond
	// pollTime is how often running work is asked after.
	pollTime = 30 * time.Millisecond
)

// A Pace ties work to a window's frames.
type Pace struct {
	UI *widget.UI
	// Patience is how long a frame waits for new work before it goes on without it.
	Patience time.Duration
	// Yield, if not nil, is called whenever a job asks whether it is cancelled, or tells its progress.
	Yield func()
}

func (p *Pace) askAgain() { p.UI.WakeAt(p.UI.Now.Add(pollTime)) }

// await returns what a channel gives within some time.
func await[T any](c <-chan T, wait time.Duration) (x T, ok bool) {
	select {
	case x = <-c:
		return x, true
	default:
	}
	if wait <= 0 {
		return x, false
	}
	timer := time.NewTimer(wait)
	defer timer.Stop()
	select {
	case x = <-c:
		return x, true
	case <-timer.C:
		return x, false
	}
}

// A Cache keeps a value that may be slow to work out. Until a new one is ready, the
// old one stands. The zero value is ready for use.
type Cache[K comparable, V any] struct {
	Value V
	Count int // of the values so far

	key    K // of the value, or of the one that is coming
	asked  bool
	coming chan V
	since  time.Time
}

// Update starts to compute a value if the key is new, and reports whether Value changed.
func (c *Cache[K, V]) Update(p *Pace, key K, compute func() V) (changed bool) {
	before := c.Count
	c.take(0)
	if c.coming == nil && (!c.asked || key != c.key) {
		coming := make(chan V, 1)
		go func() { coming <- compute() }()
		c.key = key
		c.asked = true
		c.coming = coming
		c.since = p.UI.Now
		c.take(p.Patience)
	}
	if c.coming != nil {
		p.askAgain()
	}
	return c.Count != before
}

func (c *Cache[K, V]) take(wait time.Duration) {
	if c.coming == nil {
		return
	}
	value, ok := await(c.coming, wait)
	if ok {
		c.Value = value
		c.Count++
		c.coming = nil
	}
}

// Late reports whether a value has been coming for long enough to say so.
func (c *Cache[K, V]) Late(now time.Time) bool { return c.coming != nil && now.Sub(c.since) > Slow }

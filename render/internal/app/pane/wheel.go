package pane

import (
	"math"
	"time"

	"farey/render/internal/flat"
)

// A wheel is a zoom that is being eased out.
type wheel struct {
	notches float64    // that are still to come
	pivot   flat.Point // in the window
	alt     bool       // was down when the pivot was chosen
	magnify func(factor float64)
	last    time.Time // when it was last called
	version int       // of the document, after that
}

// Zoom magnifies a pane around its middle, or shrinks it, as a key or a button does.
func (set *Set) Zoom(p *Pane, in bool) {
	notches := -2.0
	if in {
		notches = 2
	}
	p.wheel = wheel{notches: p.wheel.notches + notches, magnify: set.navigator(p).Magnifier(p)}
	set.sh.UI.Again()
}

// spin zooms a pane by some notches of the wheel, at a place in the window.
func (set *Set) spin(p *Pane, notches float64, at flat.Point) {
	const stillHand = 3
	w := &p.wheel
	moved := at.Sub(w.pivot).Len() > stillHand || w.alt != set.sh.UI.Alt
	if w.magnify == nil || w.version != set.sh.Doc.Version() || moved {
		w.magnify = set.navigator(p).Anchor(p, p.InPicture(at))
		w.pivot, w.alt = at, set.sh.UI.Alt
		w.version = set.sh.Doc.Version()
	}
	w.notches += notches
	set.sh.UI.Again()
}

// zoom does the next part of what the wheel has asked for.
func (p *Pane) zoom() {
	const notch = 1.25
	u, w := p.sh.UI, &p.wheel
	if w.notches == 0 {
		w.last = time.Time{}
		return
	}
	now := w.notches * min(max(u.Now.Sub(w.last).Seconds()/0.06, 0.1), 0.5)
	if math.Abs(w.notches) < 0.03 {
		now = w.notches
	}
	w.notches -= now
	w.last = u.Now
	w.magnify(math.Pow(notch, now))
	w.version = p.sh.Doc.Version()
	p.sh.Steered = true
	u.Again()
}

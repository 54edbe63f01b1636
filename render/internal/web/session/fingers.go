package session

import (
	"math"
	"slices"
	"time"

	"farey/render/internal/flat"
	"farey/render/internal/widget"
)

// Fingers are less exact than a mouse. Lengths are in CSS pixels.
const (
	tapSlack       = 9.0  // how far a finger may move and still tap
	doubleTapSlack = 24.0 // how far the second tap may be from the first
	doubleTapTime  = 400 * time.Millisecond
	holdTime       = 550 * time.Millisecond // after which a still finger opens the menu
)

// A gesture is what the fingers are doing. It is settled by how they first move.
type gesture uint8

const (
	untouched gesture = iota
	oneStill          // a tap, unless it moves or stays long
	dragging          // as the primary button does
	scrolling
	twoStill
	pinching
	panning // as the secondary button does
	spent   // nothing more happens until all are lifted
)

type finger struct {
	id int
	at flat.Point
}

// fingers works the window's mouse for a touch screen.
type fingers struct {
	session *Session
	down    []finger
	gesture gesture
	since   time.Time

	// The middle of the fingers and their distance, when they last had an effect.
	middle flat.Point
	spread float64

	lastTap     flat.Point
	lastTapTime time.Time
}

// pose returns the middle of the first two fingers, and their distance.
func (f *fingers) pose() (middle flat.Point, spread float64) {
	a, b := f.down[0].at, f.down[min(len(f.down), 2)-1].at
	return a.Toward(b, 0.5), max(a.Sub(b).Len(), 1)
}

func (f *fingers) index(id int) int {
	return slices.IndexFunc(f.down, func(d finger) bool { return d.id == id })
}

// touch is told of a finger that has come down or moved.
func (f *fingers) touch(id int, at flat.Point) {
	if i := f.index(id); i >= 0 {
		f.down[i].at = at
		f.move()
		return
	}
	f.down = append(f.down, finger{id, at})
	s := f.session
	s.setButtons(false, false)
	switch len(f.down) {
	case 1:
		f.gesture = oneStill
	case 2:
		f.gesture = twoStill
	default:
		f.gesture = spent
	}
	f.middle, f.spread = f.pose()
	s.in.Pointer = f.middle
	s.step()
	f.since = s.now()
}

func (f *fingers) move() {
	middle, spread := f.pose()
	shift := middle.Sub(f.middle)
	if f.gesture == oneStill || f.gesture == twoStill {
		f.settle(shift, spread-f.spread)
	}
	in := &f.session.in
	switch f.gesture {
	case dragging, panning:
		in.Pointer = middle
	case scrolling:
		in.Wheel.Y += shift.Y / widget.ScrollNotch
	case pinching:
		in.Wheel.Y += f.session.notchesFor(spread / f.spread)
	default:
		return
	}
	f.middle, f.spread = middle, spread
}

// settle decides the gesture, once the fingers have moved far enough to tell.
func (f *fingers) settle(shift flat.Point, spreading float64) {
	// The fingers are reported one after the other, so two that move together seem to spread a little.
	const pinchSlack = 3 * tapSlack
	s := f.session
	switch {
	case f.gesture == twoStill && math.Abs(spreading) > pinchSlack:
		f.gesture = pinching
	case f.gesture == twoStill && shift.Len() > tapSlack && shift.Len() > math.Abs(spreading):
		f.gesture = panning
		s.setButtons(false, true)
	case f.gesture == twoStill || shift.Len() <= tapSlack:
	case s.app.PointsAtScroll() && math.Abs(shift.Y) > math.Abs(shift.X):
		f.gesture = scrolling
	default:
		f.gesture = dragging
		s.setButtons(true, false)
	}
}

// lift is told of a finger that has gone, or that the browser has taken for itself.
func (f *fingers) lift(id int, cancelled bool) {
	i := f.index(id)
	if i < 0 {
		return
	}
	s := f.session
	if f.gesture == oneStill && !cancelled {
		f.tap()
	}
	s.step() // for the last move
	s.setButtons(false, false)
	f.down = slices.Delete(f.down, i, i+1)
	f.gesture = spent
	if len(f.down) == 0 {
		f.gesture = untouched
		s.in.Pointer = nowhere
	}
}

func (f *fingers) tap() {
	s := f.session
	if s.now().Sub(f.lastTapTime) < doubleTapTime && s.in.Pointer.Sub(f.lastTap).Len() < doubleTapSlack {
		s.in.Pointer = f.lastTap
	}
	f.lastTap = s.in.Pointer
	f.lastTapTime = s.now()
	s.setButtons(true, false)
	s.setButtons(false, false)
}

// holdTime returns when a still finger will open the menu, or the zero time.
func (f *fingers) holdTime() time.Time {
	if f.gesture != oneStill {
		return time.Time{}
	}
	return f.since.Add(holdTime)
}

func (f *fingers) checkHold() {
	s := f.session
	if due := f.holdTime(); !due.IsZero() && !s.now().Before(due) {
		f.gesture = spent
		s.setButtons(false, true)
		s.setButtons(false, false)
	}
}

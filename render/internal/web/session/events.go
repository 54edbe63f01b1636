package session

import (
	"math"

	"farey/render/internal/flat"
	"farey/render/internal/widget"
)

func (s *Session) handle(e Event) {
	if e.Kind != "text" && len(s.in.Typed) > 0 {
		s.step()
	}
	s.in.Shift = e.Shift
	s.in.Word = e.Word
	s.in.Alt = e.Alt
	switch e.Kind {
	case "mouse":
		s.in.Pointer = e.place()
		s.setButtons(e.Primary, e.Secondary)
	case "wheel":
		s.in.Pointer = e.place()
		s.in.Wheel = s.in.Wheel.Add(flat.Pt(s.notches(e, e.DeltaX), s.notches(e, e.DeltaY)))
	case "touch":
		s.fingers.touch(e.Finger, e.place())
	case "lift", "cancel":
		s.fingers.lift(e.Finger, e.Kind == "cancel")
	case "key":
		s.press(widget.Key(e.Text))
	case "text":
		s.in.Typed = append(s.in.Typed, []rune(e.Text)...)
	case "paste":
		s.paste(e.Text)
	case "visit":
		s.visit(e.Text, e.Returned)
	case "expand":
		s.app.Embed(false)
		s.address = address{}
	}
}

func (s *Session) setButtons(primary, secondary bool) {
	if primary != s.in.Primary || secondary != s.in.Secondary {
		s.in.Primary = primary
		s.in.Secondary = secondary
		s.step()
	}
}

func (s *Session) press(key widget.Key) {
	s.in.Keys = []widget.Key{key}
	s.step()
}

func (s *Session) paste(text string) {
	s.clipboard.pasted = &text
	s.press(widget.Shortcut('v'))
	s.clipboard.pasted = nil
}

// visit shows the scene of an address that the user has typed, or has come back to.
func (s *Session) visit(link string, returned bool) {
	wanted, err := Start{Link: link, Figure: s.figure}.scene()
	if err != nil {
		s.app.RefuseLink(err)
		return
	}
	s.address = address{}
	s.app.Visit(wanted, returned)
}

// notchesFor returns the turn of the wheel that magnifies what is under the pointer by a factor.
func (s *Session) notchesFor(factor float64) float64 {
	return math.Log(factor) / math.Log(s.app.NotchZoom(s.in.Pointer))
}

// notches returns an amount of a wheel's event as the window counts it. Browsers report a
// wheel's notch as about 100 pixels or 3 lines, and a trackpad as a stream of few pixels.
func (s *Session) notches(e Event, delta float64) float64 {
	const (
		pixelMode, lineMode = 0, 1
		pixelsInNotch       = 100
		linesInNotch        = 3
		pixelsInPinch       = 100 // for fingers that spread by the factor e
		mostInEvent         = 3   // a wheel that spins freely, or one that the system speeds up
	)
	limit := func(x, most float64) float64 { return min(max(x, -most), most) }
	switch {
	case e.DeltaMode == pixelMode && e.Pinch: // a wheel with Ctrl looks like a very quick pinch
		return limit(s.notchesFor(math.Exp(-delta/pixelsInPinch)), 1)
	case e.DeltaMode == pixelMode:
		return limit(-delta/pixelsInNotch, mostInEvent)
	case e.DeltaMode == lineMode:
		return limit(-delta/linesInNotch, mostInEvent)
	}
	return limit(-delta, mostInEvent)
}

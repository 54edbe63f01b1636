// Package session is the window's host in a browser. It turns the page's events into the
// window's input, and the window's wishes into messages for the page. It needs no browser:
// package wasm connects it to one.
package session

import (
	"bytes"
	"io"
	"strings"
	"time"

	"farey/render"
	"farey/render/internal/app"
	"farey/render/internal/app/phrase"
	"farey/render/internal/flat"
	"farey/render/internal/host"
	"farey/render/internal/web/canvas"
	"farey/render/internal/widget"
	"farey/scene"
)

const (
	// patience is how long a frame waits for work before it goes on without it.
	patience = 40 * time.Millisecond
	// firstWait is how long an input may take before the window is shown without it.
	firstWait = 300 * time.Millisecond
)

// first is the scene of an address that has none.
var first = scene.Scene{Input: "5,7,8"}

// nowhere is the place of a pointer that is not in the window.
var nowhere = flat.Pt(-99, -99)

// A Page is the other end of a session. Any goroutine may use it.
type Page interface {
	// Send passes on a message. It does not keep the bytes.
	Send(r Reply, data ...[]byte)
	// Ask sends a message, and waits for the request that answers it.
	Ask(r Reply) Request
	// Yield lets requests come in, if it is time for that. Slow work calls it often.
	Yield()
}

// A Session is one window in a page.
type Session struct {
	page      Page
	now       func() time.Time
	app       *app.App
	painter   canvas.Painter
	clipboard clipboard
	memory    *memory
	address   address
	fingers   fingers
	figure    string // as in Start
	in        widget.Input
	begin     func() // what the first frame does, once the size and the time are known
}

// New returns a session that has yet to be asked for its first frame.
func New(page Page, start Start) *Session { return newSession(page, start, patience) }

func newSession(page Page, start Start, patience time.Duration) *Session {
	s := &Session{page: page, now: time.Now, figure: start.Figure, clipboard: clipboard{page: page}}
	s.in.Pointer = nowhere
	s.fingers.session = s
	phrase.Mac = start.Mac
	opening, err := start.scene()
	s.memory = newMemory(page, start)
	resumedEdits := start.Resumed && s.memory.resume(&opening)
	s.app = app.New(app.Options{
		Host: host.Host{
			Clipboard: &s.clipboard,
			Memory:    s.memory,
			Transfers: transfers{page},
			Site:      start.Site,
			Expand:    func() { page.Send(Reply{Kind: "expand"}) },
			Yield:     page.Yield,
		},
		Command:  command,
		Patience: patience,
	})
	s.app.PaintWith(&s.painter)
	s.app.Embed(start.Embedded)
	if !start.Embedded {
		s.app.OfferTour()
	}
	s.begin = func() {
		s.app.StartPage(opening, resumedEdits, max(firstWait, patience))
		s.step()
		if err != nil {
			s.app.RefuseLink(err)
			s.address = address{scene: opening, known: true} // the user may want to mend it
		} else if start.Notice != "" {
			s.app.Say(start.Notice)
		}
	}
	return s
}

// scene returns the usual first scene with any error.
func (start Start) scene() (s scene.Scene, err error) {
	switch {
	case strings.TrimPrefix(start.Link, "#") != "":
		s, err = scene.ReadLink(start.Link)
	case start.Figure != "":
		s, err = render.ReadScene("the figure", strings.NewReader(start.Figure))
	default:
		return first, nil
	}
	if err != nil {
		return first, err
	}
	return s, nil
}

// command returns a command line that writes a scene, in quotes that all shells read alike.
func command(s scene.Scene, output string) string {
	link, _ := s.Link("") // a scene that is too large for it cannot have been opened
	return "farey figure '" + link + "' -o '" + strings.ReplaceAll(output, "'", "") + "'"
}

// Open opens a file that was chosen or dropped.
func (s *Session) Open(name string, data []byte) {
	s.app.Open(name, func() (io.ReadCloser, error) { return io.NopCloser(bytes.NewReader(data)), nil })
}

// Frame passes on what has happened, and sends the page what it is to show.
func (s *Session) Frame(r Request) {
	s.in.Size = flat.Pt(max(r.Width, 1), max(r.Height, 1))
	s.in.Scale = r.Scale
	if begin := s.begin; begin != nil {
		s.begin = nil
		begin()
	}
	for _, e := range r.Events {
		s.handle(e)
	}
	s.fingers.checkHold()
	s.step()
	state := s.state()
	if state.Address != nil {
		s.keepUnsaved()
	}
	if r.Controls {
		state.Controls = s.controls()
	}
	drawing := s.painter.Take()
	s.page.Send(Reply{Kind: "frame", State: &state}, drawing.Operations, drawing.Pixels)
}

// keepUnsaved does at once what the window does after a while, since a reload gives no warning.
func (s *Session) keepUnsaved() {
	var data []byte
	if edited, unsaved := s.app.Unsaved(); unsaved {
		data, _ = edited.Encode() // one that is too large cannot be kept
	}
	s.memory.KeepUnsaved(data)
}

func (s *Session) controls() map[string]Box {
	controls := map[string]Box{}
	for _, spot := range s.app.Spots() {
		controls[spot.Name] = boxOf(spot.Box)
	}
	return controls
}

// step gives the window the input so far. A button or a key needs a step of its own, so
// that none is missed or taken out of order.
func (s *Session) step() {
	s.in.Now = s.now()
	s.app.Frame(s.in)
	s.in.Keys = nil
	s.in.Typed = nil
	s.in.Wheel = flat.Point{}
}

var cursors = map[widget.Cursor]string{
	widget.Arrow:   "default",
	widget.Hand:    "pointer",
	widget.Beam:    "text",
	widget.Cross:   "crosshair",
	widget.ResizeX: "ew-resize",
	widget.ResizeY: "ns-resize",
}

func (s *Session) state() State {
	state := State{
		Title:  s.app.Title(),
		Cursor: cursors[s.app.Cursor()],
		Wait:   -1,
		Shown:  s.app.Loaded(),
		Typing: s.app.Typing(),
		Modal:  s.app.Modal(),
		Fields: []Box{},
	}
	for _, wake := range []time.Time{s.app.WakeTime(), s.fingers.holdTime()} {
		wait := max(wake.Sub(s.now()).Seconds()*1000, 0)
		if !wake.IsZero() && (state.Wait < 0 || wait < state.Wait) {
			state.Wait = wait
		}
	}
	for _, box := range s.app.FieldBoxes() {
		state.Fields = append(state.Fields, boxOf(box))
	}
	if shown, resting := s.app.Resting(); resting {
		state.Address = s.address.follow(shown)
	}
	return state
}

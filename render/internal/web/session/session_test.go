package session

import (
	"math"
	"slices"
	"testing"
	"time"

	"farey/scene"
)

// A tab is a page without a browser, on a clock of its own.
type tab struct {
	t       *testing.T
	session *Session
	now     time.Time
	state   State
	places  []string // its history
	unsaved string
}

func open(t *testing.T, start Start) *tab {
	b := &tab{t: t, now: time.Unix(1e9, 0), places: []string{start.Link}}
	b.session = newSession(b, start, time.Minute)
	b.session.now = func() time.Time { return b.now }
	b.do()
	return b
}

func (b *tab) Ask(Reply) Request { return Request{Failed: true} }
func (b *tab) Yield()            {}

func (b *tab) Send(r Reply, _ ...[]byte) {
	switch r.Kind {
	case "unsaved":
		b.unsaved = r.Text
	case "frame":
		b.state = *r.State
		if a := b.state.Address; a != nil && a.NewPlace {
			b.places = append(b.places, a.Fragment)
		} else if a != nil {
			b.places[len(b.places)-1] = a.Fragment
		}
	}
}

// do passes some events, and goes on until the window rests.
func (b *tab) do(events ...Event) {
	for range 200 {
		b.now = b.now.Add(40 * time.Millisecond)
		b.session.Frame(Request{Width: 390, Height: 760, Scale: 1, Events: events, Controls: true})
		events = nil
		if b.state.Wait != 0 {
			return
		}
	}
	b.t.Fatal("the window does not rest")
}

// scene returns that of the address.
func (b *tab) scene() scene.Scene {
	s, err := scene.ReadLink(b.places[len(b.places)-1])
	if err != nil {
		b.t.Fatal(err)
	}
	return s
}

func TestWheelsAndTrackpadsZoomAlike(t *testing.T) {
	for name, c := range map[string]struct {
		event Event
		count int
		zoom  float64
	}{
		"a notch in pixels":         {Event{DeltaY: -100}, 1, 1.25},
		"a notch in lines":          {Event{DeltaY: -3, DeltaMode: 1}, 1, 1.25},
		"a notch in pages":          {Event{DeltaY: -1, DeltaMode: 2}, 1, 1.25},
		"a notch with Ctrl":         {Event{DeltaY: -100, Pinch: true}, 1, 1.25},
		"a trackpad's stream":       {Event{DeltaY: -4}, 25, 1.25},
		"fingers that spread twice": {Event{DeltaY: -10 * math.Ln2, Pinch: true}, 10, 2},
		"a wheel that spins freely": {Event{DeltaY: -5000}, 1, 1.25 * 1.25 * 1.25},
	} {
		b := open(t, Start{})
		c.event.Kind, c.event.X, c.event.Y = "wheel", 200, 300
		b.do(slices.Repeat([]Event{c.event}, c.count)...)
		if got := b.scene().Cameras["polyhedron"].Zoom; math.Abs(got-c.zoom) > 0.01 {
			t.Errorf("%s zooms to %g, not %g", name, got, c.zoom)
		}
	}
}

func TestOnlyANewInputIsANewPlace(t *testing.T) {
	b := open(t, Start{Link: "#v=5,7,8"})
	b.do(Event{Kind: "key", Text: "Left"})
	if len(b.places) != 1 || b.scene().Step != "4" {
		t.Errorf("after a step, the history is %q", b.places)
	}
	b.do(Event{Kind: "paste", Text: "cone((1,0,0), (0,1,0), (3,5,11))"})
	if want := "#v=cone((1,0,0),%20(0,1,0),%20(3,5,11))"; len(b.places) != 2 || b.places[1] != want {
		t.Errorf("after a cone, the history is %q", b.places)
	}
}

func TestPastedLinkOpens(t *testing.T) {
	b := open(t, Start{})
	link, _ := scene.Scene{Input: "16,39,42", Step: "3"}.Link("https://example.org/farey/")
	b.do(Event{Kind: "paste", Text: link})
	if s := b.scene(); s.Input != "16,39,42" || s.Step != "3" || b.state.Typing {
		t.Errorf("the window shows %+v", s)
	}
}

func TestReloadPrefersUnsavedEditsToAnOlderAddress(t *testing.T) {
	edited := `{"version":3,"input":"5,7,8","texts":[{"at":"A1","text":"mine"}]}`
	b := open(t, Start{Link: "#v=5,7,8", Abandoned: edited, Resumed: true})
	if len(b.scene().Texts) != 1 || b.unsaved == "" || b.state.Modal {
		t.Errorf("the window shows %+v, and keeps %q", b.scene(), b.unsaved)
	}
	if b := open(t, Start{Link: "#v=5,7,8", Abandoned: edited}); !b.state.Modal || b.scene().Texts != nil {
		t.Error("a new tab must ask before it takes the edits of another")
	}
}

func TestStillFingerOpensTheMenu(t *testing.T) {
	b := open(t, Start{})
	b.do(Event{Kind: "touch", X: 200, Y: 300})
	b.now = b.now.Add(holdTime)
	b.do()
	b.do(Event{Kind: "lift"})
	if _, found := b.state.Controls["Centre here"]; !found {
		t.Errorf("the controls are %v", b.state.Controls)
	}
}

package session

import "farey/render/internal/flat"

// The messages between the page and its engine go as JSON, with bytes beside it where a
// comment says so. The script's types.d.ts describes the same.

// A Request is a message from the page.
type Request struct {
	Kind string `json:"kind"` // start, frame, file (with its bytes) or answer

	Start Start `json:"start"`

	// A frame has the size of the canvas in CSS pixels, the display's pixels to one of
	// those, and what has happened since the last frame.
	Width  float64 `json:"width"`
	Height float64 `json:"height"`
	Scale  float64 `json:"scale"`
	Events []Event `json:"events"`
	// Controls asks for those of the frame. A browser's tests have no other way to find them.
	Controls bool `json:"controls"`

	Name string `json:"name"` // of a file

	// An answer tells how a copy or a paste went.
	Text   string `json:"text"`
	Failed bool   `json:"failed"`
}

// A Start says what a session begins with.
type Start struct {
	Link string `json:"link"` // the address's fragment, which may be empty
	// Figure is the text that carries a figure's scene. It is used if there is no link.
	Figure string `json:"figure"`
	// Embedded says that only the picture and the steps are shown.
	Embedded bool   `json:"embedded"`
	Site     string `json:"site"` // the page's address, if others can open links there
	Mac      bool   `json:"mac"`
	// Memory is what earlier pages have kept, and Abandoned the unsaved edits of one.
	Memory    map[string]string `json:"memory"`
	Abandoned string            `json:"abandoned"`
	// Resumed says that this goes on from a session in the same tab, as after a reload.
	Resumed bool   `json:"resumed"`
	Notice  string `json:"notice"` // for the user
}

// An Event is something that the user has done.
type Event struct {
	// Kind is mouse, wheel, touch, lift, cancel, key, text, paste, visit or expand.
	Kind string `json:"kind"`

	X         float64 `json:"x"`
	Y         float64 `json:"y"`
	Primary   bool    `json:"primary"`
	Secondary bool    `json:"secondary"`
	Finger    int     `json:"finger"`

	// A wheel has turned by these amounts, as the browser tells them.
	DeltaX    float64 `json:"deltaX"`
	DeltaY    float64 `json:"deltaY"`
	DeltaMode int     `json:"deltaMode"`
	Pinch     bool    `json:"pinch"` // it is two fingers that spread on a trackpad

	Shift bool `json:"shift"`
	Alt   bool `json:"alt"`
	Word  bool `json:"word"`
	// Text is a key's name, what is typed or pasted, or the link of a visit.
	Text string `json:"text"`
	// Returned says that a visit comes from Back or Forward.
	Returned bool `json:"returned"`
}

func (e Event) place() flat.Point { return flat.Pt(e.X, e.Y) }

// A Reply is a message to the page.
type Reply struct {
	// Kind is frame (with a drawing's operations and pixels), download (with the file's
	// bytes), upload, copy, paste, remember, unsaved, discard or expand.
	Kind  string `json:"kind"`
	Name  string `json:"name"`
	Text  string `json:"text"`
	State *State `json:"state,omitempty"` // after a frame
}

// A State is what the page must know of the window.
type State struct {
	Title  string `json:"title"`
	Cursor string `json:"cursor"` // as CSS calls it
	// Wait is the milliseconds until a frame is due even without events, or −1 for never.
	Wait   float64 `json:"wait"`
	Shown  bool    `json:"shown"`  // the first scene has been drawn
	Typing bool    `json:"typing"` // a field has the caret
	Modal  bool    `json:"modal"`  // a dialog is open
	// Fields are where a tap needs the keyboard.
	Fields   []Box          `json:"fields"`
	Controls map[string]Box `json:"controls,omitempty"` // the topmost of each name
	// Address is set when the scene has changed and come to rest.
	Address *Address `json:"address,omitempty"`
}

// A Box is left, top, right and bottom, in CSS pixels.
type Box [4]float64

func boxOf(r flat.Rect) Box { return Box{r.Min.X, r.Min.Y, r.Max.X, r.Max.Y} }

// An Address is the link to a scene.
type Address struct {
	Fragment string `json:"fragment"`
	NewPlace bool   `json:"newPlace"` // Back is to return to the one before
}

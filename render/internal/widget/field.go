package widget

import (
	"slices"
	"strings"
	"unicode"

	"farey/render/internal/flat"
	"farey/render/internal/typeset"
)

// A Field is one line of text that can be edited. The zero value is empty.
type Field struct {
	// Error is shown with the field until it is edited.
	Error string
	// Join, if not nil, makes one line of pasted text, or refuses it. Otherwise line breaks become spaces.
	Join func(text string) (string, error)

	line
	first    int    // the first character in view
	value    string // that a setting last had
	edited   bool   // since the text was last set or entered
	left     bool   // it has just lost the keyboard
	history  []string
	recalled int // how far back in the history the text is from
	box      flat.Rect
}

// Text returns what is in the field.
func (f *Field) Text() string { return string(f.text) }

// Set replaces the text.
func (f *Field) Set(text string) {
	f.line = newLine(text)
	f.Error = ""
	f.edited = false
	f.first = 0
}

// Revert takes back what was typed into a setting, and its error.
func (f *Field) Revert() { f.Set(f.value) }

// Offer makes a field show a value, unless the user is changing it or has been
// refused another.
func (u *UI) Offer(f *Field, value string) {
	refused := f.Error != "" && value == f.value
	if f.edited || refused || value == f.value && value == f.Text() {
		return
	}
	f.value = value
	f.Set(value)
	if u.focus.field == f {
		f.selectAll()
	}
}

// Setting draws a field that stands for a value, which Offer gives it. It reports
// whether another is asked for: by Enter, or by typing and then going elsewhere.
func (u *UI) Setting(name string, f *Field, box flat.Rect, prompt string) (asked bool) {
	asked = u.Field(name, f, box, prompt)
	if f.left && f.edited {
		f.Remember(f.Text())
		asked = true
	}
	f.left = false
	if asked {
		f.edited = false
	}
	if u.focus.field == f && slices.Contains(u.Keys, Escape) {
		if f.edited || f.Error != "" { // else the key is also meant for slow work
			u.Take(Escape)
		}
		f.Revert()
		u.EndTyping(f)
	}
	return asked
}

// Field draws a field, and reports whether Enter was pressed in it.
func (u *UI) Field(name string, f *Field, box flat.Rect, prompt string) (entered bool) {
	f.box = box
	u.focus.stops = append(u.focus.stops, stop{field: f, box: box})
	u.pointAtField(f, u.Touch(name, box))
	if u.focus.field == f {
		entered = u.typeInField(f)
	}
	u.drawField(f, prompt)
	return entered
}

func (f *Field) inner() flat.Rect { return Pad(f.box, 7, 0) }

func (u *UI) pointAtField(f *Field, t Touch) {
	if t.Over {
		u.Cursor = Beam
	}
	switch {
	case t.Pressed && t.Second && u.focus.field != f, t.Pressed && t.Triple:
		u.Focus(f)
	case t.Clicked && t.Second:
		u.fieldMenu(f)
	case t.Second || t.Triple:
	case t.Pressed && t.Double:
		u.giveKeyboard(f)
		f.selectWord()
	case t.Held && !t.Double:
		u.giveKeyboard(f)
		f.moveTo(f.indexAt(u.Body(), u.Pointer.X-f.inner().Min.X), !t.Pressed || u.Shift)
	case u.hand.pressed && u.over != menuLayer && u.focus.field == f:
		u.Leave()
	}
}

func (f *Field) indexAt(font Font, x float64) int {
	if x < 0 {
		return max(f.first-1, 0)
	}
	return f.first + len(font.head(f.text[f.first:], x+0.25*font.Size))
}

// fieldMenu opens a field's menu. The field keeps its caret and its text.
func (u *UI) fieldMenu(f *Field) {
	item := func(text string, letter rune) Item {
		return Item{Text: text, Do: func() { u.editKey(f, Shortcut(letter)) }}
	}
	items := []Item{item("Cut", 'x'), item("Copy", 'c'), item("Paste", 'v'), item("Select all", 'a')}
	u.menu = newMenu(u.Pointer, items)
}

// typeInField gives a field the frame's text, and the keys that mean something to it.
func (u *UI) typeInField(f *Field) (entered bool) {
	var unused []Key
	for _, key := range u.Keys { // a frame's keys come without their order, and Enter is the likely last
		if !u.editKey(f, key) {
			unused = append(unused, key)
		}
	}
	u.Keys = unused
	typed := slices.DeleteFunc(slices.Clone(u.Typed), unicode.IsControl)
	u.Typed = nil
	if len(typed) > 0 {
		f.change(typed)
	}
	entered = u.Take(Enter)
	if entered {
		f.Remember(f.Text())
		f.Error = ""
	}
	return entered
}

// editKey does what a key means in a field, and reports whether it means anything.
func (u *UI) editKey(f *Field, key Key) bool {
	switch key {
	case Left, Right:
		f.step(key == Right, u.Word, u.Shift)
	case Home:
		f.moveTo(0, u.Shift)
	case End:
		f.moveTo(len(f.text), u.Shift)
	case Backspace, Delete:
		if f.caret == f.anchor {
			f.step(key == Delete, u.Word, true)
		}
		f.change(nil)
	case Up:
		f.recall(1)
	case Down:
		f.recall(-1)
	case Shortcut('a'):
		f.selectAll()
	case Shortcut('z'), Shortcut('y'):
		if !f.undo(key == Shortcut('y') || u.Shift) {
			return f.edited // with nothing typed, it is meant for the scene
		}
		f.touched()
	case Shortcut('c'), Shortcut('x'):
		copied := f.selected() != "" && u.Copy(f.selected())
		if copied && key == Shortcut('x') {
			f.change(nil)
		}
	case Shortcut('v'):
		if text := f.Joined(u.Paste()); text != "" {
			f.change([]rune(text))
		}
	default:
		return false
	}
	return true
}

// change puts text in place of the selection.
func (f *Field) change(text []rune) {
	if f.replace(text) {
		f.touched()
	} else {
		f.Error = "That is more than 8 million characters, and longer than any input can be."
	}
}

func (f *Field) touched() {
	f.first = min(f.first, f.caret)
	f.edited = true
	f.Error = ""
}

// Joined returns pasted text on one line. If that is refused, it returns nothing, and the field shows why.
func (f *Field) Joined(text string) string {
	if f.Join == nil {
		return strings.NewReplacer("\r\n", " ", "\n", " ", "\r", " ").Replace(strings.TrimSpace(text))
	}
	line, err := f.Join(text)
	if err != nil {
		f.Error = "Nothing was pasted: " + err.Error() + "."
	}
	return line
}

// Remember adds to the entries that Up and Down recall.
func (f *Field) Remember(text string) {
	const most = 100
	f.history = slices.DeleteFunc(f.history, func(old string) bool { return old == text || old == "" })
	f.history = append(f.history[max(0, len(f.history)+1-most):], text)
	f.recalled = 0
}

// recall goes back in the history, past an entry that is there already.
func (f *Field) recall(back int) {
	for k := f.recalled + back; k >= 1 && k <= len(f.history); k += back {
		if text := f.history[len(f.history)-k]; text != f.Text() {
			f.selectAll()
			f.change([]rune(text))
			f.recalled = k
			return
		}
	}
}

// showCaret scrolls the text so that the caret is in view.
func (f *Field) showCaret(font Font) {
	room := f.inner().Size().X
	for i := f.caret; i > f.first; i-- {
		room -= typeset.Advance(f.text[i-1], font.Face) * font.Size
		if room < 0 {
			f.first = i
		}
	}
	f.first = min(f.first, max(f.caret-1, 0))
}

func (u *UI) drawField(f *Field, prompt string) {
	font := u.Body()
	inner := f.inner()
	focused := u.focus.field == f
	border := u.Rule
	if f.Error != "" {
		border = u.Error
	} else if focused {
		border = u.Accent
	}
	u.Framed(u.Paper, border, f.box, 5)
	if len(f.text) == 0 {
		u.Text(font.In(Mix(u.Paper, u.Grey, 0.7)), inner, prompt)
	}
	if focused {
		f.showCaret(font)
	} else {
		f.first = 0
	}
	shown := font.head(f.text[f.first:], inner.Size().X+0.01)
	text := string(shown)
	if focused {
		u.drawCaret(f, shown)
	} else if len(shown) < len(f.text) {
		text = string(font.head(shown, inner.Size().X-font.Width("…"))) + "…"
	}
	inner.Max.X++
	u.Text(font, inner, typeset.Literal(text))
}

// drawCaret draws the caret, or the selection, among the characters that are in view.
func (u *UI) drawCaret(f *Field, shown []rune) {
	x := func(i int) float64 {
		before := shown[:min(max(i-f.first, 0), len(shown))]
		return f.inner().Min.X + u.Body().Width(typeset.Literal(string(before)))
	}
	middle := f.box.Center().Y
	if from, to := f.selection(); from < to {
		u.Fill(Mix(u.Paper, u.Accent, 0.25), flat.Box(x(from), middle-9, x(to)-x(from), 18), 0)
	} else {
		u.Fill(u.Ink, flat.Box(x(f.caret)-0.5, middle-8, 1, 16), 0)
	}
}

// Complaint shows a field's error under it. Call it after all layers that it may cover.
func (u *UI) Complaint(name string, f *Field) {
	if f.Error != "" && f.box != (flat.Rect{}) {
		u.Callout(name+" error", f.box, u.Body().In(u.Error), u.Error, 440, typeset.Literal(f.Error))
	}
	f.box = flat.Rect{}
}

package widget

import (
	"slices"
	"strings"
	"unicode"

	"farey/render/internal/flat"
	"farey/render/internal/typeset"
)

// Bounds on a field: the characters of its text, and the entries that it remembers.
const (
	maxText    = 8 << 20
	maxHistory = 100
)

// A Field is one line of text that can be edited. The zero value is empty.
type Field struct {
	// Error is shown under the field until it is edited.
	Error string

	text          []rune
	caret, anchor int
	first         int    // the first character in view
	value         string // what Offer last gave
	edited        bool
	history       []string
	recalled      int // how far back in the history the text is from
	box           flat.Rect
}

// Text returns what is in the field.
func (f *Field) Text() string { return string(f.text) }

// Set replaces the text.
func (f *Field) Set(text string) {
	f.text, f.Error, f.edited, f.first = []rune(text), "", false, 0
	f.caret, f.anchor = len(f.text), len(f.text)
}

// Focus gives a field the keyboard, with all its text selected.
func (u *UI) Focus(f *Field) {
	u.focus, u.seen, f.anchor, f.caret = f, true, 0, len(f.text)
}

// Blur takes the keyboard from a field that has it.
func (u *UI) Blur(f *Field) {
	if u.focus == f {
		u.focus = nil
	}
}

// Offer makes a field show a value, unless the user is changing it or has been
// refused another.
func (u *UI) Offer(f *Field, value string) {
	if u.focus == f && f.edited || value == f.value && (f.Error != "" || !f.edited) {
		return
	}
	f.value = value
	f.Set(value)
}

// Field draws a field, and reports whether Enter was pressed in it.
func (u *UI) Field(name string, f *Field, box flat.Rect, prompt string) (entered bool) {
	t, inner, font := u.Touch(name, box), Pad(box, 7, 0), u.Body()
	f.box = box
	switch {
	case t.Pressed && t.Second:
		u.Focus(f)
	case t.Clicked && t.Second:
		u.fieldMenu(f)
	case t.Pressed && t.Double:
		u.Focus(f)
	case t.Held && !t.Double && !t.Second:
		if u.focus, f.caret = f, f.indexAt(font, u.Pointer.X-inner.Min.X); t.Pressed && !u.Shift {
			f.anchor = f.caret
		}
	case u.hand.pressed && u.over != "menu":
		u.Blur(f)
	}
	if t.Over {
		u.Cursor = Beam
	}
	if u.focus == f {
		u.seen, entered = true, u.edit(f)
	}
	u.drawField(f, inner, prompt)
	return entered
}

func (u *UI) fieldMenu(f *Field) {
	do := func(letter rune) func() {
		return func() {
			u.focus, u.seen = f, true
			u.editKey(f, Shortcut(letter))
		}
	}
	u.Popup(u.Pointer, []Item{{Text: "Cut", Do: do('x')}, {Text: "Copy", Do: do('c')}, {Text: "Paste", Do: do('v')}})
	f.edited = f.edited || f.Text() != f.value
}

func (u *UI) drawField(f *Field, inner flat.Rect, prompt string) {
	font, border, focused := u.Body(), u.Rule, u.focus == f
	if f.Error != "" {
		border = u.Error
	} else if focused {
		border = u.Accent
	}
	u.Framed(u.Paper, border, f.box, 5)
	if len(f.text) == 0 {
		u.Text(font.In(Mix(u.Paper, u.Grey, 0.7)), inner, prompt)
	}
	if !focused {
		f.first = 0
	}
	for back, room := f.caret, inner.Size().X; focused && back > f.first; back-- { // keep the caret in view
		if room -= typeset.Advance(f.text[back-1], font.Face) * font.Size; room < 0 {
			f.first = back
		}
	}
	if focused {
		f.first = min(f.first, max(f.caret-1, 0))
	}
	shown := font.head(f.text[f.first:], inner.Size().X+0.01)
	x := func(i int) float64 {
		return inner.Min.X + font.Width(typeset.Literal(string(shown[:min(max(i-f.first, 0), len(shown))])))
	}
	if from, to := f.selection(); focused && from < to {
		u.Fill(Mix(u.Paper, u.Accent, 0.25), flat.Box(x(from), inner.Center().Y-9, x(to)-x(from), 18), 0)
	} else if focused {
		u.Fill(u.Ink, flat.Box(x(f.caret)-0.5, inner.Center().Y-8, 1, 16), 0)
	}
	text := string(shown)
	if !focused && len(shown) < len(f.text) {
		text = string(font.head(shown, inner.Size().X-font.Width("…"))) + "…"
	}
	u.Text(font, inner.Include(inner.Max.Add(flat.Pt(1, 0))), typeset.Literal(text))
}

// Complaint shows a field's error under it. Call it after all layers that it may cover.
func (u *UI) Complaint(name string, f *Field) {
	if f.Error != "" && f.box != (flat.Rect{}) {
		u.Callout(name+" error", f.box, u.Body().In(u.Error), u.Error, 440, typeset.Literal(f.Error))
	}
	f.box = flat.Rect{}
}

func (f *Field) indexAt(font Font, x float64) int {
	if x < 0 {
		return max(f.first-1, 0)
	}
	return f.first + len(font.head(f.text[f.first:], x+0.25*font.Size))
}

func (f *Field) selection() (from, to int) { return min(f.caret, f.anchor), max(f.caret, f.anchor) }

func (f *Field) replace(text []rune) {
	from, to := f.selection()
	if len(f.text)-(to-from)+len(text) > maxText {
		f.Error = "That is more than 8 million characters, and longer than any input can be."
		return
	}
	f.text = slices.Replace(f.text, from, to, text...)
	f.caret, f.anchor, f.first, f.edited, f.Error = from+len(text), from+len(text), min(f.first, from), true, ""
}

// edit gives the frame's keys and text to a field.
func (u *UI) edit(f *Field) (entered bool) {
	for _, key := range u.Keys { // a frame's keys come without their order, and Enter is the likely last
		u.editKey(f, key)
	}
	if typed := slices.DeleteFunc(slices.Clone(u.Typed), unicode.IsControl); len(typed) > 0 {
		f.replace(typed)
	}
	if entered = u.Take(Enter); entered {
		text := f.Text()
		f.history = append(slices.DeleteFunc(f.history, func(old string) bool { return old == text || old == "" }), text)
		f.history, f.recalled, f.Error = f.history[max(0, len(f.history)-maxHistory):], 0, ""
	}
	if slices.Contains(u.Keys, Escape) {
		u.focus, f.Error = nil, ""
	}
	u.Typed = nil
	u.Keys = slices.DeleteFunc(slices.Clone(u.Keys), func(key Key) bool { return key != Escape && key != Tab })
	return entered
}

func (u *UI) editKey(f *Field, key Key) {
	from, to := f.selection()
	switch key {
	case Left, Right, Home, End:
		f.caret = map[Key]int{Left: max(f.caret-1, 0), Right: min(f.caret+1, len(f.text)), End: len(f.text)}[key]
		if from < to && !u.Shift && (key == Left || key == Right) {
			f.caret = map[Key]int{Left: from, Right: to}[key]
		}
		if !u.Shift {
			f.anchor = f.caret
		}
	case Backspace, Delete:
		if from == to {
			f.anchor = map[Key]int{Backspace: max(from-1, 0), Delete: min(to+1, len(f.text))}[key]
		}
		f.replace(nil)
	case Up:
		f.recall(1)
	case Down:
		f.recall(-1)
	case Shortcut('a'):
		f.anchor, f.caret = 0, len(f.text)
	case Shortcut('z'):
		f.Set(f.value)
	case Shortcut('c'), Shortcut('x'):
		if from < to && u.Copy(string(f.text[from:to])) && key == Shortcut('x') {
			f.replace(nil)
		}
	case Shortcut('v'):
		if text := OneLine(u.Paste()); text != "" {
			f.replace([]rune(text))
		}
	}
}

// OneLine returns pasted text with spaces for its line breaks.
func OneLine(text string) string {
	return strings.NewReplacer("\r\n", " ", "\n", " ", "\r", " ").Replace(strings.TrimSpace(text))
}

// Remember adds to a field's history.
func (f *Field) Remember(text string) { f.history = append(f.history, text) }

// recall goes back in the history, past an entry that is there already.
func (f *Field) recall(back int) {
	for k := f.recalled + back; k >= 1 && k <= len(f.history); k += back {
		if text := f.history[len(f.history)-k]; text != f.Text() {
			f.Set(text)
			f.recalled, f.edited = k, true
			return
		}
	}
}

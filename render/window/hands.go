package window

import (
	"runtime"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"farey/render/internal/flat"
	"farey/render/internal/widget"
)

var namedKeys = map[ebiten.Key]widget.Key{
	ebiten.KeyEnter: widget.Enter, ebiten.KeyNumpadEnter: widget.Enter, ebiten.KeyEscape: widget.Escape, ebiten.KeyTab: widget.Tab,
	ebiten.KeyBackspace: widget.Backspace, ebiten.KeyDelete: widget.Delete, ebiten.KeyHome: widget.Home, ebiten.KeyEnd: widget.End,
	ebiten.KeyArrowLeft: widget.Left, ebiten.KeyArrowRight: widget.Right, ebiten.KeyArrowUp: widget.Up, ebiten.KeyArrowDown: widget.Down,
}

// The timing of a key that is held.
const (
	repeatDelay = 400 * time.Millisecond
	repeatTime  = 50 * time.Millisecond
)

// hands reads the mouse and the keyboard.
type hands struct {
	pressed []ebiten.Key
	held    ebiten.Key
	repeat  time.Time // when the held key next counts; zero if there is none
}

func (h *hands) read(size flat.Point, scale float64) widget.Input {
	x, y := ebiten.CursorPositionF()
	in := widget.Input{
		Now: time.Now(), Size: size, Scale: scale, Pointer: flat.Pt(x, y).Mul(1 / scale),
		Primary:   ebiten.IsMouseButtonPressed(ebiten.MouseButtonLeft),
		Secondary: ebiten.IsMouseButtonPressed(ebiten.MouseButtonRight) || ebiten.IsMouseButtonPressed(ebiten.MouseButtonMiddle),
		Shift:     ebiten.IsKeyPressed(ebiten.KeyShift), Typed: ebiten.AppendInputChars(nil),
	}
	in.Wheel.X, in.Wheel.Y = ebiten.Wheel()
	// Windows reports AltGr, which types brackets and bars on many keyboards, as Ctrl with Alt.
	command := ebiten.IsKeyPressed(ebiten.KeyControl) && !ebiten.IsKeyPressed(ebiten.KeyAlt)
	if runtime.GOOS == "darwin" {
		command = ebiten.IsKeyPressed(ebiten.KeyMeta)
	}
	h.pressed = inpututil.AppendJustPressedKeys(h.pressed[:0])
	for _, key := range h.pressed {
		if name, ok := namedKeys[key]; ok {
			in.Keys, h.held, h.repeat = append(in.Keys, name), key, time.Time{}
			if name != widget.Enter && name != widget.Escape {
				h.repeat = in.Now.Add(repeatDelay)
			}
		} else if letter, ok := letterOf(key); ok && command {
			in.Keys = append(in.Keys, widget.Shortcut(letter))
		}
	}
	if !ebiten.IsKeyPressed(h.held) {
		h.repeat = time.Time{}
	} else if !h.repeat.IsZero() && in.Now.After(h.repeat) {
		in.Keys, h.repeat = append(in.Keys, namedKeys[h.held]), in.Now.Add(repeatTime)
	}
	return in
}

// letterOf returns the letter that a key types in the user's layout. In one without
// Latin letters, that is the letter it has on a US keyboard.
func letterOf(key ebiten.Key) (letter rune, ok bool) {
	name := ebiten.KeyName(key)
	if len(name) != 1 {
		name = key.String()
	}
	if len(name) != 1 {
		return 0, false
	}
	letter = rune(name[0]) | 0x20
	return letter, letter >= 'a' && letter <= 'z'
}

package window

import (
	"runtime"
	"time"

	"github.com/hajimehoshi/ebiten/v2"
	"github.com/hajimehoshi/ebiten/v2/inpututil"

	"farey/render/internal/flat"
	"farey/render/internal/widget"
)

// The timing of a key that is held.
const (
	repeatDelay = 400 * time.Millisecond
	repeatTime  = 50 * time.Millisecond
)

// devices reads the mouse and the keyboard.
type devices struct {
	buttons buttons
	pressed []ebiten.Key
	held    ebiten.Key
	repeat  time.Time // when the held key next counts; zero if there is none
}

func (d *devices) read(size flat.Point, scale float64) widget.Input {
	m := modifiers{
		mac:     runtime.GOOS == "darwin",
		control: ebiten.IsKeyPressed(ebiten.KeyControl),
		alt:     ebiten.IsKeyPressed(ebiten.KeyAlt),
		meta:    ebiten.IsKeyPressed(ebiten.KeyMeta),
	}
	in := widget.Input{
		Now:     time.Now(),
		Size:    size,
		Scale:   scale,
		Pointer: flat.Pt(ebiten.CursorPositionF()).Mul(1 / scale),
		Wheel:   flat.Pt(ebiten.Wheel()),
		Shift:   ebiten.IsKeyPressed(ebiten.KeyShift),
		Alt:     m.alt,
		Word:    m.byWords(),
		Typed:   ebiten.AppendInputChars(nil),
	}
	d.readButtons(&in, m)
	d.readKeys(&in, m)
	return in
}

func (d *devices) readButtons(in *widget.Input, m modifiers) {
	left := ebiten.IsMouseButtonPressed(ebiten.MouseButtonLeft)
	middle := ebiten.IsMouseButtonPressed(ebiten.MouseButtonMiddle)
	right := ebiten.IsMouseButtonPressed(ebiten.MouseButtonRight)
	in.Primary, in.Secondary = d.buttons.meaning(left, middle || right, m)
	if inpututil.IsMouseButtonJustPressed(ebiten.MouseButton3) {
		in.Keys = append(in.Keys, widget.Back)
	}
	if inpututil.IsMouseButtonJustPressed(ebiten.MouseButton4) {
		in.Keys = append(in.Keys, widget.Forward)
	}
}

func (d *devices) readKeys(in *widget.Input, m modifiers) {
	d.pressed = inpututil.AppendJustPressedKeys(d.pressed[:0])
	for _, key := range d.pressed {
		meaning := m.meaning(key, ebiten.KeyName(key))
		if meaning == "" {
			continue
		}
		in.Keys = append(in.Keys, meaning)
		d.held = key
		d.repeat = time.Time{}
		if repeats(meaning) {
			d.repeat = in.Now.Add(repeatDelay)
		}
	}
	if !ebiten.IsKeyPressed(d.held) {
		d.repeat = time.Time{}
	}
	if !d.repeat.IsZero() && in.Now.After(d.repeat) {
		in.Keys = append(in.Keys, m.meaning(d.held, ""))
		d.repeat = in.Now.Add(repeatTime)
	}
}

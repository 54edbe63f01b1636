// Package bar is the top of the window: Back and Forward, the input, its fraction,
// and the menus.
package bar

import (
	"slices"
	"strings"

	"farey/render/internal/app/phrase"
	"farey/render/internal/app/shell"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/view"
)

// Height is the bar's.
const Height = 46.0

// A Bar is the state of the bar.
type Bar struct {
	Input widget.Field
	// Buttons stand at the right.
	Buttons []Button
	// Showing returns the projection with which a new input is to open. It must be set.
	Showing func(*view.Subject, scene.Scene) scene.Projection

	sh    *shell.Shell
	strip strip
}

// A Button of the bar has either a menu or a command.
type Button struct {
	widget.Button
	Menu func() []widget.Item
	Do   func()
}

// New returns the bar of a shell.
func New(sh *shell.Shell) *Bar { return &Bar{sh: sh, strip: strip{Shell: sh}} }

// Draw draws the bar.
func (b *Bar) Draw(box flat.Rect) {
	u, doc := b.sh.UI, b.sh.Doc
	u.Layer("bar", box, u.Panel)
	u.Fill(u.Rule, widget.CutBottom(&box, 1), 0)
	box = widget.Pad(box, 8, 7.5)

	back := widget.Button{Text: "Back", Icon: widget.LeftIcon, Hint: "Back to the last vector or place (Alt+Left)"}
	forward := widget.Button{Text: "Forward", Icon: widget.RightIcon, Hint: "Forward again (Alt+Right)"}
	b.drawButton(Button{Button: back, Do: doc.Back()}, widget.CutLeft(&box, 26))
	b.drawButton(Button{Button: forward, Do: doc.Forward()}, widget.CutLeft(&box, 26))
	box.Min.X += 4

	if !doc.Job.Running() {
		u.Offer(&b.Input, doc.Scene().Input)
	}
	width := min(0.26*u.Size.X-90, 420)
	if u.Setting("input", &b.Input, widget.CutLeft(&box, width), "a vector: 5,7,8") {
		b.enter(b.Input.Text())
	}
	b.drawAlgorithm(&box)
	for _, button := range slices.Backward(b.Buttons) {
		width := u.Width(button.Button) + 6
		if button.Menu != nil {
			width = u.MenuWidth(button.Button)
		}
		b.drawButton(button, widget.CutRight(&box, width))
		box.Max.X -= 2
	}
	if doc.Subject().Input != nil {
		b.strip.draw(widget.Pad(box, 8, 0))
	}
}

func (b *Bar) drawButton(button Button, box flat.Rect) {
	u := b.sh.UI
	button.Hint = phrase.Keys(button.Hint)
	if button.Menu != nil {
		u.Menu(button.Button, box, button.Menu)
		return
	}
	if button.Do == nil {
		button.Look = widget.Disabled
	}
	if u.Button(button.Button, box) {
		button.Do()
	}
}

// enter makes typed text the input.
func (b *Bar) enter(text string) {
	doc := b.sh.Doc
	text = strings.TrimSpace(text)
	if text == "" {
		b.Input.Error = "Type a vector such as 5,7,8, or a fraction such as [1;1:2]."
		return
	}
	if text == doc.Scene().Input {
		b.sh.UI.EndTyping(&b.Input)
		return
	}
	doc.Halt()
	bare := doc.Retargeted(text)
	bare.Projection.Cell = "" // it may not suit the new dimension
	doc.Read(bare, shell.Refuse(&b.Input), func(subject *view.Subject) {
		s := doc.Retargeted(text) // with what was changed while it was read
		if !subject.Serves(s) {
			b.enter(text)
			return
		}
		dim := subject.Input.Fraction.Dim
		if dim != doc.Dim() {
			s.Views = nil
		}
		if dim != 3 || doc.Dim() != 3 {
			s.Projection.Cell = ""
		}
		if p := s.Projection; p.Cell != "" || p.Center != "" || p.Zoom != "" {
			s.Projection = b.Showing(subject, s)
		}
		doc.Adopt(subject, doc.Respelt(subject, s))
		if strings.TrimSpace(b.Input.Text()) == text { // else the user is typing the next
			b.sh.UI.EndTyping(&b.Input)
		}
	})
}

// Paste makes the clipboard's text the input.
func (b *Bar) Paste() {
	text := widget.OneLine(b.sh.UI.Paste())
	if text == "" {
		return
	}
	b.Input.Set(text)
	b.Input.Remember(text)
	b.sh.UI.Focus(&b.Input)
	b.enter(text)
}

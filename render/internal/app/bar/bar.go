// Package bar is the top of the window: Back and Forward, the input, its fraction,
// and the menus.
package bar

import (
	"slices"
	"strings"

	"farey/geom"
	"farey/geom/advice"
	"farey/render/internal/app/pane"
	"farey/render/internal/app/phrase"
	"farey/render/internal/app/shell"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/view"
)

const (
	rowHeight = 46.0
	// fractionRowHeight is that of the second row, which a narrow window has.
	fractionRowHeight = 38.0
	// compactWidth is that of a window in which the buttons fold into one menu.
	compactWidth = 900
)

// A Bar is the state of the bar.
type Bar struct {
	Input widget.Field
	// Buttons stand at the right.
	Buttons []Button
	// Showing returns the projection with which a new input is to open. It must be set.
	Showing func(*view.Subject, scene.Scene) scene.Projection

	sh    *shell.Shell
	strip strip
	// compared has the fractions that stand over the pictures of compared algorithms, by their panes.
	compared map[string]*strip
	dialled  string // the last input that offerDial has seen
	inputBox flat.Rect
	refusal  shell.Notice
}

// A Button of the bar has either a menu or a command.
type Button struct {
	widget.Button
	Menu func() []widget.Item
	Do   func()
}

// New returns the bar of a shell.
func New(sh *shell.Shell) *Bar {
	return &Bar{Input: widget.Field{Join: geom.OneLine}, sh: sh, strip: strip{Shell: sh}, compared: map[string]*strip{}}
}

// Draw takes room for the bar from the top of an area. It has the fraction, unless the panes show that.
func (b *Bar) Draw(area *flat.Rect, withFraction bool) {
	u := b.sh.UI
	hasFraction := b.sh.Doc.Subject().Input != nil
	height := rowHeight
	if u.Narrow() && hasFraction {
		height += fractionRowHeight
	}
	box := widget.CutTop(area, height)
	u.Layer("bar", box, u.Panel)
	u.Fill(u.Rule, flat.Box(box.Min.X, box.Max.Y-1, box.Size().X, 1), 0)
	row := widget.Pad(widget.CutTop(&box, rowHeight-1), 8, 7.5)
	b.drawArrows(&row)
	b.drawButtons(&row)
	if u.Narrow() {
		b.drawInput(widget.Pad(row, 2, 0))
		row = flat.Box(box.Min.X, box.Min.Y-1, box.Size().X, 30)
	} else {
		b.drawInput(widget.CutLeft(&row, min(0.26*u.Size.X-90, 420)))
	}
	if hasFraction || !u.Narrow() {
		b.drawAlgorithm(&row)
	}
	if b.sh.Doc.Subject().Input != nil { // the field may just have changed the subject
		b.strip.draw(widget.Pad(row, 8, 0), withFraction)
	}
}

func (b *Bar) drawArrows(row *flat.Rect) {
	doc := b.sh.Doc
	back := widget.Button{Text: "Back", Icon: widget.LeftIcon, Hint: "Go back to the last vector or place (Alt+Left)"}
	forward := widget.Button{Text: "Forward", Icon: widget.RightIcon, Hint: "Go forward again (Alt+Right)"}
	b.drawButton(Button{Button: back, Do: doc.Back()}, widget.CutLeft(row, 26))
	b.drawButton(Button{Button: forward, Do: doc.Forward()}, widget.CutLeft(row, 26))
	row.Min.X += 4
}

func (b *Bar) drawInput(box flat.Rect) {
	u, doc := b.sh.UI, b.sh.Doc
	if !doc.Job.Running() {
		u.Offer(&b.Input, doc.Scene().Input)
	}
	b.inputBox = box
	if u.Setting("input", &b.Input, box, "Type a vector, such as 5,7,8") {
		b.enter(b.Input.Text())
	}
}

// Refuse shows an error under the input.
func (b *Bar) Refuse(err error) { b.refusal.Refuse(&b.Input, err) }

// DrawRefusal draws that error. A remedy is applied to the scene, and the input is then tried again.
func (b *Bar) DrawRefusal() {
	if b.Input.Error == "" {
		return
	}
	notice := shell.Notice{Text: b.Input.Error, Remedies: b.refusal.RemediesOf(&b.Input)}
	corner := flat.Pt(b.inputBox.Min.X, b.inputBox.Max.Y+5)
	b.sh.DrawRefusal("input error", corner, notice, func(remedy advice.Remedy) {
		doc, text := b.sh.Doc, b.Input.Text()
		if s, ok := doc.Remedied(doc.Scene(), remedy); ok {
			doc.Load(s, b.Refuse, func() { b.enter(text) })
		}
	})
}

// drawButtons takes room for the buttons from the right of a row.
func (b *Bar) drawButtons(row *flat.Rect) {
	u := b.sh.UI
	if u.Size.X < compactWidth {
		box := widget.CutRight(row, 34)
		u.Menu(widget.Button{Text: "Menu", Icon: widget.MenuIcon}, box, func() []widget.Item { return b.foldedButtons(box) })
		row.Max.X -= 2
		return
	}
	for _, button := range slices.Backward(b.Buttons) {
		width := u.Width(button.Button) + 6
		if button.Menu != nil {
			width = u.MenuWidth(button.Button)
		}
		b.drawButton(button, widget.CutRight(row, width))
		row.Max.X -= 2
	}
}

// foldedButtons lists the buttons as the items of a menu under a box.
func (b *Bar) foldedButtons(box flat.Rect) (items []widget.Item) {
	for _, button := range b.Buttons {
		item := widget.Item{Text: button.Text, Do: button.Do}
		if button.Menu != nil {
			item.Keys = "›"
			item.Do = func() { b.sh.UI.Popup(flat.Pt(box.Min.X, box.Max.Y+3), button.Menu()) }
		}
		items = append(items, item)
	}
	return items
}

// Extension writes the fraction of each compared algorithm over its picture.
func (b *Bar) Extension() pane.Extension {
	return pane.Extension{Caption: func(p *pane.Pane, box flat.Rect) {
		if p.Subject.Input == nil {
			return
		}
		if b.compared[p.ID] == nil {
			b.compared[p.ID] = &strip{Shell: b.sh, small: true}
		}
		b.compared[p.ID].show(p.Subject)
		b.compared[p.ID].drawFraction(&box, box.Size().X)
	}}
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
	if scene.IsLink(text) {
		b.follow(text)
		return
	}
	if text == doc.Scene().Input {
		b.sh.UI.EndTyping(&b.Input)
		return
	}
	doc.Halt()
	bare := doc.Retargeted(text)
	bare.Projection.Cell = "" // it may not suit the new dimension
	doc.Read(bare, b.Refuse, func(subject *view.Subject) {
		s := doc.Retargeted(text) // with what was changed while it was read
		if !subject.Serves(s) {
			b.enter(text)
			return
		}
		dim := subject.Dim()
		if dim != doc.Dim() || !hasViews(subject, s) {
			s.Views = nil
		}
		if dim != 3 || doc.Dim() != 3 {
			s.Projection.Cell = ""
		}
		if p := s.Projection; subject.Input != nil && (p.Cell != "" || p.Center != "" || p.Zoom != "") {
			s.Projection = b.Showing(subject, s)
		}
		doc.Adopt(subject, doc.Respelt(subject, s))
		if strings.TrimSpace(b.Input.Text()) == text { // else the user is typing the next
			b.sh.UI.EndTyping(&b.Input)
		}
	})
}

// hasViews reports whether a subject has a picture for any of the views that a scene names.
func hasViews(subject *view.Subject, s scene.Scene) bool {
	return slices.ContainsFunc(subject.Panes(s), func(p view.Pane) bool {
		_, err := p.Subject.Kind(p.View)
		return err == nil
	})
}

// Paste makes the clipboard's text the input.
func (b *Bar) Paste() {
	text := b.Input.Joined(b.sh.UI.Paste())
	if text == "" {
		return
	}
	b.Input.Set(text)
	b.Input.Remember(text)
	b.sh.UI.Focus(&b.Input)
	b.enter(text)
}

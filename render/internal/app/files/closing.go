package files

import (
	"time"

	"farey/render/internal/app/phrase"
	"farey/render/internal/app/shell"
	"farey/render/internal/flat"
	"farey/render/internal/typeset"
	"farey/render/internal/widget"
)

// Quit closes the window, once its files are written and its edits are seen to.
func (f *Files) Quit() {
	if f.asking() {
		return
	}
	if draft, ok := f.Dialog().(shell.Draft); ok && draft.Changed() {
		f.Show(&unfinishedDraft{f, draft})
		return
	}
	f.closing = true
	f.UI.Again()
	if f.Writing.Running() {
		f.Show(finishing{f})
	}
}

// asking reports whether the user has yet to answer an earlier wish to quit.
func (f *Files) asking() bool {
	_, unsaved := f.Dialog().(*unsavedEdits)
	_, unfinished := f.Dialog().(*unfinishedDraft)
	return unsaved || unfinished || f.Dialog() == finishing{f}
}

// unfinishedDraft is the dialog that asks before what was typed into another is lost.
type unfinishedDraft struct {
	*Files
	draft shell.Draft
}

func (*unfinishedDraft) Heading() (string, flat.Point) { return "Close without it?", flat.Pt(480, 170) }

func (d *unfinishedDraft) Draw(box flat.Rect) {
	clicked := d.Buttons(&box, "Discard it", "Stay open")
	d.UI.Paragraph(d.UI.Body(), widget.ColumnIn(box), "What you have typed is not in the scene yet.")
	if clicked != "" || d.UI.Take(widget.Enter) {
		d.Close(d)
	}
	if clicked == "Discard it" {
		d.Close(d.draft)
		d.Quit()
	}
}

// stay gives up closing.
func (f *Files) stay() {
	f.closing = false
	f.Close(finishing{f})
}

func (f *Files) goOnClosing() {
	if f.Writing.Running() {
		f.closing = f.Dialog() == finishing{f}
		return
	}
	f.stay()
	f.secureEdits(func() {
		f.keeper.finish()
		keepScenes(f.Host.Memory, f.Doc.Scene(), nil)
		f.Closed = true
	})
}

// finishing is the dialog that waits for a file before the window closes.
type finishing struct{ *Files }

func (finishing) Heading() (string, flat.Point) { return "Finishing before closing", flat.Pt(480, 180) }

func (d finishing) Draw(box flat.Rect) {
	const clearingUp = 2 * time.Second
	clicked := d.Buttons(&box, "Give it up and close", "Stay open")
	if d.Writing.Running() {
		d.ProgressBar(&d.Writing, widget.CutBottom(&box, 4))
		text := typeset.Literal(d.Writing.What) + "… The window closes when that is done."
		d.UI.Paragraph(d.UI.Body(), widget.ColumnIn(box), text)
	}
	switch {
	case clicked == "Give it up and close":
		d.waiting = nil
		d.Writing.StopWithin(clearingUp)
		d.UI.Again()
	case clicked != "" || d.UI.Take(widget.Enter):
		d.stay()
	}
}

// secureEdits calls a function when all edits are saved, or the user has let them go.
func (f *Files) secureEdits(then func()) {
	s, unsaved := f.Doc.Unsaved()
	if !unsaved {
		then()
		return
	}
	f.Show(&unsavedEdits{f, s.Input, then})
}

// unsavedEdits is the dialog that asks what is to become of an input's edits.
type unsavedEdits struct {
	*Files
	input string
	then  func()
}

func (*unsavedEdits) Heading() (string, flat.Point) { return "Save your edits?", flat.Pt(480, 170) }

func (d *unsavedEdits) Draw(box flat.Rect) {
	clicked := d.Buttons(&box, "Don’t save", "Cancel", "Save")
	text := "Your edits are in no file yet."
	if d.input != "" {
		text = "Your edits of " + typeset.Literal(phrase.Brief(d.input, 40)) + " are in no file yet."
	}
	d.UI.Paragraph(d.UI.Body(), widget.ColumnIn(box), text)
	if d.UI.Take(widget.Enter) {
		clicked = "Save"
	}
	if clicked != "" {
		d.Close(d)
	}
	switch clicked {
	case "Don’t save":
		d.then()
	case "Save":
		d.saveEdits()
	}
}

// saveEdits saves the scene with the edits, which is first brought back if it has another input.
func (d *unsavedEdits) saveEdits() {
	next := func() { d.secureEdits(d.then) }
	s, _ := d.Doc.Unsaved()
	if s.Input == d.Doc.Scene().Input {
		d.save(next)
		return
	}
	d.Doc.Load(s, d.Complain, func() { d.askSave(next) })
}

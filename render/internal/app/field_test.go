package app

import (
	"os"
	"testing"

	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
)

func TestBadInputKeepsThePicture(t *testing.T) {
	u := sit(t, first)
	u.fill("input", "5,-7,8")
	want(t, "input", u.scene().Input, "5,7,8")
	want(t, "text", u.bar.Input.Text(), "5,-7,8")
	wantPart(t, "error", u.bar.Input.Error, `"-7"`)
	u.fill("input", "(16, 39, 42)")
	want(t, "title", u.Title(), "(16, 39, 42) – farey")
	want(t, "error", u.bar.Input.Error, "")
	u.press(widget.Shortcut('z'))
	want(t, "field after undo", u.bar.Input.Text(), "5,7,8")
	u.press(widget.Shortcut('y'))
	want(t, "input after redo", u.scene().Input, "(16, 39, 42)")
}

func TestFieldsEditAndKeepTheKeys(t *testing.T) {
	u := sit(t, first)
	u.use("input")
	u.press(widget.Home, widget.Right)
	u.typeIn("p? fl1")
	want(t, "text", u.bar.Input.Text(), "5p? fl1,7,8")
	want(t, "nothing fired", u.scene().Equal(first) && u.dialog() == "" && !u.doc.Moving(), true)
	u.pressWith(&u.in.Shift, widget.Home, widget.Right)
	u.press(widget.Shortcut('x'))
	want(t, "cut", u.clipboard, "p? fl1")
	u.clipboard = "5\r\n"
	u.press(widget.Shortcut('v'), widget.Enter)
	want(t, "input", u.scene().Input, "55,7,8")
	u.press(widget.Enter, widget.Up)
	want(t, "history", u.bar.Input.Text(), "5,7,8")
	u.press(widget.Escape)
	want(t, "after Esc", u.bar.Input.Text()+" "+u.scene().Input, "55,7,8 55,7,8")
	u.clipboard = `$(6,\,14,\,15)$`
	u.press(widget.Shortcut('v'))
	want(t, "pasted", u.doc.Subject().Input.Fraction.String(), "[2;1:2 |_2 0:2]")
}

func TestFieldsGoByWordsAndUndo(t *testing.T) {
	u := sit(t, first)
	text := u.bar.Input.Text
	u.overwrite("input", "137,1024,2311")
	u.pressWith(&u.in.Word, widget.Backspace)
	want(t, "Ctrl+Backspace", text(), "137,1024,")
	u.pressWith(&u.in.Word, widget.Left, widget.Left, widget.Delete)
	want(t, "Ctrl+Delete", text(), ",1024,")
	u.press(widget.Shortcut('z'), widget.Shortcut('z'))
	want(t, "undone twice", text(), "137,1024,2311")
	u.press(widget.Shortcut('y'))
	want(t, "redone", text(), "137,1024,")

	inSecondWord := u.spot("input").Min.Add(flat.Pt(48, 15))
	u.tap(&u.in.Primary, inSecondWord)
	u.tap(&u.in.Primary, inSecondWord)
	u.press(widget.Shortcut('c'))
	want(t, "a double click", u.clipboard, "1024")
	for range 3 {
		u.tap(&u.in.Primary, inSecondWord)
	}
	u.press(widget.Shortcut('c'))
	want(t, "a triple click", u.clipboard, "137,1024,")
}

func TestTypedTextIsNeverDiscarded(t *testing.T) {
	slow(t)
	u := sit(t, first).unfold()
	u.overwrite("input", "11,17,")
	u.tap(&u.in.Secondary, u.spot("input").Center())
	u.rest()
	u.clipboard = "29"
	u.use("Paste")
	want(t, "after a right-click", u.bar.Input.Text(), "11,17,29")
	u.use("Yards")
	want(t, "after a click elsewhere", u.scene().Input, "11,17,29")
	want(t, "that click counts too", u.doc.Shows(scene.Yards), false)

	u.overwrite("Elements", "2:3")
	u.goTo(scene.ProjectionView)
	want(t, "after a click that brings other controls", u.scene().Range, scene.Range{From: 2, To: 3})
	u.overwrite("Zoom", "5")
	u.press(widget.Tab)
	u.typeIn("x")
	want(t, "after Tab", u.scene().Projection.Zoom, "5")
	u.use("polyhedron tab", "projection tab", "Depth")
	u.press(widget.Shortcut('a'), widget.Shortcut('c'))
	want(t, "what was refused", u.clipboard, "x")
}

func TestShortcutsWorkInAField(t *testing.T) {
	u := sit(t, first)
	u.overwrite("input", "2,3,6")
	u.press(widget.Shortcut('e'))
	want(t, "dialog", u.dialog(), "Export")
	want(t, "what is exported", u.scene().Input, "2,3,6")
	u.press(widget.Escape, widget.Enter, widget.Shortcut('z'))
	want(t, "undo with nothing typed", u.scene().Input, "5,7,8")
	u.press(widget.Shortcut('q'))
	want(t, "quit", u.Quit, true)
}

func TestCapsLockChangesNoKey(t *testing.T) {
	u := sit(t, first)
	u.typeIn("PL")
	want(t, "perspective without labels", u.scene().Perspective && !u.doc.Shows(scene.Labels), true)
}

func TestTabGoesThroughADialog(t *testing.T) {
	t.Chdir(t.TempDir())
	u := sit(t, first)
	u.press(widget.Shortcut('e'))
	u.typeIn("z.svg")
	u.press(widget.Tab)
	u.typeIn("8cm")
	u.press(widget.Tab, widget.Tab) // past the least width of a line
	u.typeIn(" ")
	u.pressWith(&u.in.Shift, widget.Tab, widget.Tab, widget.Tab)
	u.typeIn("y.svg")
	u.press(widget.Enter)
	_, err := os.Stat("y.svg")
	want(t, "the file", err, nil)
	want(t, "its width", u.scene().Figure.Width, "8cm")
	want(t, "the switch after that", u.scene().Figure.Transparent, true)
}

package app

import (
	"context"
	"image/png"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"farey/render"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/shape"
)

func contents(path string) string {
	data, _ := os.ReadFile(path)
	return string(data)
}

func create(t *testing.T, path, text string) {
	t.Helper()
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		t.Fatal(err)
	}
}

func TestExportSaveAndOpen(t *testing.T) {
	t.Chdir(t.TempDir())
	u := sit(t, scene.Scene{Input: "5,7,8", Selection: []shape.Ref{"vertex s2"}})
	create(t, "a.svg", "mine")
	u.press(widget.Shortcut('e'))
	u.fill("name", "a.svg")
	u.use("Cancel")
	want(t, "after declining", contents("a.svg"), "mine")
	u.use("Export", "Replace")
	wantPart(t, "after agreeing", contents("a.svg"), "<svg")

	u.press(widget.Shortcut('s'), widget.Enter)
	u.fill("input", "1,2,100")
	u.press(widget.Shortcut('s'))
	wantPart(t, "saved again", contents("a.json"), "1,2,100")

	u.press(widget.Shortcut('o'))
	u.fill("name", "none.json")
	want(t, "still asking", u.dialog(), "Open a scene or a figure")
	u.use("a.svg", "Open")
	want(t, "reopened", u.scene().Input+u.selection()+u.dialog(), "5,7,8[vertex s2]")
	u.Open("dropped.json", func() (io.ReadCloser, error) {
		return io.NopCloser(strings.NewReader(`{"version": 99}`)), nil
	})
	wantPart(t, "a dropped file's fault", u.shell.Message(), "version 99")

	u.press(widget.Shortcut('c'))
	want(t, "command", u.clipboard, "farey figure 5,7,8 -o a.svg")
	u.clipboardBroken = true
	u.press(widget.Shortcut('c'))
	want(t, "shown instead", u.dialog(), "The command")
}

func TestSaveAsksOnlyIfSomethingWouldBeLost(t *testing.T) {
	slow(t)
	t.Chdir(t.TempDir())
	create(t, "mine.json", `{"version": 1, "input": "5,7,8"}`)
	u := sitWith(t, first, "mine.json", "").unfold()
	u.moveLabel()
	want(t, "title", u.Title(), "* 5,7,8 – mine.json – farey")
	u.press(widget.Shortcut('s'))
	want(t, "dialog", u.dialog(), "")
	want(t, "title", u.Title(), "5,7,8 – mine.json – farey")
	wantPart(t, "the file", contents("mine.json"), "offset")

	u.use("Yards")
	want(t, "the look of a scene with a file", u.Title(), "* 5,7,8 – mine.json – farey")
	u.use("Yards")
	want(t, "switched back", u.Title(), "5,7,8 – mine.json – farey")
	u.fill("input", "2,3,6")
	u.press(widget.Shortcut('s'))
	want(t, "over the edits of another vector", u.dialog(), "Replace the file?")
	u.use("Cancel", "Back")

	os.Chtimes("mine.json", time.Time{}, time.Now().Add(time.Hour))
	u.press(widget.Shortcut('s'))
	want(t, "after another program has written it", u.dialog(), "Replace the file?")
	u.use("Cancel", "Examples", "An early drop")
	u.press(widget.Shortcut('s'))
	want(t, "an example does not go into that file", u.dialog(), "Save the scene")
}

func TestWhoOnlyLookedAroundIsNeverAsked(t *testing.T) {
	slow(t)
	u := sit(t, first).unfold()
	corner := u.pane(scene.PolyhedronView).Box.Min.Add(flat.Pt(20, 20))
	u.dragAlong(corner, corner.Add(flat.Pt(50, 9)))
	u.use("Yards", "Opacity", "zoom in", "element 2", "Add a pane", "Prism", "Scene", "Dark theme")
	u.use("Examples", "The Ptolemy matrix", "Examples", "The first example")
	u.fill("input", "2,3,6")
	u.moveLabel()
	u.press(widget.Shortcut('z'))
	want(t, "title", u.Title(), "2,3,6 – farey")
	u.Close()
	u.rest()
	want(t, "quit", u.Quit, true)
}

func TestUnsavedEditsAreAskedAbout(t *testing.T) {
	slow(t)
	const question = "Save your edits?"
	t.Chdir(t.TempDir())
	u := sit(t, first)
	u.moveLabel()
	u.press(widget.Shortcut('q'), widget.Shortcut('q'))
	want(t, "on Ctrl+Q", u.dialog(), question)
	u.use("Cancel", "Examples", "An early drop")
	want(t, "before an example", u.dialog(), question)
	u.use("Cancel")
	u.fill("input", "2,3,6")
	u.Close()
	u.rest()
	want(t, "for an earlier vector", u.dialog(), question)
	u.use("Save")
	want(t, "quit too early", u.Quit, false)
	u.use("Save")
	wantPart(t, "the file", contents("farey-5-7-8.json"), "offset")
	want(t, "quit", u.Quit, true)

	u = sit(t, first)
	u.moveLabel()
	u.press(widget.Shortcut('e'), widget.Enter)
	want(t, "a figure carries its edits", u.Title(), "5,7,8 – farey")
	u.moveLabel()
	u.press(widget.Shortcut('q'))
	u.use("Don’t save")
	want(t, "quit without saving", u.Quit, true)
}

// slowExport starts a file that takes until it is released or cancelled, and has the
// user export another, which has to wait.
func (u *user) slowExport(name string) (release func()) {
	released := make(chan struct{})
	u.shell.Pace.Patience = 0
	u.files.Writing.Start(u.shell.Pace, "Writing a film", func(ctx context.Context, _ func(float64)) func() {
		select {
		case <-released:
		case <-ctx.Done():
		}
		return func() {}
	})
	u.shell.Pace.Patience = time.Minute
	u.hurry(widget.Shortcut('e'))
	u.in.Typed = []rune(name)
	u.hurry(widget.Enter)
	return func() {
		close(released)
		u.files.Writing.Poll(time.Minute)
		u.rest()
	}
}

// hurry presses a key, and does not wait for the window to come to rest.
func (u *user) hurry(key widget.Key) {
	u.in.Keys = []widget.Key{key}
	for range 3 {
		u.tick(frameTime)
	}
}

func TestClosingFinishesAnExport(t *testing.T) {
	slow(t)
	t.Chdir(t.TempDir())
	u := sit(t, first)
	release := u.slowExport("a.svg")
	u.hurry(widget.Shortcut('q'))
	want(t, "dialog", u.dialog(), "Finishing before closing")
	want(t, "quit too early", u.Quit, false)
	release()
	wantPart(t, "the figure", contents("a.svg"), "<svg")
	want(t, "quit", u.Quit, true)

	u = sit(t, first)
	release = u.slowExport("no/such/folder.svg")
	u.hurry(widget.Shortcut('q'))
	release()
	want(t, "quit after a failure", u.Quit, false)
	want(t, "dialog after a failure", u.dialog(), "Export")

	u = sit(t, first)
	release = u.slowExport("b.svg")
	u.hurry(widget.Shortcut('q'))
	u.hurry(widget.Escape)
	release()
	want(t, "quit after staying", u.Quit, false)

	u.slowExport("c.svg")
	u.hurry(widget.Shortcut('q'))
	u.use("Give it up and close")
	want(t, "quit after giving up", u.Quit, true)
	want(t, "what was given up", contents("c.svg"), "")
}

func TestRecoveryAfterACrash(t *testing.T) {
	slow(t)
	kept := t.TempDir()
	crash := func(u *user) { u.tick(2 * time.Second) } // the window is never closed
	u := sitWith(t, scene.Scene{Input: "2,3,6"}, "", kept)
	crash(u)
	u = sitWith(t, first, "", kept)
	want(t, "without edits", u.dialog(), "")
	u.use("Scene", "Reopen the last scene")
	want(t, "the last scene", u.scene().Input, "2,3,6")
	u.moveLabel()
	crash(u)

	u = sitWith(t, first, "", kept)
	want(t, "with edits", u.dialog(), "Recover your edits?")
	u.use("Recover")
	want(t, "title", u.Title(), "* 2,3,6 – farey")
	want(t, "labels", len(u.scene().Labels), 1)
	u.press(widget.Shortcut('q'))
	u.use("Don’t save")
	want(t, "after a proper end", sitWith(t, first, "", kept).dialog(), "")
}

func TestChooserHasHomeRecentFilesAndNewFolders(t *testing.T) {
	home, kept := t.TempDir(), t.TempDir()
	t.Setenv("HOME", home)
	t.Setenv("USERPROFILE", home)
	t.Chdir(t.TempDir())
	u := sitWith(t, first, "", kept)
	u.press(widget.Shortcut('s'))
	u.use("Home", "New folder")
	u.typeIn("paper")
	u.press(widget.Enter, widget.Enter)
	path := filepath.Join(home, "paper", "farey-5-7-8.json")
	wantPart(t, "the file", contents(path), "5,7,8")

	u = sitWith(t, scene.Scene{}, "", kept)
	u.press(widget.Shortcut('o'))
	u.use("Recent")
	entry := u.Spots()[len(u.Spots())-1]
	wantPart(t, "the recent file", entry.Name, "farey-5-7-8.json")
	u.use(entry.Name, "Open")
	want(t, "opened", u.scene().Input, "5,7,8")
}

func TestEveryFormatAndOptionCanBeExported(t *testing.T) {
	slow(t)
	t.Chdir(t.TempDir())
	u := sit(t, scene.Scene{Input: "1,1,1", Views: []scene.View{scene.PolyhedronView}})
	u.resize(MinWidth, MinHeight)
	for _, format := range (render.Figures | render.Meshes).Formats() {
		u.press(widget.Shortcut('e'))
		u.use(format.Name)
		u.checkRoom()
		want(t, format.Name+" can be flattened", u.has("No transparency"), format.Heeds("flatten"))
		u.use("Export")
		want(t, format.Name+" is written", contents("farey-1-1-1"+format.Extensions[0]) != "", true)
	}
	u.press(widget.Shortcut('e'))
	u.overwrite("name", "flat.svg")
	u.overwrite("least line", "0.5")
	u.use("No transparency", "Export")
	carried, err := render.ReadScene("flat.svg", strings.NewReader(contents("flat.svg")))
	want(t, "flattened", err == nil && carried.Figure.Flatten, true)
	want(t, "the thinnest line", carried.Figure.MinLine, 0.5)

	u.press(widget.Shortcut('e'))
	u.overwrite("name", "a.png")
	u.overwrite("width", "1in")
	u.fill("dpi", "7")
	want(t, "too few dots", u.dialog(), "Export")
	u.fill("dpi", "150")
	size, err := png.DecodeConfig(strings.NewReader(contents("a.png")))
	want(t, "error", err, nil)
	want(t, "pixels", size.Width, 150)
}

func TestMeshIsOfThePaneInUseAndCanBePrinted(t *testing.T) {
	slow(t)
	t.Chdir(t.TempDir())
	u := sit(t, first)
	u.use("Add a pane", "Prism", "Export")
	u.fill("name", "prism.off")
	u.use("Export", "OFF", "polyhedron")
	u.fill("name", "body.off")
	want(t, "two meshes", contents("prism.off") != "" && contents("prism.off") != contents("body.off"), true)
	wantPart(t, "the pennant", contents("body.off"), "5 7 8")

	u.use("Export")
	u.overwrite("name", "print.off")
	u.fill("print", "80")
	want(t, "without a unit", u.dialog(), "Export")
	u.fill("print", "80mm")
	want(t, "a print", contents("print.off") != "" && contents("print.off") != contents("prism.off"), true)
}

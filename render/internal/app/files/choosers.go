package files

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"

	"farey/render"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
)

var chooserSize = flat.Pt(600, 500)

// choose draws a dialog that has only the browser, and returns the file once one is chosen.
func (b *browser) choose(box flat.Rect, verb string, mayCreate bool) (path string, ok bool) {
	agreed := b.Confirm(&box, verb)
	b.Errors(&box, &b.name)
	chosen := b.draw(box, mayCreate)
	if agreed || chosen || b.UI.Take(widget.Enter) {
		return b.file()
	}
	return "", false
}

// opening is the dialog that opens a file.
type opening struct{ browser }

// AskOpen lets the user choose a file to open.
func (f *Files) AskOpen() {
	if !f.hasFolders() {
		f.Host.Transfers.Upload((render.Scenes | render.Figures).Extensions())
		return
	}
	d := new(opening)
	d.start(f, carriesScene, "")
	f.Show(d)
}

func (*opening) Heading() (string, flat.Point) { return "Open a scene or a figure", chooserSize }

func (d *opening) Draw(box flat.Rect) {
	path, ok := d.choose(box, "Open", false)
	if !ok {
		return
	}
	open := func() (io.ReadCloser, error) {
		file, err := d.Host.Disk.Open(path)
		if err != nil {
			return nil, fmt.Errorf("cannot open %s: %w", filepath.Base(path), err)
		}
		return file, nil
	}
	d.read(path, open, d.refuse, func(s scene.Scene) { d.replace(s, path, d.refuse, func() { d.Close(d) }) })
}

// saving is the dialog that saves the scene under a name.
type saving struct {
	browser
	done func() // may be nil
}

// AskSave lets the user choose a file for the scene.
func (f *Files) AskSave() { f.askSave(nil) }

func (f *Files) askSave(done func()) {
	d := &saving{done: done}
	d.start(f, isScene, cmp.Or(f.Name(), f.stem()+sceneExtension))
	f.Show(d)
}

func (d *saving) Heading() (string, flat.Point) {
	if !d.hasFolders() {
		return "Save the scene", flat.Pt(480, 180)
	}
	return "Save the scene", chooserSize
}

func (d *saving) Draw(box flat.Rect) {
	path, ok := d.choose(box, "Save", true)
	if !ok {
		return
	}
	if !isScene(path) {
		path += sceneExtension
	}
	d.writeFrom(d, order{path: path, scene: d.panes.WithSizes(d.Doc.Scene()), fail: d.refuse, done: d.done})
}

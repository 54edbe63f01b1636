package app

import (
	"cmp"
	"context"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"farey/render"
	"farey/scene"
	"farey/scene/view"
)

// files is what the window remembers about its files.
type files struct {
	folder       string // of the last one
	scene        string // where the scene is saved
	saved        bool   // by this window, so it may be replaced unasked
	exported, of string // the last export's name and input
}

// format returns the extension that the next export starts with.
func (f *files) format() string { return cmp.Or(extension(f.exported), ".pdf") }

func (f *files) opened(path string) {
	if f.scene, f.saved = "", false; path == "" {
		return
	}
	if f.folder = filepath.Dir(absolute(path)); extension(path) == ".json" {
		f.scene = absolute(path)
	}
}

func extension(path string) string { return strings.ToLower(filepath.Ext(path)) }

// absolute also knows ~ for the home folder.
func absolute(path string) string {
	if home, err := os.UserHomeDir(); err == nil && (path == "~" || strings.HasPrefix(filepath.ToSlash(path), "~/")) {
		path = home + path[1:]
	}
	if full, err := filepath.Abs(path); err == nil {
		return full
	}
	return path
}

// Open opens a scene, or a figure that carries one.
func (a *App) Open(path string, open func() (io.ReadCloser, error)) {
	a.open(path, open, a.complain)
	a.restive = true
}

func (a *App) open(path string, open func() (io.ReadCloser, error), fail func(error)) {
	a.halt()
	a.start(&a.editing, "Opening "+filepath.Base(path), func(context.Context, func(float64)) func() {
		var s scene.Scene
		file, err := open()
		if err == nil {
			s, err = render.ReadScene(filepath.Base(path), file)
			file.Close()
		}
		if err != nil {
			return func() { fail(err) }
		}
		return func() {
			a.load(view.Deepened(s), fail, func() {
				a.dialog, a.crowd = nil, nil
				a.bar.input.Set(s.Input)
				a.files.opened(path)
			})
		}
	})
}

// pictured returns the scene that gives a figure of some views as the window shows them.
func (a *App) pictured(views []scene.View) scene.Scene {
	s := a.scene.Clone()
	s.Views = views
	for _, v := range views {
		p, c := a.panes[v], s.Cameras[v]
		cropped := c.Zoom > 1 || c.Target != scene.Point{}
		if v == scene.ProjectionView {
			cropped = s.Projection.Zoom != "" || s.Projection.Center != ""
		}
		if cropped && p != nil && p.zoom > 0 && s.Figure.Aspect == 0 {
			s.Figure.Aspect = round(min(max(p.box.Size().Y/p.box.Size().X, 0.1), 10), 100)
		}
	}
	return s
}

func (a *App) copyCommand() {
	name := a.exportName()
	if slices.Contains(meshFormats, extension(name)) {
		name = a.stem() + ".pdf"
	}
	text := a.Command(a.pictured(a.views()), name)
	if err := a.Clipboard.Write(text); err != nil {
		a.dialog = &notice{err, text}
		return
	}
	a.say("Copied: " + brief(text, 300))
}

func (a *App) exportName() string {
	if f := &a.files; f.exported != "" && f.of == a.scene.Input {
		return f.exported
	}
	return a.stem() + a.files.format()
}

// stem returns a name for the scene's files.
func (a *App) stem() string {
	if input := a.scene.Input; input != "" && len(input) <= 24 && strings.Trim(input, "0123456789, ") == "" {
		return "farey-" + strings.Join(strings.Fields(strings.ReplaceAll(input, ",", " ")), "-")
	}
	return "farey"
}

func (a *App) save() {
	switch f := &a.files; {
	case f.scene == "":
		a.askSave()
	case f.saved:
		a.write(f.scene, a.scene, a.complain)
	default:
		a.replace(f.scene, a.scene, a.complain)
	}
}

// replace writes a file, but first asks if there is one of that name.
func (a *App) replace(path string, s scene.Scene, fail func(error)) {
	back := a.dialog
	write := func() {
		a.dialog = nil
		a.write(path, s, func(err error) {
			if a.dialog == nil {
				a.dialog = back
			}
			fail(err)
		})
	}
	if _, err := os.Lstat(path); err == nil {
		a.dialog = &question{path, write, back}
		return
	}
	write()
}

func (a *App) write(path string, s scene.Scene, fail func(error)) {
	if a.writing.running() {
		a.say("Another file is still being written. Wait for it, or cancel it with Esc.")
		return
	}
	a.start(&a.writing, "Writing "+filepath.Base(path), func(ctx context.Context, progress func(float64)) func() {
		var notes []string
		var err error
		if slices.Contains(meshFormats, extension(path)) {
			notes, err = render.WriteMesh(ctx, path, s)
		} else {
			notes, err = render.WriteFigure(ctx, path, s, progress)
		}
		return func() {
			if err != nil {
				fail(err)
				return
			}
			if a.files.folder = filepath.Dir(path); extension(path) == ".json" {
				a.files.scene, a.files.saved = path, true
			}
			a.say("Wrote " + path + ". " + controls.Replace(strings.Join(notes, " ")))
		}
	})
}

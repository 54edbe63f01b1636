// Package files opens, saves and exports a window's scene, and sees to it that no edit
// is lost when the window closes, or the program dies.
package files

import (
	"cmp"
	"context"
	"io"
	"path/filepath"
	"strings"
	"time"

	"farey/render"
	"farey/render/internal/app/pane"
	"farey/render/internal/app/phrase"
	"farey/render/internal/app/shell"
	"farey/render/internal/app/work"
	"farey/scene"
	"farey/scene/view"
)

// Files is what a window knows about its files.
type Files struct {
	*shell.Shell
	// Command returns the command line that writes a scene to a file. It must be set.
	Command func(s scene.Scene, output string) string
	// Writing is the file that is being written.
	Writing work.Job
	// Closed says that the window may go.
	Closed bool

	panes   *pane.Set
	place   place
	store   store
	keeper  keeper
	folder  string    // of the last file
	path    string    // where the scene is saved
	changed time.Time // when that file was, as far as this window knows
	export  struct{ name, input string }
	waiting []order // to be written after the present one
	closing bool
}

// An order is a file to write.
type order struct {
	path  string
	scene scene.Scene
	fail  func(error)
	done  func() // may be nil
}

// fulfil makes the file, and puts it in its place.
func (o order) fulfil(ctx context.Context, p place, progress func(float64)) (notes shell.Notice, err error) {
	format, err := (exports | render.Scenes).FormatOf(o.path)
	if err != nil {
		return notes, err
	}
	file, err := format.Encode(ctx, o.scene, progress)
	if err != nil {
		return notes, err
	}
	notes.Text = "Wrote " + o.path + "."
	return notes.Noting(file.Notes, file.Remedies), p.Save(ctx, o.path, file)
}

// New returns the files of a window.
func New(sh *shell.Shell, panes *pane.Set) *Files {
	return &Files{Shell: sh, panes: panes, place: placeOf(sh.Host), store: store{memory: sh.Host.Memory}}
}

// Name returns the name of the scene's file, if it has one.
func (f *Files) Name() string {
	if f.path == "" {
		return ""
	}
	return filepath.Base(f.path)
}

// Update goes on with writing, keeping and closing. Call it in every frame.
func (f *Files) Update() {
	f.Writing.Poll(0)
	if !f.Writing.Running() && len(f.waiting) > 0 {
		next := f.waiting[0]
		f.waiting = f.waiting[1:]
		f.write(next)
	}
	f.keep()
	if f.closing {
		f.goOnClosing()
	}
}

// Opened notes that the document is new, and has come from a file if that is not empty.
func (f *Files) Opened(path string) {
	f.Doc.DiscardEdits()
	f.panes.Restart()
	f.path = ""
	f.Doc.SetFiled(nil)
	if path != "" {
		f.used(f.place.Absolute(path), f.Doc.Scene())
	}
	if carriesScene(path) && !isScene(path) {
		f.export.name = filepath.Base(path)
		f.export.input = f.Doc.Scene().Input
	}
}

// used notes that a file with a scene was read or written.
func (f *Files) used(path string, s scene.Scene) {
	f.folder = filepath.Dir(path)
	if carriesScene(path) && f.Host.Disk != nil {
		f.store.addRecent(path)
	}
	if isScene(path) {
		f.path = path
		f.changed = f.place.Modified(path)
		f.Doc.SetFiled(&s)
	}
}

// Open opens a scene, or a figure that carries one, once the present edits are seen to.
func (f *Files) Open(path string, open func() (io.ReadCloser, error)) {
	f.read(path, open, f.Complain, func(s scene.Scene) { f.replace(s, path, f.Complain, nil) })
}

// read reads the scene in a file aside.
func (f *Files) read(path string, open func() (io.ReadCloser, error), fail func(error), accept func(scene.Scene)) {
	name := filepath.Base(path)
	f.Doc.Halt()
	f.Doc.Job.Start(f.Pace, "Opening "+name, func(context.Context, func(float64)) func() {
		file, err := open()
		if err != nil {
			return func() { fail(err) }
		}
		defer file.Close()
		s, err := render.ReadScene(name, file)
		if err != nil {
			return func() { fail(err) }
		}
		return func() { accept(s) }
	})
}

// replace makes a scene the document, once the present edits are seen to. It has come
// from a file if that is not empty. Done may be nil.
func (f *Files) replace(s scene.Scene, path string, fail func(error), done func()) {
	f.secureEdits(func() {
		f.Doc.Load(view.Deepened(s), fail, func() {
			f.Dismiss()
			f.Opened(path)
			if done != nil {
				done()
			}
		})
	})
}

// Save writes the scene to its file. It asks only if it has none, or if that holds
// something which would be lost.
func (f *Files) Save() { f.save(nil) }

func (f *Files) save(done func()) {
	if f.path == "" {
		f.askSave(done)
		return
	}
	o := order{path: f.path, scene: f.panes.WithSizes(f.Doc.Scene()), fail: f.Complain, done: done}
	danger := f.dangerOfSaving()
	if danger == "" {
		f.write(o)
		return
	}
	f.Ask("Replace the file?", danger,
		shell.Answer{Text: "Replace", Do: func() { f.write(o) }},
		shell.Answer{Text: "Cancel"},
		shell.Answer{Text: "Save as…", Do: func() { f.askSave(done) }})
}

// dangerOfSaving says what the scene's file would lose, if anything.
func (f *Files) dangerOfSaving() string {
	now := f.place.Modified(f.path)
	if now.IsZero() {
		return ""
	}
	if !now.Equal(f.changed) && !f.Writing.Running() {
		return "Another program has changed " + f.Name() + " since it was opened here."
	}
	if input, endangered := f.Doc.EditsInFile(); endangered {
		return f.Name() + " holds your edits of another vector, " + phrase.Brief(input, 40) + "."
	}
	return ""
}

// writeFrom writes the file that a dialog has chosen, but first asks if there is one of
// that name. If writing fails, the dialog comes back.
func (f *Files) writeFrom(d shell.Dialog, o order) {
	refuse := o.fail
	o.fail = func(err error) {
		f.Show(d)
		refuse(err)
	}
	write := func() {
		f.Close(d)
		f.write(o)
	}
	if !f.place.Exists(o.path) {
		write()
		return
	}
	f.Ask("Replace the file?", phrase.Brief(o.path, 110)+" is there already.",
		shell.Answer{Text: "Cancel"}, shell.Answer{Text: "Replace", Do: write})
}

// write writes a file aside, after those that were asked for earlier.
func (f *Files) write(o order) {
	if f.Writing.Running() {
		f.waiting = append(f.waiting, o)
		f.Say(filepath.Base(o.path) + " will be written next.")
		return
	}
	f.Writing.Start(f.Pace, "Writing "+filepath.Base(o.path), func(ctx context.Context, progress func(float64)) func() {
		notes, err := o.fulfil(ctx, f.place, progress)
		return func() { f.written(o, notes, err) }
	})
}

func (f *Files) written(o order, notes shell.Notice, err error) {
	if err != nil {
		f.stay()
		o.fail(err)
		return
	}
	f.used(o.path, o.scene)
	if carriesScene(o.path) {
		f.Doc.MarkSaved(o.scene)
	}
	f.Advise(notes, f.exportAgain)
	if o.done != nil {
		o.done()
	}
}

// CancelWriting gives up the file that is being written, and says so.
func (f *Files) CancelWriting() {
	f.Say(f.Writing.What + " was cancelled.")
	f.Writing.Stop()
}

// CopyCommand copies the command that draws the panes' picture.
func (f *Files) CopyCommand() {
	name := f.exportName()
	if isMesh(name) {
		name = f.stem() + figureExtension()
	}
	text := f.Command(f.panes.Pictured(f.panes.Views()), name)
	err := f.UI.Clipboard.Write(text)
	if err != nil {
		f.Ask("The command", phrase.Error(err)+" The command is: "+phrase.Brief(text, 800), shell.Answer{Text: "Close"})
		return
	}
	f.Say("Copied: " + phrase.Brief(text, 300))
}

// exportExtension returns that of the last export, or else of the first format.
func (f *Files) exportExtension() string {
	return cmp.Or(extension(f.export.name), figureExtension())
}

func (f *Files) exportName() string {
	if f.export.name != "" && f.export.input == f.Doc.Scene().Input {
		return f.export.name
	}
	return f.stem() + f.exportExtension()
}

// stem returns a name for the scene's files.
func (f *Files) stem() string {
	input := f.Doc.Scene().Input
	if f.export.name != "" && f.export.input == input {
		return strings.TrimSuffix(f.export.name, filepath.Ext(f.export.name))
	}
	if input == "" || len(input) > 24 || strings.Trim(input, "0123456789, ") != "" {
		return "farey"
	}
	return "farey-" + strings.Join(strings.Fields(strings.ReplaceAll(input, ",", " ")), "-")
}

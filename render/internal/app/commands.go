package app

import (
	"cmp"
	"math/big"
	"slices"
	"unicode"

	"farey/render/internal/app/bar"
	"farey/render/internal/app/pane"
	"farey/render/internal/app/phrase"
	"farey/render/internal/widget"
	"farey/scene"
)

func (a *App) barButtons() []bar.Button {
	export := widget.Button{Text: "Export", Look: widget.Strong, Hint: "Write a figure, a film or a mesh (Ctrl+E)"}
	return []bar.Button{
		{Button: widget.Button{Text: "Examples"}, Menu: func() []widget.Item { return a.files.ExampleMenu(a.explorer.Play) }},
		{Button: widget.Button{Text: "Scene"}, Menu: a.sceneMenu},
		{Button: widget.Button{Text: "Help"}, Menu: a.helpMenu},
		{Button: export, Do: func() { a.afterTyping(a.files.AskExport) }},
	}
}

func (a *App) sceneMenu() []widget.Item {
	item := func(text, keys string, do func()) widget.Item {
		return widget.Item{Text: text, Keys: phrase.Keys(keys), Do: do}
	}
	items := []widget.Item{
		item("Open…", "Ctrl+O", a.files.AskOpen),
		item("Reopen the last scene", "", a.files.Reopen()),
		item("Save", "Ctrl+S", a.files.Save),
		item("Save as…", "Ctrl+Shift+S", a.files.AskSave),
		item("Export…", "Ctrl+E", a.files.AskExport),
		item("Copy link", "", a.files.CopyLink),
		item("Copy the command", "Ctrl+C", a.files.CopyCommand),
		{},
		item("Undo", "Ctrl+Z", a.doc.Undo()),
		item("Redo", "Ctrl+Y", a.doc.Redo()),
		{},
		a.themeItem("light"),
		a.themeItem("dark"),
		a.themeItem("print"),
	}
	if a.shell.Host.Disk == nil { // a page is closed by its browser
		return items
	}
	return append(items, widget.Item{}, item("Quit", "Ctrl+Q", a.Close))
}

func (a *App) themeItem(name string) widget.Item {
	return widget.Item{
		Text:   phrase.Title(name) + " theme",
		Ticked: cmp.Or(a.doc.Scene().Theme, "light") == name,
		Do:     func() { a.doc.Set(a.doc.Scene().InWindowTheme(name)) },
	}
}

func (a *App) helpMenu() []widget.Item {
	return widget.Grouped(a.helpItems, []widget.Item{{Text: "Mouse and keys", Keys: "?", Do: a.showKeys}})
}

// afterTyping runs a command once what was typed into a field has been applied.
func (a *App) afterTyping(command func()) {
	a.ui.Leave()
	a.pending = command
}

func (a *App) runPending() {
	if a.pending == nil || a.doc.Job.Running() {
		return
	}
	command := a.pending
	a.pending = nil
	a.panes.Update()
	command()
}

// handleKeys gives the keys their meanings, before any control is drawn.
func (a *App) handleKeys() {
	u := a.ui
	if u.Take(widget.Shortcut('q')) {
		a.Close()
	}
	if a.shell.Dialog() != nil {
		return
	}
	for _, key := range slices.Clone(u.Keys) {
		if command := a.fileCommand(key); command != nil && u.Take(key) {
			a.afterTyping(command)
		}
	}
	if u.Typing() {
		return
	}
	for _, key := range slices.Clone(u.Keys) {
		if command := a.keyCommand(key); command != nil && u.Take(key) {
			command()
		}
	}
	if u.Typing() { // Enter has just given the input the keyboard
		return
	}
	for _, r := range u.Typed {
		a.typed(unicode.ToLower(r))
	}
	u.Typed = nil
}

// fileCommand returns what a key does even while a field has the caret, or nil.
func (a *App) fileCommand(key widget.Key) func() {
	switch {
	case key == widget.Shortcut('e'):
		return a.files.AskExport
	case key == widget.Shortcut('o'):
		return a.files.AskOpen
	case key == widget.Shortcut('s') && a.ui.Shift:
		return a.files.AskSave
	case key == widget.Shortcut('s'):
		return a.files.Save
	}
	return nil
}

// lateCommand returns what a key does that a field has left unused, or nil.
func (a *App) lateCommand(key widget.Key) func() {
	switch {
	case key == widget.Shortcut('y'), key == widget.Shortcut('z') && a.ui.Shift:
		return a.doc.Redo()
	case key == widget.Shortcut('z'):
		return a.doc.Undo()
	case key == widget.Back:
		return a.doc.Back()
	case key == widget.Forward:
		return a.doc.Forward()
	case key == widget.Escape:
		return a.escape
	case key == widget.Shortcut('l'):
		return a.focusInput
	}
	return nil
}

// handleUnusedKeys comes after all controls.
func (a *App) handleUnusedKeys() {
	for _, key := range slices.Clone(a.ui.Keys) {
		if command := a.lateCommand(key); command != nil && a.shell.Dialog() == nil && a.ui.Take(key) {
			command()
		}
	}
}

func (a *App) focusInput() { a.ui.Focus(&a.bar.Input) }

// keyCommand returns what a key does outside the fields, or nil.
func (a *App) keyCommand(key widget.Key) func() {
	switch key {
	case widget.Shortcut('c'):
		return a.files.CopyCommand
	case widget.Shortcut('v'):
		return a.bar.Paste
	case widget.Enter:
		return a.focusInput
	case widget.Left, widget.Right:
		return func() { a.stepper.Move(key == widget.Right, a.ui.Shift) }
	case widget.Up, widget.Down:
		return func() { a.stepper.Move(key == widget.Up, true) }
	case widget.Home:
		return func() { a.stepper.Seek(new(big.Int)) }
	case widget.End:
		return func() { a.stepper.Seek(a.doc.Timeline().Last()) }
	}
	return nil
}

var layerKeys = map[rune]scene.Layer{
	'1': scene.Sail1, '2': scene.Sail2, '3': scene.Sail3, 'l': scene.Labels, 'd': scene.Divergence,
}

// typed does what a character means. Characters are taken as they are typed, so they
// work in every keyboard layout.
func (a *App) typed(r rune) {
	p := a.panes.Active()
	switch r {
	case ' ':
		a.stepper.Play()
	case '?':
		a.showKeys()
	case '+', '=':
		a.panes.Zoom(p, true)
	case '-':
		a.panes.Zoom(p, false)
	case 'r':
		a.panes.Reset(p)
	case 'p':
		a.panes.TogglePerspective()
	case 'f':
		a.panes.NextFrame()
	}
	if layer, ok := layerKeys[r]; ok {
		a.toggle(layer)
	}
	for _, sight := range pane.Sights {
		if sight.Key == string(r) {
			p.Look(sight.Name)
		}
	}
}

// toggle switches a layer, if a pane in view has it.
func (a *App) toggle(layer scene.Layer) {
	a.panes.Update()
	has := func(p *pane.Pane) bool { return slices.Contains(p.Kind.Layers, layer) }
	if slices.ContainsFunc(a.panes.Shown(), has) {
		a.doc.Toggle(layer)
	}
}

// escape ends the most pressing thing, and clears all messages.
func (a *App) escape() {
	a.shell.Dismiss()
	a.pending = nil
	a.bar.Input.Revert()
	a.stepper.Field.Revert()
	a.panel.Revert()
	s := a.doc.Scene()
	switch {
	case a.panes.Withdraw(), a.bar.CloseDial():
	case a.doc.Moving():
		a.doc.Halt()
	case a.files.Writing.Running():
		a.files.CancelWriting()
	case slices.ContainsFunc(a.panes.Shown(), (*pane.Pane).Late) && a.doc.Undo() != nil:
		a.doc.Undo()()
	case len(s.Selection) > 0:
		a.doc.Edit(func(s *scene.Scene) { s.Selection = nil })
	case s.Range != scene.Range{}:
		a.doc.ShowWhole()
	}
}

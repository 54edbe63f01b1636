package files

import (
	"cmp"
	"fmt"
	"path/filepath"
	"strings"

	"farey/render/internal/app/phrase"
	"farey/render/internal/app/shell"
	"farey/render/internal/flat"
	"farey/render/internal/typeset"
	"farey/render/internal/widget"
)

// nameWidth is the room for the name of a dialog's row.
const nameWidth = 66.0

// A browser is the part of a dialog that chooses a file. Without a disk, it has only the name.
type browser struct {
	*Files
	refusal shell.Notice           // the last, which stands with the name
	lists   func(name string) bool // which files
	folder  string
	recent  bool // the list has the recent files, in place of the folder's
	entries []entry
	scroll  widget.Scroll
	name    widget.Field
}

type entry struct {
	name, path string
	isFolder   bool
}

// start shows the folder of the last file, and offers a name.
func (b *browser) start(f *Files, lists func(string) bool, name string) {
	b.Files = f
	b.lists = lists
	b.name.Set(name)
	if b.hasFolders() {
		b.folder = b.place.Absolute(cmp.Or(f.folder, "."))
		b.enter(b.folder)
	}
	f.UI.Focus(&b.name)
}

func (b *browser) refuse(err error) { b.refusal.Refuse(&b.name, err) }

// enter lists a folder.
func (b *browser) enter(folder string) {
	found, err := b.Host.Disk.List(folder)
	if err != nil {
		b.refuse(fmt.Errorf("cannot list %s: %w", folder, err))
		return
	}
	var folders, files []entry
	for _, item := range found {
		e := entry{name: item.Name, path: filepath.Join(folder, item.Name)}
		switch {
		case strings.HasPrefix(e.name, "."):
		case item.IsFolder:
			e.name += string(filepath.Separator)
			e.isFolder = true
			folders = append(folders, e)
		case b.lists(e.name):
			files = append(files, e)
		}
	}
	b.folder = folder
	b.show(append(folders, files...), false)
}

func (b *browser) show(entries []entry, recent bool) {
	b.entries = entries
	b.recent = recent
	b.scroll = widget.Scroll{}
	b.name.Error = ""
}

func (b *browser) showRecent() {
	var entries []entry
	for _, path := range b.store.recentFiles(b.Host.Disk) {
		if b.lists(path) {
			entries = append(entries, entry{name: phrase.Brief(path, 64), path: path})
		}
	}
	b.show(entries, true)
}

// namedRow takes a row from the top of a box, writes its name, and returns the rest.
func namedRow(u *widget.UI, box *flat.Rect, name string) flat.Rect {
	row := widget.Pad(widget.CutTop(box, 32), 0, 2)
	u.Text(u.Small(), widget.CutLeft(&row, nameWidth), name)
	return row
}

// draw draws the browser, and reports whether a file was chosen by Enter or a double
// click. It comes last in its dialog's layer, since the list has a layer of its own.
func (b *browser) draw(box flat.Rect, mayCreate bool) (chosen bool) {
	const leastList = 84 // the height that the places, the folder's name and one entry need
	u := b.UI
	if !b.hasFolders() {
		return u.Field("name", &b.name, namedRow(u, &box, "Name"), "the name of the download")
	}
	bottom := widget.CutBottom(&box, 32)
	chosen = u.Field("name", &b.name, namedRow(u, &bottom, "Name"), "a name, or a whole path")
	if box.Size().Y < leastList { // a path can still be typed
		return chosen
	}
	b.drawPlaces(widget.CutTop(&box, 26), mayCreate)
	where := typeset.Literal(phrase.Brief(b.folder, int(box.Size().X/7.5)))
	if b.recent {
		where = "Recent files"
	}
	u.Text(u.Small(), widget.CutTop(&box, 26), where)
	box.Max.Y -= 6
	u.Framed(u.Panel, u.Rule, box, 5)
	u.Layer("folder", box.Inset(3), u.Panel)
	u.Scrolled(&b.scroll, flat.Pt(2, 2), func(c *widget.Column) { chosen = b.drawList(c, box) || chosen })
	return chosen
}

func (b *browser) drawPlaces(row flat.Rect, mayCreate bool) {
	u := b.UI
	button := func(text string, works bool) bool {
		button := widget.Button{Text: text, Look: widget.Outlined}
		if !works {
			button.Look = widget.Disabled
		}
		box := widget.CutLeft(&row, u.Width(button)+4)
		row.Min.X += 6
		return u.Button(button, box)
	}
	parent := filepath.Dir(b.folder)
	if b.recent {
		parent = b.folder
	}
	if button("Up", b.recent || parent != b.folder) {
		b.enter(parent)
	}
	home := b.Host.Disk.Home()
	if button("Home", home != "") {
		b.enter(home)
	}
	if button("Recent", true) {
		b.showRecent()
	}
	if mayCreate && button("New folder", !b.recent) {
		d := &newFolder{browser: b}
		u.Focus(&d.field)
		b.Show(d)
	}
}

// drawList draws the entries that are in view, and reports a double click on a file.
func (b *browser) drawList(c *widget.Column, view flat.Rect) (chosen bool) {
	u := b.UI
	if len(b.entries) == 0 {
		u.Text(u.Small(), widget.Pad(c.Next(26), 8, 0), "This folder has no files of this kind.")
	}
	typed := b.path()
	for _, e := range b.entries {
		row := c.Next(23)
		row.Max.X -= 10
		if !row.Overlaps(view) {
			continue
		}
		font := u.Body()
		if e.isFolder {
			font = font.In(u.Accent)
		}
		t := u.Row(font, typeset.Literal(e.name), row, e.path == typed)
		switch {
		case t.Clicked && e.isFolder && !t.Double:
			b.enter(e.path)
		case t.Clicked && !e.isFolder:
			b.folder = filepath.Dir(e.path)
			b.name.Set(filepath.Base(e.path))
			chosen = t.Double
		}
	}
	return chosen
}

func (b *browser) typedName() string { return strings.Trim(strings.TrimSpace(b.name.Text()), `"`) }

// path returns where the typed name leads.
func (b *browser) path() string {
	name := b.typedName()
	if !b.hasFolders() {
		return filepath.Base(name)
	}
	if filepath.IsAbs(name) || name == "~" || strings.HasPrefix(filepath.ToSlash(name), "~/") {
		return b.place.Absolute(name)
	}
	return filepath.Join(b.folder, name)
}

// file returns the path of the chosen file. If the name is a folder's, it goes there instead.
func (b *browser) file() (path string, ok bool) {
	path = b.path()
	switch {
	case b.typedName() == "" && !b.hasFolders():
		b.name.Error = "Type a name."
	case b.typedName() == "":
		b.name.Error = "Type a name, or choose one from the list."
	case b.hasFolders() && b.Host.Disk.IsFolder(path):
		b.name.Set("")
		b.enter(path)
	default:
		return path, true
	}
	return "", false
}

// newFolder is the dialog that makes a folder, and goes there.
type newFolder struct {
	*browser
	field widget.Field
}

func (*newFolder) Heading() (string, flat.Point) { return "New folder", flat.Pt(440, 190) }

func (d *newFolder) Draw(box flat.Rect) {
	agreed := d.Confirm(&box, "Create")
	entered := d.UI.Field("folder name", &d.field, widget.CutTop(&box, 30), "its name")
	d.Errors(&box, &d.field)
	if !agreed && !entered {
		return
	}
	name := strings.TrimSpace(d.field.Text())
	if name == "" {
		d.field.Error = "Type a name for the folder."
		return
	}
	path := filepath.Join(d.folder, name)
	err := d.Host.Disk.MakeFolder(path)
	if err != nil {
		d.field.Error = phrase.Error(fmt.Errorf("cannot create %s: %w", phrase.Brief(name, 30), err))
		return
	}
	d.Close(d)
	d.enter(path)
	d.UI.Focus(&d.name)
}

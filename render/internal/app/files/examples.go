package files

import (
	"io/fs"
	"path"
	"strings"

	"farey/assets"
	"farey/render/internal/app/phrase"
	"farey/render/internal/widget"
	"farey/scene"
)

// ExampleMenu lists the scenes that come with the program. It calls a function when one has been opened.
func (f *Files) ExampleMenu(opened func()) (items []widget.Item) {
	names, _ := fs.Glob(assets.Files, "examples/*.json") // it fails only on a bad pattern
	for _, name := range names {
		s, err := readExample(name)
		open := func() {
			if err != nil {
				f.Complain(err)
				return
			}
			f.replace(s.InWindowTheme(f.Doc.Scene().Theme), "", f.Complain, opened)
		}
		_, caption, _ := strings.Cut(strings.TrimSuffix(path.Base(name), sceneExtension), "-")
		caption = phrase.Title(strings.ReplaceAll(caption, "-", " "))
		items = append(items, widget.Item{Text: caption, Keys: phrase.Brief(s.Input, 24), Do: open})
	}
	return items
}

func readExample(name string) (scene.Scene, error) {
	text, err := assets.Files.ReadFile(name)
	if err != nil {
		return scene.Scene{}, err
	}
	return scene.Decode(text)
}

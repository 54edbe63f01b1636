package desktop

import (
	"io/fs"
	"os"
	"path/filepath"
	"testing"

	"farey/render/internal/host"
)

// A reparsePoint is an entry of a folder as Go reports a junction or a synchronised file on Windows.
type reparsePoint struct{ fs.DirEntry }

func (reparsePoint) IsDir() bool       { return false }
func (reparsePoint) Type() fs.FileMode { return fs.ModeIrregular }

func TestReparsePointsAreListedAsWhatTheyLeadTo(t *testing.T) {
	folder := t.TempDir()
	os.WriteFile(filepath.Join(folder, "figure.pdf"), nil, 0o666)
	os.Mkdir(filepath.Join(folder, "paper"), 0o777)
	items, err := os.ReadDir(folder)
	if err != nil {
		t.Fatal(err)
	}
	for i, want := range []host.Entry{{Name: "figure.pdf"}, {Name: "paper", IsFolder: true}} {
		if got := (Disk{}).entry(folder, reparsePoint{items[i]}); got != want {
			t.Errorf("got %+v, want %+v", got, want)
		}
	}
}

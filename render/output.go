package render

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"iter"
	"os"
	"path/filepath"
	"strings"

	"farey/geom/advice"
	"farey/render/internal/mesh"
)

// A File is a scene in some format, ready to be written.
type File struct {
	Data []byte
	// Notes tell what it leaves out or distorts.
	Notes []string
	// Remedies say what can be done about some of those.
	Remedies advice.ForNotes

	materials []byte // an OBJ's colours, which go in a file beside it
}

// Print writes the file to a stream.
func (f *File) Print(w io.Writer) error {
	if f.materials != nil {
		f.Notes = append(f.Notes, "The colours are left out, since OBJ keeps them in a second file.")
	}
	_, err := w.Write(f.Data)
	return err
}

// Save writes the file with [WriteFile]. The colours of an OBJ go beside it, as .mtl.
func (f *File) Save(ctx context.Context, path string) error {
	if f.materials == nil {
		return WriteFile(ctx, path, f.Data)
	}
	folder, name := filepath.Split(path)
	name = materialsName(folder, name)
	if err := WriteFile(ctx, path, f.naming(name)); err != nil {
		return err
	}
	if err := WriteFile(context.WithoutCancel(ctx), folder+name, f.materials); err != nil {
		f.Notes = append(f.Notes, fmt.Sprintf("The colours are missing: %v.", err))
	}
	return nil
}

// Pieces yields the name and the content of each file that Save would write into an empty folder.
func (f *File) Pieces(name string) iter.Seq2[string, []byte] {
	return func(yield func(string, []byte) bool) {
		if f.materials == nil {
			yield(name, f.Data)
		} else if colours := materialsStem(name) + ".mtl"; yield(name, f.naming(colours)) {
			yield(colours, f.materials)
		}
	}
}

// naming returns an OBJ that refers to the file of its colours.
func (f *File) naming(materials string) []byte {
	return append([]byte("mtllib "+materials+"\n"), f.Data...)
}

// materialsStem has no spaces, which readers would take for a list.
func materialsStem(objName string) string {
	return strings.Join(strings.Fields(strings.TrimSuffix(objName, filepath.Ext(objName))), "_")
}

// materialsName returns a name for an OBJ's colours that is free, or holds only colours that farey wrote.
func materialsName(folder, objName string) string {
	stem := materialsStem(objName)
	name := stem + ".mtl"
	for n := 2; isForeign(folder + name); n++ {
		name = fmt.Sprintf("%s-%d.mtl", stem, n)
	}
	return name
}

func isForeign(path string) bool {
	stat, err := os.Stat(path)
	if err != nil || !holdsData(stat.Mode()) {
		return err == nil
	}
	text, err := os.ReadFile(path)
	return !errors.Is(err, fs.ErrNotExist) && !strings.HasPrefix(string(text), mesh.MaterialsHeader)
}

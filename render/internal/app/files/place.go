package files

import (
	"context"
	"time"

	"farey/render"
	"farey/render/internal/host"
)

// A place is where files go: the host's disk, or else its downloads. See [host.Disk].
type place interface {
	Absolute(path string) string
	Exists(path string) bool
	Modified(path string) time.Time
	Save(ctx context.Context, path string, file *render.File) error
}

func placeOf(h host.Host) place {
	if h.Disk != nil {
		return h.Disk
	}
	return downloads{h.Transfers}
}

// hasFolders reports whether the user chooses files in the window's own dialogs.
func (f *Files) hasFolders() bool { return f.Host.Disk != nil }

// downloads is the place where a file has only a name, and never replaces another.
type downloads struct{ host.Transfers }

func (downloads) Absolute(name string) string { return name }
func (downloads) Exists(string) bool          { return false }
func (downloads) Modified(string) time.Time   { return time.Time{} }

func (d downloads) Save(ctx context.Context, name string, file *render.File) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	return d.Download(name, file)
}

// Package host says what the window's content needs from the system that it runs on.
// There are two hosts: the desktop, and a page in a browser. Each also gives the content
// its input, and a painter of package screen.
package host

import (
	"context"
	"io"
	"time"

	"farey/render"
	"farey/render/internal/widget"
)

// A Host has a clipboard, a memory, and either a disk or transfers.
type Host struct {
	Clipboard widget.Clipboard
	Memory    Memory
	Disk      Disk      // nil in a browser
	Transfers Transfers // nil on the desktop

	// Site is the address at which the window runs, if others can open links there.
	Site string
	// Expand is how a figure in a page opens the full window.
	Expand func()
	// Yield, if not nil, is called often by slow work, for a host that has only one thread.
	Yield func()
}

// A Memory keeps small things from one window to the next. It is a convenience: where it
// cannot be read or written, the window works without it. Any goroutine may use it.
type Memory interface {
	// Read returns what is kept under a name, or nil. All windows share the names.
	Read(name string) []byte
	// Write replaces that, whole or not at all.
	Write(name string, data []byte)
	// KeepUnsaved replaces this window's own copy of its unsaved edits. Nil removes it.
	KeepUnsaved(data []byte)
	// Abandoned returns such a copy that an ended window has left, or nil. It stays until
	// discard is called.
	Abandoned() (data []byte, discard func())
}

// Forgetful is the [Memory] that keeps nothing.
type Forgetful struct{}

func (Forgetful) Read(string) []byte          { return nil }
func (Forgetful) Write(string, []byte)        {}
func (Forgetful) KeepUnsaved([]byte)          {}
func (Forgetful) Abandoned() ([]byte, func()) { return nil, nil }

// A Disk has files in folders, among which the window lets the user choose. Its errors
// name only their cause, except those of Save. Any goroutine may use it.
type Disk interface {
	// Absolute returns the whole path of one that is relative, or begins with ~ for the home folder.
	Absolute(path string) string
	// Home returns the user's own folder, or nothing.
	Home() string
	// List returns what is in a folder, sorted by name.
	List(folder string) ([]Entry, error)
	// IsFolder follows links.
	IsFolder(path string) bool
	// Exists is true for a link that leads nowhere, too.
	Exists(path string) bool
	// Modified returns when a file was last changed, or the zero time if there is none.
	Modified(path string) time.Time
	MakeFolder(path string) error
	Open(path string) (io.ReadCloser, error)
	// Save writes a file whole or not at all.
	Save(ctx context.Context, path string, file *render.File) error
}

// An Entry is a file or a folder.
type Entry struct {
	Name     string
	IsFolder bool
}

// Transfers bring files in and out where the host, and not the window, chooses their place.
type Transfers interface {
	// Upload lets the user choose a file with one of some extensions. If one is chosen, the
	// host later gives it to the window as it does a dropped file.
	Upload(extensions []string)
	// Download hands a file to the user. Any goroutine may call it.
	Download(name string, file *render.File) error
}

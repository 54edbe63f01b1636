// Package desktop is the disk and the memory of a window on the desktop. It needs no display.
package desktop

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"farey/render"
	"farey/render/internal/host"
)

// Disk is the [host.Disk] of the operating system.
type Disk struct{}

func (d Disk) Absolute(path string) string {
	inHome := path == "~" || strings.HasPrefix(filepath.ToSlash(path), "~/")
	if home := d.Home(); home != "" && inHome {
		path = home + path[1:]
	}
	if full, err := filepath.Abs(path); err == nil {
		return full
	}
	return path
}

func (Disk) Home() string {
	home, _ := os.UserHomeDir() // it is empty with an error
	return home
}

func (d Disk) List(folder string) (entries []host.Entry, err error) {
	found, err := os.ReadDir(folder)
	if err != nil {
		return nil, cause(err)
	}
	for _, item := range found {
		entries = append(entries, d.entry(folder, item))
	}
	return entries, nil
}

// entry follows a link, and a reparse point of Windows such as a junction, which Go calls irregular.
func (d Disk) entry(folder string, item fs.DirEntry) host.Entry {
	leadsOn := item.Type()&(fs.ModeSymlink|fs.ModeIrregular) != 0
	isFolder := item.IsDir() || leadsOn && d.IsFolder(filepath.Join(folder, item.Name()))
	return host.Entry{Name: item.Name(), IsFolder: isFolder}
}

func (Disk) IsFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

func (Disk) Exists(path string) bool {
	_, err := os.Lstat(path)
	return err == nil
}

func (Disk) Modified(path string) time.Time {
	info, err := os.Stat(path)
	if err != nil {
		return time.Time{}
	}
	return info.ModTime()
}

func (Disk) MakeFolder(path string) error { return cause(os.Mkdir(path, 0o777)) }

func (Disk) Open(path string) (io.ReadCloser, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, cause(err)
	}
	return file, nil
}

func (Disk) Save(ctx context.Context, path string, file *render.File) error {
	return file.Save(ctx, path)
}

// cause strips the operation and the path from a file system's error.
func cause(err error) error {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return failure.Err
	}
	return err
}

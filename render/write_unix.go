//go:build unix

package render

import (
	"io/fs"
	"os"
	"syscall"
)

// hasOtherNames reports whether a file has hard links.
func hasOtherNames(file *os.File) bool {
	info, err := file.Stat()
	if err != nil {
		return false
	}
	stat, ok := info.Sys().(*syscall.Stat_t)
	return ok && stat.Nlink > 1
}

// inherit gives a new file the owner and permissions of an old one, and reports whether it could.
func inherit(file *os.File, old fs.FileInfo) bool {
	if stat, ok := old.Sys().(*syscall.Stat_t); ok && file.Chown(int(stat.Uid), int(stat.Gid)) != nil {
		return false
	}
	file.Chmod(old.Mode().Perm()) // some file systems have no permissions to keep
	return true
}

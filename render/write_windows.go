package render

import (
	"io/fs"
	"os"
	"syscall"
)

// hasOtherNames reports whether a file has hard links.
func hasOtherNames(file *os.File) bool {
	var info syscall.ByHandleFileInformation
	err := syscall.GetFileInformationByHandle(syscall.Handle(file.Fd()), &info)
	return err == nil && info.NumberOfLinks > 1
}

// inherit has nothing to do: on Windows a new file gets its permissions from the folder.
func inherit(*os.File, fs.FileInfo) bool { return true }

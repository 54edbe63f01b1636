//go:build !unix && !windows

package render

import (
	"io/fs"
	"os"
)

// The other systems, such as a browser, have neither hard links nor owners.

func hasOtherNames(*os.File) bool { return false }

func inherit(*os.File, fs.FileInfo) bool { return true }

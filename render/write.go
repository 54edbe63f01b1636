package render

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
)

// WriteFile writes a file whole or not at all. It writes through links, also dangling
// ones, and replaces a file only if the user may write to it. The file keeps its
// permissions, its owner and its other names.
func WriteFile(ctx context.Context, path string, data []byte) error {
	target, err := followLinks(path)
	if err == nil {
		err = writeTarget(ctx, target, data)
	}
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, cause(err))
	}
	return nil
}

// followLinks returns the path at the end of a chain of links, which need not exist.
// No path is cleaned, since .. after a linked folder does not lead back.
func followLinks(path string) (string, error) {
	const maxLinks = 40
	for range maxLinks {
		target, err := os.Readlink(path)
		if err != nil {
			return path, nil
		}
		if !filepath.IsAbs(target) {
			folder, _ := filepath.Split(path)
			target = folder + target
		}
		path = target
	}
	return "", errors.New("its links lead in a circle")
}

func writeTarget(ctx context.Context, path string, data []byte) error {
	old, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return replace(ctx, path, data, nil)
	case err != nil:
		return err
	case old.IsDir():
		return errors.New("it is a folder")
	case !holdsData(old.Mode()):
		return errors.New("it is not a regular file")
	case old.Mode().Perm()&0o222 == 0:
		return errors.New("it is read-only")
	}
	// Renaming asks only the folder for leave, so ask the file too.
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	replaceable := old.Mode().IsRegular() && !hasOtherNames(file)
	file.Close()
	err = errNoSuccessor
	if replaceable {
		err = replace(ctx, path, data, old)
	}
	if errors.Is(err, errNoSuccessor) {
		return overwrite(ctx, path, data, old.Size())
	}
	return err
}

// holdsData reports whether a mode is that of a file, and not of a folder, a pipe or a device.
// Go calls a file irregular if it is a reparse point of Windows, as in a synchronised folder.
func holdsData(mode fs.FileMode) bool { return mode.Type()&^fs.ModeIrregular == 0 }

// errNoSuccessor says that no new file can take an old one's place unnoticed.
var errNoSuccessor = errors.New("the file cannot be replaced")

// replace writes a new file beside the old one, if there is one, and renames it once it is whole.
func replace(ctx context.Context, path string, data []byte, old fs.FileInfo) error {
	folder, _ := filepath.Split(path)
	temporary := fmt.Sprintf("%s.farey-%x.tmp", folder, rand.Uint64())
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil && old != nil {
		return errNoSuccessor
	} else if err != nil {
		return err
	}
	defer os.Remove(temporary)
	if old != nil && !inherit(file, old) {
		file.Close()
		return errNoSuccessor
	}
	_, err = file.Write(data)
	err = cmp.Or(err, file.Sync(), file.Close(), ctx.Err())
	if err != nil {
		return err
	}
	err = os.Rename(temporary, path)
	if err != nil && old != nil { // such as a file that is mounted on its own
		return errNoSuccessor
	}
	return err
}

// overwrite changes a file in place. It first writes what lies beyond the old end, so
// that a full disk leaves the old content whole.
func overwrite(ctx context.Context, path string, data []byte, oldSize int64) error {
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	shared := min(oldSize, int64(len(data)))
	_, err = file.WriteAt(data[shared:], shared)
	err = cmp.Or(err, ctx.Err())
	if err != nil {
		return cmp.Or(err, file.Truncate(oldSize), file.Close())
	}
	_, err = file.WriteAt(data[:shared], 0)
	return cmp.Or(err, file.Truncate(int64(len(data))), file.Sync(), file.Close())
}

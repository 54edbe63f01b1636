package render

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"

	"farey/render/internal/format"
	"farey/scene"
)

// maxFigure is the size in bytes of the largest figure that is searched for a scene.
const maxFigure = 512 << 20

// ReadScene reads a scene file, or the scene that a figure carries. The name is
// for messages.
func ReadScene(name string, file io.Reader) (scene.Scene, error) {
	data, err := io.ReadAll(io.LimitReader(file, scene.MaxSize+1))
	text := bytes.TrimSpace(scene.Text(data[:min(len(data), 1024)]))
	isScene := extension(name) == ".json" || bytes.HasPrefix(text, []byte("{"))
	if err == nil && !isScene {
		var rest []byte
		rest, err = io.ReadAll(io.LimitReader(file, maxFigure))
		data = append(data, rest...)
	}
	if err != nil {
		return scene.Scene{}, fmt.Errorf("cannot read %s: %w", name, cause(err))
	}
	if !isScene {
		data, err = format.Scene(scene.Text(data))
	}
	var s scene.Scene
	if err == nil {
		s, err = scene.Decode(data)
	}
	if err != nil {
		return s, fault(fmt.Errorf("cannot open %s: %w", name, err))
	}
	return s, nil
}

// cause strips the operation and path from a file system's error.
func cause(err error) error {
	if e, ok := errors.AsType[*fs.PathError](err); ok {
		return e.Err
	}
	if e, ok := errors.AsType[*os.LinkError](err); ok {
		return e.Err
	}
	return err
}

// writeFile replaces a file only once its successor is whole. It keeps the old
// one's permissions, and writes through a link.
func writeFile(ctx context.Context, path string, data []byte) (err error) {
	defer func(name string) {
		if err != nil {
			err = fmt.Errorf("cannot write %s: %w", name, cause(err))
		}
	}(path)
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, missing := os.Stat(path)
	if missing == nil && (!old.Mode().IsRegular() || old.Mode().Perm()&0o200 == 0) {
		return errors.New("it is read-only, or not a regular file")
	}
	temporary := filepath.Join(filepath.Dir(path), fmt.Sprintf(".farey-%x.tmp", rand.Uint64()))
	file, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	defer os.Remove(temporary)
	if missing == nil {
		file.Chmod(old.Mode().Perm()) // some file systems have no permissions to keep
	}
	_, err = file.Write(data)
	if err = cmp.Or(err, file.Sync(), file.Close(), ctx.Err()); err != nil {
		return err
	}
	return os.Rename(temporary, path)
}

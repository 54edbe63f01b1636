//go:build !engine && !js

package engine

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"time"
)

// The cache only saves the time of linking. Where it cannot be read or written, the engine is linked each time.

// mostCached is how many programs are kept, for someone who works in several clones.
const mostCached = 4

// cachePath returns where the program of some identity is kept, or nothing if the user has no cache.
func cachePath(identity string) string {
	folder, err := os.UserCacheDir()
	if err != nil {
		return ""
	}
	sum := sha256.Sum256([]byte(identity))
	return filepath.Join(folder, "farey", fmt.Sprintf("%x.packed.gz", sum[:12]))
}

// readCache returns nil for a program that is missing, damaged, or still being written.
func readCache(identity string) []byte {
	program, _ := os.ReadFile(cachePath(identity))
	unpacked, err := gzip.NewReader(bytes.NewReader(program))
	if err == nil {
		_, err = io.Copy(io.Discard, unpacked)
	}
	if err != nil {
		return nil
	}
	return program
}

func writeCache(identity string, program []byte) {
	path := cachePath(identity)
	folder := filepath.Dir(path)
	if path == "" || os.MkdirAll(folder, 0o777) != nil || os.WriteFile(path, program, 0o666) != nil {
		return
	}
	entries, _ := os.ReadDir(folder)
	entries = slices.DeleteFunc(entries, func(e os.DirEntry) bool { return filepath.Ext(e.Name()) != ".gz" })
	slices.SortFunc(entries, func(a, b os.DirEntry) int { return modified(b).Compare(modified(a)) })
	for _, old := range entries[min(mostCached, len(entries)):] {
		os.Remove(filepath.Join(folder, old.Name()))
	}
}

func modified(e os.DirEntry) time.Time {
	info, err := e.Info()
	if err != nil {
		return time.Time{}
	}
	return info.ModTime()
}

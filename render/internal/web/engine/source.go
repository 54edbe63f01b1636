//go:build !engine && !js

package engine

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
)

// Where things are in the source.
const (
	programFolder = "render/internal/web/wasm"
	scriptFolder  = "render/internal/web/engine/script"
)

// lacking is the error of a program that has no engine and cannot make one.
func lacking(what string) error {
	return errors.New("this farey has no engine for browsers, and lacks " + what + " to compile one; " +
		"use the farey of a release, or run it in a clone of its source with Go installed")
}

func find(ctx context.Context, progress func(float64)) (Engine, error) {
	root, found := sourceRoot()
	if !found {
		return Engine{}, lacking("its source")
	}
	compiler, err := goCommand()
	if err != nil {
		return Engine{}, lacking("Go")
	}
	if progress == nil {
		progress = func(float64) {}
	}
	e, err := build{ctx, compiler, root, progress}.cached()
	if ctx.Err() != nil {
		return Engine{}, ctx.Err()
	}
	if err != nil {
		return Engine{}, fmt.Errorf("cannot compile the engine for browsers in %s: %w", root, err)
	}
	return e, nil
}

// sourceRoot looks for the clone in which the program was compiled, stands or is run.
func sourceRoot() (root string, found bool) {
	_, compiledFrom, _, _ := runtime.Caller(0) // -trimpath makes it relative
	program, _ := os.Executable()
	here, _ := os.Getwd()
	for _, folder := range []string{compiledFrom, program, here} {
		for ; filepath.IsAbs(folder) && folder != filepath.Dir(folder); folder = filepath.Dir(folder) {
			if _, err := os.Stat(filepath.Join(folder, programFolder, "main.go")); err == nil {
				return folder, true
			}
		}
	}
	return "", false
}

// goCommand also knows where Go's installers put it, since a window may be started without the shell's PATH.
func goCommand() (string, error) {
	if path, err := exec.LookPath("go"); err == nil {
		return path, nil
	}
	return exec.LookPath("/usr/local/go/bin/go")
}

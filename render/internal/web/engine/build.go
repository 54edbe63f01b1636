//go:build !engine && !js

package engine

import (
	"bufio"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// A build compiles the engine in a clone.
type build struct {
	ctx      context.Context
	compiler string
	root     string
	progress func(share float64)
}

// The shares of a build that are done after compiling, and after linking.
const compiled, linked = 0.8, 0.9

// cached returns the engine for the source as it is, from the user's cache if that has it.
func (b build) cached() (Engine, error) {
	identity, modules, err := b.compile()
	if err != nil {
		return Engine{}, err
	}
	script, err := b.script(modules)
	if err != nil {
		return Engine{}, err
	}
	program := readCache(identity)
	if program == nil {
		if program, err = b.link(); err != nil {
			return Engine{}, err
		}
		writeCache(identity, program)
	}
	return Engine{script, program}, nil
}

// run runs the go command for WebAssembly, and returns what it prints. With -v it names each
// package that it compiles, which is taken as progress.
func (b build) run(arguments ...string) (string, error) {
	const usualPackages = 170
	command := exec.CommandContext(b.ctx, b.compiler, arguments...)
	command.Dir = b.root
	command.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm", "CGO_ENABLED=0", "GOWORK=off",
		"GOFLAGS=-trimpath -buildvcs=false")
	var output strings.Builder
	command.Stdout = &output
	messages, err := command.StderrPipe()
	if err == nil {
		err = command.Start()
	}
	if err != nil {
		return "", err
	}
	packages, complaint := 0.0, ""
	for lines := bufio.NewScanner(messages); lines.Scan(); {
		if strings.Contains(lines.Text(), ": ") {
			complaint = lines.Text()
			continue
		}
		packages++
		b.progress(compiled * min(packages/usualPackages, 1))
	}
	if err := command.Wait(); err != nil {
		return "", errors.New(cmp.Or(complaint, err.Error()))
	}
	return output.String(), nil
}

// compile brings Go's own cache up to date. It returns a text that changes whenever the program
// does, and the folders of the other modules that are part of it.
func (b build) compile() (identity string, modules []string, err error) {
	const format = "{{.BuildID}} {{with .Module}}{{if not .Main}}{{.Dir}}{{end}}{{end}}"
	list, err := b.run("list", "-v", "-deps", "-export", "-f", format, "./"+programFolder)
	for line := range strings.Lines(list) {
		id, module, _ := strings.Cut(strings.TrimSpace(line), " ")
		identity += id
		if module != "" && !slices.Contains(modules, module) {
			modules = append(modules, module)
		}
	}
	return identity, modules, err
}

func (b build) link() ([]byte, error) {
	b.progress(compiled)
	folder, err := os.MkdirTemp("", "farey")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(folder)
	path := filepath.Join(folder, "farey.wasm")
	if _, err := b.run("build", "-ldflags=-s -w", "-o", path, "./"+programFolder); err != nil {
		return nil, err
	}
	b.progress(linked)
	program, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return pack(joinSegments(program)), nil
}

// script joins the page's scripts into one function. That has the worker's script as a text,
// after the support that Go's programs need, and ends with the licences of what the engine holds.
func (b build) script(modules []string) (string, error) {
	goRoot, err := b.run("env", "GOROOT")
	if err != nil {
		return "", err
	}
	goRoot = strings.TrimSpace(goRoot)
	scripts := filepath.Join(b.root, scriptFolder)
	support, supportErr := joined(goRoot, "lib/wasm/wasm_exec.js")
	worker, workerErr := joined(scripts, "worker/*.js")
	page, pageErr := joined(scripts, "page/*.js")
	licences, licencesErr := joined(b.root, "assets/licences/*")
	for _, folder := range append(modules, goRoot) {
		licence, _ := joined(folder, "LICEN[CS]E*") // some packagers of Go keep it elsewhere
		if !strings.Contains(licences, licence) {
			licences += licence
		}
	}
	quoted, _ := json.Marshal(support + worker) // a string cannot fail
	const form = "function farey(parts) {\n\"use strict\";\nconst workerSource = %s;\n%smain(parts, String(farey));\n" +
		"/* The licences of the fonts and libraries in the engine:\n\n%s*/\n}"
	text := fmt.Sprintf(form, quoted, page, strings.ReplaceAll(licences, "*/", "* /"))
	return text, errors.Join(supportErr, workerErr, pageErr, licencesErr)
}

// joined returns the text of the files in a folder that match a pattern, with Unix's line ends.
func joined(folder, pattern string) (text string, err error) {
	files := os.DirFS(folder)
	names, _ := fs.Glob(files, pattern) // it fails only on a bad pattern
	if len(names) == 0 {
		return "", fmt.Errorf("%s is missing", filepath.Join(folder, pattern))
	}
	for _, name := range names {
		data, err := fs.ReadFile(files, name)
		if err != nil {
			return "", err
		}
		text += strings.ReplaceAll(string(data), "\r\n", "\n") + "\n"
	}
	return text, nil
}

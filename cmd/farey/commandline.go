package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"regexp"
	"runtime"
	"slices"
	"strings"

	"farey/scene"
)

// keys returns the top level of a scene's file.
func keys(s scene.Scene) (top map[string]json.RawMessage, err error) {
	text, err := s.Encode()
	if err != nil {
		return nil, err
	}
	return top, json.Unmarshal(text, &top)
}

func setKey(r *request, text string) error {
	key, value, _ := strings.Cut(text, "=")
	if !json.Valid([]byte(value)) {
		return fmt.Errorf(`%.60q is not a key and its JSON; write it as in 'styles={"mast":{"width":2}}'`, text)
	}
	top, err := keys(r.scene)
	if err != nil {
		return err
	}
	top[key] = json.RawMessage(value)
	file, err := json.Marshal(top)
	if err != nil {
		return err
	}
	s, err := scene.Decode(file)
	r.scene = s.Clone()
	return err
}

// arguments returns the figure command for a scene. What the named flags cannot
// say exactly is added with --set.
func arguments(s scene.Scene, output string) []string {
	args := []string{"figure"}
	if s.Input != "" {
		args = append(args, s.Input)
	}
	args = append(args, "-o", output)
	for _, f := range flags {
		if f.get == nil {
			continue
		}
		for _, value := range f.get(s) {
			if args = append(args, "--"+f.name); f.value != "" {
				args = append(args, value)
			}
		}
	}
	var got map[string]json.RawMessage
	if r, err := parse(args, nil); err == nil {
		got, _ = keys(r.scene)
	} else {
		args = []string{"figure", "-o", output}
	}
	want, _ := keys(s)
	for key := range got {
		if want[key] == nil {
			want[key] = json.RawMessage("null")
		}
	}
	for _, key := range slices.Sorted(maps.Keys(want)) {
		var value bytes.Buffer
		if json.Compact(&value, want[key]); !bytes.Equal(got[key], want[key]) {
			args = append(args, "--set", key+"="+value.String())
		}
	}
	return args
}

var unquoted = regexp.MustCompile(`^[-\w.,:=+/]+$`)

// commandLine returns a scene's figure command, quoted for the system's shell.
func commandLine(s scene.Scene, output string) string {
	line := "farey"
	for _, arg := range arguments(s, output) {
		switch {
		case unquoted.MatchString(arg) && (runtime.GOOS != "windows" || !strings.Contains(arg, ",")):
		case runtime.GOOS == "windows": // PowerShell
			arg = "'" + strings.ReplaceAll(arg, "'", "''") + "'"
		default:
			arg = "'" + strings.ReplaceAll(arg, "'", `'\''`) + "'"
		}
		line += " " + arg
	}
	return line
}

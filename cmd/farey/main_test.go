package main

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func farey(stdin string, args ...string) (status int, out, messages string) {
	var stdout, stderr bytes.Buffer
	status = run(args, console{strings.NewReader(stdin), &stdout, &stderr})
	return status, stdout.String(), stderr.String()
}

// refusals gives, for each bad command, a part of its message.
var refusals = map[string]string{
	"figure 5,7,8 --widht 8cm":            "did you mean --width",
	"figure 5,7,8 —width 8cm":             "write --width",
	"figure 5,7,8 --flatten false":        "--flatten=false",
	"figure 5,7,8 -o a.pdf -o b.pdf":      "one file",
	"info 5,-7,8":                         `"-7" is negative`,
	"info 5 -7 8":                         `"-7" is negative`,
	"info 0,0,0":                          "zero vector",
	"info 5":                              "single number",
	"5,7,x":                               `"x"`,
	"info [5:7:8]":                        "ambiguous",
	"info 9^9^9,1,1":                      "digits",
	"info":                                "needs an input",
	"infos 5,7,8":                         "neither a command",
	"info 5,7,8 --jsno":                   "unknown flag",
	"info 5,7,8 --with friese":            "friese",
	"info 1,1,1000000000,2 --with frieze": "dimension",
	"info 1,1000000000,1000000001 --with frieze": "vertices",
	"figure 5,7,8":                                   "needs a file",
	"figure 5,7,8 -o a.jpg":                          ".png",
	"figure 5,7,8 -o a.png --step 6":                 "no step 6; the steps go from 0 to 5\n",
	"figure 1,100,101 -o a.png --view frieze":        "has 103 vertices",
	"figure 5,7,8 -o a.png --range 3:9":              "past the last",
	"figure 5,7,8 -o a.png --show mast":              `"masts"`,
	"figure -o a.png --depth 40":                     "at most 11",
	"figure -o a.png --view tessellation --depth 40": "smaller --depth",
	"figure 5,7,8 -o a.png --width 8":                "unit",
	"figure 5,7,8 -o a.png --camera 30":              "two angles",
	"figure 3,5,7,11 -o a.png --view sails":          "no sails view",
	"figure typo.json -o a.png":                      `did you mean "input"`,
	"figure other.pdf -o a.png":                      "scene",
	"figure none.json -o a.png":                      "no file",
	"mesh 5,7,8 -o a.png":                            ".obj",
	"figure 5,7,8 -o a.stl":                          "written by farey mesh",
	"figure 5,7,8 -o -":                              "needs --format",
	"figure 5,7,8 -o a.pdf --format png":             "contradicts",
	"figure 5,7,8 -o - --format jpg":                 "pdf, eps",
	"figure . -o a.png":                              "is a folder",
	"mesh -o a.stl":                                  "needs a vector",
	"mesh 5,7,8 --view sails -o a.stl":               "no mesh",
	"mesh 3,5,7,11 -o a.stl":                         "--print 80mm",
	"mesh 5,7,8 --print 80 -o a.stl":                 "unit",
	"mesh 5,7,8 --print 8cm --explode 0.5 -o a.stl":  "one body",
}

func TestRefusals(t *testing.T) {
	t.Chdir(t.TempDir())
	os.WriteFile("typo.json", []byte(`{"version": 1, "inptu": "5,7,8"}`), 0o666)
	os.WriteFile("other.pdf", []byte("%PDF-1.5\n"), 0o666)
	for command, want := range refusals {
		status, out, messages := farey("", strings.Fields(command)...)
		if status != 2 || out != "" || !strings.Contains(messages, want) {
			t.Errorf("%s: status %d and %q, want 2 and %q", command, status, messages, want)
		}
	}
	status, _, messages := farey("", "figure", "5,7,8", "-o", "none/a.png")
	if status != 1 || !strings.Contains(messages, "cannot write") {
		t.Errorf("a missing folder gives status %d and %q", status, messages)
	}
	if entries, _ := os.ReadDir("."); len(entries) != 2 {
		t.Errorf("files were left: %v", entries)
	}
}

func TestLabelsAreRenamedInEveryViewOrNoted(t *testing.T) {
	t.Chdir(t.TempDir())
	_, _, notes := farey("", "figure", "5,7,8", "--view", "polyhedron,prism",
		"--label", `B1=$\tilde{\mathbf b}$`, "--label", "s99=x", "--label", `O=$\input{x}$`, "-o", "a.tex")
	tex, _ := os.ReadFile("a.tex")
	n := strings.Count(string(tex), `{$\tilde{\mathbf b}$};`)
	noted := strings.Contains(notes, `called "s99"`) && strings.Contains(notes, "as it is typed")
	if n != 2 || !noted || strings.Contains(notes, "B1") {
		t.Errorf("%d renamed, and the notes are %s", n, notes)
	}
}

func TestHelpExamplesWork(t *testing.T) {
	if testing.Short() {
		t.Skip("it makes a film and a print")
	}
	t.Chdir(t.TempDir())
	_, text, _ := farey("", "--help")
	os.WriteFile("vectors.csv", []byte("5,7,8\n"), 0o666)
	_, examples, _ := strings.Cut(text, "Examples:\n")
	examples, _, _ = strings.Cut(examples, "\n\n")
	lines := strings.Split(examples, "\n")
	for _, line := range lines[1:] { // the first opens the window
		args := strings.Fields(strings.ReplaceAll(line, "'", ""))[1:]
		if slices.Contains(args, "turn") {
			args = append(args, "--width", "100px")
		}
		status, _, messages := farey("", args...)
		if status != 0 {
			t.Errorf("%s: %s", line, messages)
		}
	}
	_, out, _ := farey("", "--version")
	if len(lines) < 5 || !strings.HasPrefix(out, "farey "+sourceVersion+" ") {
		t.Errorf("%d examples, and version %q", len(lines), out)
	}
}

func TestAnotherModuleCanImportGeom(t *testing.T) {
	if testing.Short() {
		t.Skip("it compiles a program")
	}
	root, _ := filepath.Abs("../..")
	folder := t.TempDir()
	module := fmt.Sprintf("module user\n\ngo 1.26.0\n\nrequire farey v0.0.0\n\nreplace farey => %q\n",
		filepath.ToSlash(root))
	os.WriteFile(filepath.Join(folder, "go.mod"), []byte(module), 0o666)
	os.WriteFile(filepath.Join(folder, "main.go"), []byte(`package main

import ("farey/geom"; "fmt")

func main() { fmt.Println(geom.Meester(geom.NewVector(5, 7, 8))) }`), 0o666)
	command := commandInTime(t, "go", "run", "-mod=mod", ".")
	command.Dir = folder
	out, err := command.CombinedOutput()
	if err != nil || !strings.HasSuffix(string(out), "[1;1:2 |_2 1] <nil>\n") {
		t.Errorf("%v: %s", err, out)
	}
}

func TestOnlyTheWindowMayOpenAMessageBox(t *testing.T) {
	for command, want := range map[string]bool{
		"":                      true,
		"5,7,x":                 true,
		"view 5,7,8 --widht":    true,
		"missing.pdf":           true,
		"info 5,7,x":            false,
		"figure 5,7,8 --widht":  false,
		"mesh 3,5,7,11 -o a.no": false,
	} {
		if opensWindow(strings.Fields(command)) != want {
			t.Errorf("%q: %v", command, !want)
		}
	}
}

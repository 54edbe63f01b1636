package main

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"farey/scene"
)

// edited has a little of everything that is made by hand.
var edited = []string{
	"figure", "5,7,8", "--view", "polyhedron,projection", "--type-size", "9", "--figure-theme", "light",
	"--label", "A1=$c$", "--label", "O=", "--move-label", "polyhedron s2=-12,4.5",
	"--text", `C1 -30,+10=$\det=1$`, "--text", "projection 3,-1,3=outside",
	"--arrow", "@0.5,0.5,0.6 to edge e1 s1", "--object", "0,0,1 3,3,2 2,4,4",
	"--style", "mast-2: color=#123456, dash=dotted", "--style", "face e2 e3 s2:hidden",
	"--style", "vertex A2:size=9,color=#234567", "--style", "label B1:color=#345678",
	"--style", "text 2:color=#456789", "--style", "arrow 1:color=#56789A", "--style", "object 1:color=#6789AB",
}

func TestEditsReachTheFileAndTheCopiedCommand(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, name := range []string{"a.svg", "a.tex", "a.pdf", "a.eps", "a.png"} {
		status, _, messages := farey("", append(slices.Clone(edited), "-o", name)...)
		if status != 0 || strings.Contains(messages, "has no") {
			t.Errorf("%s: status %d: %s", name, status, messages)
		}
	}
	for _, name := range []string{"a.svg", "a.tex"} {
		data, _ := os.ReadFile(name)
		drawn := map[string]string{"a.svg": `="#%s"`, "a.tex": "{HTML}{%s}"}[name]
		for _, color := range []string{"123456", "234567", "345678", "456789", "56789A", "6789AB"} {
			if !strings.Contains(string(data), fmt.Sprintf(drawn, color)) {
				t.Errorf("%s draws nothing in %s", name, color)
			}
		}
	}

	r, err := parse(edited, nil)
	if err != nil {
		t.Fatal(err)
	}
	copied := posixShell.arguments(r.scene, "a.pdf")
	again, err := parse(copied, nil)
	if err != nil || !again.scene.Equal(r.scene) || slices.Contains(copied, "--set") {
		t.Errorf("the copied command is %q: %v", copied, err)
	}
}

func TestAnEditIsOfTheFirstAlgorithmUnlessItNamesAnother(t *testing.T) {
	t.Chdir(t.TempDir())
	args := []string{
		"figure", "5,7,8", "--algorithm", "brun,meester,selmer",
		"--label", "A0=first", "--label", "meester/A0=second", "--move-label", "selmer/A0=9,9",
		"--text", "selmer/B0=third", "--arrow", "meester/A0 to B0", "--style", "selmer/vertex B0:color=#123456",
	}
	status, _, messages := farey("", append(args, "-o", "a.svg")...)
	if status != 0 || strings.Contains(messages, "No ") {
		t.Fatalf("status %d: %s", status, messages)
	}
	data, _ := os.ReadFile("a.svg")
	last := 0
	for _, text := range []string{"first", "second", "third"} {
		title := "<title>" + text + "</title>"
		at := strings.Index(string(data), title)
		if strings.Count(string(data), title) != 1 || at < last {
			t.Errorf("%q is not once in its own panel", text)
		}
		last = at
	}
	if count := strings.Count(string(data), `fill="#123456"`); count != 1 {
		t.Errorf("%d vertices have the colour", count)
	}
	r, _ := parse(args, nil)
	copied := posixShell.arguments(r.scene, "a.pdf")
	again, err := parse(copied, nil)
	if err != nil || !again.scene.Equal(r.scene) || slices.Contains(copied, "--set") {
		t.Errorf("the copied command is %q: %v", copied, err)
	}
}

func TestBadEditsAreRefusedOrNoted(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, c := range []struct {
		flag, value string
		status      int
		message     string
	}{
		{"--object", "1,2", 2, "3 whole numbers"},
		{"--object", "1,1,1 2,2,2 3,3,3", 2, "on one line"},
		{"--object", "1,0,0 0,1,0 0,0,1 1,1,1 2,2,3", 2, "from 1 to 4 points"},
		{"--text", "nowhere=x", 2, "not a place"},
		{"--text", "@NaN,0=x", 2, "not a place"},
		{"--text", "A1=", 2, "empty"},
		{"--arrow", "A0 A1", 2, "not two places"},
		{"--style", "mast", 2, "what to style"},
		{"--style", "brun/mast:width=2", 2, "for one algorithm"},
		{"--style", "mats:width=2", 2, "unknown style"},
		{"--style", "mast:color=mauve", 2, "not a colour"},
		{"--style", "mast:dash=wavy", 2, "dotted"},
		{"--style", "mast:opacity=2", 2, "from 0 to 1"},
		{"--style", "text 1:size=9", 2, "there is no text 1"},
		{"--style", "corner s1:hidden", 2, "cannot be styled"},
		{"--type-size", "1", 2, "size of type"},
		{"--style", "vertex s99:hidden", 0, "no vertex s99 to style"},
		{"--text", "A7=x", 0, "The text “x” is not shown, because this picture has no A7"},
	} {
		status, _, messages := farey("", "figure", "5,7,8", "-o", "a.svg", c.flag, c.value)
		if status != c.status || !strings.Contains(messages, c.message) {
			t.Errorf("%s %q: status %d and %q, want %d and %q", c.flag, c.value, status, messages, c.status, c.message)
		}
	}
}

func TestThemeOfAFigure(t *testing.T) {
	for command, want := range map[string]string{
		"figure 5,7,8 --theme dark":                   "dark",
		"view 5,7,8 --theme dark":                     "light",
		"view 5,7,8 --theme print":                    "print",
		"view 5,7,8 --theme dark --figure-theme dark": "dark",
	} {
		r, err := parse(strings.Fields(command), nil)
		if err != nil || r.scene.InFigureTheme().Theme != want {
			t.Errorf("%s: %v, or the figure is not %s", command, err, want)
		}
	}
	if s := (scene.Scene{}).InWindowTheme("dark").InWindowTheme(""); !s.Equal(scene.Scene{}) {
		t.Errorf("a window that was dark leaves %+v", s)
	}
}

package main

import (
	"os"
	"strings"
	"testing"
)

// inputOf returns the input of the scene that some arguments give.
func inputOf(t *testing.T, stdin string, args ...string) string {
	t.Helper()
	r, err := parse(append([]string{"figure"}, args...), strings.NewReader(stdin))
	if err != nil {
		t.Fatalf("%q: %v", args, err)
	}
	return r.scene.Input
}

func TestStandardInputHoldsOneInput(t *testing.T) {
	for text, want := range map[string]string{
		"": "is empty", " \r\n": "is empty", "\ufeff": "is empty",
		"5,7,8\n16,39,42\n": "--each", "5 7\r\n\r\n8 9": "--each", "3\n5,7": "--each", "[1;2]\n[1;3]": "--each",
		"5,7,8,\n1,2,3,\n": "--each", "%PDF-1.4\n": "no scene", `"0,5","0,7"`: "out of place",
	} {
		status, out, messages := farey(text, "figure", "-", "-o", "-", "--format", "svg")
		if status != 2 || out != "" || !strings.Contains(messages, want) {
			t.Errorf("%q: status %d and %q, want 2 and %q", text, status, messages, want)
		}
	}
	for _, text := range []string{
		"5,7,8\n", "5\n7\n8\n", "5\r\n\r\n7\r\n8", "(5, 7,\n 8)", "5,\n7,8", "2 + 3\n7\n8",
		`"5","7","8"`, "5,7,8\n,,\n", "%12 = [5, 7, 8]\n",
		"\n[1 1 5]\n\n[1 2 7]\n\n[1 2 8]\n\n", "1\t1\t5\r\n1\t2\t7\r\n1\t2\t8\r\n",
	} {
		status, out, messages := farey(text, "info", "-", "--json")
		if status != 0 || !strings.Contains(out, `"pennant":["5","7","8"]`) {
			t.Errorf("%q: status %d, %s%s", text, status, messages, out)
		}
	}
}

func TestFiguresOpenFromPipesAndUnderAnyName(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, format := range strings.Split(formatNames(figureCommand.contents()), ", ") {
		command := []string{"figure", "2,3,4", "--width", "100px", "--format", format, "-o", "-"}
		if format == "html" { // so that no engine is compiled
			command = append(command, "--site", "https://example.org/farey")
		}
		status, file, messages := farey("", command...)
		if status != 0 {
			t.Fatalf("%s: %s", format, messages)
		}
		if got := inputOf(t, file, "-"); got != "2,3,4" {
			t.Errorf("%s opens from a pipe as %q", format, got)
		}
		for _, name := range []string{"figure1", "plain", "a.pdf.backup", "wrong.json", "e"} {
			os.WriteFile(name, []byte(file), 0o666)
			if got := inputOf(t, "", name); got != "2,3,4" {
				t.Errorf("%s opens from %s as %q", format, name, got)
			}
		}
	}
	os.WriteFile("5,7,8", []byte("1,2,3\n"), 0o666)
	if typed, named := inputOf(t, "", "5,7,8"), inputOf(t, "", "./5,7,8"); typed != "5,7,8" || named != "1,2,3" {
		t.Errorf("a vector that is also a file's name gives %q, and with its folder %q", typed, named)
	}
}

func TestFormatFlag(t *testing.T) {
	t.Chdir(t.TempDir())
	farey("", "mesh", "1,1,1", "--format", "OFF", "-o", "solid")
	file, _ := os.ReadFile("solid")
	_, out, _ := farey("", "mesh", "1,1,1", "--format=off", "-o", "-")
	if !strings.HasPrefix(out, "OFF\n4 4 0\n") || out != string(file) {
		t.Errorf("the standard output has %q, and the file %q", out, file)
	}
	if status, _, messages := farey("", "mesh", "1,1,1", "--format=off", "-o", os.DevNull); status != 0 {
		t.Errorf("a device is refused: %s", messages)
	}
	_, _, notes := farey("", "figure", "1,1,1", "--flatten", "--dpi", "30", "-o", "a.png")
	if !strings.Contains(notes, "--flatten has no effect on PNG") || strings.Contains(notes, "--dpi") {
		t.Errorf("the notes are %q", notes)
	}
}

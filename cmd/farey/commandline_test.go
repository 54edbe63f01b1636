package main

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"
	"unicode"

	"farey/scene"
)

// awkwardScenes returns the examples, with random labels and inputs that shells dislike.
func awkwardScenes(t *testing.T) (scenes []scene.Scene) {
	names, _ := filepath.Glob("../../assets/examples/*.json")
	random := rand.New(rand.NewPCG(1, 2))
	signs := []rune("a1 \"\"''\\\\$`*&|;,(){}#%@‘’“α")
	for _, name := range append(names, "../../render/testdata/version1.json") {
		data, _ := os.ReadFile(name)
		for range 4 {
			s, err := scene.Decode(data)
			if err != nil {
				t.Fatal(err)
			}
			s = s.Clone()
			text := ""
			for range 1 + random.IntN(8) {
				text += string(signs[random.IntN(len(signs))])
			}
			s.Labels["polyhedron O"] = scene.Label{Text: text}
			scenes = append(scenes, s)
		}
	}
	for _, input := range []string{"5\n7\n8", `5, 7, 8 \\`, "1e6 010 3", "[1;1:2 |_2 1]"} {
		scenes = append(scenes, scene.Scene{Input: input, Labels: map[string]scene.Label{"O": {Text: "null"}}})
	}
	return scenes
}

func checkArguments(t *testing.T, line string, args []string, want scene.Scene) {
	t.Helper()
	r, err := parse(args, nil)
	if err != nil || !r.scene.Equal(want) || r.output != "a b.pdf" {
		t.Errorf("%s gives %q: %v", line, args, err)
	}
}

// The command that the window copies must give the very same scene, through a real shell.
func TestCommandLineReproducesTheScene(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("this test needs a POSIX shell")
	}
	for _, want := range awkwardScenes(t) {
		line := posixShell.line(want, "a b.pdf")
		words, err := commandInTime(t, "sh", "-c", `farey() { printf '%s\0' "$@"; }; `+line).Output()
		if err != nil {
			t.Fatal(err)
		}
		checkArguments(t, line, strings.Split(strings.TrimSuffix(string(words), "\x00"), "\x00"), want)
	}
}

// powerShellWords reads a line as PowerShell does. It knows only verbatim strings, and bare words
// that can be taken for no operator, list, variable or other number.
func powerShellWords(t *testing.T, line string) (words []string) {
	const quote, other = `['‘’‚‛]`, `[^'‘’‚‛]`
	token := regexp.MustCompile(`^(?:` + quote + `((?:` + other + `|` + quote + `{2})*)` + quote +
		`|(--?[A-Za-z][-A-Za-z]*|[A-Za-z][-\w.]*|[1-9]\d*))(?: |$)`)
	doubled := regexp.MustCompile(quote + "(" + quote + ")")
	for line != "" {
		m := token.FindStringSubmatch(line)
		if m == nil {
			t.Fatalf("PowerShell would not take this as it stands: %s", line)
		}
		words = append(words, doubled.ReplaceAllString(m[1], "$1")+m[2])
		line = line[len(m[0]):]
	}
	return words
}

// legacyCommandLine joins arguments as version 5.1 does: it escapes nothing, and quotes an
// argument only for a space that is not between double quotes.
func legacyCommandLine(words []string) string {
	for i, word := range words {
		quotes := 0
		for _, r := range word {
			if r == '"' {
				quotes++
			} else if unicode.IsSpace(r) && quotes%2 == 0 {
				words[i] = `"` + word + `"`
			}
		}
	}
	return strings.Join(words, " ")
}

// windowsArguments splits a command line as a program on Windows does. Backslashes are special
// only before a double quote, where two make one and an odd one escapes it.
func windowsArguments(line string) (args []string) {
	arg, begun, quoted := "", false, false
	for _, token := range regexp.MustCompile(`(?s)\\*"|.`).FindAllString(line+" ", -1) {
		slashes := len(token) - 1
		switch {
		case token == " " && !quoted:
			if begun {
				args = append(args, arg)
			}
			arg, begun = "", false
			continue
		case !strings.HasSuffix(token, `"`):
			arg += token
		case slashes%2 == 1:
			arg += token[:slashes/2] + `"`
		default:
			arg += token[:slashes/2]
			quoted = !quoted
		}
		begun = true
	}
	return args
}

func TestCommandLineSurvivesPowerShell(t *testing.T) {
	throughLegacy := func(line string) []string { return windowsArguments(legacyCommandLine(powerShellWords(t, line))) }
	// The stand-in has the faults of the real one.
	got := throughLegacy(`farey '{"a":"b c"}' '' 'a b\' x`)
	if want := []string{"farey", "{a:b c}"}; !slices.Equal(got, want) && !slices.Equal(got, append(want, `a b" x`)) {
		t.Fatalf("the stand-in passes %q", got)
	}
	for _, want := range awkwardScenes(t) {
		line := powerShell.line(want, "a b.pdf")
		checkArguments(t, line, throughLegacy(line)[1:], want)
		checkArguments(t, line, powerShellWords(t, line)[1:], want) // from 7.3 on, the words are the arguments
	}
}

func TestSetTakesJSONWithoutQuotes(t *testing.T) {
	for loose, want := range map[string]string{
		`{mast-1:{width:1e-1,stroke:#D55E00}}`: `{"mast-1":{"width":1e-1,"stroke":"#D55E00"}}`,
		`['it\'s "a"',true,"it's",'\\']`:       `["it's \"a\"",true,"it's","\\"]`,
	} {
		if got := strictJSON(loose); got != want {
			t.Errorf("%s is read as %s", loose, got)
		}
	}
}

package report

import (
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf16"

	"farey/scene"
)

func runBatch(t testing.TB, style Style, list io.Reader, out io.Writer) (inputs int, warnings []string) {
	batch, err := NewBatch(scene.Scene{}, Options{Style: style})
	if err != nil {
		t.Fatal(err)
	}
	inputs, _, err = batch.Run(t.Context(), list, out, func(message string) { warnings = append(warnings, message) })
	if err != nil {
		t.Fatal(err)
	}
	return inputs, warnings
}

func inUTF16(text string) string {
	var encoded []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		encoded = append(encoded, byte(unit), byte(unit>>8))
	}
	return string(encoded)
}

func TestListsAsTheyAreSaved(t *testing.T) {
	for name, list := range map[string]string{
		"plain":               "5,7,8\n6,14,15",
		"spaces and comments": "# two vectors\n\n5 7 8\n  (6, 14, 15)  \n",
		"Windows":             "\ufeffx,y,z\r\n5,7,8\r\n6,14,15\r\n,,\r\n",
		"old Macintosh":       "x,y,z\r5,7,8\r6,14,15\r",
		"Unicode text":        inUTF16("\ufeffx\ty\tz\r\n5\t7\t8\r\n6\t14\t15\r\n"),
		"semicolons":          "sep=;\nMeine Vektoren;;\na;b;c\n5;7;8\n6;14;15\n",
		"quoted":              "\"x\",\"y\",\"z\"\n\"5\",\"7\",\"8\"\n\"6\",\"14\",\"15\"\n",
		"one column":          "vector\n\"5,7,8\"\n6,14,15\n",
		"named":               "name,input,year\nfirst,\"[1;1:2 |_2 1]\",2024\n\"a, b\",\"6,14,15\",2025\n",
		"numbered":            "id,a,b,c\n1,5,7,8\n2,6,14,15\n",
		"from pandas":         ",0,1,2\n0,5,7,8\n1,6,14,15\n",
		"other columns":       "weight,z,y,x\n3,8,7,5\n4,15,14,6\n",
		"padded":              "5,7,8,,\n6,14,15,,\n",
		"scientific":          "x,y,z\n5.00E+00,7,8\n6,1.4E+01,15\n",
		"two lines in a cell": "name,x,y,z\n\"a\nb\",5,7,8\nc,6,14,15\n",
		"fenced":              "```csv\nx,y,z\n5,7,8\n6,14,15\n```\n",
		"joined":              "x,y,z\n5,7,8\nx,y,z\n6,14,15\n",
		"Latin-1":             "Gr\xf6\xdfe,L\xe4nge,H\xf6he\n5,7,8\n6,14,15\n",
	} {
		var out bytes.Buffer
		inputs, warnings := runBatch(t, CSV, iotest.OneByteReader(strings.NewReader(list)), &out)
		_, rest, _ := strings.Cut(out.String(), `meester,"(5,7,8)"`)
		if inputs != 2 || len(warnings) > 1 || !strings.Contains(rest, `meester,"(6,14,15)"`) {
			t.Errorf("%s: %d inputs and the warnings %q, in\n%s", name, inputs, warnings, &out)
		}
	}
}

func TestBadLinesAreNamed(t *testing.T) {
	for list, want := range map[string]string{
		"5,7,x\n":                            `line 1: cannot read "x"`,
		"sqrt(2),sqr(3),pi\n":                `line 1: cannot read "sqr(3)"`,
		"x;y;z\n0,3;0,6;0,8\n":               "line 2: \"0,3; 0,6; 0,8\" is ambiguous",
		"x,y,z\n\"1,234\",5,6\n":             "line 2: \"1,234; 5; 6\" is ambiguous",
		"x,y,z\n5,7\n":                       "line 2: it has 2 cells",
		"x,y,z\n5,7,8,9\n":                   "line 2: it has 4 cells",
		"x,y,z\n5,,8\n":                      "line 2: entry 2",
		"x,y,z\n5,7,\n":                      "line 2: entry 3",
		"5,7,8\n5,7,\n":                      "line 2: entry 3",
		"x,y,z\n#DIV/0!,7,8\n":               "line 2: cannot read",
		"1.23457E+11,2,3\n":                  "line 1: \"1.23457E+11\" looks like",
		"5,7,8\r\n\r\n\"5,7\r\n":             "line 3: its quotation marks",
		strings.Repeat("1", 17<<20) + ",1\n": "line 1: it is longer",
	} {
		var out bytes.Buffer
		next := "2,3,4"
		if strings.HasPrefix(list, "x;") {
			next = "2;3;4"
		}
		_, warnings := runBatch(t, JSON, strings.NewReader(list+next), &out)
		if !strings.Contains(strings.Join(warnings, "\n"), want) || !strings.Contains(out.String(), `["2","3","4"]`) {
			t.Errorf("%.40q: the warnings are %q, want %q and the next line's result", list, warnings, want)
		}
	}
}

// A conversation gives its next line only when the one before has been answered.
type conversation struct {
	bytes.Buffer
	t    *testing.T
	sent int
}

func (c *conversation) Read(p []byte) (int, error) {
	if answers := strings.Count(c.String(), "\n"); answers != c.sent {
		c.t.Errorf("%d answers to %d lines when the next is read", answers, c.sent)
	}
	if c.sent == 3 {
		return 0, io.EOF
	}
	c.sent++
	return copy(p, "5,7,8\n"), nil
}

func TestListStreams(t *testing.T) {
	c := &conversation{t: t}
	if inputs, _ := runBatch(t, JSON, c, struct{ io.Writer }{c}); inputs != 3 {
		t.Errorf("%d inputs were read", inputs)
	}
}

func BenchmarkEach(b *testing.B) {
	const vectors = 10_000
	r := rand.New(rand.NewPCG(1, 1))
	var list strings.Builder
	for range vectors {
		fmt.Fprintf(&list, "%d,%d,%d\n", 1e8+r.IntN(9e8), 1e8+r.IntN(9e8), 1e8+r.IntN(9e8))
	}
	for name, style := range map[string]Style{"json": JSON, "csv": CSV} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				runBatch(b, style, strings.NewReader(list.String()), io.Discard)
			}
			b.ReportMetric(float64(b.N*vectors)/b.Elapsed().Seconds(), "vectors/s")
		})
	}
}

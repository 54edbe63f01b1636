package report

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf16"

	"farey/geom"
	"farey/geom/advice"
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

func isFault(warning string) bool { return !strings.HasPrefix(warning, "note: ") }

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
		"a column in a cell":  "input\n\"5\n7\n8\"\n\"6\t14\t15\"\n",
		"a tab in a name":     "name,x,y,z\na\tb,5,7,8\nc,6,14,15\n",
		"fenced":              "```csv\nx,y,z\n5,7,8\n6,14,15\n```\n",
		"joined":              "x,y,z\n5,7,8\nx,y,z\n6,14,15\n",
		"counted":             "n,x,y,z\n1,5,7,8\n2,6,14,15\n",
		"indexed names":       "sample_id,v1,v2,v3\n1,5,7,8\n2,6,14,15\n",
		"pandas twice":        "Unnamed: 0,a,b,c\n1,5,7,8\n2,6,14,15\n",
		"header in a comment": "# made today\n# id,x,y,z\n1,5,7,8\n2,6,14,15\n",
		"NumPy's savetxt":     "# id x y z\n1 5 7 8\n2 6 14 15\n",
		"aligned":             "n   p   q   r\n1   5   7   8\n2   6  14  15\n",
		"a result beside":     "x_1,x_2,x_3,gcd\n5,7,8,1\n6,14,15,1\n",
		"shuffled indices":    "v3,weight,v1,v2\n8,1,5,7\n15,1,6,14\n",
		"components":          "k,pos_x,pos_y,pos_z,mass\n1,5,7,8,3\n2,6,14,15,4\n",
		"units":               "id,x (mm),y (mm),z (mm),mass (g)\n1,5,7,8,3\n2,6,14,15,4\n",
		"a formula as a name": "id,x,y,z,x+y\n1,5,7,8,12\n2,6,14,15,20\n",
		"three words":         "trial,length,width,height\n1,5,7,8\n2,6,14,15\n",
		"number signs":        "#,x,y,z\n#1,5,7,8\n#2,6,14,15\n",
		"title with a year":   "2026 vectors,,,\n5,7,8,\n6,14,15,\n",
		"title in two cells":  "Test vectors,March,\n5,7,8\n6,14,15\n",
		"title with a comma":  "Test vectors, March\n5,7,8\n6,14,15\n",
		"title over a header": "Run 3 (draft),2026,,\n\nid,x,y,z\n1,5,7,8\n2,6,14,15\n",
		"comment with commas": "# small, coprime, sorted\n5,7,8\n6,14,15\n",
		"from column B":       ",5,7,8\n,6,14,15\n",
		"Markdown":            "| n | x | y | z |\n|---|---|---|---|\n| 1 | 5 | 7 | 8 |\n| 2 | 6 | 14 | 15 |\n",
		"wrapped by GAP":      "[ 5, 7,\n  8 ]\n6,1\\\n4,15\n",
		"printed by others":   "array([5, 7, 8])\n[6, 14, 1.5 E1]~\n",
		"a matrix in a cell":  "id,input\n1,\"1 1 5\n1 2 7\n1 2 8\"\n2,6 14 15\n",
		"Latin-1":             "Gr\xf6\xdfe,L\xe4nge,H\xf6he\n5,7,8\n6,14,15\n",
	} {
		var out bytes.Buffer
		inputs, warnings := runBatch(t, CSV, iotest.OneByteReader(strings.NewReader(list)), &out)
		_, rest, _ := strings.Cut(out.String(), `meester,"(5,7,8)"`)
		if inputs != 2 || slices.ContainsFunc(warnings, isFault) || !strings.Contains(rest, `meester,"(6,14,15)"`) {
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
		"5,7,8\n5,7,\n":                      "line 2: a cell at its start or its end is empty",
		"5,7,\n6,14,15\n":                    "line 1: a cell at",
		"5\t7\t8\n\t7\t8\n":                  "line 2: a cell at",
		"1.370;24;2.311\n":                   "line 1: \"1.370\" is ambiguous: for a whole number write 1370; for a decimal write 1.3700",
		"x;y;z\n1.370;24;2.311\n":            "line 2: \"1.370\" is ambiguous",
		"1.23457e+11,2,3\n":                  "write 1.23457e11 if it is exact",
		"5,1/2/2026,8\n":                     "line 1: \"1/2/2026\" looks like a date",
		"x,y,z\n5,7,2026-02-01\n":            "line 2: \"2026-02-01\" looks like a date",
		"(5,7,8\n":                           "line 1: \"(5,7,8\" lacks its closing",
		"first,5,7,8\n":                      "line 1: cannot read \"first\"",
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

func runWithColumns(t *testing.T, style Style, list string, columns ...string) (string, error) {
	batch, err := NewBatch(scene.Scene{}, Options{Style: style, Columns: columns})
	if err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	_, _, err = batch.Run(t.Context(), strings.NewReader(list), &out, func(string) {})
	return out.String(), err
}

func TestDoubtfulColumnsAreRefusedUntilTheyAreChosen(t *testing.T) {
	for list, columns := range map[string]string{
		"t,x,y,z\n1,5,7,8\n":                 "x,y,z",
		"q,p1,p2\n5,7,8\n":                   "q,p1,p2",
		"a,b,height\n5,7,8\n":                "A,B,Height",
		"u1,u2,u3,v1,v2,v3\n1,1,1,5,7,8\n":   "v1,v2,v3",
		"age,length,width,height\n1,5,7,8\n": "2,3,4",
		"x,y,\n5,7,8\n":                      "x,y,3",
		"# t x y z\n1 8 7 5\n":               "z,y,x",
	} {
		out, err := runWithColumns(t, CSV, list)
		if out != "" || err == nil || !strings.Contains(advice.Flags.Error(err), "--columns") {
			t.Errorf("%q gives %q and %v", list, out, err)
		}
		out, err = runWithColumns(t, CSV, list, strings.Split(columns, ",")...)
		if err != nil || !strings.Contains(out, `meester,"(5,7,8)"`) {
			t.Errorf("%q with the columns %s gives %q and %v", list, columns, out, err)
		}
	}
	if _, err := runWithColumns(t, CSV, "x,y,z\n5,7,8\n", "x", "w"); err == nil {
		t.Error("a column that is not there is accepted")
	}
}

func TestOtherColumnsAreCarried(t *testing.T) {
	const list = "id,x,y,z,gcd,note\n007,5,7,8,9,\"a, \"\"b\"\"\"\n"
	for style, wanted := range map[Style][]string{
		CSV:  {",meester,farey,id,list_gcd,note\n", `| 1],007,9,"a, ""b"""` + "\n"},
		JSON: {`"gcd":"1"`, `,"columns":{"gcd":"9","id":"007","note":"a, \"b\""}}` + "\n"},
		Text: {"column id        007\n"},
	} {
		out, _ := runWithColumns(t, style, list)
		for _, want := range wanted {
			if !strings.Contains(out, want) {
				t.Errorf("%q is not in\n%s", want, out)
			}
		}
	}
	out, _ := runWithColumns(t, CSV, "first,5,7,8\n", "2", "3", "4")
	if !strings.Contains(out, ",column_1\n") || !strings.HasSuffix(out, ",first\n") {
		t.Errorf("without a header:\n%s", out)
	}
}

func TestSecondTableIsNotMisread(t *testing.T) {
	var out bytes.Buffer
	_, warnings := runBatch(t, CSV, strings.NewReader("5,7,8\nid,x,y,z\n1,6,14,15\n"), &out)
	if strings.Contains(out.String(), "14") || len(warnings) != 1 || !strings.Contains(warnings[0], "another table") {
		t.Errorf("the warnings are %q, for\n%s", warnings, &out)
	}
}

func TestCellsStayTextInASpreadsheet(t *testing.T) {
	for _, c := range []struct{ input, note, wantInput, wantNote string }{
		{"123,456,789", "=1+1", "123, 456, 789", "'=1+1"},
		{"(1234,567)", "@a", "(1234, 567)", "'@a"},
		{"+5,7,8", "+49 30", "{+5,7,8}", "'+49 30"},
		{"-1+6,7,8", "-x", "{-1+6,7,8}", "'-x"},
		{"5:7:8", "-1.5", "{5:7:8}", "-1.5"},
		{"5,7,800", "a-b", "5,7,800", "a-b"},
	} {
		out, _ := runWithColumns(t, CSV, fmt.Sprintf("input,=note\n%q,%q\n", c.input, c.note))
		rows, err := csv.NewReader(strings.NewReader(out)).ReadAll()
		if err != nil || len(rows) != 2 {
			t.Fatalf("%v in\n%s", err, out)
		}
		last := len(rows[0]) - 1
		if rows[1][1] != c.wantInput || rows[1][last] != c.wantNote || rows[0][last] != "'=note" {
			t.Errorf("%q and %q give\n%s", c.input, c.note, out)
		}
		if oneNumber().MatchString(rows[1][3]) {
			t.Errorf("a spreadsheet takes the pennant %s for a negative number", rows[1][3])
		}
		again, err := geom.Parse(t.Context(), rows[1][1], geom.Options{})
		if err != nil || again.Fraction.Pennant().String() != strings.ReplaceAll(rows[1][3], " ", "") {
			t.Errorf("%q is not read back: %v", rows[1][1], err)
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

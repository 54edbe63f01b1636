package scene

import (
	"bytes"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

const sample = `{
  "version": 1,
  "input": "5,7,8",
  "views": ["polyhedron", "sails"],
  "layers": {"axes": true},
  "opacity": 0,
  "cameras": {"polyhedron": {"angles": {"azimuth": -60, "elevation": 30}}},
  "labels": {"polyhedron s1": {"text": "é $\\alpha$ <b>"}}
}
`

func TestSavedInOtherWaysOpensTheSame(t *testing.T) {
	want, err := Decode([]byte(sample))
	label := want.Labels["polyhedron s1"].Text
	if err != nil || *want.Opacity != 0 || label != `é $\alpha$ <b>` || !want.Shows(Axes, 3) {
		t.Fatal(want, err)
	}
	ways := map[string]string{"mark": "\ufeff" + sample, "CRLF": strings.ReplaceAll(sample, "\n", "\r\n")}
	for name, order := range map[string]unicode.Endianness{"LE": unicode.LittleEndian, "BE": unicode.BigEndian} {
		ways[name], _ = unicode.UTF16(order, unicode.IgnoreBOM).NewEncoder().String(ways["CRLF"])
		ways[name+" with mark"], _ = unicode.UTF16(order, unicode.UseBOM).NewEncoder().String(sample)
	}
	for name, text := range ways {
		if got, err := Decode([]byte(text)); err != nil || !got.Equal(want) {
			t.Errorf("%s: %v, %v", name, got, err)
		}
	}
}

// changed returns the sample with one text in place of another.
func changed(old, replacement string) string { return strings.Replace(sample, old, replacement, 1) }

// faults holds faulty files, and what their errors must say.
var faults = [][2]string{
	{"", "empty"},
	{sample[:70], "cut off"},
	{changed(`"views"`, `"veiws"`), `line 4: unknown key "veiws" (did you mean "views"?)`},
	{changed(`"azimuth"`, `"Azimuth"`), `line 7: unknown key "Azimuth"`},
	{changed(`"axes"`, `"axis"`), `unknown layer "axis" (did you mean "axes"?)`},
	{changed(`: 1,`, `: 4, "new": true,`), "format version 4"},
	{changed(`"5,7,8"`, `[5,7,8]`), `line 3: "input" must be text`},
	{changed(`: 0,`, `: 1.5,`), "opacity is 1.5"},
	{changed("é", "\xe9"), "line 8: the text is not UTF-8"},
	{`{"input": "5,7,8"}`, `add "version": 3`},
	{`{"version": 1, "step": "1", "step": "2"}`, "given twice"},
	{`{"version": 1, "figure": {"width": "8"}}`, "needs a number and a unit"},
	{`{"version": 1} {}`, "not JSON"},
	{`{"version": 1, "views": ` + strings.Repeat("[", 200) + strings.Repeat("]", 200) + "}", "100 levels"},
}

func TestFaultsAreNamed(t *testing.T) {
	for _, fault := range faults {
		text, want := fault[0], fault[1]
		if _, err := Decode([]byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	if _, err := Decode(make([]byte, MaxSize+1)); err == nil || !strings.Contains(err.Error(), "16 MiB") {
		t.Errorf("a huge file gives %v", err)
	}
}

// Whatever is read must be written so that it reads back the same.
func FuzzDecode(f *testing.F) {
	f.Add([]byte(sample))
	for _, fault := range faults {
		f.Add([]byte(fault[0]))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		s, err := Decode(data)
		if err != nil {
			return
		}
		text, err := s.Encode()
		if err != nil {
			t.Fatal(err)
		}
		again, err := Decode(text)
		if second, _ := again.Encode(); err != nil || !again.Equal(s) || !bytes.Equal(text, second) {
			t.Fatalf("%s\nreads back as\n%s%v", text, second, err)
		}
	})
}

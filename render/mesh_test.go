package render

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"farey/render/internal/testkit"
	"farey/scene"
)

func writeMesh(t *testing.T, path string, s scene.Scene) (notes string) {
	t.Helper()
	all, err := WriteMesh(context.Background(), path, s)
	if err != nil {
		t.Fatal(err)
	}
	return strings.Join(all, " ")
}

// A report is what admesh or assimp says of a mesh.
type report string

func (r report) number(t *testing.T, name string) float64 {
	t.Helper()
	m := regexp.MustCompile(name + `\s*[:=]\s*(-?[\d.]+)`).FindStringSubmatch(string(r))
	if m == nil {
		t.Fatalf("no %s in:\n%s", name, r)
	}
	x, _ := strconv.ParseFloat(m[1], 64)
	return x
}

// faults lists what admesh would have to mend.
func (r report) faults(t *testing.T) (faults []string) {
	names := []string{"Total disconnected facets", "Degenerate facets", "Facets reversed", "Backwards edges"}
	for _, name := range names {
		if r.number(t, name) != 0 {
			faults = append(faults, name)
		}
	}
	return faults
}

func admesh(t *testing.T, s scene.Scene) (r report, notes string) {
	t.Helper()
	testkit.Need(t, "admesh")
	folder := t.TempDir()
	notes = writeMesh(t, filepath.Join(folder, "a.stl"), s)
	return report(testkit.Run(t, folder, "admesh", "a.stl")), notes
}

var (
	inPrism        = views(scene.PrismView)
	inTessellation = views(scene.TessellationView)
)

// solids has a scene of every kind that encloses something.
var solids = map[string]scene.Scene{
	"true":          {Input: "16,39,42"},
	"fitted":        {Input: "55,10,67", Frame: scene.FitFrame},
	"whole":         {Input: "137,1024,2311", Frame: scene.WholeFrame},
	"yard":          {Input: "1,e,pi", Frame: scene.YardFrame, Range: scene.Range{From: 7, To: 9}},
	"real":          {Input: "[1;1.5:2]"},
	"Brun":          {Input: "137,1024,2311", Algorithm: "brun", Frame: scene.WholeFrame},
	"Poincaré":      {Input: "16,39,42", Algorithm: "poincare", Frame: scene.FitFrame},
	"Cassaigne":     {Input: "16,39,42", Algorithm: "cassaigne"},
	"prism":         {Input: "16,39,42", Views: inPrism},
	"morph":         {Input: "16,39,42", Views: inPrism, Morph: new(0.3)},
	"tessellation":  {Views: inTessellation, Tessellation: scene.Tessellation{Frame: scene.WholeFrame}},
	"cut":           {Views: inTessellation, Depth: new(4), Tessellation: scene.Tessellation{Cut: "x+y+z=6"}},
	"cut at a face": {Views: inTessellation, Tessellation: scene.Tessellation{Cut: "x+y-z=1"}},
}

func TestSolidsAreWatertight(t *testing.T) {
	for name, s := range solids {
		r, notes := admesh(t, s)
		faults, parts := r.faults(t), r.number(t, "Number of parts")
		if faults != nil || parts != 1 || strings.Contains(notes, "not watertight") {
			t.Errorf("%s has %v, %v parts, and the notes %q", name, faults, parts, notes)
		}
	}
}

// A Farey tetrahedron has integer volume 2, and so volume 1/3.
func TestVolumesAreTrue(t *testing.T) {
	for tetrahedra, s := range map[float64]scene.Scene{
		1: {Input: "1,1,1"}, 4: {Input: "5,7,8"}, 7: {Input: "55,10,67"}, 8: {Input: "16,39,42"},
		1 + 3 + 9 + 27: {Views: inTessellation, Depth: new(4)},
	} {
		r, _ := admesh(t, s)
		if volume := r.number(t, "Volume"); math.Abs(volume-tetrahedra/3) > 1e-3 || r.number(t, "Normals fixed") != 0 {
			t.Errorf("%v tetrahedra give:\n%s", tetrahedra, r)
		}
	}
}

func TestExplodedSimplicesAreEachClosed(t *testing.T) {
	r, _ := admesh(t, scene.Scene{Input: "5,7,8", Explode: 0.5})
	if r.faults(t) != nil || r.number(t, "Number of parts") != 4 {
		t.Error(r)
	}
}

func TestUnsoundMeshesSayWhy(t *testing.T) {
	for want, s := range map[string]scene.Scene{
		"32-bit floats":             {Input: "1,e,pi", Frame: scene.FitFrame},
		"inside out":                {Input: "817117,714424,430094"},
		"open sheet without":        {Input: "5,7,0"},
		"open sheet without volume": {Input: "5,7"},
		"hang on the solid":         scene.Scene{Input: "5,7,8"}.With(scene.Flats, true),
		"overlap: yards":            scene.Scene{Input: "5,7,8"}.With(scene.Yards, true),
		"32-bit floats cannot hold": {Input: "1,e,pi", Elements: 40},
	} {
		if r, notes := admesh(t, s); !strings.Contains(notes, want) || r.number(t, "Degenerate facets") != 0 {
			t.Errorf("%s has the notes %q, and:\n%s", s.Input, notes, r)
		}
	}
	path := filepath.Join(t.TempDir(), "a.stl")
	_, err := WriteMesh(context.Background(), path, scene.Scene{Input: "1,10^60,10^60+1"})
	if !errors.Is(err, ErrScene) || !strings.Contains(fmt.Sprint(err), "beyond the range") {
		t.Errorf("61 digits give %v", err)
	}
}

func TestPrintsAreOneBodyOfTheirSize(t *testing.T) {
	testkit.Long(t, "it makes prints, and runs other programs")
	for name, s := range map[string]scene.Scene{
		"with flats": {Input: "5,7,8"},
		"flat":       {Input: "5,7,0"},
		"needle":     {Input: "1000003,1234567,1414213", Frame: scene.TrueFrame},
		"endless":    {Input: "1,e,pi"},
		"wires":      {Input: "3,5,7,11", Views: inPrism},
		"Brun":       solids["Brun"],
		"cut":        solids["cut"],
	} {
		s.Figure.Print = "4cm"
		r, notes := admesh(t, s)
		longest := max(r.number(t, "Max X"), r.number(t, "Max Y"), r.number(t, "Max Z"))
		if r.faults(t) != nil || r.number(t, "Number of parts") != 1 || math.Abs(longest-40) > 1e-3 ||
			r.number(t, "Min Z") != 0 || strings.Contains(notes, "facets") || strings.Contains(notes, "watertight") {
			t.Errorf("%s has the notes %q, and:\n%s", name, notes, r)
		}
	}
}

// The one triangle of (1,1) has legs of about 80 mm, and becomes a plate of 80/64 mm.
func TestFlatPartsOfAPrintAreAWallThick(t *testing.T) {
	testkit.Long(t, "it makes prints, and runs other programs")
	s := scene.Scene{Input: "1,1", Frame: scene.TrueFrame, Figure: scene.Figure{Print: "80mm"}}
	r, _ := admesh(t, s.With(scene.Masts, false))
	if thickness, volume := r.number(t, "Max Z"), r.number(t, "Volume"); math.Abs(thickness-1.25) > 0.06 ||
		math.Abs(volume/(1.25*80*80/2)-1) > 0.04 {
		t.Errorf("it is %v mm thick, and holds %v mm³", thickness, volume)
	}
}

func TestAssimpReadsEveryFormat(t *testing.T) {
	testkit.Need(t, "assimp")
	folder := t.TempDir()
	for _, extension := range []string{".obj", ".off", ".ply", ".stl"} {
		writeMesh(t, filepath.Join(folder, "a"+extension), scene.Scene{Input: "16,39,42"}.With(scene.Masts, false))
		said := testkit.Run(t, folder, "assimp", "info", "a"+extension)
		if report(said).number(t, "Faces") != 18 || !strings.Contains(said, "(16.000000 39.000000 42.000000)") {
			t.Errorf("%s:\n%s", extension, said)
		}
	}
	writeMesh(t, filepath.Join(folder, "a.glb"), scene.Scene{Input: "16,39,42"})
	said := testkit.Run(t, folder, "assimp", "info", "a.glb", "--raw")
	for _, name := range []string{"sail_1", "sail_3", "mast_A", "mast_C", "vertex_2"} {
		if !strings.Contains(said, name) {
			t.Errorf("no %s in:\n%s", name, said)
		}
	}
}

func TestMeshesHaveTheScenesColours(t *testing.T) {
	testkit.Need(t, "assimp")
	t.Chdir(t.TempDir())
	os.WriteFile("a_b.mtl", []byte("precious"), 0o666)
	s := scene.Scene{Input: "5,7,8", Styles: map[string]scene.Style{"sail-2": {Fill: "#FF0033"}}}
	for name, want := range map[string]string{
		"a b.obj": "Kd 1 0 0.2", "a.glb": "Kd 1 0 0.033", "a.off": " 255 0 51\n", "a.ply": " 255 0 51\n",
	} {
		writeMesh(t, name, s)
		if strings.HasPrefix(want, "Kd") {
			testkit.Run(t, ".", "assimp", "export", name, "read.obj")
			name = "read.mtl"
		}
		if text, _ := os.ReadFile(name); !strings.Contains(string(text), want) {
			t.Errorf("no %q in:\n%s", want, text)
		}
	}
	if text, _ := os.ReadFile("a_b.mtl"); string(text) != "precious" {
		t.Errorf("someone else's materials became %q", text)
	}
}

func TestOBJHasNamedGroupsAndLines(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.obj")
	own := []scene.Object{{Vertices: "0,0,0 9,0,0 0,9,0"}}
	writeMesh(t, path, scene.Scene{Input: "5,7,8", Objects: own}.With(scene.Sails, true))
	text, _ := os.ReadFile(path)
	text = regexp.MustCompile(`usemtl .*\n`).ReplaceAll(text, nil)
	for _, want := range []string{
		"v 5 7 8\n", "g solid\nf ", "g flat\nf ", "g sail_2\nf ", "g mast_A\nl 1 4\n",
		"v 0 9 0\n", "g object_1\nf 9 10 11\n",
	} {
		if !strings.Contains(string(text), want) {
			t.Errorf("no %q in:\n%s", want, text)
		}
	}
}

const validate = `
const {validateBytes} = require('gltf-validator'), {readFileSync} = require('fs');
Promise.all(process.argv.slice(1).map(name => validateBytes(new Uint8Array(readFileSync(name)))))
	.then(reports => console.log(JSON.stringify(reports.map(report => report.issues.messages))));`

func TestKhronosValidatorFindsNothing(t *testing.T) {
	testkit.Long(t, "it makes prints, and runs other programs")
	if testkit.Command(t, "node", "-e", "require('gltf-validator')").Run() != nil {
		testkit.Lack(t, "Node.js with gltf-validator on NODE_PATH")
	}
	scenes := map[string]scene.Scene{
		"plane":  {Input: "5,7"},
		"glass":  scene.Scene{Input: "5,7,8", Opacity: new(0.4)}.With(scene.Lattice, true).With(scene.Deck, true),
		"needle": {Input: "1,e,pi", Frame: scene.FitFrame},
		"own":    {Input: "16,39,42", Objects: []scene.Object{{Vertices: "6,14,15 5,13,14 5,12,13 16,39,42"}}},
		"four":   {Input: "3,5,7,11", Views: views(scene.ProjectionView)},
		"print":  {Input: "5,7,0", Figure: scene.Figure{Print: "20mm"}},
	}
	folder := t.TempDir()
	var names []string
	for _, some := range []map[string]scene.Scene{scenes, solids} {
		for name, s := range some {
			names = append(names, name+".glb")
			writeMesh(t, filepath.Join(folder, name+".glb"), s)
		}
	}
	var messages [][]struct{ Code, Message string }
	said := testkit.Run(t, folder, "node", append([]string{"-e", validate}, names...)...)
	if err := json.Unmarshal([]byte(said), &messages); err != nil || len(messages) != len(names) {
		t.Fatal(err, said)
	}
	for i, list := range messages {
		if len(list) > 0 {
			t.Errorf("%s: %v", names[i], list[0])
		}
	}
}

package mesh

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"image/color"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom/advice"
	"farey/scene"
	"farey/scene/view"
)

func group(name string, layer scene.Layer, faces ...[]int) view.Group {
	colors := slices.Repeat([]color.NRGBA{{200, 30, 30, 255}}, len(faces))
	return view.Group{Name: name, Layer: layer, Faces: faces, Colors: colors}
}

// tetrahedron has the legs x, 3 and 4 and outward faces. It also has a mast, and a vertex that nothing uses.
func tetrahedron(x string) *view.Mesh {
	return &view.Mesh{
		Vertices: [][3]string{{"0", "0", "0"}, {x, "0", "0"}, {"9", "9", "9"}, {"0", "3", "0"}, {"0", "0", "4"}},
		Groups: []view.Group{
			group("solid", scene.Simplices, []int{0, 3, 1}, []int{0, 1, 4}, []int{0, 4, 3}, []int{1, 3, 4}),
			group("mast_A", scene.Masts, []int{1, 4}),
		},
	}
}

type facet [3]mgl64.Vec3

// volumeOf is positive if the facets face outward.
func volumeOf(facets []facet) (volume float64) {
	for _, f := range facets {
		volume += f[0].Dot(f[1].Cross(f[2])) / 6
	}
	return volume
}

func numbersIn(words []string) (numbers []float64) {
	for _, word := range words {
		x, _ := strconv.ParseFloat(word, 64)
		numbers = append(numbers, x)
	}
	return numbers
}

func readOBJ(file []byte) (facets []facet) {
	var at []mgl64.Vec3
	for line := range strings.Lines(string(file)) {
		words := strings.Fields(line)
		switch n := numbersIn(words[1:]); words[0] {
		case "v":
			at = append(at, mgl64.Vec3(n))
		case "f":
			facets = append(facets, facet{at[int(n[0])-1], at[int(n[1])-1], at[int(n[2])-1]})
		}
	}
	return facets
}

// readLists reads what OFF and PLY share: some lines of vertices, and then the faces.
func readLists(body string, vertices int) (facets []facet) {
	var at []mgl64.Vec3
	for line := range strings.Lines(body) {
		if n := numbersIn(strings.Fields(line)); len(at) < vertices {
			at = append(at, mgl64.Vec3(n))
		} else {
			facets = append(facets, facet{at[int(n[1])], at[int(n[2])], at[int(n[3])]})
		}
	}
	return facets
}

func readOFF(file []byte) []facet {
	parts := strings.SplitN(string(file), "\n", 3)
	return readLists(parts[2], int(numbersIn(strings.Fields(parts[1]))[0]))
}

func readPLY(file []byte) []facet {
	header, body, _ := strings.Cut(string(file), "end_header\n")
	_, counts, _ := strings.Cut(header, "element vertex")
	return readLists(body, int(numbersIn(strings.Fields(counts))[0]))
}

func readSTL(file []byte) (facets []facet) {
	records := make([]struct {
		Normal  [3]float32
		Corners [3][3]float32
		_       uint16
	}, binary.LittleEndian.Uint32(file[80:]))
	binary.Decode(file[84:], binary.LittleEndian, records)
	for _, record := range records {
		var f facet
		for i, c := range record.Corners {
			f[i] = mgl64.Vec3{float64(c[0]), float64(c[1]), float64(c[2])}
		}
		facets = append(facets, f)
	}
	return facets
}

var readable = []struct {
	name string
	Format
	read func([]byte) []facet
}{{"OBJ", OBJ, readOBJ}, {"OFF", OFF, readOFF}, {"PLY", PLY, readPLY}, {"STL", STL, readSTL}}

func TestEveryFormatHoldsTheSolidFacingOutward(t *testing.T) {
	for _, f := range readable {
		for _, x := range []string{"2", "-2.0"} { // a frame, which has decimals, may mirror the solid
			m := tetrahedron(x)
			if err := f.Suit(m, nil); err != nil || m.Notes != nil {
				t.Fatalf("%s: %v, with the notes %q", f.name, err, m.Notes)
			}
			facets := f.read(f.Write(m))
			if len(facets) != 4 || len(m.Vertices) != 4 || math.Abs(volumeOf(facets)-4) > 1e-9 {
				t.Errorf("%s with x = %s has the volume %g in %v", f.name, x, volumeOf(facets), facets)
			}
		}
	}
}

func TestWhatIsLostOrUnsoundIsTold(t *testing.T) {
	open := tetrahedron("2")
	open.Groups[0] = group("solid", scene.Simplices, open.Groups[0].Faces[:3]...)
	onlyLines := tetrahedron("2")
	onlyLines.Groups = onlyLines.Groups[1:]
	for want, c := range map[string]struct {
		Format
		mesh   *view.Mesh
		layers map[scene.Layer]bool
	}{
		"segments of mast_A are left out": {OFF, tetrahedron("2"), map[scene.Layer]bool{scene.Masts: true}},
		"not watertight":                  {OBJ, open, nil},
		"so they are rounded":             {STL, tetrahedron("16777217"), nil},
		"even 64-bit":                     {OBJ, tetrahedron("9007199254740993"), nil},
		"beyond the range of 32-bit":      {STL, tetrahedron("1" + strings.Repeat("0", 40)), nil},
		"--print 80mm":                    {STL, onlyLines, nil},
	} {
		err := c.Suit(c.mesh, c.layers)
		told := strings.Join(c.mesh.Notes, " ")
		if err != nil {
			told = advice.Flags.Error(err)
		}
		if !strings.Contains(told, want) {
			t.Errorf("got %q, want %q", told, want)
		}
	}
}

func TestTextFormatsKeepEveryDigit(t *testing.T) {
	const long = "123456789012345678901234567891"
	for _, f := range readable[:3] {
		m := tetrahedron(long)
		if err := f.Suit(m, nil); err != nil || !bytes.Contains(f.Write(m), []byte(long+" 0 0")) {
			t.Errorf("%s: %v, or the digits are lost", f.name, err)
		}
	}
}

func TestAPrintIsOneClosedBodyOfItsSize(t *testing.T) {
	const size = 12 // small, so that its walls are coarse and it is quickly traced
	m, err := Printable(t.Context(), tetrahedron("2"), size, nil)
	if err != nil {
		t.Fatal(err)
	}
	facets := readOFF(OFF.Write(m))
	edges := map[[2]mgl64.Vec3]int{}
	low, high := math.Inf(1), math.Inf(-1)
	for _, f := range facets {
		for i, corner := range f {
			edges[[2]mgl64.Vec3{corner, f[(i+1)%3]}]++
			low, high = min(low, corner.Z()), max(high, corner.Z())
		}
	}
	for edge, count := range edges {
		if count != 1 || edges[[2]mgl64.Vec3{edge[1], edge[0]}] != 1 {
			t.Fatalf("the edge %v is not run through once each way", edge)
		}
	}
	if euler := len(m.Vertices) - len(edges)/2 + len(facets); euler != 2 || volumeOf(facets) <= 0 {
		t.Errorf("its Euler characteristic is %d, and its volume %g", euler, volumeOf(facets))
	}
	if math.Abs(high-low-size) > 0.01 {
		t.Errorf("it is %g mm high", high-low)
	}
}

func TestAGLBHasItsChunksAndNames(t *testing.T) {
	m := tetrahedron("2")
	m.Groups = m.Groups[:1]
	file, err := GLB(`a "title"`, SurfacesOfMesh(m, 1), mgl64.Ident3())
	if err != nil {
		t.Fatal(err)
	}
	word := func(at int) int { return int(binary.LittleEndian.Uint32(file[at:])) }
	jsonEnd := 20 + word(12)
	if string(file[:4]) != "glTF" || word(8) != len(file) || jsonEnd%4 != 0 || jsonEnd+8+word(jsonEnd) != len(file) {
		t.Fatal("the lengths of the chunks do not add up")
	}
	var document struct{ Nodes []struct{ Name string } }
	if err := json.Unmarshal(file[20:jsonEnd], &document); err != nil {
		t.Fatal(err)
	}
	var names []string
	for _, node := range document.Nodes {
		names = append(names, node.Name)
	}
	if !slices.Contains(names, "solid") || !slices.Contains(names, `a "title"`) {
		t.Errorf("the nodes are %q", names)
	}
}

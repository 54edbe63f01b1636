package render

import (
	"bytes"
	"context"
	"encoding/binary"
	"encoding/xml"
	"errors"
	"fmt"
	"image/gif"
	"image/png"
	"io"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"farey/render/internal/testkit"
	"farey/scene"
	"farey/scene/shape"
)

const oddLabel = `a_1 & <b> 50% \x`

func views(v ...scene.View) []scene.View { return v }

var oddLabels = map[string]scene.Label{
	"polyhedron e3": {Text: oddLabel},
	"s2":            {Text: `$\tilde{B}+\mathbb Z^3\frac12\vec{\mathbf v}$`},
	"polyhedron e1": {Text: `é~^{#}$ ]--"`},
	"polyhedron e2": {Text: `$α²\begin{pmatrix}1&0\\√2&1\end{pmatrix}$`},
}

// samples has every view, and everything that a back end must get right.
var samples = map[string]scene.Scene{
	"pair": {
		Input:     "5,7,8",
		Views:     views(scene.PolyhedronView, scene.ProjectionView),
		Selection: []shape.Ref{"face e1 e2 s1"},
	},
	"odd":    {Input: "16,39,42", Theme: "print", Perspective: true, Opacity: new(0.5), Labels: oddLabels},
	"zoomed": {Input: "5,7,8", Cameras: map[scene.View]scene.Camera{scene.PolyhedronView: {Zoom: 1e6}}},
	"deep": {
		Input:      "[(1)]",
		Elements:   300,
		Views:      views(scene.ProjectionView),
		Projection: scene.Projection{Center: "[(1)]", Zoom: "1e100"},
	},
	"tiles":  {Input: "2,3,4", Views: views(scene.TessellationView), Theme: "dark"},
	"sheets": {Input: "16,39,42", Views: views(scene.PrismView, scene.SailsView, scene.FriezeView)},
	"klein": {
		Input:     "eigencone(x^3-4x+1,++-)",
		Views:     views(scene.MapView, scene.SolidView, scene.DomainView),
		Selection: []shape.Ref{"face 1,-4,1 1,-3,1 1,-1,0"},
	},
	"plane": {Input: "5,7", Views: views(scene.PolyhedronView, scene.TessellationView)},
}

// someSamples returns the samples, or in a short run one that is quick to draw.
func someSamples() map[string]scene.Scene {
	if testing.Short() {
		return map[string]scene.Scene{"odd": samples["odd"]}
	}
	return samples
}

func write(t testing.TB, path string, s scene.Scene) []byte {
	t.Helper()
	if _, err := WriteFigure(context.Background(), path, s, nil); err != nil {
		t.Fatal(err)
	}
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestSVGKeepsTextAndNames(t *testing.T) {
	d := xml.NewDecoder(bytes.NewReader(write(t, filepath.Join(t.TempDir(), "a.svg"), samples["odd"])))
	found := map[string]bool{}
	for {
		token, err := d.Token()
		if err == io.EOF {
			break
		} else if err != nil {
			t.Fatal(err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			found["<"+token.Name.Local] = true
			for _, a := range token.Attr {
				found[a.Value] = true
			}
		case xml.CharData:
			found[string(token)] = true
		}
	}
	if !found[oddLabel] || !found["masts-1"] || !found["labels-1"] || found["<b"] || found["<image"] {
		t.Errorf("label %v, groups %v %v, stray element %v, bitmap %v",
			found[oddLabel], found["masts-1"], found["labels-1"], found["<b"], found["<image"])
	}
}

func TestFiguresReopenToTheSameBytes(t *testing.T) {
	folder := t.TempDir()
	for name, s := range someSamples() {
		for _, kind := range []string{".png", ".svg", ".pdf", ".eps", ".tex", ".json"} {
			s.Figure.DPI = 72
			first := write(t, filepath.Join(folder, "a"+kind), s)
			opened, err := ReadScene("a"+kind, bytes.NewReader(first))
			if err != nil {
				t.Fatalf("%s%s: %v", name, kind, err)
			}
			if !bytes.Equal(first, write(t, filepath.Join(folder, "b"+kind), opened)) {
				t.Errorf("%s%s differs when it is written again", name, kind)
			}
			if _, err := ReadScene("a"+kind, bytes.NewReader(first[:60])); !errors.Is(err, ErrScene) {
				t.Errorf("%s%s, cut off, gives %v", name, kind, err)
			}
		}
	}
}

// The files in testdata were written by the first release, and must always open.
func TestMorePixelsGiveTheSamePicture(t *testing.T) {
	testkit.Long(t, "it paints large bitmaps")
	folder, s := t.TempDir(), samples["pair"]
	for _, width := range []string{"600px", "2400px"} {
		s.Figure.Width = width
		write(t, filepath.Join(folder, width+".png"), s)
	}
	small := testkit.ReadPNG(t, filepath.Join(folder, "600px.png"))
	large := testkit.ReadPNG(t, filepath.Join(folder, "2400px.png"))
	if mean, worst := testkit.Difference(small, large, 30); large.Rect.Dx() != 2400 || mean > 1.5 || worst > 15 {
		t.Errorf("%v and %v differ by %.2f on average, and %.0f at worst", small.Rect, large.Rect, mean, worst)
	}
}

func TestTransparentPNGIsTheSameOnWhite(t *testing.T) {
	testkit.Long(t, "it paints large bitmaps")
	folder, s := t.TempDir(), samples["pair"]
	write(t, filepath.Join(folder, "white.png"), s)
	s.Figure.Transparent = true
	bare, err := png.Decode(bytes.NewReader(write(t, filepath.Join(folder, "bare.png"), s)))
	if err != nil {
		t.Fatal(err)
	}
	white := testkit.ReadPNG(t, filepath.Join(folder, "white.png"))
	_, worst := testkit.Difference(white, testkit.ReadPNG(t, filepath.Join(folder, "bare.png")), 100)
	if _, _, _, alpha := bare.At(0, 0).RGBA(); alpha != 0 || worst > 3 {
		t.Errorf("the corner has alpha %d, and the pictures differ by %.1f", alpha, worst)
	}
}

func TestPNGRecordsAtLeastItsResolution(t *testing.T) {
	path := filepath.Join(t.TempDir(), "a.png")
	for width, dpi := range map[string]int{"12cm": 300, "10cm": 254, "3in": 72, "83mm": 150, "": 96} {
		data := write(t, path, scene.Scene{Input: "5,7,8", Figure: scene.Figure{Width: width, DPI: dpi}})
		_, chunk, _ := bytes.Cut(data, []byte("pHYs"))
		if got := 0.0254 * float64(binary.BigEndian.Uint32(chunk)); got < float64(dpi)-1e-9 || got > float64(dpi)+0.5 {
			t.Errorf("%s at %d dpi records %.3f", width, dpi, got)
		}
	}
}

func TestTikZStaysWithinTeXsLimits(t *testing.T) {
	testkit.Long(t, "it draws 30,000 shapes")
	path := filepath.Join(t.TempDir(), "a.tex")
	source := string(write(t, path, samples["zoomed"]))
	for _, m := range regexp.MustCompile(`\((-?[\d.]+),(-?[\d.]+)\)`).FindAllStringSubmatch(source, -1) {
		for _, text := range m[1:] {
			if x, _ := strconv.ParseFloat(text, 64); math.Abs(x) > 400 {
				t.Errorf("a coordinate is %s", text)
			}
		}
	}
	dense := scene.Scene{Views: views(scene.TessellationView), Depth: new(9)}
	_, err := WriteFigure(context.Background(), path, dense, nil)
	if !errors.Is(err, ErrScene) || !strings.Contains(strings.ToLower(fmt.Sprint(err)), "pdf") {
		t.Errorf("too many shapes give %v", err)
	}
}

func TestFilms(t *testing.T) {
	for animation, frames := range map[scene.Animation]int{scene.Steps: 6, scene.Turn: turnFrames} {
		s := scene.Scene{Input: "5,7,8", Figure: scene.Figure{Width: "120px", Animate: animation}}
		data := write(t, filepath.Join(t.TempDir(), "a.gif"), s)
		opened, err := ReadScene("a.gif", bytes.NewReader(data))
		if err != nil || opened.Input != s.Input || opened.Figure != s.Figure {
			t.Errorf("%s reopens as %+v, %v", animation, opened, err)
		}
		film, err := gif.DecodeAll(bytes.NewReader(data))
		if err != nil || len(film.Image) != frames || film.Config.Width != 120 ||
			bytes.Equal(film.Image[0].Pix, film.Image[3].Pix) {
			t.Errorf("%s: %v, or not %d different frames", animation, err, frames)
		}
	}
}

func TestFilmOfAZoom(t *testing.T) {
	s := scene.Scene{Input: "5,7,8", Figure: scene.Figure{Width: "120px", Animate: scene.Dive}}
	film, err := gif.DecodeAll(bytes.NewReader(write(t, filepath.Join(t.TempDir(), "a.gif"), s)))
	if err != nil || len(film.Image) != leastDiveFrames || bytes.Equal(film.Image[0].Pix, film.Image[3].Pix) {
		t.Errorf("%v, or not %d different frames", err, leastDiveFrames)
	}
	s.Views = views(scene.PolyhedronView)
	_, err = WriteFigure(t.Context(), filepath.Join(t.TempDir(), "a.gif"), s, nil)
	if !strings.Contains(fmt.Sprint(err), "only the projection") {
		t.Errorf("a zoom of the polyhedron gives %v", err)
	}
}

func TestFailedWriteKeepsTheOldFile(t *testing.T) {
	folder := t.TempDir()
	path := filepath.Join(folder, "a.pdf")
	old := write(t, path, samples["pair"])
	cancelled, cancel := context.WithCancel(context.Background())
	cancel()
	_, badScene := WriteFigure(context.Background(), path, scene.Scene{Input: "5,-7"}, nil)
	interrupted := WriteFile(cancelled, path, []byte("new"))
	astray := filepath.Join(folder, "none", "a.pdf")
	_, noFolder := WriteFigure(context.Background(), astray, samples["pair"], nil)
	now, _ := os.ReadFile(path)
	entries, _ := os.ReadDir(folder)
	if !errors.Is(badScene, ErrScene) || interrupted == nil || noFolder == nil || errors.Is(noFolder, ErrScene) ||
		!bytes.Equal(old, now) || len(entries) != 1 {
		t.Errorf("errors %v; %v; %v; and %d files", badScene, interrupted, noFolder, len(entries))
	}
}

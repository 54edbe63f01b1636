package format

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/gif"
	"image/png"
	"io"
	"math"
	"math/rand/v2"
	"regexp"
	"runtime"
	"strconv"
	"strings"
	"testing"

	"farey/render/internal/flat"
	"farey/render/internal/typeset"
	"farey/scene/shape"
)

var (
	white = color.NRGBA{255, 255, 255, 255}
	red   = color.NRGBA{200, 30, 30, 255}
)

// hostile is text that means something in each of the formats. It even holds a scene.
const hostile = `</svg> & ) \end{x} 50% ` + marker + "AAAA."

// sample returns a page of 144 by 72 points, whose top left quarter is red.
func sample() Figure {
	p := &flat.Picture{Size: flat.Pt(144, 72), Paper: white}
	quarter := flat.Box(0, 0, 72, 36).Corners()
	p.Add(flat.Shape{Style: p.Use(shape.Style{Name: "face", Fill: red})}, quarter[:]...)
	pen := p.Use(shape.Style{Name: "edge", Stroke: red, Width: 1, Dash: 2, Gap: 2})
	p.Add(flat.Shape{Kind: flat.Line, Style: pen}, flat.Pt(80, 5), flat.Pt(140, 20))
	p.Add(flat.Shape{Kind: flat.Dot, Style: p.Use(shape.Style{Name: "dot", Fill: red, Size: 4})}, flat.Pt(90, 30))
	ink := p.Use(shape.Style{Name: "label", Fill: red, Size: 5})
	p.Add(flat.Shape{Kind: flat.Text, Style: ink, Text: typeset.Set(hostile, typeset.Serif)}, flat.Pt(2, 68))
	scene := bytes.Repeat([]byte(`{"input": "5,7,8", "text": "é%)\u0000"}`), 20)
	return Figure{Picture: p, Scene: scene, Title: hostile, Pixels: 288}
}

func oneFrame(f Figure) ([]byte, error) {
	var film Film
	film.Add(f, 10)
	return film.GIF(), nil
}

type writer func(Figure) ([]byte, error)

var writers = map[string]writer{"PNG": PNG, "SVG": SVG, "PDF": PDF, "EPS": EPS, "TikZ": TikZ, "GIF": oneFrame}

func written(t *testing.T, write writer, f Figure) []byte {
	t.Helper()
	file, err := write(f)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func TestEveryFileCarriesItsSceneAndIsAlwaysTheSame(t *testing.T) {
	for name, write := range writers {
		f := sample()
		f.Title = "A title"
		file := written(t, write, f)
		if scene, err := Scene(file); err != nil || !bytes.Equal(scene, f.Scene) {
			t.Errorf("%s carries %.40q, %v", name, scene, err)
		}
		if !bytes.Equal(file, written(t, write, f)) {
			t.Errorf("%s differs when it is written again", name)
		}
	}
}

func TestAFileThatIsCutShortGivesItsSceneOrAnError(t *testing.T) {
	for name, write := range writers {
		f := sample()
		f.Title = "A title"
		file := written(t, write, f)
		for end := 0; end < len(file); end += 1 + len(file)/40 {
			if scene, err := Scene(file[:end]); err == nil && !bytes.Equal(scene, f.Scene) {
				t.Errorf("the first %d bytes of %s carry %.40q", end, name, scene)
			}
		}
	}
	if _, err := Scene([]byte("%PDF-1.5\n")); !errors.Is(err, ErrNoScene) {
		t.Errorf("a stranger's file gives %v", err)
	}
}

func TestBitmapsHaveThePictureTheRightWayUp(t *testing.T) {
	for name, decode := range map[string]func(io.Reader) (image.Image, error){"PNG": png.Decode, "GIF": gif.Decode} {
		bitmap, err := decode(bytes.NewReader(written(t, writers[name], sample())))
		if err != nil || bitmap.Bounds() != image.Rect(0, 0, 288, 144) {
			t.Fatalf("%s: %v, or it has another size", name, err)
		}
		for at, want := range map[image.Point]color.NRGBA{{143, 71}: red, {144, 71}: white, {143, 72}: white} {
			if got := color.NRGBAModel.Convert(bitmap.At(at.X, at.Y)); got != want {
				t.Errorf("%s has %v at %v, want %v", name, got, at, want)
			}
		}
	}
}

func TestVectorFilesStateTheirSize(t *testing.T) {
	for name, size := range map[string]string{
		"SVG":  `viewBox="0 0 144 72"`,
		"PDF":  `/MediaBox ?\[0 0 144 72\]`,
		"EPS":  `%%BoundingBox: 0 0 144 72\n`,
		"TikZ": `useasboundingbox \(0,0\) rectangle \(5.08,2.54\)`,
	} {
		if !regexp.MustCompile(size).Match(written(t, writers[name], sample())) {
			t.Errorf("%s lacks %s", name, size)
		}
	}
}

func TestTextStaysText(t *testing.T) {
	d := xml.NewDecoder(bytes.NewReader(written(t, SVG, sample())))
	texts := 0
	for token, err := d.Token(); err != io.EOF; token, err = d.Token() {
		if err != nil {
			t.Fatal(err)
		}
		if text, ok := token.(xml.CharData); ok && string(text) == hostile {
			texts++
		}
	}
	if texts != 2 {
		t.Errorf("the SVG has the text %d times, want its title and its label", texts)
	}
	const escaped = `\textless{}/svg\textgreater{}~\&~)~\textbackslash{}end\{x\}~50\%`
	if tex := string(written(t, TikZ, sample())); !strings.Contains(tex, escaped) {
		t.Errorf("the TikZ lacks %s:\n%s", escaped, tex)
	}
}

func TestThePDFsTableFindsEveryObject(t *testing.T) {
	file := written(t, PDF, sample())
	entries := regexp.MustCompile(`(\d{10}) 00000 n`).FindAllSubmatch(file, -1)
	if len(entries) < 4 {
		t.Fatalf("the table has %d entries", len(entries))
	}
	for i, entry := range entries {
		offset, _ := strconv.Atoi(string(entry[1]))
		if !bytes.HasPrefix(file[offset:], fmt.Appendf(nil, "%d 0 obj", i+1)) {
			t.Errorf("object %d is said to be at %.20q", i+1, file[offset:])
		}
	}
}

func TestAFilmKeepsItsOrderOnAnyNumberOfProcessors(t *testing.T) {
	const frames = 9
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	var files [][]byte
	for _, processors := range []int{1, 4} {
		runtime.GOMAXPROCS(processors)
		var film Film
		for i := range frames {
			f := sample()
			f.Paper.B = uint8(i)
			film.Add(f, 10+i)
		}
		files = append(files, film.GIF())
	}
	film, err := gif.DecodeAll(bytes.NewReader(files[1]))
	if err != nil || len(film.Image) != frames || !bytes.Equal(files[0], files[1]) {
		t.Fatalf("%v, or the frames are not all there, or the two files differ", err)
	}
	for i, frame := range film.Image {
		if paper := frame.At(200, 100).(color.RGBA); int(paper.B) != i || film.Delay[i] != 10+i {
			t.Errorf("frame %d has the paper %v and the delay %d", i, paper, film.Delay[i])
		}
	}
}

func TestNumbersAreRoundedAndPlain(t *testing.T) {
	plain := regexp.MustCompile(`^(0|-?([1-9]\d*|\d+\.\d{0,2}[1-9]))$`)
	r := rand.New(rand.NewPCG(1, 1))
	for range 2000 {
		x := r.NormFloat64() * math.Pow10(r.IntN(12)-6)
		got, err := strconv.ParseFloat(num(x), 64)
		if err != nil || math.Abs(got-x) > 0.00051 || !plain.MatchString(num(x)) {
			t.Errorf("%g is written %s", x, num(x))
		}
	}
}

package render

import (
	"bytes"
	"fmt"
	"image"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"farey/render/internal/testkit"
	"farey/scene"
)

// A reader is a chain of outside programs that turns a figure, called a, into seen.png. Its
// commands have DPI for the resolution.
type reader struct {
	extension string
	flat      bool // it gets a flattened figure
	commands  []string
}

const (
	ghostscript = "gs -q -dSAFER -dBATCH -dNOPAUSE -dEPSCrop -sDEVICE=png16m -rDPI -o seen.png "
	cairo       = "pdftocairo -r DPI -png -singlefile a.pdf seen"
	librsvg     = "rsvg-convert -d DPI -p DPI -o seen.png a.svg"
	mupdf       = "mutool draw -q -r DPI -o seen.png "
	batch       = " -halt-on-error -interaction=batchmode "
)

var readers = map[string]reader{
	"librsvg":          {".svg", false, []string{librsvg}},
	"librsvg, flat":    {".svg", true, []string{librsvg}},
	"MuPDF on SVG":     {".svg", false, []string{mupdf + "a.svg"}},
	"MuPDF, flat":      {".pdf", true, []string{mupdf + "a.pdf"}},
	"poppler":          {".pdf", false, []string{cairo}},
	"poppler, flat":    {".pdf", true, []string{cairo}},
	"pdflatex":         {".tex", false, []string{"pdflatex" + batch + "a.tex", cairo}},
	"Ghostscript, EPS": {".eps", true, []string{ghostscript + "-dDownScaleFactor=4 -r1200 a.eps"}},
	"latex and dvips": {".tex", true, []string{
		"latex" + batch + "a.tex", "dvips -q a.dvi", "ps2pdf a.ps", mupdf + "a.pdf",
	}},
}

// see writes a scene, and returns what the reader makes of it.
func (r reader) see(t *testing.T, s scene.Scene) *image.RGBA {
	t.Helper()
	folder := t.TempDir()
	s.Figure.Flatten = r.flat
	s.Figure.Standalone = true
	write(t, filepath.Join(folder, "a"+r.extension), s)
	for _, command := range r.commands {
		words := strings.Fields(strings.ReplaceAll(command, "DPI", fmt.Sprint(s.Figure.DPI)))
		testkit.Need(t, words[0])
		said := testkit.Run(t, folder, words[0], words[1:]...)
		if said != "" && (words[0] == "gs" || words[0] == "pdftocairo") {
			t.Errorf("%s says %s", words[0], said)
		}
	}
	return testkit.ReadPNG(t, filepath.Join(folder, "seen.png"))
}

func ownPixels(t *testing.T, s scene.Scene) *image.RGBA {
	path := filepath.Join(t.TempDir(), "own.png")
	write(t, path, s)
	return testkit.ReadPNG(t, path)
}

func TestReadersSeeOurPicture(t *testing.T) {
	testkit.Long(t, "it runs other programs")
	for sample, s := range samples {
		s.Figure = scene.Figure{Width: "5in", DPI: 300}
		own := ownPixels(t, s)
		for name, r := range readers {
			t.Run(sample+"/"+name, func(t *testing.T) {
				t.Parallel()
				theirs := r.see(t, s)
				if d := theirs.Rect.Size().Sub(own.Rect.Size()); max(d.X, -d.X, d.Y, -d.Y) > 2 {
					t.Errorf("it is %v, and the PNG %v", theirs.Rect, own.Rect)
				}
				if mean, worst := testkit.Difference(own, theirs, 60); mean > 2.2 || worst > 40 {
					t.Errorf("it differs from the PNG by %.2f on average, and %.0f at worst", mean, worst)
				}
			})
		}
	}
}

// The dots of a dotted line are all cap, and vanish where a reader does not round them.
func TestReadersSeeDottedLines(t *testing.T) {
	testkit.Long(t, "it runs other programs")
	s := withoutLines(scene.Scene{Input: "16,39,42", Opacity: new(0.0)}).With(scene.Masts, true)
	s.Styles = map[string]scene.Style{"mast-3": {Color: "#FF0000", Dash: "dotted"}, "vertices": {Hidden: true}}
	s.Figure = scene.Figure{Width: "3in", DPI: 150}
	redPixels := func(m *image.RGBA) (count int) {
		for i := 0; i < len(m.Pix); i += 4 {
			if m.Pix[i] > 220 && m.Pix[i+1] < 60 {
				count++
			}
		}
		return count
	}
	own := redPixels(ownPixels(t, s))
	for name, r := range readers {
		if theirs := redPixels(r.see(t, s)); own < 50 || theirs < own/2 {
			t.Errorf("%s has %d red pixels, and the PNG %d", name, theirs, own)
		}
	}
}

func TestFlatFiguresHaveNoAlpha(t *testing.T) {
	alpha := regexp.MustCompile(`opacity|/ca |/CA |/SMask|<image|/Image`)
	for name, s := range someSamples() {
		s.Figure.Flatten = true
		for _, extension := range []string{".pdf", ".svg", ".tex"} {
			if found := alpha.Find(write(t, filepath.Join(t.TempDir(), "a"+extension), s)); found != nil {
				t.Errorf("%s%s has %q", name, extension, found)
			}
		}
	}
}

func withoutLines(s scene.Scene) scene.Scene {
	for _, layer := range []scene.Layer{
		scene.Simplices, scene.Masts, scene.Yards, scene.Ray, scene.Basis, scene.Labels, scene.Partition,
		scene.Divergence, scene.Legend, scene.Locator, scene.Caption,
	} {
		s = s.With(layer, false)
	}
	return s
}

// seams counts the pixels that are lighter than the one fill on both sides of them, and all
// that lie in that fill.
func seams(m *image.RGBA, grey uint8) (seams, inside int) {
	filled := func(x, y int) bool { return m.RGBAAt(x, y).G <= grey+1 && m.RGBAAt(x, y).G > grey-12 }
	for y := range m.Rect.Dy() {
		for x := range m.Rect.Dx() {
			if !(filled(x-3, y) && filled(x+3, y) && filled(x, y-3) && filled(x, y+3)) {
				continue
			}
			inside++
			if m.RGBAAt(x, y).G > grey+4 {
				seams++
			}
		}
	}
	return seams, inside
}

func TestNoBackgroundShowsBetweenFills(t *testing.T) {
	const grey = 0xB0
	fan := scene.Scene{Input: "0,1,7", Opacity: new(1.0), Frame: scene.FitFrame, Theme: "print"}
	cells := scene.Scene{Depth: new(5), Projection: scene.Projection{Zoom: "4", Color: scene.ByMast}}
	for sample, s := range map[string]scene.Scene{"fan": fan, "cells": cells} {
		s = withoutLines(s)
		s.Figure = scene.Figure{Width: "2in", DPI: 200}
		s.Styles = map[string]scene.Style{"sail": {Fill: "#B0B0B0"}, "cell": {Fill: "#B0B0B0"}}
		seen := map[string]*image.RGBA{"our own": ownPixels(t, s)}
		for _, name := range []string{"librsvg", "poppler", "MuPDF, flat"} {
			seen[name] = readers[name].see(t, s)
		}
		for name, m := range seen {
			if seams, inside := seams(m, grey); seams > 0 || inside < 10_000 {
				t.Errorf("%s, %s: the paper shows through %d of %d filled pixels", sample, name, seams, inside)
			}
		}
	}
}

// Where the picture is one colour for some pixels around, a flattened one must be too, even on a screen.
func TestFlatteningLeavesNoSeams(t *testing.T) {
	testkit.Long(t, "it runs other programs")
	s := samples["tiles"]
	s.Theme, s.Opacity = "light", new(0.4)
	s.Figure = scene.Figure{Width: "6in", DPI: 96}
	own := ownPixels(t, s)
	even := func(x, y int) bool {
		for i := range 25 {
			if own.RGBAAt(x+i%5-2, y+i/5-2) != own.RGBAAt(x, y) {
				return false
			}
		}
		return own.RGBAAt(x, y).B < 245
	}
	for _, name := range []string{"librsvg, flat", "poppler, flat", "MuPDF, flat"} {
		theirs := readers[name].see(t, s)
		inside, off := 0, 0
		for i := range own.Rect.Dx() * own.Rect.Dy() {
			if x, y := i%own.Rect.Dx(), i/own.Rect.Dx(); even(x, y) {
				inside++
				if d := int(theirs.RGBAAt(x, y).B) - int(own.RGBAAt(x, y).B); max(d, -d) > 3 {
					off++
				}
			}
		}
		if off > 0 || inside < 10_000 {
			t.Errorf("%s: %d of %d pixels inside faces have another colour", name, off, inside)
		}
	}
}

// paperText has pdflatex set a document that includes a figure, and returns its text.
func paperText(t *testing.T, folder, paper string) string {
	testkit.Need(t, "pdflatex", "pdftotext")
	if err := os.WriteFile(filepath.Join(folder, "paper.tex"), []byte(paper), 0o666); err != nil {
		t.Fatal(err)
	}
	testkit.Run(t, folder, "pdflatex", "-halt-on-error", "-interaction=nonstopmode", "paper.tex")
	return strings.ReplaceAll(testkit.Run(t, folder, "pdftotext", "-raw", "paper.pdf", "-"), " ", "")
}

func TestTikZInPapersAndSlides(t *testing.T) {
	folder := t.TempDir()
	tex := string(write(t, filepath.Join(folder, "figure.tex"), samples["odd"]))
	named := strings.Contains(tex, `\coordinate (A1)`) && strings.Contains(tex, "{$B_{1}$}")
	if strings.Contains(tex, "\n\n") || !named {
		t.Errorf("the TikZ has a blank line, or lacks a named vertex or its label:\n%s", tex)
	}
	const twice = `\usepackage{tikz}\begin{document}\begin{figure}\input{figure}\caption{Two}\input{figure}\end{figure}`
	slide := `\usepackage{tikz}\begin{document}\begin{frame}{A slide}` + "\n" + tex + `\end{frame}`
	for paper, want := range map[string]int{
		`\documentclass{article}` + twice:                    2,
		`\documentclass{amsart}\usepackage{amssymb}` + twice: 2,
		`\documentclass{beamer}` + slide:                     1,
	} {
		if text := paperText(t, folder, paper+`\end{document}`); strings.Count(text, "50%") != want {
			t.Errorf("%.22s should have the label %d times, and has %q", paper, want, text)
		}
	}
}

func TestTikZIgnoresThePictureAroundIt(t *testing.T) {
	testkit.Need(t, "pdftocairo")
	folder := t.TempDir()
	write(t, filepath.Join(folder, "figure.tex"), scene.Scene{Input: "5,7,8"})
	see := func(picture, node string) *image.RGBA {
		paperText(t, folder, `\documentclass{article}\usepackage{tikz}\pagestyle{empty}\begin{document}`+
			`\noindent\begin{tikzpicture}[`+picture+`]\useasboundingbox (-6,-6) rectangle (6,6);`+
			`\node[`+node+`] {\input{figure}\unskip};\end{tikzpicture}\end{document}`)
		testkit.Run(t, folder, "pdftocairo", "-r", "100", "-png", "-singlefile", "paper.pdf", "seen")
		return testkit.ReadPNG(t, filepath.Join(folder, "seen.png"))
	}
	plain := see("", "")
	for _, around := range []struct{ picture, node string }{
		{"", "draw=white, rounded corners"},
		{"dashed, ->, shorten >=3pt, shorten <=2pt, ultra thick, red, line cap=butt, even odd rule", ""},
		{"", `text width=10cm, align=center, font=\Huge\bfseries, minimum size=5cm, circle`},
		{"draw opacity=0.3, fill opacity=0.2", "text opacity=0.5"},
		{`node font=\itshape, every node/.style={fill=white}, every path/.style={rounded corners}`, ""},
	} {
		if _, worst := testkit.Difference(plain, see(around.picture, around.node), 200); worst > 12 {
			t.Errorf("within %v it differs by %.0f at worst", around, worst)
		}
	}
}

func TestLabelsCanBeSearched(t *testing.T) {
	testkit.Need(t, "pdftotext", "pdffonts", "ps2pdf")
	folder := t.TempDir()
	write(t, filepath.Join(folder, "own.pdf"), samples["odd"])
	write(t, filepath.Join(folder, "a.eps"), samples["odd"])
	testkit.Run(t, folder, "ps2pdf", "-dEPSCrop", "a.eps", "distilled.pdf")
	for _, file := range []string{"own.pdf", "distilled.pdf"} {
		text := testkit.Run(t, folder, "pdftotext", "-raw", file, "-")
		if strings.Count(strings.ReplaceAll(text, " ", ""), strings.ReplaceAll(oddLabel, " ", "")) != 1 {
			t.Errorf("%s should have the label once; it has %q", file, text)
		}
		fonts := testkit.Run(t, folder, "pdffonts", file)
		if !regexp.MustCompile(`Type 1C +\w+ +yes`).MatchString(fonts) {
			t.Errorf("%s embeds no font:\n%s", file, fonts)
		}
	}
}

func TestSVGsInOnePageLeaveEachOtherAlone(t *testing.T) {
	testkit.Need(t, "rsvg-convert")
	folder := t.TempDir()
	inlined := func(s scene.Scene) string {
		s.Figure.Width = "400px"
		_, element, _ := strings.Cut(string(write(t, filepath.Join(folder, "a.svg"), s)), "?>")
		return element
	}
	seen := func(content string) []byte {
		page := `<svg xmlns="http://www.w3.org/2000/svg" width="400" height="600">` + content + `</svg>`
		os.WriteFile(filepath.Join(folder, "page.svg"), []byte(page), 0o666)
		testkit.Run(t, folder, "rsvg-convert", "-o", "page.png", "page.svg")
		return testkit.ReadPNG(t, filepath.Join(folder, "page.png")).Pix
	}
	figure := inlined(scene.Scene{Input: "5,7,8"})
	aside := `<g transform="translate(1000)">` + inlined(scene.Scene{Input: "16,39,42", Theme: "dark"}) + `</g>`
	alone := seen(figure)
	if !bytes.Equal(alone, seen(aside+figure)) || !bytes.Equal(alone, seen(figure+aside)) {
		t.Error("a figure changes beside another")
	}
	if bytes.Equal(alone, seen(`<style>.mast-1{stroke:black}</style>`+figure)) {
		t.Error("the page's own rule for a class has no effect")
	}
}

func TestRewrittenFiguresOpen(t *testing.T) {
	s := scene.Scene{Input: "5,7,8", Figure: scene.Figure{Width: "80px"}}
	s.Labels = map[string]scene.Label{"O": {Text: strings.Repeat("long ", 30)}} // the scene fills several blocks
	for _, command := range []string{
		"gifsicle -O2 a.gif -o b",
		"gifsicle --comment other.text --colors 16 --resize 40x_ a.gif -o b",
		"convert a.png -resize 50% png:b",
		"qpdf --object-streams=generate --linearize a.pdf b",
		"qpdf --qdf a.pdf b",
		"mutool clean -gggz -a a.pdf b.pdf",
		"gzip -k -S .b a.svg",
	} {
		t.Run(command, func(t *testing.T) {
			folder, words := t.TempDir(), strings.Fields(command)
			testkit.Need(t, words[0])
			original := filepath.Join(folder, regexp.MustCompile(`\ba\.\w+`).FindString(command))
			write(t, original, s)
			testkit.Run(t, folder, words[0], words[1:]...)
			os.Remove(original)
			files, _ := filepath.Glob(filepath.Join(folder, "*"))
			data, _ := os.ReadFile(files[0])
			opened, err := ReadScene("b", bytes.NewReader(data))
			if err != nil || opened.Labels["O"] != s.Labels["O"] {
				t.Errorf("it opens as %+v, %v", opened, err)
			}
		})
	}
}

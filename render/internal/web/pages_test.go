package web_test

import (
	"bytes"
	"compress/gzip"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"farey/render"
	"farey/render/internal/web"
	"farey/render/internal/web/engine"
	"farey/scene"
)

func TestSizes(t *testing.T) {
	if testing.Short() {
		t.Skip("compiling the engine takes long")
	}
	e, err := engine.Load(t.Context(), nil)
	must(t, err)
	var sent bytes.Buffer
	for _, file := range web.Site(e) {
		w := gzip.NewWriter(&sent)
		w.Write(file.Data)
		w.Close()
	}
	path := filepath.Join(t.TempDir(), "figure.html")
	writeFigure(t, path, scene.Scene{Input: "16,39,42", Views: []scene.View{"polyhedron", "projection"}})
	figure := read(t, path)
	t.Logf("the site has %d bytes gzipped, and a figure has %d", sent.Len(), len(figure))
	if sent.Len() > 5e6 || len(figure) > 7e6 {
		t.Error("the limits are 5 MB and 7 MB")
	}
}

func TestFigureWithASiteIsSmallAndReopens(t *testing.T) {
	s := scene.Scene{Input: "5,7,8", Texts: []scene.Note{{At: "A1", Text: awkwardText}}}
	s.Figure.Site = "https://example.org/farey/index.html"
	folder := t.TempDir()
	writeFigure(t, filepath.Join(folder, "a.html"), s)
	writeFigure(t, filepath.Join(folder, "a.svg"), s)
	page, svg := read(t, filepath.Join(folder, "a.html")), read(t, filepath.Join(folder, "a.svg"))
	if extra := len(page) - len(svg); extra > 2000 {
		t.Errorf("the page has %d bytes beside its SVG", extra)
	}
	if bytes.Count(page, []byte("<script")) != 1 || !bytes.Contains(page, []byte(`src="https://example.org/farey/farey.js"`)) {
		t.Error("the page's only script must be the site's")
	}
	again, err := render.ReadScene("a.html", bytes.NewReader(page))
	must(t, err)
	if again.Input != s.Input || again.Texts[0].Text != awkwardText {
		t.Errorf("it reopens as %+v", again)
	}
}

func TestSiteSparesAHomePage(t *testing.T) {
	index := filepath.Join(t.TempDir(), "index.html")
	must(t, os.WriteFile(index, []byte("my papers"), 0o666))
	err := render.WriteSite(t.Context(), filepath.Dir(index), nil)
	if err == nil || !strings.Contains(err.Error(), "did not write") || string(read(t, index)) != "my papers" {
		t.Errorf("got %v, and the page has %.20q", err, read(t, index))
	}
}

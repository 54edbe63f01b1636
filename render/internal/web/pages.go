// Package web writes the pages in which the window runs in a browser: a site, the same as one
// file, and a figure that comes alive. Its folders have what runs in them:
//
//	engine          finds or compiles the engine; its folder script has the JavaScript
//	wasm            the engine's program, which runs in a worker
//	session         the window's host there
//	canvas          the window's painter there
//
// A figure that takes its engine from a site must work with every later version of that
// site. So these never change: the name farey.js, and the element main#farey with the
// class figure, around an SVG that carries a scene.
package web

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"html"
	"image/color"
	"strings"

	"farey/assets"
	"farey/render/internal/web/engine"
)

// scriptName is the file of a site that brings a page to life.
const scriptName = "farey.js"

// IndexName is the page of a site.
const IndexName = "index.html"

// IsIndex reports whether a page is that of a site, of this or another version.
func IsIndex(page []byte) bool {
	return bytes.Contains(page, []byte(`<main id="farey">`)) && bytes.Contains(page, []byte(`src="`+scriptName+`"`))
}

// A File is one file of a site.
type File struct {
	Name string
	Data []byte
}

// Site returns the files of a site. Each comes after those that it needs.
func Site(e engine.Engine) (files []File) {
	for i, part := range parts(e) {
		files = append(files, File{fmt.Sprintf("engine-%d.js", i+1), []byte(part)})
	}
	return append(files,
		File{scriptName, []byte(call(e, false))},
		File{IndexName, window(scriptFrom(scriptName))})
}

// App returns the whole site as one file.
func App(e engine.Engine) []byte { return window(scriptsOf(e)) }

func window(scripts string) []byte {
	icon, _ := assets.Files.ReadFile("icon.png") // it is embedded
	body := `<main id="farey"><noscript><p>farey needs JavaScript, which is switched off.</p></noscript></main>`
	return document("farey", "data:image/png;base64,"+base64.StdEncoding.EncodeToString(icon), "", body+"\n"+scripts)
}

// A Figure is a still picture that is to come alive.
type Figure struct {
	SVG   []byte // which carries the scene
	Title string
	Paper color.NRGBA
}

// Carrying returns the page that holds the figure and an engine.
func (f Figure) Carrying(e engine.Engine) []byte { return f.page(scriptsOf(e)) }

// Borrowing returns the page that holds the figure, and takes the engine from the folder of a site.
func (f Figure) Borrowing(folder string) []byte { return f.page(scriptFrom(folder + scriptName)) }

func (f Figure) page(scripts string) []byte {
	svg := f.SVG[bytes.Index(f.SVG, []byte("<svg")):]
	style := fmt.Sprintf("body { background: #%02x%02x%02x%02x }\n", f.Paper.R, f.Paper.G, f.Paper.B, f.Paper.A) +
		"#farey > svg { display: block; box-sizing: border-box; width: 100%; height: 100%; padding: 4vmin }\n"
	// An empty icon keeps the browser from asking the server for one.
	return document(f.Title, "data:,", style, `<main id="farey" class="figure">`+"\n"+string(svg)+"</main>\n"+scripts)
}

func document(title, icon, style, body string) []byte {
	// A colon is escaped too, so that no title looks like the start of a carried scene.
	title = strings.ReplaceAll(html.EscapeString(title), ":", "&#58;")
	return fmt.Appendf(nil, `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>%s</title>
<link rel="icon" href="%s">
<style>
html, body, #farey { height: 100%%; margin: 0 }
%s</style>
</head>
<body>
%s</body>
</html>
`, title, icon, style, body)
}

func scriptFrom(address string) string {
	return `<script async src="` + html.EscapeString(address) + `"></script>` + "\n"
}

// scriptsOf returns an engine as the elements of a page.
func scriptsOf(e engine.Engine) string {
	var scripts strings.Builder
	for _, text := range append([]string{call(e, true)}, parts(e)...) {
		scripts.WriteString("<script>" + text + "</script>\n")
	}
	return scripts.String()
}

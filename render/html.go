package render

import (
	"context"
	"fmt"
	"os"
	"path/filepath"

	"farey/render/internal/format"
	"farey/render/internal/web"
	"farey/render/internal/web/engine"
)

// encodeHTML writes the SVG in a page that brings it to life.
func encodeHTML(j job) (*File, error) {
	folder, err := j.scene.Figure.SiteFolder()
	if err != nil {
		return nil, err
	}
	var figure web.Figure
	draw := func(f format.Figure) (svg []byte, err error) {
		svg, err = format.SVG(f)
		figure = web.Figure{SVG: svg, Title: f.Title, Paper: f.Paper}
		return svg, err
	}
	file, err := still{write: draw}.encode(j)
	if err != nil {
		return nil, err
	}
	if folder != "" {
		file.Data = figure.Borrowing(folder)
		return file, nil
	}
	e, err := engine.Load(j.ctx, j.progress)
	if err != nil {
		return nil, systemError{err}
	}
	file.Data = figure.Carrying(e)
	return file, nil
}

// WriteSite writes the window for browsers: as a static site in a folder, or as one file if the
// path ends with .html. Other files in the folder are left alone. A program that does not carry
// the engine for browsers first compiles it from its source. Progress may be nil.
func WriteSite(ctx context.Context, path string, progress func(share float64)) error {
	isOneFile := extension(path) == ".html" || extension(path) == ".htm"
	if !isOneFile {
		if err := checkSiteFolder(path); err != nil {
			return fault(err)
		}
	}
	e, err := engine.Load(ctx, progress)
	if err != nil {
		return err
	}
	if isOneFile {
		return WriteFile(ctx, path, web.App(e))
	}
	if err := os.MkdirAll(path, 0o777); err != nil {
		return fmt.Errorf("cannot create %s: %w", path, cause(err))
	}
	for _, file := range web.Site(e) {
		if err := WriteFile(ctx, filepath.Join(path, file.Name), file.Data); err != nil {
			return err
		}
		ctx = context.WithoutCancel(ctx) // half of a new site would break an old one
	}
	return nil
}

// checkSiteFolder refuses a folder in which a site would replace somebody's home page.
func checkSiteFolder(path string) error {
	if info, err := os.Stat(path); err == nil && !info.IsDir() {
		return fmt.Errorf("%s is a file; name a folder, or a file that ends with .html", path)
	}
	index := filepath.Join(path, web.IndexName)
	if old, err := os.ReadFile(index); err == nil && !web.IsIndex(old) {
		return fmt.Errorf("%s is a page that farey web did not write; name a folder of its own, such as %s",
			index, filepath.Join(path, "farey"))
	}
	return nil
}

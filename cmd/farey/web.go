package main

import (
	"context"
	"fmt"

	"farey/render"
	"farey/scene/view"
)

// writeSite is farey web.
func writeSite(r *request, c console) error {
	switch {
	case r.scene.Input != "" || r.file != "":
		return usage("web takes no input; farey link makes a link to one, and farey figure -o x.html a page that shows it")
	case r.output == "" || r.output == standardOutput:
		return usage("web needs a folder to write, as in: farey web -o site")
	}
	progress, done := meter(c.err, "compiling the engine")
	defer done()
	return holdingSignals(func(ctx context.Context) error { return render.WriteSite(ctx, r.output, progress) })
}

// printLink is farey link.
func printLink(r *request, c console) error {
	if r.given["site"] == nil || r.scene.Figure.Site == "" {
		return usage("link needs --site, with the address at which the folder of farey web is published")
	}
	link, err := r.scene.Link(r.scene.Figure.Site)
	if err != nil {
		return usageError{err}
	}
	progress, done := meter(c.err, "reading the input")
	_, err = view.Load(context.Background(), view.Deepened(r.scene), progress) // so that the link will open
	done()
	if err != nil {
		return usageError{err}
	}
	_, err = fmt.Fprintln(c.out, link)
	return err
}

// inheritedSite tells of a site that comes from the input's scene, since its script will run in the figure.
func inheritedSite(r *request, format render.Format) []string {
	if site := r.scene.Figure.Site; site != "" && r.given["site"] == nil && format.Heeds("site") {
		return []string{fmt.Sprintf("The figure takes its engine from %q, as its scene says; --site= puts it in the file.", site)}
	}
	return nil
}

package main

import (
	"strings"

	"farey/cmd/farey/internal/report"
	"farey/scene"
)

// A flag reads one part of a request, and writes it back for a command line.
type flag struct {
	name, alias string
	value       string // what stands after it; empty for a switch
	commands    command
	views       []scene.View // that it affects, if not all
	help        string
	access
}

// An access sets a value from text, and gets the texts that would set it.
type access struct {
	set func(r *request, text string) error
	get func(s scene.Scene) []string
}

var (
	inProjection   = []scene.View{scene.ProjectionView}
	inTessellation = []scene.View{scene.TessellationView}
	inSpace        = []scene.View{scene.PolyhedronView, scene.PrismView, scene.TessellationView}
)

var flags = []flag{
	{"output", "o", "FILE", figureCommand | meshCommand, nil, "the file to write; its extension names the format",
		access{set: func(r *request, text string) error { r.output = text; return nil }}},
	{"json", "", "", infoCommand, nil, "print one JSON object", style(report.JSON)},
	{"csv", "", "", infoCommand, nil, "print only the table of λ-lengths, as CSV", style(report.CSV)},
	{"latex", "", "", infoCommand, nil, "print only the table of λ-lengths, as LaTeX", style(report.LaTeX)},
	{"with", "", "LIST", infoCommand, nil, "add " + strings.Join(report.Parts(), ", "),
		access{set: func(r *request, text string) error { r.report.With = append(r.report.With, list(text)...); return nil }}},
	{"elements", "", "N", anyCommand, nil, "how much of an infinite fraction (60)", positive(func(s *scene.Scene) *int { return &s.Elements })},
	{"dim", "", "N", anyCommand, nil, "the dimension of a typed fraction (3)", positive(func(s *scene.Scene) *int { return &s.Dim })},

	{"view", "", "LIST", drawing | meshCommand, nil, "polyhedron, projection, tessellation, prism, sails, frieze; side by side", access{setViews, getViews}},
	{"show", "", "LIST", drawing | meshCommand, nil, "layers to add: axes, lattice, coordinates, indices, nose, context, deck, centres, gasket, points, flats", layers(true)},
	{"hide", "", "LIST", drawing | meshCommand, nil, "layers to remove: simplices, masts, yards, sails, sail1, sail2, sail3, ray, basis, labels, partition, divergence, path, legend, map, circle, sequence", layers(false)},
	{"step", "", "N", anyCommand, nil, "build up to step N", word(func(s *scene.Scene) *string { return &s.Step })},
	{"range", "", "I:J", anyCommand, nil, "show only elements I to J, counted from 1 with the zeros", access{setRange, getRange}},
	{"frame", "", "FRAME", drawing | meshCommand, inSpace[:1], "auto, true, fit or yard", word(func(s *scene.Scene) *scene.Frame { return &s.Frame })},
	{"select", "", "OBJECT", drawing | infoCommand, nil, `light an object, such as "vertex s3" or "face e1 e2 s1"; twice for a pair`, access{setSelection, getSelection}},

	{"camera", "", "AZ,EL", drawing, inSpace, "azimuth and elevation in degrees (the clearest)", access{setAngles, getAngles}},
	{"perspective", "", "", drawing, inSpace, "a perspective camera, not an orthographic one", toggle(func(s *scene.Scene) *bool { return &s.Perspective })},
	{"magnify", "", "Z", drawing, nil, "the zoom of every view but the projection, up to 1e9", access{set: setMagnify}},
	{"hidden", "", "HOW", drawing, inSpace, "hidden edges: dashed, faint or none", word(func(s *scene.Scene) *scene.Hidden { return &s.Hidden })},
	{"opacity", "", "X", drawing, append(inSpace[:3:3], scene.SailsView), "of faces, from 0 to 1", optional(func(s *scene.Scene) **float64 { return &s.Opacity })},
	{"explode", "", "X", drawing, inSpace, "part the simplices, from 0 to 1", share(func(s *scene.Scene) *float64 { return &s.Explode })},
	{"morph", "", "X", drawing, inSpace[1:2], "from the polyhedron, 0, to its prismatic diagram, 1", optional(func(s *scene.Scene) **float64 { return &s.Morph })},

	{"depth", "", "N", drawing | infoCommand, nil, "of partition, divergence set and tessellation", access{setDepth, getDepth}},
	{"center", "centre", "INPUT", drawing, inProjection, "the centre of the projection", word(func(s *scene.Scene) *string { return &s.Projection.Center })},
	{"zoom", "", "Z", drawing, nil, "of the projection, such as 1e100; with no projection, as --magnify",
		access{setZoom, word(func(s *scene.Scene) *string { return &s.Projection.Zoom }).get}},
	{"cell", "", "ADDRESS", drawing, inProjection, "open out a cell, such as [1;1:2]", word(func(s *scene.Scene) *string { return &s.Projection.Cell })},
	{"follow", "", "", drawing, inProjection, "open out the first yard that is shown", toggle(func(s *scene.Scene) *bool { return &s.Projection.Follow })},
	{"chart", "", "PLANE", drawing, inProjection, "x+y+z=1 or z=1", word(func(s *scene.Scene) *scene.Chart { return &s.Projection.Chart })},
	{"color", "colour", "BY", drawing, []scene.View{scene.ProjectionView, scene.TessellationView}, "colour cells by mast, depth or area, and simplices by mast or depth", access{set: setColor}},
	{"height", "", "H", drawing, inProjection, "show the rational points with x+y+z up to H", access{set: setHeight}},
	{"box", "", "N", drawing | infoCommand, inTessellation, "the tessellation up to coordinate N", positive(func(s *scene.Scene) *int { return &s.Tessellation.Box })},
	{"cut", "", "PLANE", drawing, inTessellation, "cut the tessellation, as with x+y+z=6", word(func(s *scene.Scene) *string { return &s.Tessellation.Cut })},

	{"theme", "", "NAME", drawing, nil, "light, dark or print", word(func(s *scene.Scene) *string { return &s.Theme })},
	{"label", "", "ID=TEXT", drawing, nil, `rename a label, as in 'A1=$c$'; no text hides it`, access{set: setLabel}},
	{"width", "", "W", drawing, nil, "of a figure: 8cm, 3in or 1000px", word(func(s *scene.Scene) *string { return &s.Figure.Width })},
	{"dpi", "", "N", drawing, nil, "of a PNG (300) or GIF (200) whose width is a length", positive(func(s *scene.Scene) *int { return &s.Figure.DPI })},
	{"aspect", "", "X", drawing, nil, "height over width of a zoomed view (1)", share(func(s *scene.Scene) *float64 { return &s.Figure.Aspect })},
	{"transparent", "", "", drawing, nil, "no background", toggle(func(s *scene.Scene) *bool { return &s.Figure.Transparent })},
	{"standalone", "", "", drawing, nil, "wrap TikZ in a document", toggle(func(s *scene.Scene) *bool { return &s.Figure.Standalone })},
	{"animate", "", "WHAT", drawing, nil, "a GIF shows steps or a turn", word(func(s *scene.Scene) *scene.Animation { return &s.Figure.Animate })},
	{"set", "", "KEY=JSON", drawing | meshCommand, nil, "set any key of the scene file", access{set: setKey}},

	{"help", "h", "", anyCommand, nil, "print this text", access{}},
	{"version", "", "", anyCommand, nil, "print the version", access{}},
}

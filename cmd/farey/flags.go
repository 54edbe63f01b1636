package main

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"farey/cmd/farey/internal/report"
	"farey/scene"
	"farey/scene/shape"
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

func list(text string) []string {
	return strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return r == ',' || r == ' ' })
}

// field makes the access to a field whose zero value is its default.
func field[T comparable](at func(*scene.Scene) *T, read func(string) (T, error), write func(T) string) access {
	return access{
		func(r *request, text string) (err error) {
			*at(&r.scene), err = read(text)
			return err
		},
		func(s scene.Scene) []string {
			if zero := new(T); *at(&s) == *zero {
				return nil
			}
			return []string{write(*at(&s))}
		},
	}
}

func word[T ~string](at func(*scene.Scene) *T) access {
	return field(at, func(text string) (T, error) { return T(text), nil }, func(x T) string { return string(x) })
}

func readSwitch(text string) (bool, error) {
	on, err := strconv.ParseBool(text)
	if err != nil {
		return false, fmt.Errorf("%q is neither true nor false", text)
	}
	return on, nil
}

func toggle(at func(*scene.Scene) *bool) access { return field(at, readSwitch, strconv.FormatBool) }

func readWhole(text string, least int) (int, error) {
	n, err := strconv.Atoi(strings.TrimSpace(text))
	if err != nil || n < least {
		return 0, fmt.Errorf("%.40q is not a whole number from %d up, or is far too large", text, least)
	}
	return n, nil
}

func positive(at func(*scene.Scene) *int) access {
	return field(at, func(text string) (int, error) { return readWhole(text, 1) }, strconv.Itoa)
}

func readNumber(text string) (float64, error) {
	x, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if err != nil || x-x != 0 {
		return 0, fmt.Errorf("%.40q is not a number; write decimals with a point, as in 0.5", text)
	}
	return x, nil
}

func writeNumber(x float64) string { return strconv.FormatFloat(x, 'g', -1, 64) }

func share(at func(*scene.Scene) *float64) access { return field(at, readNumber, writeNumber) }

func optional(at func(*scene.Scene) **float64) access {
	return field(at, func(text string) (*float64, error) {
		x, err := readNumber(text)
		return &x, err
	}, func(x *float64) string { return writeNumber(*x) })
}

func style(s report.Style) access {
	return access{set: func(r *request, text string) error {
		on, err := readSwitch(text)
		if on && r.report.Style != report.Text && r.report.Style != s {
			return errors.New("choose only one of --json, --csv and --latex")
		} else if on {
			r.report.Style = s
		}
		return err
	}}
}

func joined[T ~string](items []T) []string {
	var words []string
	for _, item := range items {
		words = append(words, string(item))
	}
	if words == nil {
		return nil
	}
	return []string{strings.Join(words, ",")}
}

func setViews(r *request, text string) error {
	r.scene.Views = nil
	for _, name := range list(text) {
		r.scene.Views = append(r.scene.Views, scene.View(name))
	}
	if r.scene.Views == nil {
		return errors.New("name a view, such as polyhedron")
	}
	return nil
}

func getViews(s scene.Scene) []string { return joined(s.Views) }

func layers(on bool) access {
	return access{
		func(r *request, text string) error {
			for _, name := range list(text) {
				layer := scene.Layer(strings.Replace(name, "centers", "centres", 1))
				r.scene = r.scene.With(layer, on)
				// One sail may be shown while the others are hidden.
				for _, shown := range list(strings.Join(r.given["show"], ",")) {
					if !on && shown == name {
						return fmt.Errorf("%s is both shown and hidden", name)
					} else if layer == scene.Sails && strings.HasPrefix(shown, "sail") && shown != name {
						r.scene = r.scene.With(scene.Layer(shown), true)
					}
				}
			}
			return nil
		},
		func(s scene.Scene) []string {
			return joined(slices.DeleteFunc(slices.Sorted(maps.Keys(s.Layers)), func(l scene.Layer) bool { return s.Layers[l] != on }))
		},
	}
}

func setRange(r *request, text string) (err error) {
	r.scene.Range, err = scene.ParseRange(text)
	return err
}

func getRange(s scene.Scene) []string {
	if s.Range == (scene.Range{}) {
		return nil
	}
	return []string{fmt.Sprint(s.Range.From, ":", s.Range.To)}
}

func setSelection(r *request, _ string) error {
	r.scene.Selection = nil
	for _, text := range r.given["select"] {
		if text != "" {
			r.scene.Selection = append(r.scene.Selection, shape.Ref(strings.Join(strings.Fields(text), " ")))
		}
	}
	return nil
}

func getSelection(s scene.Scene) (texts []string) {
	for _, r := range s.Selection {
		texts = append(texts, string(r))
	}
	return texts
}

// aim changes the camera of every view that has one.
func aim(s *scene.Scene, among []scene.View, change func(*scene.Camera)) {
	for _, v := range likelyViews(scene.Scene{Views: s.Views, Input: "any"}) {
		if c := s.Cameras[v]; slices.Contains(among, v) && v != scene.ProjectionView {
			change(&c)
			s.Cameras[v] = c
		}
	}
}

func setAngles(r *request, text string) error {
	first, second, _ := strings.Cut(text, ",")
	azimuth, errA := readNumber(first)
	elevation, errE := readNumber(second)
	if errA != nil || errE != nil {
		return fmt.Errorf("%.40q is not two angles in degrees; write them as in -60,30", text)
	}
	aim(&r.scene, inSpace, func(c *scene.Camera) { c.Angles = &scene.Angles{Azimuth: azimuth, Elevation: elevation} })
	return nil
}

func getAngles(s scene.Scene) []string {
	for _, v := range s.Views {
		if a := s.Cameras[v].Angles; a != nil {
			return []string{writeNumber(a.Azimuth) + "," + writeNumber(a.Elevation)}
		}
	}
	return nil
}

func setMagnify(r *request, text string) error {
	zoom, err := readNumber(text)
	if err == nil && zoom <= 0 {
		err = fmt.Errorf("%q is not positive", text)
	}
	aim(&r.scene, scene.Views(), func(c *scene.Camera) { c.Zoom = zoom })
	return err
}

func setZoom(r *request, text string) error {
	if r.command == figureCommand && !isScene(r.output) && !slices.Contains(likelyViews(r.scene), scene.ProjectionView) {
		return setMagnify(r, text)
	}
	r.scene.Projection.Zoom = text
	return nil
}

func setDepth(r *request, text string) error {
	if r.scene.Depth = nil; text == "auto" {
		return nil
	}
	depth, err := readWhole(text, 0)
	r.scene.Depth = &depth
	return err
}

func getDepth(s scene.Scene) []string {
	if s.Depth == nil {
		return nil
	}
	return []string{strconv.Itoa(*s.Depth)}
}

func setColor(r *request, text string) error {
	color, views := scene.Color(text), r.scene.Views
	if slices.Contains(views, scene.TessellationView) && (color == scene.ByMast || color == scene.ByDepth || !slices.Contains(views, scene.ProjectionView)) {
		r.scene.Tessellation.Color = color
	}
	if !slices.Contains(views, scene.TessellationView) || slices.Contains(views, scene.ProjectionView) {
		r.scene.Projection.Color = color
	}
	return nil
}

func setHeight(r *request, text string) (err error) {
	if _, set := r.scene.Layers[scene.Points]; !set {
		r.scene = r.scene.With(scene.Points, true)
	}
	r.scene.Projection.Height, err = readWhole(text, 1)
	return err
}

func setLabel(r *request, text string) error {
	id, words, ok := strings.Cut(text, "=")
	if !ok {
		return fmt.Errorf("%.40q has no =; write it as in 'A1=$c$'", text)
	}
	label := r.scene.Labels[id]
	label.Text, label.Hidden = cmp.Or(words, label.Text), words == ""
	r.scene.Labels[id] = label
	return nil
}

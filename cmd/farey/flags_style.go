package main

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"farey/scene"
	"farey/scene/view"
)

// styleFlags has --style last, since it may name a text, an arrow or an object.
var styleFlags = []flag{
	{
		name:     "label",
		value:    "ID=TEXT",
		commands: drawing,
		help:     `rename a label, as in 'A1=$c$'; no text hides it`,
		access:   access{setLabel, getLabels},
	},
	{
		name:     "move-label",
		value:    "ID=X,Y",
		commands: drawing,
		help:     "put a label so many points to the right of its vertex, and above it",
		access:   access{setLabelOffset, getLabelOffsets},
	},
	{
		name:     "text",
		value:    "PLACE=TEXT",
		commands: drawing,
		help:     `add text, as in 'A1=$w$', '2,3,3=here' or 'projection B1 +20,-15=there'`,
		access:   access{addText, getTexts},
	},
	{
		name:     "arrow",
		value:    "'P to Q'",
		commands: drawing,
		help:     "add an arrow, as in 'A0 to C1', 'text 1 to A1' or 'projection 1,1,0 to B1'",
		access:   access{addArrow, getArrows},
	},
	{
		name:     "object",
		value:    "POINTS",
		commands: drawing | meshCommand,
		views:    viewsThat(func(k view.Kind) bool { return k.Objects }),
		help:     "add a lattice point, segment, triangle or tetrahedron, as in '1,1,0 2,3,3'",
		access:   access{addObject, getObjects},
	},
	{
		name:     "style",
		value:    "WHAT:HOW",
		commands: drawing | meshCommand,
		help: "restyle a kind or one thing, as in 'mast-2:color=red,width=2' or 'edge e1 s1:hidden'; " +
			"the keys are " + styleKeyNames(),
		access: access{setStyle, getStyles},
	},
}

func setTheme(r *request, _ scene.Setting, text string) error {
	if r.command == viewCommand {
		r.scene = r.scene.InWindowTheme(text)
		return nil
	}
	r.scene.Theme = text
	r.scene.Figure.Theme = ""
	return nil
}

func setLabel(r *request, text string) error {
	id, words, ok := strings.Cut(text, "=")
	if !ok {
		return fmt.Errorf("%.40q has no =; write it as in 'A1=$c$'", text)
	}
	id = view.EditKey(cutOwner(r.scene, id))
	label := r.scene.Labels[id]
	label.Text = cmp.Or(words, label.Text)
	label.Hidden = words == ""
	r.scene.Labels[id] = label
	return nil
}

func getLabels(s scene.Scene) (values []string) {
	for _, id := range slices.Sorted(maps.Keys(s.Labels)) {
		if text := s.Labels[id].Text; text != "" {
			values = append(values, typedKey(s, id)+"="+text)
		}
		if s.Labels[id].Hidden {
			values = append(values, typedKey(s, id)+"=")
		}
	}
	return values
}

func readOffset(text string) (*scene.Point, error) {
	first, second, ok := strings.Cut(text, ",")
	x, xErr := scene.ParseNumber(first)
	y, yErr := scene.ParseNumber(second)
	if !ok || xErr != nil || yErr != nil {
		return nil, fmt.Errorf("%.40q is not an offset; write the points to the right and up, as in 12,-5", text)
	}
	return &scene.Point{X: x, Y: y}, nil
}

func setLabelOffset(r *request, text string) (err error) {
	id, offset, ok := strings.Cut(text, "=")
	if !ok {
		return fmt.Errorf("%.40q has no =; write it as in A1=12,-5", text)
	}
	id = view.EditKey(cutOwner(r.scene, id))
	label := r.scene.Labels[id]
	label.Offset, err = readOffset(offset)
	r.scene.Labels[id] = label
	return err
}

func getLabelOffsets(s scene.Scene) (values []string) {
	for _, id := range slices.Sorted(maps.Keys(s.Labels)) {
		if offset := s.Labels[id].Offset; offset != nil {
			values = append(values, fmt.Sprintf("%s=%g,%g", typedKey(s, id), offset.X, offset.Y))
		}
	}
	return values
}

// cutView takes the name of a view from the start of a text, if it has one.
func cutView(text string) (v scene.View, rest string) {
	first, rest, _ := strings.Cut(strings.TrimSpace(text), " ")
	if slices.Contains(scene.Views(), scene.View(first)) {
		return scene.View(first), strings.TrimSpace(rest)
	}
	return "", strings.TrimSpace(text)
}

// annotatedView returns the view of a text or an arrow: the one that it names, or else the scene's first.
func annotatedView(s scene.Scene, named scene.View) scene.View {
	if named == "" && len(s.Views) > 0 && s.Views[0] != scene.PolyhedronView {
		return s.Views[0]
	}
	return named
}

// withView undoes cutView.
func withView(v scene.View, text string) string { return strings.TrimSpace(string(v) + " " + text) }

// placeAndOffset tells an offset from a lattice point by the space and the sign before it.
var placeAndOffset = regexp.MustCompile(`^(.*\S) +([-+][^ ,]+,[^ ,]+)$`)

func addText(r *request, text string) (err error) {
	where, words, ok := strings.Cut(text, "=")
	if !ok {
		return fmt.Errorf("%.40q has no =; write the place first, as in 'A1=$w$'", text)
	}
	algorithm, where := cutOwner(r.scene, where)
	v, place := cutView(where)
	v = annotatedView(r.scene, v)
	note := scene.Note{Algorithm: view.EditOwner(algorithm, v), View: v, At: scene.Place(place), Text: words}
	if parts := placeAndOffset.FindStringSubmatch(place); parts != nil {
		note.At = scene.Place(parts[1])
		note.Offset, err = readOffset(parts[2])
	}
	r.scene.Texts = append(r.scene.Texts, note)
	return err
}

func getTexts(s scene.Scene) (values []string) {
	for _, note := range s.Texts {
		where := withOwner(s, note.Algorithm, withView(note.View, string(note.At)))
		if note.Offset != nil {
			where += fmt.Sprintf(" %+g,%g", note.Offset.X, note.Offset.Y)
		}
		values = append(values, where+"="+note.Text)
	}
	return values
}

func addArrow(r *request, text string) error {
	algorithm, ends := cutOwner(r.scene, text)
	v, ends := cutView(ends)
	v = annotatedView(r.scene, v)
	from, to, ok := strings.Cut(ends, " to ")
	if !ok {
		return fmt.Errorf("%.40q is not two places; write them as in 'A0 to C1'", text)
	}
	r.scene.Arrows = append(r.scene.Arrows, scene.Arrow{
		Algorithm: view.EditOwner(algorithm, v),
		View:      v,
		From:      scene.Place(strings.TrimSpace(from)),
		To:        scene.Place(strings.TrimSpace(to)),
	})
	return nil
}

func getArrows(s scene.Scene) (values []string) {
	for _, arrow := range s.Arrows {
		ends := withView(arrow.View, string(arrow.From+" to "+arrow.To))
		values = append(values, withOwner(s, arrow.Algorithm, ends))
	}
	return values
}

func addObject(r *request, text string) error {
	r.scene.Objects = append(r.scene.Objects, scene.Object{Vertices: text})
	return nil
}

func getObjects(s scene.Scene) (values []string) {
	for _, o := range s.Objects {
		values = append(values, o.Vertices)
	}
	return values
}

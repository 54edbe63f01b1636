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

package main

import (
	"fmt"
	"slices"
	"strings"

	"farey/scene"
	"farey/scene/view"
)

// A styleKey reads and writes one field of a style, in the value of --style.
type styleKey struct {
	name  string
	read  func(s *scene.Style, text string) error
	write func(s scene.Style) string // empty if the field is not set
}

var styleKeys = []styleKey{
	colorKey("color", func(s *scene.Style) *string { return &s.Color }),
	colorKey("fill", func(s *scene.Style) *string { return &s.Fill }),
	colorKey("stroke", func(s *scene.Style) *string { return &s.Stroke }),
	numberKey("opacity", func(s *scene.Style) **float64 { return &s.Opacity }),
	numberKey("width", func(s *scene.Style) **float64 { return &s.Width }),
	{"dash", readDash, func(s scene.Style) string { return string(s.Dash) }},
	numberKey("size", func(s *scene.Style) **float64 { return &s.Size }),
	{"hidden", readHidden, writeHidden},
}

func styleKeyNames() string {
	var names []string
	for _, key := range styleKeys {
		names = append(names, key.name)
	}
	return strings.Join(names, ", ")
}

func colorKey(name string, at func(*scene.Style) *string) styleKey {
	read := func(s *scene.Style, text string) (err error) {
		*at(s), err = scene.ParseColor(text)
		return err
	}
	return styleKey{name, read, func(s scene.Style) string { return *at(&s) }}
}

func numberKey(name string, at func(*scene.Style) **float64) styleKey {
	read := func(s *scene.Style, text string) error {
		x, err := scene.ParseNumber(text)
		*at(s) = &x
		return err
	}
	write := func(s scene.Style) string {
		if *at(&s) == nil {
			return ""
		}
		return writeNumber(**at(&s))
	}
	return styleKey{name, read, write}
}

func readDash(s *scene.Style, text string) error {
	s.Dash = scene.Dash(text)
	return nil
}

func readHidden(s *scene.Style, text string) (err error) {
	s.Hidden, err = readSwitch(text)
	return err
}

func writeHidden(s scene.Style) string {
	if s.Hidden {
		return "true"
	}
	return ""
}

func setStyle(r *request, text string) (err error) {
	colon := strings.LastIndexByte(text, ':')
	if colon < 1 {
		return fmt.Errorf("%.40q does not say what to style and how; write it as in 'mast-2:color=red,width=2'", text)
	}
	algorithm, name := cutOwner(r.scene, text[:colon])
	target := view.StyleKey(algorithm, strings.Join(strings.Fields(name), " "))
	if _, _, named := view.CutAlgorithm(text); named && !scene.IsLook(target) {
		return fmt.Errorf("%.40q cannot be styled for one algorithm; only one object or label can", name)
	}
	style := r.scene.StyleOf(target)
	for change := range strings.SplitSeq(text[colon+1:], ",") {
		name, value, _ := strings.Cut(strings.ReplaceAll(change, " ", ""), "=")
		name = strings.Replace(name, "colour", "color", 1)
		if name == "hidden" && value == "" {
			value = "true"
		}
		i := slices.IndexFunc(styleKeys, func(key styleKey) bool { return key.name == name })
		if i < 0 || value == "" {
			return fmt.Errorf("%.40q is not a key with its value, such as color=red; the keys are %s",
				change, styleKeyNames())
		}
		if err := styleKeys[i].read(&style, value); err != nil {
			return err
		}
	}
	r.scene, err = r.scene.WithStyle(target, style)
	return err
}

func getStyles(s scene.Scene) (values []string) {
	for _, target := range s.Styled() {
		var changes []string
		for _, key := range styleKeys {
			if value := key.write(s.StyleOf(target)); value != "" {
				changes = append(changes, key.name+"="+value)
			}
		}
		if scene.IsLook(target) {
			target = typedKey(s, target)
		}
		values = append(values, target+":"+strings.Join(changes, ","))
	}
	return values
}

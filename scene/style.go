package scene

import (
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// A Label holds the user's changes to one label.
type Label struct {
	Text   string `json:"text,omitempty"` // with mathematics between dollar signs
	Hidden bool   `json:"hidden,omitempty"`
	Offset *Point `json:"offset,omitempty"` // of its centre from its point, in points with y up
}

// A Style holds the user's changes to the look of one thing, or of all of a kind.
type Style struct {
	// Color is that of whatever shows most: a face's fill, a line's stroke. Fill and
	// Stroke say which is meant, and come first. All are #RRGGBB or #RRGGBBAA.
	Color   string   `json:"color,omitempty"`
	Fill    string   `json:"fill,omitempty"`
	Stroke  string   `json:"stroke,omitempty"`
	Opacity *float64 `json:"opacity,omitempty"` // from 0 to 1
	Width   *float64 `json:"width,omitempty"`   // of lines, in points
	Dash    Dash     `json:"dash,omitempty"`
	Size    *float64 `json:"size,omitempty"` // of dots and type, in points
	Hidden  bool     `json:"hidden,omitempty"`
}

// A Dash is the pattern of a line.
type Dash string

// The patterns.
const (
	SolidLine  Dash = "solid"
	DashedLine Dash = "dashed"
	DottedLine Dash = "dotted"
)

// A Swatch is a colour with a name.
type Swatch struct{ Name, Color string }

// Swatches lists the colours that the window offers, and that a flag takes by name.
func Swatches() []Swatch {
	return []Swatch{
		{"black", "#000000"}, {"grey", "#808080"}, {"white", "#FFFFFF"}, {"red", "#CC2936"},
		{"orange", "#D55E00"}, {"yellow", "#F0C419"}, {"green", "#009E73"}, {"sky", "#56B4E9"},
		{"blue", "#0072B2"}, {"purple", "#7B4FB5"}, {"pink", "#CC79A7"},
	}
}

// ParseColor reads #RRGGBB, #RRGGBBAA or a swatch's name.
func ParseColor(text string) (string, error) {
	var names []string
	for _, swatch := range Swatches() {
		if strings.EqualFold(text, swatch.Name) {
			return swatch.Color, nil
		}
		names = append(names, swatch.Name)
	}
	if !hexColor.MatchString(text) {
		return "", fmt.Errorf("%.40q is not a colour; write #RRGGBB, or one of %s", text, strings.Join(names, ", "))
	}
	return text, nil
}

// The first words of the targets that are numbered, as in "arrow 2".
const (
	TextTarget   = "text"
	ArrowTarget  = "arrow"
	ObjectTarget = "object"
)

// Target names the text, arrow or object at an index of the scene's list.
func Target(word string, index int) string { return word + " " + strconv.Itoa(index+1) }

// SplitTarget undoes Target. The word is empty for any other target.
func SplitTarget(target string) (word string, index int) {
	word, number, _ := strings.Cut(target, " ")
	if word != TextTarget && word != ArrowTarget && word != ObjectTarget {
		return "", 0
	}
	n, err := strconv.Atoi(number)
	if err != nil {
		return "", 0
	}
	return word, n - 1
}

// IsLook reports whether a target is one of a picture's own objects or labels: no kind, and
// nothing that the user has added.
func IsLook(target string) bool {
	word, _ := SplitTarget(target)
	return word == "" && strings.Contains(target, " ")
}

// numberedStyle returns the style of a text, an arrow or an object, or nil if there is no such.
func (s Scene) numberedStyle(word string, i int) *Style {
	switch {
	case i < 0:
	case word == TextTarget && i < len(s.Texts):
		return &s.Texts[i].Style
	case word == ArrowTarget && i < len(s.Arrows):
		return &s.Arrows[i].Style
	case word == ObjectTarget && i < len(s.Objects):
		return &s.Objects[i].Style
	}
	return nil
}

// stylesWith returns the map in which a target that is not numbered has its changes.
func (s Scene) stylesWith(target string) map[string]Style {
	if strings.Contains(target, " ") {
		return s.Looks
	}
	return s.Styles
}

// StyleOf returns the changes to a target. That is a kind, such as "mast-2"; an object,
// such as "edge e1 s1"; a label, such as "label A1"; or a result of [Target].
func (s Scene) StyleOf(target string) Style {
	if word, i := SplitTarget(target); word != "" {
		return orZero(s.numberedStyle(word, i))
	}
	return s.stylesWith(target)[target]
}

// WithStyle returns a copy of s with other changes to a target. See [Scene.StyleOf].
func (s Scene) WithStyle(target string, style Style) (Scene, error) {
	s = s.Clone()
	word, i := SplitTarget(target)
	if word == "" {
		s.stylesWith(target)[target] = style
		return s, nil
	}
	old := s.numberedStyle(word, i)
	if old == nil {
		return s, fmt.Errorf("there is no %.40s; they are counted from 1, in the order in which they are given", target)
	}
	*old = style
	return s, nil
}

// Styled lists the targets that have changes.
func (s Scene) Styled() []string {
	targets := slices.Concat(slices.Sorted(maps.Keys(s.Styles)), slices.Sorted(maps.Keys(s.Looks)))
	for _, word := range []string{TextTarget, ArrowTarget, ObjectTarget} {
		for i := 0; s.numberedStyle(word, i) != nil; i++ {
			targets = append(targets, Target(word, i))
		}
	}
	return slices.DeleteFunc(targets, func(target string) bool { return s.StyleOf(target) == Style{} })
}

// maxLabel bounds the characters of a label.
const maxLabel = 200

var hexColor = regexp.MustCompile(`^(#[[:xdigit:]]{6}([[:xdigit:]]{2})?)?$`)

// checkLabels checks the labels, and all else that is made by hand.
func (s Scene) checkLabels() error {
	for _, id := range slices.Sorted(maps.Keys(s.Labels)) {
		if err := checkLabel(s.Labels[id].Text, s.Labels[id].Offset); err != nil {
			return err
		}
	}
	for _, name := range slices.Sorted(maps.Keys(s.Looks)) {
		if !IsLook(name) {
			return fmt.Errorf(`the look %.40q is not of one object or label, such as "vertex s3" or "label A1"`, name)
		}
	}
	if err := s.checkAnnotations(); err != nil {
		return err
	}
	for _, target := range s.Styled() {
		if err := s.StyleOf(target).check(); err != nil {
			return fmt.Errorf("in style %.40q: %w", target, err)
		}
	}
	return within("the number of looks", len(s.Looks), 0, most)
}

func checkLabel(text string, offset *Point) error {
	if !utf8.ValidString(text) || utf8.RuneCountInString(text) > maxLabel {
		return fmt.Errorf("the label %.40q must be text of at most %d characters", text, maxLabel)
	}
	return within("a label's offset", orZero(offset).size(), 0, 5000)
}

func (style Style) check() error {
	for _, c := range []string{style.Color, style.Fill, style.Stroke} {
		if !hexColor.MatchString(c) {
			return fmt.Errorf("the colour %.40q is not of the form #RRGGBB or #RRGGBBAA", c)
		}
	}
	return cmp.Or(
		within("the opacity", orZero(style.Opacity), 0, 1),
		within("a line width", orZero(style.Width), 0.01, 20),
		within("a size", orZero(style.Size), 0.1, 48),
		oneOf("dash", style.Dash, SolidLine, DashedLine, DottedLine),
	)
}

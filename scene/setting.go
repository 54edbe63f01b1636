package scene

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A Setting is one value of a scene that can be written as text. Its flag, its help, its
// check and its control in the window are all derived from its entry in the table.
type Setting struct {
	// Name is that of its flag, and Alias another spelling of that.
	Name, Alias string
	// Argument stands for its value in the help. It is empty for a switch.
	Argument string
	Help     string
	Topic    Topic
	Use      Use
	// Control, if not empty, is the control that a view must have to obey it.
	Control string
	// Title names its control in the window, and Usual is what that shows while it is not set.
	Title, Usual string

	isLook bool // it says how things are drawn, and not which
	value
}

// A Topic is the heading under which the help lists a setting.
type Topic string

// The topics.
const (
	FileTopic       Topic = "The file"
	InputTopic      Topic = "The input"
	ViewTopic       Topic = "What is shown"
	SpaceTopic      Topic = "Views in space"
	ProjectionTopic Topic = "The projection"
	StyleTopic      Topic = "Labels and styles"
)

// A Use is a set of the things that a setting can affect.
type Use uint8

// The uses.
const (
	InPictures Use = 1 << iota
	InMeshes
	InReports
)

// Settings lists all settings.
func Settings() []Setting { return slices.Clone(settings) }

// SettingNamed returns the setting of some name, if there is one.
func SettingNamed(name string) (Setting, bool) {
	i := slices.IndexFunc(settings, func(st Setting) bool { return st.Name == name })
	if i < 0 {
		return Setting{}, false
	}
	return settings[i], true
}

// Set reads a value into a scene. Whether it is in range is left to [Scene.Check].
func (st Setting) Set(s *Scene, text string) error { return st.read(s, text) }

// Text returns the scene's value as Set reads it, or nothing if it has the default.
func (st Setting) Text(s Scene) string { return st.write(&s) }

// Reset gives a scene the default.
func (st Setting) Reset(s *Scene) { st.copy(s, new(Scene)) }

// Choices lists the values of a setting that has only a few.
func (st Setting) Choices() []string { return slices.Clone(st.choices) }

// IsShare reports whether the setting is a number from 0 to 1.
func (st Setting) IsShare() bool { return st.isShare }

// Look returns only those of a scene's settings that say how things are drawn.
func (s Scene) Look() (look Scene) {
	for _, st := range settings {
		if st.isLook {
			st.copy(&look, &s)
		}
	}
	return look
}

func (s Scene) checkSettings() error {
	for _, st := range settings {
		if st.check == nil {
			continue
		}
		if err := st.check(&s); err != nil {
			return err
		}
	}
	return nil
}

// A value is the way to one field of a scene.
type value struct {
	read    func(s *Scene, text string) error
	write   func(s *Scene) string
	copy    func(to, from *Scene)
	check   func(s *Scene) error // or nil
	choices []string
	isShare bool
}

// field makes the value of a field whose zero is its default.
func field[T comparable](at func(*Scene) *T, read func(string) (T, error), write func(T) string) value {
	return value{
		read: func(s *Scene, text string) (err error) {
			*at(s), err = read(text)
			return err
		},
		write: func(s *Scene) string {
			var zero T
			if *at(s) == zero {
				return ""
			}
			return write(*at(s))
		},
		copy: func(to, from *Scene) { *at(to) = *at(from) },
	}
}

// text is a field that takes any text. What reads it checks it.
func text[T ~string](at func(*Scene) *T) value {
	return field(at, func(text string) (T, error) { return T(text), nil }, func(x T) string { return string(x) })
}

// choice is a field that takes one of a few words. Its messages call it what.
func choice[T ~string](what string, at func(*Scene) *T, choices ...T) value {
	v := text(at)
	v.check = func(s *Scene) error { return oneOf(what, *at(s), choices...) }
	v.choices = asStrings(choices)
	return v
}

func toggle(at func(*Scene) *bool) value {
	read := func(text string) (bool, error) {
		on, err := strconv.ParseBool(text)
		if err != nil {
			return false, fmt.Errorf("%q is neither true nor false", text)
		}
		return on, nil
	}
	return field(at, read, strconv.FormatBool)
}

func readWhole(text string, least int) (int, error) {
	n, err := strconv.Atoi(strings.TrimSpace(text))
	if err != nil || n < least {
		return 0, fmt.Errorf("%.40q is not a whole number from %d up, or is far too large", text, least)
	}
	return n, nil
}

// count is a field that takes a positive whole number.
func count(what string, at func(*Scene) *int, least, most int) value {
	v := field(at, func(text string) (int, error) { return readWhole(text, 1) }, strconv.Itoa)
	v.check = func(s *Scene) error { return within(what, *at(s), least, most) }
	return v
}

// ParseNumber reads a finite decimal number, as a setting does.
func ParseNumber(text string) (float64, error) {
	x, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
	if err != nil || x-x != 0 {
		return 0, fmt.Errorf("%.40q is not a number; write decimals with a point, as in 0.5", text)
	}
	return x, nil
}

func writeNumber(x float64) string { return strconv.FormatFloat(x, 'g', -1, 64) }

// number is a field that takes a number, of which 0 is the default.
func number(what string, at func(*Scene) *float64, least, most float64) value {
	v := field(at, ParseNumber, writeNumber)
	v.check = func(s *Scene) error { return within(what, *at(s), least, most) }
	v.isShare = least == 0 && most == 1
	return v
}

// points is a number that may be written with the unit pt.
func points(what string, at func(*Scene) *float64, least, most float64) value {
	v := number(what, at, least, most)
	read := v.read
	v.read = func(s *Scene, text string) error { return read(s, strings.TrimSuffix(text, "pt")) }
	return v
}

// optionalShare is a field that takes a number from 0 to 1, of which none is the default.
func optionalShare(what string, at func(*Scene) **float64) value {
	read := func(text string) (*float64, error) {
		x, err := ParseNumber(text)
		return &x, err
	}
	v := field(at, read, func(x *float64) string { return writeNumber(*x) })
	v.check = func(s *Scene) error { return within(what, orZero(*at(s)), 0, 1) }
	v.isShare = true
	return v
}

func asStrings[T ~string](items []T) (words []string) {
	for _, item := range items {
		words = append(words, string(item))
	}
	return words
}

// list writes some names for the help.
func list[T ~string](items []T) string { return strings.Join(asStrings(items), ", ") }

// splitList reads names between commas or spaces.
func splitList(text string) []string {
	return strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return r == ',' || r == ' ' })
}

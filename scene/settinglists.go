package scene

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"farey/geom"
)

// These are the values of the settings that are more than one plain field.

func algorithmNames() (names []string) {
	for _, a := range geom.Algorithms() {
		names = append(names, a.Name())
	}
	return names
}

func algorithmList() value {
	v := text(func(s *Scene) *string { return &s.Algorithm })
	v.read = func(s *Scene, text string) error {
		if len(splitList(text)) == 0 {
			return errors.New("name an algorithm, such as brun")
		}
		s.Algorithm = strings.Join(splitList(text), ",")
		s.Active = ""
		return nil
	}
	return v
}

func viewList() value {
	return value{
		read: func(s *Scene, text string) error {
			s.Views = nil
			for _, name := range splitList(text) {
				s.Views = append(s.Views, View(name))
			}
			if s.Views == nil {
				return errors.New("name a view, such as polyhedron")
			}
			return nil
		},
		write: func(s *Scene) string { return strings.Join(asStrings(s.Views), ",") },
		copy:  func(to, from *Scene) { to.Views = from.Views },
		check: func(s *Scene) error { return s.checkViews() },
	}
}

// layersThatAre lists those that are on, or off, unless a scene says otherwise.
func layersThatAre(on bool) []Layer {
	return slices.DeleteFunc(Layers(), func(l Layer) bool { return Scene{}.Shows(l, 3) != on })
}

// layerList is the layers that a scene switches on, or off.
func layerList(on bool) value {
	return value{
		read: func(s *Scene, text string) error {
			for _, name := range splitList(text) {
				*s = s.With(Layer(strings.Replace(name, "centers", "centres", 1)), on)
			}
			return nil
		},
		write: func(s *Scene) string {
			named := slices.Sorted(maps.Keys(s.Layers))
			named = slices.DeleteFunc(named, func(l Layer) bool { return s.Layers[l] != on })
			return strings.Join(asStrings(named), ",")
		},
		copy: func(to, from *Scene) { to.Layers = from.Layers },
	}
}

func elementRange() value {
	write := func(r Range) string { return fmt.Sprint(r.From, ":", r.To) }
	return field(func(s *Scene) *Range { return &s.Range }, ParseRange, write)
}

func depth() value {
	read := func(text string) (*int, error) {
		if text == "auto" {
			return nil, nil
		}
		n, err := readWhole(text, 0)
		return &n, err
	}
	v := field(func(s *Scene) **int { return &s.Depth }, read, func(n *int) string { return strconv.Itoa(*n) })
	v.check = func(s *Scene) error { return within("depth", orZero(s.Depth), 0, 1_000_000) }
	return v
}

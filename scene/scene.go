// Package scene is the saved state of the program: what is shown, and from where.
// Flags, scene files, the window's controls and undo all read and write one
// [Scene]. Package view turns it into shapes.
package scene

import (
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"farey/scene/shape"
)

// A Scene is everything that decides a picture. A zero field takes its default.
// Call [Scene.Clone] before changing a map or slice that another copy may share.
type Scene struct {
	Input    string `json:"input,omitempty"`
	Dim      int    `json:"dim,omitempty"`      // of a typed fraction
	Elements int    `json:"elements,omitempty"` // of an infinite fraction
	// Algorithm names one, or several between commas to set them side by side.
	Algorithm string `json:"algorithm,omitempty"`
	// Active is the one of several that the step, the range and the selection are
	// about. If it is empty, that is the first.
	Active string `json:"active,omitempty"`

	Views  []View         `json:"views,omitempty"`
	Layers map[Layer]bool `json:"layers,omitempty"` // those that are not left to their default
	Step   string         `json:"step,omitempty"`   // a decimal integer; empty for the last
	Range  Range          `json:"range,omitzero"`
	Frame  Frame          `json:"frame,omitempty"`
	Depth  *int           `json:"depth,omitempty"` // of partition, divergence set and tessellation

	Cameras     map[View]Camera `json:"cameras,omitempty"`
	Perspective bool            `json:"perspective,omitempty"`
	Opacity     *float64        `json:"opacity,omitempty"` // of faces, from 0 to 1
	Explode     float64         `json:"explode,omitempty"` // from 0 to 1
	Hidden      Hidden          `json:"hidden,omitempty"`
	// Morph takes the prismatic diagram, at 1, back to the polyhedron, at 0.
	Morph *float64 `json:"morph,omitempty"`

	Projection   Projection   `json:"projection,omitzero"`
	Tessellation Tessellation `json:"tessellation,omitzero"`

	Selection []shape.Ref      `json:"selection,omitempty"` // at most two
	Labels    map[string]Label `json:"labels,omitempty"`
	Theme     string           `json:"theme,omitempty"`
	Styles    map[string]Style `json:"styles,omitempty"`
	// Looks holds the changes to single objects and labels, as Styles does for kinds.
	Looks    map[string]Style `json:"looks,omitempty"`
	TypeSize float64          `json:"type_size,omitempty"` // of a label, in points; other type follows
	Texts    []Note           `json:"texts,omitempty"`
	Arrows   []Arrow          `json:"arrows,omitempty"`
	Objects  []Object         `json:"objects,omitempty"`
	Figure   Figure           `json:"figure,omitzero"`

	// Defaults is the format version in which the scene was saved, if that is an earlier one.
	// A frame, range, camera or chart that it leaves to the program is then chosen as that version did.
	Defaults int `json:"defaults,omitempty"`
}

// A Range is the first and last element to show, counted from 1 with the zeros.
type Range struct {
	From int `json:"from"`
	To   int `json:"to"`
}

// ParseRange reads a range such as 3:5, or a single element.
func ParseRange(text string) (Range, error) {
	plain := strings.NewReplacer(" ", "", "–", ":", "-", ":", "..", ":").Replace(text)
	first, last, two := strings.Cut(plain, ":")
	if !two {
		last = first
	}
	from, errFrom := strconv.Atoi(first)
	to, errTo := strconv.Atoi(last)
	if errFrom != nil || errTo != nil || from < 1 || to < 1 {
		return Range{}, fmt.Errorf(
			"%.40q is not a range; write the first and last element, counted from 1, as in 3:5", text)
	}
	return Range{from, to}, nil
}

// A Camera looks at one view. Flat views use only its zoom and target.
type Camera struct {
	Angles *Angles `json:"angles,omitempty"` // nil for the view's best
	Zoom   float64 `json:"zoom,omitempty"`   // 1 shows the whole
	// Target is the point looked at, from the centre of the whole, in the view's
	// own coordinates.
	Target Point `json:"target,omitzero"`
	// Pane is the size, in points, of the window's pane in which the view was seen.
	// A figure keeps that crop, and the sides of the labels.
	Pane Point `json:"pane,omitzero"`
}

// Angles are in degrees, as in matplotlib.
type Angles struct {
	Azimuth   float64 `json:"azimuth"`
	Elevation float64 `json:"elevation"`
}

// A Point is a place or an offset.
type Point struct {
	X float64 `json:"x"`
	Y float64 `json:"y"`
	Z float64 `json:"z,omitempty"`
}

// A Tessellation is the state of the tessellation view.
type Tessellation struct {
	Frame Frame  `json:"frame,omitempty"` // any but the yard frame
	Box   int    `json:"box,omitempty"`   // the greatest coordinate
	Color Color  `json:"color,omitempty"`
	Cut   string `json:"cut,omitempty"` // a plane, such as x+y+z=6; what lies beyond is removed
}

// Clone returns a copy whose maps and slices can be changed freely. What its
// pointers point to is shared, so replace a pointer rather than write through it.
func (s Scene) Clone() Scene {
	s.Views = slices.Clone(s.Views)
	s.Selection = slices.Clone(s.Selection)
	s.Layers = own(s.Layers)
	s.Cameras = own(s.Cameras)
	s.Labels = own(s.Labels)
	s.Styles = own(s.Styles)
	s.Looks = own(s.Looks)
	s.Texts = slices.Clone(s.Texts)
	s.Arrows = slices.Clone(s.Arrows)
	s.Objects = slices.Clone(s.Objects)
	return s
}

func own[K comparable, V any](m map[K]V) map[K]V {
	c := make(map[K]V, len(m))
	maps.Copy(c, m)
	return c
}

// Equal reports whether two scenes would be saved alike.
func (s Scene) Equal(t Scene) bool { return reflect.DeepEqual(s.tidy(), t.tidy()) }

// tidy makes every empty collection nil, and drops entries that change nothing.
func (s Scene) tidy() Scene {
	s.Views = orNil(s.Views)
	s.Selection = orNil(s.Selection)
	s.Texts = orNil(s.Texts)
	s.Arrows = orNil(s.Arrows)
	s.Objects = orNil(s.Objects)
	if len(s.Layers) == 0 {
		s.Layers = nil
	}
	s.Cameras = pruned(s.Cameras)
	s.Labels = pruned(s.Labels)
	s.Styles = pruned(s.Styles)
	s.Looks = pruned(s.Looks)
	return s
}

func orNil[T any](list []T) []T {
	if len(list) == 0 {
		return nil
	}
	return list
}

func pruned[K, V comparable](m map[K]V) (kept map[K]V) {
	var zero V
	for k, v := range m {
		if v == zero {
			continue
		}
		if kept == nil {
			kept = map[K]V{}
		}
		kept[k] = v
	}
	return kept
}

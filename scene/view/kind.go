package view

import (
	"fmt"
	"slices"
	"strings"

	"farey/geom"
	"farey/scene"
	"farey/scene/shape"
)

// A Kind describes a view, for inputs of some dimensions. Tabs, controls, help and
// checks are all derived from it.
type Kind struct {
	View scene.View
	// Hint says what the view shows, and Advice, if not empty, how to use it.
	// Mathematics stands between dollar signs.
	Hint, Advice string
	// Space is that of its models. A view in shape.Pane is browsed with an Atlas.
	Space    shape.Space
	Layers   []scene.Layer
	Controls []Control
	// Sized says that its model is laid out for the size of its pane, although that is no map.
	Sized bool
	// Objects says that it draws the user's lattice objects.
	Objects bool
	// Frames are those that its frame control offers.
	Frames []scene.Frame
	// FigureLayers act only in a figure, not in a pane of the window.
	FigureLayers []scene.Layer

	least, most int  // dimensions
	usual       bool // it is shown when the scene names no view
	second      bool // but after the others, and not in a scene of version 1
	inputless   bool // it has a picture without an input
	captioned   bool // its model tells of the selection
	meester     bool // it is defined for Meester's algorithm alone
	together    bool // one picture holds all the algorithms that are compared
	// suits, if not nil, reports whether a usual view can be read for a fraction.
	suits func(geom.Fraction) bool
	model maker
}

// A maker builds a model, for a pane whose size is in points.
type maker func(su *Subject, s scene.Scene, width, height float64) (*shape.Model, error)

// A Control is a setting of the scene that a view obeys, or a way to work with it.
type Control string

// The controls.
const (
	FrameControl     Control = "frame"
	OpacityControl   Control = "opacity"
	ExplodeControl   Control = "explode"
	HiddenControl    Control = "hidden"
	MorphControl     Control = "morph"
	ElementsControl  Control = "elements"
	FollowControl    Control = "follow"
	PlaceControl     Control = "place" // the projection's centre and zoom
	CellControl      Control = "cell"
	HeightControl    Control = "height"
	CellColorControl Control = "cell colour"
	ChartControl     Control = "chart"
	DepthControl     Control = "depth"
	TileFrameControl Control = "tile frame"
	BoxControl       Control = "box"
	TileColorControl Control = "tile colour"
	CutControl       Control = "cut"
	PairsControl     Control = "pairs" // two objects can be selected
)

// Has reports whether the view has a control.
func (k Kind) Has(c Control) bool { return slices.Contains(k.Controls, c) }

// Kinds lists the descriptions of all views, in the order of scene.Views. A view has
// one for each range of dimensions in which it differs, and the one for three first.
func Kinds() []Kind { return slices.Clone(kinds) }

// Kind describes a view of this subject. If it has no picture, the error says why,
// and only the name and the hint are filled in.
func (su *Subject) Kind(v scene.View) (Kind, error) {
	first := describe(v)
	bare := Kind{View: v, Hint: first.Hint}
	if first.View == "" {
		return bare, fmt.Errorf("unknown view %.40q", v)
	}
	var others []string
	for _, k := range su.kinds() {
		switch {
		case k.View != v:
			others = append(others, string(k.View))
		case su.Input == nil && !k.inputless:
			return bare, fmt.Errorf("the %s view needs an input, such as 5,7,8", v)
		case su.algorithm.IsMeester():
			return k, nil
		case k.meester:
			return bare, su.algorithm.MeesterOnly(fmt.Sprintf("the %s view", v))
		default:
			k.Layers = slices.DeleteFunc(slices.Clone(k.Layers), func(l scene.Layer) bool {
				return slices.Contains(meesterLayers, l)
			})
			return k, nil
		}
	}
	if su.hasRealElements() {
		return bare, su.realElementsError()
	}
	return bare, fmt.Errorf("there is no %s view in %d dimensions; choose from %s",
		v, su.fraction().Dim, strings.Join(others, ", "))
}

// describe returns the first description of a view, or the zero Kind if it has none.
func describe(v scene.View) Kind {
	for _, k := range kinds {
		if k.View == v {
			return k
		}
	}
	return Kind{}
}

// kinds lists the views that have a meaning in the subject's dimension.
func (su *Subject) kinds() (found []Kind) {
	dim := su.fraction().Dim
	for _, k := range kinds {
		if k.least <= dim && dim <= k.most {
			found = append(found, k)
		}
	}
	if su.hasRealElements() {
		return forRealElements(found)
	}
	return found
}

// Views returns the scene's views, or else those that suit its input. A figure
// takes only the first of those.
func (su *Subject) Views(s scene.Scene) []scene.View {
	if len(s.Views) > 0 {
		return s.Views
	}
	var views, second []scene.View
	for _, k := range su.kinds() {
		switch {
		case !k.usual || su.Input == nil && !k.inputless:
		case s.Defaults == 1 && k.second:
		case s.Defaults != 1 && k.suits != nil && !k.suits(su.fraction()):
		case k.second:
			second = append(second, k.View)
		default:
			views = append(views, k.View)
		}
	}
	if views == nil && second == nil {
		return []scene.View{scene.PolyhedronView} // which says why there is no picture
	}
	return append(views, second...)
}

// Model returns the shapes of one view. Only those in shape.Pane depend on the
// pane's size, in points. The error says why the view has no picture.
func (su *Subject) Model(s scene.Scene, v scene.View, width, height float64) (*shape.Model, error) {
	k, err := su.Kind(v)
	if err != nil {
		return nil, err
	}
	s = su.pictured(s)
	m, err := k.model(su, s, width, height)
	tie := su.undecidedTie()
	if err != nil && tie != "" && len(su.fraction().Elements) == 0 && !k.inputless {
		return nil, fmt.Errorf("the fraction has no certain element: %s", tie)
	} else if err != nil {
		return nil, err
	}
	if !k.together { // which says so for each algorithm
		su.noteTie(m)
	}
	su.markUp(m, s, v, width, height)
	return m, nil
}

// noteTie tells that the fraction had to stop at a tie, if it did.
func (su *Subject) noteTie(m *shape.Model) {
	if tie := su.undecidedTie(); tie != "" {
		m.Notes = append(m.Notes, "Stopped: "+tie+".")
	}
}

// undecidedTie says at which tie the fraction had to stop, if it did.
func (su *Subject) undecidedTie() string {
	if su.Input == nil {
		return ""
	}
	return su.Input.Undecided
}

// Relevant returns a scene without what the view's model does not depend on, so
// that a change elsewhere need not make it anew.
func (k Kind) Relevant(s scene.Scene) scene.Scene {
	s.Views = nil
	s.Cameras = nil
	s.Perspective = false
	s.Figure = scene.Figure{}
	if !k.captioned {
		s.Selection = nil
	}
	if !k.Has(CellControl) { // the overlay on the deck has the cells' colours
		s.Projection = scene.Projection{Color: s.Projection.Color}
	}
	for _, setting := range scene.Settings() {
		if setting.Control != "" && !k.Has(Control(setting.Control)) {
			setting.Reset(&s)
		}
	}
	return s
}

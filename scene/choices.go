package scene

import (
	"fmt"
	"slices"
	"strings"
)

// A View is one kind of picture.
type View string

// The views.
const (
	PolyhedronView   View = "polyhedron"
	ProjectionView   View = "projection"
	TessellationView View = "tessellation"
	PrismView        View = "prism"
	SailsView        View = "sails"
	FriezeView       View = "frieze"
	PtolemyView      View = "ptolemy"
	ConvergenceView  View = "convergence"

	// These are of a cone's Klein sail.
	MapView    View = "map"
	SolidView  View = "solid"
	DomainView View = "domain"
)

// Views lists the names that a scene may use. Package view describes each.
func Views() []View {
	return []View{
		PolyhedronView,
		ProjectionView,
		TessellationView,
		PrismView,
		SailsView,
		FriezeView,
		PtolemyView,
		ConvergenceView,
		MapView,
		SolidView,
		DomainView,
	}
}

// A Frame is the map under which a polyhedron is shown.
type Frame string

// The frames. All but the whole frame are affine.
const (
	AutoFrame  Frame = "auto"
	TrueFrame  Frame = "true"
	FitFrame   Frame = "fit" // the shown vertices have the identity as their covariance
	WholeFrame Frame = "whole"
	YardFrame  Frame = "yard" // the current yard is the standard basis
)

// Frames lists all frames.
func Frames() []Frame { return []Frame{AutoFrame, TrueFrame, FitFrame, WholeFrame, YardFrame} }

// Meaning says in a few words what a frame shows.
func (f Frame) Meaning() string {
	return map[Frame]string{
		AutoFrame:  "chosen for this vector",
		TrueFrame:  "true lengths",
		FitFrame:   "opened out to a solid",
		WholeFrame: "every element, shortened",
		YardFrame:  "the current yard's basis",
	}[f]
}

// Hidden says how lines are drawn behind a face.
type Hidden string

// The treatments of hidden lines.
const (
	Dashed  Hidden = "dashed"
	Faint   Hidden = "faint"
	Omitted Hidden = "none"
)

// A Color says what the colour of cells or simplices shows.
type Color string

// The colourings. Only cells have NoColor and ByArea.
const (
	NoColor Color = "none"
	ByMast  Color = "mast"
	ByDepth Color = "depth"
	ByArea  Color = "area"
)

// oneOf checks a choice, where the empty one stands for the default.
func oneOf[T ~string](what string, value T, choices ...T) error {
	if value == "" || slices.Contains(choices, value) {
		return nil
	}
	return unknown(what, value, choices)
}

func unknown[T ~string](what string, value T, choices []T) error {
	names := make([]string, len(choices))
	for i, c := range choices {
		names[i] = string(c)
	}
	advice := ""
	if near := nearest(string(value), names); near != "" {
		advice = fmt.Sprintf(" (did you mean %q?)", near)
	}
	return fmt.Errorf("unknown %s %.40q%s; choose from %s", what, value, advice, strings.Join(names, ", "))
}

// nearest returns the choice that is at most two edits from a word, if there is one.
func nearest(word string, choices []string) (best string) {
	least := min(3, len(word)/2+1)
	for _, choice := range choices {
		if len(word) > len(choice)+2 {
			continue
		}
		if edits := editDistance(strings.ToLower(word), choice); edits < least {
			best, least = choice, edits
		}
	}
	return best
}

// editDistance counts the bytes to insert, delete or replace to make one word another.
func editDistance(from, to string) int {
	row := make([]int, len(to)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(from) {
		diagonal := row[0]
		row[0] = i + 1
		for j := range len(to) {
			replaced := diagonal
			if from[i] != to[j] {
				replaced++
			}
			diagonal = row[j+1]
			row[j+1] = min(replaced, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(to)]
}

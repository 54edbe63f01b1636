package app

import (
	"fmt"
	"maps"
	"os"
	"slices"
	"strings"
	"testing"

	"farey/render"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
)

// A survey is a scene whose controls are listed, under a name.
type survey struct {
	name  string
	scene scene.Scene
}

func alone(input string, v scene.View) survey {
	return survey{input + " " + string(v), scene.Scene{Input: input, Views: []scene.View{v}}}
}

var surveys = []survey{
	{"first", first},
	{"endless", scene.Scene{Input: "[(1)]", Range: scene.Range{From: 2, To: 4}}},
	{"compared", scene.Scene{Input: "5,7,8", Algorithm: "meester,brun", Views: []scene.View{"polyhedron"}}},
	alone("5,7,8", "projection"),
	alone("5,7,8", "tessellation"),
	alone("5,7,8", "prism"),
	alone("5,7,8", "sails"),
	alone("5,7,8", "frieze"),
	alone("16,39,42", "ptolemy"),
	alone("5,7,8", "convergence"),
	alone("5,7", "polyhedron"),
	alone("3,5,7,11", "projection"),
}

// menus are the buttons that open one.
var menus = []string{
	"Examples", "Scene", "Help", "Meester", "Meester and Brun", "Forms", "View", "Add a pane", "Theme", "Add", "Crop",
}

// controls lists the names of those in view, in the menus, and in the export dialog and
// the figure mode.
func (u *user) controls(withFiles bool) []string {
	names := map[string]bool{}
	note := func() {
		for _, s := range u.Spots() {
			if !strings.HasSuffix(s.Layer, "facts") && s.Layer != "folder" {
				names[s.Name] = true
			}
		}
	}
	open := func(button *bool, at flat.Point) {
		u.tap(button, at)
		u.rest()
		note()
		u.press(widget.Escape)
	}
	openMenus := func() {
		note()
		for _, s := range slices.Clone(u.Spots()) {
			if slices.Contains(menus, s.Name) {
				open(&u.in.Primary, s.Box.Center())
			}
		}
	}
	u.unfold()
	openMenus()
	for _, p := range u.panes.Shown()[1:] {
		u.goTo(p.View)
		note()
	}
	open(&u.in.Secondary, u.panes.Shown()[0].Box.Center())
	if withFiles {
		u.use("Export")
		for _, format := range (render.Figures | render.Meshes).Formats() {
			u.use(format.Name)
			note()
		}
		u.use("Cancel", "Figure")
		openMenus()
	}
	return slices.Sorted(maps.Keys(names))
}

// releasedControls reads the present names of the released controls, by survey.
func releasedControls(t *testing.T) map[string][]string {
	text, err := os.ReadFile("testdata/released-controls.txt")
	if err != nil {
		t.Fatal(err)
	}
	controls, survey := map[string][]string{}, ""
	for line := range strings.Lines(string(text)) {
		line = strings.TrimRight(line, "\r\n")
		if name, isHeading := strings.CutPrefix(line, "== "); isHeading {
			survey = name
		} else if _, now, renamed := strings.Cut(line, " -> "); renamed {
			controls[survey] = append(controls[survey], now)
		} else if line != "" && line[0] != '#' {
			controls[survey] = append(controls[survey], line)
		}
	}
	return controls
}

func TestEveryReleasedControlCanBeReached(t *testing.T) {
	slow(t)
	released := releasedControls(t)
	want(t, "surveys", len(released), len(surveys))
	for i, survey := range surveys {
		now := sit(t, survey.scene).controls(i == 0)
		for _, name := range released[survey.name] {
			if !slices.Contains(now, name) {
				t.Errorf("%s: %q cannot be reached", survey.name, name)
			}
		}
	}
}

func TestFirstScreenHasFactsAndNoSwitches(t *testing.T) {
	folder := t.TempDir()
	u := sitWith(t, first, "", folder)
	inLayer := func(layer string) bool {
		return slices.ContainsFunc(u.Spots(), func(s widget.Spot) bool { return s.Layer == layer })
	}
	want(t, "facts", inLayer("facts"), true)
	want(t, "a fact that repeats the input", u.has("input facts 0 pennant"), false)
	want(t, "switches", inLayer("controls"), false)
	u.use("legend sail2")
	want(t, "the legend switches a sail", u.doc.Shows(scene.Sail2), false)
	u.use("Layers")

	u = sitWith(t, first, "", folder)
	want(t, "the next window has the layers", u.has("Sail 2"), true)
	want(t, "and not the options", u.has("Opacity"), false)
}

func TestTabsReplaceTheViewOfTheirPane(t *testing.T) {
	u := sit(t, first)
	box := u.pane(scene.ProjectionView).Box
	shown := scene.ProjectionView
	for _, v := range []scene.View{scene.TessellationView, scene.PrismView, scene.SailsView, scene.ProjectionView} {
		u.useIn(shown, string(v)+" tab")
		shown = v
		want(t, "views", fmt.Sprint(u.panes.Views()), fmt.Sprint([]scene.View{polyhedron, v}))
	}
	want(t, "the pane", u.pane(shown).Box, box)
}

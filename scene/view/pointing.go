package view

import (
	"image/color"
	"slices"
	"strconv"
	"strings"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom/partition"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/markup"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// A Scope is how much a change of style is about: one thing, or all of a kind.
type Scope struct {
	Target string // for scene.Scene.StyleOf
	Name   string // such as "this edge" or "all masts", with mathematics between dollar signs
}

// kindNames says what all of a kind are called, and one numbered part of them if a user
// would style that alone. There # stands for the number, and @ for the mast's letter.
var kindNames = map[string][2]string{
	"mast":       {"all masts", "mast @"},
	"sail":       {"all sails", "sail #"},
	"edges":      {"all edges"},
	"vertices":   {"all vertices"},
	"vertex":     {"", "those of mast @"},
	"label":      {"all labels", "those of mast @"},
	"length":     {"all lengths"},
	"yard":       {"all yards"},
	"simplex":    {"all plain faces"},
	"distance":   {"all faces", "those of distance #"},
	"invariant":  {"all areas and distances"},
	"wall":       {"the walls"},
	"wall-edge":  {"the cone’s edges"},
	"domain":     {"the domain’s outline"},
	"unit":       {"the units"},
	"ray":        {"the ray"},
	"axis":       {"the axes"},
	"basis":      {"the basis"},
	"nose":       {"all noses"},
	"lattice":    {"all lattice points"},
	"rational":   {"all small points"},
	"partition":  {"the partition"},
	"gasket":     {"the gasket"},
	"level":      {"all levels", "level #"},
	"cell":       {"all cells", "those of mast @"},
	"trail":      {"the path's yards"},
	"curve":      {"all curves", "this curve"},
	"text":       {"all texts"},
	"arrow":      {"all arrows"},
	"own-face":   {"all own faces"},
	"own-edge":   {"all own edges"},
	"own-vertex": {"all own points"},
	"own-label":  {"all own labels"},
}

// kindScopes lists the kinds that a named style belongs to, from the narrowest to the widest.
func kindScopes(style string) (scopes []Scope) {
	kinds := canvas.Kinds(style)
	for i, kind := range kinds {
		name := kindNames[kind][0]
		if i > 0 && strings.HasPrefix(kind, kinds[i-1]+"-") {
			number := kind[len(kinds[i-1])+1:]
			mast, _ := strconv.Atoi(number)
			letter := words.Math("%s", words.Mast(max(mast, 1)))
			name = strings.NewReplacer("#", number, "@", letter).Replace(kindNames[kinds[i-1]][1])
		} else if i == 0 && name == "" {
			name = "all like it"
		}
		if name != "" {
			scopes = append(scopes, Scope{kind, name})
		}
	}
	slices.Reverse(scopes)
	return scopes
}

// ShapeScopes lists what a change to a shape can be about, from the shape itself to its widest kind.
func (su *Subject) ShapeScopes(s scene.Scene, m *shape.Model, picked *shape.Shape) []Scope {
	kinds := kindScopes(m.Styles[picked.Style].Name)
	kind, vertices := ref.Split(picked.Ref)
	own := Scope{string(picked.Ref), "this " + string(kind)}
	switch {
	case picked.Layer == markup.ArrowLayer:
		own = Scope{string(picked.Owner), "this arrow"}
	case kind == ref.Own:
		i := slices.IndexFunc(s.Objects, func(o scene.Object) bool {
			_, name, _ := su.ReadObject(o.Vertices)
			return name == picked.Ref
		})
		if i < 0 {
			return kinds
		}
		own = Scope{scene.Target(scene.ObjectTarget, i), "this " + ref.SimplexName(len(vertices))}
	case picked.Ref == "" || !ref.HasLook(kind):
		return kinds
	case kind == ref.Pair || kind == ref.Sine:
		own.Name = "this entry"
	}
	return slices.Insert(kinds, 0, own)
}

// LabelScopes is ShapeScopes for a label.
func LabelScopes(m *shape.Model, l *shape.Label) []Scope {
	kinds := kindScopes(m.Styles[l.Style].Name)
	if word, _ := scene.SplitTarget(l.ID); word != "" {
		return slices.Insert(kinds, 0, Scope{l.ID, "this text"})
	}
	if l.ID == "" {
		return kinds
	}
	return slices.Insert(kinds, 0, Scope{LabelTarget(l), "this label"})
}

// LabelTarget returns the target under which a label has its look.
func LabelTarget(l *shape.Label) string { return markup.LabelWord + l.ID }

// MainColor returns the colour of a style that a scene.Style's Color and Opacity change.
func MainColor(style shape.Style) color.NRGBA {
	if canvas.IsStroked(style) {
		return style.Stroke
	}
	return style.Fill
}

// FreePlace returns the place of a point of a model that is not a map. The scale is the
// length on the page of one of its units.
func FreePlace(at mgl64.Vec3, scale float64) scene.Place { return markup.FreePlace(at, scale) }

// Place returns the place of a point of the map, which stays with the partition as that is moved.
func (a *Atlas) Place(at partition.Point) scene.Place { return markup.ChartPlace(a.chart, at) }

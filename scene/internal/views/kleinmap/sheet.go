package kleinmap

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom/klein"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/kleinsail"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

const (
	// mostFaces is how many faces one picture has.
	mostFaces = 8000
	// narrowest is the least width of the map that the wheel zooms in to. A small face is about so wide.
	narrowest = 1.5
)

// A sheet is a map in the making.
type sheet struct {
	*kleinsail.Painter
	box    klein.Box         // that holds what the pane shows
	scale  float64           // in points to the unit of the map, roughly
	faces  []*kleinsail.Face // that the pane shows, with those of the fundamental domain last
	arrows [][2]klein.Point  // of the units, if they are shown
}

// newSheet finds the faces that a pane shows. It is fitted to a part of the map, before the
// scene's camera moves it.
func newSheet(src *kleinsail.Source, s scene.Scene, home klein.Box, width, height float64) *sheet {
	sh := &sheet{Painter: kleinsail.NewPainter(src, s, scene.MapView, shape.Sheet)}
	sh.Hull = []mgl64.Vec3{kleinsail.XY(home.Min), kleinsail.XY(home.Max)}
	sh.MostZoom = max((home.Max.X-home.Min.X)/narrowest, 1)
	sh.Endless = src.Kind() != klein.Rational
	if sh.Shows(scene.Units) {
		sh.arrows = src.UnitArrows()
	}
	sh.box = sh.visible(home, width, height)
	faces, complete, err := src.Within(context.Background(), sh.box, mostFaces)
	if err != nil {
		sh.Note("Nothing is drawn here: %v.", err)
	} else if !complete {
		sh.Note("Only the %d faces around the middle are drawn.", len(faces))
	}
	var domain []*kleinsail.Face
	for _, f := range faces {
		if face := src.Face(f); face.InDomain() {
			domain = append(domain, face)
		} else {
			sh.faces = append(sh.faces, face)
		}
	}
	// Their order must not depend on where the sail has been looked at before.
	byName := func(f, g *kleinsail.Face) int { return cmp.Compare(f.Name, g.Name) }
	slices.SortFunc(sh.faces, byName)
	slices.SortFunc(domain, byName)
	sh.faces = append(sh.faces, domain...)
	return sh
}

// visible sets the scale, and returns a box that holds all that the pane shows. It is a
// little larger, so that a drag uncovers nothing before the next model is ready.
func (sh *sheet) visible(home klein.Box, width, height float64) klein.Box {
	const (
		margin = 22 // in points, that a lens leaves around the hull
		spare  = 1.15
	)
	camera := sh.Scene.Cameras[scene.MapView]
	fitted := scene.Point{X: max(width, 3*margin), Y: max(height, 3*margin)}
	aspect := fitted.Y / fitted.X
	if camera.Pane.X > 0 { // a figure of what a window showed
		fitted = camera.Pane
		aspect = max(aspect, fitted.Y/fitted.X)
	}
	across := max(fitted.X-2*margin, 1) / (home.Max.X - home.Min.X)
	up := max(fitted.Y-2*margin, 1) / (home.Max.Y - home.Min.Y)
	scale := min(across, up) * cmp.Or(camera.Zoom, 1)
	sh.scale = scale * max(width/fitted.X, 1)
	half := spare * fitted.X / 2 / scale
	return kleinsail.BoxAt(sh.Source.Focus(sh.Scene), half, half*aspect)
}

func (sh *sheet) holds(p klein.Point) bool {
	return sh.box.Min.X <= p.X && p.X <= sh.box.Max.X && sh.box.Min.Y <= p.Y && p.Y <= sh.box.Max.Y
}

// isCopy reports whether a face is drawn paler, as a copy of one in the fundamental domain.
func (sh *sheet) isCopy(f *kleinsail.Face) bool { return !f.InDomain() && sh.Shows(scene.Units) }

// penFor returns a pen as it is on a face.
func (sh *sheet) penFor(f *kleinsail.Face, pen shape.Pen) shape.Pen {
	if sh.isCopy(f) {
		return sh.Paler(pen)
	}
	return pen
}

// vertices draws each vertex once.
func (sh *sheet) vertices(place func(kleinsail.Corner) mgl64.Vec3) {
	const few = 6
	located := sh.Source.Kind() == klein.Rational && sh.Dim == 3 && kleinsail.AreLocated(sh.Source.Faces(), few)
	dot := sh.Pen("klein-vertex")
	if len(sh.faces) > crowded {
		dot = sh.Smaller(dot)
	}
	for _, f := range slices.Backward(sh.faces) {
		for _, c := range f.Corners {
			if sh.holds(c.Place) && sh.IsNew(c.Name) && (len(sh.faces) <= thronged || sh.IsMarked(c)) {
				sh.Dot(c, place(c), sh.penFor(f, dot), located)
			}
		}
		for _, c := range sh.MarkedIn(f) {
			if sh.holds(c.Place) && sh.IsNew(c.Name) {
				sh.Dot(c, place(c), dot, false)
			}
		}
	}
}

// From so many faces on, the vertices are drawn smaller, and then not at all.
const (
	crowded  = 60
	thronged = 1200
)

// units draws an arrow for each unit, moved up by some height.
func (sh *sheet) units(up float64) {
	for i, arrow := range sh.arrows {
		from, to := canvas.XY(arrow[0].X, arrow[0].Y+up), canvas.XY(arrow[1].X, arrow[1].Y+up)
		sh.Draw(shape.Shape{Kind: shape.Arrow, Style: sh.Pen("unit"), Layer: string(scene.Units)}, from, to)
		sh.Label(shape.Label{
			ID:    fmt.Sprint("unit ", i+1),
			Text:  words.Math("%s", kleinsail.UnitName(i, len(sh.arrows))),
			At:    from.Add(to).Mul(0.5),
			Span:  to.Sub(from).Mul(0.5),
			Style: sh.Pen("unit-label"),
		})
	}
}

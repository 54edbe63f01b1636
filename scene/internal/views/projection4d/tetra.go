// Package projection4d makes the projection of four dimensions: the central projection onto
// x+y+z+w=1, which is a tetrahedron.
//
// A step puts its apex inside the yard, which is a tetrahedron too, and so cuts it into
// four cells. The one opposite the mast that moved is the next yard. Each of the others
// is a face of the sail opposite its own mast, so the sails are solid, and together with
// the last yard they fill the tetrahedron. Two sails meet in a wall, which is a strip of
// triangles between the two other masts.
package projection4d

import (
	"fmt"
	"math"
	"strings"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/geom/advice"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/stretch"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// Dim is the number of coordinates, and of masts.
const Dim = 4

// A cell is a tetrahedron, by its corners on the four masts.
type cell [Dim]mgl64.Vec3

// whole is the regular tetrahedron in the unit ball that stands on A, B and C.
var whole = cell{
	{-math.Sqrt(2.0 / 3), -math.Sqrt(2.0 / 9), -1.0 / 3},
	{math.Sqrt(2.0 / 3), -math.Sqrt(2.0 / 9), -1.0 / 3},
	{0, math.Sqrt(8.0 / 9), -1.0 / 3},
	{0, 0, 1},
}

// face returns the side opposite corner i, counter-clockwise from outside.
func (c cell) face(i int) []mgl64.Vec3 {
	corners := [Dim][3]int{{1, 2, 3}, {0, 3, 2}, {0, 1, 3}, {0, 2, 1}}[i]
	return []mgl64.Vec3{c[corners[0]], c[corners[1]], c[corners[2]]}
}

// with returns the cell with another corner i.
func (c cell) with(i int, corner mgl64.Vec3) cell {
	c[i] = corner
	return c
}

// A drawing is a model in the making.
type drawing struct {
	*canvas.Canvas
	opening
	fraction geom.Fraction
	layout   layout
}

// Model returns the projection of an input with four coordinates.
func Model(in *geom.Input, s scene.Scene) (*shape.Model, error) {
	opened, err := open(in.Fraction, s)
	if err != nil {
		return nil, err
	}
	d := &drawing{
		Canvas:   canvas.New(s, scene.ProjectionView, shape.Solid, Dim),
		opening:  opened,
		fraction: in.Fraction,
	}
	d.Hull = append(d.Hull, whole[:]...)
	depth, err := d.depth()
	if err != nil {
		return nil, err
	}
	d.noteUnused()
	if !d.Shows(scene.Path) && !d.Shows(scene.Partition) && d.showsCells() {
		d.coreAlone(depth)
		return d.Model, nil
	}
	d.Home = plainView
	d.layout = d.chooseLayout()
	if d.shortened() && d.showsCells() {
		d.Note("The partition and the divergence set are drawn only in the true frame.")
	}

	if d.Shows(scene.Partition) && !d.shortened() {
		d.partition(depth)
	}
	var shown *path
	switch {
	case !d.Shows(scene.Path):
	case !d.onPath:
		d.Note("The vector's path does not pass through this cell.")
	default:
		shown = d.path(in)
	}
	d.faces(shown, depth)
	d.outline(shown)
	d.caption(shown)
	return d.Model, nil
}

// noteUnused tells of settings that only the views of three dimensions obey.
func (d *drawing) noteUnused() {
	if d.Scene.Projection.Center != "" || d.Scene.Projection.Zoom != "" {
		d.Advise("In four dimensions the projection has no centre or zoom.",
			advice.Choose("magnify", "magnify the picture"), advice.Choose("cell", "open out a cell"))
	}
	if d.Scene.Frame == scene.FitFrame || d.Scene.Frame == scene.YardFrame {
		d.Note("In four dimensions there is no %s frame, so this is the true one.", d.Scene.Frame)
	}
}

func (d *drawing) shortened() bool { return d.layout != layout{} }

// path draws the lines and vertices of the path up to the scene's step, and returns it. The
// camera and the vector's place are those of the whole path, so they hold still from step to step.
func (d *drawing) path(in *geom.Input) *path {
	all := d.pathUpTo(nil, d.layout)
	all.pool(in.Verdict.Fixed)
	all.limit = all.limitOf(in)
	d.Home = all.home()
	shown := d.pathUpTo(stretch.Step(d.Scene), d.layout)
	shown.limit = all.limit
	shown.lines()
	vector := all.vectorPlace(in)
	shown.drawLimit(vector)
	shown.marks(vector)
	return shown
}

// caption says how the picture differs from the true projection of everything. The path may be nil.
func (d *drawing) caption(p *path) {
	var parts []string
	if d.start.Sign() > 0 {
		d.Note("The cell after step %s is opened out to fill the tetrahedron.", words.Plain(d.start))
		parts = append(parts, "The cell after step "+words.Math("%s", words.Number(d.start))+" fills the tetrahedron.")
	}
	if d.shortened() {
		d.Note("Whole frame: each element is shortened, so the vertices are not at their true places.")
		parts = append(parts, "Whole frame: not to scale.")
	}
	if p != nil && p.isCutShort() {
		d.Note("The path is drawn up to element %d.", p.last)
		parts = append(parts, fmt.Sprintf("Drawn up to element %d.", p.last))
	}
	if d.Shows(scene.Caption) {
		d.Excerpt = strings.Join(parts, " ")
	}
}

// faces adds all faces, in an order that holds from every side.
func (d *drawing) faces(p *path, depth int) {
	var ordered group
	if p != nil {
		ordered = p.faces()
	}
	if d.shortened() || !d.Shows(scene.Divergence) && !d.Shows(scene.Gasket) {
		d.Order = ordered.add(d.Canvas)
		return
	}
	// The walls pass through the divergence set's bodies, and must be cut there.
	d.Order = d.Partition(append(d.divergence(depth), ordered.faint()...), first)
}

// outline draws the edges of the tetrahedron, and names the corners that the path does not.
func (d *drawing) outline(p *path) {
	for i, corner := range whole {
		for j := range i {
			line := shape.Shape{Kind: shape.Line, Layer: "outline", Style: d.Pen("edge"), Outline: d.Pen("outline")}
			line.Ref = p.edgeOfFirstYard(i, j)
			d.Draw(line, whole[j], corner)
		}
		if !p.startsAt(i) {
			d.nameCorner(i, d.basis[i], corner)
		}
	}
}

func (d *drawing) nameCorner(i int, v geom.Vector, at mgl64.Vec3) {
	if d.Shows(scene.Labels) {
		d.Label(shape.Label{
			ID:    "corner " + words.Mast(i+1),
			Text:  words.Math("%s", words.Vector(v)),
			At:    at,
			Style: d.Pen("entry"),
			Ref:   ref.At(ref.Point, v),
		})
	}
}

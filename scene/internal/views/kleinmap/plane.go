package kleinmap

import (
	"context"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/kleinsail"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// inPlane returns the map of a sail in the plane. That is a line, with the integer lengths
// of the edges over it and the integer sines at the vertices under it.
func inPlane(src *kleinsail.Source, s scene.Scene, width, height float64) (*shape.Model, error) {
	const bandHeight = 15 // in points
	home := src.Home()
	length := home.Max.X - home.Min.X
	home = kleinsail.BoxAt(kleinsail.Middle(home), length/2, length/8)
	sh := newSheet(src, s, home, width, height)
	band := bandHeight / sh.scale
	for _, f := range sh.faces {
		sh.band(f, band)
	}
	sh.vertices(func(c kleinsail.Corner) mgl64.Vec3 { return canvas.XY(c.Place.X, band) })
	for _, f := range slices.Backward(sh.faces) {
		sh.sine(f, band)
	}
	sh.units(-2.2 * band)
	if sh.Shows(scene.Labels) {
		sh.Key(shape.Face, "integer lengths, with the integer sines under them", sh.Nth("distance", 1))
	}
	sh.KeyMarks()
	return sh.Model, nil
}

// band draws an edge as a box, with its length inside.
func (sh *sheet) band(f *kleinsail.Face, height float64) {
	left, right := f.Corners[0].Place.X, f.Corners[1].Place.X
	box := []mgl64.Vec3{canvas.XY(left, 0), canvas.XY(right, 0), canvas.XY(right, height), canvas.XY(left, height)}
	sh.Draw(shape.Shape{Kind: shape.Face, Style: sh.penFor(f, sh.FacePen(f)), Layer: kleinsail.FaceLayer, Ref: f.Name}, box...)
	rim := sh.penFor(f, sh.Pen("klein-edge"))
	if sh.Source.Period() != nil && f.InDomain() && sh.Shows(scene.Units) {
		rim = sh.Pen("domain")
	}
	sh.Draw(shape.Shape{Kind: shape.Line, Style: rim, Layer: kleinsail.EdgeLayer}, append(box, box[0])...)
	middle := (left + right) / 2
	if !f.Corners[0].IsNear() || !f.Corners[1].IsNear() {
		middle = sh.Source.Centre(f.Face).X
	}
	sh.LabelFace(f, sh.penFor(f, sh.Pen("entry")), canvas.XY(middle, height/2), (right-left)/2+0.1*height)
}

// sine writes the integer sine at an edge's right end.
func (sh *sheet) sine(f *kleinsail.Face, height float64) {
	e, err := sh.Source.Edge(context.Background(), f.Face, 1)
	if err != nil || e.Sine == nil || !sh.Shows(scene.Labels) {
		return
	}
	end := f.Corners[1]
	room := end.Place.X - f.Corners[0].Place.X
	room = min(room, sh.Source.Place(e.Faces[1].Vertices[1]).X-end.Place.X)
	sh.Label(shape.Label{
		ID:    "sine " + string(end.Name),
		Text:  words.Math("%s", words.Number(e.Sine)),
		At:    canvas.XY(end.Place.X, -0.55*height),
		Style: sh.penFor(f, sh.Pen("entry")),
		Place: shape.Pinned,
		Room:  room/2 + 0.1*height,
	})
}

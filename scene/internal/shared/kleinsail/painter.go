package kleinsail

import (
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/geom/klein"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// The layers of shapes that cannot be switched.
const (
	FaceLayer   = "faces"
	EdgeLayer   = "edges"
	VertexLayer = "vertices"
)

// A Painter draws what the views of a Klein sail have in common.
type Painter struct {
	*canvas.Canvas
	Source *Source

	drawn     map[shape.Ref]bool
	distances [canvas.Distances + 1]bool // that have been given a pen
	masts     []int                      // that have a marked vertex
}

// NewPainter starts the model of a view.
func NewPainter(src *Source, s scene.Scene, view scene.View, space shape.Space) *Painter {
	return &Painter{Canvas: canvas.New(s, view, space, src.Dim()), Source: src, drawn: map[shape.Ref]bool{}}
}

// IsNew reports whether an object is met for the first time. Faces share their edges and vertices.
func (p *Painter) IsNew(object shape.Ref) bool {
	met := p.drawn[object]
	p.drawn[object] = true
	return !met
}

// FacePen returns the pen of a face's integer distance.
func (p *Painter) FacePen(f *Face) shape.Pen {
	n := canvas.Distances
	if f.Distance.Cmp(big.NewInt(canvas.Distances)) < 0 {
		n = int(f.Distance.Int64())
	}
	p.distances[n] = true
	return p.Nth("distance", n)
}

// Invariants writes a face's integer area with its integer distance, or an edge's length in the plane.
func Invariants(f *Face) string {
	if len(f.Vertices) == 2 {
		return words.Math("%s", words.Number(f.Area))
	}
	return words.Math("{%s}_{%s}", words.Number(f.Area), words.Number(f.Distance))
}

// LabelFace writes a face's invariants at a point, if they fit into a disc around that.
func (p *Painter) LabelFace(f *Face, pen shape.Pen, at mgl64.Vec3, room float64) {
	if p.Shows(scene.Labels) && room > 0 {
		p.Label(shape.Label{
			ID: string(f.Name), Text: Invariants(f), At: at, Style: pen, Place: shape.Pinned, Ref: f.Name, Room: room,
		})
	}
}

// IsMarked reports whether a lattice point is drawn as a vertex of a Farey polyhedron.
func (p *Painter) IsMarked(c Corner) bool {
	_, marked := p.Source.Marks[ref.Coordinates(c.Point)]
	return marked && p.Shows(scene.Farey)
}

// MarkedIn returns the marked lattice points of a face that are none of its vertices.
func (p *Painter) MarkedIn(f *Face) []Corner {
	if !p.Shows(scene.Farey) {
		return nil
	}
	return f.marked()
}

// fewMarks is how many Farey vertices all bear their names. Of more, only the principal ones do.
const fewMarks = 10

// Smaller returns the pen of a smaller dot.
func (p *Painter) Smaller(dot shape.Pen) shape.Pen {
	return p.Derive(dot, "-small", func(s *shape.Style) { s.Size *= 0.6 })
}

// Dot draws a lattice point in a pen, or else as the Farey vertex that it is. It gets its
// coordinates if it is located, or if the scene asks for those of all vertices. A generator
// without them gets its name.
func (p *Painter) Dot(c Corner, at mgl64.Vec3, pen shape.Pen, located bool) {
	label := shape.Label{ID: string(c.Name), At: at, Style: p.Pen("label"), Place: shape.Optional, Ref: c.Name}
	layer := VertexLayer
	kind, _ := ref.Split(c.Name)
	if kind == ref.Point {
		layer = string(scene.FacePoints)
	}
	asked := kind == ref.Vertex && p.Shows(scene.Coordinates)
	switch {
	case p.IsMarked(c):
		mark := p.Source.Marks[ref.Coordinates(c.Point)]
		p.masts = append(p.masts, mark.Mast)
		pen, layer = p.Nth("vertex", mark.Mast), string(scene.Farey)
		label.Style = p.Nth("label", mark.Mast)
		if mark.Principal || len(p.Source.Marks) <= fewMarks {
			label.Text = words.Caption(mark.Name, c.Point, true, asked)
		} else {
			pen = p.Smaller(pen)
		}
	case located || asked:
		label.Style = p.Derive(label.Style, "-small", func(s *shape.Style) { s.Size *= 0.8 })
		label.Text = words.Caption("", c.Point, false, true)
	case c.IsGenerator():
		label.Text = words.Math("v_{%d}", 1+slices.IndexFunc(c.Walls, func(x *big.Float) bool { return x.Sign() > 0 }))
	}
	if located || c.IsGenerator() {
		label.Place = shape.Beside
	}
	p.Draw(shape.Shape{Kind: shape.Dot, Style: pen, Layer: layer, Ref: c.Name}, at)
	if label.Text != "" && (p.Shows(scene.Labels) || asked) {
		p.Label(label)
	}
}

// IsShort reports whether a point's coordinates are short enough to be written unasked.
func IsShort(p geom.Vector) bool { return len(ref.Coordinates(p)) <= 11 }

// AreLocated reports whether the vertices of some faces bear their coordinates unasked. They do
// if they are few, and all are short.
func AreLocated(faces []*klein.Face, most int) bool {
	vertices := map[string]bool{}
	for _, f := range faces {
		for _, v := range f.Vertices {
			vertices[ref.Coordinates(v)] = true
			if !IsShort(v) || len(vertices) > most {
				return false
			}
		}
	}
	return true
}

// KeyDistances explains the colours of the faces that have been drawn.
func (p *Painter) KeyDistances() {
	var pens []shape.Pen
	var numbers []string
	for n, used := range p.distances {
		if used {
			pens = append(pens, p.Nth("distance", n))
			numbers = append(numbers, fmt.Sprint(n))
		}
	}
	if p.distances[canvas.Distances] {
		numbers[len(numbers)-1] = fmt.Sprintf(`{\geq}%d`, canvas.Distances)
	}
	if pens != nil {
		p.Key(shape.Face, "integer distance "+words.Math("%s", strings.Join(numbers, ",")), pens...)
	}
}

// KeyInvariants explains the labels of the faces by an example among them.
func (p *Painter) KeyInvariants(faces []*Face) {
	if !p.Shows(scene.Labels) || len(faces) == 0 {
		return
	}
	example := faces[0]
	for _, f := range slices.Backward(faces) {
		if f.Area.Cmp(f.Distance) != 0 && f.Area.Cmp(big.NewInt(10)) < 0 && f.Distance.Cmp(big.NewInt(10)) < 0 {
			example = f
		}
	}
	text := fmt.Sprintf("%s: area $%s$, distance $%s$",
		Invariants(example), words.Number(example.Area), words.Number(example.Distance))
	p.Key(shape.Dot, text)
}

// KeyMarks explains the Farey vertices that have been drawn.
func (p *Painter) KeyMarks() {
	slices.Sort(p.masts)
	var pens []shape.Pen
	for _, mast := range slices.Compact(p.masts) {
		pens = append(pens, p.Nth("vertex", mast))
	}
	if pens != nil {
		p.Key(shape.Dot, "vertex of the Farey polyhedron", pens...)
	}
}

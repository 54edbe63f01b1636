package kleindomain

import (
	"github.com/go-gl/mathgl/mgl64"

	"farey/scene"
	"farey/scene/internal/shared/frame"
	"farey/scene/internal/shared/kleinsail"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// A drawing is the domain in the making.
type drawing struct {
	*kleinsail.Painter
	faces   []*kleinsail.Face
	corners [][]mgl64.Vec3 // of each face
}

func modelOf(src *kleinsail.Source, s scene.Scene, _, _ float64) (*shape.Model, error) {
	d := drawing{Painter: kleinsail.NewPainter(src, s, scene.DomainView, shape.Sheet), corners: evened(src.Straightened())}
	for i, f := range src.Faces() {
		face := src.Face(f)
		d.faces = append(d.faces, face)
		d.Hull = append(d.Hull, d.corners[i]...)
		look := shape.Shape{Kind: shape.Face, Style: d.FacePen(face), Layer: kleinsail.FaceLayer, Ref: face.Name}
		d.Draw(look, d.corners[i]...)
		middle := frame.Centroid(d.corners[i]...)
		d.LabelFace(face, d.Pen("entry"), middle, clearance(d.corners[i], middle))
	}
	d.edges()
	d.vertices()
	d.KeyDistances()
	d.KeyInvariants(d.faces)
	d.Key(shape.Line, "edges with the same letter are glued", d.Pen("domain"))
	return d.Model, nil
}

// edges draws the inner edges, and then the outer ones in glued pairs.
func (d drawing) edges() {
	type side struct{ face, side int }
	var pairs [][2]side
	for i, f := range d.faces {
		for k, name := range f.Sides {
			face, other, glued := d.Source.Glued(f.Face, k)
			if glued && d.IsNew(name) && d.IsNew(d.faces[face].Sides[other]) {
				pairs = append(pairs, [2]side{{i, k}, {face, other}})
			} else if !glued && d.IsNew(name) {
				from, to := d.ends(i, k)
				d.Draw(shape.Shape{Kind: shape.Line, Style: d.Pen("klein-edge"), Layer: kleinsail.EdgeLayer, Ref: name}, from, to)
			}
		}
	}
	for n, pair := range pairs {
		from, to := d.ends(pair[0].face, pair[0].side)
		d.gluedEdge(d.faces[pair[0].face].Sides[pair[0].side], from, to, n)
		to, from = d.ends(pair[1].face, pair[1].side) // the outline runs along it the other way
		d.gluedEdge(d.faces[pair[1].face].Sides[pair[1].side], from, to, n)
	}
}

func (d drawing) ends(face, side int) (from, to mgl64.Vec3) {
	corners := d.corners[face]
	return corners[side], corners[(side+1)%len(corners)]
}

// gluedEdge draws an edge of the n-th glued pair, with its letter and with an arrowhead in its middle.
func (d drawing) gluedEdge(name shape.Ref, from, to mgl64.Vec3, n int) {
	const headAt = 0.56
	look := shape.Shape{Kind: shape.Line, Style: d.Pen("domain"), Layer: kleinsail.EdgeLayer, Ref: name}
	d.Draw(look, from, to)
	look.Kind = shape.Arrow
	d.Draw(look, from, from.Add(to.Sub(from).Mul(headAt)))
	if d.Shows(scene.Labels) {
		d.Label(shape.Label{
			ID:    string(name),
			Text:  letter(n),
			At:    from.Add(to).Mul(0.5),
			Span:  to.Sub(from).Mul(0.5),
			Style: d.Pen("unit-label"),
			Ref:   name,
		})
	}
}

// letter names the n-th pair: a to z, and then with an index.
func letter(n int) string {
	const letters = 26
	if n < letters {
		return words.Math("%c", 'a'+n)
	}
	return words.Math("%c_{%d}", 'a'+n%letters, n/letters)
}

func (d drawing) vertices() {
	const few = 8
	located := kleinsail.AreLocated(d.Source.Faces(), few)
	for i, f := range d.faces {
		for k, c := range f.Corners {
			if d.IsNew(c.Name) {
				d.Dot(c, d.corners[i][k], d.Pen("point"), located)
			}
		}
	}
}

package projection

import (
	"math"
	"math/big"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/geom/partition"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// A painter draws a chart.
type painter struct {
	*canvas.Canvas
	*Chart
	embed   func(partition.Point) mgl64.Vec3 // into the model
	corners []int32
	// inset, if not empty, is the name of the inset that this is.
	inset string
	// quiet says that a path lies over the overlays, which then step back.
	quiet bool
	// alone says that only one divergence triangle is in view.
	alone bool
}

func inPlane(at partition.Point) mgl64.Vec3 { return canvas.XY(at.X, at.Y) }

func (c *Chart) painter(s scene.Scene) *painter {
	return &painter{Canvas: canvas.New(s, scene.ProjectionView, shape.Pane, 3), Chart: c, embed: inPlane}
}

// Model returns the view. The input may be nil. The model has a hull only if the
// whole triangle is in the pane.
func (c *Chart) Model(in *geom.Input, s scene.Scene) (*shape.Model, error) {
	m, _, err := c.WithInsets(in, s, 0)
	return m, err
}

// WithInsets returns the view, and at most some insets that show the vertices
// which crowd in it. Each inset is made for a square of InsetSide.
func (c *Chart) WithInsets(in *geom.Input, s scene.Scene, most int) (*shape.Model, []*shape.Model, error) {
	p := c.painter(s)
	var t *track
	if in != nil && p.Shows(scene.Path) {
		t = c.track(in, c.pathOf(in.Fraction, s))
	}
	p.quiet = t != nil
	if err := p.overlays(); err != nil {
		return nil, nil, err
	}
	p.outline()
	var insets []*shape.Model
	if t != nil {
		p.path(t)
		insets = p.insets(t, most)
	}
	p.nameCorners(t)
	if c.Stretch != nil {
		p.ringCenter(t)
	}
	if p.Shows(scene.Points) {
		p.rationals()
	}
	if p.Shows(scene.Locator) && (c.Zoom > 0.05 || c.Stretch != nil) {
		p.locator()
	}
	if c.opened() {
		p.tellOfCell()
	}
	p.tellOfWidening()
	if p.alone {
		p.caption(c.OffGasket(s))
	}
	return p.Canvas.Model, insets, nil
}

// OnDeck draws the overlays on a triangle in space, and returns them in order.
func OnDeck(on *canvas.Canvas, corners [3]mgl64.Vec3) (nodes []shape.Node, err error) {
	const side = 200
	c := &Chart{Window: partition.Window{Scale: big.NewFloat(side), Width: side + 1, Height: side}}
	c.open(geom.Cell{})
	c.Map, err = c.Window.Map()
	if err != nil {
		return nil, err
	}
	p := &painter{Canvas: on, Chart: c, quiet: true}
	p.embed = func(at partition.Point) mgl64.Vec3 {
		z := at.Y/side/math.Sqrt(0.75) + 0.5
		y := at.X/side + 0.5 - z/2
		return corners[0].Mul(1 - y - z).Add(corners[1].Mul(y)).Add(corners[2].Mul(z))
	}
	legend := on.Legend
	if err := p.overlays(); err != nil {
		return nil, err
	}
	for _, batch := range on.Ground {
		s := shape.Shape{Kind: batch.Kind, Layer: batch.Layer, Sheer: true}
		start := int32(0)
		for _, item := range batch.Items {
			var points []partition.Point
			for _, at := range batch.Points[start:item.End] {
				points = append(points, partition.Point{X: at[0], Y: at[1]})
			}
			start = item.End
			nodes = append(nodes, shape.Node{Shape: int32(len(on.Shapes))})
			s.Style, s.Fade = item.Style, float64(item.Fade)/100
			p.draw(s, points...)
		}
	}
	on.Legend, on.Ground = legend, nil
	return nodes, nil
}

// draw adds a shape, if any of it is visible.
func (p *painter) draw(s shape.Shape, points ...partition.Point) {
	if len(points) == 0 {
		return
	}
	p.corners = p.corners[:0]
	for _, at := range points {
		p.corners = append(p.corners, p.Point(p.embed(at)))
	}
	p.Add(s, p.corners...)
}

// label adds a label at a point. In an inset it has a name of its own, and smaller type.
func (p *painter) label(l shape.Label, at partition.Point) {
	l.At = p.embed(at)
	if p.inset != "" {
		l.ID = p.inset + " " + l.ID
		l.Style = p.Derive(l.Style, "-inset", func(s *shape.Style) { s.Size *= 0.85 })
	} else if p.Shows(scene.Gasket) { // its fine lines would show through a thin halo
		l.Style = p.Derive(l.Style, "", func(s *shape.Style) {
			s.Stroke.A = 255
			s.Width *= 1.3
		})
	}
	p.Label(l)
}

// outline draws the triangle's sides. The model's points then reach as far as the ground.
func (p *painter) outline() {
	for _, at := range p.ground() {
		p.Point(p.embed(at))
	}
	if p.fillsPane() {
		return
	}
	corners := p.Corners()
	side := shape.Shape{Kind: shape.Line, Layer: "outline", Style: p.Pen("edge")}
	for i, v := range corners {
		p.draw(side, p.Clip(v, corners[(i+1)%len(corners)])...)
		if at, visible := p.place(v); visible {
			p.Hull = append(p.Hull, p.embed(at))
		}
	}
	if len(p.Hull) < len(corners) {
		p.Hull = nil
	}
	if !p.Window.Affine || p.opened() || !p.Shows(scene.Labels) {
		return
	}
	for i, name := range []string{"x", "y"} { // these two corners are at infinity
		if axis := p.Clip(p.yard[2], p.yard[i]); len(axis) == 2 {
			p.label(shape.Label{ID: name, Text: words.Math("%s/z", name), Style: p.Pen("minor")}, axis[1])
		}
	}
}

// nameCorners writes the coordinates of the corners that a track, which may be nil, does not name.
func (p *painter) nameCorners(t *track) {
	if !p.Shows(scene.Labels) || p.Shows(scene.Points) {
		return
	}
	for i, v := range p.Corners() {
		at, visible := p.place(v)
		if !visible || t != nil && t.passes(v) {
			continue
		}
		text := words.Math("%s", words.Vector(v))
		if v.Height().BitLen() > 20 { // it would be wider than the picture can spare
			if !p.Window.Opened.Algorithm.CellsAreYards() {
				continue // it is on no mast, either
			}
			text = words.Math("%s", words.Mast(i+1))
		}
		id := "corner " + words.Mast(i+1)
		p.label(shape.Label{ID: id, Text: text, Style: p.Pen("entry"), Ref: ref.At(ref.Point, v)}, at)
	}
}

// ringCenter marks the centre of a stretched chart, unless a track's vector is there.
// Without a track it draws the cells that close in on the centre, as every stretched
// cell would look the same.
func (p *painter) ringCenter(t *track) {
	if t == nil && p.Shows(scene.Path) {
		cells := p.pathOf(p.Stretch.onward(), scene.Scene{})
		around := &track{Polyhedron: cells, spots: p.spots(cells), seen: cells.Simplices, nameless: true}
		p.yards(around, around.worthDrawing(p.Chart))
	}
	at, visible := p.place(p.Stretch.Center)
	if !visible || t != nil && t.target.visible && distance(at, t.target.at) < 1 {
		return
	}
	p.draw(shape.Shape{Kind: shape.Dot, Layer: string(scene.Ray), Style: p.Pen("target")}, at)
	p.Key(shape.Dot, "centre of the zoom", p.Pen("target"))
}

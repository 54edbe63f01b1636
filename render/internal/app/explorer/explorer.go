// Package explorer browses the projection like a map: it pans, zooms and flies, tells
// of the cell under the pointer, and chooses vectors.
package explorer

import (
	"farey/geom/partition"
	"farey/render/internal/app/pane"
	"farey/render/internal/app/shell"
	"farey/render/internal/flat"
	"farey/scene"
	"farey/scene/view"
)

// An Explorer is the navigator of all maps in a window. They share one place.
type Explorer struct {
	*shell.Shell
	panes      *pane.Set
	tool       tool
	flight     *flight
	hold       *hold
	signposts  map[string]*signposts // by pane
	pointed    pointedCell
	zoomInHead bool // of the map in use
}

// New returns the explorer of some panes.
func New(sh *shell.Shell, panes *pane.Set) *Explorer {
	return &Explorer{Shell: sh, panes: panes, signposts: map[string]*signposts{}}
}

// Extension returns what the explorer adds to maps.
func (e *Explorer) Extension() pane.Extension {
	return pane.Extension{
		Point:       e.point,
		Grab:        e.grab,
		Click:       e.click,
		DoubleClick: e.doubleClick,
		Menu:        e.menu,
		Tools:       e.tools,
		Head:        e.head,
		Overlay:     e.overlay,
	}
}

// atlasOf returns the atlas of a pane in a scene, or nil if it has none.
func atlasOf(p *pane.Pane, s scene.Scene) *view.Atlas {
	if !p.IsMap() || !p.Subject.Serves(s) {
		return nil
	}
	atlas, err := p.Subject.Atlas(s, p.Size().X, p.Size().Y)
	if err != nil {
		return nil
	}
	return atlas
}

func (e *Explorer) atlas(p *pane.Pane) *view.Atlas {
	e.panes.Update() // the input may have changed in this frame
	return atlasOf(p, e.Doc.Scene())
}

// onMap returns a place in the picture as the atlas has it: from the centre, with y up.
func onMap(p *pane.Pane, at flat.Point) partition.Point {
	return partition.Point{X: at.X - p.Size().X/2, Y: p.Size().Y/2 - at.Y}
}

// inPicture is the inverse of onMap.
func inPicture(p *pane.Pane, at partition.Point) flat.Point {
	return flat.Pt(p.Size().X/2+at.X, p.Size().Y/2-at.Y)
}

// overview returns a projection of the whole triangle.
func overview(p scene.Projection) scene.Projection {
	p.Follow = false
	p.Cell, p.Center, p.Zoom, p.Widening = "", "", "", ""
	return p
}

func (e *Explorer) setProjection(to scene.Projection) {
	s := e.Doc.Scene()
	s.Projection = to
	e.Doc.Set(s)
}

// deepen gets enough of an infinite fraction for its path to reach a zoom.
func (e *Explorer) deepen(zoom float64) {
	in, need := e.Doc.Subject().Input, view.Needed(zoom)
	if in != nil && in.Endless && len(in.Fraction.Elements) < need && !e.Doc.Job.Running() {
		e.Doc.More(2*need, nil)
	}
}

// Pan brings what is at one place to another.
func (e *Explorer) Pan(p *pane.Pane, from, to flat.Point) {
	if atlas := e.atlas(p); atlas != nil {
		e.flight = nil
		middle := p.Size().Mul(0.5)
		e.setProjection(atlas.Moved(onMap(p, middle.Add(from.Sub(to))), 0))
	}
}

// Recentre flies to a place.
func (e *Explorer) Recentre(p *pane.Pane, at flat.Point) {
	if atlas := e.atlas(p); atlas != nil {
		e.FlyTo(p, atlas.Moved(onMap(p, at), 0), nil)
	}
}

// Reset flies back to the whole triangle.
func (e *Explorer) Reset(p *pane.Pane) { e.FlyTo(p, overview(e.Doc.Scene().Projection), nil) }

// open shows a cell of a pane's algorithm, opened out.
func (e *Explorer) open(p *pane.Pane, cell scene.Projection) {
	s := p.Subject.Activated(e.Doc.Scene())
	s.Projection = cell
	e.Doc.Set(s)
}

// Follow makes the map open out what the polyhedron shows, or stop that.
func (e *Explorer) Follow(on bool) {
	next := overview(e.Doc.Scene().Projection)
	next.Follow = on
	e.flight = nil
	e.setProjection(next)
}

// Showing returns a scene's projection if its input lies in view there, and else that
// of the whole triangle.
func (e *Explorer) Showing(subject *view.Subject, s scene.Scene) scene.Projection {
	for _, p := range e.panes.Shown() {
		if !p.IsMap() {
			continue
		}
		atlas, err := subject.Atlas(s, p.Size().X, p.Size().Y)
		if err != nil {
			break
		}
		if _, found := atlas.Find(subject.Input); found {
			return s.Projection
		}
	}
	whole := overview(s.Projection)
	whole.Follow = s.Projection.Follow
	return whole
}

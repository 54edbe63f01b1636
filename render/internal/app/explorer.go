package app

import (
	"math"
	"slices"
	"time"

	"farey/geom/partition"
	"farey/render/internal/flat"
	"farey/render/internal/project"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// An explorer is the state of browsing the projection.
type explorer struct {
	tool     mapTool
	flight   func(t float64) scene.Projection
	start    time.Time
	length   time.Duration
	escorted bool // the polyhedron follows at the flight's end
	sighted  sighting
	cell     view.Cell // that was found there
}

// A mapTool is what a click on the projection does.
type mapTool int

const (
	pointTool mapTool = iota
	selectTool
	cellTool
)

var mapTools = []widget.Button{
	{Text: "Point", Hint: "A click shows the polyhedron of the simplest vector there"},
	{Text: "Select", Hint: "A click selects any vertex, edge or face of the polyhedron"},
	{Text: "Cell", Hint: "A click opens a cell out to fill the triangle"},
}

// picks reports whether a tool selects a shape. The yards' long edges would keep
// getting in the way of choosing points.
func (t mapTool) picks(s *shape.Shape) bool {
	return t == selectTool || t == pointTool && (s.Kind == shape.Dot || s.Layer == string(scene.Masts))
}

// How near the pointer must come, in points: to a rational point, and to the vector's ring.
const (
	snapReach = 2.5
	ringReach = 6.0
)

// chart returns the atlas of the projection's pane, or nil if it has none.
func (a *App) chart(p *pane) *view.Atlas {
	atlas, err := a.subject.Atlas(a.scene, p.size().X, p.size().Y)
	if err != nil {
		return nil
	}
	return atlas
}

func mapPoint(p *pane, at flat.Point) partition.Point {
	return partition.Point{X: at.X - p.size().X/2, Y: p.size().Y/2 - at.Y}
}

// overview returns a projection of the whole triangle.
func overview(p scene.Projection) scene.Projection {
	p.Follow, p.Cell, p.Center, p.Zoom = false, "", "", ""
	return p
}

func (a *App) setProjection(to scene.Projection) {
	s := a.scene
	s.Projection = to
	a.set(s)
}

// moveMap magnifies, and brings what is at one place in the picture to another.
func (a *App) moveMap(p *pane, from, to flat.Point, factor float64) {
	atlas := a.chart(p)
	if a.atlas.flight = nil; atlas == nil {
		return
	}
	power := atlas.Within(math.Log10(factor))
	f, t, k := mapPoint(p, from), mapPoint(p, to), math.Pow(10, -power)
	center := partition.Point{X: f.X - k*t.X, Y: f.Y - k*t.Y}
	a.setProjection(atlas.Moved(center, power))
	a.deepen(atlas.Zoom() + power)
}

// deepen gets enough of an infinite fraction for its path to reach a zoom.
func (a *App) deepen(zoom float64) {
	in, need := a.subject.Input, view.Needed(zoom)
	if in != nil && in.Endless && len(in.Fraction.Elements) < need && !a.editing.running() {
		a.more(2 * need)
	}
}

func (a *App) flyTo(p *pane, to scene.Projection) {
	s := a.scene
	s.Projection = to
	goal, err := a.subject.Atlas(s, p.size().X, p.size().Y)
	from := a.chart(p)
	if err != nil || from == nil {
		a.setProjection(to)
		return
	}
	way, length := from.Flight(goal)
	if a.deepen(goal.Zoom()); length == 0 {
		a.setProjection(to)
		return
	}
	a.atlas.flight, a.atlas.start, a.atlas.escorted = way, a.ui.Now, to.Center == a.scene.Input
	a.atlas.length = time.Duration(min(0.5*math.Sqrt(length), 6) * float64(time.Second))
}

// fly goes on with a flight.
func (a *App) fly() {
	e, u := &a.atlas, &a.ui
	if e.flight == nil {
		return
	}
	t, now := min(float64(u.Now.Sub(e.start))/float64(e.length), 1), a.scene.Projection
	at := e.flight(smooth(t))
	now.Center, now.Zoom, now.Cell, now.Follow = at.Center, at.Zoom, at.Cell, at.Follow
	a.setProjection(now)
	if a.steered = true; t == 1 {
		if e.flight = nil; e.escorted && !a.editing.running() {
			a.approach()
		}
	}
	u.WakeAt(u.Now)
}

// goTo makes an input the vector, and flies to it.
func (a *App) goTo(text string, fail func(error), done func()) {
	s, p := view.Retarget(a.scene, text), a.pane(scene.ProjectionView)
	s.Dim = 0
	aimed := s
	aimed.Projection.Center = text
	a.halt()
	a.read(aimed, fail, func(subject *view.Subject) {
		if s.Projection.Follow || s.Projection.Cell != "" {
			s.Projection = overview(s.Projection)
		}
		a.adopt(subject, s)
		if atlas := a.chart(p); atlas != nil {
			a.flyTo(p, atlas.Closeup(text, subject.Input))
		}
		done()
	})
}

// seeing returns a scene's projection if the input lies in it, and else the whole.
func (a *App) seeing(subject *view.Subject, s scene.Scene) scene.Projection {
	if p := a.panes[scene.ProjectionView]; p != nil && p.zoom > 0 {
		if atlas, err := subject.Atlas(s, p.size().X, p.size().Y); err == nil {
			if _, found := atlas.Find(subject.Input); found {
				return s.Projection
			}
		}
	}
	s.Projection.Center, s.Projection.Zoom, s.Projection.Cell = "", "", ""
	return s.Projection
}

func (a *App) onRing(p *pane, at flat.Point) bool {
	atlas := a.chart(p)
	if atlas == nil || a.subject.Input == nil || !a.scene.Shows(scene.Path, 3) {
		return false
	}
	ring, found := atlas.Find(a.subject.Input)
	here := mapPoint(p, at)
	return found && math.Hypot(ring.X-here.X, ring.Y-here.Y) < ringReach
}

// choosePoint makes an input the vector, and leaves the projection where it is.
func (a *App) choosePoint(atlas *view.Atlas, input string, camera scene.Camera) {
	s := view.Retarget(a.scene, input)
	delete(s.Layers, scene.Path)
	s.Dim, s.Projection, s.Cameras[scene.PolyhedronView] = 0, atlas.Moved(partition.Point{}, 0), camera
	if views := a.views(); a.subject.Input == nil && len(views) == 1 {
		s.Views = slices.Concat([]scene.View{scene.PolyhedronView}, views)
	}
	a.load(s, a.complain, a.approach)
}

// approach lets the polyhedron travel to what the projection shows.
func (a *App) approach() {
	if p := a.panes[scene.ProjectionView]; p != nil && p.zoom > 0 {
		size := p.size()
		a.rework(func(subject *view.Subject, s scene.Scene) scene.Scene { return subject.Approach(s, size.X, size.Y) })
	}
}

// dragPoint lets the polyhedron follow the pointer. Its camera holds still until the drop.
func (a *App) dragPoint(p *pane, at flat.Point, dropped bool) {
	atlas, camera := a.chart(p), scene.Camera{}
	if a.ui.Cursor = widget.Cross; atlas == nil {
		return
	}
	if solid := a.panes[scene.PolyhedronView]; solid != nil && solid.model() != nil && !dropped {
		camera.Angles = new(project.Angles(solid.model(), a.scene.Cameras[scene.PolyhedronView]))
	}
	if input, ok := atlas.Snap(mapPoint(p, at), snapReach); ok && input != a.scene.Input {
		a.choosePoint(atlas, input, camera)
	} else if dropped {
		a.steered = false
		a.edit(func(s *scene.Scene) { delete(s.Cameras, scene.PolyhedronView) })
	}
}

// A sighting is where the pointer is, in which picture.
type sighting struct {
	version  int
	at, size flat.Point
}

func (a *App) pointAtMap(p *pane, at flat.Point) {
	e := &a.atlas
	if e.flight != nil || e.tool == selectTool {
		return
	}
	if now := (sighting{a.version, at, p.size()}); now != e.sighted { // frames go on while the pointer rests
		e.sighted, e.cell = now, view.Cell{}
		if atlas := a.chart(p); atlas != nil {
			e.cell, _ = atlas.CellAt(mapPoint(p, at), snapReach)
		}
	}
	if e.cell.Facts == nil {
		return
	}
	a.hover.facts, a.hover.outline, a.ui.Cursor = e.cell.Facts, e.cell.Outline, widget.Hand
	if a.atlas.tool == pointTool {
		a.ui.Cursor = widget.Cross
	}
}

// clickMap reports whether the tool has used a click.
func (a *App) clickMap(p *pane, at flat.Point, object shape.Ref) bool {
	atlas := a.chart(p)
	switch {
	case atlas == nil:
	case a.atlas.tool == pointTool:
		input, ok := view.Coordinates(object)
		if object == "" {
			input, ok = atlas.Snap(mapPoint(p, at), snapReach)
		}
		if ok {
			a.choosePoint(atlas, input, scene.Camera{})
		}
		return ok
	case a.atlas.tool == cellTool && object == "":
		cell, ok := atlas.CellAt(mapPoint(p, at), snapReach)
		if ok {
			a.setProjection(cell.Opened)
		}
		return ok
	}
	return false
}

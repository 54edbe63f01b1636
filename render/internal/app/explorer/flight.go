package explorer

import (
	"math"
	"time"

	"farey/geom"
	"farey/render/internal/app/pane"
	"farey/scene"
	"farey/scene/view"
)

// A flight is the map on its way to another place.
type flight struct {
	way     func(share float64) scene.Projection
	start   time.Time
	length  time.Duration
	arrived func() // may be nil
}

// Moving reports whether the map is in flight.
func (e *Explorer) Moving() bool { return e.flight != nil }

// Halt ends a flight where it is.
func (e *Explorer) Halt() { e.flight = nil }

// FlyTo flies to a place, and then calls a function, which may be nil.
func (e *Explorer) FlyTo(p *pane.Pane, to scene.Projection, arrived func()) {
	const longest = 6 // seconds
	f := &flight{way: func(float64) scene.Projection { return to }, start: e.UI.Now, arrived: arrived}
	s := e.Doc.Scene()
	s.Projection = to
	if from, goal := e.atlas(p), atlasOf(p, s); from != nil && goal != nil {
		way, powers := from.Flight(goal)
		f.way = way
		f.length = time.Duration(min(0.5*math.Sqrt(powers), longest) * float64(time.Second))
		e.deepen(goal.Zoom())
	}
	e.flight = f
	e.UI.Again()
}

// Play dives from the whole triangle to the scene's centre, if that is what the scene's film does.
func (e *Explorer) Play() {
	const timePerPower = 750 * time.Millisecond
	s := e.Doc.Scene()
	if s.Figure.Animate != scene.Dive {
		return
	}
	film, err := e.Doc.Subject().Film(s)
	if err != nil {
		e.Complain(err)
		return
	}
	way := func(share float64) scene.Projection { return film.At(share * film.Zoom) }
	e.flight = &flight{way: way, start: e.UI.Now, length: time.Duration(film.Zoom * float64(timePerPower))}
	e.UI.Again()
}

// Fly goes on with a flight. Call it in every frame, before the panes are drawn.
func (e *Explorer) Fly() {
	f := e.flight
	if f == nil {
		return
	}
	share := 1.0
	if flown := e.UI.Now.Sub(f.start); flown < f.length {
		share = flown.Seconds() / f.length.Seconds()
	}
	e.setProjection(atPlace(e.Doc.Scene().Projection, f.way(pane.Smooth(share))))
	e.Steered = e.Steered || f.length > 0
	e.UI.Again()
	if share < 1 || e.Doc.Job.Running() {
		return
	}
	e.flight = nil
	if f.arrived != nil {
		f.arrived()
	}
}

// atPlace returns a projection at another's place. Its look may be changed in flight.
func atPlace(look, place scene.Projection) scene.Projection {
	place.Color = look.Color
	place.Height = look.Height
	return place
}

// GoTo flies to any input, and there offers to make it the vector.
func (e *Explorer) GoTo(p *pane.Pane, text string, fail func(error), done func()) {
	goal := scene.Scene{Input: text}
	goal.Projection.Center = text
	e.Doc.Halt()
	e.Doc.Read(goal, fail, func(subject *view.Subject) {
		done()
		if now := e.Doc.Scene().Projection; now.Follow || now.Cell != "" {
			e.setProjection(overview(now))
		}
		if atlas := e.atlas(p); atlas != nil {
			near := atlas.Closeup(text, subject.Input)
			near.Widening = scene.WidenYards
			e.FlyTo(p, near, func() { e.arriveAt(p, text, subject.Input) })
		}
	})
}

func (e *Explorer) arriveAt(p *pane.Pane, input string, goal *geom.Input) {
	if input == e.Doc.Scene().Input {
		e.approach(p)
		return
	}
	atlas := e.atlas(p)
	if atlas == nil {
		return
	}
	if at, found := atlas.Find(goal); found {
		e.panes.Offer(p, inPicture(p, at), pane.UseItem(input, func() { e.choose(p, input, false) }))
	}
}

// ZoomTo flies to a zoom that was typed.
func (e *Explorer) ZoomTo(p *pane.Pane, zoom string) error {
	s := e.Doc.Scene()
	s.Projection.Zoom = zoom
	err := e.Doc.Subject().Check(s)
	if err != nil {
		return err
	}
	if from, to := e.atlas(p), atlasOf(p, s); from != nil && to != nil && !s.Projection.Follow {
		s.Projection = e.heldOrCenter(p, from).Zoomed(from, to.Zoom()-from.Zoom())
	}
	e.FlyTo(p, s.Projection, func() {
		if e.hold != nil {
			e.hold.reached = s.Projection
		}
		if s.Projection.Center == s.Input {
			e.approach(p)
		}
	})
	return nil
}

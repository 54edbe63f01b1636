package app

import (
	"cmp"
	"math"

	"github.com/go-gl/mathgl/mgl64"

	"farey/render/internal/flat"
	"farey/render/internal/project"
	"farey/scene"
	"farey/scene/shape"
)

// orbitRate is in degrees to the pixel.
const orbitRate = 0.4

var frames = []scene.Frame{scene.AutoFrame, scene.TrueFrame, scene.FitFrame, scene.YardFrame}

func (a *App) editCamera(p *pane, change func(*scene.Camera)) {
	a.edit(func(s *scene.Scene) {
		c := s.Cameras[p.view]
		change(&c)
		s.Cameras[p.view] = c
	})
}

func (a *App) orbit(p *pane, move flat.Point) {
	a.editCamera(p, func(c *scene.Camera) {
		from := project.Angles(p.model(), *c)
		c.Angles = &scene.Angles{
			Azimuth:   round(math.Remainder(from.Azimuth-orbitRate*move.X, 360), 100),
			Elevation: round(min(max(from.Elevation+orbitRate*move.Y, -90), 90), 100),
		}
	})
}

// shift moves a camera's target, to a small part of a point but not out of reach.
func shift(c *scene.Camera, by mgl64.Vec3, lens project.Lens) {
	parts, reach := math.Pow(10, math.Ceil(math.Log10(lens.Scale))+3), 1e6
	if lens.Turn != mgl64.Ident3() {
		reach = 4
	}
	move := func(x, d float64) float64 { return round(min(max(x+d, -reach), reach), parts) }
	c.Target = scene.Point{X: move(c.Target.X, by[0]), Y: move(c.Target.Y, by[1]), Z: move(c.Target.Z, by[2])}
}

func (a *App) lensOf(p *pane, c scene.Camera) project.Lens {
	return project.Aim(p.model(), c, a.scene.Perspective, p.size())
}

// moveCamera magnifies, and brings what is at one place in the picture to another.
func (a *App) moveCamera(p *pane, from, to flat.Point, factor float64) {
	a.editCamera(p, func(c *scene.Camera) {
		before := a.lensOf(p, *c)
		if c.Zoom = round(min(max(cmp.Or(c.Zoom, 1)*factor, 0.1), scene.MaxCameraZoom), 1e7); math.Abs(c.Zoom-1) < 1e-5 {
			c.Zoom = 0
		}
		after := a.lensOf(p, *c)
		shift(c, before.Unproject(from).Sub(after.Unproject(to)), after)
	})
}

func (a *App) recentre(p *pane, at flat.Point) {
	switch {
	case p.model() == nil:
	case p.view == scene.ProjectionView:
		if atlas := a.chart(p); atlas != nil {
			a.flyTo(p, atlas.Moved(mapPoint(p, at), 0))
		}
	default:
		a.editCamera(p, func(c *scene.Camera) {
			lens := a.lensOf(p, *c)
			shift(c, p.projector.PointAt(at).Sub(lens.Target), lens)
		})
	}
}

func (a *App) reset(p *pane) {
	if p.wheel = 0; p.view == scene.ProjectionView {
		a.flyTo(p, overview(a.scene.Projection))
		return
	}
	a.editCamera(p, func(c *scene.Camera) { *c = scene.Camera{} })
}

// look turns the camera to one of its model's sights.
func (a *App) look(p *pane, sight string) {
	if p.model() == nil || p.model().Space != shape.Solid {
		return
	}
	if d, ok := p.model().Sights[sight]; ok {
		azimuth, elevation := mgl64.RadToDeg(math.Atan2(d[1], d[0])), mgl64.RadToDeg(math.Asin(min(max(d[2], -1), 1)))
		if math.Hypot(d[0], d[1]) < 1e-9 {
			azimuth = -90
		}
		a.editCamera(p, func(c *scene.Camera) {
			c.Angles = &scene.Angles{Azimuth: round(azimuth, 1e4), Elevation: round(elevation, 1e4)}
		})
	}
}

// setFrame changes the frame, and lets the camera find its best view of it.
func (a *App) setFrame(frame scene.Frame) {
	a.edit(func(s *scene.Scene) {
		if s.Frame = frame; frame == scene.AutoFrame {
			s.Frame = ""
		}
		delete(s.Cameras, scene.PolyhedronView)
	})
}

func (a *App) toggle(layer scene.Layer) { a.set(a.scene.With(layer, !a.scene.Shows(layer, a.dim()))) }

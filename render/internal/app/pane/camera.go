package pane

import (
	"cmp"
	"math"

	"github.com/go-gl/mathgl/mgl64"

	"farey/render/internal/app/shell"
	"farey/render/internal/flat"
	"farey/render/internal/project"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// camera is the navigator of every pane but a map.
type camera struct{}

func (p *Pane) editCamera(change func(*scene.Camera)) {
	if p.Model() == nil {
		return
	}
	p.sh.Doc.Edit(func(s *scene.Scene) {
		c := s.Cameras[p.View]
		change(&c)
		s.Cameras[p.View] = c
	})
}

func (p *Pane) lensOf(c scene.Camera) project.Lens {
	return project.Aim(p.Model(), c, p.sh.Doc.Scene().Perspective, p.Size())
}

// moveTarget moves a camera's target, but not out of reach. It rounds nothing: the
// least error would be magnified by every later zoom.
func (p *Pane) moveTarget(c *scene.Camera, by mgl64.Vec3) {
	reach := 1e6
	if p.Model().Space == shape.Solid {
		reach = 4
	}
	move := func(x, d float64) float64 { return min(max(x+d, -reach), reach) }
	c.Target = scene.Point{X: move(c.Target.X, by[0]), Y: move(c.Target.Y, by[1]), Z: move(c.Target.Z, by[2])}
}

func (camera) Pan(p *Pane, from, to flat.Point) {
	p.editCamera(func(c *scene.Camera) {
		lens := p.lensOf(*c)
		p.moveTarget(c, lens.Unproject(from).Sub(lens.Unproject(to)))
	})
}

// Anchor holds the vertex, edge or face at a place, and not the pixel: a vertex half a
// pixel off would soon leave the pane. The target comes to its depth, so that it also
// stays in view when the camera turns.
func (camera) Anchor(p *Pane, at flat.Point) func(float64) {
	point := p.Projector.PointAt(at)
	place, _ := p.lens.Project(point)
	return func(factor float64) {
		p.editCamera(func(c *scene.Camera) {
			p.magnify(c, factor)
			lens := p.lensOf(*c)
			toEye := lens.Turn.Row(2)
			depth := point.Sub(lens.Target).Dot(toEye)
			p.moveTarget(c, toEye.Mul(depth*max(1-1/(factor*factor), 0)))
			for range 3 { // in perspective, moving the target also moves the eye
				lens = p.lensOf(*c)
				now, w := lens.Project(point)
				p.moveTarget(c, lens.Unproject(now).Sub(lens.Unproject(place)).Mul(w))
			}
		})
	}
}

func (camera) Magnifier(p *Pane) func(float64) {
	return func(factor float64) { p.editCamera(func(c *scene.Camera) { p.magnify(c, factor) }) }
}

func (p *Pane) magnify(c *scene.Camera, factor float64) {
	c.Zoom = min(max(cmp.Or(c.Zoom, 1)*factor, 0.1), cmp.Or(p.Model().MostZoom, scene.MaxCameraZoom))
	if math.Abs(c.Zoom-1) < 1e-5 {
		c.Zoom = 0
	}
}

func (camera) Recentre(p *Pane, at flat.Point) {
	p.editCamera(func(c *scene.Camera) { p.moveTarget(c, p.Projector.PointAt(at).Sub(p.lensOf(*c).Target)) })
}

func (camera) Reset(p *Pane) {
	p.sh.Doc.Edit(func(s *scene.Scene) {
		delete(s.Cameras, p.View)
		if p.Kind.Has(view.CellControl) {
			s.Projection.Cell = ""
			s.Projection.Follow = false
		}
	})
}

func (camera) Picks(*shape.Shape) bool { return true }

// Angles returns the direction from which a pane with a model looks.
func (p *Pane) Angles() scene.Angles {
	return project.Angles(p.Model(), p.sh.Doc.Scene().Cameras[p.View])
}

// Orbit turns the camera, as a drag of some pixels does.
func (p *Pane) Orbit(move flat.Point) {
	const degreesPerPixel = 0.4
	if move == (flat.Point{}) {
		return
	}
	p.editCamera(func(c *scene.Camera) {
		from := p.Angles()
		c.Angles = &scene.Angles{
			Azimuth:   shell.Round(math.Remainder(from.Azimuth-degreesPerPixel*move.X, 360), 100),
			Elevation: shell.Round(min(max(from.Elevation+degreesPerPixel*move.Y, -90), 90), 100),
		}
	})
}

// Look turns the camera to one of its model's sights, if it has that.
func (p *Pane) Look(sight string) {
	if p.Model() == nil || p.Model().Space != shape.Solid {
		return
	}
	if direction, ok := p.Model().Sights[sight]; ok {
		p.LookFrom(direction)
	}
}

// LookFrom puts the camera in the direction of a unit vector.
func (p *Pane) LookFrom(d mgl64.Vec3) {
	azimuth := mgl64.RadToDeg(math.Atan2(d[1], d[0]))
	elevation := mgl64.RadToDeg(math.Asin(min(max(d[2], -1), 1)))
	if math.Hypot(d[0], d[1]) < 1e-9 {
		azimuth = -90
	}
	p.editCamera(func(c *scene.Camera) {
		c.Angles = &scene.Angles{Azimuth: shell.Round(azimuth, 1e4), Elevation: shell.Round(elevation, 1e4)}
	})
}

package mesh

import (
	"fmt"
	"image/color"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/go-gl/mathgl/mgl64"

	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// A Surface is triangles with one name and colour. Its corners have normals.
type Surface struct {
	name            string
	color           color.NRGBA
	points, normals []mgl64.Vec3
	indices         []uint32
}

// point is the length in a model that a point of a figure stands for. Lines are a little thicker,
// against the body, than in a figure of the usual width, because a lit tube looks thinner than a stroke.
const point = 1.0 / 85

type surfaceList struct {
	surfaces []*Surface
	named    map[surfaceKey]*Surface
}

type surfaceKey struct {
	name  string
	color color.NRGBA
}

func (l *surfaceList) surface(name string, c color.NRGBA) *Surface {
	key := surfaceKey{name, c}
	if l.named[key] == nil {
		l.named[key] = &Surface{name: name, color: c}
		l.surfaces = append(l.surfaces, l.named[key])
	}
	return l.named[key]
}

// SurfacesOfModel returns a model as the window shows it, with tubes for lines and balls for dots.
func SurfacesOfModel(m *shape.Model) []*Surface {
	l := &surfaceList{named: map[surfaceKey]*Surface{}}
	l.addFaces(m)
	for _, s := range m.Shapes {
		style := &m.Styles[s.Style]
		name, a := surfaceName(style.Name), m.Points[s.Points[0]]
		switch {
		case s.Style == 0 || s.Kind == shape.Face:
		case s.Kind == shape.Dot && (style.Fill.A == 0 || style.Fill == m.Paper.Fill): // a ring takes its rim's colour
			l.surface(name, faded(style.Stroke, s.Fade)).ball(a, (style.Size+style.Width)/2*point)
		case s.Kind == shape.Dot:
			l.surface(name, faded(style.Fill, s.Fade)).ball(a, style.Size/2*point)
		default:
			l.line(s, style, a, m.Points[s.Points[1]], m.Paper.Fill)
		}
	}
	return slices.DeleteFunc(l.surfaces, func(p *Surface) bool { return len(p.indices) == 0 || p.color.A == 0 })
}

// surfaceName returns the name that a group of an exact mesh has, for a style's: mast_A for mast-1.
func surfaceName(style string) string {
	var mast int
	if _, err := fmt.Sscanf(style, "mast-%d", &mast); err == nil && mast >= 1 && mast <= 26 {
		return "mast_" + string(rune('A'+mast-1))
	}
	return strings.ReplaceAll(strings.TrimSuffix(style, "-edged"), "-", "_")
}

func faded(c color.NRGBA, fade float64) color.NRGBA {
	c.A = uint8(float64(c.A)*(1-fade) + 0.5)
	return c
}

// over returns the colour of one translucent face on another.
func over(top, under color.NRGBA) color.NRGBA {
	a, b := float64(top.A), float64(under.A)*(1-float64(top.A)/255)
	mix := func(x, y uint8) uint8 { return uint8((a*float64(x)+b*float64(y))/max(a+b, 1) + 0.5) }
	return color.NRGBA{mix(top.R, under.R), mix(top.G, under.G), mix(top.B, under.B), uint8(a + b + 0.5)}
}

// addFaces adds each face once. Faces in one place would flicker through each other, so their
// colours are mixed, and what is drawn on the deck is lifted off it.
func (l *surfaceList) addFaces(m *shape.Model) {
	type face struct {
		shape *shape.Shape
		color color.NRGBA
	}
	var faces []*face
	same := map[string]*face{}
	for i := range m.Shapes {
		s := &m.Shapes[i]
		if s.Kind != shape.Face || s.Style == 0 {
			continue
		}
		c, key := faded(m.Styles[s.Style].Fill, s.Fade), fmt.Sprint(slices.Sorted(slices.Values(s.Points)))
		if earlier := same[key]; earlier != nil {
			earlier.color = over(c, earlier.color)
			continue
		}
		same[key] = &face{s, c}
		faces = append(faces, same[key])
	}
	for i, f := range faces {
		var corners []mgl64.Vec3
		for _, p := range f.shape.Points {
			corners = append(corners, m.Points[p])
		}
		if layer := scene.Layer(f.shape.Layer); layer == scene.Divergence || layer == scene.Deck {
			lift(corners, point/5*(1+float64(i)/float64(len(faces))))
		}
		style := &m.Styles[f.shape.Style]
		l.surface(surfaceName(style.Name), f.color).polygon(corners)
		for k := 0; style.Width > 0 && k < len(corners); k++ {
			edge := l.surface("edge", faded(style.Stroke, f.shape.Fade))
			edge.tube(corners[k], corners[(k+1)%len(corners)], style.Width/2*point, style.Width/2*point)
		}
	}
}

// lift moves a face away from the model's centre.
func lift(corners []mgl64.Vec3, by float64) {
	normal := unit(triangle(corners[:3]).normal())
	normal = normal.Mul(math.Copysign(by, normal.Dot(corners[0])))
	for i := range corners {
		corners[i] = corners[i].Add(normal)
	}
}

// line adds a tube, or one for each dash. It is opaque, in the colour that it has on the paper.
func (l *surfaceList) line(s shape.Shape, style *shape.Style, a, b mgl64.Vec3, paper color.NRGBA) {
	p := l.surface(surfaceName(style.Name), over(faded(style.Stroke, s.Fade), paper))
	radius := max(style.Width, 0.4) / 2 * point
	along, length := unit(b.Sub(a)), b.Sub(a).Len()
	if s.Kind == shape.Arrow && length > 6*point {
		length -= 6 * point
		p.tube(a.Add(along.Mul(length)), b, 1.8*point, 0)
	}
	dash, gap := max(style.Dash, style.Width)*point, style.Gap*point
	if gap == 0 {
		dash = length
	}
	for from := 0.0; from < length; from += dash + gap {
		p.tube(a.Add(along.Mul(from)), a.Add(along.Mul(min(from+dash, length))), radius, radius)
	}
}

// SurfacesOfMesh returns the triangles of a mesh, scaled.
func SurfacesOfMesh(m *view.Mesh, scale float64) (surfaces []*Surface) {
	at := places(m, 64)
	for i := range at {
		at[i] = at[i].Mul(scale)
	}
	for _, g := range m.Groups {
		p := &Surface{name: g.Name, color: g.Colors[0]}
		for _, face := range g.Faces {
			t := corners(at, face)
			p.polygon(t[:])
		}
		surfaces = append(surfaces, p)
	}
	return surfaces
}

func (p *Surface) corner(at, normal mgl64.Vec3) uint32 {
	p.points = append(p.points, at)
	p.normals = append(p.normals, normal)
	return uint32(len(p.points) - 1)
}

func (p *Surface) polygon(corners []mgl64.Vec3) {
	var normal mgl64.Vec3
	for k := 2; k < len(corners); k++ {
		normal = normal.Add(triangle{corners[0], corners[k-1], corners[k]}.normal())
	}
	if normal.Len() < 1e-18 {
		return
	}
	first := uint32(len(p.points))
	for k, at := range corners {
		last := p.corner(at, unit(normal))
		if k >= 2 {
			p.indices = append(p.indices, first, last-1, last)
		}
	}
}

// A ring is a circle around an axis: how far along it, how wide, and how its normal leans forward.
type ring struct{ along, radius, lean float64 }

// revolve adds the surface through some rings, in so many strips.
func (p *Surface) revolve(origin, axis mgl64.Vec3, strips int, rings ...ring) {
	turn := mgl64.QuatBetweenVectors(mgl64.Vec3{0, 0, 1}, axis)
	u := turn.Rotate(mgl64.Vec3{1, 0, 0})
	u = unit(u.Sub(axis.Mul(u.Dot(axis))))
	v := axis.Cross(u)
	n := uint32(strips)
	for i, r := range rings {
		first := uint32(len(p.points))
		for k := range n {
			sin, cos := math.Sincos(2 * math.Pi * float64(k) / float64(n))
			out := u.Mul(cos).Add(v.Mul(sin))
			at := origin.Add(axis.Mul(r.along)).Add(out.Mul(r.radius))
			here, next := p.corner(at, out.Mul(math.Cos(r.lean)).Add(axis.Mul(math.Sin(r.lean)))), first+(k+1)%n
			if i > 0 && rings[i-1].radius > 0 {
				p.indices = append(p.indices, here-n, next-n, next)
			}
			if i > 0 && r.radius > 0 {
				p.indices = append(p.indices, here-n, next, here)
			}
		}
	}
}

// tube adds a cylinder or a cone. One that is thick enough to show its ends has them closed.
func (p *Surface) tube(a, b mgl64.Vec3, radiusA, radiusB float64) {
	length := b.Sub(a).Len()
	if length < 1e-9 {
		return
	}
	lean := math.Atan2(radiusA-radiusB, length)
	start, end := ring{0, radiusA, lean}, ring{length, radiusB, lean}
	if radiusA < 0.3*point {
		p.revolve(a, unit(b.Sub(a)), 5, start, end)
		return
	}
	p.revolve(a, unit(b.Sub(a)), 14, ring{0, 0, -math.Pi / 2}, start, end, ring{length, 0, math.Pi / 2})
}

func (p *Surface) ball(center mgl64.Vec3, radius float64) {
	bands := 10
	if radius < point {
		bands = 4
	}
	rings := []ring{{-radius, 0, -math.Pi / 2}}
	for i := 1; i < bands; i++ {
		lean := math.Pi * (float64(i)/float64(bands) - 0.5)
		rings = append(rings, ring{radius * math.Sin(lean), radius * math.Cos(lean), lean})
	}
	if radius > 0 {
		p.revolve(center, mgl64.Vec3{0, 0, 1}, 2*bands, append(rings, ring{radius, 0, math.Pi / 2})...)
	}
}

func decimals(p mgl64.Vec3) (vertex [3]string) {
	for i, x := range p {
		vertex[i] = strconv.FormatFloat(x, 'f', 4, 64)
	}
	return vertex
}

package facts

import (
	"context"
	"fmt"
	"math/big"
	"regexp"
	"slices"
	"strings"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/geom/klein"
	"farey/scene/internal/shared/frame"
	"farey/scene/internal/shared/kleinsail"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/words"
	"farey/scene/shape"
)

// KleinSail describes a cone's sail as a whole.
func KleinSail(src *kleinsail.Source) []shape.Fact {
	period := src.Period()
	switch {
	case src.Kind() == klein.Irrational:
		return []shape.Fact{
			plain("Klein sail", "infinite"),
			remark("the cone is not rational, so its sail is computed around the place that is shown"),
		}
	case period == nil:
		return append([]shape.Fact{plain("Klein sail", "finite")}, kleinCounts(src)...)
	}
	all := []shape.Fact{
		plain("Klein sail", "periodic"),
		worded("polynomial", words.Math("%s", powers.ReplaceAllString(period.Polynomial.String(), "^{$1}")), period.Polynomial.String()),
		worded("signs", words.Math("%s", strings.NewReplacer("+", "{+}", "-", "{-}").Replace(period.Signs)), period.Signs),
		nextCone(src),
	}
	for i, unit := range period.Units {
		all = append(all, matrix("unit "+words.Math("%s", kleinsail.UnitName(i, len(period.Units))), unit.Matrix))
	}
	return slices.Concat(all, []shape.Fact{remark("the numbers below count one fundamental domain")}, kleinCounts(src))
}

// nextCone offers another cone of the same eigenvectors. The offers go round all of them,
// but for the opposite ones, which are alike.
func nextCone(src *kleinsail.Source) shape.Fact {
	round := []string{"+++", "++-", "+-+", "-++"}
	if src.Dim() == 2 {
		round = []string{"++", "+-"}
	}
	signs := src.Period().Signs
	opposite := strings.NewReplacer("+", "-", "-", "+").Replace(signs)
	next := (max(slices.Index(round, signs), slices.Index(round, opposite)) + 1) % len(round)
	text := strings.TrimSuffix(strings.TrimSuffix(src.String(), ")"), ","+signs)
	return shape.Fact{Value: fmt.Sprintf("Show the next of its %d cones", len(round)), Input: text + "," + round[next] + ")"}
}

var powers = regexp.MustCompile(`\^(\d+)`)

// kleinCounts counts the faces, edges and vertices of a finite sail, or of a fundamental domain.
func kleinCounts(src *kleinsail.Source) []shape.Fact {
	faces := src.Faces()
	vertices := map[shape.Ref]bool{}
	area, distance := one, one
	for _, f := range faces {
		for _, v := range f.Vertices {
			vertices[ref.At(ref.Vertex, v)] = true
		}
		area = slices.MaxFunc([]*big.Int{area, f.Area}, (*big.Int).Cmp)
		distance = slices.MaxFunc([]*big.Int{distance, f.Distance}, (*big.Int).Cmp)
	}
	count := len(vertices)
	if src.Period() != nil {
		count = src.Period().Vertices
	}
	if src.Dim() == 2 {
		return []shape.Fact{plain("edges", "$%d$", len(faces)), plain("vertices", "$%d$", count), number("longest edge", area)}
	}
	return []shape.Fact{
		plain("faces", "$%d$", len(faces)),
		plain("edges", "$%d$", len(src.Edges())),
		plain("vertices", "$%d$", count),
		number("largest area", area),
		number("largest distance", distance),
	}
}

// KleinObject describes a face, an edge or a lattice point of a Klein sail, under a title.
func KleinObject(src *kleinsail.Source, o kleinsail.Object) []shape.Fact {
	switch {
	case o.Kind == ref.Face:
		return slices.Concat(kleinFace(o.Face), kleinCopy(src, o.Face))
	case o.Kind == ref.Edge && src.Dim() == 2:
		edge := []shape.Fact{{Value: "Edge"}, vector("from", o.Face.Vertices[0]), vector("to", o.Face.Vertices[1])}
		return slices.Concat(edge, []shape.Fact{number("integer length", o.Face.Area)}, kleinCopy(src, o.Face))
	case o.Kind == ref.Edge:
		return kleinEdge(src, o)
	}
	return kleinPoint(src, o)
}

func kleinFace(f *klein.Face) []shape.Fact {
	const mostListed = 8
	polygon := f.Polygon()
	all := []shape.Fact{
		{Value: fmt.Sprintf("Face with %d sides", len(f.Vertices))},
		number("integer area", f.Area),
		number("integer distance", f.Distance),
		vector("normal", f.Normal),
		{Name: "polygon", Whole: ref.WriteSimplex(polygon.Corners), Polygon: drawn(polygon)},
		plain("lattice points", "$%s$ on its edges, $%s$ inside", words.Full(polygon.Boundary), words.Full(polygon.Interior)),
	}
	var short []string
	for _, v := range f.Vertices[:min(len(f.Vertices), mostListed)] {
		short = append(short, unbroken(v))
	}
	if len(f.Vertices) > mostListed {
		short = append(short, "…")
	}
	return append(all, worded("vertices", strings.Join(short, " "), ref.WriteSimplex(f.Vertices)))
}

// unbroken writes a vector so that no line breaks in it, unless it is long.
func unbroken(v geom.Vector) string {
	const longest = 24
	if len(v.String()) > longest {
		return vector("", v).Value
	}
	return words.Math("{%s}", words.Vector(v))
}

// drawn returns a lattice polygon in floats.
func drawn(polygon klein.Polygon) *shape.Polygon {
	floats := func(points []geom.Vector) (at []mgl64.Vec2) {
		for _, p := range points {
			x, _ := p[0].Float64()
			y, _ := p[1].Float64()
			at = append(at, mgl64.Vec2{x, y})
		}
		return at
	}
	return &shape.Polygon{Corners: floats(polygon.Corners), Points: floats(polygon.Points(kleinsail.MostPoints))}
}

// kleinCopy says which units take a face of the fundamental domain to this one.
func kleinCopy(src *kleinsail.Source, f *klein.Face) []shape.Fact {
	if src.Period() == nil {
		return nil
	}
	product := ""
	for i := range src.Period().Units {
		name := kleinsail.UnitName(i, len(src.Period().Units))
		if f.Powers[i] == 1 {
			product += name
		} else if f.Powers[i] != 0 {
			product += fmt.Sprintf("%s^{%d}", name, f.Powers[i])
		}
	}
	if product == "" {
		return []shape.Fact{remark("it lies in the fundamental domain")}
	}
	return []shape.Fact{remark(fmt.Sprintf("it is the image under $%s$ of one in the fundamental domain", product))}
}

func kleinEdge(src *kleinsail.Source, o kleinsail.Object) []shape.Fact {
	e, err := src.Edge(context.Background(), o.Face, o.Side)
	if err != nil {
		return []shape.Fact{{Value: "Edge"}, remark(err.Error())}
	}
	all := []shape.Fact{{Value: "Edge"}, vector("from", o.Points[0]), vector("to", o.Points[1]), number("integer length", e.Length)}
	if src.BordersGap(o.Face, o.Side) {
		return append(all, remark("the face beyond it is unbounded, and so is no part of the sail"))
	}
	if e.Sine == nil {
		return append(all, remark("it lies in a wall of the cone"))
	}
	return append(all, number("integer sine", e.Sine))
}

func kleinPoint(src *kleinsail.Source, o kleinsail.Object) []shape.Fact {
	p := o.Points[0]
	all := []shape.Fact{{Value: "Vertex"}, vector("point", p)}
	if o.Kind == ref.Point {
		all[0].Value = "Lattice point"
	}
	var walls []geom.Quantity
	for i, x := range src.Walls(p) {
		value, _ := x.Rat(nil)
		form := src.WallForms()[i]
		if form != nil {
			value.SetInt(frame.Apply([]geom.Vector{form}, p)[0])
		}
		walls = append(walls, geom.Quantity{Value: value, Exact: form != nil || x.Sign() == 0})
	}
	text, exact := writePoint(walls, words.Full)
	all = append(all, plain("wall coordinates", "%s", about(text, exact)))
	if o.Kind == ref.Vertex && src.Dim() == 2 {
		if e, err := src.Edge(context.Background(), o.Face, o.Side); err == nil && e.Sine != nil {
			all = append(all, number("integer sine", e.Sine))
		}
	}
	if mark, marked := src.Marks[ref.Coordinates(p)]; marked {
		all = append(all, remark(fmt.Sprintf("it is the vertex $%s$ of the Farey polyhedron", mark.Name)))
	}
	return all
}

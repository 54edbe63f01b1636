package markup

import (
	"fmt"
	"math"
	"math/big"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/geom/partition"
	"farey/scene"
	"farey/scene/internal/shared/frame"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/views/projection"
	"farey/scene/shape"
)

// farthest bounds the coordinates of a place in a model.
const farthest = 1e6

var (
	vertexName = regexp.MustCompile(`^([A-Z]+|e|s)[0-9]+$|^O$`)
	objectName = regexp.MustCompile(`^(vertex|edge|face|simplex|point|tile|own) \S`)
	latticeXYZ = regexp.MustCompile(`^-?[0-9]+(,-?[0-9]+){1,2}$`)
)

// CheckPlace reports a place that no view could have.
func CheckPlace(place scene.Place) error {
	const longest = 100_000
	text := string(place)
	_, free := freePoint(place)
	known := free || vertexName.MatchString(text) || objectName.MatchString(text) || latticeXYZ.MatchString(text)
	if !known || len(text) > longest {
		return fmt.Errorf(`%.40q is not a place; write a vertex (A1 or s3), an object ("edge e1 s1"), `+
			"a lattice point (5,7,8) or a point of the picture (@0.2,0,0.5)", text)
	}
	return nil
}

// freePoint reads a place that is in the model's own coordinates.
func freePoint(place scene.Place) (at mgl64.Vec3, ok bool) {
	text, ok := strings.CutPrefix(string(place), "@")
	words := strings.Split(text, ",")
	if !ok || len(words) < 2 || len(words) > 3 {
		return at, false
	}
	for i, word := range words {
		x, err := strconv.ParseFloat(word, 64)
		if err != nil || !(math.Abs(x) <= farthest) {
			return at, false
		}
		at[i] = x
	}
	return at, true
}

// FreePlace returns the place of a model's point. It is exact to a tenth of a point of
// the page, where one of the model's units is some points long.
func FreePlace(at mgl64.Vec3, scale float64) scene.Place {
	unit := math.Pow(10, max(math.Ceil(math.Log10(scale))+1, 0))
	var words []string
	for _, x := range at {
		x = min(max(math.Round(x*unit)/unit, -farthest), farthest)
		words = append(words, strconv.FormatFloat(x+0, 'f', -1, 64))
	}
	return scene.Place("@" + strings.Join(words, ","))
}

// ChartPlace returns a short direction for a point of a chart's pane, within the triangle or not.
func ChartPlace(c *projection.Chart, at partition.Point) scene.Place {
	exact := c.At(at)
	bits := 0
	for _, x := range exact {
		bits = max(bits, x.BitLen())
	}
	for kept := 8; kept < bits; kept += 1 + kept/8 {
		var short geom.Vector
		for _, x := range exact {
			short = append(short, new(big.Int).Rsh(x, uint(bits-kept)))
		}
		if found, ok := inChart(c, short); ok && math.Hypot(found[0]-at.X, found[1]-at.Y) < 0.1 {
			return scene.Place(ref.Coordinates(short))
		}
	}
	return scene.Place(ref.Coordinates(exact))
}

// inChart returns where a direction meets a chart's plane, if it does.
func inChart(c *projection.Chart, v geom.Vector) (at mgl64.Vec3, ok bool) {
	middle := c.At(partition.Point{})
	right, up := c.At(partition.Point{X: 1}).Sub(middle), c.At(partition.Point{Y: 1}).Sub(middle)
	rows := frame.Inverse([]geom.Vector{middle, right, up}) // up to the determinant
	found := frame.Apply(rows, v)
	if found[0].Sign() != frame.Apply(rows, middle)[0].Sign() {
		return at, false
	}
	for i := range 2 {
		x := new(big.Float).SetInt(found[i+1])
		at[i], _ = x.Quo(x, new(big.Float).SetInt(found[0])).Float64()
	}
	return at, at.Len() < farthest
}

// A spot is a place that has been found in a model.
type spot struct {
	at mgl64.Vec3
	// marked says that a dot is there.
	marked bool
	free   bool // it was given in the model's own coordinates
}

// find returns where a place is in the model.
func (p Picture) find(place scene.Place) (found spot, ok bool) {
	text := string(place)
	if at, free := freePoint(place); free {
		return spot{at: at, free: true}, true
	}
	if latticeXYZ.MatchString(text) && p.Named != nil { // it has a place only if it is drawn
		text = string(ref.New(ref.Point, text))
	} else if latticeXYZ.MatchString(text) {
		found.at, ok = p.latticePoint(text)
		return found, ok
	}
	if vertexName.MatchString(text) {
		text = string(ref.New(ref.Vertex, text))
	}
	var points []mgl64.Vec3
	for _, s := range p.shapesOf(shape.Ref(text)) {
		if middle, curved := p.middleOfCurved(s); curved {
			return spot{at: middle}, true
		}
		for _, i := range s.Points {
			points = append(points, p.Points[i])
		}
	}
	if points == nil {
		return found, false
	}
	return spot{at: frame.Centroid(points...), marked: len(points) == 1}, true
}

// middleOfCurved returns a point on a curve, or the roomiest one in a face with curved sides.
// The mean of their points may lie far from them.
func (p Picture) middleOfCurved(s *shape.Shape) (middle mgl64.Vec3, curved bool) {
	if s.Kind == shape.Line && len(s.Points) > 2 {
		return p.Points[s.Points[len(s.Points)/2]], true
	}
	i := slices.IndexFunc(p.Labels, func(l shape.Label) bool { return l.Ref == s.Ref })
	if s.Kind != shape.Face || i < 0 || p.Named == nil {
		return middle, false
	}
	return p.Labels[i].At, true
}

func (p Picture) latticePoint(text string) (at mgl64.Vec3, ok bool) {
	var v geom.Vector
	for word := range strings.SplitSeq(text, ",") {
		x, _ := new(big.Int).SetString(word, 10)
		v = append(v, x)
	}
	switch {
	case len(v) != p.Dim:
	case p.Chart != nil:
		return inChart(p.Chart, v)
	case p.isAffine():
		at = p.Stretch.Frame.Place(v)
		return at, at.Len() < reach
	}
	return at, false
}

// reach is how far from the centre of a polyhedron anything is drawn.
const reach = 2

// isAffine reports whether the picture is a polyhedron that has a place for every lattice point.
func (p Picture) isAffine() bool {
	return p.Stretch != nil && p.Stretch.Frame != nil && p.Stretch.Real == nil
}

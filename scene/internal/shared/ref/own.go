package ref

import (
	"fmt"
	"regexp"
	"strings"

	"farey/geom"
	"farey/scene/shape"
)

// Own is the kind of a lattice simplex that is given by its vertices, as in "own 1,0,0 0,2,1".
const Own ObjectKind = "own"

// maxSimplexText bounds the characters of a simplex's vertices.
const maxSimplexText = 4000

var spacedComma = regexp.MustCompile(`\s*,\s*`)

// ReadSimplex reads the vertices of a lattice simplex, such as "1,0,0 0,2,1" or "(1,0,0), (0,2,1)".
func ReadSimplex(text string, dim int) ([]geom.Vector, error) {
	example := map[int]string{2: "1,0 2,3", 3: "1,0,0 2,3,1"}[dim]
	if example == "" {
		return nil, fmt.Errorf("one's own objects need two or three dimensions, and the input has %d", dim)
	}
	if len(text) > maxSimplexText {
		return nil, fmt.Errorf("the object %.40q has more than %d characters", text, maxSimplexText)
	}
	plain := spacedComma.ReplaceAllString(text, ",")
	plain = strings.NewReplacer("),", " ", ")", " ", "(", " ", ";", " ", "−", "-").Replace(plain)
	var vertices []geom.Vector
	for word := range strings.FieldsSeq(plain) {
		v, ok := integers(strings.Split(word, ","), true)
		if !ok || len(v) != dim {
			return nil, fmt.Errorf("%.40q is not a point of %d whole numbers; put spaces between points, as in %s",
				word, dim, example)
		}
		vertices = append(vertices, v)
	}
	switch n := len(vertices); {
	case n == 0 || n > dim+1:
		return nil, fmt.Errorf("an object has from 1 to %d points, as in %s, and %.40q has %d", dim+1, example, text, n)
	case geom.IntegerVolume(vertices...).Sign() == 0:
		fault := []string{"are one and the same", "lie on one line", "lie in one plane"}[n-2]
		return nil, fmt.Errorf("the points %.80s %s, so they span no %s", text, fault, SimplexName(n))
	}
	return vertices, nil
}

// ReadPoints reads words such as 1,0,-2 as lattice points.
func ReadPoints(words []string, dim int) (points []geom.Vector, ok bool) {
	for _, word := range words {
		p, ok := integers(strings.Split(word, ","), true)
		if !ok || len(p) != dim {
			return nil, false
		}
		points = append(points, p)
	}
	return points, true
}

// SimplexName returns what a simplex of one to four vertices is called.
func SimplexName(vertices int) string {
	return []string{"point", "segment", "triangle", "tetrahedron"}[vertices-1]
}

// WriteSimplex undoes ReadSimplex.
func WriteSimplex(vertices []geom.Vector) string {
	words := make([]string, len(vertices))
	for i, v := range vertices {
		words[i] = Coordinates(v)
	}
	return strings.Join(words, " ")
}

// OfOwn names a lattice simplex.
func OfOwn(vertices []geom.Vector) shape.Ref { return New(Own, WriteSimplex(vertices)) }

// ReadOwn undoes OfOwn.
func ReadOwn(r shape.Ref, dim int) ([]geom.Vector, error) {
	text, ok := strings.CutPrefix(string(r), string(Own)+" ")
	if !ok {
		return nil, fmt.Errorf("%.40q is not of the kind %q", r, Own)
	}
	return ReadSimplex(text, dim)
}

package report

import (
	"bytes"
	"cmp"
	"context"
	"encoding/csv"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"farey/geom"
	"farey/geom/advice"
	"farey/geom/klein"
	"farey/scene"
	"farey/scene/report/internal/list"
	"farey/scene/view"
)

// A cone is the report on a Klein sail, before it is printed.
type cone struct {
	*klein.Sail
	selection section // nil if nothing is selected
	wording   advice.Wording
}

// A faceKind counts the faces that share their invariants.
type faceKind struct {
	sides          int
	area, distance *big.Int
	count          int
}

// computeCone reads the scene's cone.
func computeCone(ctx context.Context, s scene.Scene, o Options) (c cone, err error) {
	if err := cmp.Or(s.Check(), checkConeOptions(s, o)); err != nil {
		return c, err
	}
	c.wording = o.wording()
	progress, done := o.meter("computing")
	defer done()
	c.Sail, err = klein.Parse(ctx, s.Input, klein.Options{Faces: s.Elements, Progress: progress})
	if err != nil || len(s.Selection) == 0 {
		return c, err
	}
	subject, err := view.Load(ctx, s, progress)
	if err != nil {
		return c, err
	}
	c.selection = selected(subject.Facts(s.Selection...))
	return c, nil
}

// ignoresAlgorithm reports whether a scene names one in vain. It can only name a selected Farey vertex.
func (c cone) ignoresAlgorithm(s scene.Scene) bool {
	_, _, isCounterpart := c.Vector()
	return s.Algorithm != "" && !(isCounterpart && len(s.Selection) > 0)
}

func (o Options) idleAlgorithm() string {
	return o.wording().Name("algorithm", "", "The algorithm") + " has no effect here; a Klein sail depends only on its cone."
}

// checkConeOptions refuses what only a vector has.
func checkConeOptions(s scene.Scene, o Options) error {
	if err := o.check([]geom.Algorithm{{}}); err != nil {
		return err
	}
	for _, name := range o.With {
		if name != "klein" {
			return fmt.Errorf("%s is for a vector or a fraction; the report on a cone has all its parts", o.partName(name))
		}
	}
	switch {
	case o.Style == LaTeX:
		return advice.Errorf("%s prints only the frieze of a vector, and not a Klein sail", o.styleName(LaTeX)).Try(useCSV)
	case s.Step != "" || s.Range != scene.Range{}:
		return fmt.Errorf("a Klein sail has no steps and no elements; leave out %s and %s",
			o.wording().Name("step", "", "the step"), o.wording().Name("range", "", "the range"))
	}
	return nil
}

// writeCone is [Write] for a cone.
func writeCone(ctx context.Context, s scene.Scene, o Options) ([]byte, error) {
	if o.Style == CSV && len(s.Selection) > 0 {
		o.noteSelectionLeftOut()
		s.Selection = nil
	}
	c, err := computeCone(ctx, s, o)
	if err == nil && c.ignoresAlgorithm(s) {
		o.note(o.idleAlgorithm())
	}
	switch {
	case err != nil:
		return nil, err
	case o.Style == JSON:
		return append(c.appendJSON([]byte{'{'}), '\n'), nil
	case o.Style == CSV:
		var text bytes.Buffer
		err := csv.NewWriter(&text).WriteAll(c.faceTable())
		return text.Bytes(), err
	}
	return []byte(c.text()), nil
}

// reportCone is [Batch.report] for a cone.
func (b *Batch) reportCone(ctx context.Context, row list.Row) (faults []error) {
	s := b.scene
	s.Input = row.Input
	c, err := computeCone(ctx, s, b.options)
	if err == nil && c.ignoresAlgorithm(s) {
		b.noteOnce("cone", row, b.options.idleAlgorithm())
	}
	switch {
	case err != nil:
		return []error{err}
	case b.options.Style == JSON:
		b.writeJSON(row, c.appendJSON)
	case b.options.Style == CSV:
		b.table.Write(keepAsText(append(c.row(row), row.Carried...)))
	default:
		b.writeText(row, c.text())
	}
	return nil
}

func coneHeading() []string {
	return []string{
		"line", "input", "kind", "polynomial", "discriminant", "signs", "vertices", "edges", "faces",
		"greatest_area", "greatest_distance", "face_kinds", "unit_1", "unit_2",
	}
}

// row returns the cells under [coneHeading].
func (c cone) row(row list.Row) []string {
	var polynomial, discriminant, signs string
	var units [2]string
	if p := c.Period(); p != nil {
		polynomial, discriminant, signs = p.Polynomial.String(), p.Discriminant.String(), "("+p.Signs+")"
		for i, u := range p.Units {
			units[i] = typedMatrix(allDecimals(u.Matrix))
		}
	}
	var kinds []string
	var areas, distances []*big.Int
	for _, k := range c.kinds() {
		kinds = append(kinds, fmt.Sprintf("%dx(%d,%v,%v)", k.count, k.sides, k.area, k.distance))
		areas, distances = append(areas, k.area), append(distances, k.distance)
	}
	n := c.counts()
	return []string{
		strconv.Itoa(row.Line), inputCell(row.Input), c.Kind().String(), polynomial, discriminant, signs,
		strconv.Itoa(n.Vertices), strconv.Itoa(n.Edges), strconv.Itoa(n.Faces),
		slices.MaxFunc(areas, (*big.Int).Cmp).String(), slices.MaxFunc(distances, (*big.Int).Cmp).String(),
		strings.Join(kinds, " "), units[0], units[1],
	}
}

// kinds counts the faces by their distance, sides and area, in that order.
func (c cone) kinds() (kinds []faceKind) {
	order := func(a, b *klein.Face) int {
		return cmp.Or(a.Distance.Cmp(b.Distance), len(a.Vertices)-len(b.Vertices), a.Area.Cmp(b.Area))
	}
	faces := slices.SortedFunc(slices.Values(c.Faces()), order)
	for i, f := range faces {
		if i == 0 || order(faces[i-1], f) != 0 {
			kinds = append(kinds, faceKind{sides: len(f.Vertices), area: f.Area, distance: f.Distance})
		}
		kinds[len(kinds)-1].count++
	}
	return kinds
}

// cellCounts are the lengths of a report's lists. In the plane, the edges are the vertices.
type cellCounts struct {
	Vertices int `json:"vertices"`
	Edges    int `json:"edges"`
	Faces    int `json:"faces"`
}

func (c cone) counts() cellCounts {
	return cellCounts{c.VertexCount(), len(c.Edges()), len(c.Faces())}
}

// isGlued reports whether the units take an edge to another one on the rim of the fundamental domain.
func isGlued(e klein.Edge) bool { return e.Faces[1] != nil && e.Faces[1].Powers != [2]int{} }

// twin returns the ends of the domain's edge that the units take to a glued one, in the matching order.
func (c cone) twin(e klein.Edge) []geom.Vector {
	vertices := c.Faces()[e.Faces[1].Index].Vertices
	if c.Dim() == 2 {
		return []geom.Vector{vertices[e.Sides[1]]}
	}
	return []geom.Vector{vertices[(e.Sides[1]+1)%len(vertices)], vertices[e.Sides[1]]}
}

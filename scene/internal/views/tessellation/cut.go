package tessellation

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/frame"
)

var (
	cutForm = regexp.MustCompile(`^([+-]?\d{0,6}[xyz](?:[+-]\d{0,6}[xyz])*)=(-?\d{1,6}(?:\.\d+)?)$`)
	cutTerm = regexp.MustCompile(`([+-]?)(\d*)([xyz])`)
)

// ReadCut reads a plane such as x+y+z=6, as the function that is positive beyond
// it. The empty text gives the zero function.
func ReadCut(text string) (by mgl64.Vec4, err error) {
	if text == "" {
		return by, nil
	}
	if m := cutForm.FindStringSubmatch(strings.ReplaceAll(text, " ", "")); m != nil {
		for _, term := range cutTerm.FindAllStringSubmatch(m[1], -1) {
			k, _ := strconv.ParseFloat(term[1]+cmp.Or(term[2], "1"), 64)
			by[term[3][0]-'x'] += k
		}
		by[3], _ = strconv.ParseFloat(m[2], 64)
		by[3] = -by[3]
	}
	if by.Vec3().Len() == 0 {
		return by, fmt.Errorf("the cut %.40q is not a plane; write one as x+y+z=6, z=2.5 or x-y=0", text)
	}
	return by, nil
}

// Span returns the least and the greatest value of a linear function on a scene's
// tessellation. They are equal if it has none.
func Span(s scene.Scene, by mgl64.Vec3) (low, high float64) {
	bound := Bound(s, 3)
	bound.Depth = min(bound.Depth, 5) // deeper ones only have longer tips
	if bound.Box > 0 {
		for _, k := range by {
			low, high = low+min(k, 0)*float64(bound.Box), high+max(k, 0)*float64(bound.Box)
		}
		return low, high
	}
	root, _ := Tessellate(geom.Fraction{Dim: 3}.Basis(0), bound) // this few are never refused
	Visit(root, func(tile *geom.Tile) {
		x := by.Dot(truePlace(tile.Apex))
		low, high = min(low, x), max(high, x)
	})
	return low, high
}

// section returns the polygon in which a plane cuts a tetrahedron, counter-clockwise
// as seen from beyond the plane.
func section(corners []mgl64.Vec3, by mgl64.Vec4) (polygon []mgl64.Vec3) {
	if by == (mgl64.Vec4{}) {
		return nil
	}
	before, beyond := false, false
	for i, a := range corners {
		ha := by.Dot(a.Vec4(1))
		beyond = beyond || ha > 0
		before = before || ha < 0
		if ha == 0 {
			polygon = append(polygon, a)
		}
		for _, b := range corners[:i] {
			if hb := by.Dot(b.Vec4(1)); ha*hb < 0 {
				polygon = append(polygon, a.Add(b.Sub(a).Mul(ha/(ha-hb))))
			}
		}
	}
	if len(polygon) < 3 || !beyond || !before {
		return nil
	}
	center, axes := frame.Centroid(polygon...), frame.Triad(by.Vec3(), mgl64.Vec3{})
	angle := func(p mgl64.Vec3) float64 {
		return math.Atan2(p.Sub(center).Dot(axes.Col(2)), p.Sub(center).Dot(axes.Col(1)))
	}
	slices.SortFunc(polygon, func(a, b mgl64.Vec3) int { return cmp.Compare(angle(a), angle(b)) })
	return polygon
}

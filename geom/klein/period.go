package klein

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"farey/geom"
	"farey/geom/internal/linear"
)

// A Period is the algebra of a periodic sail.
type Period struct {
	Matrix       []geom.Vector   // by rows; it acts on columns
	Polynomial   geom.Polynomial // its characteristic polynomial
	Discriminant *big.Int        // that of the polynomial
	Signs        string          // which cone, as in "++-"
	// Units are a short basis of the integer matrices that commute with Matrix and have
	// positive eigenvalues and determinant 1. There are two in space, and one in the plane.
	Units []Unit
	// Vertices counts the orbits of the sail's vertices.
	Vertices int

	powers map[[2]int]action // guarded by the sail's lock
}

// A Unit is a symmetry of a periodic sail.
type Unit struct {
	Matrix []geom.Vector // by rows
	Shift  Point         // how it moves the map
}

// An image is a face of the fundamental domain, moved by powers of the units.
type image struct {
	index  int
	powers [2]int
}

// A glue is the side of an image.
type glue struct {
	image
	side int
}

// maxDomainFaces bounds a fundamental domain.
const maxDomainFaces = 20_000

// krylov returns the matrix with the columns p, Ap, A²p. A matrix U that commutes with A takes
// p to q just if it takes their matrices to one another.
func (p *Period) krylov(point vector) []vector {
	columns, a := []vector{point}, p.Matrix
	for len(columns) < len(point) {
		columns = append(columns, linear.Apply(a, columns[len(columns)-1]))
	}
	return linear.Transpose(columns)
}

// orbit is a text that two points of the cone share just if a unit takes one to the other.
func (p *Period) orbit(point vector) string { return key(linear.Hermite(p.krylov(point))...) }

// carrying returns the unit that takes a point to another of its orbit.
func (p *Period) carrying(from, to vector) []vector {
	k := p.krylov(from)
	det := linear.Determinant(k...)
	unit := times(p.krylov(to), inverse(k))
	for _, row := range unit {
		for _, x := range row {
			x.Quo(x, det)
		}
	}
	return unit
}

// findDomain takes the nearest face of each orbit. The faces around this domain are images of
// its own, and the units that make them generate all.
func (s *Sail) findDomain(ctx context.Context, first *Face, progress func(float64)) error {
	// A face is the only one on the ray through the sum of its vertices, so that sum stands for it.
	byOrbit := map[string]*Face{}
	originals := map[*Face]*Face{}
	units := unitGroup{sail: s, point: total(first.Vertices)}
	err := s.spread(ctx, first, func(f *Face) (bool, error) {
		orbit := s.period.orbit(total(f.Vertices))
		if original := byOrbit[orbit]; original != nil {
			originals[f] = original
			if !units.has(s.Centre(f).minus(s.Centre(original))) {
				units.insert(s.period.carrying(total(original.Vertices), total(f.Vertices)))
			}
			return false, nil
		}
		if len(s.faces) == maxDomainFaces || s.Centre(f).minus(s.Centre(first)).length() > maxReach {
			return false, fmt.Errorf("the period of this Klein sail is too long: its fundamental domain has more "+
				"than %d faces; use smaller numbers", len(s.faces))
		}
		progress(float64(len(s.faces)) / maxDomainFaces)
		byOrbit[orbit], originals[f] = f, f
		s.faces = append(s.faces, f)
		return true, nil
	})
	if err != nil {
		return err
	}
	s.number()
	s.period.Units = units.oriented()
	s.glueDomain(originals)
	return nil
}

// glueDomain records what lies beyond each side of the domain, and forgets the faces outside it.
func (s *Sail) glueDomain(originals map[*Face]*Face) {
	gluing := make([][]glue, len(s.faces))
	vertices := map[string]bool{}
	for i, f := range s.faces {
		for side, next := range f.links {
			vertices[s.period.orbit(f.Vertices[side])] = true
			original := originals[next.face]
			g := glue{image{index: original.Index}, next.side}
			if original != next.face {
				g.powers = nearestPowers(s.period.Units, s.Centre(next.face).minus(s.Centre(original)))
				start := next.face.Vertices[next.side]
				g.side = slices.IndexFunc(s.period.moved(original, g.powers).Vertices, start.Equal)
			}
			gluing[i] = append(gluing[i], g)
		}
	}
	for _, f := range s.faces {
		f.links = nil
	}
	s.period.Vertices = len(vertices)
	s.gluing, s.images, s.byNormal, s.open = gluing, map[image]*Face{}, nil, nil
}

// imageOf returns a face of a periodic sail. The lock is held.
func (s *Sail) imageOf(at image) *Face {
	if at.powers == [2]int{} {
		return s.faces[at.index]
	}
	if s.images[at] == nil {
		if len(s.images) > maxFaces {
			clear(s.images)
		}
		s.images[at] = s.period.moved(s.faces[at.index], at.powers)
	}
	return s.images[at]
}

// moved returns the image of a face of the domain.
func (p *Period) moved(f *Face, powers [2]int) *Face {
	unit := p.power(powers)
	moved := &Face{Distance: f.Distance, Area: f.Area, Index: f.Index, Powers: powers}
	for _, v := range f.Vertices {
		moved.Vertices = append(moved.Vertices, linear.Apply(unit.forth, v))
	}
	moved.Normal = linear.Apply(unit.forms, f.Normal)
	return moved
}

// An action is a unit's matrix on points, and its matrix on linear forms.
type action struct{ forth, forms []vector }

// power returns the product of the units to some powers.
func (p *Period) power(powers [2]int) action {
	if known, ok := p.powers[powers]; ok {
		return known
	}
	if p.powers == nil || len(p.powers) > maxFaces {
		p.powers = map[[2]int]action{}
	}
	product := unitProduct(p.Units, powers)
	p.powers[powers] = action{product, linear.Adjugate(product)}
	return p.powers[powers]
}

package source

import (
	"fmt"
	"slices"
	"strings"

	"farey/geom"
	"farey/scene"
)

// Algorithms returns those that a scene names, or else Meester's.
func Algorithms(s scene.Scene) ([]geom.Algorithm, error) {
	var algorithms []geom.Algorithm
	for _, name := range strings.FieldsFunc(s.Algorithm, func(r rune) bool { return r == ',' || r == ' ' }) {
		a, err := geom.AlgorithmNamed(name)
		if err != nil {
			return nil, err
		}
		if slices.Contains(algorithms, a) {
			return nil, fmt.Errorf("the algorithm %q is listed twice", name)
		}
		algorithms = append(algorithms, a)
	}
	if algorithms == nil {
		return []geom.Algorithm{{}}, nil
	}
	return algorithms, nil
}

// Activated returns the scene with this source's algorithm as the active one.
func (src *Source) Activated(s scene.Scene) scene.Scene {
	if !src.Passive {
		return s
	}
	s = src.following(s)
	s.Projection.Cell = ""
	return s
}

// layerNeeds says what an algorithm must have for some layers.
var layerNeeds = map[scene.Layer]func(geom.Algorithm) bool{
	scene.Divergence: geom.Algorithm.HasDivergenceSet,
	scene.Centres:    geom.Algorithm.HasDivergenceSet,
	scene.Gasket:     geom.Algorithm.HasDivergenceSet,
	scene.Deck:       geom.Algorithm.HasDivergenceSet,
	scene.Nose:       geom.Algorithm.HasFareySimplices,
}

// LayersLacking lists the layers that none of some algorithms has.
func LayersLacking(algorithms ...geom.Algorithm) (lacking []scene.Layer) {
	for layer, has := range layerNeeds {
		if !slices.ContainsFunc(algorithms, has) {
			lacking = append(lacking, layer)
		}
	}
	slices.Sort(lacking)
	return lacking
}

// CheckLayers reports a layer that the scene asks for, and none of its algorithms has.
func (src *Source) CheckLayers(s scene.Scene) error {
	var algorithms []geom.Algorithm
	for _, other := range src.Compared {
		algorithms = append(algorithms, other.Algorithm)
	}
	for _, layer := range LayersLacking(algorithms...) {
		if s.Layers[layer] {
			return src.Algorithm.MeesterOnly(fmt.Sprintf("the layer %q", layer))
		}
	}
	return nil
}

// Active returns the source that the scene's step, range and selection are about.
func (src *Source) Active() *Source {
	return src.Compared[slices.IndexFunc(src.Compared, func(other *Source) bool { return !other.Passive })]
}

// Own returns a scene as this source's pictures read it.
func (src *Source) Own(s scene.Scene) scene.Scene { return src.WithOwnLayers(src.following(s)) }

// WithOwnLayers switches off the layers that this source's algorithm lacks.
func (src *Source) WithOwnLayers(s scene.Scene) scene.Scene {
	if lacking := LayersLacking(src.Algorithm); lacking != nil {
		s = s.Clone()
		for _, layer := range lacking {
			s.Layers[layer] = false
		}
	}
	return s
}

// SharedHome returns the side from which the polyhedra of compared algorithms are all seen.
// Their frames stand the masts alike, so it is the first one's best side.
func (src *Source) SharedHome(s scene.Scene) (home [2]float64, shared bool) {
	if len(src.Compared) < 2 || s.Defaults != 0 {
		return home, false
	}
	first := src.Compared[0].PlacedIn(s)
	if first == nil {
		return home, false
	}
	return first.Home, true
}

package teach

import "farey/scene"

// kleinTerms is the part of the glossary that is about cones.
var kleinTerms = []term{
	{name: "Klein sail", view: scene.SolidView, text: []string{
		"Take the convex hull of all lattice points in a cone, except the origin. Its bounded faces are the Klein sail.",
		"To see one, type a cone such as cone((1,0,0),(0,1,0),(5,7,8)). " +
			"The menu of a polyhedron’s pane has the Klein sail beside each of its sails.",
		"The solid shows the faces around the middle of the map. It is an affine picture, so its convexity is true.",
	}},
	{name: "Map of a Klein sail", view: scene.MapView, styles: []string{"distance"}, text: []string{
		"The colour of a face tells its integer distance from the origin. " +
			"The label $7_2$ means the integer area 7 and the integer distance 2.",
		"A face has the integer distance $d$ if it lies in the plane $n\\cdot p=d$, where $n$ is a primitive integer vector.",
		"The wall coordinates are the three linear forms that vanish on the walls of the cone. " +
			"The map shows their logarithms, so that faces are of like size, and straight edges become curves.",
	}},
	{name: "Units and fundamental domain", view: scene.DomainView, styles: []string{"domain", "unit"}, layer: scene.Units, text: []string{
		"The units of a periodic Klein sail are the integer matrices that take it to itself and keep each wall. " +
			"They shift its map, as the arrows show.",
		"The fundamental domain has one face of each orbit. Gluing its edges in pairs gives a torus.",
		"The eigenvectors of an integer matrix span such a cone. Try eigencone(x^3+x^2-2x-1). " +
			"Three signs, one for each eigenvector, choose among the eight cones. Opposite cones are alike.",
	}},
}

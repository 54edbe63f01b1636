package teach

import (
	"slices"

	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

func deck(*view.Subject) shape.Ref { return "face e1 e2 e3" }

func firstSimplex(*view.Subject) shape.Ref { return "simplex s1 s1" }

func pennant(subject *view.Subject) shape.Ref {
	if subject.Input == nil || !subject.Input.Fraction.Complete {
		return ""
	}
	return shape.Ref("vertex s" + subject.Input.Fraction.Steps().String())
}

// terms is the glossary. Every view has an entry, and so has every key of a legend.
var terms = slices.Concat(fareyTerms, kleinTerms)

var fareyTerms = []term{
	{name: "Farey polyhedron", view: scene.PolyhedronView, text: []string{
		"A tower of lattice tetrahedra that closes in on the direction of a vector. " +
			"It is a continued fraction, drawn as a solid.",
		"Its parts are named after those of a ship.",
	}},
	{name: "Deck", object: deck, styles: []string{"deck"}, text: []string{
		"The triangle on $A_0=(1,0,0)$, $B_0=(0,1,0)$ and $C_0=(0,0,1)$, where the polyhedron starts.",
	}},
	{name: "Ray", kinds: "ray", text: []string{
		"The half-line from the origin through the vector. It passes through every yard.",
	}},
	{name: "Step", object: firstSimplex, text: []string{
		"One vertex of the last yard is replaced by the sum of all three, their Farey sum. The old yard and " +
			"the new vertex span a Farey simplex, which holds no other lattice point.",
		"In numbers, the smallest coordinate is subtracted from the others. What is left is the remainder.",
		"That is Meester's algorithm. The others have their own rules. " +
			`For them, $A{\leftarrow}B$ in the fraction means that vertex $B$ is added to vertex $A$.`,
	}},
	{name: "Mast", kinds: "mast", styles: []string{"mast"}, layer: scene.Masts, text: []string{
		"A mast is the path that one of the vertices $A$, $B$ and $C$ takes, step by step.",
		"The corners of mast $A$ are $A_0$, $A_1$, $A_2$ and so on. A number beside a mast counts its steps there.",
	}},
	{name: "Yard", kinds: "yard", styles: []string{"yard", "simplex"}, layer: scene.Yards, text: []string{
		"A yard is a triangle across the polyhedron, with one vertex on each mast. The ray passes through it.",
		"The deck is the first yard, and each step makes another. " +
			"To see those inside, lower the opacity under Options.",
	}},
	{name: "Sail", kinds: "sail", styles: []string{"sail"}, layer: scene.Sails, text: []string{
		"A sail is one side of the polyhedron. It joins two masts, and has the colour of the third.",
		"Sail 1 joins $B$ and $C$, sail 2 joins $A$ and $C$, and sail 3 joins $A$ and $B$. " +
			"In the same way, side $a$ of a triangle lies opposite corner $A$.",
		"The colour has a reason. Where sail 1 bends, its integer sine counts the steps that mast $A$ took meanwhile.",
	}},
	{name: "Element", text: []string{
		"The number of steps that one mast takes in a row. It is the integer length of a straight piece of the mast.",
		"The elements make up the continued fraction. The vertex at which an element ends is a convergent.",
	}},
	{name: "Drop", text: []string{
		"When a coordinate of the remainder becomes 0, its mast ends. The ray then lies in an edge of the yard, " +
			"and the later simplices are flat triangles.",
	}},
	{name: "Pennant", object: pennant, text: []string{
		"The last vertex, which is the first lattice point on the ray. An irrational direction has none.",
	}},
	{name: "The two notations", text: []string{
		"In the Meester form the masts take turns: $A$, $B$, $C$, $A$ and so on. A mast that passes its turn " +
			"has a 0. The mark $|_2$ says that the second mast, $B$, is dropped, and has no more turns.",
		"So $(5,7,8)$ is $[1;1:2\\,|_2\\,1]$: one step on $A$, one on $B$, two on $C$; $B$ drops; one on $A$.",
		"The Farey form has a plain bar, and pads with zeros until the turn of the mast that drops: " +
			"$[1;1:2:0:0\\,|\\,1]$. After the bar stands the ordinary continued fraction of the two that are left.",
	}},
	{name: "Integer length, area, volume", text: []string{
		"Measures in which the smallest lattice segment, triangle and tetrahedron have size 1.",
		"A simplex is empty if its vertices are its only lattice points. An empty tetrahedron can have any volume.",
	}},
	{name: "Frame", text: []string{
		"In true lengths a polyhedron is as thin as a needle. A frame is the map that opens it out.",
		"The fit frame is an affine map. The whole frame also shortens long elements, so that all of them " +
			"can be seen. The numbers that are shown stay true in every frame.",
	}},
	{name: "Projection", view: scene.ProjectionView, text: []string{
		"The picture as it is seen from the origin. Each direction is a point of the deck, " +
			"and each yard is a triangle around it.",
		"In four dimensions the deck and the yards are tetrahedra. " +
			"Level 0 of the divergence set is then all that lies outside an inner tetrahedron.",
	}},
	{name: "Path", kinds: "mast", styles: []string{"path"}, layer: scene.Path, text: []string{
		"The masts, yards and simplices of the vector $v$. They close in on it, unless the algorithm diverges.",
	}},
	{
		name: "Partition and cell", styles: []string{"partition", "cell", "depth", "tone"}, layer: scene.Partition,
		text: []string{
			"The yards of all vectors cut the deck into cells. Together these are the Farey partition.",
			"Each step cuts a cell into three. The depth of a cell is the number of steps that lead to it, " +
				"and its last mast is the mast of the last of those steps.",
		},
	},
	{name: "Divergence set and level", styles: []string{"level", "paper"}, layer: scene.Divergence, text: []string{
		"The divergence set holds the directions for which one coordinate of the remainder comes to exceed " +
			"the sum of the others.",
		"It is a union of triangles. The level of a triangle is the number of steps after which that happens.",
		"From then on one mast rests. For most irrational vectors the yards then shrink to a segment, and not to " +
			"the ray. A rational vector converges all the same, because its fraction ends.",
	}},
	{name: "Centres of the triangles", styles: []string{"spoke"}, layer: scene.Centres, text: []string{
		"Each triangle of the divergence set is centred on the sum of a cell's three vertices. " +
			"Dashed lines lead from those vertices to that centre.",
	}},
	{name: "Rauzy gasket", styles: []string{"gasket"}, layer: scene.Gasket, text: []string{
		"The Rauzy gasket is what is left when all triangles of the divergence set are removed.",
		"It is a fractal of area 0. On it the algorithm goes on for ever, and no mast rests.",
	}},
	{name: "Limit", styles: []string{"limit"}, text: []string{
		"If the algorithm diverges, its yards shrink to a segment and not to a point.",
		"One end of the segment is the vertex of the mast that rests. The convergents tend to the other end, $v'$.",
		"In four dimensions two masts can rest, and the limit is then a triangle.",
	}},
	{name: "Rational points", styles: []string{"rational"}, layer: scene.Points, text: []string{
		"The directions of the integer vectors $(x,y,z)$ up to some height. The height is $x+y+z$.",
	}},
	{name: "Centre and chart", styles: []string{"target"}, text: []string{
		"The centre is the direction on which the picture is zoomed in.",
		"Deep cells are very thin. So the chart is widened: it magnifies more across the cells than along them. " +
			"It stays affine, and so keeps the ratios of areas. Under Options you can ask for true proportions.",
	}},
	{name: "Tessellation", view: scene.TessellationView, text: []string{
		"The Farey simplices of all vectors. Together they fill the positive octant beyond the deck.",
		"The depth of a simplex is the number of its step, and its last mast is the mast of that step.",
	}},
	{name: "Prism", view: scene.PrismView, text: []string{
		"The prismatic flag diagram has the same simplices as the polyhedron, on masts that are straight and parallel.",
	}},
	{name: "Flat sails and LLS sequence", view: scene.SailsView, text: []string{
		"Each sail is laid flat. Its LLS sequence has the integer lengths along its masts, " +
			"and the integer sines between its faces.",
		"A dashed yard has the sine 0. A double one marks a drop.",
	}},
	{name: "Frieze", view: scene.FriezeView, text: []string{
		`The frieze is the table of the $\lambda$-lengths of all pairs of vertices.`,
		`The $\lambda$-length of two vertices is the continuant of the steps between them. ` +
			"Click an entry to see those steps.",
	}},
	{name: "Ptolemy map", view: scene.PtolemyView, text: []string{
		`Two triangles on the side of the polyhedron have a $3\times 3$ matrix of $\lambda$-lengths. ` +
			"The map shows the determinant of that matrix for every pair.",
		"A triangle is left (L) if its third vertex is on the next mast, and right (R) otherwise. If no element " +
			"is 0, the determinant is 0 when the earlier triangle is left, and 1 when it is right.",
		"A cell is blank if the two triangles are too close to have a matrix.",
	}},
	{name: "Convergence plot", view: scene.ConvergenceView, text: []string{
		`The plot shows the error $\varepsilon$ of each yard against its size $q$, on logarithmic axes. ` +
			"A steeper curve means better approximation.",
		`The number beside an algorithm is the exponent $-\log\varepsilon/\log q$ of its last yard. ` +
			"If the coordinates are rationally independent, it cannot tend to more than $3/2$. The dashed line shows that.",
		"A flat curve means that a mast rests: its vertex comes no nearer to the vector.",
	}},
}

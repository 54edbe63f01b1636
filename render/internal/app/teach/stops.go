package teach

import (
	"farey/scene"
	"farey/scene/shape"
)

// tourInput is the paper's first example.
const tourInput = "5,7,8"

// A chapter of the tour is about one of the program's jobs.
type chapter int

const (
	polyhedronChapter chapter = iota
	partitionChapter
	figureChapter
)

var chapterNames = []string{"Polyhedron", "Partition", "Figure"}

// A stop is one page of the tour.
type stop struct {
	chapter chapter
	title   string
	text    []string
	// shows is its scene. A page without one builds the polyhedron of tourInput, up to a step.
	shows  *scene.Scene
	step   int64
	kinds  string    // that are lit
	object shape.Ref // that is lit
	// sums says that the step's own arithmetic is written out.
	sums bool
}

var stops = []stop{
	{title: "The deck and the ray", object: "face e1 e2 e3", text: []string{
		"We build the polyhedron of the vector $(5,7,8)$. It starts from the deck, which is the triangle on the " +
			"three unit vectors. The ray of the vector passes through it.",
		"Drag the picture to turn it, at any time.",
	}},
	{title: "A step", step: 1, sums: true, object: "vertex s1", text: []string{
		"The first coordinate is the smallest, so the vertex $A$ moves to the sum of all three vertices. " +
			"That coordinate is subtracted from the other two.",
	}},
	{title: "Yards", step: 2, sums: true, object: "face e3 s1 s2", text: []string{
		"Now the second coordinate is the smallest, so $B$ moves. The three newest vertices always span " +
			"a triangle that the ray passes through. It is called a yard.",
	}},
	{title: "Masts and elements", step: 4, sums: true, kinds: "mast", text: []string{
		"The path of each of the three vertices is a mast. Here $C$ has moved twice in a row, which gives " +
			"the element 2.",
		"The second coordinate is now 0, so mast $B$ ends. We say that it is dropped.",
	}},
	{title: "The pennant", step: 5, sums: true, object: "vertex s5", text: []string{
		"Only $A$ and $C$ are left, so the last simplex is a flat triangle. Its new vertex is the vector itself.",
	}},
	{title: "Sails, and the fraction", step: 5, kinds: "sail-1", text: []string{
		"The three sides are the sails. Each joins two masts, and has the colour of the third. " +
			"Sail 1, which is lit, joins $B$ and $C$.",
		"Count the steps: 1 on $A$, 1 on $B$, 2 on $C$; then $B$, the second mast, is dropped; then 1 on $A$. " +
			"That is the fraction $[1;1:2\\,|_2\\,1]$ at the top.",
	}},
	{
		chapter: partitionChapter, title: "The projection",
		shows: &scene.Scene{Input: tourInput},
		text: []string{
			"The projection shows the same polyhedron from the origin. Each direction is a point of the triangle, " +
				"and the masts close in on $v$.",
			"The yards of all vectors cut the triangle into cells. This is the Farey partition.",
			"Drag the ring at $v$, and the polyhedron follows. Or click any point, and make it the vector.",
		},
	},
	{
		chapter: partitionChapter, title: "A dive into the gasket",
		shows: &scene.Scene{
			Input: tourInput, Views: []scene.View{scene.ProjectionView},
			Layers: map[scene.Layer]bool{scene.Path: false},
		},
		text: []string{
			"In the beige triangles the algorithm diverges for almost every vector. " +
				"The violet set that they leave is the Rauzy gasket.",
			"Put the pointer on the gasket and turn the wheel, or pinch. You can go on for as long as you like: " +
				"every cell is computed exactly.",
			"Drag to move sideways. Reset brings back the whole triangle.",
		},
	},
	{
		chapter: partitionChapter, title: "Other algorithms",
		shows: &scene.Scene{Input: "211,307,401", Algorithm: "meester,brun", Views: []scene.View{scene.PolyhedronView}},
		text: []string{
			"The menu beside the input chooses another algorithm, or compares several. " +
				"Here Meester's and Brun's work on one vector.",
			"The slider below moves both. The tab Projection shows their partitions, " +
				"and the tab Convergence shows how well each approximates the vector.",
		},
	},
	{
		chapter: figureChapter, title: "A figure for a paper",
		shows: &scene.Scene{Input: tourInput},
		text: []string{
			"The button Figure shows the page as it will print. Drag a label to move it. " +
				"Right-click anything to change its colour, to hide it, or to add a text or an arrow.",
			"Export writes the page as PDF, SVG, TikZ or PNG. Such a file opens here again, for further changes.",
			"That is all. Now type a vector of your own, or see Klein’s sails under Examples.",
		},
	},
}

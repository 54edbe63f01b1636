package klein_test

import (
	"context"
	"fmt"
	"log"

	"farey/geom/klein"
)

func ExampleParse() {
	sail, err := klein.Parse(context.Background(), "cone((1,0,0),(0,1,0),(5,7,8))", klein.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, f := range sail.Faces() {
		fmt.Println(f.Vertices, "normal", f.Normal, "area", f.Area, "distance", f.Distance)
	}
	// Output:
	// [(0,1,0) (1,1,1) (1,0,0)] normal (1,1,-1) area 1 distance 1
	// [(0,1,0) (5,7,8) (1,1,1)] normal (2,1,-2) area 3 distance 1
	// [(1,0,0) (1,1,1) (5,7,8)] normal (1,4,-4) area 1 distance 1
}

func ExampleSail_Period() {
	sail, err := klein.Parse(context.Background(), "eigencone(x^3+x^2-2x-1)", klein.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, f := range sail.Faces() {
		fmt.Println(f.Vertices, "area", f.Area, "distance", f.Distance)
	}
	for _, unit := range sail.Period().Units {
		fmt.Println("unit", unit.Matrix)
	}
	fmt.Println("V − E + F =", sail.Period().Vertices-len(sail.Edges())+len(sail.Faces()))
	// Output:
	// [(0,-1,1) (1,0,0) (0,0,1)] area 1 distance 1
	// [(0,-1,1) (3,-1,-1) (1,0,0)] area 1 distance 2
	// unit [(3,-1,0) (-1,1,-1) (-1,0,1)]
	// unit [(5,-2,1) (-1,1,0) (-2,1,0)]
	// V − E + F = 0
}

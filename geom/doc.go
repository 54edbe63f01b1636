// Package geom is the exact geometry of the Farey summation algorithm, after
// O. Karpenkov and M. van Son, "Geometry of multidimensional Farey summation
// algorithm and frieze patterns".
//
// [Meester] turns a [Vector] into its [Fraction], and [Parse] does the same for
// typed text, real numbers included. A fraction gives its [Polyhedron], the LLS
// sequences of its sails, and its [Frieze].
//
// Masts, elements and steps count from 1. A step replaces one vertex of the yard
// by the sum of all. An element is a run of steps on one mast, and costs the same
// however long it is.
//
// Functions leave their arguments untouched. Results may share numbers with
// arguments and with one another, so copy a number before changing it.
package geom

// Package geom is the exact geometry of the Farey summation algorithm, after
// O. Karpenkov and M. van Son, "Geometry of multidimensional Farey summation
// algorithm and frieze patterns".
//
// [Meester] turns a [Vector] into its [Fraction], and [Parse] does the same for
// typed text, real numbers included. A fraction gives its [Polyhedron], the LLS
// sequences of its sails, and its [Frieze].
//
// An [Algorithm] gives fractions, polyhedra and cells for another subtractive algorithm,
// such as Brun's or Jacobi–Perron's, or for a [Rule] of one's own. That construction
// is this package's, and not the paper's.
//
// [Input.FindPeriod] proves a [Period] and a [Verdict] for any of them. Package
// [farey/geom/partition] finds the visible cells of a partition, and [farey/geom/klein]
// computes Klein sails.
//
// Masts, elements and steps count from 1. A step adds some vertices of the yard to
// another: in Meester's algorithm, all the others. An element is a run of equal steps,
// and costs the same however long it is.
//
// Functions leave their arguments untouched. Results may share numbers with
// arguments and with one another, so copy a number before changing it.
package geom

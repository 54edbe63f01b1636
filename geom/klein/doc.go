// Package klein computes Klein sails exactly, in space and in the plane.
//
// A cone is spanned by three independent vectors, or by two in the plane. Its Klein
// polyhedron is the convex hull of its lattice points other than O, and its Klein sail is
// the union of that hull's compact faces. [Parse] reads a cone and returns its [Sail].
//
// The wall coordinates x₁, x₂, x₃ are the linear forms that vanish on the cone's walls and
// are positive inside; xᵢ is positive on the i-th generator. A rational wall has its primitive
// integer form. The map is the plane of (log x₁, log x₂, log x₃) modulo (1,1,1), with
// log(1+xᵢ) for a rational wall. No two faces overlap on it, and the units of a periodic
// sail act on it as translations.
//
// A sail's methods are safe for concurrent use. What they return is shared, and must not be changed.
package klein

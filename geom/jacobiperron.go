package geom

func init() {
	registerConvergent(Rule{
		Name:    "jacobi-perron",
		Title:   "Jacobi–Perron",
		Summary: "The first coordinate takes each of the others as often as it can, and then becomes the last.",
		Round: func(r *Round) {
			const p, q, s = 1, 2, 3
			r.TakeAll(p, q)
			r.TakeAll(p, s)
			r.Reorder(q, s, p)
		},
	})
}

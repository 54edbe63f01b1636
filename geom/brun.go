package geom

func init() {
	registerConvergent(Rule{
		Name:    "brun",
		Title:   "Brun",
		Summary: "The middle coordinate takes the largest.",
		Round: func(r *Round) {
			_, j, k := r.Sorted()
			r.Take(j, k)
		},
	})
}

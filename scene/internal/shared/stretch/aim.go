package stretch

import (
	"farey/scene"
	"farey/scene/internal/shared/frame"
)

// elevations lists those that are tried in each frame, in degrees, with the best liked first.
// In the true and the yard frame the masts do not stand upright, so more are needed.
var elevations = map[scene.Frame][]float64{
	scene.WholeFrame: {16, 10, 22},
	scene.FitFrame:   {16, 8, 24, 0, 32},
	scene.TrueFrame:  {20, 10, 30, 0, -10, -20, 50, 70},
	scene.YardFrame:  {20, 10, 30, 0, -10, -20, 50, 70},
}

// aim chooses the camera, and says how well the stretch is read from there.
func (s *Stretch) aim() (verdict frame.Verdict) {
	vertices := s.Hull[:len(s.Whole.Vertices)]
	if s.Fraction.Dim == 2 {
		return frame.Verdict{Clearance: frame.Clearance(vertices)}
	}
	figure := s.figure()
	s.Home, verdict = figure.BestAngles(elevations[s.Kind])
	return verdict
}

// figure returns the stretch's surface, as far as a camera is chosen for it.
func (s *Stretch) figure() frame.Figure {
	p := s.Whole
	figure := frame.Figure{Points: s.Hull[:len(p.Vertices)], Deck: len(p.Vertices) - len(p.Simplices)}
	for i, v := range p.Yards()[0].Living() {
		for w := range i {
			figure.Edges = append(figure.Edges, [2]int{w, v})
		}
	}
	for _, x := range p.Simplices {
		figure.Masts = append(figure.Masts, [2]int{x.Old(), x.Apex})
		base := x.Base.Living()
		for k, v := range base {
			if v != x.Old() {
				figure.Edges = append(figure.Edges, [2]int{v, x.Apex})
			}
			if len(base) == 3 || k == 0 {
				figure.Faces = append(figure.Faces, [3]int{v, base[(k+1)%len(base)], x.Apex})
			}
		}
	}
	if s.layout != nil && s.layout.longMast != nil {
		for _, x := range p.Simplices[len(bodyOf(p)):] {
			figure.Tail = append(figure.Tail, [3]int(append(x.Base.Living(), x.Apex)))
		}
		for _, x := range s.layout.longMast {
			figure.LongMast = append(figure.LongMast, [2]int{x.Old(), x.Apex})
		}
	}
	return figure
}

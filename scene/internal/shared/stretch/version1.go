package stretch

import (
	"math"
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/frame"
	"farey/scene/shape"
)

// This file chooses the frame, the range and the camera as for format version 1.
// Scenes of that version depend on every number in it, so none may change.

func asVersion1(in *geom.Input, s scene.Scene) (st *Stretch, err error) {
	if s.Frame == "" || s.Frame == scene.AutoFrame {
		st, err = automaticInVersion1(in, s)
	} else {
		st, err = affine(in, s, s.Frame)
	}
	if err != nil {
		return nil, err
	}
	if in.Fraction.Dim == 3 {
		st.Home = st.homeInVersion1()
	}
	return st, nil
}

func automaticInVersion1(in *geom.Input, s scene.Scene) (st *Stretch, err error) {
	f := in.Fraction
	count := len(Positive(f, 1, len(f.Elements)))
	asked := s.Range != scene.Range{}
	if asked || count <= 24 {
		st, err = affine(in, s, scene.FitFrame)
	}
	unreadable := st == nil || st.thinner(invisible) > 0 || f.Dim == 3 && 4*st.thinner(legible) > count
	if !asked && unreadable {
		st, err = narrowed(in, s, scene.FitFrame, aroundStep(in, s))
	}
	if err != nil || st.From > 1 {
		return st, err
	}
	least := ample
	if f.Dim == 2 {
		least = legible / 2
	}
	if t := st.in(scene.TrueFrame, 0); t.thinner(least) == 0 {
		t.Chosen = st.Chosen
		return t, nil
	}
	return st, nil
}

// homeInVersion1 returns the angles from which little is hidden, and few vertices
// seem to touch an edge that is not theirs.
func (s *Stretch) homeInVersion1() [2]float64 {
	var edges [][2]int
	var faces [][3]int
	sights := slices.Clone(s.Hull[:len(s.Whole.Vertices)])
	for i, x := range s.Whole.Simplices {
		base := x.Base.Living()
		for k, v := range base {
			next := base[(k+1)%len(base)]
			edges = append(edges, [2]int{v, x.Apex})
			faces = append(faces, [3]int{v, next, x.Apex})
			if i == 0 {
				edges = append(edges, [2]int{v, next})
			}
		}
		sights = append(sights, frame.Centroid(s.Hull[x.Old()], s.Hull[x.Apex]))
	}
	tried := []float64{20, 10, 30}
	if s.Kind == scene.FitFrame {
		tried = []float64{10, 20, 0, 30, -10, -20, 40}
	}
	best, least := [2]float64{-60, tried[0]}, math.Inf(1)
	for _, elevation := range tried {
		for azimuth := -180.0; azimuth < 180; azimuth += 10 {
			turn := shape.Rotation(azimuth, elevation)
			seen := turned(s.Hull, turn)
			cost := touching(seen, edges) + 3*covered(seen, faces, turned(sights, turn)) + 1e-6*math.Abs(azimuth+60)
			if cost < least {
				best, least = [2]float64{azimuth, elevation}, cost
			}
		}
	}
	return best
}

func turned(points []mgl64.Vec3, turn mgl64.Mat3) []mgl64.Vec3 {
	seen := make([]mgl64.Vec3, len(points))
	for i, p := range points {
		seen[i] = turn.Mul3x1(p)
	}
	return seen
}

// stride returns the stride at which pairs of two lists are tried.
func stride(a, b int) int { return 1 + a*b/1500 }

// touching rates how near points come to edges that are not theirs.
func touching(seen []mgl64.Vec3, edges [][2]int) (cost float64) {
	const enough = 0.16
	for k := 0; k < len(edges); k += stride(len(edges), len(seen)) {
		edge := edges[k]
		a, d := seen[edge[0]].Vec2(), seen[edge[1]].Sub(seen[edge[0]]).Vec2()
		for i, p := range seen {
			if i == edge[0] || i == edge[1] {
				continue
			}
			t := min(max(p.Vec2().Sub(a).Dot(d)/(d.Dot(d)+1e-30), 0), 1)
			if gap := p.Vec2().Sub(a).Sub(d.Mul(t)).LenSqr(); gap < enough*enough {
				cost -= math.Log((gap + 1e-4) / (enough*enough + 1e-4))
			}
		}
	}
	return cost
}

// covered counts the sights that lie behind a face.
func covered(seen []mgl64.Vec3, faces [][3]int, sights []mgl64.Vec3) (count float64) {
	for k := 0; k < len(sights); k += stride(len(sights), len(faces)) {
		if frame.Covered(sights[k], seen, faces) {
			count++
		}
	}
	return count
}

package page

import (
	"math"
	"testing"

	"farey/render/internal/flat"
	"farey/render/internal/project"
	"farey/scene"
)

// zoomedScenes are views that run off a pane.
func zoomedScenes() []scene.Scene {
	mapped := sceneOf("11,17,29", scene.ProjectionView).Clone()
	mapped.Projection = scene.Projection{Center: "10,15,21", Zoom: "9"}
	solid := sceneOf("11,17,29", scene.PolyhedronView).Clone()
	solid.Cameras[scene.PolyhedronView] = scene.Camera{Zoom: 2, Target: scene.Point{X: 0.1, Y: -0.2, Z: -0.3}}
	return []scene.Scene{mapped, solid}
}

func TestFigureShowsWhatThePaneShowed(t *testing.T) {
	for _, s := range zoomedScenes() {
		for _, size := range []flat.Point{{X: 640, Y: 330}, {X: 330, Y: 420}} {
			v := s.Views[0]
			camera := s.Cameras[v]
			camera.Pane = scene.Point{X: size.X, Y: size.Y}
			s.Cameras[v] = camera
			f := draw(t, s)
			m, err := f.subject.Model(s, v, size.X, size.Y)
			if err != nil {
				t.Fatal(err)
			}
			var window project.Projector
			lens := project.Aim(m, camera, false, size)
			window.Draw(m, lens)

			part := f.Views()[0]
			scale := part.Box.Size().X / size.X
			if math.Abs(part.Box.Size().Y-scale*size.Y) > 0.01 {
				t.Errorf("%s: the crop is %v for a pane of %v", v, part.Box.Size(), size)
			}
			seen := map[string]flat.Point{}
			for _, l := range m.Labels {
				seen[l.ID], _ = lens.Project(l.At)
			}
			sides, printed, kept := window.LabelSides(), part.Projector.LabelSides(), 0
			for _, l := range part.Model.Labels {
				side, shown := printed[l.ID]
				if !shown {
					continue
				}
				at, _ := part.Lens.Project(l.At)
				if off := at.Sub(seen[l.ID].Mul(scale)).Len(); off > 0.01 {
					t.Errorf("%s in %v: the point of %s has moved by %.2f pt", v, size, l.ID, off)
				}
				if side.Dot(sides[l.ID]) < 0 {
					t.Errorf("%s in %v: %s has changed sides", v, size, l.ID)
				}
				kept++
			}
			if kept < 2 {
				t.Errorf("%s in %v: only %d labels are shown", v, size, kept)
			}
		}
	}
}

func TestLabelsArePickedOnThePage(t *testing.T) {
	f := draw(t, sceneOf("11,17,29", scene.PolyhedronView, scene.ProjectionView))
	picked := 0
	for _, w := range wordsOf(f.picture) {
		name := vertexName.FindStringSubmatch(w.text)
		if name == nil {
			continue
		}
		part := f.ViewAt(w.box.Center())
		label, _ := part.Projector.LabelAt(w.box.Center().Sub(part.Origin))
		if label == nil || label.Text != "$"+name[1]+"_{"+name[2]+"}$" {
			t.Errorf("a click on %s picks %v", w.text, label)
		}
		picked++
	}
	if picked < 12 {
		t.Errorf("only %d labels were found", picked)
	}
}

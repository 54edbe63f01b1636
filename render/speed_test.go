package render

import (
	"context"
	"fmt"
	"testing"

	"farey/scene"
)

// benchmarkFile times the encoding of a scene, and reports the size of its file.
func benchmarkFile(b *testing.B, name, extension string, s scene.Scene) {
	b.Run(name, func(b *testing.B) {
		f, err := Figures.FormatOf(extension)
		if err != nil {
			b.Fatal(err)
		}
		var file *File
		for b.ReportAllocs(); b.Loop(); {
			if file, err = f.Encode(context.Background(), s, nil); err != nil {
				b.Fatal(err)
			}
		}
		b.ReportMetric(float64(len(file.Data))/1000, "kB")
	})
}

func BenchmarkFigure(b *testing.B) {
	benchmarkFile(b, "polyhedron", ".pdf", scene.Scene{Input: "5,7,8"})
	for _, depth := range []int{5, 7, 9} { // two more are nine times the shapes
		s := scene.Scene{Views: views(scene.TessellationView), Depth: &depth}
		benchmarkFile(b, fmt.Sprint("tessellation-", depth), ".pdf", s)
	}
	for _, depth := range []int{8, 10} {
		s := scene.Scene{Depth: &depth, Figure: scene.Figure{Width: "1000px"}}
		benchmarkFile(b, fmt.Sprint("partition-", depth), ".png", s.With(scene.Divergence, false))
	}
}

// BenchmarkTurn sets a film of a whole turn beside a still picture of the same scene.
func BenchmarkTurn(b *testing.B) {
	s := scene.Scene{Input: "314159,271828,577215", Figure: scene.Figure{Animate: scene.Turn}}
	benchmarkFile(b, "png", ".png", s)
	benchmarkFile(b, "gif", ".gif", s)
}

// BenchmarkEPS sets a flattened partition beside the same picture with transparency.
func BenchmarkEPS(b *testing.B) {
	for _, depth := range []int{4, 6, 7, 8, 9, 10, 11} {
		s := scene.Scene{Input: "5,7,8", Views: views(scene.ProjectionView), Depth: &depth}
		benchmarkFile(b, fmt.Sprintf("depth-%d/pdf", depth), ".pdf", s)
		benchmarkFile(b, fmt.Sprintf("depth-%d/eps", depth), ".eps", s)
	}
}

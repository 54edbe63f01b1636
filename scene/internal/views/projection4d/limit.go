package projection4d

import (
	"slices"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/frame"
	"farey/scene/shape"
)

// limit draws the segment or triangle that the yards shrink to, if some masts have come to
// rest within the path. Its last corner is where the other masts meet, as far as the path goes.
func (p *path) limit(verdict geom.Verdict) {
	var corners, moving []mgl64.Vec3
	for _, v := range p.polyhedron.Top.Living() {
		if slices.ContainsFunc(verdict.Fixed, p.polyhedron.Vertices[v].Point.Equal) {
			corners = append(corners, p.at[v])
		} else {
			moving = append(moving, p.at[v])
		}
	}
	if len(corners) == 0 || len(corners) < len(verdict.Fixed) {
		return
	}
	corners = append(corners, frame.Centroid(moving...))
	line := shape.Shape{Layer: string(scene.Ray), Style: p.Pen("limit")}
	for i, a := range corners {
		for _, b := range corners[:i] {
			p.lineInSight(line, a, b)
		}
	}
	text := "limit of the yards"
	if verdict.Outcome == geom.Undecided {
		text = "expected " + text
	}
	p.Key(shape.Line, text, line.Style)
}

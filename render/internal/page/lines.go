package page

import (
	"farey/render/internal/flat"
	"farey/scene"
)

// leastPrintedLine is the width, in points, that journals commonly ask of the thinnest line.
const leastPrintedLine = 0.3

// leastLine returns the width below which a scene's figure has no line.
func leastLine(s scene.Scene) float64 {
	if s.Figure.MinLine == 0 && s.InFigureTheme().Theme == "print" {
		return leastPrintedLine
	}
	return s.Figure.MinLine
}

// widenLines gives every line and outline at least some width.
func widenLines(picture *flat.Picture, least float64) {
	for i := range picture.Styles {
		style := &picture.Styles[i]
		if style.Width > 0 && style.Width < least {
			style.Width = least
		}
	}
}

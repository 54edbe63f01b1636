package render

import (
	"cmp"
	"slices"

	"farey/geom/advice"
	"farey/geom/klein"
	"farey/render/internal/format"
	"farey/render/internal/page"
	"farey/scene"
)

// Bounds on a GIF.
const (
	gifDPI       = 200
	maxGIFPixels = 400e6
	maxGIFSide   = 65535
)

// animate writes the frames of a storyboard as a GIF, all in one layout.
func animate(j job) (*File, error) {
	if j.scene.Figure.Animate == scene.Dive && len(j.scene.Views) == 0 {
		j.scene.Views = []scene.View{scene.ProjectionView}
	}
	usual := scene.Steps
	if klein.IsCone(j.scene.Input) { // it has no steps
		usual = scene.Turn
		if len(j.scene.Views) == 0 {
			j.scene.Views = []scene.View{scene.SolidView}
		}
	}
	s := j.pictured()
	if s.Figure.Transparent {
		return nil, advice.Errorf("a GIF cannot have smooth edges on a transparent background").
			Try(advice.Switch("transparent", false, "give it a background"))
	}
	plan := animations[cmp.Or(s.Figure.Animate, usual)]
	board, err := plan(j.subject, s)
	if err != nil {
		return nil, err
	}
	layout, err := page.LayOut(j.subject, s, board.frames)
	if err != nil {
		return nil, err
	}
	last := len(board.frames) - 1
	var notes []string
	for _, frame := range slices.Concat(board.tall, board.frames[last:]) { // these make room for the tallest footer
		if _, notes, err = layout.Draw(frame); err != nil {
			return nil, err
		}
	}
	var film format.Film
	for i, frame := range board.frames {
		picture, _, err := layout.Draw(frame)
		if err := cmp.Or(err, j.ctx.Err()); err != nil {
			return nil, err
		}
		figure, err := newFigure(picture, s, gifDPI)
		if err == nil {
			err = cmp.Or(checkPixels(figure), checkFilmPixels(figure, len(board.frames)))
		}
		if err != nil {
			return nil, err
		}
		if i == last {
			board.delay = board.lastDelay
		}
		film.Add(figure, board.delay)
		if j.progress != nil {
			j.progress(float64(i+1) / float64(last+2))
		}
	}
	return &File{Data: film.GIF(), Notes: slices.Concat(board.notes, notes), Remedies: layout.Remedies}, nil
}

func checkFilmPixels(f format.Figure, frames int) error {
	size := f.Bounds().Size()
	if float64(size.X)*float64(size.Y)*float64(frames) <= maxGIFPixels && max(size.X, size.Y) <= maxGIFSide {
		return nil
	}
	return advice.Errorf("%d frames of %d×%d pixels are too much for a GIF", frames, size.X, size.Y).Try(smallerWidth)
}

package render

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"farey/render/internal/format"
	"farey/render/internal/page"
	"farey/render/internal/project"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// The timing of animations, in hundredths of a second.
const (
	stepDelay  = 70
	finalDelay = 250
	turnDelay  = 6
	turnFrames = 90
)

// Bounds on a GIF.
const (
	gifDPI       = 200
	maxFrames    = 200
	maxGIFPixels = 400e6
	// longElement is the length from which an element gets one frame, not one a step.
	longElement = 17
)

func animate(ctx context.Context, subject *view.Subject, s scene.Scene, progress func(float64)) (data []byte, notes []string, err error) {
	if s.Figure.Transparent {
		return nil, nil, errors.New("a GIF cannot have smooth edges on a transparent background; leave out --transparent")
	}
	frames, delay := []scene.Scene(nil), stepDelay
	if s.Figure.Animate == scene.Turn {
		frames, err = turning(subject, s)
		delay = turnDelay
	} else {
		frames, notes, err = stepping(subject, s)
	}
	if err != nil {
		return nil, nil, err
	}
	layout, err := page.LayOut(subject, s, frames)
	if err != nil {
		return nil, nil, err
	}
	if _, _, err := layout.Draw(frames[len(frames)-1]); err != nil { // the last has the tallest footer
		return nil, nil, err
	}
	var film format.Film
	for i, frame := range frames {
		picture, remarks, err := layout.Draw(frame)
		if err = errors.Join(err, ctx.Err()); err != nil {
			return nil, nil, err
		}
		figure, err := newFigure(picture, s, gifDPI, true)
		if err != nil {
			return nil, nil, err
		}
		if size := figure.Bounds().Size(); float64(size.X*size.Y)*float64(len(frames)) > maxGIFPixels {
			return nil, nil, fmt.Errorf("%d frames of %d×%d pixels are too much for a GIF; choose a smaller --width", len(frames), size.X, size.Y)
		}
		if i == len(frames)-1 {
			if notes = append(notes, remarks...); delay == stepDelay {
				delay = finalDelay
			}
		}
		if film.Add(figure, delay); progress != nil {
			progress(float64(i+1) / float64(len(frames)+1))
		}
	}
	data, err = film.GIF()
	return data, notes, err
}

// turning returns one turn of every camera that looks at a solid.
func turning(subject *view.Subject, s scene.Scene) ([]scene.Scene, error) {
	frames, turns := make([]scene.Scene, turnFrames), false
	for i := range frames {
		frames[i] = s.Clone()
	}
	for _, v := range s.Views {
		m, err := subject.Model(page.Sketch(s, v), v, 200, 200)
		if err != nil {
			return nil, err
		}
		for i := 0; m.Space == shape.Solid && i < turnFrames; i++ {
			c := s.Cameras[v]
			angles := project.Angles(m, c)
			angles.Azimuth += 360 * float64(i) / turnFrames
			c.Angles = &angles
			frames[i].Cameras[v], turns = c, true
		}
	}
	if !turns {
		return nil, errors.New("only a view in space can turn; choose the polyhedron, prism or tessellation in three dimensions, or --animate steps")
	}
	return frames, nil
}

// stepping returns the construction of the shown elements, up to the scene's step.
func stepping(subject *view.Subject, s scene.Scene) (frames []scene.Scene, notes []string, err error) {
	if subject.Input == nil {
		return nil, nil, errors.New("there is no construction to animate without an input; give one, or choose --animate turn")
	}
	f, shown, last := subject.Input.Fraction, subject.Shown(s), subject.Step(s)
	if shown.From > 1 || shown.To < len(f.Elements) {
		s.Range = shown
	}
	step := f.StepsTo(max(shown.From-1, 0))
	add := func() {
		if s.Step = step.String(); step.Cmp(last) <= 0 || len(frames) == 0 {
			frames = append(frames, s)
		}
	}
	add()
	for _, e := range f.Elements[max(shown.From-1, 0):shown.To] {
		if e.Count.Cmp(big.NewInt(longElement)) >= 0 {
			notes = []string{fmt.Sprintf("Each element of %d steps or more takes one frame.", longElement)}
			step.Add(step, e.Count)
			add()
			continue
		}
		for range e.Count.Int64() {
			step.Add(step, big.NewInt(1))
			add()
		}
		if len(frames) > maxFrames {
			return nil, nil, fmt.Errorf("the construction takes more than %d frames; choose fewer elements with --range", maxFrames)
		}
	}
	return slices.Clip(frames), notes, nil
}

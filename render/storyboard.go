package render

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"farey/geom/advice"
	"farey/geom/klein"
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
	diveDelay  = 6
)

// A dive goes down by a power of ten in each second, as far as its number of frames allows.
const (
	framesPerPower  = 100.0 / diveDelay
	leastDiveFrames = 25
	mostDiveFrames  = 300
	// fastestDive is the power of ten between two frames at which the eye can still follow.
	fastestDive = 0.3
)

const (
	maxFrames = 200
	// longElement is the length from which an element gets one frame, not one a step.
	longElement = 17
)

// A storyboard is the frames of a film, each shown for a delay, and the last for its own.
type storyboard struct {
	frames           []scene.Scene
	delay, lastDelay int
	notes            []string
	// tall has the frames whose footer may be taller than that of the last.
	tall []scene.Scene
}

// animations has, for each animation, the function that plans its frames.
var animations = map[scene.Animation]func(*view.Subject, scene.Scene) (storyboard, error){
	scene.Steps: stepping,
	scene.Turn:  turning,
	scene.Dive:  diving,
}

// diving returns the zoom from the whole triangle to the projection's centre.
func diving(subject *view.Subject, s scene.Scene) (board storyboard, err error) {
	const footerSample = 10 // frames
	film, err := subject.Film(s)
	if err != nil {
		return board, err
	}
	if !slices.Contains(s.Views, scene.ProjectionView) {
		return board, advice.Errorf("only the projection can be filmed as it zooms").
			Try(advice.Set("view", string(scene.ProjectionView), "show the projection"))
	}
	board = storyboard{delay: diveDelay, lastDelay: finalDelay}
	last := min(max(int(film.Zoom*framesPerPower), leastDiveFrames), mostDiveFrames) - 1
	for i := range last {
		frame := s.With(scene.Caption, false) // its numbers would change too fast to be read
		frame.Projection = film.At(film.Zoom * float64(i) / float64(last))
		board.frames = append(board.frames, frame)
		if i%footerSample == 0 {
			board.tall = append(board.tall, frame)
		}
	}
	s.Projection = film.At(film.Zoom)
	board.frames = append(board.frames, s)
	if film.Widened {
		board.notes = append(board.notes, "The film widens the yards of its centre, because a stretched chart would jump.")
	}
	if film.Zoom > fastestDive*float64(last) {
		board.notes = append(board.notes, fmt.Sprintf("A film has at most %d frames, so this one jumps from frame to frame. "+
			"It is smooth up to a zoom of about 1e%.0f.", mostDiveFrames, fastestDive*mostDiveFrames))
	}
	return board, nil
}

// turning returns one turn of every camera that looks at a solid.
func turning(subject *view.Subject, s scene.Scene) (board storyboard, err error) {
	board = storyboard{delay: turnDelay, lastDelay: turnDelay}
	for range turnFrames {
		board.frames = append(board.frames, s.Clone())
	}
	turns := false
	for _, v := range s.Views {
		m, err := subject.Model(page.Sketch(s, v), v, 200, 200)
		if err != nil {
			return board, err
		}
		if m.Space != shape.Solid {
			continue
		}
		turns = true
		for i, frame := range board.frames {
			camera := s.Cameras[v]
			angles := project.Angles(m, camera)
			angles.Azimuth += 360 * float64(i) / turnFrames
			camera.Angles = &angles
			frame.Cameras[v] = camera
		}
	}
	if !turns && klein.IsCone(s.Input) {
		return board, errors.New("only the solid of a cone in three dimensions can turn, and a cone has no other film")
	}
	if !turns {
		refusal := advice.Errorf("only a view in space can turn, such as the polyhedron in three dimensions")
		if _, err := stepping(subject, s); err != nil {
			return board, refusal
		}
		return board, refusal.Try(advice.Set("animate", "steps", "show the steps"))
	}
	return board, nil
}

// stepping returns the construction of the shown elements, up to the scene's step.
func stepping(subject *view.Subject, s scene.Scene) (board storyboard, err error) {
	if klein.IsCone(s.Input) {
		return board, advice.Errorf("a cone has no steps to show").Try(advice.Set("animate", "turn", "let its solid turn"))
	}
	if subject.Input == nil {
		return board, errors.New("there are no steps to show without a vector; give one, such as 5,7,8")
	}
	f := subject.Input.Fraction
	shown, last := subject.Shown(s), subject.Step(s)
	if shown.From > 1 || shown.To < len(f.Elements) {
		s.Range = shown
	}
	board = storyboard{delay: stepDelay, lastDelay: finalDelay}
	skipped := max(shown.From-1, 0)
	step := f.StepsTo(skipped)
	s.Step = step.String()
	board.frames = append(board.frames, s)
	for _, e := range f.Elements[skipped:shown.To] {
		stride := big.NewInt(1)
		if e.Count.Cmp(big.NewInt(longElement)) >= 0 && step.Cmp(last) < 0 {
			stride = e.Count
			board.notes = []string{fmt.Sprintf("Each element of %d steps or more takes one frame.", longElement)}
		}
		end := new(big.Int).Add(step, e.Count)
		for step.Cmp(end) < 0 && step.Cmp(last) < 0 {
			step.Add(step, stride)
			if step.Cmp(last) > 0 {
				step.Set(last)
			}
			s.Step = step.String()
			board.frames = append(board.frames, s)
		}
		if len(board.frames) > maxFrames {
			return board, advice.Errorf("the construction takes more than %d frames", maxFrames).
				Try(advice.FewerElements)
		}
	}
	return board, nil
}

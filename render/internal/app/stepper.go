package app

import (
	"math/big"
	"strings"
	"time"

	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// beat is how long playing shows each step.
const beat = 650 * time.Millisecond

// A stepper is the state of the controls under the panes.
type stepper struct {
	field   widget.Field
	playing bool
	due     time.Time
	wanted  *big.Int // the step to go to, once the last has been reached
}

// A status is what follows from the step and the range.
type status struct {
	subject     *view.Subject
	shown       scene.Range
	step        *big.Int
	digits      string // of the step
	input, here []shape.Fact
}

type statusKey struct {
	subject *view.Subject
	step    string
	within  scene.Range
	frame   scene.Frame
}

func (a *App) updateStatus() {
	subject, s := a.subject, a.scene
	if a.status.update(a, statusKey{subject, s.Step, s.Range, s.Frame}, func() status {
		now := status{subject: subject, shown: subject.Shown(s), step: subject.Step(s)}
		now.input, now.here = subject.Summary(s)
		now.digits = now.step.String()
		return now
	}) {
		a.restive = true
	}
}

// step returns the step that is shown, or is about to be.
func (a *App) step() *big.Int {
	if step, ok := new(big.Int).SetString(a.scene.Step, 10); a.stepper.wanted != nil {
		return a.stepper.wanted
	} else if ok {
		return step
	}
	if a.updateStatus(); a.status.value.subject != a.subject {
		return a.timeline.Last()
	}
	return a.status.value.step
}

func (a *App) seek(step *big.Int) {
	a.stepper.playing = false
	if step.Sign() >= 0 && step.Cmp(a.timeline.Last()) <= 0 && step.Cmp(a.step()) != 0 {
		a.stepper.wanted = step
	}
}

func (a *App) stepBy(forward, element bool) {
	step := a.step()
	switch {
	case element:
		a.seek(a.timeline.Skip(step, forward))
	case forward:
		a.seek(new(big.Int).Add(step, big.NewInt(1)))
	default:
		a.seek(new(big.Int).Sub(step, big.NewInt(1)))
	}
}

func (a *App) play() {
	st := &a.stepper
	if st.playing || a.timeline.Last().Sign() == 0 {
		st.playing = false
		return
	}
	if st.due = a.ui.Now; a.step().Cmp(a.timeline.Last()) == 0 || a.scene.Step == "" && a.scene.Range == (scene.Range{}) {
		st.wanted, st.due = new(big.Int), a.ui.Now.Add(beat)
	}
	st.playing = true
}

// advance plays on, and goes to the wanted step.
func (a *App) advance() {
	u, st := &a.ui, &a.stepper
	if st.playing && !u.Now.Before(st.due) && !a.editing.running() {
		st.wanted, st.due = a.timeline.Next(a.step()), u.Now.Add(beat)
		st.playing = st.wanted.Cmp(a.timeline.Last()) < 0
	}
	if st.playing {
		u.WakeAt(st.due)
	}
	if step := st.wanted; step != nil && !a.editing.running() {
		st.wanted = nil
		a.rework(func(subject *view.Subject, s scene.Scene) scene.Scene { return subject.Seek(s, step) })
	}
	a.updateStatus()
}

func (a *App) drawStepper(box flat.Rect) {
	u, st, last := &a.ui, &a.stepper, a.timeline.Last()
	u.Layer("stepper", box, u.Panel)
	u.Fill(u.Rule, widget.CutTop(&box, 1), 0)
	box = widget.Pad(box, 10, 7.5)
	defer a.advance()
	if last.Sign() == 0 {
		u.Text(u.Small(), box, "There are no steps to go through.")
		return
	}
	play := widget.Button{Text: "play", Icon: widget.PlayIcon, Look: widget.Outlined, Hint: "Play the construction (Space)"}
	if st.playing {
		play.Icon = widget.PauseIcon
	}
	if u.Button(widget.Button{Text: "back", Icon: widget.BackIcon, Hint: "One step back (Left)"}, widget.CutLeft(&box, 28)) {
		a.stepBy(false, u.Shift)
	}
	if u.Button(play, widget.Pad(widget.CutLeft(&box, 38), 2, 0)) {
		a.play()
	}
	if u.Button(widget.Button{Text: "next", Icon: widget.NextIcon, Hint: "One step on (Right)"}, widget.CutLeft(&box, 28)) {
		a.stepBy(true, u.Shift)
	}
	total := "of " + view.Short(last)
	u.Text(u.Body().In(u.Grey), widget.CutRight(&box, u.Body().Width(total)+2), total)
	box.Max.X -= 7
	a.stepField(widget.CutRight(&box, min(30+2.3*float64(last.BitLen()), 150)))
	u.Text(u.Body().In(u.Grey), widget.CutRight(&box, 32), "step")
	share := a.timeline.Share(a.step())
	if to, held := u.Slider("steps", widget.Pad(box, 10, 0), share, func(track flat.Rect) { a.drawTrack(track, share) }); held {
		a.seek(a.timeline.At(to))
	}
}

func (a *App) stepField(box flat.Rect) {
	u, f := &a.ui, &a.stepper.field
	if u.Offer(f, a.status.value.digits); !u.Field("step", f, box, "") {
		return
	}
	step, ok := new(big.Int).SetString(strings.TrimSpace(f.Text()), 10)
	if !ok || step.Sign() < 0 || step.Cmp(a.timeline.Last()) > 0 {
		f.Error = "Type a whole number from 0 to " + brief(a.timeline.Last().String(), 40) + "."
		return
	}
	u.Blur(f)
	a.seek(step)
}

// drawTrack colours the slider by mast, and pale beyond the knob.
func (a *App) drawTrack(track flat.Rect, knob float64) {
	u, width := &a.ui, track.Size().X
	for from := 0.0; from < 1; {
		mast, to := a.timeline.Span(from)
		to = min(max(to, from+2/width), 1)
		gap := 0.0
		if (to-from)*width > 8 && to < 1 {
			gap = 2 / width
		}
		for i, part := range [2][2]float64{{from, min(to-gap, knob)}, {max(from, knob), to - gap}} {
			if part[0] < part[1] {
				c := widget.Mix(a.mast(mast), u.Panel, 0.7*float64(i))
				u.Fill(c, flat.Box(track.Min.X+part[0]*width, track.Min.Y, (part[1]-part[0])*width, 4), 0)
			}
		}
		from = to
	}
}

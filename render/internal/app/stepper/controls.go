package stepper

import (
	"image/color"
	"math/big"
	"strings"

	"farey/render/internal/app/phrase"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene/view"
)

// Draw takes room from the bottom of an area for the buttons, the slider and the field, if there are steps.
func (st *Stepper) Draw(area *flat.Rect) {
	const height = 44
	if st.last().Sign() == 0 {
		return
	}
	u, box := st.sh.UI, widget.CutBottom(area, height)
	u.Layer("stepper", box, u.Panel)
	u.Fill(u.Rule, widget.CutTop(&box, 1), 0)
	box = widget.Pad(box, 10, 7.5)
	st.drawButtons(&box)

	grey := u.Body().In(u.Grey)
	if !u.Narrow() {
		total := st.totalText()
		u.Text(grey, widget.CutRight(&box, grey.Width(total)+2), total)
		box.Max.X -= 7
	}
	st.drawField(widget.CutRight(&box, min(30+2.3*float64(st.last().BitLen()), 150, 0.2*u.Size.X)))
	name := "step"
	if subject := st.sh.Doc.Subject(); len(subject.Compared()) > 1 && !u.Narrow() {
		name = subject.Algorithm().Title() + "’s step"
	}
	u.Text(grey, widget.CutRight(&box, grey.Width(name)+7), name)

	timeline := st.sh.Doc.Timeline()
	share := timeline.Share(st.Step())
	to, held := u.Slider("steps", widget.Pad(box, 10, 0), share, func(track flat.Rect) { st.drawTrack(track, share) })
	if held {
		st.Seek(timeline.At(to))
	}
}

// totalText says how many steps the slider has.
func (st *Stepper) totalText() string {
	if in := st.sh.Doc.Subject().Input; in != nil && !in.Fraction.Complete {
		return "of the first " + view.Short(st.last())
	}
	return "of " + view.Short(st.last())
}

func (st *Stepper) drawButtons(box *flat.Rect) {
	u := st.sh.UI
	back := widget.Button{Text: "back", Icon: widget.BackIcon, Hint: "One step back (Left)"}
	next := widget.Button{Text: "next", Icon: widget.NextIcon, Hint: "One step forward (Right)"}
	play := widget.Button{Text: "play", Icon: widget.PlayIcon, Look: widget.Outlined, Hint: "Play the steps (Space)"}
	if st.playing {
		play.Icon = widget.PauseIcon
	}
	if u.Button(back, widget.CutLeft(box, 28)) {
		st.Move(false, u.Shift)
	}
	if u.Button(play, widget.Pad(widget.CutLeft(box, 38), 2, 0)) {
		st.Play()
	}
	if u.Button(next, widget.CutLeft(box, 28)) {
		st.Move(true, u.Shift)
	}
}

func (st *Stepper) drawField(box flat.Rect) {
	u, f := st.sh.UI, &st.Field
	u.Offer(f, st.sh.Doc.Status().Digits)
	if !u.Setting("step", f, box, "") {
		return
	}
	step, ok := new(big.Int).SetString(strings.TrimSpace(f.Text()), 10)
	if !ok || step.Sign() < 0 || step.Cmp(st.last()) > 0 {
		f.Error = "Type a whole number from 0 to " + phrase.Brief(st.last().String(), 40) + "."
		return
	}
	u.EndTyping(f)
	st.Seek(step)
}

// drawTrack colours the slider by mast, and pale beyond the knob.
func (st *Stepper) drawTrack(track flat.Rect, knob float64) {
	u := st.sh.UI
	width := track.Size().X
	fill := func(c color.NRGBA, from, to float64) {
		if from < to {
			u.Fill(c, flat.Box(track.Min.X+from*width, track.Min.Y, (to-from)*width, 4), 0)
		}
	}
	for from := 0.0; from < 1; {
		mast, to := st.sh.Doc.Timeline().Span(from)
		to = min(max(to, from+2/width), 1)
		end := to
		if (to-from)*width > 8 && to < 1 { // there is room for a gap
			end -= 2 / width
		}
		fill(st.sh.Mast(mast), from, min(end, knob))
		fill(widget.Mix(st.sh.Mast(mast), u.Panel, 0.7), max(from, knob), end)
		from = to
	}
}

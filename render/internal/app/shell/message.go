package shell

import (
	"time"

	"farey/geom/advice"
	"farey/render/internal/app/phrase"
	"farey/render/internal/app/work"
	"farey/render/internal/flat"
	"farey/render/internal/typeset"
	"farey/render/internal/widget"
)

// A toast is a message that goes away by itself.
type toast struct {
	Notice
	apply func(advice.Remedy)
	bad   bool
	until time.Time
}

// Say shows plain text, for as long as it takes to read.
func (sh *Shell) Say(text string) { sh.Advise(Notice{Text: text}, nil) }

// Advise is Say for a notice. It stays longer if there are remedies to think about.
func (sh *Shell) Advise(n Notice, apply func(advice.Remedy)) {
	reading := 3*time.Second + time.Duration(len(n.Text))*50*time.Millisecond
	reading += time.Duration(len(n.Remedies)) * 5 * time.Second
	sh.toast = toast{Notice: n, apply: apply, until: sh.UI.Now.Add(reading)}
	sh.UI.Again()
}

// Complain shows an error.
func (sh *Shell) Complain(err error) {
	sh.Advise(NoticeOf(err), sh.Doc.Apply)
	sh.toast.bad = true
	sh.toast.until = sh.toast.until.Add(5 * time.Second)
}

// Message returns the last message, unless it was dismissed.
func (sh *Shell) Message() string { return sh.toast.Text }

// Dismiss takes the message away.
func (sh *Shell) Dismiss() { sh.toast = toast{} }

// Copy puts text on the clipboard, and says so.
func (sh *Shell) Copy(text string) {
	if sh.UI.Copy(text) {
		sh.Say("Copied " + phrase.Brief(text, 50))
	}
}

// Refuse returns the function that shows an error with a field.
func Refuse(f *widget.Field) func(error) {
	return func(err error) { f.Error = phrase.Error(err) }
}

// DrawMessage draws the message at the bottom of an area.
func (sh *Shell) DrawMessage(area flat.Rect) {
	const lift = 48
	u, message := sh.UI, sh.toast
	if !u.Now.Before(message.until) {
		return
	}
	u.WakeAt(message.until)
	ink, border := u.Ink, u.Rule
	if message.bad {
		ink, border = u.Error, u.Error
	}
	_, size := sh.noticeLayout(message.Notice)
	corner := flat.Pt(area.Center().X-size.X/2, area.Max.Y-lift-size.Y)
	sh.drawNotice("message", corner, message.Notice, ink, border, func(remedy advice.Remedy) {
		sh.Dismiss()
		message.apply(remedy)
	})
}

// DrawProgress takes a card from the top of an area for a job that has run for a
// while, and reports whether the user cancels it there.
func (sh *Shell) DrawProgress(name string, j *work.Job, area *flat.Rect) (cancelled bool) {
	u := sh.UI
	if !j.Running() || u.Now.Sub(j.Since) < work.Slow {
		return false
	}
	row := widget.CutTop(area, 66)
	box := widget.Pad(u.Card(name, flat.Box(row.Center().X-190, row.Min.Y, 380, 56), u.Rule), 12, 9)
	sh.ProgressBar(j, widget.CutBottom(&box, 4))
	box.Max.Y -= 7
	cancelled = u.Button(widget.Button{Text: "Cancel (Esc)", Look: widget.Outlined}, widget.CutRight(&box, 96))
	u.Text(u.Body(), box, typeset.Literal(j.What)+"…")
	return cancelled
}

// ProgressBar draws how far a running job is.
func (sh *Shell) ProgressBar(j *work.Job, track flat.Rect) {
	u := sh.UI
	from, width := 0.0, j.Progress()
	if width == 0 { // nothing is known, so a stripe goes to and fro
		phase := (u.Now.Sub(j.Since) % (2 * time.Second)).Seconds()
		from, width = 0.8*min(phase, 2-phase), 0.2
	}
	length := track.Size().X
	u.Fill(u.Rule, track, 2)
	u.Fill(u.Accent, flat.Box(track.Min.X+from*length, track.Min.Y, max(4, width*length), track.Size().Y), 2)
}

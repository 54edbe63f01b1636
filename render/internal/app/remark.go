package app

import (
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"farey/render/internal/flat"
	"farey/render/internal/typeset"
	"farey/render/internal/widget"
)

// A toast is a message that goes away by itself.
type toast struct {
	text  string
	bad   bool
	until time.Time
}

// slow is how long work runs before the window speaks of it.
const slow = 150 * time.Millisecond

func title(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	if size == 0 {
		return ""
	}
	return string(unicode.ToUpper(first)) + text[size:]
}

// controls puts the window's controls for the flags that a message names.
var controls = strings.NewReplacer(
	"with --range", "under Elements", "smaller --range", "few elements", "with --step", "with the step slider", "with --elements", "with More",
	"--depth", "depth", "--box", "box", "--width", "width", "--dpi", "resolution", "--transparent", "transparency", "--show flats", "the flats layer",
	"--frame fit", "the fit frame", "--frame yard", "the yard frame", "--animate ", "",
)

// sentence makes a message for the command line into one for the window.
func sentence(text string) string {
	return strings.TrimSuffix(title(controls.Replace(text)), ".") + "."
}

func (a *App) say(text string) {
	a.toast = toast{text: text, until: a.ui.Now.Add(3*time.Second + time.Duration(len(text))*50*time.Millisecond)}
	a.restive = true
}

func (a *App) complain(err error) {
	a.say(sentence(err.Error()))
	a.toast.bad, a.toast.until = true, a.toast.until.Add(5*time.Second)
}

// drawRemarks shows the fields' errors, the progress of slow work and the last message.
func (a *App) drawRemarks(area flat.Rect) {
	u := &a.ui
	u.Complaint("input", &a.bar.input)
	u.Complaint("step", &a.stepper.field)
	for _, f := range a.panel.fields {
		u.Complaint(f.name, &f.Field)
	}
	for i, j := range [...]*job{&a.editing, &a.writing} {
		if !j.running() {
			continue
		}
		if u.WakeAt(u.Now.Add(pollTime)); u.Now.Sub(j.since) >= slow {
			a.drawProgress([...]string{"reading", "writing"}[i], j, flat.Box(area.Center().X-190, area.Min.Y+40+66*float64(i), 380, 56))
		}
	}
	if !u.Now.Before(a.toast.until) {
		return
	}
	u.WakeAt(a.toast.until)
	font, border, text := u.Body(), u.Rule, typeset.Literal(a.toast.text)
	if a.toast.bad {
		font, border = font.In(u.Error), u.Error
	}
	u.Callout("toast", flat.Box(area.Center().X-min(font.Width(text), 480)/2-10, area.Min.Y+34, 0, 0), font, border, 480, text)
}

func (a *App) drawProgress(name string, j *job, box flat.Rect) {
	u := &a.ui
	box = widget.Pad(u.Card(name, box, u.Rule), 12, 9)
	track, share := widget.CutBottom(&box, 4), min(max(j.progress(), 0), 1)
	box.Max.Y -= 7
	cancel := u.Button(widget.Button{Text: "Cancel (Esc)", Look: widget.Outlined}, widget.CutRight(&box, 96))
	u.Text(u.Body(), box, typeset.Literal(j.what)+"…")
	u.Fill(u.Rule, track, 2)
	from, width := 0.0, share
	if share == 0 { // nothing is known, so a stripe goes to and fro
		phase := float64(u.Now.Sub(j.since)%(2*time.Second)) / float64(time.Second)
		from, width = 0.8*min(phase, 2-phase), 0.2
	}
	u.Fill(u.Accent, flat.Box(track.Min.X+from*track.Size().X, track.Min.Y, max(4, width*track.Size().X), 4), 2)
	if cancel {
		j.stop()
	}
}

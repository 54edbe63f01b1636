package shell

import (
	"image/color"
	"slices"

	"farey/geom/advice"
	"farey/render/internal/app/document"
	"farey/render/internal/app/phrase"
	"farey/render/internal/flat"
	"farey/render/internal/typeset"
	"farey/render/internal/widget"
)

// RemedyHeight is that of a row of remedies.
const RemedyHeight = 28.0

// A Notice is plain text with the remedies that one click can apply. Its other remedies
// are part of the text.
type Notice struct {
	Text     string
	Remedies []advice.Remedy
}

// NoticeOf returns the notice of an error.
func NoticeOf(err error) Notice {
	ready, others := document.Applicable(advice.Remedies(err))
	if ready == nil {
		return Notice{Text: phrase.Error(err)}
	}
	return Notice{advice.Plain.Note(phrase.Sentence(err.Error()), others), ready}
}

// Noting returns the notice with some notes after its text.
func (n Notice) Noting(notes []string, remedies advice.ForNotes) Notice {
	n.Remedies = slices.Clone(n.Remedies)
	for _, note := range notes {
		ready, others := document.Applicable(remedies[note])
		if n.Text != "" {
			n.Text += " "
		}
		n.Text += advice.Plain.Note(note, others)
		for _, remedy := range ready {
			if !slices.Contains(n.Remedies, remedy) {
				n.Remedies = append(n.Remedies, remedy)
			}
		}
	}
	return n
}

// Refuse shows an error with a field, and keeps its remedies.
func (n *Notice) Refuse(f *widget.Field, err error) {
	*n = NoticeOf(err)
	f.Error = n.Text
}

// RemediesOf returns those of the last refusal, as long as the field shows that.
func (n *Notice) RemediesOf(f *widget.Field) []advice.Remedy {
	if f.Error != n.Text {
		return nil
	}
	return n.Remedies
}

const remedyGap = 6.0

func remedyButton(remedy advice.Remedy) widget.Button {
	return widget.Button{Text: phrase.Title(remedy.Action), Look: widget.Outlined}
}

func (sh *Shell) remediesWidth(remedies []advice.Remedy) (width float64) {
	for _, remedy := range remedies {
		width += sh.UI.Width(remedyButton(remedy)) + remedyGap
	}
	return width
}

// DrawRemedies draws a button for each, in the middle of a row.
func (sh *Shell) DrawRemedies(row flat.Rect, remedies []advice.Remedy, apply func(advice.Remedy)) {
	u, total := sh.UI, sh.remediesWidth(remedies)
	squeeze := min(row.Size().X/total, 1)
	widget.CutLeft(&row, max(row.Size().X-total, 0)/2)
	for _, remedy := range remedies {
		button := remedyButton(remedy)
		box := widget.CutLeft(&row, squeeze*(u.Width(button)+remedyGap))
		if u.Button(button, widget.Pad(box, remedyGap/2, 2)) {
			apply(remedy)
		}
	}
}

// noticeLayout sets a notice on a card.
func (sh *Shell) noticeLayout(n Notice) (lines []string, size flat.Point) {
	const widest = 480
	font := sh.UI.Body()
	room := min(widest, sh.UI.Size.X-32)
	lines = font.Wrap(typeset.Literal(n.Text), room)
	size = flat.Pt(min(sh.remediesWidth(n.Remedies), room), font.Leading()*float64(len(lines)))
	for _, line := range lines {
		size.X = max(size.X, font.Width(line)+1)
	}
	if n.Remedies != nil {
		size.Y += RemedyHeight + 4
	}
	return lines, size.Add(noticePadding.Mul(2))
}

var noticePadding = flat.Pt(9, 6)

// DrawRefusal draws the notice of an error on a card with a top left corner.
func (sh *Shell) DrawRefusal(name string, corner flat.Point, n Notice, apply func(advice.Remedy)) {
	sh.drawNotice(name, corner, n, sh.UI.Error, sh.UI.Error, apply)
}

func (sh *Shell) drawNotice(name string, corner flat.Point, n Notice, ink, border color.NRGBA, apply func(advice.Remedy)) {
	u := sh.UI
	lines, size := sh.noticeLayout(n)
	box := widget.Pad(u.Card(name, flat.Rect{Min: corner, Max: corner.Add(size)}, border), noticePadding.X, noticePadding.Y)
	for _, line := range lines {
		u.Text(u.Body().In(ink), widget.CutTop(&box, u.Body().Leading()), line)
	}
	if n.Remedies == nil {
		u.Inert()
		return
	}
	sh.DrawRemedies(widget.CutBottom(&box, RemedyHeight), n.Remedies, apply)
}

package files

import (
	"context"
	"fmt"
	"image/color"

	"farey/render"
	"farey/render/internal/app/phrase"
	"farey/render/internal/app/shell"
	"farey/render/internal/flat"
	"farey/render/internal/page"
	"farey/render/internal/typeset"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/view"
)

// A preview is the figure as it would be written.
type preview struct {
	picture *flat.Picture
	notes   shell.Notice
	err     error
}

func makePreview(subject *view.Subject, s scene.Scene) (p preview) {
	if !subject.Serves(s) { // one of several algorithms is shown alone
		subject, p.err = view.Load(context.Background(), s, nil)
	}
	if p.err != nil {
		return p
	}
	layout, err := page.LayOut(subject, s, []scene.Scene{s})
	if err != nil {
		return preview{err: err}
	}
	picture, notes, err := layout.Draw(s)
	return preview{picture, p.notes.Noting(notes, layout.Remedies), err}
}

func (d *exporting) drawPreview(box flat.Rect) {
	u := d.UI
	subject, s := d.Doc.Subject(), d.panes.Pictured(d.views)
	isMesh := d.format().Content == render.Meshes
	if isMesh && len(d.chosenMesh()) > 0 {
		s.Views = d.chosenMesh()
	}
	s.Figure.Width = phrase.Width(d.width.Text())
	if _, _, err := s.Figure.Size(); err != nil { // it is still being typed
		s.Figure.Width = ""
	}
	key := fmt.Sprint(d.Doc.Version(), s.Views, s.Figure.Width)
	d.preview.Update(d.Pace, key, func() preview { return makePreview(subject, s) })

	p := d.preview.Value
	u.Layer("preview", box, color.NRGBA{})
	if p.err != nil {
		d.drawNotice(u.Body().In(u.Error), widget.ColumnIn(box), shell.NoticeOf(p.err))
	}
	if p.picture == nil {
		return
	}
	size := p.picture.Size
	textRoom := max(u.Small().Height(p.notes.Text, box.Size().X)+30+shell.RemedyHeight, 110)
	zoom := min((box.Size().X-2)/size.X, max(box.Size().Y-textRoom, 40)/size.Y, 1.6)
	sheet := flat.Box(box.Center().X-zoom*size.X/2, box.Min.Y+1, zoom*size.X, zoom*size.Y)
	u.Fill(u.Rule, sheet.Inset(-1), 0)
	c := &widget.Column{X: box.Min.X, Y: sheet.Max.Y + 6, Width: box.Size().X}
	if isMesh {
		u.Paragraph(u.Small(), c, "This is the view. Its mesh may be in true coordinates, unless a frame is chosen.")
	} else {
		inCentimetres := size.Mul(1 / flat.Centimetre)
		u.Centered(u.Small(), c.Next(20), fmt.Sprintf("%.1f cm × %.1f cm", inCentimetres.X, inCentimetres.Y))
		d.drawNotice(u.Small(), c, p.notes)
	}
	u.Layer("previewed", sheet, u.Paper).Show(p.picture, zoom, d.preview.Count)
}

func (d *exporting) drawNotice(font widget.Font, c *widget.Column, notice shell.Notice) {
	d.UI.Paragraph(font, c, typeset.Literal(notice.Text))
	if notice.Remedies != nil {
		d.DrawRemedies(c.Next(shell.RemedyHeight), notice.Remedies, d.apply)
	}
}

package edit

import (
	"strings"

	"farey/render/internal/app/pane"
	"farey/render/internal/app/phrase"
	"farey/render/internal/app/shell"
	"farey/render/internal/flat"
	"farey/render/internal/typeset"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// editable returns the label at a place, if it takes changes, and its offset.
func editable(sf Surface, at flat.Point) (*shape.Label, flat.Point) {
	label, offset := sf.Projector.LabelAt(at)
	if label == nil || label.ID == "" {
		return nil, offset
	}
	return label, offset
}

func (e Editor) editLabel(sf Surface, label *shape.Label, change func(*scene.Label)) {
	id := view.EditKey(sf.Subject.Algorithm(), label.ID)
	e.Doc.Edit(func(s *scene.Scene) {
		l := s.Labels[id]
		change(&l)
		s.Labels[id] = l
	})
}

// dragOffset returns the drag that moves a label away from its point.
func dragOffset(sf Surface, offset flat.Point, set func(*scene.Point)) pane.Drag {
	reach := flat.Box(-2000, -2000, 4000, 4000)
	return func(t widget.Touch, _ flat.Point) {
		if t.Move == (flat.Point{}) {
			return
		}
		offset = reach.Nearest(offset.Add(flat.Pt(t.Move.X, -t.Move.Y).Mul(1 / sf.Zoom)))
		set(&scene.Point{X: shell.Round(offset.X, 10), Y: shell.Round(offset.Y, 10)})
	}
}

func (e Editor) labelMenu(sf Surface, label *shape.Label) []widget.Item {
	restore := func() {
		e.Doc.Set(sf.Subject.Renamed(e.Doc.Scene(), label, ""))
		e.editLabel(sf, label, func(l *scene.Label) { l.Offset = nil })
		look := view.EditKey(sf.Subject.Algorithm(), view.LabelTarget(label))
		e.restyle(look, func(s *scene.Style) { *s = scene.Style{} })
	}
	return []widget.Item{
		{Text: "Rename the label…", Do: func() { e.askWording(sf, label) }},
		{Text: "Hide the label", Do: func() { e.editLabel(sf, label, func(l *scene.Label) { l.Hidden = true }) }},
		{Text: "Restore the label", Do: restore},
	}
}

// A wording is the dialog that asks for the text of a label, or for free text.
type wording struct {
	*shell.Shell
	title, verb, prompt string
	field               widget.Field
	start               string // what the field held at first
	// with returns the scene with the text.
	with func(s scene.Scene, text string) scene.Scene
}

func (e Editor) askWording(sf Surface, label *shape.Label) {
	d := &wording{title: "Rename the label", verb: "Rename", prompt: "empty for its own name"}
	d.with = func(s scene.Scene, text string) scene.Scene { return sf.Subject.Renamed(s, label, text) }
	if word, i := scene.SplitTarget(label.ID); word != "" {
		d = &wording{title: "Change the text", verb: "Change", prompt: "empty to remove it"}
		d.with = func(s scene.Scene, text string) scene.Scene { return withText(s, i, text) }
	}
	d.field.Set(label.Text)
	e.ask(d)
}

func (e Editor) ask(d *wording) {
	d.Shell = e.Shell
	d.start = d.field.Text()
	e.UI.Focus(&d.field)
	e.Show(d)
}

func (d *wording) Heading() (string, flat.Point) { return d.title, flat.Pt(460, 240) }

func (d *wording) Changed() bool { return d.field.Text() != d.start }

func (d *wording) Draw(box flat.Rect) {
	u := d.UI
	agreed := d.Confirm(&box, d.verb)
	entered := u.Field("label", &d.field, widget.CutTop(&box, 30), d.prompt)
	text := strings.TrimSpace(d.field.Text())
	if d.field.Error != "" {
		d.Errors(&box, &d.field)
	} else {
		d.drawPreview(box, text)
	}
	if !agreed && !entered {
		return
	}
	err := d.Doc.Try(d.with(d.Doc.Scene(), text))
	if err != nil {
		d.field.Error = phrase.Error(err)
		return
	}
	d.Close(d)
}

func (d *wording) drawPreview(box flat.Rect, text string) {
	u := d.UI
	advice := `Mathematics goes between dollar signs, as in \$v_1\$.`
	if !typeset.Understood(text) {
		advice = typeset.Literal("farey cannot set " + typeset.Obstacle(text) + ", and shows that as it is typed.")
	}
	u.Text(u.Small(), widget.CutTop(&box, 26), advice)
	u.Centered(widget.Font{Face: typeset.Serif, Size: 20, Color: u.Ink}, box, phrase.Brief(text, 200))
}

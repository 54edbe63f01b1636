package app

import (
	"cmp"
	"fmt"
	"strings"

	"farey/render/internal/flat"
	"farey/render/internal/typeset"
	"farey/render/internal/widget"
	"farey/scene/shape"
	"farey/scene/view"
)

type factsKey struct {
	subject       *view.Subject
	first, second shape.Ref
}

func (a *App) factsOf(w *worker[factsKey, []shape.Fact], objects ...shape.Ref) []shape.Fact {
	subject := a.subject
	w.update(a, factsKey{subject, objects[0], objects[len(objects)-1]}, func() []shape.Fact { return subject.Facts(objects...) })
	return w.value
}

// drawFacts describes what is pointed at or selected, the step and the input.
func (a *App) drawFacts(box flat.Rect) {
	u, now, object := &a.ui, a.status.value, a.hover.facts
	switch selection := a.scene.Selection; {
	case a.hover.ref != "" && !a.justSelected():
		object = a.factsOf(&a.pointed, a.hover.ref)
	case object == nil && len(selection) > 0:
		object = a.factsOf(&a.selected, selection...)
	}
	u.Layer("facts", box, u.Panel)
	u.Fill(u.Rule, widget.CutLeft(&box, 1), 0)
	u.Scrolled(&a.panel.facts, flat.Pt(14, 8), func(c *widget.Column) {
		if len(object) > 0 {
			a.section(c, object[0].Value, object[1:])
		}
		if now.input != nil {
			a.section(c, "Input", now.input)
			a.section(c, "After step "+view.Short(now.step), now.here)
		}
		if object == nil {
			u.Paragraph(u.Small(), c, "Point at anything to read it here; click to keep it.")
		}
	})
	u.Fill(u.Rule, widget.CutTop(&box, 1), 0)
}

// justSelected reports whether the pointer is still where it clicked, so that the
// click's result is what the user wants to read.
func (a *App) justSelected() bool { return a.hover.ref == a.clicked && len(a.scene.Selection) > 0 }

func (a *App) section(c *widget.Column, heading string, facts []shape.Fact) {
	u := &a.ui
	u.Text(u.Heading(), c.Next(22), heading)
	for i, fact := range facts {
		if fact.Name == "" && fact.Whole == "" {
			u.Paragraph(u.Small(), c, fact.Value)
			continue
		}
		row, font := c.Next(19), u.Body()
		name := u.Text(u.Small(), row, fact.Name)
		switch need := font.Width(fact.Value) / 1.12; {
		case need <= c.Width-max(name+6, 86):
			row.Min.X += max(name+6, 86)
		case need <= c.Width-name-8 && len(fact.Name) > 0 && !strings.HasPrefix(fact.Value, "$["):
			row.Min.X += name + 8
		case fact.Name != "":
			row = c.Next(19)
			fallthrough
		default:
			row.Min.X += 8
		}
		t := u.Touch(fmt.Sprint(heading, " ", i, " ", fact.Name), row)
		if t.Over {
			u.Fill(u.Hover, widget.Pad(row, -3, 0), 3)
			u.Cursor = widget.Hand
			u.Hint(row, "Click to copy it whole")
		}
		value := fact.Value
		if !strings.Contains(value, "$") {
			value = typeset.Literal(value)
		}
		u.Text(font, row, value)
		if whole := cmp.Or(fact.Whole, strings.ReplaceAll(fact.Value, "$", "")); t.Clicked && u.Copy(whole) {
			a.say("Copied " + brief(whole, 50))
		}
	}
	c.Next(7)
}

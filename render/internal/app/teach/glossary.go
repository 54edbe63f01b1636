package teach

import (
	"farey/render/internal/app/shell"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
)

// A glossary stands in place of the panel. The term that is open, or pointed at, is lit in the panes.
type glossary struct {
	Teacher
	under  shell.Mode // the side that comes back when it is closed, or nil
	open   string
	scroll widget.Scroll
}

// ShowGlossary opens the glossary.
func (t Teacher) ShowGlossary() { t.explain(terms[0].name) }

// explain opens the glossary at a term.
func (t Teacher) explain(name string) {
	g := &glossary{Teacher: t, under: t.Side, open: name}
	if old, isOpen := t.Side.(*glossary); isOpen {
		g.under = old.under
	}
	t.Side = g
	t.UI.Again()
}

func (t Teacher) light(entry term) {
	t.Hover.Kinds = entry.kinds
	t.Hover.Ref = ""
	if entry.object != nil {
		t.Hover.Ref = entry.object(t.Doc.Subject())
	}
}

func (g *glossary) Draw(box flat.Rect) {
	u := g.UI
	if g.drawHead(&box, "glossary", "Glossary") {
		g.Side = g.under
	}
	open := termNamed(g.open)
	if g.Hover.Kinds == "" { // else the pointer is on the legend
		g.light(open)
	}
	u.Layer("glossary", box, u.Panel)
	u.Scrolled(&g.scroll, flat.Pt(sideMargin, 0), func(c *widget.Column) {
		u.Text(u.Heading(), c.Next(24), open.name)
		g.write(c, open.text...)
		u.Fill(u.Rule, widget.Pad(c.Next(13), 0, 6), 0)
		for _, entry := range terms {
			g.drawTerm(widget.Pad(c.Next(23), -8, 0), entry)
		}
		c.Next(8)
	})
}

func (g *glossary) drawTerm(row flat.Rect, entry term) {
	u := g.UI
	t := u.Row(u.Body(), entry.name, row, entry.name == g.open)
	if t.Over {
		u.Cursor = widget.Hand
		g.light(entry)
	}
	if t.Clicked {
		g.explain(entry.name)
	}
}

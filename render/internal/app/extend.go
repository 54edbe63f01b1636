package app

import (
	"slices"

	"farey/render/internal/app/bar"
	"farey/render/internal/app/edit"
	"farey/render/internal/app/figure"
	"farey/render/internal/app/pane"
	"farey/render/internal/app/table"
	"farey/render/internal/app/teach"
	"farey/render/internal/widget"
	"farey/scene/view"
)

// extend hooks in what edits and explains the picture.
func (a *App) extend() {
	page := figure.New(a.shell, a.panes)
	teacher := teach.New(a.shell, a.panes, page)
	a.teacher = teacher
	a.panes.Extensions = append(a.panes.Extensions, edit.Editor{Shell: a.shell}.Extension(), teacher.Extension())

	button := bar.Button{
		Button: widget.Button{Text: "Figure", Look: widget.Outlined, Hint: "Edit the page as it will print"},
		Do:     page.Toggle,
	}
	a.bar.Buttons = slices.Insert(a.bar.Buttons, len(a.bar.Buttons)-1, button)

	elements := table.New(a.shell, a.stepper)
	a.panel.Controls = append(a.panel.Controls, func(p *pane.Pane, c *widget.Column) {
		const hint = "The elements, convergents and remainders, under the views"
		if !p.Kind.Has(view.ElementsControl) {
			return
		}
		if a.ui.Check(c.Next(23), "Table of elements", hint, elements.IsShown(), a.ui.Accent) {
			elements.Toggle()
		}
	})
	a.helpItems = []widget.Item{
		{Text: "Guided tour", Keys: "ten short pages", Do: teacher.StartTour},
		{Text: "Glossary", Keys: "masts, yards, sails", Do: teacher.ShowGlossary},
		{Text: "Table of elements", Keys: "with convergents", Do: elements.Toggle},
	}
}

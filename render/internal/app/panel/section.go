package panel

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"farey/render/internal/app/document"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene/shape"
	"farey/scene/view"
)

// A section is a part of the facts, under a heading that folds it. Unless the user has
// opened it, it folds when the controls need its room.
type section struct {
	name  string // under which the user's choice is kept
	title string
	rows  []factRow
}

const (
	headingHeight = 24.0
	sectionGap    = 10.0
	// objectSection tells of what is pointed at or selected. It always has its room.
	objectSection = "object"
	// mostColumns is how many algorithms have room side by side.
	mostColumns = 3
)

func (s section) height(font widget.Font) (height float64) {
	for _, row := range s.rows {
		height += row.valueHeight(font)
		if row.below {
			height += factHeight - 2
		}
	}
	return height
}

type factsKey struct {
	subject       *view.Subject
	first, second shape.Ref
}

// objectFacts describes what is pointed at, or else the selection. While the pointer
// is still where it clicked, the click's result is what the user wants to read.
func (pl *Panel) objectFacts() []shape.Fact {
	hover := pl.sh.Hover
	subject := pl.sh.Doc.Subject()
	objects, cache := pl.sh.Doc.Scene().Selection, &pl.selected
	// A caption that comes with the selection may have moved the picture under the pointer.
	unmoved := pl.panes.Clicked != "" && pl.sh.UI.Pointer.Sub(pl.panes.ClickedAt).Len() < 3
	justSelected := (hover.Ref == pl.panes.Clicked || unmoved) && len(objects) > 0
	switch {
	case hover.Ref != "" && !justSelected:
		objects, cache = []shape.Ref{hover.Ref}, &pl.pointed
		if hover.Subject != nil {
			subject = hover.Subject
		}
	case hover.Facts != nil || len(objects) == 0:
		return hover.Facts
	}
	key := factsKey{subject, objects[0], objects[len(objects)-1]}
	cache.Update(pl.sh.Pace, key, func() []shape.Fact { return subject.Facts(objects...) })
	if cache == &pl.pointed {
		return withoutButtons(cache.Value)
	}
	return cache.Value
}

// withoutButtons makes remarks of the offers among some facts, which go as soon as the pointer does.
func withoutButtons(facts []shape.Fact) []shape.Fact {
	facts = slices.Clone(facts)
	for i, fact := range facts {
		if fact.Input != "" {
			facts[i] = shape.Fact{Value: "Click it to get the button “" + fact.Value + "”."}
		}
	}
	return facts
}

// columns returns the algorithms whose facts are shown. The active one is among them.
func (pl *Panel) columns() []document.Status {
	status := pl.sh.Doc.Status()
	if len(status.Compared) == 0 {
		return []document.Status{status}
	}
	columns := slices.Clone(status.Compared[:min(len(status.Compared), mostColumns)])
	if !slices.ContainsFunc(columns, func(c document.Status) bool { return c.Subject == status.Subject }) {
		columns[len(columns)-1] = status
	}
	return columns
}

// subjectSections tells of the input and of the step. It also returns where their values start.
func (pl *Panel) subjectSections(columns []document.Status, width float64) (sections []section, indent float64) {
	var inputs, steps [][]shape.Fact
	for _, status := range columns {
		inputs = append(inputs, status.InputFacts)
		steps = append(steps, status.StepFacts)
	}
	indent = pl.valueIndent(slices.Concat(slices.Concat(inputs...), slices.Concat(steps...)))
	if len(columns) == 1 {
		sections = []section{pl.factSection("input facts", "Input", inputs[0], width, indent)}
		if len(steps[0]) > 0 {
			title := "After step " + view.Short(columns[0].Step)
			sections = append(sections, pl.factSection("step facts", title, steps[0], width, indent))
		}
	} else {
		for i, status := range columns {
			step := shape.Fact{Name: "step", Value: view.Short(status.Step), Whole: status.Digits}
			steps[i] = append([]shape.Fact{step}, steps[i]...)
		}
		sections = []section{
			pl.comparedSection("input facts", "Input", inputs, width, indent),
			pl.comparedSection("step facts", "At yards of about the same size", steps, width, indent),
		}
	}
	return slices.DeleteFunc(sections, func(s section) bool { return len(s.rows) == 0 }), indent
}

// choice returns whether the user has opened a part of the panel, if they have ever said.
func (pl *Panel) choice(name string) (open, chosen bool) {
	state := pl.sh.Recall("panel: " + name)
	return state == "open", state != ""
}

// choose opens or folds a part of the panel, in this window and the later ones.
func (pl *Panel) choose(name string, open bool) {
	state := "folded"
	if open {
		state = "open"
	}
	pl.sh.Remember("panel: "+name, state)
	pl.sh.UI.Again()
}

// isUnfolded reports whether a section is open. The user's choice holds, if there is one.
func (pl *Panel) isUnfolded(s section, usually bool) bool {
	open, chosen := pl.choice(s.name)
	return open || !chosen && usually
}

// fold decides which sections are open in some room. It returns the height of those that
// must be, with all headings, and the room that is left.
func (pl *Panel) fold(sections []section, room float64) (open []bool, needed, left float64) {
	font := pl.sh.UI.Body()
	open = make([]bool, len(sections))
	for i, section := range sections {
		open[i] = pl.isUnfolded(section, false)
		needed += headingHeight + sectionGap
		if open[i] {
			needed += section.height(font)
		}
	}
	room -= needed
	// Scrolling is better than folded facts, unless the controls have a claim on the room.
	for i, section := range sections {
		if !open[i] && pl.isUnfolded(section, section.height(font) <= room || !pl.showsControls()) {
			open[i] = true
			room -= section.height(font)
		}
	}
	return open, needed, room
}

// factsPadding is the room over and under the facts.
const factsPadding = 6

// drawSections draws the facts. Those of an object come last. If they have no room there,
// they cover the end of the others, which so hold still while the pointer moves.
func (pl *Panel) drawSections(box flat.Rect) {
	u := pl.sh.UI
	width := box.Size().X - 2*margin
	columns := pl.columns()
	sections, indent := pl.subjectSections(columns, width)
	open, needed, left := pl.fold(sections, box.Size().Y-2*factsPadding)

	facts := pl.objectFacts()
	var object section
	var objectBox flat.Rect
	if len(facts) > 0 {
		object = pl.factSection(objectSection, facts[0].Value, facts[1:], width, pl.valueIndent(facts))
		height := headingHeight + 2*factsPadding
		if pl.isUnfolded(object, true) {
			height += object.height(u.Body())
		}
		needed += height
		room := min(max(height, left+sectionGap-1), box.Size().Y-headingHeight-factsPadding)
		objectBox = widget.CutBottom(&box, math.Floor(room))
	}
	if needed+2*factsPadding != pl.factsHeight {
		pl.factsHeight = needed + 2*factsPadding
		u.Again()
	}

	u.Layer("facts", box, u.Panel)
	content := func(c *widget.Column) {
		for i, section := range sections {
			heading := pl.drawSection(c, section, open[i])
			if i == 0 && len(columns) > 1 {
				heading.Min.X += indent
				pl.drawColumnNames(heading, columns)
			}
			if i < len(sections)-1 {
				c.Next(sectionGap)
			}
		}
		advice := cmp.Or(pl.panes.Active().Kind.Advice, "Point at any part of a picture to read about it here.")
		if len(facts) == 0 && u.Small().Height(advice, c.Width)+factsPadding <= left {
			c.Next(sectionGap)
			u.Paragraph(u.Small(), c, advice)
		}
	}
	u.Scrolled(&pl.facts, flat.Pt(margin, factsPadding), content)
	if len(facts) == 0 {
		return
	}
	u.Layer("object facts", objectBox, u.Panel)
	if pl.facts.Height() > box.Size().Y+factsPadding {
		u.Fill(u.Rule, widget.CutTop(&objectBox, 1), 0)
	}
	u.Scrolled(&pl.object, flat.Pt(margin, factsPadding-1), func(c *widget.Column) {
		pl.drawSection(c, object, pl.isUnfolded(object, true))
	})
}

// drawSection returns the box of its heading.
func (pl *Panel) drawSection(c *widget.Column, s section, open bool) flat.Rect {
	heading := c.Next(headingHeight)
	if pl.drawHeading(s.name, heading, s.title, open) {
		pl.choose(s.name, !open)
	}
	for k := 0; open && k < len(s.rows); k++ {
		pl.drawFact(c, fmt.Sprint(s.name, " ", k, " ", s.rows[k].name), s.rows[k])
	}
	return heading
}

func (pl *Panel) drawColumnNames(row flat.Rect, columns []document.Status) {
	u := pl.sh.UI
	for i, status := range columns {
		font := u.Heading()
		if status.Subject == pl.sh.Doc.Subject() {
			font = font.In(u.Accent)
		}
		u.Text(font, widget.Part(row, i, len(columns), columnGap), status.Subject.Algorithm().Title())
	}
}

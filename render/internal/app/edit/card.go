package edit

import (
	"cmp"
	"fmt"
	"image/color"
	"math"
	"slices"
	"strings"

	"farey/render/internal/app/phrase"
	"farey/render/internal/app/shell"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// Sizes in the card.
const (
	cardWidth = 330.0
	rowHeight = 28.0
	nameWidth = 58.0
)

// A card changes the style of a thing. It stands beside that, which shows each change at once.
type card struct {
	Editor
	*thing
	subject *view.Subject
	at      flat.Point // where the thing was pointed at
	scope   int
	color   widget.Field
	shown   string // the colour that the field was last given
}

func (e Editor) showCard(found *thing, at flat.Point) {
	e.Card = &card{Editor: e, thing: found, subject: e.Doc.Subject(), at: at}
}

func (c *card) target() string { return c.scopes[c.scope].Target }

func (c *card) change(change func(*scene.Style)) {
	c.Steered = true
	c.restyle(c.target(), change)
}

func (c *card) close() {
	c.UI.EndTyping(&c.color)
	c.Card = nil
	c.UI.Again()
}

// kinds returns the kinds of shape that the scope has, and the one that its opacity is of.
func (c *card) kinds() (lines, dots bool, highest shape.Kind) {
	if word, _ := scene.SplitTarget(c.target()); word == scene.ObjectTarget {
		vertices := len(strings.Fields(string(c.shape.Ref))) - 1
		return vertices > 1, true, []shape.Kind{shape.Dot, shape.Line, shape.Face}[min(vertices, 3)-1]
	}
	kind := c.shape.Kind
	return kind == shape.Line || kind == shape.Arrow, kind == shape.Dot || c.label != nil, kind
}

// rows lists what the card has for its scope.
func (c *card) rows() (rows []func(flat.Rect)) {
	if len(c.scopes) > 1 {
		rows = append(rows, c.drawScopes)
	}
	rows = append(rows, c.drawSwatches, c.drawColor, c.drawOpacity)
	lines, dots, _ := c.kinds()
	if lines {
		rows = append(rows, c.drawWidth, c.drawDash)
	}
	if dots {
		rows = append(rows, c.drawSize)
	}
	return append(rows, c.drawEnd)
}

func (c *card) Draw(flat.Rect) {
	const margin = 12
	u := c.UI
	if c.Doc.Subject() != c.subject || c.Dialog() != nil {
		c.close()
		return
	}
	rows := c.rows()
	size := flat.Pt(cardWidth, rowHeight*float64(len(rows)+1)+margin)
	corner := c.corner(size)
	box := u.Card("style", flat.Rect{Min: corner, Max: corner.Add(size)}, u.Rule)
	column := widget.ColumnIn(widget.Pad(box, margin, margin/2))
	head := column.Next(rowHeight)
	closed := u.Button(widget.Button{Text: "close the style", Icon: widget.CloseIcon}, widget.CutRight(&head, 26))
	u.Text(u.Heading(), head, phrase.Title(c.scopes[c.scope].Name))
	for _, draw := range rows {
		draw(widget.Pad(column.Next(rowHeight), 0, 2))
	}
	if closed || u.PressedOutside() || u.Take(widget.Escape) {
		c.close()
	}
}

// corner returns a place for the card that leaves the drawing free, or at least the thing.
func (c *card) corner(size flat.Point) flat.Point {
	const away = 44
	x := min(max(c.at.X, c.rightmost)+away, c.UI.Size.X-size.X)
	if x < c.at.X+away/2 {
		x = c.at.X - away - size.X
	}
	return flat.Pt(x, c.at.Y-2*rowHeight)
}

// named writes a row's name, and returns the rest of it.
func (c *card) named(name string, row flat.Rect) flat.Rect {
	c.UI.Text(c.UI.Small(), widget.CutLeft(&row, nameWidth), name)
	return row
}

func (c *card) drawScopes(row flat.Rect) {
	var options []widget.Button
	for _, scope := range c.scopes {
		options = append(options, widget.Button{Text: scope.Name})
	}
	if clicked := c.UI.Choice(row, c.scope, options...); clicked >= 0 {
		c.scope = clicked
	}
}

func (c *card) setColor(hex string) {
	c.change(func(s *scene.Style) {
		s.Color = hex
		s.Fill, s.Stroke = "", ""
	})
}

func (c *card) drawSwatches(row flat.Rect) {
	u := c.UI
	row = c.named("Colour", row)
	swatches := scene.Swatches()
	for i, swatch := range swatches {
		box := widget.Part(row, i, len(swatches), 0)
		t := u.Touch(swatch.Name, box)
		if t.Over || swatch.Color == c.Doc.Scene().StyleOf(c.target()).Color {
			u.Disc(u.Accent, box.Center(), 22)
			u.Disc(u.Paper, box.Center(), 19)
		}
		paint := color.NRGBA{A: 255}
		fmt.Sscanf(swatch.Color, "#%02X%02X%02X", &paint.R, &paint.G, &paint.B)
		u.Disc(u.Rule, box.Center(), 17)
		u.Disc(paint, box.Center(), 15.5)
		if t.Over {
			u.Cursor = widget.Hand
		}
		if t.Clicked {
			c.setColor(swatch.Color)
		}
	}
}

// drawColor draws the field for any colour. What is typed counts as soon as it is one.
func (c *card) drawColor(row flat.Rect) {
	u := c.UI
	style := c.Doc.Scene().StyleOf(c.target())
	if now := cmp.Or(style.Color, style.Fill, style.Stroke); now != c.shown {
		c.shown = now
		c.color.Set(now)
	}
	_, _, highest := c.kinds()
	usual := view.MainColor(c.look(highest))
	prompt := fmt.Sprintf("#%02X%02X%02X", usual.R, usual.G, usual.B)
	row = c.named("", row)
	entered := u.Field("colour", &c.color, widget.CutLeft(&row, 110), prompt)
	typed, err := scene.ParseColor(strings.TrimSpace(c.color.Text()))
	switch {
	case err != nil:
		u.Text(u.Small(), widget.Pad(row, 8, 0), "not a colour yet")
	case typed != c.shown:
		c.shown = typed
		c.setColor(typed)
	case entered:
		u.EndTyping(&c.color)
	}
}

// A scale is the values of a slider: from least to most, and finer at the low end if it bends.
type scale struct {
	least, most, bend float64
	parts             float64 // of one, to which a value is rounded
}

func (c *card) slider(name string, row flat.Rect, sc scale, now float64, field func(*scene.Style) **float64) {
	u := c.UI
	if set := *field(new(c.Doc.Scene().StyleOf(c.target()))); set != nil {
		now = *set
	}
	row = c.named(name, row)
	number := widget.CutRight(&row, 34)
	share := math.Pow(max(now-sc.least, 0)/(sc.most-sc.least), 1/sc.bend)
	share, held := u.Slider(strings.ToLower(name), row, share, nil)
	if to := shell.Round(sc.least+(sc.most-sc.least)*math.Pow(share, sc.bend), sc.parts); held && to != now {
		now = to
		c.change(func(s *scene.Style) { *field(s) = &to })
	}
	u.Text(u.Small(), widget.Pad(number, 3, 0), fmt.Sprint(shell.Round(now, 100)))
}

func (c *card) drawOpacity(row flat.Rect) {
	_, _, highest := c.kinds()
	now := float64(view.MainColor(c.look(highest)).A) / 255
	c.slider("Opacity", row, scale{0, 1, 1, 20}, now, func(s *scene.Style) **float64 { return &s.Opacity })
}

func (c *card) lineLook() shape.Style {
	if c.shape.Kind == shape.Arrow {
		return c.look(shape.Arrow)
	}
	return c.look(shape.Line)
}

func (c *card) drawWidth(row flat.Rect) {
	c.slider("Width", row, scale{0.1, 6, 2, 10}, c.lineLook().Width, func(s *scene.Style) **float64 { return &s.Width })
}

func (c *card) drawSize(row flat.Rect) {
	sizes := scale{1, 16, 1.4, 2}
	if c.label != nil {
		sizes = scale{4, 28, 1.4, 2}
	}
	c.slider("Size", row, sizes, c.look(shape.Dot).Size, func(s *scene.Style) **float64 { return &s.Size })
}

func (c *card) drawDash(row flat.Rect) {
	dashes := []scene.Dash{scene.SolidLine, scene.DashedLine, scene.DottedLine}
	now := scene.SolidLine
	if c.lineLook().Gap > 0 {
		now = scene.DashedLine
	}
	now = cmp.Or(c.Doc.Scene().StyleOf(c.target()).Dash, now)
	var options []widget.Button
	for _, dash := range dashes {
		options = append(options, widget.Button{Text: string(dash)})
	}
	if clicked := c.UI.Choice(c.named("Line", row), slices.Index(dashes, now), options...); clicked >= 0 {
		c.change(func(s *scene.Style) { s.Dash = dashes[clicked] })
	}
}

// drawEnd draws the switch that hides, and the button that takes all changes back.
func (c *card) drawEnd(row flat.Rect) {
	u := c.UI
	style := c.Doc.Scene().StyleOf(c.target())
	restore := widget.Button{Text: "Restore", Look: widget.Outlined}
	if style == (scene.Style{}) {
		restore.Look = widget.Disabled
	}
	if u.Button(restore, widget.CutRight(&row, u.Width(restore))) {
		c.change(func(s *scene.Style) { *s = scene.Style{} })
	}
	row = c.named("", row)
	if u.Check(widget.CutLeft(&row, 90), "Hide", "", style.Hidden, u.Accent) {
		c.change(func(s *scene.Style) { s.Hidden = !s.Hidden })
	}
}

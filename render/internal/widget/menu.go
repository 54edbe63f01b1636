package widget

import "farey/render/internal/flat"

// An Item is one line of a menu. One without text is a rule, and one that does
// nothing is greyed.
type Item struct {
	Text   string
	Keys   string // or any remark, at the right
	Ticked bool
	Do     func()
}

type menu struct {
	at     flat.Point
	items  []Item
	marked int // by the keyboard, or −1
	scroll Scroll
}

const (
	menuLayer  = "menu"
	itemHeight = 26.0
	ruleHeight = 9.0
)

func newMenu(at flat.Point, items []Item) *menu { return &menu{at: at, items: items, marked: -1} }

// MenuWidth returns the room that a menu's button needs.
func (u *UI) MenuWidth(b Button) float64 {
	if b.Icon != NoIcon {
		return u.Width(b)
	}
	return u.Width(b) + 11
}

// Menu draws a button that opens a menu.
func (u *UI) Menu(b Button, box flat.Rect, items func() []Item) {
	t, ink := u.press(b, box)
	if b.Icon != NoIcon {
		u.Icon(b.Icon, box.Center(), ink)
	} else {
		u.Text(u.Body().In(ink), Pad(box, 8, 0), b.Text)
		u.Icon(DownIcon, flat.Pt(box.Max.X-11, box.Center().Y), Mix(ink, u.Paper, 0.3))
	}
	if t.Clicked {
		u.Popup(flat.Pt(box.Min.X, box.Max.Y+3), items())
	}
}

// Popup opens a menu at a point, unless it has no items.
func (u *UI) Popup(at flat.Point, items []Item) {
	if len(items) > 0 {
		u.Leave()
		u.menu = newMenu(at, items)
	}
}

// Grouped joins groups of items, with a rule between those that are not empty.
func Grouped(groups ...[]Item) (items []Item) {
	for _, group := range groups {
		if len(items) > 0 && len(group) > 0 {
			items = append(items, Item{})
		}
		items = append(items, group...)
	}
	return items
}

func (u *UI) choose(item Item) {
	u.menu = nil
	u.Again()
	item.Do()
}

// menuKeys gives the keyboard to the open menu.
func (u *UI) menuKeys() {
	m := u.menu
	for _, key := range u.Keys {
		switch {
		case key == Escape:
			u.menu = nil
		case key == Enter && m.marked >= 0 && u.menu == m:
			u.choose(m.items[m.marked])
		case key == Down:
			m.mark(m.marked, 1)
		case key == Up:
			m.mark(max(m.marked, 0), len(m.items)-1)
		}
	}
	u.Keys, u.Typed = nil, nil
}

// mark goes round the menu in strides, to the next item that does something.
func (m *menu) mark(from, stride int) {
	for k := 1; k <= len(m.items); k++ {
		if i := (from + k*stride) % len(m.items); m.items[i].Do != nil {
			m.marked = i
			return
		}
	}
}

func (u *UI) menuSize(m *menu) flat.Point {
	size := flat.Pt(120, 10)
	for _, item := range m.items {
		if item.Text == "" {
			size.Y += ruleHeight
			continue
		}
		size.Y += itemHeight
		size.X = max(size.X, u.Body().Width(item.Text)+u.Small().Width(item.Keys)+70)
	}
	return flat.Pt(min(size.X, u.Size.X-12), min(size.Y, u.Size.Y-60))
}

func (u *UI) drawMenu() {
	m := u.menu
	if u.hand.pressed && u.over != menuLayer {
		u.menu = nil
		return
	}
	u.Card(menuLayer, flat.Rect{Min: m.at, Max: m.at.Add(u.menuSize(m))}, u.Rule)
	u.Scrolled(&m.scroll, flat.Pt(5, 5), func(c *Column) {
		for i, item := range m.items {
			if item.Text == "" {
				u.Fill(u.Rule, Pad(c.Next(ruleHeight), 4, ruleHeight/2-0.5), 0)
			} else {
				u.drawItem(item, c.Next(itemHeight), i == m.marked)
			}
		}
	})
}

func (u *UI) drawItem(item Item, row flat.Rect, marked bool) {
	font := u.Body().In(u.Grey)
	if item.Do != nil {
		font = u.Body()
		t := u.Touch(item.Text, row)
		if t.Over || marked {
			u.Fill(u.Tint, row, 4)
		}
		if t.Clicked {
			u.choose(item)
		}
	}
	mark := CutLeft(&row, 24)
	if item.Ticked {
		u.Icon(tickIcon, mark.Center(), u.Accent)
	}
	if remark := u.Small().Width(item.Keys) + 8; font.Width(item.Text)+remark <= row.Size().X {
		u.Text(u.Small(), CutRight(&row, remark), item.Keys)
	}
	u.Text(font, row, item.Text)
}

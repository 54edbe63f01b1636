package widget

import "farey/render/internal/flat"

// An Item is one line of a menu. One without text is a rule, and one that does
// nothing is greyed.
type Item struct {
	Text, Keys string
	Ticked     bool
	Do         func()
}

type menu struct {
	at     flat.Point
	items  []Item
	marked int // by the keyboard, or −1
	scroll Scroll
}

const (
	itemHeight = 26.0
	ruleHeight = 9.0
)

// MenuWidth returns the room that a menu's button needs.
func (u *UI) MenuWidth(b Button) float64 { return u.Width(b) + 11 }

// Menu draws a button that opens a menu.
func (u *UI) Menu(b Button, box flat.Rect, items func() []Item) {
	t, ink := u.press(b, box)
	u.Text(u.Body().In(ink), Pad(box, 8, 0), b.Text)
	u.icon(menuIcon, flat.Pt(box.Max.X-11, box.Center().Y), Mix(ink, u.Paper, 0.3))
	if t.Clicked {
		u.Popup(flat.Pt(box.Min.X, box.Max.Y+3), items())
	}
}

// Popup opens a menu at a point.
func (u *UI) Popup(at flat.Point, items []Item) {
	u.menu, u.focus = &menu{at: at, items: items, marked: -1}, nil
}

func (u *UI) choose(item Item) {
	u.menu = nil
	u.WakeAt(u.Now)
	item.Do()
}

// menuKeys gives the keyboard to the open menu.
func (u *UI) menuKeys() {
	m, count := u.menu, len(u.menu.items)
	for _, key := range u.Keys {
		switch step := map[Key]int{Down: 1, Up: count - 1}[key]; {
		case key == Escape:
			u.menu = nil
		case key == Enter && m.marked >= 0 && u.menu != nil:
			u.choose(m.items[m.marked])
		case step > 0:
			for k := 1; k <= count; k++ {
				if i := (m.marked + k*step + count) % count; m.items[i].Do != nil {
					m.marked = i
					break
				}
			}
		}
	}
	u.Keys, u.Typed = nil, nil
}

func (u *UI) drawMenu() {
	m, size := u.menu, flat.Pt(120, 10)
	for _, item := range m.items {
		if size.Y += itemHeight; item.Text == "" {
			size.Y += ruleHeight - itemHeight
		}
		size.X = max(size.X, u.Body().Width(item.Text)+u.Small().Width(item.Keys)+70)
	}
	if u.hand.pressed && u.over != "menu" {
		u.menu = nil
		return
	}
	u.Card("menu", flat.Box(m.at.X, m.at.Y, min(size.X, u.Size.X-12), min(size.Y, u.Size.Y-60)), u.Rule)
	u.Scrolled(&m.scroll, flat.Pt(5, 5), func(c *Column) {
		for i, item := range m.items {
			if item.Text == "" {
				u.Fill(u.Rule, Pad(c.Next(ruleHeight), 4, ruleHeight/2-0.5), 0)
				continue
			}
			row, f := c.Next(itemHeight), u.Body().In(u.Grey)
			if item.Do != nil {
				t := u.Touch(item.Text, row)
				if f = u.Body(); t.Over || i == m.marked {
					u.Fill(u.Tint, row, 4)
				}
				if t.Clicked {
					u.choose(item)
				}
			}
			if mark := CutLeft(&row, 24); item.Ticked {
				u.icon(tickIcon, mark.Center(), u.Accent)
			}
			u.Text(u.Small(), CutRight(&row, u.Small().Width(item.Keys)+8), item.Keys)
			u.Text(f, row, item.Text)
		}
	})
}

package widget

import "testing"

// menuDesk has a menu, and a button under it. Both write what was chosen.
func menuDesk(chosen *string) *desk {
	item := func(text string) Item { return Item{Text: text, Do: func() { *chosen += text }} }
	items := Grouped([]Item{item("a"), {Text: "greyed"}}, nil, []Item{item("b")})
	d := newDesk(func(u *UI) {
		u.Menu(Button{Text: "menu"}, upper, func() []Item { return items })
		if u.Button(Button{Text: "other"}, lower) {
			*chosen += "other"
		}
	})
	d.drag(upper.Center())
	return d
}

func TestMenuIsUsedByThePointer(t *testing.T) {
	chosen := ""
	d := menuDesk(&chosen)
	_, answers := d.spot("greyed")
	want(t, "an item that does nothing answers", answers, false)
	box, _ := d.spot("b")
	d.drag(box.Center())
	want(t, "chosen", chosen, "b")
	want(t, "open", d.hasLayer(menuLayer), false)
}

func TestMenuKeysPassOverRulesAndGreyedItems(t *testing.T) {
	for wanted, keys := range map[string][]Key{
		"b": {Down, Down, Enter},
		"a": {Up, Down, Enter},
		"":  {Down, Escape},
	} {
		chosen := ""
		d := menuDesk(&chosen)
		d.press(keys...)
		want(t, "chosen", chosen, wanted)
		want(t, "open", d.hasLayer(menuLayer), false)
	}
}

func TestClickBesideAMenuOnlyClosesIt(t *testing.T) {
	chosen := ""
	d := menuDesk(&chosen)
	beside := lower.Center()
	beside.X = lower.Max.X - 2
	d.drag(beside)
	want(t, "chosen", chosen, "")
	want(t, "open", d.hasLayer(menuLayer), false)
}

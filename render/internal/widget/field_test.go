package widget

import (
	"fmt"
	"testing"
)

func TestFieldEdits(t *testing.T) {
	for _, c := range []struct {
		word, shift bool
		keys        []Key
		text        string // after an X is typed
	}{
		{text: "12,é45X"},
		{keys: []Key{Home, Delete}, text: "X2,é45"},
		{keys: []Key{Left, Left, Backspace}, text: "12,X45"},
		{word: true, keys: []Key{Backspace}, text: "12,X"},
		{shift: true, keys: []Key{Left, Left}, text: "12,éX"},
		{keys: []Key{Shortcut('a')}, text: "X"},
		{keys: []Key{Shortcut('a'), Shortcut('x'), Shortcut('v'), Shortcut('v')}, text: "12,é4512,é45X"},
		{keys: []Key{Backspace, Shortcut('z')}, text: "12,é45X"},
		{keys: []Key{Shortcut('z')}, text: "X"},
		{keys: []Key{Shortcut('z'), Shortcut('y')}, text: "12,é45X"},
	} {
		var f Field
		d := newDesk(func(u *UI) { u.Field("field", &f, upper, "") })
		d.drag(upper.Center())
		d.write("12,é45")
		d.in.Word, d.in.Shift = c.word, c.shift
		d.press(c.keys...)
		d.write("X")
		want(t, fmt.Sprint(c.keys), f.Text(), c.text)
	}
}

func TestCutKeepsTheTextIfTheClipboardFails(t *testing.T) {
	var f Field
	f.Set("5,7,8")
	d := newDesk(func(u *UI) { u.Field("field", &f, upper, "") })
	d.broken = true
	d.Focus(&f)
	d.press(Shortcut('x'))
	want(t, "text", f.Text(), "5,7,8")
	want(t, "it is said", d.complaint != nil, true)
}

func TestSettingAsksOnceForWhatWasTyped(t *testing.T) {
	for name, c := range map[string]struct {
		end   func(d *desk)
		asked string
	}{
		"Enter":             {func(d *desk) { d.press(Enter) }, "[old2]"},
		"Tab":               {func(d *desk) { d.press(Tab) }, "[old2]"},
		"a click elsewhere": {func(d *desk) { d.drag(blank) }, "[old2]"},
		"Esc":               {func(d *desk) { d.press(Escape) }, "[]"},
	} {
		var f, other Field
		var asked []string
		value := "old"
		d := newDesk(func(u *UI) {
			u.Offer(&f, value)
			if u.Setting("setting", &f, upper, "") {
				value = f.Text()
				asked = append(asked, value)
			}
			u.Field("other", &other, lower, "")
		})
		d.drag(upper.Center())
		d.write("2")
		c.end(d)
		d.drag(blank)
		want(t, name, fmt.Sprint(asked), c.asked)
		want(t, name+": the text", f.Text(), value)
	}
}

func TestOfferLeavesTypedAndRefusedText(t *testing.T) {
	var f Field
	value := "1"
	d := newDesk(func(u *UI) {
		u.Offer(&f, value)
		if u.Setting("setting", &f, upper, "") {
			f.Error = "No."
		}
	})
	d.drag(upper.Center())
	d.write("x")
	d.press(Enter)
	want(t, "refused", f.Text(), "1x")
	value = "2"
	d.frame()
	want(t, "another value", f.Text()+f.Error, "2")
	d.write("y")
	value = "3"
	d.frame()
	want(t, "being typed", f.Text(), "y")
}

func TestTabGoesThroughADialogInReadingOrder(t *testing.T) {
	var behind, f Field
	clicks := 0
	d := newDesk(func(u *UI) {
		u.Field("behind", &behind, upper, "")
		u.Modal()
		if u.Button(Button{Text: "OK"}, lower) {
			clicks++
		}
		u.Field("field", &f, upper, "")
	})
	d.press(Tab)
	d.write("a")
	d.press(Tab, Enter, Tab, End)
	d.write("b")
	want(t, "the field, the button and the field", fmt.Sprint(f.Text(), clicks, behind.Text()), "ab1")
}

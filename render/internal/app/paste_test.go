package app

import (
	"testing"

	"farey/render/internal/widget"
)

func TestPastedLinesKeepTheirMeaning(t *testing.T) {
	slow(t)
	const matrix = "[[1,1,5],[1,2,7],[1,2,8]]"
	u := sit(t, first)
	for _, paste := range []struct{ text, input string }{
		{"1\t1\t5\r\n1\t2\t7\r\n1\t2\t8\r\n", matrix},
		{"[ 1234\\\n567, 8, 9 ]", "[ 1234567, 8, 9 ]"},
		{"[1 1 5]\n\n[1 2 7]\n\n[1 2 8]\n", matrix},
		{"6\n14\n15\n", "6,14,15"},
	} {
		u.clipboard = paste.text
		u.press(widget.Shortcut('v'))
		want(t, "pasted into the window", u.scene().Input, paste.input)

		u.fill("input", "5,7,8")
		u.use("input")
		u.press(widget.Shortcut('a'), widget.Shortcut('v'), widget.Enter)
		want(t, "pasted into the field", u.scene().Input, paste.input)
	}

	u.clipboard = "5 7 8\n6 14\n"
	u.press(widget.Shortcut('v'))
	want(t, "after two uneven lines", u.scene().Input, "6,14,15")
	wantPart(t, "error", u.bar.Input.Error, "2 lines")
}

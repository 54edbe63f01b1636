package shell

import (
	"strings"
	"testing"

	"farey/render/internal/widget"
)

func TestNumbersAreShortenedOnlyIfTheyDoNotFit(t *testing.T) {
	font := new(widget.UI).Body()
	long := strings.Repeat("1234567890", 9)
	for _, c := range []struct {
		value     string
		width     float64
		lines     int
		shortened bool
	}{
		{"$123456789$", 80, 1, false},
		{"$(123456789,987654321,555555555)$", 240, 1, false},
		{"$(123456789,987654321,555555555)$", 100, 3, false},
		{"$(" + long + "," + long + ",7)$", 200, 3, true},
		{"[" + strings.Repeat("1234:", 99) + "5]", 200, 2, true},
	} {
		got := fit(font, c.value, c.width, 3)
		if len(got.Lines) != c.lines || got.Shortened != c.shortened {
			t.Errorf("%s in a width of %v: %v", c.value, c.width, got)
		}
	}
}

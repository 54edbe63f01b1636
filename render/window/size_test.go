package window

import "testing"

func TestOpeningSizeSuitsTheScreen(t *testing.T) {
	for _, c := range []struct {
		name         string
		screen, want [2]int
	}{
		{"1080p at 150%", [2]int{1280, 720}, [2]int{1200, 592}},
		{"a laptop", [2]int{1440, 900}, [2]int{1280, 772}},
		{"1080p", [2]int{1920, 1080}, [2]int{1536, 864}},
		{"a large screen", [2]int{2560, 1600}, [2]int{2048, 1280}},
		{"a very wide one", [2]int{5120, 1440}, [2]int{2188, 1152}},
	} {
		width, height := openingSize(c.screen[0], c.screen[1])
		if got := [2]int{width, height}; got != c.want {
			t.Errorf("%s: got %v, want %v", c.name, got, c.want)
		}
	}
}

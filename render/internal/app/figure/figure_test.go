package figure

import (
	"slices"
	"testing"

	"farey/scene"
	"farey/scene/view"
)

func TestRemarksDoNotRepeatCaptions(t *testing.T) {
	const caption = "Whole frame: not to scale."
	s := scene.Scene{Input: "137,452,871", Views: []scene.View{scene.PolyhedronView}}
	page := layOut(view.Empty(), s, 0)
	if !slices.Contains(page.notes, caption) || slices.Contains(page.unprintedNotes(), caption) {
		t.Errorf("of the notes %q, the window shows %q", page.notes, page.unprintedNotes())
	}
}

package app

import (
	"fmt"
	"testing"

	"farey/render/internal/widget"
	"farey/scene"
)

func TestRemedyOfANoteIsAButton(t *testing.T) {
	slow(t)
	hidden := scene.Scene{Input: "5,7,8", Frame: scene.WholeFrame, Objects: []scene.Object{{Vertices: "1,1,0 2,3,3"}}}
	for _, way := range [][]string{nil, {"Figure"}, {"Export"}} {
		u := sit(t, hidden)
		u.use(way...)
		u.use("Use the fit frame")
		want(t, fmt.Sprint(way, ": the frame"), u.scene().Frame, scene.FitFrame)
		want(t, "the button stays", u.has("Use the fit frame"), false)
	}
}

func TestRemedyOfARefusedInputTriesItAgain(t *testing.T) {
	u := sit(t, scene.Scene{Input: "5,7,8", Algorithm: "brun"})
	u.fill("input", "[1;2:3]")
	u.use("Use Meester's")
	want(t, "the scene", u.scene().Equal(scene.Scene{Input: "[1;2:3]"}), true)
	want(t, "the error", u.bar.Input.Error, "")
}

func TestRemedyOfARefusedExportChangesTheDialog(t *testing.T) {
	t.Chdir(t.TempDir())
	u := sit(t, scene.Scene{Input: "1,1,1", Views: []scene.View{polyhedron}, Figure: scene.Figure{Width: "100px"}})
	u.press(widget.Shortcut('e'))
	u.overwrite("name", "a.gif")
	u.use("Turn")
	u.doc.Edit(func(s *scene.Scene) { s.Input = "2,3" })
	u.rest()
	u.use("Export", "Show the steps")
	u.checkRoom()
	u.use("Export")
	want(t, "the film is written", contents("a.gif") != "", true)
}

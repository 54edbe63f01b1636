package view

import (
	"bytes"
	"encoding/json"
	"os"
	"slices"
	"testing"

	"github.com/go-gl/mathgl/mgl64"

	"farey/scene"
)

// A shown is a scene that commit 56f8e4a saved, with what that commit made of it.
type shown struct {
	Scene  json.RawMessage
	Views  []scene.View
	Shown  scene.Range
	Home   [2]float64
	Points int          // of the first view's hull, to which the camera is fitted
	Hull   []mgl64.Vec3 // the first few
}

func TestVersion1KeepsItsFrameRangeAndCamera(t *testing.T) {
	file, err := os.ReadFile("testdata/version1.jsonl")
	if err != nil {
		t.Fatal(err)
	}
	for line := range bytes.Lines(file) {
		var want shown
		if err := json.Unmarshal(line, &want); err != nil {
			t.Fatal(err)
		}
		opened := decode(t, want.Scene)
		saved, err := opened.Encode()
		if err != nil {
			t.Fatal(err)
		}
		checkShown(t, decode(t, saved), want)
		if !testing.Short() {
			checkShown(t, opened, want)
		}
	}
}

func decode(t *testing.T, file []byte) scene.Scene {
	t.Helper()
	s, err := scene.Decode(file)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func checkShown(t *testing.T, s scene.Scene, want shown) {
	t.Helper()
	su := load(t, s)
	if !slices.Equal(su.Views(s), want.Views) || su.Shown(s) != want.Shown {
		t.Errorf("%s has %v and elements %v, not %v and %v",
			want.Scene, su.Views(s), su.Shown(s), want.Views, want.Shown)
	}
	m := model(t, su, s, want.Views[0])
	if m.Home != want.Home || len(m.Hull) != want.Points {
		t.Fatalf("%s is seen from %v with %d points, not from %v with %d",
			want.Scene, m.Home, len(m.Hull), want.Home, want.Points)
	}
	for i, p := range want.Hull {
		if m.Hull[i].Sub(p).Len() > 2e-5 {
			t.Errorf("%s has point %d at %v, not at %v", want.Scene, i, m.Hull[i], p)
		}
	}
}

func TestANewInputEndsTheOldDefaults(t *testing.T) {
	s := Retarget(decode(t, []byte(`{"version": 1, "input": "5,7,8"}`)), "137,1024,2311")
	if su := load(t, s); !su.src.InWholeFrame(s) {
		t.Errorf("it shows elements %v", su.Shown(s))
	}
}

package app

import (
	"fmt"
	"testing"
	"time"

	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/view"
)

func TestSteppingAndTravel(t *testing.T) {
	slow(t)
	u := sit(t, first)
	u.press(widget.Left, widget.Left)
	want(t, "step", u.scene().Step, "3")
	u.typeIn(" ")
	want(t, "step after playing", u.scene().Step, "")
	u.use("Forms", "[1;1:2 |_2 0:1]")
	want(t, "extended", u.scene().Input, "[1;1:2 |_2 0:1]")
	u.use("Examples", "Seventeen digits", "element 9")
	want(t, "range", u.scene().Range, scene.Range{From: 9, To: 9})
	u.fill("step", "150")
	want(t, "range and step", fmt.Sprint(u.scene().Range, " ", u.scene().Step), "{6 7} 150")
	u.use("Examples", "The tribonacci vector", "Compute more")
	want(t, "elements", len(u.doc.Subject().Input.Fraction.Elements), 120)
}

func TestEscapeCancelsSlowInput(t *testing.T) {
	u := sit(t, first)
	u.shell.Pace.Patience = 0
	u.doc.Load(scene.Scene{Input: "1,e,pi", Elements: 100_000}, func(err error) { t.Error(err) }, nil)
	u.tick(time.Second)
	u.spot("Cancel (Esc)")
	u.shell.Pace.Patience = time.Minute
	u.press(widget.Escape)
	want(t, "still reading", u.doc.Job.Running(), false)
	want(t, "input", u.scene().Input, "5,7,8")
}

func TestStepAskedForDuringALoadIsForgotten(t *testing.T) {
	u := sit(t, scene.Scene{Input: "1,10^30,10^30+1"})
	u.stepper.Move(false, false)
	subject, err := view.Load(t.Context(), first, nil)
	if err != nil {
		t.Fatal(err)
	}
	u.doc.Adopt(subject, first)
	want(t, "step", u.stepper.Step().String(), "5")
}

func TestEditDuringSlowTravelIsKept(t *testing.T) {
	u := sit(t, first)
	u.shell.Pace.Patience = 0
	edited := make(chan struct{})
	u.doc.Rework(func(_ *view.Subject, s scene.Scene) scene.Scene {
		<-edited
		s.Step = "2"
		return s
	})
	u.doc.Toggle(scene.Yards)
	close(edited)
	for start := time.Now(); u.doc.Job.Running(); {
		if time.Since(start) > time.Minute {
			t.Fatal("the journey does not end")
		}
		u.doc.Job.Poll(time.Minute)
	}
	want(t, "step", u.scene().Step, "2")
	want(t, "yards", u.doc.Shows(scene.Yards), false)
}

func TestLongVectorOpensWholeAndAnElementHasAWayBack(t *testing.T) {
	slow(t)
	u := sit(t, scene.Scene{Input: "137,1024,2311"})
	want(t, "step", u.stepper.Field.Text(), "1174")
	want(t, "it says that it is a part", u.has("later"), false)
	for _, goBack := range []func(){
		func() { u.use("Overview") },
		func() { u.use("Back") },
		func() { u.press(widget.Escape, widget.Escape) },
	} {
		u.use("element 4")
		want(t, "a part", u.doc.Status().Partial, true)
		goBack()
		want(t, "a part after going back", u.doc.Status().Partial, false)
	}
}

func TestInfiniteFractionGoesOnPageByPage(t *testing.T) {
	slow(t)
	u := sit(t, scene.Scene{Input: "1,e,pi"})
	want(t, "earlier at the start", u.has("earlier"), false)
	known := len(u.doc.Subject().Input.Fraction.Elements)
	for u.doc.Status().Shown.To <= known {
		before := u.doc.Status().Shown
		u.use("later")
		if now := u.doc.Status().Shown; now.To <= before.To {
			t.Fatalf("after %v come %v", before, now)
		}
	}
	before := u.doc.Status().Shown
	u.use("earlier")
	want(t, "it goes back", u.doc.Status().Shown.From < before.From, true)
}

func TestTravelToAnElementEases(t *testing.T) {
	const v, vertex = scene.PolyhedronView, "vertex s9"
	u := sit(t, scene.Scene{Input: "137,1024,2311"})
	path := []flat.Point{u.dot(v, vertex)}
	u.tap(&u.in.Primary, u.spot("element 2").Center())
	for range 60 {
		u.tick(frameTime)
		path = append(path, u.dot(v, vertex))
	}
	length, longest := 0.0, 0.0
	for i := 2; i < len(path); i++ { // the first frame changes the model, under a dissolve
		step := path[i].Sub(path[i-1]).Len()
		length += step
		longest = max(longest, step)
	}
	if length < 20 || longest > length/6 {
		t.Errorf("the vertex goes %.0f pixels, and %.0f of them in one frame", length, longest)
	}
}

package widget

import (
	"fmt"
	"image/color"
	"testing"
	"time"

	"farey/render/internal/flat"
)

func TestClickAndDragAreToldApart(t *testing.T) {
	var clicks, drops int
	var moved flat.Point
	d := newDesk(func(u *UI) {
		touch := u.Touch("box", upper)
		moved = moved.Add(touch.Move)
		if touch.Clicked {
			clicks++
		}
		if touch.Dropped {
			drops++
		}
	})
	at := upper.Center()
	d.drag(at, at.Add(flat.Pt(2, 2)))
	want(t, "a shaky click", fmt.Sprint(clicks, drops, moved), "1 0 {0 0}")
	d.drag(at, at.Add(flat.Pt(3, 0)), at.Add(flat.Pt(20, 100)))
	want(t, "a drag out of the box, with all its way", fmt.Sprint(clicks, drops, moved), "1 1 {20 100}")
	d.drag(blank, at)
	want(t, "a drag that began elsewhere", fmt.Sprint(clicks, drops), "1 1")
}

func TestDoubleClickIsQuickAndInOnePlace(t *testing.T) {
	var doubles []bool
	d := newDesk(func(u *UI) {
		if touch := u.Touch("box", upper); touch.Clicked {
			doubles = append(doubles, touch.Double)
		}
	})
	d.drag(upper.Center())
	d.drag(upper.Center())
	d.wait(time.Second)
	d.drag(upper.Center())
	d.drag(upper.Center().Add(flat.Pt(30, 0)))
	want(t, "double", fmt.Sprint(doubles), "[false true false false]")
}

func TestTopLayerTakesThePointerUnlessItIsInert(t *testing.T) {
	for _, inert := range []bool{false, true} {
		clicked := false
		d := newDesk(func(u *UI) {
			clicked = u.Button(Button{Text: "under"}, upper) || clicked
			u.Layer("cover", upper, color.NRGBA{})
			if inert {
				u.Inert()
			}
		})
		d.drag(upper.Center())
		want(t, "the button is reached", clicked, inert)
	}
}

func TestDisabledButtonTakesNoClick(t *testing.T) {
	clicked := false
	d := newDesk(func(u *UI) { clicked = u.Button(Button{Text: "no", Look: Disabled}, upper) || clicked })
	d.drag(upper.Center())
	want(t, "clicked", clicked, false)
}

func TestSliderFollowsThePointerBetweenItsEnds(t *testing.T) {
	share := 0.2
	d := newDesk(func(u *UI) { share, _ = u.Slider("slider", upper, share, nil) })
	want(t, "untouched", share, 0.2)
	d.drag(upper.Center())
	want(t, "the middle", share, 0.5)
	d.drag(upper.Center(), blank)
	want(t, "beyond its end", share, 1)
}

func TestHintWaitsForThePointerToRest(t *testing.T) {
	d := newDesk(func(u *UI) { u.Button(Button{Text: "a", Hint: "It does this"}, upper) })
	d.in.Pointer = upper.Center()
	d.frame()
	want(t, "at once", d.hasLayer("hint"), false)
	want(t, "a frame is asked for", d.Due(d.in.Now.Add(hintDelay)), true)
	d.wait(hintDelay)
	want(t, "later", d.hasLayer("hint"), true)
	d.drag(upper.Center())
	want(t, "after a click", d.hasLayer("hint"), false)
}

func TestScrollingStopsAtBothEnds(t *testing.T) {
	var scroll Scroll
	var content flat.Rect
	d := newDesk(func(u *UI) { u.Scrolled(&scroll, flat.Point{}, func(c *Column) { content = c.Next(500) }) })
	for _, c := range []struct{ notches, top float64 }{{-1, -ScrollNotch}, {-100, 200 - 500}, {100, 0}} {
		d.in.Wheel.Y = c.notches
		d.frame()
		want(t, fmt.Sprint("the top after ", c.notches), content.Min.Y, c.top)
	}
}

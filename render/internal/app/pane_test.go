package app

import (
	"bytes"
	"fmt"
	"image"
	"image/draw"
	"math"
	"slices"
	"testing"
	"time"

	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/shape"
)

// magenta returns the middle of a box's pixels of that colour.
func (u *user) magenta(box flat.Rect) flat.Point {
	var sum flat.Point
	count, scale := 0.0, u.in.Scale
	for y := int(box.Min.Y * scale); y < int(box.Max.Y*scale); y++ {
		for x := int(box.Min.X * scale); x < int(box.Max.X*scale); x++ {
			if c := u.Pixels().RGBAAt(x, y); c.R > 200 && c.G < 130 && c.B > 200 {
				sum = sum.Add(flat.Pt(float64(x)+0.5, float64(y)+0.5))
				count++
			}
		}
	}
	return sum.Mul(1 / count / scale)
}

// The vertex is found by its colour among the pixels, as the eye would.
func TestPickingAtEveryDisplayScale(t *testing.T) {
	slow(t)
	marked := scene.Scene{Input: "1,1,1", Styles: map[string]scene.Style{"vertex-2": {Fill: "#FF00FF"}}}
	for _, scale := range []float64{1, 1.5, 2} {
		u := sit(t, marked.With(scene.Insets, false))
		u.in.Scale = scale
		u.painting()
		want(t, "width", u.Pixels().Rect.Dx(), int(Width*scale))
		for _, p := range u.panes.Shown() {
			u.clickAt(u.magenta(p.Box))
			want(t, fmt.Sprint(p.ID, " at ", scale), u.selection(), "[vertex e2]")
			for _, other := range u.panes.Shown() {
				want(t, "lit in the "+other.ID, slices.Contains(other.Projector.Selected, true), true)
			}
			u.move(nowhere)
			u.press(widget.Escape)
		}
	}
}

func TestWheelZoomsAtThePointer(t *testing.T) {
	slow(t)
	for _, v := range []scene.View{scene.PolyhedronView, scene.ProjectionView} {
		var factors []float64
		for _, events := range []int{1, 100} {
			u := sit(t, first)
			span := func() float64 { return u.dot(v, "vertex s1").Sub(u.dot(v, "vertex s2")).Len() }
			at, before := u.dot(v, "vertex s1"), span()
			u.move(at)
			for range events {
				u.in.Wheel.Y = 1 / float64(events)
				u.tick(time.Millisecond)
			}
			u.rest()
			wantNear(t, "the vertex in the "+string(v), u.dot(v, "vertex s1"), at, 0.1)
			factors = append(factors, span()/before)
		}
		if factors[0] < 1.2 || math.Abs(factors[1]/factors[0]-1) > 1e-4 {
			t.Errorf("one notch zooms the %s by %v, and a hundred hundredths by %v", v, factors[0], factors[1])
		}
	}
}

// The pointer is a pixel off, as a hand leaves it, and the wheel rests between its turns.
func TestWhatIsUnderThePointerStaysAtAnyZoom(t *testing.T) {
	slow(t)
	needle := scene.Scene{Input: "1000003,1234567,1414213", Frame: scene.TrueFrame}
	inPerspective := needle
	inPerspective.Perspective = true
	for _, c := range []struct {
		scene  scene.Scene
		view   scene.View
		vertex shape.Ref
	}{
		{needle, scene.PolyhedronView, ""},
		{inPerspective, scene.PolyhedronView, ""},
		{first, scene.ProjectionView, "vertex s2"},
		{first, scene.ProjectionView, "vertex s5"},
	} {
		u := sit(t, c.scene)
		if c.vertex == "" {
			c.vertex = shape.Ref(fmt.Sprint("vertex s", u.doc.Timeline().Last()))
		}
		at := u.dot(c.view, c.vertex)
		u.move(at.Add(flat.Pt(0.8, -0.6)))
		for range 10 {
			u.in.Wheel.Y = 10
			u.rest()
		}
		wantNear(t, fmt.Sprint(c.vertex, " in the ", c.view), u.dot(c.view, c.vertex), at, 0.5)
		if c.view == scene.PolyhedronView {
			want(t, "zoom", u.scene().Cameras[c.view].Zoom, scene.MaxCameraZoom)
			corner := u.pane(c.view).Box.Min.Add(flat.Pt(9, 300))
			u.dragAlong(corner, corner.Add(flat.Pt(40, 10)))
			want(t, "in view after a turn", u.pane(c.view).Box.Contains(u.dot(c.view, c.vertex)), true)
		}
	}
}

func TestCamera(t *testing.T) {
	const v = scene.PolyhedronView
	u := sit(t, first)
	p := u.pane(v)
	home := u.dot(v, "vertex s5")
	corner := p.Box.Min.Add(flat.Pt(20, 20))
	u.dragAlong(corner, corner.Add(flat.Pt(20, 0)), corner.Add(flat.Pt(50, 0)))
	want(t, "turn", math.Round(math.Remainder(p.Model().Home[0]-p.Angles().Azimuth, 360)), 20)
	u.press(widget.Shortcut('z'))
	want(t, "a drag is undone at once", u.scene().Equal(first), true)

	at := u.dot(v, "vertex s2")
	u.tap(&u.in.Primary, at)
	u.clickAt(at)
	wantNear(t, "recentred", u.dot(v, "vertex s2"), p.Box.Center(), 0.1)
	want(t, "selection", u.selection(), "[]")
	u.choose(v, "Look along the ray")
	wantNear(t, "the pennant", u.dot(v, "vertex s5"), u.dot(v, "point 0,0,0"), 0.1)
	u.typeIn("r")
	want(t, "reset", u.dot(v, "vertex s5"), home)
}

func TestChangeOfFrameStartsWhereThePictureWas(t *testing.T) {
	u := sit(t, scene.Scene{Input: "16,39,42"})
	before := u.dot(scene.PolyhedronView, "vertex s3")
	u.in.Typed = []rune("f")
	u.tick(time.Millisecond)
	wantNear(t, "at first", u.dot(scene.PolyhedronView, "vertex s3"), before, 0.5)
	u.rest()
	want(t, "frame", u.scene().Frame, scene.TrueFrame)
	want(t, "it has moved", u.dot(scene.PolyhedronView, "vertex s3").Sub(before).Len() > 20, true)
}

func TestLabelsCanBeMovedRenamedAndHidden(t *testing.T) {
	const v = scene.PolyhedronView
	u := sit(t, first)
	to := u.label(v, "C1").Add(flat.Pt(30, -40))
	u.dragAlong(u.label(v, "C1"), to)
	wantNear(t, "moved", u.label(v, "C1"), to, 0.5)
	u.tap(&u.in.Secondary, to)
	u.use("Rename the label…")
	u.typeIn("tip")
	u.press(widget.Enter)
	u.tap(&u.in.Secondary, u.label(v, "tip"))
	u.use("Hide the label")
	want(t, "text", u.scene().Labels["s4"].Text, "tip")
	want(t, "hidden", u.scene().Labels["polyhedron s4"].Hidden, true)
}

func TestLeftAloneItDrawsNothing(t *testing.T) {
	u := sitWith(t, first, "", t.TempDir()).unfold()
	u.use("Add a pane", "Prism", "Masts")
	u.move(nowhere)
	u.rest()
	u.tick(2 * time.Second) // the scene is kept
	u.rest()
	want(t, "a frame is due", u.ui.Due(u.in.Now.Add(time.Hour)), false)
}

// BenchmarkWindow is all the work of a frame but sending its pixels.
func BenchmarkWindow(b *testing.B) {
	for _, v := range []scene.View{scene.PolyhedronView, scene.ProjectionView} {
		b.Run("drag-"+string(v), func(b *testing.B) {
			u := sit(b, first)
			corner := u.pane(v).Box.Min.Add(flat.Pt(30, 30))
			u.move(corner)
			u.button(&u.in.Primary, true)
			b.ReportAllocs()
			for i := 0.0; b.Loop(); i++ {
				u.move(corner.Add(flat.Pt(60+50*math.Sin(i/9), 0)))
			}
		})
	}
}

// The selection's matrix stands under the map, which moves to make room for it.
func TestPanelKeepsToWhatWasClickedWhenThePictureMoves(t *testing.T) {
	u := sit(t, scene.Scene{Input: "[3;1:2:1:2:3:3:1]", Views: []scene.View{scene.PtolemyView}}).painting()
	p := u.pane(scene.PtolemyView)
	var cells []flat.Point
	for _, s := range p.Projector.Picture.Shapes {
		if s.Group == "cells" {
			cells = append(cells, p.InWindow(p.Projector.Picture.Bounds(&s).Center()))
		}
	}
	panel := func() *image.RGBA {
		copied := image.NewRGBA(image.Rect(int(p.Box.Max.X)+2, 50, Width, Height))
		draw.Draw(copied, copied.Rect, u.Pixels(), copied.Rect.Min, draw.Src)
		return copied
	}
	u.clickAt(cells[2*len(cells)/3])
	under := u.shell.Hover.Ref
	want(t, "another cell is under the pointer", under != "" && under != u.panes.Clicked, true)
	clicked := panel()
	u.move(nowhere)
	u.rest()
	want(t, "the panel tells of the selection", bytes.Equal(clicked.Pix, panel().Pix), true)
}

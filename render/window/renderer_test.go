package window

import (
	"fmt"
	"image"
	"image/color"
	"math"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"farey/render/internal/app"
	"farey/render/internal/flat"
	"farey/render/internal/screen"
	"farey/render/internal/typeset"
	"farey/render/internal/widget"
	"farey/render/window/internal/gpu"
	"farey/scene"
	"farey/scene/shape"
)

func mustPainter(t testing.TB, r Renderer) painter {
	p, err := newPainter(r)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// readBack returns what a painter would show.
func readBack(p painter, bounds image.Rectangle) *image.RGBA {
	target := ebiten.NewImageWithOptions(bounds, &ebiten.NewImageOptions{Unmanaged: true})
	defer target.Deallocate()
	p.Show(target, bounds)
	pixels := image.NewRGBA(bounds)
	target.ReadPixels(pixels.Pix)
	return pixels
}

// compare fails if any pixel of the card's differs from the processor's by more than a tolerance, out of 255.
func compare(t *testing.T, what string, card, processor painter, bounds image.Rectangle, tolerance int) {
	t.Helper()
	got, want := readBack(card, bounds), readBack(processor, bounds)
	worst, where := 0, 0
	for i := range got.Pix {
		difference := int(got.Pix[i]) - int(want.Pix[i])
		if max(difference, -difference) > worst {
			worst, where = max(difference, -difference), i/4
		}
	}
	x, y := where%bounds.Dx(), where/bounds.Dx()
	t.Logf("%s: the greatest difference is %d", what, worst)
	if worst > tolerance {
		t.Errorf("%s: pixel %d,%d is %v on the card and %v on the processor",
			what, x, y, got.RGBAAt(x, y), want.RGBAAt(x, y))
	}
}

// A puppet works an app without a window.
type puppet struct {
	app     *app.App
	painter painter
	in      widget.Input
}

func newPuppet(t testing.TB, r Renderer, s scene.Scene, size flat.Point, scale float64) *puppet {
	p := &puppet{
		app:     newContent(t),
		painter: mustPainter(t, r),
		in:      widget.Input{Now: time.Unix(1e9, 0), Size: size, Scale: scale, Pointer: flat.Pt(-9, -9)},
	}
	p.app.PaintWith(p.painter)
	if err := p.app.Start(s, "", time.Minute); err != nil {
		t.Fatal(err)
	}
	return p
}

func (p *puppet) frame(after time.Duration) []image.Rectangle {
	p.in.Now = p.in.Now.Add(after)
	changed := p.app.Frame(p.in)
	p.in.Keys = nil
	return changed
}

func (p *puppet) bounds() image.Rectangle {
	return image.Rect(0, 0, int(p.in.Size.X*p.in.Scale), int(p.in.Size.Y*p.in.Scale))
}

// windowTolerance allows for rounding to bytes, which adds up where many faint shapes lie on one pixel.
const windowTolerance = 16

func TestRenderersAgreeInEveryViewAndTheme(t *testing.T) {
	if !onCard(t) {
		return
	}
	for _, v := range scene.Views() {
		for i, theme := range []string{"light", "dark", "print"} {
			s := scene.Scene{Input: "11,17,29", Views: []scene.View{v}, Theme: theme}
			s.Selection = []shape.Ref{"face e2 e3 s1"}
			compareWindows(t, fmt.Sprint(v, ", ", theme), s, []float64{1, 1.5, 1}[i])
		}
	}
	for _, input := range []string{"5,7", "3,5,7,11"} {
		compareWindows(t, input, scene.Scene{Input: input}, 1)
	}
	slivers := scene.Scene{Input: "1,e,pi", Views: []scene.View{scene.ProjectionView, scene.PolyhedronView}}
	slivers.Projection = scene.Projection{Zoom: "8", Color: "mast"}
	slivers.Frame = scene.TrueFrame
	compareWindows(t, "slivers", slivers, 2)
}

// compareWindows shows a scene with both renderers: at first, in the middle of a fade, and during a drag.
func compareWindows(t *testing.T, what string, s scene.Scene, scale float64) {
	size := flat.Pt(app.MinWidth, app.MinHeight)
	card, processor := newPuppet(t, GPURenderer, s, size, scale), newPuppet(t, CPURenderer, s, size, scale)
	act := func(when string, action func(p *puppet)) {
		action(card)
		action(processor)
		compare(t, what+", "+when, card.painter, processor.painter, card.bounds(), windowTolerance)
	}
	act("at first", func(p *puppet) { p.frame(0) })
	act("after a step", func(p *puppet) {
		p.in.Keys = []widget.Key{widget.Left}
		p.frame(time.Second)
		p.frame(60 * time.Millisecond)
	})
	act("in a drag", func(p *puppet) {
		p.in.Pointer = flat.Pt(60, 200)
		p.frame(time.Second)
		p.in.Primary = true
		p.frame(time.Second)
		p.in.Pointer = flat.Pt(97, 221)
		p.frame(time.Second)
	})
}

// randomShape adds a shape of any kind. Many are thinner than a pixel, and some leave the page.
func randomShape(p *flat.Picture, r *rand.Rand) {
	randomColor := func() color.NRGBA {
		return color.NRGBA{uint8(r.Uint32()), uint8(r.Uint32()), uint8(r.Uint32()), uint8(min(r.IntN(400), 255))}
	}
	style := shape.Style{Fill: randomColor(), Stroke: randomColor(), Size: 30 * r.Float64() * r.Float64()}
	if r.IntN(3) > 0 {
		style.Width = 4 * r.Float64() * r.Float64()
	}
	if r.IntN(3) == 0 {
		style.Dash, style.Gap = float64(r.IntN(3))*3*r.Float64(), 2+4*r.Float64()
	}
	s := flat.Shape{Kind: flat.Primitive(r.IntN(4)), Shade: uint8(r.IntN(50)), Fade: uint8(r.IntN(30))}
	count := []int{3, 3, 4, 5, 16, 17, 90}[r.IntN(7)]
	switch s.Kind {
	case flat.Line:
		count = min(count-1, 4)
	case flat.Dot:
		count = 1
	case flat.Text:
		count = 1
		s.Text = typeset.Set("$A_1$ = (5, 7, 8)", typeset.Serif)
		style.Size *= []float64{1, 1, 1, 30}[r.IntN(4)]
	}
	center := flat.Pt(p.Size.X*r.Float64(), p.Size.Y*r.Float64())
	turn := 2 * math.Pi * r.Float64()
	length := math.Pow(10, 3*r.Float64()-0.7)
	long := flat.Pt(math.Cos(turn), math.Sin(turn)).Mul(length)
	short := flat.Pt(long.Y, -long.X).Mul(math.Pow(10, -3*r.Float64()*r.Float64()) * float64(1-2*r.IntN(2)))
	var points []flat.Point
	for i := range count {
		sin, cos := math.Sincos(2 * math.Pi * (float64(i) + r.Float64()) / float64(count))
		points = append(points, center.Add(long.Mul(cos)).Add(short.Mul(sin)))
	}
	s.Style = p.Use(style)
	p.Add(s, points...)
}

func paintBoth(t *testing.T, what string, painters [2]painter, sheet screen.Sheet, tolerance int) {
	t.Helper()
	window := image.Rectangle{Max: sheet.Box.Max}
	for _, p := range painters {
		p.Resize(window)
		p.Paint([]screen.Sheet{sheet}, []image.Rectangle{window})
	}
	compare(t, what, painters[0], painters[1], window, tolerance)
}

func TestRenderersAgreeOnRandomShapes(t *testing.T) {
	if !onCard(t) {
		return
	}
	painters := [2]painter{mustPainter(t, GPURenderer), mustPainter(t, CPURenderer)}
	r := rand.New(rand.NewPCG(5, 6))
	for i := range 40 {
		p := &flat.Picture{Size: flat.Pt(200, 150), Paper: color.NRGBA{250, 240, 230, uint8(i % 2 * 255)}}
		for range 30 {
			randomShape(p, r)
		}
		sheet := screen.Sheet{Box: image.Rect(7, 3, 300, 220), Picture: p, Scale: 1.5, Origin: flat.Pt(5.3, 2.1)}
		sheet.Versioned = i%4 < 2
		paintBoth(t, fmt.Sprint("picture ", i), painters, sheet, windowTolerance)
	}
}

// Each pixel gets a square of its own colour, so that a quad that is lost or misplaced
// when the batch or the corner table is full would show.
func TestMoreShapesThanOneBatchHolds(t *testing.T) {
	if !onCard(t) {
		return
	}
	p := &flat.Picture{Paper: color.NRGBA{A: 255}}
	style := p.Use(shape.Style{Fill: color.NRGBA{255, 255, 255, 255}})
	for i := range 300 * 200 {
		corners := flat.Box(float64(i%300), float64(i/300), 1, 1).Corners()
		count := 4
		if i > 20000 {
			count = 3
		}
		p.Add(flat.Shape{Style: style, Shade: uint8(i % 47)}, corners[:count]...)
	}
	painters := [2]painter{mustPainter(t, GPURenderer), mustPainter(t, CPURenderer)}
	paintBoth(t, "squares", painters, screen.Sheet{Box: image.Rect(0, 0, 300, 200), Picture: p, Scale: 1}, 2)
}

func TestAnUnchangedPaneIsNotDrawnAgain(t *testing.T) {
	if !onCard(t) {
		return
	}
	card := mustPainter(t, GPURenderer).(*gpu.Painter)
	window := image.Rect(0, 0, 200, 150)
	pane := screen.Sheet{Name: "pane", Box: window, Picture: new(flat.Picture), Scale: 1, Versioned: true}
	pane.Picture.Paper = color.NRGBA{R: 255, A: 255}
	quads := func() int {
		before := card.Work().Quads
		card.Paint([]screen.Sheet{pane}, []image.Rectangle{window})
		return card.Work().Quads - before
	}
	card.Resize(window)
	first, again := quads(), quads()
	pane.Version++
	if changed := quads(); first != 1 || again != 0 || changed != 1 {
		t.Errorf("the pane took %d quads, then %d, and %d when it had changed", first, again, changed)
	}
}

package window

import (
	"image"
	"io"
	"io/fs"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"farey/render/internal/app"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
)

// After restTime without a change, the window looks for input only every doze.
const (
	restTime = 2 * time.Second
	doze     = 70 * time.Millisecond
)

// A game is the app as Ebitengine sees it.
type game struct {
	app     *app.App
	read    func(size flat.Point, scale float64) widget.Input
	last    widget.Input
	size    flat.Point
	scale   float64
	title   string
	changed []image.Rectangle
	stirred time.Time
	screen  image.Rectangle // as it was last drawn
	rows    []byte
}

// LayoutF asks for the display's own pixels.
func (g *game) LayoutF(width, height float64) (float64, float64) {
	g.size, g.scale = flat.Pt(max(width, 1), max(height, 1)), 1
	if monitor := ebiten.Monitor(); monitor != nil {
		g.scale = monitor.DeviceScaleFactor()
	}
	return g.size.X * g.scale, g.size.Y * g.scale
}

// Layout is required, but LayoutF is what Ebitengine calls.
func (g *game) Layout(width, height int) (int, int) { return width, height }

func (g *game) Update() error {
	if time.Since(g.stirred) > restTime && !g.stirred.IsZero() {
		time.Sleep(doze)
	}
	g.openDropped()
	in := g.read(g.size, g.scale)
	changed := g.app.Frame(in)
	if len(changed) > 0 || !in.Same(&g.last) {
		g.stirred = in.Now
		ebiten.SetCursorShape(cursors[g.app.Cursor()])
	}
	g.changed, g.last = append(g.changed, changed...), in
	if title := g.app.Title(); len(changed) > 0 && title != g.title {
		g.title = title
		ebiten.SetWindowTitle(title)
	}
	if g.app.Quit {
		return ebiten.Termination
	}
	return nil
}

var cursors = [...]ebiten.CursorShapeType{
	widget.Arrow: ebiten.CursorShapeDefault, widget.Hand: ebiten.CursorShapePointer,
	widget.Beam: ebiten.CursorShapeText, widget.Cross: ebiten.CursorShapeCrosshair,
}

func (g *game) openDropped() {
	dropped := ebiten.DroppedFiles()
	if dropped == nil {
		return
	}
	entries, err := fs.ReadDir(dropped, ".")
	if err != nil || len(entries) == 0 {
		return
	}
	name, path := entries[0].Name(), entries[0].Name()
	if placed, ok := entries[0].(ebiten.AbsPather); ok {
		path = placed.AbsPath()
	}
	g.app.Open(path, func() (io.ReadCloser, error) { return dropped.Open(name) })
}

// Draw sends what has changed. If nothing has, Ebitengine leaves the display alone.
func (g *game) Draw(screen *ebiten.Image) {
	pixels := g.app.Pixels()
	if pixels == nil {
		return
	}
	if screen.Bounds() != g.screen {
		g.screen, g.changed = screen.Bounds(), append(g.changed[:0], pixels.Rect)
	}
	for _, r := range g.changed {
		if r = r.Intersect(pixels.Rect).Intersect(g.screen); r.Empty() {
			continue
		}
		g.rows = g.rows[:0]
		for y := r.Min.Y; y < r.Max.Y; y++ {
			g.rows = append(g.rows, pixels.Pix[pixels.PixOffset(r.Min.X, y):][:4*r.Dx()]...)
		}
		screen.SubImage(r).(*ebiten.Image).WritePixels(g.rows)
	}
	g.changed = g.changed[:0]
}

// DrawFinalScreen copies the picture, which is opaque and of the display's size already.
func (g *game) DrawFinalScreen(screen ebiten.FinalScreen, picture *ebiten.Image, _ ebiten.GeoM) {
	screen.DrawImage(picture, &ebiten.DrawImageOptions{Blend: ebiten.BlendCopy})
}

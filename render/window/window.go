// Package window shows scenes in a window. It alone imports Ebitengine, and only
// carries input in and pixels out.
package window

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/png"
	"io"
	"io/fs"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"farey/assets"
	"farey/render"
	"farey/render/internal/app"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
)

// Options say what a window starts with.
type Options struct {
	Scene scene.Scene
	File  string // from which the scene came, if any
	// Command returns the command line that writes a scene to a file. It must be set.
	Command func(s scene.Scene, output string) string
}

const (
	// patience is how long a frame waits for a model before it shows the old one.
	patience = 40 * time.Millisecond
	// firstWait is how long an input may take before the window opens without it.
	firstWait = time.Second
	// After restTime without a change, the window looks for input only every doze.
	restTime = 2 * time.Second
	doze     = 45 * time.Millisecond
)

type badScene struct{ error }

func (badScene) Is(target error) bool { return target == render.ErrScene }

// Run shows a window until it is closed. It must be called from the main goroutine,
// once. An error for which the scene is at fault is a [render.ErrScene].
func Run(o Options) error {
	g := &game{app: app.New(app.Options{Clipboard: new(clipboard), Command: o.Command, Patience: patience})}
	if err := g.app.Start(o.Scene, o.File, firstWait); err != nil {
		return badScene{err}
	}
	const advice = "farey figure needs no window, as in: farey figure 5,7,8 -o figure.png"
	monitor := ebiten.Monitor()
	if monitor == nil {
		return errors.New("there is no display; " + advice)
	}
	width, height := monitor.Size()
	ebiten.SetWindowSize(max(min(app.Width, width), app.MinWidth), max(min(app.Height, height), app.MinHeight))
	ebiten.SetWindowSizeLimits(app.MinWidth, app.MinHeight, -1, -1)
	ebiten.SetWindowResizingMode(ebiten.WindowResizingModeEnabled)
	ebiten.SetWindowTitle(g.app.Title())
	ebiten.SetScreenClearedEveryFrame(false)
	ebiten.SetTPS(ebiten.SyncWithFPS)
	if data, err := assets.Files.ReadFile("icon.png"); err == nil {
		if icon, err := png.Decode(bytes.NewReader(data)); err == nil {
			ebiten.SetWindowIcon([]image.Image{icon})
		}
	}
	if err := ebiten.RunGameWithOptions(g, &ebiten.RunGameOptions{X11ClassName: "farey", X11InstanceName: "farey"}); err != nil {
		return fmt.Errorf("cannot open a window (%w); %s", err, advice)
	}
	return nil
}

// A game is the app as Ebitengine sees it.
type game struct {
	app     *app.App
	hands   hands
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
	in := g.hands.read(g.size, g.scale)
	changed := g.app.Frame(in)
	if len(changed) > 0 || g.hands.moved {
		g.stirred = in.Now
		ebiten.SetCursorShape(cursors[g.app.Cursor()])
	}
	g.changed = append(g.changed, changed...)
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

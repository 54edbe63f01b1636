// Package window shows scenes in a window. It and the packages under it alone import
// Ebitengine. They carry input in, and paint flat pictures.
package window

import (
	"bytes"
	"errors"
	"image"
	"image/png"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"farey/assets"
	"farey/geom/advice"
	"farey/render"
	"farey/render/internal/app"
	"farey/render/internal/host"
	"farey/render/internal/host/desktop"
	"farey/scene"
)

// Options say what a window starts with.
type Options struct {
	Scene scene.Scene
	File  string // from which the scene came, if any
	// Command returns the command line that writes a scene to a file. It must be set.
	Command  func(s scene.Scene, output string) string
	Renderer Renderer
}

const (
	// patience is how long a frame waits for a model before it shows the old one.
	patience = 40 * time.Millisecond
	// firstWait is how long an input may take before the window opens without it.
	firstWait = time.Second
)

type badScene struct{ error }

func (badScene) Is(target error) bool { return target == render.ErrScene }

// Run shows a window until it is closed. It must be called from the main goroutine,
// once. An error for which the scene is at fault is a [render.ErrScene].
func Run(o Options) error {
	g, err := newGame(o, desktop.SettingsFolder())
	if err != nil {
		return err
	}
	g.app.OfferTour()
	return open(g)
}

func newGame(o Options, folder string) (*game, error) {
	painter, err := newPainter(o.Renderer)
	if err != nil {
		return nil, err
	}
	system := host.Host{Clipboard: clipboard{}, Memory: desktop.Memory(folder), Disk: desktop.Disk{}}
	content := app.New(app.Options{Host: system, Command: o.Command, Patience: patience})
	content.PaintWith(painter)
	err = content.Start(o.Scene, o.File, firstWait)
	if err != nil {
		return nil, badScene{err}
	}
	return &game{app: content, painter: painter}, nil
}

func open(g ebiten.Game) error {
	const withoutWindow = "farey figure needs no window, as in: farey figure 5,7,8 -o figure.png"
	monitor := ebiten.Monitor()
	if monitor == nil {
		return errors.New("there is no display; " + withoutWindow)
	}
	ebiten.SetWindowSize(openingSize(monitor.Size()))
	ebiten.SetWindowSizeLimits(app.MinWidth, app.MinHeight, -1, -1)
	ebiten.SetWindowResizingMode(ebiten.WindowResizingModeEnabled)
	ebiten.SetWindowTitle("farey")
	ebiten.SetScreenClearedEveryFrame(false)
	ebiten.SetTPS(ebiten.SyncWithFPS)
	ebiten.SetWindowClosingHandled(true)
	setIcon()
	err := ebiten.RunGameWithOptions(g, &ebiten.RunGameOptions{
		ColorSpace:      ebiten.ColorSpaceSRGB, // as in figures; macOS would take Display P3
		X11ClassName:    "farey",
		X11InstanceName: "farey",
	})
	if err != nil {
		return advice.Errorf("cannot show a window (%w); %s", err, withoutWindow).
			Try(advice.Set("renderer", "cpu", "ask less of the driver"))
	}
	return nil
}

// setIcon leaves the system's default if the icon cannot be read.
func setIcon() {
	data, err := assets.Files.ReadFile("icon.png")
	if err != nil {
		return
	}
	icon, err := png.Decode(bytes.NewReader(data))
	if err == nil {
		ebiten.SetWindowIcon([]image.Image{icon})
	}
}

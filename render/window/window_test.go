package window

import (
	"fmt"
	"image"
	"image/color"
	"math"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"farey/render/internal/app"
	"farey/render/internal/flat"
	"farey/render/internal/host"
	"farey/render/internal/host/desktop"
	"farey/render/internal/testkit"
	"farey/render/internal/widget"
	"farey/scene"
)

// newContent returns a window's content that has no display, and a memory of its own.
func newContent(t testing.TB) *app.App {
	system := host.Host{Memory: desktop.Memory(t.TempDir()), Disk: desktop.Disk{}}
	return app.New(app.Options{Host: system, Patience: time.Minute})
}

// where asks a window without a display for the place of a control, after clicks on others.
func where(t *testing.T, names ...string) image.Point {
	a := newContent(t)
	if err := a.Start(scene.Scene{Input: "5,7,8"}, "", time.Minute); err != nil {
		t.Fatal(err)
	}
	a.OfferTour() // as the first window on a desk does
	in := widget.Input{Size: flat.Pt(app.Width, app.Height), Scale: 1}
	for _, name := range names {
		for _, down := range []bool{false, true, false, false} {
			in.Primary = down
			in.Now = in.Now.Add(time.Second)
			a.Frame(in)
		}
		for _, spot := range a.Spots() {
			if spot.Name == name {
				in.Pointer = spot.Box.Center()
			}
		}
	}
	return image.Pt(int(in.Pointer.X), int(in.Pointer.Y))
}

// The two panes, at scale 1.
var left, right = image.Rect(0, 130, 500, 690), image.Rect(515, 130, 1010, 690)

// find returns the middle and the number of the pixels of some kind.
func find(m *image.RGBA, in image.Rectangle, is func(color.RGBA) bool) (middle image.Point, count int) {
	for y := in.Min.Y; y < in.Max.Y; y++ {
		for x := in.Min.X; x < in.Max.X; x++ {
			if is(m.RGBAAt(x, y)) {
				middle = middle.Add(image.Pt(x, y))
				count++
			}
		}
	}
	return middle.Div(max(count, 1)), count
}

func magenta(c color.RGBA) bool { return c.R > 200 && c.G < 130 && c.B > 200 }
func yellow(c color.RGBA) bool  { return c.R > 220 && c.G > 170 && c.G < 205 && c.B < 70 }
func cyan(c color.RGBA) bool    { return c.R < 90 && c.G > 200 && c.B > 200 }

// marked makes the one vertex of mast B, in 1,1,1, and the divergence set easy to find.
const marked = `styles={"vertex-2":{"fill":"#FF00FF"},"level":{"fill":"#00FFFF"}}`

func TestRealWindow(t *testing.T) {
	d := newDesk(t)
	command := d.launch(build(t), "--set", marked, "--hide", "insets")
	d.titled("5,7,8")
	d.shrink()

	time.Sleep(2 * restTime) // so that this click must wake it
	d.click(where(t, "input"))
	d.do("key", "ctrl+a")
	d.do("type", "1,1,1 2345")
	d.do("key", "ctrl+BackSpace")
	d.do("key", "BackSpace")
	d.do("key", "Return")
	d.titled("1,1,1 –")
	time.Sleep(time.Second)
	before := d.sees("the vertex", left, magenta, 8, 80)

	d.drag(image.Pt(30, 140), image.Pt(110, 160))
	d.copied("--camera")
	after := d.sees("the vertex after the drag", left, magenta, 8, 80)
	if moved := after.Sub(before); moved.X*moved.X+moved.Y*moved.Y < 100 {
		t.Errorf("the drag took the vertex from %v to %v", before, after)
	}

	d.sees("no light", right, yellow, 0, 0)
	d.click(after)
	d.copied("--select 'vertex e2'")
	d.sees("its light in the projection", right, yellow, 30, 400)

	d.sees("the divergence set", right, cyan, 5000, 1e6)
	d.click(where(t, "legend divergence"))
	d.sees("the divergence set to go", right, cyan, 0, 0)

	d.do("key", "ctrl+e")
	d.do("key", "Return")
	d.until("the figure", func() bool {
		_, err := os.Stat(filepath.Join(d.folder, "farey-1-1-1.pdf"))
		return err == nil
	})
	d.do("key", "ctrl+q")
	d.quits(command)
}

func TestTheCloseButtonAsksAboutEdits(t *testing.T) {
	d := newDesk(t)
	const markedLabel = `styles={"label-2":{"fill":"#FF00FF"}}`
	command := d.launch(build(t), "1,1,1", "--view", "polyhedron", "--renderer", "gpu", "--set", markedLabel)
	d.shrink()
	everywhere := d.look().Rect
	label := d.sees("a label", everywhere, magenta, 8, 400)
	d.drag(label, label.Add(image.Pt(30, 10)))
	d.until("a star in the title", func() bool { return strings.Contains(d.title(), "*") })

	time.Sleep(2 * restTime)
	corner := d.look().RGBAAt(5, 5)
	d.pressCloseButton()
	d.until("a dialog to dim the window", func() bool { return d.look().RGBAAt(5, 5) != corner })
	d.do("key", "Escape")
	d.do("key", "ctrl+z")
	d.titled("1,1,1")
	d.pressCloseButton()
	d.quits(command)
}

func TestOtherKeyboardsAndScales(t *testing.T) {
	testkit.Long(t, "it compiles the program")
	program := build(t)
	for layout, scale := range map[string]float64{"fr": 1.5, "de": 2} {
		t.Run(layout, func(t *testing.T) {
			d := newDesk(t)
			d.do("key", "shift") // the test keyboard takes its layout when it is first used
			testkit.Run(t, ".", "setxkbmap", layout)
			const resources = "RESOURCE_MANAGER"
			resolution := fmt.Sprintf("Xft.dpi:\t%v\n", 96*scale)
			testkit.Run(t, ".", "xprop", "-root", "-f", resources, "8s", "-set", resources, resolution)
			command := d.launch(program, "1,1,1", "--view", "polyhedron", "--renderer", "cpu", "--set", marked)
			m := d.look()
			width, _ := openingSize(int(2560/scale), int(1600/scale))
			if math.Abs(float64(m.Rect.Dx())-float64(width)*scale) > 2 { // the screen's size is rounded too
				t.Errorf("the window is %v", m.Rect)
			}
			at, _ := find(m, m.Rect, magenta)
			d.click(at)
			d.copied("--select 'vertex e2'")
			d.do("key", "Return")
			d.do("type", "[1;1:2 |_2 1]")
			d.do("key", "Return")
			d.titled("[1;1:2 |_2 1]")
			d.do("key", "ctrl+z") // W in France, and Y in Germany, where a US keyboard has Z
			d.titled("1,1,1")
			d.do("key", "2")
			d.copied("--hide sail2")
			d.do("key", "ctrl+q")
			d.quits(command)
		})
	}
}

func TestNoDisplay(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("only on Linux can the display be taken away")
	}
	command := testkit.Command(t, build(t), "5,7,8")
	command.Env = []string{}
	out, err := command.CombinedOutput()
	advises := strings.Contains(string(out), "farey figure") && len(out) <= 200
	if command.ProcessState.ExitCode() != 1 || !advises {
		t.Errorf("%v: %s", err, out)
	}
}

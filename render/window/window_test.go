package window

import (
	"errors"
	"fmt"
	"image"
	"image/color"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"

	"farey/render/internal/app"
	"farey/render/internal/flat"
	"farey/render/internal/testkit"
	"farey/render/internal/widget"
	"farey/scene"
)

// where asks a window without a display for the place of a control, after clicks on others.
func where(t *testing.T, names ...string) image.Point {
	a := app.New(app.Options{Patience: time.Minute})
	if err := a.Start(scene.Scene{Input: "5,7,8"}, "", time.Minute); err != nil {
		t.Fatal(err)
	}
	in := widget.Input{Size: flat.Pt(app.Width, app.Height), Scale: 1}
	for _, name := range names {
		for _, down := range []bool{false, true, false, false} {
			in.Primary, in.Now = down, in.Now.Add(time.Second)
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
var left, right = image.Rect(0, 130, 500, 710), image.Rect(515, 130, 1010, 710)

// find returns the middle and the number of the pixels of some kind.
func find(m *image.RGBA, in image.Rectangle, is func(color.RGBA) bool) (middle image.Point, count int) {
	for y := in.Min.Y; y < in.Max.Y; y++ {
		for x := in.Min.X; x < in.Max.X; x++ {
			if is(m.RGBAAt(x, y)) {
				middle, count = middle.Add(image.Pt(x, y)), count+1
			}
		}
	}
	return middle.Div(max(count, 1)), count
}

func magenta(c color.RGBA) bool { return c.R > 200 && c.G < 130 && c.B > 200 }
func yellow(c color.RGBA) bool  { return c.R > 220 && c.G > 170 && c.G < 205 && c.B < 70 }
func violet(c color.RGBA) bool  { return c.R > 110 && c.R < 200 && c.R-8 > c.G && c.B > c.R+25 }

// marked makes the one vertex of mast B, in 1,1,1, easy to find.
const marked = `styles={"vertex-2":{"fill":"#FF00FF"}}`

func TestRealWindow(t *testing.T) {
	d := newDesk(t)
	command := d.launch(build(t), "--set", marked)
	d.titled("5,7,8")
	has := func(what string, in image.Rectangle, is func(color.RGBA) bool, least, most int) (at image.Point) {
		t.Helper()
		d.until(what, func() (ok bool) {
			var n int
			at, n = find(d.look(), in, is)
			return n >= least && n <= most
		})
		return at
	}

	d.click(where(t, "input"))
	d.do("key", "ctrl+a")
	d.do("type", "1,1,1")
	d.do("key", "Return")
	d.titled("1,1,1")
	time.Sleep(time.Second)
	before := has("the vertex", left, magenta, 8, 80)

	d.move(image.Pt(30, 140))
	d.do("mousedown", "1")
	d.move(image.Pt(110, 160))
	d.do("mouseup", "1")
	d.copied("--camera")
	after := has("the vertex after the drag", left, magenta, 8, 80)
	if moved := after.Sub(before); moved.X*moved.X+moved.Y*moved.Y < 100 {
		t.Errorf("the drag took the vertex from %v to %v", before, after)
	}

	has("no light", right, yellow, 0, 0)
	d.click(after)
	d.copied("--select 'vertex e2'")
	has("its light in the projection", right, yellow, 30, 400)

	has("the divergence set", right, violet, 5000, 1e6)
	d.click(where(t, "Projection"))
	d.click(where(t, "Projection", "Divergence"))
	has("the divergence set to go", right, violet, 0, 300)

	d.do("key", "ctrl+e")
	d.do("key", "Return")
	d.until("the figure", func() bool {
		_, err := os.Stat(filepath.Join(d.folder, "farey-1-1-1.pdf"))
		return err == nil
	})
	d.do("key", "ctrl+q")
	if err := command.Wait(); err != nil {
		t.Error(err)
	}
}

func TestOtherKeyboardsAndScales(t *testing.T) {
	program := build(t)
	for layout, scale := range map[string]float64{"fr": 1.5, "de": 2} {
		t.Run(layout, func(t *testing.T) {
			d := newDesk(t)
			d.do("key", "shift") // the test keyboard takes its layout when it is first used
			testkit.Run(t, ".", "setxkbmap", layout)
			testkit.Run(t, ".", "xprop", "-root", "-f", "RESOURCE_MANAGER", "8s", "-set", "RESOURCE_MANAGER", fmt.Sprintf("Xft.dpi:\t%v\n", 96*scale))
			command := d.launch(program, "1,1,1", "--view", "polyhedron", "--set", marked)
			m := d.look()
			if m.Rect.Dx() != int(app.Width*scale) {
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
			if err := command.Wait(); err != nil {
				t.Error(err)
			}
		})
	}
}

func TestNoDisplay(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("only on Linux can the display be taken away")
	}
	command := exec.Command(build(t), "5,7,8")
	command.Env = []string{}
	out, err := command.CombinedOutput()
	if exit, ok := errors.AsType[*exec.ExitError](err); !ok || exit.ExitCode() != 1 || !strings.Contains(string(out), "farey figure") || len(out) > 200 {
		t.Errorf("%v: %s", err, out)
	}
}

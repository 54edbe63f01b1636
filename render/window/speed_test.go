package window

import (
	"bufio"
	"fmt"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"farey/render/internal/app"
	"farey/render/internal/flat"
	"farey/render/internal/testkit"
	"farey/scene"
)

func medianMilliseconds(times []time.Duration) float64 {
	slices.Sort(times)
	return times[len(times)/2].Seconds() * 1000
}

// The scenes and displays whose frames are timed.
var (
	timedScenes = []struct {
		name  string
		scene scene.Scene
	}{
		{"polyhedron", scene.Scene{Input: "5,7,8", Views: []scene.View{scene.PolyhedronView}}},
		{"projection", scene.Scene{
			Input:      "5,7,8",
			Views:      []scene.View{scene.ProjectionView},
			Projection: scene.Projection{Zoom: "8", Color: "mast"},
		}},
		{"tessellation", scene.Scene{
			Input: "5,7,8",
			Views: []scene.View{scene.TessellationView},
			Depth: new(7),
		}},
	}
	timedDisplays = []struct {
		name  string
		size  flat.Point
		scale float64
	}{
		{"1280x800", flat.Pt(1280, 800), 1},
		{"2560x1600", flat.Pt(1280, 800), 2},
		{"3840x2160", flat.Pt(1920, 1080), 2},
	}
)

// dragPointer returns where the pointer is in some frame of a drag over the first pane.
func dragPointer(frame int) flat.Point {
	return flat.Pt(100+60*math.Sin(float64(frame)/9), 200)
}

// BenchmarkWindow takes the time from one frame of a drag to the next, with all that OpenGL does.
func BenchmarkWindow(b *testing.B) {
	newDesk(b)
	for i, timed := range timedScenes {
		for _, renderer := range []Renderer{GPURenderer, CPURenderer, AutoRenderer} {
			b.Run(fmt.Sprint(timed.name, "/", renderer), func(b *testing.B) {
				b.Setenv(roleVariable, fmt.Sprint(i, " ", renderer))
				for b.Loop() {
					milliseconds, err := strconv.ParseFloat(testkit.Run(b, ".", os.Args[0]), 64)
					if err != nil {
						b.Fatal(err)
					}
					b.ReportMetric(milliseconds, "ms/frame")
				}
				b.ReportMetric(0, "ns/op")
			})
		}
	}
}

// runTimedWindow opens a window that drags by itself, and prints the median time of a frame.
func runTimedWindow(role string) error {
	var index int
	var options Options
	_, err := fmt.Sscan(role, &index, &options.Renderer)
	if err != nil {
		return err
	}
	options.Scene = timedScenes[index].scene
	g, err := newGame(options, "")
	if err != nil {
		return err
	}
	ebiten.SetVsyncEnabled(false)
	return open(&timedGame{game: g})
}

type timedGame struct {
	*game
	times []time.Duration
}

func (g *timedGame) Update() error {
	const warm, timed = 10, 21
	frame := len(g.times)
	if frame == 0 { // on any screen
		ebiten.SetWindowSize(app.Width, app.Height)
	}
	if frame == warm+timed {
		fmt.Print(medianMilliseconds(g.times[warm:]))
		return ebiten.Termination
	}
	in := g.devices.read(g.size, g.scale)
	in.Pointer = dragPointer(frame)
	in.Primary = frame > 1
	g.times = append(g.times, in.Now.Sub(g.last.Now))
	g.frame(in)
	return nil
}

// BenchmarkLeftAlone takes the share of a core that a resting window uses.
func BenchmarkLeftAlone(b *testing.B) {
	d := newDesk(b)
	stat := fmt.Sprintf("/proc/%d/stat", d.launch(build(b)).Process.Pid)
	used := func() (hundredths float64) {
		text, err := os.ReadFile(stat)
		if err != nil {
			b.Skip("this benchmark needs /proc")
		}
		for _, field := range strings.Fields(string(text))[13:15] { // user and system time
			n, _ := strconv.ParseFloat(field, 64)
			hundredths += n
		}
		return hundredths
	}
	time.Sleep(3 * restTime)
	before := used()
	for b.Loop() {
		time.Sleep(8 * time.Second)
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric((used()-before)/b.Elapsed().Seconds(), "%core")
}

// wakingRole is a window that prints a line when it has handled a key, and one when it has shown the result.
const wakingRole = "waking"

func runWakingWindow() error {
	g, err := newGame(Options{Scene: scene.Scene{Input: "5,7,8"}}, "")
	if err != nil {
		return err
	}
	return open(wakingGame{g})
}

type wakingGame struct{ *game }

func (g wakingGame) Update() error {
	if len(g.last.Keys) > 0 { // in the frame before, which has now been presented
		fmt.Println("shown")
	}
	err := g.game.Update()
	if len(g.last.Keys) > 0 {
		fmt.Println("handled")
	}
	return err
}

// BenchmarkWaking takes the time from a key to its effect, in a window that has gone to sleep.
func BenchmarkWaking(b *testing.B) {
	d := newDesk(b)
	b.Setenv(roleVariable, wakingRole)
	window := testkit.Command(b, os.Args[0])
	out, err := window.StdoutPipe()
	if err != nil {
		b.Fatal(err)
	}
	d.open(window)
	keyboard := testkit.Command(b, "xdotool", "-") // already running when a key is due
	keys, err := keyboard.StdinPipe()
	if err != nil {
		b.Fatal(err)
	}
	start(b, keyboard)
	lines := bufio.NewScanner(out)
	var handled, shown []time.Duration
	for b.Loop() {
		for i := range 7 {
			time.Sleep(restTime + 600*time.Millisecond)
			sent := time.Now()
			fmt.Fprintln(keys, "key", []string{"Left", "Right"}[i%2])
			lines.Scan()
			handled = append(handled, time.Since(sent))
			lines.Scan()
			shown = append(shown, time.Since(sent))
		}
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(medianMilliseconds(handled), "ms-to-handle")
	b.ReportMetric(medianMilliseconds(shown), "ms-to-show")
	b.ReportMetric(slices.Max(shown).Seconds()*1000, "worst-ms")
}

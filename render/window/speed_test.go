package window

import (
	"fmt"
	"math"
	"os"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/hajimehoshi/ebiten/v2"

	"farey/render/internal/flat"
	"farey/render/internal/testkit"
	"farey/render/internal/widget"
	"farey/scene"
)

// TestMain lets the test program be a window that times its own frames, since a
// window needs a process's main thread.
func TestMain(m *testing.M) {
	kind := os.Getenv("FAREY_TIMED_WINDOW")
	if kind == "" {
		os.Exit(m.Run())
	}
	g, err := newGame(Options{Scene: scene.Scene{Input: "5,7,8"}})
	if err != nil {
		panic(err)
	}
	watch := new(stopwatch)
	g.read = func(size flat.Point, scale float64) widget.Input {
		x := map[string]float64{"orbit": 100, "pan": 620}[kind] + 60*math.Sin(float64(watch.frames)/9)
		return widget.Input{Now: time.Now(), Size: size, Scale: scale, Pointer: flat.Pt(x, 110), Primary: watch.frames > 3}
	}
	ebiten.SetVsyncEnabled(false)
	if kind == "empty" {
		err = open(emptyGame{watch})
	} else {
		err = open(timedGame{g, watch})
	}
	if err != nil {
		panic(err)
	}
}

type stopwatch struct {
	frames int
	start  time.Time
}

func (s *stopwatch) lap() error {
	const warm, timed = 30, 300
	switch s.frames++; s.frames {
	case warm:
		s.start = time.Now()
	case warm + timed:
		fmt.Print(time.Since(s.start).Seconds() * 1000 / timed)
		return ebiten.Termination
	}
	return nil
}

// An emptyGame is a window with Ebitengine's defaults, which draws nothing.
type emptyGame struct{ *stopwatch }

func (g emptyGame) Update() error {
	ebiten.SetScreenClearedEveryFrame(true)
	return g.lap()
}

func (emptyGame) Draw(*ebiten.Image)         {}
func (emptyGame) Layout(w, h int) (int, int) { return w, h }

type timedGame struct {
	*game
	*stopwatch
}

func (g timedGame) Update() error {
	if err := g.lap(); err != nil {
		return err
	}
	return g.game.Update()
}

func BenchmarkFrame(b *testing.B) {
	newDesk(b)
	for _, kind := range []string{"empty", "orbit", "pan"} {
		b.Run(kind, func(b *testing.B) {
			b.Setenv("FAREY_TIMED_WINDOW", kind)
			sum := 0.0
			for b.Loop() {
				ms, err := strconv.ParseFloat(testkit.Run(b, ".", os.Args[0]), 64)
				if sum += ms; err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(sum/float64(b.N), "ms/frame")
		})
	}
}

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
	time.Sleep(2 * restTime)
	before := used()
	for b.Loop() {
		time.Sleep(10 * time.Second)
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric((used()-before)/b.Elapsed().Seconds(), "%core")
}

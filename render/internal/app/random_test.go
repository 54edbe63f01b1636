package app

import (
	"bytes"
	"flag"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"farey/render/internal/app/pane"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
)

var (
	randomSeed    = flag.Uint64("seed", 1, "of the random actions")
	randomActions = flag.Int("actions", 900, "how many random actions")
)

var randomTexts = []string{
	"5,7,8", "55,10,67", "1,1,1", "0,3,5", "1,0,0", "0,1", "5,7", "3,5,7,11", "137,1024,2311", "355,113",
	"[(1)]", "1,e,pi", "sqrt(2),sqrt(2),1", "1,sqrt(2)", "[1;1:2:0:0|1]", "[0;0:0]", "[1;1.5:2]",
	"cone((1,0,0),(0,1,0),(5,7,8))", "eigencone(x^3-4x+1,++-)", "cone((1,0),(1,sqrt(2)))",
	"1,1000000000,1000000001", "1656812331613081,18353000512178816,19770900109601816",
	"2^300,3^200,5^100", "[2;1000000000000000000000000000000:3]",
	"", "0", "1", "3", "4", "2:3", "4:1", "1e40", "z=2", "-1", "$", `\$x^{`, "é中",
	"a.svg", "a.json", "a.obj", "a.x",
}

var randomKeys = []widget.Key{
	widget.Enter, widget.Escape, widget.Escape, widget.Tab, widget.Backspace, widget.Delete,
	widget.Left, widget.Right, widget.Up, widget.Down, widget.Home, widget.End, widget.Back, widget.Forward,
	widget.Shortcut('z'), widget.Shortcut('y'), widget.Shortcut('a'), widget.Shortcut('c'), widget.Shortcut('v'),
	widget.Shortcut('x'), widget.Shortcut('e'), widget.Shortcut('o'), widget.Shortcut('s'),
}

// A randomUser does anything that hands can do.
type randomUser struct {
	*user
	*rand.Rand
	seen map[scene.View]bool
}

func newRandomUser(t *testing.T) randomUser {
	slow(t)
	folder := t.TempDir()
	t.Chdir(folder)
	t.Setenv("HOME", folder)
	t.Setenv("USERPROFILE", folder)
	u := randomUser{sitWith(t, first, "", t.TempDir()).painting(), rand.New(rand.NewPCG(*randomSeed, 0)), map[scene.View]bool{}}
	u.in.Size = flat.Pt(MinWidth, MinHeight)
	return u
}

func pick[T any](u randomUser, choices ...T) T { return choices[u.IntN(len(choices))] }

func (u randomUser) anywhere() flat.Point {
	return flat.Pt(u.in.Size.X*(1.1*u.Float64()-0.05), u.in.Size.Y*(1.1*u.Float64()-0.05))
}

// anyControl returns one that can be reached, and seldom one of the many facts.
func (u randomUser) anyControl() flat.Point {
	spots := slices.Clone(u.Spots())
	inMenu := spots[len(spots)-1].Layer == "menu"
	spots = slices.DeleteFunc(spots, func(s widget.Spot) bool {
		inDialog := s.Layer == "dialog" || s.Layer == "folder"
		if inMenu {
			return s.Layer != "menu"
		}
		return u.dialog() != "" && !inDialog || strings.HasSuffix(s.Layer, "facts") && u.IntN(4) > 0
	})
	if len(spots) == 0 {
		return u.anywhere()
	}
	return pick(u, spots...).Box.Center()
}

// mayLeaveFolder reports whether an action could take a chooser out of the test's folder.
func (u randomUser) mayLeaveFolder(at flat.Point) bool {
	return u.has("Up") && u.spot("Up").Inset(-1).Contains(at)
}

func (u randomUser) click(button *bool, at flat.Point) {
	u.move(at)
	u.button(button, true)
	if u.mayLeaveFolder(at) {
		u.move(nowhere)
	}
	u.button(button, false)
}

func (u randomUser) act() {
	u.in.Shift = u.IntN(8) == 0
	u.in.Word = u.IntN(8) == 0
	switch k := u.IntN(100); {
	case k < 35:
		u.click(&u.in.Primary, u.anyControl())
	case k < 50:
		at := u.anywhere()
		for range 1 + u.IntN(2) {
			u.click(pick(u, &u.in.Primary, &u.in.Primary, &u.in.Secondary), at)
		}
	case k < 60:
		button := pick(u, &u.in.Primary, &u.in.Secondary)
		u.move(pick(u, u.anywhere(), u.anyControl()))
		u.button(button, true)
		u.move(nowhere)
		u.move(u.anywhere())
		u.button(button, false)
	case k < 68:
		u.in.Pointer = u.anywhere()
		u.in.Wheel.Y = 12 * u.NormFloat64()
	case k < 82:
		if key := pick(u, randomKeys...); key != widget.Tab || !u.has("Up") {
			u.in.Keys = []widget.Key{key}
		}
	case k < 89:
		u.in.Typed = []rune{pick(u, []rune(" ?+-rpfxyzv123ld")...)}
	case k < 99:
		u.clipboard = pick(u, randomTexts...)
		u.in.Keys = []widget.Key{widget.Shortcut('a'), widget.Shortcut('v'), widget.Enter}
	default:
		u.in.Size = flat.Pt(float64(MinWidth+u.IntN(200)), float64(MinHeight+u.IntN(150)))
		u.in.Scale = pick(u, 1, 1, 1.25)
	}
	u.tick(time.Duration(u.IntN(400)) * time.Millisecond)
	u.clipboard = "" // a copied command or fact could be pasted as a path
}

// actOften wants each action to leave a scene that could be opened again.
func (u randomUser) actOften(count int) {
	for i := range count {
		u.act()
		for _, v := range u.panes.Views() {
			u.seen[v] = true
		}
		subject := u.doc.Subject()
		if err := subject.Check(u.scene()); err != nil || !subject.Serves(u.scene()) {
			text, _ := u.scene().Encode()
			u.t.Fatalf("action %d leaves a scene that could not be opened: %v\n%s", i, err, text)
		}
	}
}

// tidyUp goes back to the first scene, and wants the picture to be that of a window
// that paints everything afresh.
func (u randomUser) tidyUp() {
	u.shell.Pace.Patience = time.Minute
	for u.files.Writing.Running() {
		u.files.Writing.Poll(time.Minute)
		u.tick(frameTime)
	}
	for u.shell.Dialog() != nil {
		u.shell.Close(u.shell.Dialog())
	}
	u.shell.Mode, u.shell.Side, u.shell.Dock, u.shell.Card = nil, nil, nil, nil
	u.in = widget.Input{Now: u.in.Now, Size: flat.Pt(MinWidth, MinHeight), Scale: 1, Pointer: nowhere}
	u.in.Keys = []widget.Key{widget.Escape}
	u.tick(time.Minute)
	u.doc.Load(first, func(err error) { u.t.Fatal(err) }, nil)
	for start := time.Now(); u.tick(time.Minute) || slices.ContainsFunc(u.panes.Shown(), (*pane.Pane).Late); {
		if time.Since(start) > 2*time.Minute {
			u.t.Fatal("the window does not come to rest")
		}
		time.Sleep(time.Millisecond)
	}
	u.rest()
	patched := slices.Clone(u.Pixels().Pix)
	for _, scale := range []float64{2, 1} {
		u.in.Scale = scale
		u.tick(0)
	}
	if !bytes.Equal(patched, u.Pixels().Pix) {
		u.t.Error("the picture differs from one drawn afresh")
	}
}

func heap() int {
	var m runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&m)
	return int(m.HeapAlloc)
}

// This user's window waits for all work, so a seed always gives the same actions.
func TestRandomUse(t *testing.T) {
	u := newRandomUser(t)
	var heaps []int
	for range 3 {
		u.actOften(*randomActions / 3)
		u.tidyUp()
		heaps = append(heaps, heap())
	}
	t.Logf("heap after each third: %v bytes", heaps)
	if len(u.seen) < 4 || heaps[2] > heaps[0]+16<<20 {
		t.Errorf("views %v, and heaps %v", u.seen, heaps)
	}
}

// This one waits for nothing: models, facts, inputs and files are all still being worked
// on when the next action comes. It is meant for the race detector.
func TestRandomUseWithoutPatience(t *testing.T) {
	u := newRandomUser(t)
	u.shell.Pace.Patience = 0
	u.actOften(*randomActions)
	u.tidyUp()
	isBlank := func(p *pane.Pane) bool { return p.Model() == nil }
	shown := u.panes.Shown() // one view may be shown alone
	want(t, "the window still works", len(shown) > 0 && !slices.ContainsFunc(shown, isBlank), true)
	u.Close()
	u.rest()
	if !u.Quit {
		u.use("Don’t save")
	}
	want(t, "quit", u.Quit, true)
}

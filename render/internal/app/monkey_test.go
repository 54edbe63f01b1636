package app

import (
	"bytes"
	"flag"
	"math/rand/v2"
	"os"
	"runtime"
	"slices"
	"testing"
	"time"

	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
)

var (
	monkeySeed  = flag.Uint64("seed", 1, "of the random actions")
	monkeySteps = flag.Int("actions", 3000, "how many random actions")
)

var monkeyTexts = []string{
	"5,7,8", "55,10,67", "1,1,1", "0,3,5", "1,0,0", "0,1", "5,7", "3,5,7,11", "[(1)]", "1,e,pi", "sqrt(2),sqrt(2),1", "1,sqrt(2)", "[1;1:2:0:0|1]", "[0;0:0]",
	"1,1000000000,1000000001", "1656812331613081,18353000512178816,19770900109601816", "2^300,3^200,5^100", "[2;1000000000000000000000000000000:3]",
	"", "0", "1", "3", "4", "2:3", "4:1", "1e40", "z=2", "-1", "$", `\$x^{`, "é中",
}

var monkeyKeys = []widget.Key{
	widget.Enter, widget.Escape, widget.Escape, widget.Tab, widget.Backspace, widget.Delete, widget.Left, widget.Right, widget.Up, widget.Down, widget.Home, widget.End,
	widget.Shortcut('z'), widget.Shortcut('y'), widget.Shortcut('a'), widget.Shortcut('c'), widget.Shortcut('v'), widget.Shortcut('x'), widget.Shortcut('e'), widget.Shortcut('o'),
}

func (u *user) act(r *rand.Rand) {
	anywhere := func() flat.Point {
		return flat.Pt(u.in.Size.X*(1.1*r.Float64()-0.05), u.in.Size.Y*(1.1*r.Float64()-0.05))
	}
	u.in.Shift = r.IntN(8) == 0
	switch k := r.IntN(100); {
	case k < 35:
		spots := slices.DeleteFunc(slices.Clone(u.Spots()), func(s widget.Spot) bool { return s.Layer == "facts" && r.IntN(4) > 0 })
		if top := spots[len(spots)-1].Layer; top == "menu" {
			spots = slices.DeleteFunc(spots, func(s widget.Spot) bool { return s.Layer != top })
		}
		u.tap(&u.in.Primary, spots[r.IntN(len(spots))].Box.Center())
	case k < 50:
		at := anywhere()
		for range 1 + r.IntN(2) {
			u.tap([]*bool{&u.in.Primary, &u.in.Primary, &u.in.Secondary}[r.IntN(3)], at)
		}
	case k < 60:
		button := []*bool{&u.in.Primary, &u.in.Secondary}[r.IntN(2)]
		u.move(anywhere())
		u.button(button, true)
		u.move(anywhere())
		u.button(button, false)
	case k < 68:
		u.in.Pointer, u.in.Wheel = anywhere(), flat.Pt(0, 12*r.NormFloat64())
	case k < 82:
		u.in.Keys = []widget.Key{monkeyKeys[r.IntN(len(monkeyKeys))]}
	case k < 89:
		u.in.Typed = []rune{rune(" ?+-rpfxyzv123ld"[r.IntN(16)])}
	case k < 99:
		u.clipboard = monkeyTexts[r.IntN(len(monkeyTexts))]
		u.in.Keys = []widget.Key{widget.Shortcut('a'), widget.Shortcut('v'), widget.Enter}
	default:
		u.in.Size, u.in.Scale = flat.Pt(float64(MinWidth+r.IntN(200)), float64(MinHeight+r.IntN(150))), []float64{1, 1, 1.25}[r.IntN(3)]
	}
	if d, ok := u.dialog.(*chooser); ok { // files stay in the test's folder
		d.entries = slices.DeleteFunc(d.entries, func(name string) bool { return name == ".."+separator })
		d.name.Set([]string{"a.svg", "a.json", "a.obj", "a.x"}[r.IntN(4)])
	}
	u.tick(time.Duration(r.IntN(400)) * time.Millisecond)
}

func heap() int {
	var m runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&m)
	return int(m.HeapAlloc)
}

func TestRandomUse(t *testing.T) {
	t.Chdir(t.TempDir())
	u, r := sit(t, first), rand.New(rand.NewPCG(*monkeySeed, 0))
	u.in.Size = flat.Pt(MinWidth, MinHeight)
	seen, heaps := map[scene.View]bool{}, []int(nil)
	for range 3 {
		for i := range *monkeySteps / 3 {
			u.act(r)
			for _, v := range u.views() {
				seen[v] = true
			}
			if err := u.subject.Check(u.scene); err != nil || !u.subject.Serves(u.scene) {
				text, _ := u.scene.Encode()
				t.Fatalf("action %d leaves a scene that could not be opened: %v\n%s", i, err, text)
			}
		}
		u.halt()
		u.in.Size, u.in.Scale, u.in.Pointer, u.dialog = flat.Pt(MinWidth, MinHeight), 1, flat.Pt(-9, -9), nil
		u.load(first, func(err error) { t.Fatal(err) }, nil)
		u.tick(time.Minute)
		u.rest()
		heaps = append(heaps, heap())

		patched := slices.Clone(u.Pixels().Pix)
		u.ui.Pixels, u.restive = nil, true
		if u.tick(0); !bytes.Equal(patched, u.Pixels().Pix) {
			t.Error("the picture differs from one drawn afresh")
		}
	}
	files, _ := os.ReadDir(".")
	t.Logf("heap after each third: %v bytes; %d files written", heaps, len(files))
	if len(seen) < len(scene.Views()) || heaps[2] > heaps[0]+16<<20 {
		t.Errorf("views %v, and heaps %v", seen, heaps)
	}
}

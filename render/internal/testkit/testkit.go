// Package testkit holds what the tests of pictures share: outside programs, and
// comparing images.
package testkit

import (
	"context"
	"image"
	"image/draw"
	"image/png"
	"os"
	"os/exec"
	"testing"
	"time"
)

// Long skips a test in a short run.
func Long(t testing.TB, reason string) {
	t.Helper()
	if testing.Short() {
		t.Skip(reason)
	}
}

// Runs returns how many random cases to try: all, or a tenth in a short run.
func Runs(all int) int {
	if testing.Short() {
		return max(all/10, 1)
	}
	return all
}

// Need skips a test in a short run, or if one of some programs is missing. Under CI that fails instead.
func Need(t testing.TB, programs ...string) {
	t.Helper()
	Long(t, "it runs other programs")
	for _, name := range programs {
		if _, err := exec.LookPath(name); err != nil {
			Lack(t, name)
		}
	}
}

// Lack skips a test that needs something which is not installed. Under CI it fails instead.
func Lack(t testing.TB, what string) {
	t.Helper()
	if os.Getenv("CI") != "" {
		t.Fatalf("this test needs %s", what)
	}
	t.Skipf("this test needs %s, which is not installed", what)
}

// Command returns a command that is killed if it takes more than five minutes, or outlives the test.
func Command(t testing.TB, name string, args ...string) *exec.Cmd {
	ctx, cancel := context.WithTimeout(context.Background(), 5*time.Minute)
	t.Cleanup(cancel)
	command := exec.CommandContext(ctx, name, args...)
	command.WaitDelay = 10 * time.Second // for its own children to close its output
	return command
}

// Run runs a program in a folder, and returns what it prints.
func Run(t testing.TB, folder, name string, args ...string) string {
	t.Helper()
	command := Command(t, name, args...)
	command.Dir = folder
	out, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s %q: %v\n%s", name, args, err, out[max(0, len(out)-2000):])
	}
	return string(out)
}

// ReadPNG reads an image, on white.
func ReadPNG(t testing.TB, path string) *image.RGBA {
	t.Helper()
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	m, err := png.Decode(file)
	if err != nil {
		t.Fatal(err)
	}
	out := image.NewRGBA(m.Bounds())
	draw.Draw(out, out.Rect, image.White, image.Point{}, draw.Src)
	draw.Draw(out, out.Rect, m, out.Rect.Min, draw.Over)
	return out
}

// Difference lays a grid of some columns over each of two images of one shape, and
// returns the mean and the greatest difference of a cell's colour, out of 255.
func Difference(a, b *image.RGBA, columns int) (mean, worst float64) {
	rows := max(1, columns*a.Rect.Dy()/a.Rect.Dx())
	x, y := coarse(a, columns, rows), coarse(b, columns, rows)
	for i := range x {
		d := max(x[i]-y[i], y[i]-x[i])
		mean += d / float64(len(x))
		worst = max(worst, d)
	}
	return mean, worst
}

func coarse(m *image.RGBA, columns, rows int) []float64 {
	sums, counts := make([]float64, 3*columns*rows), make([]float64, columns*rows)
	for y := range m.Rect.Dy() {
		for x := range m.Rect.Dx() {
			cell := (2*y+1)*rows/(2*m.Rect.Dy())*columns + (2*x+1)*columns/(2*m.Rect.Dx())
			for k, c := range m.Pix[m.PixOffset(m.Rect.Min.X+x, m.Rect.Min.Y+y):][:3] {
				sums[3*cell+k] += float64(c)
			}
			counts[cell]++
		}
	}
	for i := range sums {
		sums[i] /= counts[i/3]
	}
	return sums
}

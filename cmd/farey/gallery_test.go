package main

import (
	goflag "flag"
	"image"
	_ "image/gif"
	_ "image/png"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var update = goflag.Bool("update", false, "draw the gallery's pictures again")

// words splits a command that quotes with apostrophes alone.
func words(line string) (all []string) {
	for _, word := range regexp.MustCompile(`'[^']*'|\S+`).FindAllString(line, -1) {
		all = append(all, strings.Trim(word, "'"))
	}
	return all
}

func readImage(t *testing.T, path string) image.Image {
	file, err := os.Open(path)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	m, _, err := image.Decode(file)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// unlike returns the share of pixels that differ, in any channel, by more than
// rounding would explain.
func unlike(a, b image.Image) float64 {
	size := a.Bounds().Size()
	if size != b.Bounds().Size() {
		return 1
	}
	far := func(x, y uint32) bool { return max(x, y)-min(x, y) > 0x0800 }
	count := 0
	for y := range size.Y {
		for x := range size.X {
			r1, g1, b1, a1 := a.At(x, y).RGBA()
			r2, g2, b2, a2 := b.At(x, y).RGBA()
			if far(r1, r2) || far(g1, g2) || far(b1, b2) || far(a1, a2) {
				count++
			}
		}
	}
	return float64(count) / float64(size.X*size.Y)
}

// tolerated is the share of a picture that may differ, as on another processor.
const tolerated = 0.0003

func TestGallerySeesARecolouredMast(t *testing.T) {
	draw := func(args ...string) image.Image {
		path := filepath.Join(t.TempDir(), "a.png")
		if status, _, messages := farey("", append(args, "-o", path)...); status != 0 {
			t.Fatal(messages)
		}
		return readImage(t, path)
	}
	// Mast B is the shortest here, and this colour has its green.
	recoloured := draw("figure", "5,7,8", "--set", `styles={"mast-2":{"stroke":"#C09E00"}}`)
	if share := unlike(draw("figure", "5,7,8"), recoloured); share <= tolerated {
		t.Errorf("only %.3f%% differs", 100*share)
	}
}

func TestFlagsReachTheProjectionThatFourDimensionsOpen(t *testing.T) {
	draw := func(flags ...string) image.Image {
		path := filepath.Join(t.TempDir(), "a.png")
		status, _, messages := farey("", append([]string{"figure", "3,5,7,11", "--width", "200px", "-o", path}, flags...)...)
		if status != 0 || strings.Contains(messages, "no effect") {
			t.Fatal(messages)
		}
		return readImage(t, path)
	}
	plain := draw()
	for _, flags := range [][]string{{"--camera", "10,40"}, {"--zoom", "3"}, {"--cell", "[1;1]"}} {
		if unlike(plain, draw(flags...)) <= tolerated {
			t.Errorf("%v changes nothing", flags)
		}
	}
}

func TestGallery(t *testing.T) {
	if testing.Short() {
		t.Skip("it draws the whole gallery")
	}
	page, err := os.ReadFile("../../docs/gallery.md")
	commands := regexp.MustCompile(`(?m)^farey figure .* -o \S+`).FindAllString(string(page), -1)
	kept, _ := os.ReadDir("../../docs/gallery")
	if err != nil || len(commands) != len(kept) && !*update {
		t.Fatalf("%d commands for %d pictures; %v", len(commands), len(kept), err)
	}
	for _, line := range commands {
		args := words(line)[1:]
		name := args[len(args)-1]
		stored, drawn := filepath.Join("../../docs/gallery", name), filepath.Join(t.TempDir(), name)
		if *update {
			drawn = stored
		}
		args[len(args)-1] = drawn
		if status, _, messages := farey("", args...); status != 0 {
			t.Errorf("%s: %s", line, messages)
		} else if share := unlike(readImage(t, stored), readImage(t, drawn)); share > tolerated {
			t.Errorf("%.2f%% of %s has changed; run this test with -update, and look at it", 100*share, name)
		}
	}
}

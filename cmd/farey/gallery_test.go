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

// unlike returns the share of pixels that differ by more than rounding would explain.
func unlike(a, b image.Image) (share float64) {
	size := a.Bounds().Size()
	if size != b.Bounds().Size() {
		return 1
	}
	for i := range size.X * size.Y {
		_, x, _, _ := a.At(i%size.X, i/size.X).RGBA()
		if _, y, _, _ := b.At(i%size.X, i/size.X).RGBA(); max(x, y)-min(x, y) > 0x1000 {
			share += 1 / float64(size.X*size.Y)
		}
	}
	return share
}

func TestGallery(t *testing.T) {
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
		} else if share := unlike(readImage(t, stored), readImage(t, drawn)); share > 0.002 {
			t.Errorf("%.1f%% of %s has changed; run this test with -update, and look at it", 100*share, name)
		}
	}
}

package render

import (
	"context"
	"io/fs"
	"os"
	"strings"
	"testing"
)

func TestWritingFollowsLinks(t *testing.T) {
	t.Chdir(t.TempDir())
	os.MkdirAll("paper/figures", 0o777)
	if err := os.Symlink("paper/figures", "short"); err != nil {
		t.Skip("this test needs symbolic links:", err)
	}
	os.Symlink("../target", "paper/figures/dangling")
	os.Symlink("short/dangling", "chain")
	os.Symlink("circle", "circle")
	for _, text := range []string{"the first", "second"} {
		err := WriteFile(context.Background(), "chain", []byte(text))
		got, _ := os.ReadFile("paper/target")
		if link, _ := os.Readlink("chain"); err != nil || string(got) != text || link == "" {
			t.Errorf("%v; the target holds %q, and the link leads to %q", err, got, link)
		}
	}
	err := WriteFile(context.Background(), "circle", nil)
	if err == nil || !strings.Contains(err.Error(), "in a circle") {
		t.Errorf("a link to itself gives %v", err)
	}
}

func TestWritingKeepsHardLinks(t *testing.T) {
	t.Chdir(t.TempDir())
	os.WriteFile("a", []byte("the old"), 0o666)
	if err := os.Link("a", "b"); err != nil {
		t.Skip("this test needs hard links:", err)
	}
	cancelled, cancel := context.WithCancel(context.Background())
	cancel()
	for _, text := range []string{"longer than the old", "short"} {
		err := WriteFile(context.Background(), "a", []byte(text))
		interrupted := WriteFile(cancelled, "a", []byte(strings.Repeat("never", 10)))
		if got, _ := os.ReadFile("b"); err != nil || interrupted == nil || string(got) != text {
			t.Errorf("%v, %v; the other name holds %q", err, interrupted, got)
		}
	}
}

func TestAReparsePointCountsAsAFile(t *testing.T) {
	for mode, want := range map[fs.FileMode]bool{
		0o644:                             true,
		fs.ModeIrregular | 0o666:          true,
		fs.ModeIrregular | fs.ModeDir:     false,
		fs.ModeNamedPipe:                  false,
		fs.ModeDevice | fs.ModeCharDevice: false,
	} {
		if holdsData(mode) != want {
			t.Errorf("%v holds data: %v", mode, !want)
		}
	}
}

package window

import (
	"bufio"
	"fmt"
	"image"
	"image/color"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"farey/render/internal/app"
	"farey/render/internal/testkit"
)

// A desk is a virtual display with one window on it.
type desk struct {
	testing.TB
	folder string
	window string
}

func start(t testing.TB, command *exec.Cmd) {
	t.Helper()
	if err := command.Start(); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		command.Process.Signal(syscall.SIGTERM) // a shell's background job would ignore SIGINT
		await(command, 10*time.Second)
	})
}

// await waits for a command to end, and kills it after some time.
func await(command *exec.Cmd, patience time.Duration) error {
	overdue := time.AfterFunc(patience, func() { command.Process.Kill() })
	defer overdue.Stop()
	return command.Wait()
}

func skipIfShort(t testing.TB) {
	if testing.Short() {
		t.Skip("a real window is too slow for -short")
	}
}

func newDesk(t testing.TB) *desk {
	skipIfShort(t)
	testkit.Need(t, "Xvfb", "xdotool", "import", "xclip", "setxkbmap", "xprop")
	server := testkit.Command(t, "Xvfb",
		"-displayfd", "1", "-noreset", "-nolisten", "tcp", "-screen", "0", "2560x1600x24")
	out, err := server.StdoutPipe()
	if err != nil {
		t.Fatal(err)
	}
	start(t, server)
	number, err := bufio.NewReader(out).ReadString('\n')
	if err != nil {
		t.Fatal("Xvfb did not start: ", err)
	}
	t.Setenv("DISPLAY", ":"+strings.TrimSpace(number))
	t.Setenv("WAYLAND_DISPLAY", "")
	t.Setenv("XDG_CONFIG_HOME", t.TempDir()) // the window keeps its last scene there
	return &desk{TB: t, folder: t.TempDir()}
}

// build returns the program, which the first test to ask for it builds.
func build(t testing.TB) string {
	skipIfShort(t)
	program := filepath.Join(buildFolder, "farey")
	if _, err := os.Stat(program); err != nil {
		testkit.Run(t, ".", "go", "build", "-o", program, "farey/cmd/farey")
	}
	return program
}

// until waits for something to become true.
func (d *desk) until(what string, done func() bool) {
	d.Helper()
	for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); {
		if done() {
			return
		}
		time.Sleep(200 * time.Millisecond)
	}
	d.Fatal("waited in vain for ", what)
}

func (d *desk) launch(program string, args ...string) *exec.Cmd {
	command := testkit.Command(d, program, args...)
	d.open(command)
	return command
}

// open starts a command, and waits until its window shows a picture.
func (d *desk) open(command *exec.Cmd) {
	command.Dir = d.folder
	command.Stderr = os.Stderr
	start(d, command)
	d.until("the window", func() bool {
		found, _ := testkit.Command(d, "xdotool", "search", "--onlyvisible", "--name", " farey$").Output()
		d.window = strings.TrimSpace(string(found))
		return d.window != ""
	})
	d.do("windowmove", d.window, "0", "0", "windowfocus", d.window)
	d.until("the first picture", func() bool { return d.look().RGBAAt(5, 5).G > 200 })
}

// shrink gives the window the size that it has on a small screen, at scale 1.
func (d *desk) shrink() {
	d.do("windowsize", d.window, fmt.Sprint(app.Width), fmt.Sprint(app.Height))
	d.until("the smaller picture", func() bool { return d.look().Rect.Dx() == app.Width })
	time.Sleep(time.Second)
}

// do runs xdotool, and gives the window a moment.
func (d *desk) do(args ...string) {
	d.Helper()
	testkit.Run(d, d.folder, "xdotool", args...)
	time.Sleep(200 * time.Millisecond)
}

func (d *desk) move(at image.Point) { d.do("mousemove", fmt.Sprint(at.X), fmt.Sprint(at.Y)) }

func (d *desk) click(at image.Point) {
	d.move(at)
	d.do("click", "1")
}

func (d *desk) drag(from, to image.Point) {
	d.move(from)
	d.do("mousedown", "1")
	d.move(to)
	d.do("mouseup", "1")
}

// sees waits until a part of the window has some pixels of a kind, and returns their middle.
func (d *desk) sees(what string, in image.Rectangle, is func(color.RGBA) bool, least, most int) image.Point {
	d.Helper()
	var middle image.Point
	d.until(what, func() bool {
		var count int
		middle, count = find(d.look(), in, is)
		return count >= least && count <= most
	})
	return middle
}

// quits waits for the program to end well.
func (d *desk) quits(command *exec.Cmd) {
	d.Helper()
	if err := await(command, time.Minute); err != nil {
		d.Error(err)
	}
}

func (d *desk) clipboardText() string {
	text, _ := testkit.Command(d, "xclip", "-o", "-selection", "clipboard").Output()
	return string(text)
}

func (d *desk) look() *image.RGBA {
	testkit.Run(d, d.folder, "import", "-window", d.window, "-define", "png:compression-level=1", "png24:shot.png")
	return testkit.ReadPNG(d, filepath.Join(d.folder, "shot.png"))
}

func (d *desk) titled(want string) {
	d.Helper()
	d.until("the title "+want, func() bool { return strings.HasPrefix(d.title(), want+" ") })
}

func (d *desk) title() string { return testkit.Run(d, d.folder, "xdotool", "getwindowname", d.window) }

// copied waits until the command that the window copies has some text.
func (d *desk) copied(want string) {
	d.Helper()
	d.until("a command with "+want, func() bool {
		d.do("key", "ctrl+c")
		return strings.Contains(d.clipboardText(), want)
	})
}

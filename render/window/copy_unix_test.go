//go:build unix && !darwin

package window

import (
	"os"
	"os/signal"
	"strings"
	"syscall"
	"testing"
	"time"

	"farey/render/internal/testkit"
)

// Closing a terminal hangs up on the whole process group of what runs in it.
func TestACopiedCommandOutlivesTheProgramAndItsTerminal(t *testing.T) {
	// Under nohup this process ignores SIGHUP, and so would its child. A caught signal is not passed on.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGHUP)
	defer signal.Reset(syscall.SIGHUP)
	d := newDesk(t)
	command := testkit.Command(t, build(t), "2,3,6", "--renderer", "cpu")
	command.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	d.open(command)
	d.copied("2,3,6")
	if err := syscall.Kill(-command.Process.Pid, syscall.SIGHUP); err != nil {
		t.Fatal(err)
	}
	await(command, time.Minute)
	if status := command.ProcessState.Sys().(syscall.WaitStatus); status.Signal() != syscall.SIGHUP {
		t.Errorf("the hangup did not end the program: %v", command.ProcessState)
	}
	if text := d.clipboardText(); !strings.HasPrefix(text, "farey figure 2,3,6") {
		t.Errorf("the clipboard has %q", text)
	}
}

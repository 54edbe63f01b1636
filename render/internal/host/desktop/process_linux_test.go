package desktop

import (
	"os"
	"testing"
	"time"

	"farey/render/internal/testkit"
)

func TestEndedProcessIsNotRunningBeforeItIsCollected(t *testing.T) {
	if !isRunning(os.Getpid()) {
		t.Error("this process does not count as running")
	}
	child := testkit.Command(t, os.Args[0], "-test.run=^$")
	if err := child.Start(); err != nil {
		t.Fatal(err)
	}
	defer child.Wait()
	for start := time.Now(); isRunning(child.Process.Pid); time.Sleep(5 * time.Millisecond) {
		if time.Since(start) > time.Minute {
			t.Fatal("an ended process still counts as running")
		}
	}
}

package geom

import (
	"context"
	"os/exec"
	"testing"
	"time"
)

// commandInTime returns a command that is killed if it takes more than five minutes, or outlives the test.
func commandInTime(t testing.TB, name string, args ...string) *exec.Cmd {
	ctx, cancel := context.WithTimeout(context.Background(), 5*time.Minute)
	t.Cleanup(cancel)
	command := exec.CommandContext(ctx, name, args...)
	command.WaitDelay = 10 * time.Second // for its own children to close its output
	return command
}

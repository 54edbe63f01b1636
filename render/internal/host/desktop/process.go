package desktop

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"runtime"
	"syscall"
)

func isRunning(id int) bool {
	process, err := os.FindProcess(id) // on Windows this is the test
	if err != nil {
		return false
	}
	defer process.Release()
	if runtime.GOOS == "windows" {
		return true
	}
	return !errors.Is(process.Signal(syscall.Signal(0)), os.ErrProcessDone) && !isZombie(id)
}

// isZombie reports whether Linux lists a process only because its parent has yet to collect it.
func isZombie(id int) bool {
	status, err := os.ReadFile(fmt.Sprintf("/proc/%d/status", id))
	return err == nil && bytes.Contains(status, []byte("\nState:\tZ"))
}

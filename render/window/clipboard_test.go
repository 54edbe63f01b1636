package window

import (
	"syscall"
	"testing"

	system "github.com/atotto/clipboard"

	"farey/render/internal/testkit"
)

func TestAnEmptyClipboardOfWindowsIsNoFailureOfTheSystem(t *testing.T) {
	if system.Unsupported {
		testkit.Lack(t, "xclip")
	}
	_, err := paste(func() (string, error) { return "", syscall.Errno(0) })
	if err == nil || err.Error() != "there is no text on the clipboard" {
		t.Errorf("got %v", err)
	}
}

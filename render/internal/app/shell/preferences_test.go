package shell

import (
	"testing"

	"farey/render/internal/host"
	"farey/render/internal/host/desktop"
)

func TestWindowsShareWhatTheyRemember(t *testing.T) {
	h := host.Host{Memory: desktop.Memory(t.TempDir())}
	h.Memory.Write(preferencesName, []byte("damaged"))
	one, other := New(h, 0), New(h, 0)
	one.Remember("tour", "offered")
	other.Remember("fold", "open")
	one.Remember("site", "here")
	if got := one.Recall("fold"); got != "" {
		t.Errorf("a window changes by itself: %q", got)
	}
	next := New(h, 0)
	if got := next.Recall("tour") + next.Recall("fold") + next.Recall("site"); got != "offeredopenhere" {
		t.Errorf("the next window recalls %q", got)
	}
}

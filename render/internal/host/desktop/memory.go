package desktop

import (
	"fmt"
	"os"
	"path/filepath"

	"farey/render/internal/host"
)

// unsavedName is where a window keeps its unsaved edits, under its process's number.
const unsavedName = "unsaved-%d.json"

// SettingsFolder returns the user's place for the window's memory, or nothing if there is none.
func SettingsFolder() string {
	folder, err := os.UserConfigDir()
	if err != nil {
		return ""
	}
	return filepath.Join(folder, "farey")
}

// Memory returns the memory that has its files in a folder. Without a folder, nothing is kept.
func Memory(folder string) host.Memory {
	if folder == "" {
		return host.Forgetful{}
	}
	return memory{folder}
}

type memory struct{ folder string }

func (m memory) path(name string) string { return filepath.Join(m.folder, name) }

func (m memory) Read(name string) []byte {
	data, err := os.ReadFile(m.path(name))
	if err != nil {
		return nil
	}
	return data
}

func (m memory) Write(name string, data []byte) {
	if os.MkdirAll(m.folder, 0o700) != nil {
		return
	}
	draft := m.path(fmt.Sprintf(".%s-%d", name, os.Getpid()))
	defer os.Remove(draft)
	if os.WriteFile(draft, data, 0o600) == nil {
		os.Rename(draft, m.path(name))
	}
}

func (m memory) KeepUnsaved(data []byte) {
	name := fmt.Sprintf(unsavedName, os.Getpid())
	if data == nil {
		os.Remove(m.path(name))
		return
	}
	m.Write(name, data)
}

func (m memory) Abandoned() (data []byte, discard func()) {
	entries, _ := os.ReadDir(m.folder)
	for _, entry := range entries {
		var process int
		_, err := fmt.Sscanf(entry.Name(), unsavedName, &process)
		if err == nil && process > 0 && (process == os.Getpid() || !isRunning(process)) {
			return m.Read(entry.Name()), func() { os.Remove(m.path(entry.Name())) }
		}
	}
	return nil, nil
}

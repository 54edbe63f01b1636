package files

import (
	"encoding/json"
	"slices"

	"farey/render/internal/host"
	"farey/scene"
)

// The names in the host's memory.
const (
	recentName = "recent.json"
	lastName   = "last.json"
)

const maxRecent = 12

// A store keeps the recent files and the last scene in the host's memory.
type store struct {
	memory host.Memory
	recent []string
}

// readRecent takes over the list of recent files, to which other windows add too.
func (st *store) readRecent() {
	var paths []string
	if json.Unmarshal(st.memory.Read(recentName), &paths) == nil {
		st.recent = paths
	}
}

func (st *store) addRecent(path string) {
	st.readRecent()
	st.recent = slices.DeleteFunc(st.recent, func(old string) bool { return old == path })
	st.recent = append([]string{path}, st.recent[:min(len(st.recent), maxRecent-1)]...)
	if data, err := json.MarshalIndent(st.recent, "", "  "); err == nil {
		st.memory.Write(recentName, data)
	}
}

// recentFiles returns those that are still on a disk, the latest first.
func (st *store) recentFiles(disk host.Disk) []string {
	st.readRecent()
	return slices.DeleteFunc(slices.Clone(st.recent), func(path string) bool { return disk.Modified(path).IsZero() })
}

// keepScenes writes the last scene, and the one with unsaved edits, which may be nil.
func keepScenes(memory host.Memory, last scene.Scene, unsaved *scene.Scene) {
	if data, err := last.Encode(); err == nil && !last.Equal(scene.Scene{}) {
		memory.Write(lastName, data)
	}
	if unsaved == nil {
		memory.KeepUnsaved(nil)
	} else if data, err := unsaved.Encode(); err == nil {
		memory.KeepUnsaved(data)
	}
}

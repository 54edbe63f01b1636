package render

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"testing"
)

// leaves adds each plain value of some JSON to a map, under its path.
func leaves(all map[string]string, path string, text json.RawMessage) {
	var object map[string]json.RawMessage
	var list []json.RawMessage
	switch {
	case json.Unmarshal(text, &object) == nil:
		for key, value := range object {
			leaves(all, path+"/"+key, value)
		}
	case json.Unmarshal(text, &list) == nil:
		for i, value := range list {
			leaves(all, fmt.Sprint(path, "/", i), value)
		}
	default:
		all[path] = string(text)
	}
}

func readFile(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// Each sample, saved again, must have every value that its release wrote, and can be drawn.
func TestReleasedFilesOpenWhole(t *testing.T) {
	for version, count := range map[string]int{"version1": 5, "version2": 3, "version3": 3} {
		want := map[string]string{}
		leaves(want, "", readFile(t, "testdata/"+version+".json"))
		delete(want, "/version")
		names, _ := filepath.Glob("testdata/" + version + ".*")
		if len(names) != count || len(want) < 30 {
			t.Fatalf("%v have %d values", names, len(want))
		}
		for _, name := range names {
			s, err := ReadScene(name, bytes.NewReader(readFile(t, name)))
			if err != nil {
				t.Fatal(err)
			}
			got := map[string]string{}
			leaves(got, "", write(t, filepath.Join(t.TempDir(), "a.json"), s))
			for path, value := range want {
				if got[path] != value {
					t.Errorf("%s opens with %s as %q, not %q", name, path, got[path], value)
				}
			}
			write(t, filepath.Join(t.TempDir(), "a.svg"), s)
		}
	}
}

package shell

import (
	"encoding/json"
	"maps"
)

// preferencesName is where the host's memory has the preferences, as one JSON object of texts.
const preferencesName = "preferences.json"

// Recall returns a small thing that this window or an earlier one has remembered, such as
// whether a fold is open. It is empty if there is none. It is cheap enough for every frame.
func (sh *Shell) Recall(key string) string {
	if sh.preferences == nil {
		sh.preferences = map[string]string{}
		sh.readPreferences()
	}
	return sh.preferences[key]
}

// Remember sets what Recall returns, also in later windows.
func (sh *Shell) Remember(key, value string) {
	if sh.Recall(key) == value {
		return
	}
	own := maps.Clone(sh.preferences)
	sh.readPreferences() // other windows may have added theirs
	sh.preferences[key] = value
	if data, err := json.MarshalIndent(sh.preferences, "", "  "); err == nil {
		sh.Host.Memory.Write(preferencesName, data)
	}
	sh.preferences = own // but this window does not change by itself
	sh.preferences[key] = value
}

func (sh *Shell) readPreferences() {
	var kept map[string]string
	if json.Unmarshal(sh.Host.Memory.Read(preferencesName), &kept) == nil {
		maps.Copy(sh.preferences, kept)
	}
}

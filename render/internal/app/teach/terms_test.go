package teach

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"farey/scene"
	"farey/scene/view"
)

// An entry explains a key if it has one of the key's longer words, in the singular or the plural.
func TestEveryKeyOfAVectorLeadsToAnEntryThatExplainsIt(t *testing.T) {
	longWord := regexp.MustCompile(`[a-z]{4,}`)
	all := map[scene.Layer]bool{scene.Centres: true, scene.Points: true, scene.Divergence: true, scene.Gasket: true}
	keys := 0
	for _, s := range []scene.Scene{
		{Input: "1,sqrt(2),10", Layers: all, Depth: new(2)},
		{Input: "[3;1:0:2:1:2]", Projection: scene.Projection{Color: scene.ByMast}},
		{Projection: scene.Projection{Color: scene.ByArea, Center: "1,e,pi", Zoom: "100"}},
		{Projection: scene.Projection{Color: scene.ByDepth}, Tessellation: scene.Tessellation{Color: scene.ByMast}},
		{Input: "1,sqrt(2),10,11", Layers: all, Depth: new(1)},
	} {
		subject, err := view.Load(t.Context(), s, nil)
		if err != nil {
			t.Fatal(err)
		}
		for _, v := range scene.Views() {
			m, err := subject.Model(s, v, 200, 200)
			if err != nil { // the input has no such view
				continue
			}
			for _, key := range m.Legend {
				entry, _ := termOfKey(v, m, key)
				text := strings.ToLower(entry.name + " " + strings.Join(entry.text, " "))
				explains := func(word string) bool { return strings.Contains(text, strings.TrimSuffix(word, "s")) }
				if words := longWord.FindAllString(key.Text, -1); words != nil && !slices.ContainsFunc(words, explains) {
					t.Errorf("in the %s, %q leads to %q", v, key.Text, entry.name)
				}
				keys++
			}
		}
	}
	if keys < 30 {
		t.Errorf("only %d keys were seen", keys)
	}
}

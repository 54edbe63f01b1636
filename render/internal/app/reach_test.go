package app

import (
	"strings"

	"farey/render/internal/app/phrase"
	"farey/scene"
)

// These reach the controls that are folded away.

// unfold opens the panel's layers and options.
func (u *user) unfold() *user {
	u.t.Helper()
	u.use("Layers", "Options")
	return u
}

// useIn clicks a control in the head of a view.
func (u *user) useIn(v scene.View, name string) {
	u.t.Helper()
	for _, s := range u.Spots() {
		id, isHead := strings.CutSuffix(s.Layer, " head")
		if isHead && s.Name == name && u.panes.Find(id).View == v {
			u.clickAt(s.Box.Center())
			return
		}
	}
	u.t.Fatalf("the head of the %s has no %q", v, name)
}

// choose clicks an item in the menu of a view.
func (u *user) choose(v scene.View, item string) {
	u.t.Helper()
	u.useIn(v, "View")
	u.use(item)
}

// goTo makes a view the one in use, by its tab.
func (u *user) goTo(v scene.View) {
	u.t.Helper()
	if u.has(string(v) + " tab") {
		u.use(string(v) + " tab")
	} else {
		u.use("other views", phrase.Title(string(v)))
	}
}

// useBar clicks a button of the bar, which a narrow window has in its one menu, and then some items.
func (u *user) useBar(names ...string) {
	u.t.Helper()
	if u.has("Menu") {
		u.use("Menu")
	}
	u.use(names...)
}

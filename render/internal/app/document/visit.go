package document

import "farey/scene"

// SamePlace reports whether Back would pass over the change from one scene to another.
func SamePlace(s, t scene.Scene) bool { return placeOf(s) == placeOf(t) }

// FollowLink goes to the scene of a link, and loses no unsaved edits on the way. Those of its
// input come along if the user has returned to it, or if it brings none of its own. Else
// they are a step of Undo away, and the link counts as the file of its own.
func (d *Document) FollowLink(s scene.Scene, returned bool, fail func(error)) {
	old, found := d.lastWith(s.Input)
	keepsEdits := found && d.hasUnsavedInputEdits(old) && (returned || !hasInputEdits(s))
	if keepsEdits {
		s = s.WithEditsOf(old)
	}
	keepsStyles := d.hasUnsavedLastingEdits() && (returned || lastingEdits(s).Equal(scene.Scene{}))
	if keepsStyles {
		s.Styles = d.scene.Styles
		s.TypeSize = d.scene.TypeSize
	}
	d.Load(s, fail, func() {
		if !returned && !keepsEdits && !keepsStyles {
			d.MarkSaved(s)
		}
	})
}

// Show goes to another input, in its usual views.
func (d *Document) Show(input string) {
	s := d.Retargeted(input)
	s.Views = nil
	d.Load(s, d.Complain, nil)
}

// MarkUnsaved notes that the present scene's edits are in no file.
func (d *Document) MarkUnsaved() { d.MarkSaved(scene.Scene{Input: d.scene.Input}) }

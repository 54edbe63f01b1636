package document

import (
	"maps"
	"slices"

	"farey/render/internal/app/phrase"
	"farey/scene"
	"farey/scene/view"
)

// Edits are what a user has made by hand and would miss. Everything else in a scene,
// such as its input, cameras and layers, comes from looking around. Only in a scene with
// a file of its own does the look count too.

// look returns the settings that say how things are drawn.
func look(s scene.Scene, dim int) scene.Scene {
	s = s.Clone()
	delete(s.Layers, scene.Context) // it comes and goes with travel
	maps.DeleteFunc(s.Layers, func(layer scene.Layer, on bool) bool { return on == scene.Scene{}.Shows(layer, dim) })
	drawn := s.Look()
	drawn.Layers = s.Layers
	return drawn
}

// SetFiled says what the document's own file holds, or with nil that it has none.
func (d *Document) SetFiled(s *scene.Scene) { d.filed = s }

// EditsInFile returns the input whose edits the document's own file holds, if saving
// would replace them by another's.
func (d *Document) EditsInFile() (input string, endangered bool) {
	if d.filed == nil || d.filed.Input == d.scene.Input {
		return "", false
	}
	edits := inputEdits(*d.filed)
	return d.filed.Input, !edits.Equal(scene.Scene{}) && !edits.Equal(inputEdits(d.scene))
}

func (d *Document) hasUnsavedLook() bool {
	if d.filed == nil || d.filed.Input != d.scene.Input {
		return false
	}
	return !look(d.scene, d.Dim()).Equal(look(*d.filed, d.Dim()))
}

// lastingEdits returns the edits that stay when the input changes.
func lastingEdits(s scene.Scene) scene.Scene {
	return scene.Scene{Styles: s.Styles, TypeSize: s.TypeSize}
}

// inputEdits returns the edits that belong to a scene's input.
func inputEdits(s scene.Scene) scene.Scene { return scene.Scene{}.WithEditsOf(s) }

func hasInputEdits(s scene.Scene) bool { return !inputEdits(s).Equal(scene.Scene{}) }

func (d *Document) hasUnsavedInputEdits(s scene.Scene) bool {
	edits := inputEdits(s)
	if edits.Equal(scene.Scene{}) {
		return !edits.Equal(inputEdits(d.savedAs(s.Input)))
	}
	return !slices.ContainsFunc(d.saved, func(saved scene.Scene) bool { return inputEdits(saved).Equal(edits) })
}

// savedAs returns the scene of an input as it is in a file, or else an empty one.
func (d *Document) savedAs(input string) scene.Scene {
	for _, s := range d.saved {
		if s.Input == input {
			return s
		}
	}
	return scene.Scene{}
}

func (d *Document) hasUnsavedLastingEdits() bool {
	edits := lastingEdits(d.scene)
	holdsThem := func(s scene.Scene) bool { return lastingEdits(s).Equal(edits) }
	return !edits.Equal(scene.Scene{}) && !slices.ContainsFunc(d.saved, holdsThem)
}

func without(scenes []scene.Scene, input string) []scene.Scene {
	return slices.DeleteFunc(scenes, func(s scene.Scene) bool { return s.Input == input })
}

// Unsaved returns a scene with edits that are in no file: the present one, or else
// that of an earlier input.
func (d *Document) Unsaved() (s scene.Scene, found bool) {
	if d.hasUnsavedInputEdits(d.scene) || d.hasUnsavedLastingEdits() || d.hasUnsavedLook() {
		return d.scene, true
	}
	if len(d.aside) > 0 {
		return d.aside[len(d.aside)-1], true
	}
	return s, false
}

// MarkSaved notes that a file holds a scene.
func (d *Document) MarkSaved(s scene.Scene) {
	d.saved = append(without(d.saved, s.Input), s)
	d.aside = slices.DeleteFunc(d.aside, func(old scene.Scene) bool {
		return old.Input == s.Input && !d.hasUnsavedInputEdits(old)
	})
}

// DiscardEdits gives up all edits but those of the present scene, which count as saved.
func (d *Document) DiscardEdits() {
	d.aside = nil
	d.MarkSaved(d.scene)
}

// setAside keeps the present input's edits, when a scene with another is about to come.
func (d *Document) setAside(next scene.Scene) {
	d.aside = without(d.aside, next.Input)
	carriedOver := inputEdits(next).Equal(inputEdits(d.scene))
	if d.hasUnsavedInputEdits(d.scene) && !carriedOver {
		d.aside = append(d.aside, d.scene)
		d.Say("Your edits of " + phrase.Brief(d.scene.Input, 30) + " are kept, and return with that input.")
	}
}

// lastWith returns the latest scene of an input, of those that are kept for their edits.
func (d *Document) lastWith(input string) (s scene.Scene, found bool) {
	for _, old := range slices.Concat([]scene.Scene{d.scene}, d.aside, d.saved) {
		if old.Input == input {
			return old, true
		}
	}
	return s, false
}

func (d *Document) withEditsSetAside(s scene.Scene) scene.Scene {
	if old, found := d.lastWith(s.Input); found {
		return s.WithEditsOf(old)
	}
	return s
}

// Retargeted returns the scene with another input, and with the edits that this had before.
// They come with the picture that they were made for.
func (d *Document) Retargeted(input string) scene.Scene {
	s := view.Retarget(d.scene, input)
	old, found := d.lastWith(input)
	sameFraction := old.Algorithm == s.Algorithm && old.Active == s.Active && old.Dim == s.Dim
	if found && input != d.scene.Input && hasInputEdits(old) && sameFraction {
		s = withPictureOf(s, old)
	}
	return s.WithEditsOf(old)
}

// withPictureOf gives a scene the part of the fraction that another shows, and its frame and cameras.
func withPictureOf(s, other scene.Scene) scene.Scene {
	s.Elements = other.Elements
	s.Range = other.Range
	s.Step = other.Step
	s.Frame = other.Frame
	s.Cameras = other.Clone().Cameras
	if on, chosen := other.Layers[scene.Context]; chosen {
		s = s.With(scene.Context, on)
	}
	return s
}

// Respelt gives a scene the present edits and cameras, if its input is only another
// spelling of the present one and has no edits of its own.
func (d *Document) Respelt(subject *view.Subject, s scene.Scene) scene.Scene {
	now, next := d.subject.Input, subject.Input
	if now == nil || next == nil || now.Real != nil || next.Real != nil || !now.Fraction.Equal(next.Fraction) {
		return s
	}
	if hasInputEdits(s) || !hasInputEdits(d.scene) {
		return s
	}
	s.Cameras = d.scene.Clone().Cameras
	return s.WithEditsOf(d.scene)
}

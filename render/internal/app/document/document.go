// Package document holds a window's scene: its input, read aside; its history; the
// places that it has been to; and which of its edits are not saved. It draws nothing.
package document

import (
	"context"
	"slices"

	"farey/geom/advice"
	"farey/render/internal/app/phrase"
	"farey/render/internal/app/work"
	"farey/scene"
	"farey/scene/view"
)

// MaxElements is how much of an infinite fraction an input may ask for.
const MaxElements = 100_000

// A Motion is something that goes on changing the scene by itself, as playing does.
type Motion interface {
	Moving() bool
	Halt()
}

// A Document is the scene of one window. Its subject always serves its scene.
type Document struct {
	// Job is the change that is being worked out. The scene stays meanwhile.
	Job     work.Job
	Motions []Motion
	// Say and Complain tell the user something.
	Say      func(text string)
	Complain func(error)

	pace     *work.Pace
	scene    scene.Scene
	version  int
	subject  *view.Subject
	timeline *view.Timeline
	status   work.Cache[statusKey, Status]
	history  history
	places   history
	saved    []scene.Scene // for each input, as it was last opened or written; the latest last
	filed    *scene.Scene  // as it is in the document's own file, if there is one
	aside    []scene.Scene // of earlier inputs, with edits that were not saved
}

// New returns a document without an input.
func New(pace *work.Pace) *Document {
	d := &Document{pace: pace}
	d.Adopt(view.Empty(), scene.Scene{})
	return d
}

// Scene returns the scene. Clone it before changing a map or a slice.
func (d *Document) Scene() scene.Scene { return d.scene }

// Version counts the scene's changes.
func (d *Document) Version() int { return d.version }

// Subject returns the scene's input, read and expanded.
func (d *Document) Subject() *view.Subject { return d.subject }

// Timeline returns the steps of the input.
func (d *Document) Timeline() *view.Timeline { return d.timeline }

// Dim returns the input's dimension, which is 3 if there is none.
func (d *Document) Dim() int { return d.subject.Dim() }

// Set replaces the scene. One with another input takes its place once that is read.
func (d *Document) Set(s scene.Scene) {
	if !d.subject.Serves(s) {
		d.Load(s, d.Complain, nil)
		return
	}
	d.scene = s
	d.version++
}

// Edit changes a copy of the scene.
func (d *Document) Edit(change func(s *scene.Scene)) {
	s := d.scene.Clone()
	change(&s)
	d.Set(s)
}

// Try sets a scene with the same input, unless something is wrong with it.
func (d *Document) Try(s scene.Scene) error {
	err := d.subject.Check(s)
	if err == nil {
		d.Set(s)
	}
	return err
}

// Apply follows a remedy that has a value.
func (d *Document) Apply(remedy advice.Remedy) {
	if s, ok := d.Remedied(d.scene, remedy); ok {
		d.Halt()
		d.Set(s)
	}
}

// Remedied returns a scene in which a remedy is followed, or else complains.
func (d *Document) Remedied(s scene.Scene, remedy advice.Remedy) (remedied scene.Scene, ok bool) {
	s = s.Clone()
	setting, _ := scene.SettingNamed(remedy.Setting)
	if err := setting.Set(&s, remedy.Value); err != nil {
		d.Complain(err)
		return s, false
	}
	if algorithms, err := view.Algorithms(s); err == nil && s.Algorithm != d.scene.Algorithm {
		s = d.subject.Compare(s, algorithms)
	}
	return s, true
}

// Applicable returns those of some remedies that Apply can follow, and the others.
func Applicable(remedies []advice.Remedy) (ready, others []advice.Remedy) {
	for _, remedy := range remedies {
		if _, isSetting := scene.SettingNamed(remedy.Setting); isSetting && remedy.Value != "" {
			ready = append(ready, remedy)
		} else {
			others = append(others, remedy)
		}
	}
	return ready, others
}

// Toggle switches a layer.
func (d *Document) Toggle(layer scene.Layer) { d.Set(d.scene.With(layer, !d.Shows(layer))) }

// Shows reports whether a layer is on.
func (d *Document) Shows(layer scene.Layer) bool { return d.scene.Shows(layer, d.Dim()) }

// Adopt replaces the scene by one whose input has been read.
func (d *Document) Adopt(subject *view.Subject, s scene.Scene) {
	if s.Input != d.scene.Input {
		d.haltMotions() // they may have been asked of the old input while the new was read
		d.setAside(s)
	}
	if subject != d.subject {
		d.subject = subject
		d.timeline = subject.Timeline()
	}
	d.scene = s
	d.version++
}

// Read reads a scene's input aside, and then calls one of two functions.
func (d *Document) Read(s scene.Scene, fail func(error), accept func(*view.Subject)) {
	d.Job.Start(d.pace, "Reading "+phrase.Brief(s.Input, 30), func(ctx context.Context, progress func(float64)) func() {
		subject, err := view.Load(ctx, s, progress)
		if err != nil {
			return func() { fail(err) }
		}
		return func() { accept(subject) }
	})
}

// Load replaces the scene by one with any input, and then calls done, which may be nil.
func (d *Document) Load(s scene.Scene, fail func(error), done func()) {
	d.Halt()
	d.Read(s, fail, func(subject *view.Subject) {
		d.Adopt(subject, s)
		if done != nil {
			done()
		}
	})
}

// Rework changes the scene in a way that may be slow. If the user changes it
// meanwhile, the work starts again from there.
func (d *Document) Rework(change func(*view.Subject, scene.Scene) scene.Scene) {
	subject, s, version := d.subject, d.scene, d.version
	d.Job.Start(d.pace, "Finding the place", func(context.Context, func(float64)) func() {
		next := change(subject, s)
		return func() {
			if d.version == version {
				d.Set(next)
			} else if d.subject == subject {
				d.Rework(change)
			}
		}
	})
}

// More gets more elements of an infinite fraction, and then calls done, which may be nil.
func (d *Document) More(count int, done func()) {
	s := d.scene
	s.Elements = min(count, MaxElements)
	d.Read(s, d.Complain, func(subject *view.Subject) {
		now := d.scene
		now.Elements = s.Elements
		d.Adopt(subject, now)
		if done != nil {
			done()
		}
	})
}

// Moving reports whether the scene will change by itself.
func (d *Document) Moving() bool {
	return d.Job.Running() || slices.ContainsFunc(d.Motions, Motion.Moving)
}

// Halt stops all that would go on changing the scene.
func (d *Document) Halt() {
	d.Job.Stop()
	d.haltMotions()
}

func (d *Document) haltMotions() {
	for _, m := range d.Motions {
		m.Halt()
	}
}

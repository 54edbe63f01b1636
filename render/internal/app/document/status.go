package document

import (
	"math/big"

	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// A Status is what follows from the step and the range. It is worked out aside, and
// so may be that of an earlier scene.
type Status struct {
	Subject *view.Subject // nil until there is a status
	Shown   scene.Range   // the elements that the polyhedron shows
	Partial bool          // those are not all
	Step    *big.Int
	Digits  string // of the step
	Element int    // that has the step; 0 for step 0
	// The facts on the input, and on the algorithm's state at the step.
	InputFacts, StepFacts []shape.Fact
	// Compared has the status of each algorithm, if the scene has several.
	Compared []Status
}

// Of returns the status of one of the compared algorithms. It is false if that is not known yet.
func (s Status) Of(subject *view.Subject) (status Status, known bool) {
	for _, other := range s.Compared {
		if other.Subject == subject {
			return other, true
		}
	}
	return s, s.Subject == subject
}

type statusKey struct {
	subject *view.Subject
	step    string
	within  scene.Range
	frame   scene.Frame
}

// Status returns the latest status.
func (d *Document) Status() Status {
	subject, s := d.subject, d.scene
	key := statusKey{subject, s.Step, s.Range, s.Frame}
	changed := d.status.Update(d.pace, key, func() Status { return statusOfAll(subject, s) })
	if changed {
		d.pace.UI.Again()
	}
	return d.status.Value
}

func statusOfAll(active *view.Subject, s scene.Scene) (status Status) {
	var all []Status
	for _, subject := range active.Compared() {
		all = append(all, statusOf(subject, s))
		if subject == active {
			status = all[len(all)-1]
		}
	}
	if len(all) > 1 {
		status.Compared = all
	}
	return status
}

func statusOf(subject *view.Subject, s scene.Scene) Status {
	status := Status{Subject: subject, Shown: subject.Shown(s), Step: subject.Step(s)}
	status.Digits = status.Step.String()
	status.InputFacts, status.StepFacts = subject.Summary(s)
	if in := subject.Input; in != nil {
		status.Element, _ = in.Fraction.Locate(status.Step)
		status.Partial = status.Shown.From > 1 || status.Shown.To < len(in.Fraction.Elements)
	}
	return status
}

// Visit travels to an element, counted from 1.
func (d *Document) Visit(element int) {
	d.Halt()
	d.Rework(func(subject *view.Subject, s scene.Scene) scene.Scene { return subject.Visit(s, element) })
}

// ShowWhole goes back from some elements to the polyhedron as a whole.
func (d *Document) ShowWhole() {
	d.Halt()
	d.Set(view.Whole(d.scene))
}

package files

import (
	"context"
	"time"

	"farey/render/internal/app/phrase"
	"farey/render/internal/app/shell"
	"farey/render/internal/app/work"
	"farey/render/internal/host"
	"farey/scene"
)

// keepDelay is how long a change waits before it is kept, so that a drag is written seldom.
const keepDelay = time.Second

// A keeper writes the scene to the host's memory soon after each change.
type keeper struct {
	job     work.Job
	kept    keptState
	due     time.Time // zero if nothing is to be kept
	earlier *scene.Scene
}

type keptState struct {
	version int
	unsaved bool
}

func (k *keeper) finish() { k.job.StopWithin(2 * time.Second) }

func (f *Files) keep() {
	k := &f.keeper
	k.job.Poll(0)
	edited, unsaved := f.Doc.Unsaved()
	now := keptState{f.Doc.Version(), unsaved}
	if f.Host.Memory == (host.Forgetful{}) || f.Closed || now == k.kept {
		return
	}
	if k.due.IsZero() {
		k.due = f.UI.Now.Add(keepDelay)
	}
	if f.UI.Now.Before(k.due) || k.job.Running() {
		f.UI.WakeAt(k.due)
		return
	}
	k.kept = now
	k.due = time.Time{}
	last, memory := f.Doc.Scene(), f.Host.Memory
	k.job.Start(f.Pace, "Keeping the scene", func(context.Context, func(float64)) func() {
		if unsaved {
			keepScenes(memory, last, &edited)
		} else {
			keepScenes(memory, last, nil)
		}
		return func() {}
	})
}

// Recover offers the edits of a window that died, and remembers the scene that the last
// one ended with. Call it once, at the start.
func (f *Files) Recover() {
	if last, err := scene.Decode(f.Host.Memory.Read(lastName)); err == nil {
		f.keeper.earlier = &last
	}
	data, discard := f.Host.Memory.Abandoned()
	s, err := scene.Decode(data)
	if err != nil {
		return
	}
	restore := func() {
		f.replace(s, "", f.Complain, func() {
			f.Doc.MarkUnsaved()
			discard()
			keepScenes(f.Host.Memory, s, &s)
		})
	}
	end, edits := "farey ended unexpectedly", "edits"
	if !f.hasFolders() {
		end = "A page was closed"
	}
	if s.Input != "" {
		edits += " of " + phrase.Brief(s.Input, 40)
	}
	f.Ask("Recover your edits?", end+", with "+edits+" that were not saved.",
		shell.Answer{Text: "Discard them", Do: discard},
		shell.Answer{Text: "Later"},
		shell.Answer{Text: "Recover", Do: restore})
}

// Reopen returns the command that opens the scene which the last window ended with, or nil.
func (f *Files) Reopen() func() {
	if f.keeper.earlier == nil {
		return nil
	}
	return func() { f.replace(*f.keeper.earlier, "", f.Complain, nil) }
}

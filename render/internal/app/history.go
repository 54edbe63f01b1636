package app

import "farey/scene"

const maxUndo = 200

// A history holds the scenes before and after the present one.
type history struct {
	past, future []scene.Scene
	present      scene.Scene
}

// record notes a scene at rest.
func (h *history) record(s scene.Scene) {
	if !s.Equal(h.present) {
		h.past, h.future, h.present = append(h.past[max(0, len(h.past)+1-maxUndo):], h.present), nil, s
	}
}

// revisit returns the command that moves the present from one of the history's
// sides to the other, or nil if there is nothing there.
func (a *App) revisit(from, to *[]scene.Scene) func() {
	if len(*from) == 0 {
		return nil
	}
	return func() {
		a.halt()
		if a.history.record(a.scene); len(*from) == 0 {
			return
		}
		s := (*from)[len(*from)-1]
		arrive := func() { *from, *to, a.history.present = (*from)[:len(*from)-1], append(*to, a.history.present), s }
		if a.subject.Serves(s) {
			a.set(s)
			arrive()
			return
		}
		a.load(s, a.complain, arrive)
	}
}

func (a *App) undo() func() { return a.revisit(&a.history.past, &a.history.future) }
func (a *App) redo() func() { return a.revisit(&a.history.future, &a.history.past) }

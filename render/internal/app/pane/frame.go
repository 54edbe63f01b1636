package pane

import (
	"cmp"
	"slices"

	"farey/render/internal/app/phrase"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// frameField returns where a scene keeps the frame of a pane's view.
func (p *Pane) frameField(s *scene.Scene) *scene.Frame {
	if p.Kind.Has(view.TileFrameControl) {
		return &s.Tessellation.Frame
	}
	return &s.Frame
}

func (p *Pane) frame() scene.Frame {
	return cmp.Or(*p.frameField(new(p.sh.Doc.Scene())), scene.AutoFrame)
}

// setFrame changes the frame, and lets the camera find its best view of it.
func (p *Pane) setFrame(frame scene.Frame) {
	if frame == scene.AutoFrame {
		frame = ""
	}
	p.sh.Doc.Edit(func(s *scene.Scene) {
		*p.frameField(s) = frame
		delete(s.Cameras, p.View)
	})
}

// titleOf names a frame as the captions do.
func titleOf(frame scene.Frame) string {
	if frame == scene.FitFrame {
		return "Fitted frame"
	}
	return phrase.Title(string(frame)) + " frame"
}

func (p *Pane) frameMenu() (items []widget.Item) {
	for _, frame := range p.Kind.Frames {
		item := widget.Item{
			Text:   titleOf(frame),
			Ticked: frame == p.frame(),
			Do:     func() { p.setFrame(frame) },
		}
		if p.Kind.Has(view.FrameControl) && p.Subject.Input != nil { // the meanings speak of a polyhedron
			item.Keys = frame.Meaning()
		}
		items = append(items, item)
	}
	return items
}

// NextFrame goes on to the next frame: in the pane in use, or else in the first that has frames.
func (set *Set) NextFrame() {
	for _, p := range append([]*Pane{set.Active()}, set.Shown()...) {
		if frames := p.Kind.Frames; len(frames) > 0 {
			p.setFrame(frames[(slices.Index(frames, p.frame())+1)%len(frames)])
			return
		}
	}
}

// HoldCameras makes a scene with another input look at its polyhedron from where the panes
// do now, and not from its own best side. Its cameras must be its own to change.
func (set *Set) HoldCameras(s *scene.Scene) {
	for _, p := range set.Shown() {
		if p.Kind.Has(view.FrameControl) && p.Model() != nil && p.Model().Space == shape.Solid {
			c := s.Cameras[p.View]
			c.Angles = new(p.Angles())
			s.Cameras[p.View] = c
		}
	}
}

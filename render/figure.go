// Package render writes scenes to files, and reads them back: figures, meshes and
// scene files. It needs no display. Package window shows the same pictures.
package render

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"image/color"
	"strings"

	"farey/geom/advice"
	"farey/geom/klein"
	"farey/render/internal/flat"
	"farey/render/internal/flatten"
	"farey/render/internal/format"
	"farey/render/internal/page"
	"farey/scene"
)

// ErrScene marks an error for which the scene or a file's name is at fault, rather
// than the system. Test for it with [errors.Is].
var ErrScene = errors.New("the scene cannot be shown")

type sceneError struct{ error }

func (sceneError) Is(target error) bool { return target == ErrScene }
func (e sceneError) Unwrap() error      { return e.error }

// A systemError is a failure in making a file for which the scene is not at fault.
type systemError struct{ error }

func (e systemError) Unwrap() error { return e.error }

// fault marks an error as the scene's, unless it is nil, a cancellation or the system's.
func fault(err error) error {
	if _, isSystems := errors.AsType[systemError](err); isSystems || err == nil || errors.Is(err, context.Canceled) {
		return err
	}
	return sceneError{err}
}

// Bounds on a bitmap.
const (
	defaultDPI = 300
	maxPixels  = 100e6
)

var smallerWidth = advice.Choose("width", "choose a smaller width")

// WriteFigure writes a scene as a figure or a scene file, in the format that the path's
// extension names. The file is written whole or not at all. The notes tell what the
// picture leaves out or distorts. Progress may be nil.
func WriteFigure(
	ctx context.Context, path string, s scene.Scene, progress func(share float64),
) (notes []string, err error) {
	return (Figures | Scenes).Write(ctx, path, s, progress)
}

// pictured returns the scene with a view, if it names none.
func (j job) pictured() scene.Scene {
	s := j.scene
	if len(s.Views) == 0 {
		s.Views = j.subject.Views(s)[:1]
	}
	return s
}

// A still is a format that holds one picture.
type still struct {
	write  func(format.Figure) ([]byte, error)
	bitmap bool
	opaque bool // it knows no transparency
}

func (kind still) encode(j job) (*File, error) {
	s := j.pictured()
	layout, err := page.LayOut(j.subject, s, []scene.Scene{s})
	if err != nil {
		return nil, err
	}
	picture, notes, err := layout.Draw(s)
	if err != nil {
		return nil, err
	}
	if kind.opaque || s.Figure.Flatten && !kind.bitmap {
		picture, err = flatten.Picture(j.ctx, picture, j.progress)
		if err != nil {
			return nil, err
		}
	}
	if s.Figure.Transparent {
		picture.Paper = color.NRGBA{}
	}
	figure, err := newFigure(picture, s, defaultDPI)
	if err == nil && kind.bitmap {
		err = checkPixels(figure)
	}
	if err != nil {
		return nil, err
	}
	data, err := kind.write(figure)
	return &File{Data: data, Notes: notes, Remedies: layout.Remedies}, err
}

func newFigure(picture *flat.Picture, s scene.Scene, dpi int) (f format.Figure, err error) {
	if err := checkGlyphs(picture); err != nil {
		return f, err
	}
	f = format.Figure{Picture: picture, Standalone: s.Figure.Standalone, Title: title(s)}
	_, f.Pixels, _ = s.Figure.Size()
	f.InPixels = f.Pixels > 0
	if !f.InPixels {
		f.Pixels = format.PixelsFor(picture.Size.X, cmp.Or(s.Figure.DPI, dpi))
	}
	f.Scene, err = s.Encode()
	return f, err
}

func title(s scene.Scene) string {
	input := strings.Join(strings.Fields(s.Input), " ")
	switch {
	case klein.IsCone(input):
		return fmt.Sprintf("Klein sail of %.80s", input)
	case input != "":
		return fmt.Sprintf("Farey %s of %.80s", s.Views[0], input)
	case s.Views[0] == scene.ProjectionView:
		return "Farey partition"
	}
	return "Farey " + string(s.Views[0])
}

func checkPixels(f format.Figure) error {
	size := f.Bounds().Size()
	if float64(size.X)*float64(size.Y) <= maxPixels {
		return nil
	}
	return advice.Errorf("the bitmap would be %d×%d pixels, more than %.0f million", size.X, size.Y, maxPixels/1e6).
		Try(smallerWidth, advice.Choose("dpi", "choose a lower resolution"))
}

func checkGlyphs(picture *flat.Picture) error {
	for i := range picture.Shapes {
		if picture.Shapes[i].Kind != flat.Text {
			continue
		}
		text := picture.Shapes[i].Text
		for _, g := range text.Glyphs {
			if g.Missing {
				return fmt.Errorf("the label %q has %q, which the fonts lack; rename the label", text, string(g.Rune))
			}
		}
	}
	return nil
}

package table

import (
	"errors"
	"math/big"
	"slices"
	"strings"

	"farey/geom"
	"farey/geom/advice"
	"farey/scene"
	"farey/scene/internal/shared/canvas"
	"farey/scene/internal/shared/stretch"
	"farey/scene/internal/shared/words"
)

// A Solid is the part of a fraction that a table of its single steps shows.
type Solid struct {
	geom.Fraction // the solid stage, up to the scene's step
	From, To      int
	notes         []string
	chosen        bool // the scene asks for more
}

// Remark adds to a model what its table leaves out.
func (part Solid) Remark(c *canvas.Canvas) {
	c.Notes = append(c.Notes, part.notes...)
	if part.chosen && c.Shows(scene.Caption) {
		c.Excerpt = strings.Join(part.notes, " ")
	}
}

// SolidPart chooses the elements for a table with room for some steps. Of a fraction that
// goes on or is too long it takes the usual number of steps, unless the scene has a range.
func SolidPart(f geom.Fraction, s scene.Scene, room, usual int) (Solid, error) {
	solid := f.Solid()
	from, to := stretch.Range(f, s)
	if s.Layers[scene.Context] && f.Complete && solid.Steps().Cmp(big.NewInt(int64(room/2+1))) <= 0 {
		from, to = 1, len(f.Elements)
	}
	shown := solid.Steps()
	if step := stretch.Step(s); step != nil && step.Cmp(shown) < 0 {
		shown = step
	}
	chosen := s.Range == (scene.Range{}) && (!f.Complete || shown.Cmp(big.NewInt(int64(room))) > 0)
	if chosen {
		to = 1
		for to < len(solid.Elements) && solid.StepsTo(to+1).Cmp(big.NewInt(int64(usual))) <= 0 {
			to++
		}
	}
	to = min(to, len(solid.Elements))
	if from > to || to == 0 {
		return Solid{}, errors.New("a frieze needs steps before the dimension drops, and there are none here")
	}
	part := Solid{Fraction: solid, From: from, To: to, notes: stretch.Partial(f, from, to), chosen: chosen}
	if from == 1 && to == len(solid.Elements) && to < len(f.Elements) {
		part.notes = []string{"The table ends where the dimension drops."}
	}
	before := solid.StepsTo(from - 1)
	if step := stretch.Step(s); step != nil {
		part.Fraction = solid.Truncate(slices.MaxFunc([]*big.Int{step, before}, (*big.Int).Cmp))
	}
	steps := new(big.Int).Sub(part.StepsTo(min(to, len(part.Elements))), before)
	if steps.Cmp(big.NewInt(int64(room))) > 0 {
		vertices := steps.Add(steps, big.NewInt(int64(f.Dim)))
		return Solid{}, advice.Errorf("the frieze has %s vertices, and a picture holds %d",
			words.Plain(vertices), room+f.Dim).Try(advice.FewerElements, advice.Choose("step", "stop early"))
	}
	return part, nil
}

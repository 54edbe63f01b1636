package chart

import (
	"fmt"
	"math/big"
	"sync"

	"farey/geom/partition"
	"farey/scene"
	"farey/scene/internal/words"
	"farey/scene/shape"
)

// divergence paints the triangles on what remains. Under cells' colours they are a veil.
func (p *painter) divergence(triangles *pile, veil bool) {
	shown, fixed := p.Shows(scene.Divergence), p.Scene.Depth != nil
	ground := shape.Shape{Layer: string(scene.Divergence), Style: p.Level(3 * deepest)}
	if p.Shows(scene.Gasket) {
		ground.Layer, ground.Style, veil = string(scene.Gasket), p.Pen("gasket"), false
		p.Key(shape.Face, "what remains", ground.Style)
	}
	// Nearly every direction diverges, so what is too fine to draw takes the set's hue.
	if p.Shows(scene.Gasket) || shown && !fixed && !veil {
		p.draw(ground, p.ground()...)
	}
	above, least := triangles.levels(24)
	last, finest := 0.0, p.finest(p.Scene)
	for i, triangle := range triangles.pieces {
		s := shape.Shape{Layer: ground.Layer, Style: p.Pen("paper"), Fade: p.fade(triangle, 0, finest/2)}
		if shown {
			s.Layer, s.Style = string(scene.Divergence), p.Level(int(3*min(above[i], deepest)+0.5))
		}
		if veil {
			s.Style, s.Fade = p.Pen("paper"), 1-0.45*(1-s.Fade)
		}
		if p.draw(s, triangle.Polygon...); fixed || triangle.Breadth > 3 {
			last = max(last, above[i])
		}
	}
	switch {
	case !shown || least == nil:
	case veil:
		p.Key(shape.Face, "paler in the divergence set")
	default:
		if p.levelKey(least, int(last+0.5)); !fixed && !p.Shows(scene.Gasket) && len(triangles.pieces) > 1 {
			p.Key(shape.Face, "deeper", p.Level(3*4), p.Level(3*6), ground.Style)
		}
	}
}

// shares remembers the exact areas, which take a moment from level 9 on.
var shares = func() (all [partition.MaxShareLevel + 1]func() (*big.Rat, error)) {
	for level := range all {
		all[level] = sync.OnceValues(func() (*big.Rat, error) { return partition.DivergentShare(level) })
	}
	return all
}()

func (p *painter) levelKey(least *big.Int, count int) {
	if p.Scene.Depth == nil {
		count = min(count, 3)
	}
	var pens []shape.Pen
	for i := 0; i <= min(count, deepest); i++ {
		pens = append(pens, p.Level(3*i))
	}
	last := new(big.Int).Add(least, big.NewInt(int64(count)))
	text := "level " + words.Math("%s", words.Number(least))
	if count > 0 {
		text = fmt.Sprintf("levels $%s$–$%s$", words.Number(least), words.Number(last))
	}
	whole := least.Sign() == 0 && !p.Window.Affine && len(p.Window.Cell.Elements) == 0
	if whole && count <= partition.MaxShareLevel && p.Shows(scene.Legend) {
		if share, err := shares[count](); err == nil && len(share.String()) < 20 {
			text += fmt.Sprintf(": $%v$ of the area", share)
		} else if err == nil {
			text += fmt.Sprintf(`: $%.8s\ldots$ of the area`, share.FloatString(12))
		}
	} else {
		text = "divergence set, " + text
	}
	p.Key(shape.Face, text, pens...)
}

package bar

import (
	"context"
	"fmt"
	"slices"

	"farey/geom"
	"farey/render/internal/flat"
	"farey/render/internal/widget"
)

// algorithms returns those of the scene.
func (b *Bar) algorithms() (list []geom.Algorithm) {
	for _, subject := range b.sh.Doc.Subject().Compared() {
		list = append(list, subject.Algorithm())
	}
	return list
}

// drawAlgorithm draws the menu of algorithms at the left of a box, where there is a choice.
func (b *Bar) drawAlgorithm(box *flat.Rect) {
	u, doc := b.sh.UI, b.sh.Doc
	if isOther := doc.Subject().Input == nil && doc.Scene().Input != ""; isOther || doc.Dim() != 3 {
		return
	}
	active := doc.Subject().Algorithm()
	button := widget.Button{Text: active.Title(), Hint: active.Summary() + " Here you can choose another algorithm, or compare several."}
	if u.MenuWidth(button) > max(0.1*u.Size.X+25, 110) {
		button.Text = active.Name()
	}
	switch all := b.algorithms(); {
	case len(all) == 2 && u.Size.X >= 1100:
		button.Text = all[0].Title() + " and " + all[1].Title()
	case len(all) > 1:
		button.Text = fmt.Sprint(len(all), " algorithms")
	}
	box.Min.X += 4
	u.Menu(button, widget.CutLeft(box, u.MenuWidth(button)), b.algorithmMenu)
}

func (b *Bar) algorithmMenu() []widget.Item {
	now := b.algorithms()
	use := func(list []geom.Algorithm) func() { return func() { b.useAlgorithms(list) } }
	var alone, beside []widget.Item
	for _, a := range geom.Algorithms() {
		shown := slices.Contains(now, a)
		only := shown && len(now) == 1
		alone = append(alone, widget.Item{Text: a.Title(), Ticked: only, Do: use([]geom.Algorithm{a})})
		if only {
			continue
		}
		list := append(slices.Clone(now), a)
		if shown {
			list = slices.DeleteFunc(list, func(other geom.Algorithm) bool { return other == a })
		}
		beside = append(beside, widget.Item{Text: "Compare with " + a.Title(), Ticked: shown, Do: use(list)})
	}
	return widget.Grouped(alone, beside)
}

// useAlgorithms changes the scene's. A typed fraction is Meester's, so the others get its
// vector; and an input that the old ones refused is tried again.
func (b *Bar) useAlgorithms(list []geom.Algorithm) {
	doc := b.sh.Doc
	subject := doc.Subject()
	s := subject.Compare(doc.Scene(), list)
	retry := func() {
		if b.Input.Error != "" {
			b.enter(b.Input.Text())
		}
	}
	withVector := func(refusal error) {
		vector, ok := subject.VectorText(context.Background())
		if !ok || vector == s.Input {
			doc.Complain(refusal)
			return
		}
		s.Input = vector
		doc.Load(s, doc.Complain, func() { doc.Say("Only Meester's algorithm reads a fraction, so its vector is the input.") })
	}
	doc.Load(s, withVector, retry)
}

package bar

import (
	"strings"

	"farey/geom"
	"farey/render/internal/app/phrase"
	"farey/render/internal/typeset"
	"farey/render/internal/widget"
)

// formMenu lists the vector's own fraction and its extended ones.
func (st *strip) formMenu() (items []widget.Item) {
	subject := st.Doc.Subject()
	forms := subject.Forms()
	if subject.Input.Real != nil { // it has no vector of whole numbers
		forms = nil
	}
	for i, form := range forms {
		item := widget.Item{
			Text:   typeset.Literal(phrase.Brief(form.String(), 44)),
			Keys:   "the vector’s own fraction",
			Ticked: form.Equal(subject.Input.Fraction),
			Do:     func() { st.useForm(form, i == 0) },
		}
		if i > 0 {
			item.Keys = "extended: the last step is on mast " + phrase.Mast(form.Elements[len(form.Elements)-1].Mast)
		}
		items = append(items, item)
	}
	slide := widget.Item{Text: "Slide an element", Keys: "through the real numbers"}
	if first := int(st.first) + 1; st.canDial(first) {
		slide.Do = func() { st.openDial(first) }
	}
	return widget.Grouped(items, []widget.Item{slide})
}

func (st *strip) useForm(form geom.Fraction, own bool) {
	input := form.String()
	if own {
		input = strings.Trim(form.Pennant().String(), "()")
	}
	s := st.Doc.Retargeted(input)
	s.Dim = 0
	if !own && form.Dim != 3 {
		s.Dim = form.Dim
	}
	st.Doc.Set(s)
}

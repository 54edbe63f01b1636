package pane

import (
	"context"
	"fmt"

	"farey/geom/klein"
	"farey/render/internal/app/phrase"
	"farey/render/internal/widget"
)

// kleinMenu leads from a vector to the Klein sail beside each of its sails.
func (p *Pane) kleinMenu() (items []widget.Item) {
	in, doc := p.Subject.Input, p.sh.Doc
	if in == nil || in.Real != nil || doc.Dim() > 3 {
		return nil
	}
	for sail := 1; sail <= doc.Dim(); sail++ {
		text := fmt.Sprint("Go to the Klein sail of sail ", sail)
		if doc.Dim() == 2 { // a sail is the mast that it does not lie opposite
			text = "Go to the Klein sail of mast " + phrase.Mast(3-sail)
		}
		items = append(items, widget.Item{Text: text, Do: func() {
			if cone, err := klein.Counterpart(context.Background(), doc.Scene().Input, in, sail); err != nil {
				p.sh.Complain(err)
			} else {
				doc.Show(cone)
			}
		}})
	}
	return items
}

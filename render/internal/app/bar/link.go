package bar

import (
	"farey/scene"
	"farey/scene/view"
)

// follow opens a link that was pasted in place of an input.
func (b *Bar) follow(link string) {
	s, err := scene.ReadLink(link)
	if err != nil {
		b.Refuse(err)
		return
	}
	b.Input.Set(s.Input)
	b.sh.UI.EndTyping(&b.Input)
	b.sh.Doc.Halt()
	b.sh.Doc.FollowLink(view.Deepened(s), false, b.Refuse)
}

package session

import (
	"fmt"
	"strings"

	"farey/render/internal/app/document"
	"farey/scene"
)

// An address keeps the page's address at the window's scene.
type address struct {
	scene scene.Scene
	known bool // else the present entry of the page's history takes the next scene, whatever that is
}

// follow returns the address of a scene that is at rest, or nil if the page has it already.
func (a *address) follow(s scene.Scene) *Address {
	if a.known && s.Equal(a.scene) {
		return nil
	}
	newPlace := a.known && !document.SamePlace(s, a.scene)
	*a = address{scene: s, known: true}
	return &Address{Fragment: fragment(s), NewPlace: newPlace}
}

// fragment returns a link's fragment. Where there is only a short input, it is as one would type it.
func fragment(s scene.Scene) string {
	const longestTyped = 200
	typable := s.Input != "" && len(s.Input) <= longestTyped && s.Input == strings.TrimSpace(s.Input)
	if typable && s.Equal(scene.Scene{Input: s.Input}) {
		return "#v=" + escape(s.Input)
	}
	link, _ := s.Link("") // a scene that is too large has none
	return link
}

// escape leaves what browsers leave in a fragment.
func escape(text string) string {
	var escaped strings.Builder
	for _, c := range []byte(text) {
		if c <= ' ' || c >= 0x7f || strings.IndexByte("\"'<>`%#", c) >= 0 {
			fmt.Fprintf(&escaped, "%%%02X", c)
		} else {
			escaped.WriteByte(c)
		}
	}
	return escaped.String()
}

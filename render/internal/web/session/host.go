package session

import (
	"errors"
	"maps"
	"strings"
	"sync"

	"farey/render"
	"farey/scene"
)

// A clipboard is the browser's, which only the page can reach.
type clipboard struct {
	page   Page
	pasted *string // while the window answers a paste that came with its text
}

func (c *clipboard) Read() (string, error) {
	if c.pasted != nil {
		return *c.pasted, nil
	}
	answer := c.page.Ask(Reply{Kind: "paste"})
	if answer.Failed {
		return "", errors.New("the browser does not let this page read the clipboard; paste with the keyboard")
	}
	return answer.Text, nil
}

func (c *clipboard) Write(text string) error {
	if c.page.Ask(Reply{Kind: "copy", Text: text}).Failed {
		return errors.New("the browser does not let this page write to the clipboard")
	}
	return nil
}

// transfers are the browser's uploads and downloads.
type transfers struct{ page Page }

func (t transfers) Upload(extensions []string) {
	t.page.Send(Reply{Kind: "upload", Text: strings.Join(extensions, ",")})
}

func (t transfers) Download(name string, file *render.File) error {
	for name, data := range file.Pieces(name) {
		t.page.Send(Reply{Kind: "download", Name: name}, data)
	}
	return nil
}

// A memory is the browser's local storage, as it was when the session began and has since been written.
type memory struct {
	page      Page
	lock      sync.Mutex
	texts     map[string]string
	abandoned string
}

func newMemory(page Page, start Start) *memory {
	m := &memory{page: page, texts: map[string]string{}, abandoned: start.Abandoned}
	maps.Copy(m.texts, start.Memory)
	return m
}

// resume takes over the abandoned scene if it has the input of the address's. It is never the older
// of the two. It reports whether it did.
func (m *memory) resume(s *scene.Scene) bool {
	old, err := scene.Decode([]byte(m.abandoned))
	if err != nil || old.Input != s.Input {
		return false
	}
	*s = old
	m.KeepUnsaved([]byte(m.abandoned))
	m.discard()
	return true
}

func (m *memory) Read(name string) []byte {
	m.lock.Lock()
	defer m.lock.Unlock()
	if text, found := m.texts[name]; found {
		return []byte(text)
	}
	return nil
}

func (m *memory) Write(name string, data []byte) {
	m.lock.Lock()
	defer m.lock.Unlock()
	m.texts[name] = string(data)
	m.page.Send(Reply{Kind: "remember", Name: name, Text: string(data)})
}

func (m *memory) KeepUnsaved(data []byte) { m.page.Send(Reply{Kind: "unsaved", Text: string(data)}) }

func (m *memory) Abandoned() (data []byte, discard func()) {
	if m.abandoned == "" {
		return nil, nil
	}
	return []byte(m.abandoned), m.discard
}

func (m *memory) discard() {
	m.abandoned = ""
	m.page.Send(Reply{Kind: "discard"})
}

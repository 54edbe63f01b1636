package window

import (
	"errors"
	"fmt"
	"syscall"
	"time"

	system "github.com/atotto/clipboard"
)

// clipboardWait bounds the wait for a program that owns the clipboard and has hung.
const clipboardWait = 2 * time.Second

// clipboard is the system's. On Linux it goes through a helper program.
type clipboard struct{}

func (clipboard) Read() (string, error) { return paste(system.ReadAll) }

func paste(read func() (string, error)) (string, error) {
	text, err := promptly("paste", read)
	if errors.Is(err, syscall.Errno(0)) { // how Windows answers if there is no text
		return "", errors.New("there is no text on the clipboard")
	}
	return text, err
}

func (clipboard) Write(text string) error {
	_, err := promptly("copy", func() (string, error) { return "", copyLasting(text) })
	return err
}

// promptly gives up on the clipboard if it does not answer in time.
func promptly(verb string, do func() (string, error)) (string, error) {
	if system.Unsupported {
		return "", fmt.Errorf("cannot %s without a clipboard program; install xclip, xsel or wl-clipboard", verb)
	}
	type result struct {
		text string
		err  error
	}
	done := make(chan result, 1)
	go func() {
		text, err := do()
		done <- result{text, err}
	}()
	r := result{err: errors.New("it does not answer")}
	select {
	case r = <-done:
	case <-time.After(clipboardWait):
	}
	if r.err != nil {
		return "", fmt.Errorf("cannot %s: the clipboard is empty or out of reach (%w)", verb, r.err)
	}
	return r.text, nil
}

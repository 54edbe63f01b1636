// Farey shows Farey polyhedra in a window, and writes them as figures and meshes.
// Run farey --help for its commands.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"

	"farey/geom/advice"
	"farey/render"
)

// A usageError is bad input that is not a scene's.
type usageError struct{ error }

func (e usageError) Unwrap() error { return e.error }

func usage(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// A console is a command's standard files.
type console struct {
	in       io.Reader
	out, err io.Writer
}

func main() {
	// Commands are short, and their heaps are small: a first collection at 4 MB is wasted time.
	debug.SetGCPercent(200)
	os.Exit(run(os.Args[1:], console{os.Stdin, os.Stdout, os.Stderr}))
}

// run returns the exit status: 0 on success, 2 for bad input, and 1 for any other failure.
func run(args []string, c console) int {
	err := dispatch(args, c)
	if err == nil {
		return 0
	}
	message := advice.Flags.Error(err)
	fmt.Fprintln(c.err, "farey:", message)
	if c.err == os.Stderr && opensWindow(args) {
		alert(message)
	}
	if _, bad := errors.AsType[usageError](err); bad || errors.Is(err, render.ErrScene) {
		return 2
	}
	return 1
}

// opensWindow reports whether a command line, however faulty, asks for the window. Only then is
// somebody there to close a message box: a script would wait for ever.
func opensWindow(args []string) bool {
	r := &request{command: viewCommand}
	r.readCommand(args) // an unknown word leaves it at the window
	return r.command == viewCommand
}

func dispatch(args []string, c console) error {
	r, err := parse(args, c.in)
	switch {
	case err != nil:
		return err
	case r.version:
		_, err = fmt.Fprintln(c.out, versionLine())
		return err
	case r.help:
		_, err = io.WriteString(c.out, help(r.command, r.named))
		return err
	case r.command == viewCommand:
		return showWindow(r)
	case r.command == infoCommand:
		return printInfo(r, c)
	case r.command == linkCommand:
		return printLink(r, c)
	case r.command == webCommand:
		return writeSite(r, c)
	case r.command == figureCommand:
		preferLargePages()
	}
	return writeOutput(r, c)
}

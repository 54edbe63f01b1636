// Farey shows Farey polyhedra in a window, and writes them as figures and meshes.
// Run farey --help for its commands.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"

	"farey/render"
)

// version is set by the release script.
var version = "0.1.0"

// A usageError is bad input that is not a scene's.
type usageError struct{ error }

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
	if errors.Is(err, context.Canceled) {
		err = errors.New("interrupted; nothing was written")
	}
	fmt.Fprintln(c.err, "farey:", err)
	if _, bad := errors.AsType[usageError](err); bad || errors.Is(err, render.ErrScene) {
		return 2
	}
	return 1
}

func dispatch(args []string, c console) error {
	r, err := parse(args, c.in)
	switch {
	case err != nil:
		return err
	case r.version:
		_, err = fmt.Fprintln(c.out, "farey", version)
		return err
	case r.help:
		_, err = io.WriteString(c.out, help(r.command, r.named))
		return err
	case r.command == viewCommand:
		return showWindow(r)
	case r.command == infoCommand:
		return printInfo(r, c)
	}
	// An interrupt must not leave half a file behind.
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	return writeOutput(ctx, r, c)
}

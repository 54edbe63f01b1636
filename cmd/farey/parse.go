package main

import (
	"io"
	"regexp"
	"slices"
	"strings"

	"farey/render/window"
	"farey/scene"
	"farey/scene/report"
)

// A request is a command line that has been read.
type request struct {
	command       command
	named         bool // the command was spelt out
	scene         scene.Scene
	file          string // from which the scene came
	output        string
	format        string // as --format names it
	report        report.Options
	each          string // the file of inputs to report on, or "-" for the standard input
	window        window.Options
	help, version bool
	given         map[string][]string // the values of each flag
}

var (
	flagLike = regexp.MustCompile(`^--?[A-Za-z][-A-Za-z]*(=|$)`)
	wordLike = regexp.MustCompile(`^[A-Za-z]{3,}$`)
)

func parse(args []string, stdin io.Reader) (*request, error) {
	r := &request{command: viewCommand, given: map[string][]string{}}
	args, err := r.readCommand(args)
	if err != nil {
		return nil, err
	}
	words, err := r.split(args)
	r.help = r.help || r.given["help"] != nil
	r.version = r.given["version"] != nil && !r.help
	if r.help || r.version || err != nil {
		return r, err
	}
	if err := r.readInput(words, stdin); err != nil {
		return nil, err
	}
	r.scene = r.scene.Clone()
	for _, f := range flags { // in the table's order, so that --view comes before --camera
		for _, value := range r.given[f.name] {
			if err := f.set(r, value); err != nil {
				return nil, usage("--%s: %w", f.name, err)
			}
		}
	}
	if err := r.scene.Check(); err != nil {
		return nil, usageError{err}
	}
	return r, nil
}

// readCommand takes the command's name, if there is one, and returns the other arguments.
func (r *request) readCommand(args []string) (rest []string, err error) {
	if len(args) > 0 && args[0] == "help" {
		r.help = true
		args = args[1:]
	}
	switch {
	case len(args) == 0:
	case len(args) == 1 && args[0] == "version":
		return []string{"--version"}, nil
	case commandNames[args[0]] != 0:
		r.command = commandNames[args[0]]
		r.named = true
		return args[1:], nil
	case wordLike.MatchString(args[0]) && !namesFile(args[0]):
		return nil, usage("%q is neither a command nor a vector; "+
			"the commands are view, figure, mesh, info, link and web, and farey --help explains them", args[0])
	}
	return args, nil
}

// split parts flags from the words of the input. A word such as -7 is input, and is
// refused there by name.
func (r *request) split(args []string) (words []string, err error) {
	for i := 0; i < len(args); i++ {
		arg := args[i]
		if arg == "--" {
			return append(words, args[i+1:]...), nil
		}
		if rest := strings.TrimLeft(arg, "–—"); rest != arg && flagLike.MatchString("-"+rest) {
			return nil, usage("%q begins with a typographic dash; write --%s", arg, strings.TrimLeft(rest, "-"))
		}
		if !flagLike.MatchString(arg) {
			words = append(words, arg)
			continue
		}
		name, value, attached := strings.Cut(strings.TrimLeft(arg, "-"), "=")
		f, err := r.command.flag(name, arg)
		if err != nil {
			return nil, err
		}
		rest := args[i+1:]
		switch {
		case attached:
		case f.value == "" && len(rest) > 0 && (rest[0] == "true" || rest[0] == "false"):
			return nil, usage("%s is a switch; leave out %q, or write %[1]s=%[2]s", arg, rest[0])
		case f.value == "":
			value = "true"
		case len(rest) == 0:
			return nil, usage("%s needs a value: %s", arg, f.value)
		default:
			value = rest[0]
			i++
		}
		r.given[f.name] = append(r.given[f.name], value)
	}
	return words, nil
}

// flag returns the command's flag of some name. The argument that has it is for messages.
func (c command) flag(name, arg string) (flag, error) {
	k := slices.IndexFunc(flags, func(f flag) bool { return f.name == name || f.alias == name })
	switch {
	case k >= 0 && flags[k].commands&c == 0:
		return flag{}, usage("%s is not a flag of this command; it belongs to farey %s", arg, flags[k].commands)
	case k >= 0:
		return flags[k], nil
	}
	for _, f := range flags {
		if f.commands&c != 0 && resembles(strings.ToLower(name), f.name) {
			return flag{}, usage("unknown flag %q; did you mean --%s?", arg, f.name)
		}
	}
	return flag{}, usage("unknown flag %q; farey --help lists the flags", arg)
}

// resembles reports whether a typed word is the start of a name, goes on from it, or has its
// letters in another order.
func resembles(typed, name string) bool {
	letters := func(word string) string { return string(slices.Sorted(slices.Values([]rune(word)))) }
	begins := strings.HasPrefix(name, typed) && len(typed) >= 3
	return begins || strings.HasPrefix(typed, name) || letters(typed) == letters(name)
}

package main

import (
	"fmt"
	"strings"
)

var fileFlags = []flag{
	{
		name:     "output",
		alias:    "o",
		value:    "FILE",
		commands: figureCommand | meshCommand | webCommand,
		help:     "the file to write, or - for standard output; its extension names the format",
		access:   access{set: setOutput},
	},
	{
		name:     "format",
		value:    "NAME",
		commands: figureCommand | meshCommand,
		help:     "the format, such as pdf, where the name of the file does not tell it",
		access:   access{set: setFormat},
	},
}

func setFormat(r *request, text string) error {
	r.format = strings.TrimPrefix(text, ".")
	return nil
}

func setOutput(r *request, text string) error {
	if r.output != "" && r.output != text {
		return fmt.Errorf("one command writes one file; choose %q or %q", r.output, text)
	}
	r.output = text
	return nil
}

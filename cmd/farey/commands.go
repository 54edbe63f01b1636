package main

import (
	"maps"
	"slices"
	"strings"
)

// A command is a set of the program's commands, one bit each.
type command uint8

const (
	viewCommand command = 1 << iota
	figureCommand
	meshCommand
	infoCommand
	linkCommand
	webCommand

	drawing    = viewCommand | figureCommand | linkCommand
	anyCommand = drawing | meshCommand | infoCommand | webCommand
)

var commandNames = map[string]command{
	"view":   viewCommand,
	"figure": figureCommand,
	"mesh":   meshCommand,
	"info":   infoCommand,
	"link":   linkCommand,
	"web":    webCommand,
}

// String names the commands of a set.
func (c command) String() string {
	names := slices.Sorted(maps.Keys(commandNames))
	names = slices.DeleteFunc(names, func(name string) bool { return commandNames[name]&c == 0 })
	last := len(names) - 1
	if last < 1 {
		return strings.Join(names, "")
	}
	return strings.Join(names[:last], ", ") + " and " + names[last]
}

package main

import (
	"slices"

	"farey/scene"
	"farey/scene/view"
)

// A flag reads one part of a request, and writes it back for a command line.
type flag struct {
	name, alias string
	value       string // what stands after it; empty for a switch
	commands    command
	views       []scene.View // that it affects, if not all
	help        string
	access
}

// A flagGroup is the flags of one job, under their heading in the help.
type flagGroup struct {
	heading string
	flags   []flag
}

// flagGroups are applied in this order, so that --view comes before --camera, and --set last.
// Most flags come from the scene's table of settings.
var flagGroups = []flagGroup{
	topicGroup(scene.FileTopic, fileFlags, nil),
	topicGroup(scene.InputTopic, nil, nil),
	topicGroup(scene.ViewTopic, nil, viewFlags),
	topicGroup(scene.SpaceTopic, cameraFlags, nil),
	topicGroup(scene.ProjectionTopic, nil, projectionFlags),
	topicGroup(scene.StyleTopic, nil, styleFlags),
	{"The window", windowFlags},
	{"What info prints", infoFlags},
	{"Other flags", otherFlags},
}

// topicGroup returns the flags of a topic's settings, between some others.
func topicGroup(topic scene.Topic, before, after []flag) flagGroup {
	var derived []flag
	for _, setting := range scene.Settings() {
		if setting.Topic == topic {
			derived = append(derived, flagOf(setting))
		}
	}
	return flagGroup{string(topic), slices.Concat(before, derived, after)}
}

// A setter gives a request the value of a setting.
type setter func(r *request, setting scene.Setting, text string) error

// specialSetters are for the flags whose meaning depends on the rest of the command line.
var specialSetters = map[string]setter{
	"algorithm": setAlgorithm,
	"hide":      setHidden,
	"frame":     setFrame,
	"center":    setCenter,
	"zoom":      setZoom,
	"height":    setHeight,
	"theme":     setTheme,
}

// specialViews are for the flags that affect other views than those with their control.
var specialViews = map[string][]scene.View{
	"frame":       viewsWith(view.FrameControl, view.TileFrameControl),
	"perspective": inSpace,
	"center":      append(viewsWith(view.CellControl), scene.MapView, scene.SolidView),
}

func flagOf(setting scene.Setting) flag {
	f := flag{
		name:     setting.Name,
		alias:    setting.Alias,
		value:    setting.Argument,
		commands: commandsFor(setting.Use),
		views:    specialViews[setting.Name],
		help:     setting.Help,
	}
	if setting.Control != "" && f.views == nil {
		f.views = viewsWith(view.Control(setting.Control))
	}
	f.set = func(r *request, text string) error {
		if special := specialSetters[setting.Name]; special != nil {
			return special(r, setting, text)
		}
		return setting.Set(&r.scene, text)
	}
	f.get = func(s scene.Scene) []string {
		if text := setting.Text(s); text != "" {
			return []string{text}
		}
		return nil
	}
	return f
}

func commandsFor(use scene.Use) (c command) {
	if use&scene.InPictures != 0 {
		c |= drawing
	}
	if use&scene.InMeshes != 0 {
		c |= meshCommand
	}
	if use&scene.InReports != 0 {
		c |= infoCommand
	}
	return c
}

var flags = allFlags()

func allFlags() (all []flag) {
	for _, group := range flagGroups {
		all = append(all, group.flags...)
	}
	return all
}

var otherFlags = []flag{
	{
		name:     "set",
		value:    "KEY=JSON",
		commands: drawing | meshCommand,
		help:     "set any key of the scene file",
		access:   access{set: setKey},
	},
	{
		name:     "help",
		alias:    "h",
		commands: anyCommand,
		help:     "print this text",
	},
	{
		name:     "version",
		commands: anyCommand,
		help:     "print the version",
	},
}

package main

import (
	"regexp"
	"slices"
	"strings"
	"testing"
)

// advised matches a flag with its value in a message, or one that is to be left out.
var advised = regexp.MustCompile(`(?:use|with) (--[a-z-]+) ([a-z0-9]+)|leave out (--[a-z-]+)`)

// troubledCommands mixes inputs, formats and flags, so that many do not go together.
func troubledCommands() (commands [][]string) {
	inputs := []string{
		"", "5,7", "5,7,8", "1,1,0", "3,5,7,11", "2,3,5,7,11", "1,e,pi", "[1;1.5:2]", "2^200,3^120,5^80",
		"cone((1,0),(5,7))", "cone((1,0,0),(0,1,0),(5,7,8))", "eigencone(x^2-x-1)",
	}
	flags := []string{
		"", "--algorithm brun", "--view polyhedron", "--view prism", "--view sails", "--view projection",
		"--view domain", "--view tessellation --depth 2",
	}
	commands = [][]string{
		strings.Fields("info 5,7,8 --algorithm brun --with frieze"),
		strings.Fields("figure 5,7,8 --algorithm selmer --view frieze -o a.svg"),
		strings.Fields("figure 5,7,8 --transparent --width 50px -o a.gif"),
		strings.Fields("mesh 2^200,3^120,5^80 -o a.stl"),
	}
	for _, input := range inputs {
		for _, flag := range flags {
			for _, command := range []string{"mesh -o a.stl", "mesh -o a.obj", "mesh -o a.glb", "figure -o a.svg"} {
				commands = append(commands, strings.Fields(command+" "+input+" "+flag))
			}
		}
		commands = append(commands, strings.Fields("figure -o a.gif --width 50px --animate turn "+input))
	}
	return commands
}

// following returns a command with one piece of advice applied.
func following(command, match []string) []string {
	flag, value := match[1]+match[3], match[2]
	command = slices.Clone(command)
	if i := slices.Index(command, flag); i >= 0 {
		command = slices.Delete(command, i, i+len(strings.Fields(flag+" "+value)))
	}
	if value == "" {
		return command
	}
	return append(command, flag, value)
}

func TestFollowingAdviceSucceeds(t *testing.T) {
	t.Chdir(t.TempDir())
	commands := troubledCommands()
	if testing.Short() {
		commands = commands[:10]
	}
	tried := map[string]bool{}
	for _, command := range commands {
		follow(t, command, 0, tried)
	}
	if len(tried) == 0 {
		t.Error("no refusal gave advice")
	}
}

// follow runs a command, and follows each piece of advice in its refusal that has not been tried.
// Advice may lead to one further piece, if the command has two faults, but never to a dead end.
func follow(t *testing.T, command []string, depth int, tried map[string]bool) {
	status, _, refusal := farey("", command...)
	if status == 0 {
		return
	}
	matches := advised.FindAllStringSubmatch(refusal, -1)
	if depth > 1 || depth > 0 && matches == nil {
		t.Errorf("advice has led to %s, which gives\n%s", command, refusal)
		return
	}
	for _, match := range matches {
		next := following(command, match)
		if text := strings.Join(next, " "); !tried[text] {
			tried[text] = true
			follow(t, next, depth+1, tried)
		}
	}
}

package advice

import "strings"

// A Wording puts remedies into words.
type Wording func(Remedy) string

// Plain words a remedy for a reader who has no command line.
var Plain Wording = func(r Remedy) string { return r.Action }

// Flags words a remedy as a flag of the command line. It does not repeat what the flag says.
var Flags Wording = func(r Remedy) string {
	flag := "--" + r.Setting
	start, endsInName := strings.CutSuffix(r.Action, " "+r.Setting)
	switch {
	case r.isName:
		return strings.TrimSpace(flag + " " + r.Value)
	case r.isSwitch && r.Value == "false":
		return "leave out " + flag
	case r.Value == "" && endsInName:
		return start + " " + flag
	case r.Value == "" || r.isSwitch:
		return r.Action + " with " + flag
	case strings.Contains(strings.ToLower(r.Action), " "+r.Value):
		return "use " + flag + " " + r.Value
	}
	return r.Action + " with " + flag + " " + r.Value
}

// Name words a setting that a sentence mentions, with its value if that is not empty: as a
// flag such as "--with frieze", or else by a plain name such as "the frieze".
func (w Wording) Name(setting, value, plain string) string {
	return w(Remedy{Action: plain, Setting: setting, Value: value, isName: true})
}

// Error returns the text of an error, followed by its remedies.
func (w Wording) Error(err error) string {
	remedies := Remedies(err)
	if len(remedies) == 0 {
		return err.Error()
	}
	return err.Error() + "; " + w.alternatives(remedies)
}

// Note returns a note, followed by a sentence with its remedies.
func (w Wording) Note(note string, remedies []Remedy) string {
	if len(remedies) == 0 {
		return note
	}
	return note + " You can " + w.alternatives(remedies) + "."
}

// Notes is Note for each of several.
func (w Wording) Notes(notes []string, remedies ForNotes) []string {
	var worded []string
	for _, note := range notes {
		worded = append(worded, w.Note(note, remedies[note]))
	}
	return worded
}

func (w Wording) alternatives(remedies []Remedy) string {
	var actions []string
	for _, r := range remedies {
		actions = append(actions, w(r))
	}
	return strings.Join(actions, ", or ")
}

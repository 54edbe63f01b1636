// Package advice lets an error or a note carry its remedies as values. The command
// line words a remedy as a flag, and the window as a button that applies it, so the
// text of a message names neither.
package advice

import (
	"errors"
	"fmt"
	"maps"
	"strconv"
)

// A Remedy is a change of one setting.
type Remedy struct {
	// Action says it in plain words that can stand on a button, such as "use the fit frame".
	Action string
	// Setting is the setting's name, which is that of its flag, such as "frame".
	Setting string
	// Value is written as for the flag. It is empty if the user has to choose it.
	Value string

	isSwitch bool
	isName   bool // it only names the setting, for [Wording.Name]
}

// Set returns the remedy of giving a setting a value that is known to help.
func Set(setting, value, action string) Remedy {
	return Remedy{Action: action, Setting: setting, Value: value}
}

// Switch is Set for a setting that is on or off.
func Switch(setting string, on bool, action string) Remedy {
	return Remedy{Action: action, Setting: setting, Value: strconv.FormatBool(on), isSwitch: true}
}

// Choose returns the remedy of changing a setting to a value that the user has to find.
func Choose(setting, action string) Remedy { return Remedy{Action: action, Setting: setting} }

// An Error is a refusal with remedies, any one of which is enough. Its text is only the cause.
type Error struct {
	cause    error
	remedies []Remedy
}

// Errorf is fmt.Errorf for an error that is to get remedies.
func Errorf(format string, args ...any) *Error { return &Error{cause: fmt.Errorf(format, args...)} }

// Try returns the error with these remedies.
func (e *Error) Try(remedies ...Remedy) error { return &Error{e.cause, remedies} }

func (e *Error) Error() string { return e.cause.Error() }

// Unwrap returns the cause.
func (e *Error) Unwrap() error { return e.cause }

// Remedies returns those of an error and of the errors that it wraps.
func Remedies(err error) []Remedy {
	e, ok := errors.AsType[*Error](err)
	if !ok {
		return nil
	}
	return append(Remedies(e.cause), e.remedies...)
}

// ForNotes holds the remedies of some notes, under the text of each.
type ForNotes map[string][]Remedy

// With returns a copy that also has another's entries.
func (f ForNotes) With(more ForNotes) ForNotes {
	if len(more) == 0 {
		return f
	}
	all := maps.Clone(more)
	maps.Copy(all, f)
	return all
}

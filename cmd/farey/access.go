package main

import (
	"fmt"
	"strconv"
	"strings"

	"farey/scene"
)

// An access sets a value from text, and gets the texts that would set it.
// What an access cannot get, a copied command says with --set.
type access struct {
	set func(r *request, text string) error
	get func(s scene.Scene) []string
}

func list(text string) []string {
	return strings.FieldsFunc(strings.ToLower(text), func(r rune) bool { return r == ',' || r == ' ' })
}

func readSwitch(text string) (bool, error) {
	on, err := strconv.ParseBool(text)
	if err != nil {
		return false, fmt.Errorf("%q is neither true nor false", text)
	}
	return on, nil
}

func writeNumber(x float64) string { return strconv.FormatFloat(x, 'g', -1, 64) }

// Package assets holds what the program embeds: fonts, themes, the icon and the
// example scenes. The fonts' licences are in the folder licences.
package assets

import (
	"codeberg.org/go-fonts/latin-modern/lmmath"
	"codeberg.org/go-fonts/latin-modern/lmroman10regular"
	"codeberg.org/go-fonts/latin-modern/lmroman7regular"
	"codeberg.org/go-fonts/latin-modern/lmsans10bold"
	"codeberg.org/go-fonts/latin-modern/lmsans10regular"
	"golang.org/x/image/font/gofont/goregular"
)

// The fonts, as OpenType files: Latin Modern, and Go Regular for what that lacks.
var (
	Serif       = lmroman10regular.TTF
	SerifScript = lmroman7regular.TTF
	Maths       = lmmath.TTF
	Sans        = lmsans10regular.TTF
	SansBold    = lmsans10bold.TTF
	Fallback    = goregular.TTF
)

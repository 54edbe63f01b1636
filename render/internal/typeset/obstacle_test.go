package typeset

import "testing"

func TestObstacleNamesTheCommand(t *testing.T) {
	for text, want := range map[string]string{
		`$\foo x$`:                  `the command \foo`,
		`$x$ and $\frac{1}{\oops}$`: `the command \oops`,
		`$x^1^2$`:                   "the formula $x^1^2$",
		`$\a x^\b\a$ $\c$`:          `the commands \a, \b and \c`,
		`$x$ \foo`:                  "",
	} {
		if got := Obstacle(text); got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

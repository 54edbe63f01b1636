package typeset

import (
	"math"
	"testing"
)

func TestTextIsNeverLost(t *testing.T) {
	for text, want := range map[string]string{
		`$A_{12}$`:                  "A12",
		`$\lambda(v,w)=3$`:          "λ(v,w)=3",
		`a_1 & <b> 50% \x`:          `a_1 & <b> 50% \x`,
		`$\input{x}$`:               `\inputx`,
		`$\mathfrak{g}_1\le\alpha$`: `\mathfrakg1≤α`,
		`$\alpha$ or $a_1_2$`:       `α or $a_1_2$`,
		`$a_1_2$`:                   `$a_1_2$`,
		`$a{$`:                      `$a{$`,
		`$$`:                        `$$`,
		`5$ and $x$`:                `5$ and $x$`,
		Literal(`$x$ and \$y`):      `$x$ and \$y`,
	} {
		if got := Set(text, Serif).String(); got != want {
			t.Errorf("%s shows as %s, want %s", text, got, want)
		}
	}
}

// The widths are those that TeX reports at 10 pt.
func TestWidthsAreTeXs(t *testing.T) {
	widths := map[string]float64{`$A_1$`: 11.986, `$(5,7,8)$`: 31.667, `$x+y=1$`: 41.532, `$10^{30}$`: 18.472}
	for text, want := range widths {
		if got := 10 * Set(text, Serif).Width; math.Abs(got-want) > 0.4 {
			t.Errorf("%s is %.3f pt wide, want %.3f", text, got, want)
		}
	}
}

func TestEveryCommandHasAGlyph(t *testing.T) {
	for word := range commands {
		if line := Set(`$\`+word+`$`, Serif); len(line.Glyphs) != 1 || line.Glyphs[0].Missing {
			t.Errorf("%s is not set", word)
		}
	}
}

func TestOnlyWhatTeXAcceptsIsUnderstood(t *testing.T) {
	for text, want := range map[string]bool{
		`$\mathbb Z^3$`: true, `$\frac12\tilde{\mathbf v}_{\hat x}$`: true, `$\vec\alpha$`: true,
		`$x^\tilde a$`: false, `$\tilde\mathbf v$`: false, `$\frac1$`: false,
		`$\hat^2$`: false, `$a&b$`: false, `$a\\b$`: false,
		`$\begin{pmatrix}1\end{bmatrix}$`: false, `$\input{x}$`: false,
	} {
		if Understood(text) != want {
			t.Errorf("%s is understood: %v", text, !want)
		}
	}
}

package typeset

import (
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"farey/render/internal/testkit"
)

// measure has LaTeX, without packages, set formulas, and returns the width of each in ems.
func measure(t *testing.T, formulas []string) (widths []float64) {
	testkit.Need(t, "latex")
	paper := `\documentclass{article}\providecommand\mathbb{\mathbf}\begin{document}` + "\n"
	for _, text := range formulas {
		_, source, ok := setFormula(text)
		if !ok {
			t.Fatalf("%s is not understood", text)
		}
		paper += fmt.Sprintf(`\setbox0\hbox{$%s$}\typeout{WIDTH \the\wd0}`+"\n", source)
	}
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "a.tex"), []byte(paper+`\end{document}`), 0o666); err != nil {
		t.Fatal(err)
	}
	log := testkit.Run(t, folder, "latex", "-halt-on-error", "-interaction=nonstopmode", "a.tex")
	for _, m := range regexp.MustCompile(`WIDTH (\S+)pt`).FindAllStringSubmatch(log, -1) {
		points, _ := strconv.ParseFloat(m[1], 64)
		widths = append(widths, points/10)
	}
	if len(widths) != len(formulas) {
		t.Fatalf("%d widths for %d formulas", len(widths), len(formulas))
	}
	return widths
}

func TestConstructsAreAsWideAsInTeX(t *testing.T) {
	formulas := []string{
		`\begin{pmatrix}1&0\\-12&1\end{pmatrix}`,
		`\det\begin{pmatrix}28&15&10\\6&3&2\\1&1&1\\\end{pmatrix}=-2`,
		`\begin{vmatrix}a&b\\c&d\end{vmatrix}`, `\begin{bmatrix}1\\2\\3\end{bmatrix}^{2}`,
		`\begin{matrix}1&2&3\\4\end{matrix}`, `\sqrt2+\sqrt[3]{4}`, `\{x\in\Omega\mid x\ge1\}`,
		`2\cos(\pi/7)`, `1\text{ to }4`, `\overline{AB}`, `α₁₂≤π²`,
	}
	for i, want := range measure(t, formulas) {
		if got := Set("$"+formulas[i]+"$", Serif).Width; math.Abs(got-want) > 0.05+0.02*want {
			t.Errorf("%s is %.3f ems wide, and in TeX %.3f", formulas[i], got, want)
		}
	}
}

func TestTeXAcceptsAllThatIsUnderstood(t *testing.T) {
	testkit.Long(t, "it runs TeX")
	var formulas []string
	keep := func(text string) {
		if _, _, ok := setFormula(text); ok {
			formulas = append(formulas, text)
		}
	}
	for _, r := range slices.Sorted(maps.Keys(spellings())) {
		for _, pattern := range []string{"a%cb", "x^%c", `\hat%c`, `\frac%c2`, `\sqrt%c`, `\mathbf%c`, `\overline%c`} {
			keep(fmt.Sprintf(pattern, r))
		}
	}
	tokens := strings.Fields(`a 1 α ² ₁ √ ' ^ _ { } { } [ ] * - & \\ \, \quad ~ \{ \| \% \ne \det \sum \sqrt \frac
		\hat \mathbf \overline \text{a} \begin{pmatrix} \end{pmatrix} \begin{matrix}a&b\end{matrix}`)
	tokens = append(tokens, " ")
	random := rand.New(rand.NewPCG(1, 2))
	for i := range 40_000 {
		text := ""
		for range 2 + random.IntN(6) {
			text += tokens[random.IntN(len(tokens))]
		}
		if i%2 == 0 {
			text = `\begin{pmatrix}` + text + `\end{pmatrix}`
		}
		keep(text)
	}
	measure(t, formulas)
}

func TestTypedCharactersWorkLikeTheirCommands(t *testing.T) {
	for typed, spelt := range map[string]string{
		`$α$`: `$\alpha$`, `$αb≤Ω$`: `$\alpha b\le\Omega$`, `$ℤ³$`: `$\mathbb Z^3$`, `$x₁₂−10⁻³$`: `$x_{12}-10^{-3}$`,
		`$√17·v′$`: `$\sqrt{17}\cdot v'$`, `$\hatα$`: `$\hat\alpha$`, `$\le𝑥$`: `$\le x$`, `$90°$`: `$90^\circ$`,
	} {
		got, want := Set(typed, Serif), Set(spelt, Serif)
		if got.String() != want.String() || math.Abs(got.Width-want.Width) > 0.02 || !Understood(typed) {
			t.Errorf("%s shows as %s, and %s as %s", typed, got, spelt, want)
		}
	}
	for r := range spellings() {
		if slices.ContainsFunc(Set(string(r), Serif).Glyphs, func(g Placed) bool { return g.Missing }) {
			t.Errorf("%c is missing outside dollar signs", r)
		}
	}
}

package geom

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"farey/geom/advice"
	"farey/geom/internal/rules"
)

// An Algorithm is a subtractive algorithm, ready for use. Get one from
// [AlgorithmNamed] or [NewAlgorithm]. The zero value is Meester's, which alone works
// in every dimension; the others take three coordinates. Algorithms can be compared
// with ==.
type Algorithm struct{ other *definition }

// A definition is a rule with its tables, which are worked out when first needed.
type definition struct {
	Rule
	tables func() (*tables, error)
	// converges says that, by a theorem, its yards shrink to the ray of every vector.
	converges bool
}

// tables are a rule written out, with its cases as they are exported.
type tables struct {
	*rules.Table
	cases []Case
}

func define(rule Rule) *definition {
	return &definition{Rule: rule, tables: sync.OnceValues(func() (*tables, error) {
		table, err := rules.Tabulate(rule.play)
		if err != nil {
			return nil, err
		}
		t := &tables{Table: table}
		for _, c := range table.Cases {
			t.cases = append(t.cases, exportedCase(c))
		}
		return t, nil
	})}
}

// meesterRule describes Meester's algorithm in three dimensions. It serves for
// names and cells; fractions come from [Meester], which gives the masts their turns.
var meesterRule = define(Rule{
	Name:    "meester",
	Title:   "Meester",
	Summary: "The smallest takes all the others.",
	Round: func(r *Round) {
		i, j, k := r.Sorted()
		r.Take(i, j, k)
	},
})

// builtIn holds the algorithms besides Meester's. Each adds itself, in a file of its own.
var builtIn []Algorithm

func register(rule Rule) { builtIn = append(builtIn, Algorithm{define(rule)}) }

// registerConvergent is register for an algorithm that is known to converge for every vector.
func registerConvergent(rule Rule) {
	register(rule)
	builtIn[len(builtIn)-1].other.converges = true
}

// Algorithms returns the built-in algorithms: Meester's, and then the others by name.
func Algorithms() []Algorithm {
	byName := func(a, b Algorithm) int { return strings.Compare(a.Name(), b.Name()) }
	return append([]Algorithm{{}}, slices.SortedFunc(slices.Values(builtIn), byName)...)
}

// AlgorithmNamed returns a built-in algorithm. The empty name is Meester's.
func AlgorithmNamed(name string) (Algorithm, error) {
	var names []string
	for _, a := range Algorithms() {
		if name == "" || name == a.Name() {
			return a, nil
		}
		names = append(names, a.Name())
	}
	return Algorithm{}, fmt.Errorf("there is no algorithm %.40q; choose from %s", name, strings.Join(names, ", "))
}

// NewAlgorithm returns the algorithm of a rule. The error says why the rule makes none.
func NewAlgorithm(rule Rule) (Algorithm, error) {
	if rule.Name == "" || rule.Round == nil {
		return Algorithm{}, fmt.Errorf("a rule needs a Name and a Round")
	}
	d := define(rule)
	_, err := d.tables()
	if err != nil {
		return Algorithm{}, fmt.Errorf("the rule %q %w", rule.Name, err)
	}
	return Algorithm{d}, nil
}

// IsMeester reports whether a is Meester's algorithm, the paper's own. To learn what an
// algorithm can do, ask the methods that are named for that, such as [Algorithm.HasTypedForm].
func (a Algorithm) IsMeester() bool { return a.other == nil }

// HasTypedForm reports whether every step takes all other masts, so that counts alone
// spell a fraction, as in [1;1:2]. Such a fraction can be typed, extended, and given
// real elements. The elements of other algorithms must name their moves.
func (a Algorithm) HasTypedForm() bool { return a.IsMeester() }

// HasDivergenceSet reports whether the directions that diverge are known: they fill the
// divergence triangles, which leave the Rauzy gasket. A vector then has a divergence step.
func (a Algorithm) HasDivergenceSet() bool { return a.IsMeester() }

// HasFareySimplices reports whether the steps add simplices of the Farey tessellation.
// The frieze, the Ptolemy relation and the duality of sails rest on that.
func (a Algorithm) HasFareySimplices() bool { return a.IsMeester() }

// CellsAreYards reports whether every cell of the partition is a whole yard. Otherwise
// a cell is a polygon within its yard, and the yards of different cells may overlap.
func (a Algorithm) CellsAreYards() bool { return a.IsMeester() }

func (a Algorithm) definition() *definition {
	if a.IsMeester() {
		return meesterRule
	}
	return a.other
}

// Name returns the word that chooses the algorithm, such as "jacobi-perron".
func (a Algorithm) Name() string { return a.definition().Name }

// String returns the name.
func (a Algorithm) String() string { return a.Name() }

// Title returns the algorithm's name in print, such as "Jacobi–Perron".
func (a Algorithm) Title() string {
	if title := a.definition().Title; title != "" {
		return title
	}
	return a.Name()
}

// Summary says in a sentence what one round does.
func (a Algorithm) Summary() string { return a.definition().Summary }

// MeesterOnly returns the error for asking this algorithm for something that is
// defined for Meester's alone, such as "the frieze". It is nil for Meester's.
func (a Algorithm) MeesterOnly(what string) error {
	if a.IsMeester() {
		return nil
	}
	return advice.Errorf("%s belongs to Meester's algorithm, in which a step takes all other masts, "+
		"and has no meaning for %s", what, a.Title()).Try(advice.Set("algorithm", "meester", "use Meester's"))
}

func (a Algorithm) tables() *tables {
	t, err := a.definition().tables()
	if err != nil { // NewAlgorithm has checked every rule that is not built in
		panic(fmt.Sprintf("geom: the rule %q %v", a.Name(), err))
	}
	return t
}

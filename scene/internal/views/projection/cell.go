package projection

import (
	"math"
	"math/big"
	"regexp"
	"slices"
	"strings"

	"farey/geom"
	"farey/geom/partition"
	"farey/scene/internal/shared/ref"
	"farey/scene/internal/shared/words"
)

// cellAfter returns the deepest cell that a fraction's first steps decide. Unless the
// algorithm is Meester's, it needs the fraction's direction.
func cellAfter(f geom.Fraction, steps *big.Int, direction geom.Vector) geom.Cell {
	a := f.Algorithm
	if a.HasTypedForm() { // a typed fraction may settle a tie its own way
		head := f.Solid().Truncate(steps)
		head.Absent = nil
		head.Elements = slices.Clone(head.Elements)
		for i := range head.Elements {
			head.Elements[i].Drops = nil
		}
		cell, _ := a.ParseCell(ref.Address(head)) // if it is too deep, the whole triangle
		return cell
	}
	cell, _ := a.Cell(direction, steps) // deep enough, as a round has at least one step
	left, depth := new(big.Int).Set(steps), new(big.Int)
	for _, run := range cell.Runs {
		round := a.Cases()[run.Case]
		// Each move is made once, or as often as its digit says.
		each := geom.Vector(run.Digits).Height()
		each.Add(each, big.NewInt(int64(len(round.Moves)-len(run.Digits))))
		taken := new(big.Int).Mul(each, run.Times)
		if taken.Cmp(left) > 0 {
			return cell.Ancestor(depth.Add(depth, left.Quo(left, each)))
		}
		left.Sub(left, taken)
		depth.Add(depth, run.Times)
	}
	return cell
}

// Address returns a cell's address for a scene, which is empty for the whole triangle.
func Address(cell geom.Cell) string {
	if len(cell.Runs) == 0 {
		return ""
	}
	return cell.String()
}

// Name returns a cell's address for a reader, with dots for the start of a long one.
func Name(cell geom.Cell) string {
	const mostCharacters = 30
	if cell.Algorithm.HasTypedForm() {
		return words.Math("%s", words.Address(cell.Fraction()))
	}
	all, text := cell.Words(), ""
	for i, word := range slices.Backward(all) {
		if len(text)+len(word) > mostCharacters && (text != "" || len(word) > 2*mostCharacters) {
			text = `\ldots` + text
			break
		}
		text = word + text
		if i > 0 {
			text = "," + text
		}
	}
	text = move.ReplaceAllStringFunc(text, inLetters.Replace)
	return words.Math("[%s]", strings.ReplaceAll(text, "×", `{\times}`))
}

var (
	move      = regexp.MustCompile(`\d←[\d+]+`)
	inLetters = strings.NewReplacer("1", "A", "2", "B", "3", "C", "←", `{\leftarrow}`)
)

// Closeup returns the centre, and the decimal logarithm of the zoom, at which the
// plain chart shows all of a cell.
func Closeup(cell geom.Cell) (center geom.Vector, zoom float64) {
	corners := cell.Corners()
	height := big.NewInt(1) // one at which the cell's middle is well inside it
	for _, v := range corners {
		height.Mul(height, v.Height())
	}
	width := big.NewInt(1)
	center = make(geom.Vector, 3)
	for i := range center {
		var values []*big.Int
		for _, v := range corners {
			x := new(big.Int).Mul(v[i], height)
			values = append(values, x.Quo(x, v.Height()))
		}
		low, high := slices.MinFunc(values, (*big.Int).Cmp), slices.MaxFunc(values, (*big.Int).Cmp)
		center[i] = new(big.Int).Add(low, high)
		if extent := new(big.Int).Sub(high, low); extent.Cmp(width) > 0 {
			width = extent
		}
	}
	center, _ = center.Primitive()
	return center, max(logOf(height)-logOf(width)-0.05, 0)
}

func logOf(n *big.Int) float64 { return log10(new(big.Float).SetInt(n)) }

// fitCell enlarges and centres an opened cell that is smaller than its yard, so that
// at zoom 1 it takes the room of the whole triangle.
func (c *Chart) fitCell() error {
	if !c.opened() || c.Window.Opened.Algorithm.CellsAreYards() || c.Window.Affine {
		return nil
	}
	// In its yard's basis the cell lies as its remainders do in the whole triangle.
	const side = 1000
	m, err := partition.Window{Scale: big.NewFloat(side), Width: 2 * side, Height: 2 * side}.Map()
	if err != nil {
		return err
	}
	low, high := bounds(m.Clip(c.Window.Opened.Remainders()...))
	size := max(high.X-low.X, (high.Y-low.Y)/math.Sqrt(0.75))
	if size < 1e-3 {
		return nil
	}
	c.side *= side / size
	if c.Window.Center == nil {
		c.Window.Center = combination(m.At(midpoint(low, high)), c.yard)
	}
	return nil
}

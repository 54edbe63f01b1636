package scene

// A Projection is the state of the projection view.
type Projection struct {
	Center string `json:"center,omitempty"` // any input
	Zoom   string `json:"zoom,omitempty"`   // a decimal number, such as 1e100
	Cell   string `json:"cell,omitempty"`   // the address of a cell to open out
	Follow bool   `json:"follow,omitempty"` // open out the first yard that is shown
	Chart  Chart  `json:"chart,omitempty"`
	Color  Color  `json:"color,omitempty"`  // of cells
	Height int    `json:"height,omitempty"` // of the rational points
	// Plain keeps true proportions at any zoom, whatever Widening says.
	Plain bool `json:"plain,omitempty"`
	// Widening says how the thin cells around the centre are made readable. It is
	// [WidenYards], [StretchCell], or three integers "a,b,c": the chart is then seen under
	// the symmetric matrix with the rows (a, b) and (b, c), scaled to determinant 1.
	// If it is empty, a zoom from 10 on is widened at a point of the gasket, and
	// stretched at any other.
	Widening string `json:"widening,omitempty"`
}

// The widenings that have names.
const (
	// WidenYards magnifies more across the centre's yards than along them.
	WidenYards = "yards"
	// StretchCell opens the cell around the centre out to fill the triangle.
	StretchCell = "stretch"
)

// A Chart is the plane of the central projection.
type Chart string

// The charts.
const (
	SimplexChart Chart = "x+y+z=1"
	AffineChart  Chart = "z=1"
)

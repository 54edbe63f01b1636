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
	// Plain keeps a deep zoom in the plain chart. Otherwise the cell around the
	// centre is stretched to fill the triangle.
	Plain bool `json:"plain,omitempty"`
}

// A Chart is the plane of the central projection.
type Chart string

// The charts.
const (
	SimplexChart Chart = "x+y+z=1"
	AffineChart  Chart = "z=1"
)

package viewkind

// A Control is a setting of the scene that a view obeys, or a way to work with it.
type Control string

// The controls.
const (
	FrameControl     Control = "frame"
	OpacityControl   Control = "opacity"
	ExplodeControl   Control = "explode"
	HiddenControl    Control = "hidden"
	MorphControl     Control = "morph"
	ElementsControl  Control = "elements"
	FollowControl    Control = "follow"
	PlaceControl     Control = "place" // the projection's centre and zoom
	CellControl      Control = "cell"
	HeightControl    Control = "height"
	CellColorControl Control = "cell colour"
	ChartControl     Control = "chart"
	DepthControl     Control = "depth"
	TileFrameControl Control = "tile frame"
	BoxControl       Control = "box"
	TileColorControl Control = "tile colour"
	CutControl       Control = "cut"
	PairsControl     Control = "pairs" // two objects can be selected
)

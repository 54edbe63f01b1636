package advice

// Remedies that many messages share.
var (
	FewerElements = Choose("range", "choose fewer elements")
	MoreElements  = Choose("elements", "get more elements")
	SmallerDepth  = Choose("depth", "choose a smaller depth")
	WholeFrame    = Set("frame", "whole", "use the whole frame")
	FitFrame      = Set("frame", "fit", "use the fit frame")
)

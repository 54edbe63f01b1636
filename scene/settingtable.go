package scene

const (
	inShapes     = InPictures | InMeshes
	inEverything = InPictures | InMeshes | InReports
)

// settings declares each setting once. Flags are applied in this order.
var settings = []Setting{
	{
		Name: "width", Argument: "W", Topic: FileTopic, Use: InPictures,
		Help:  "of a figure: 8cm, 3in or 1000px",
		value: text(func(s *Scene) *string { return &s.Figure.Width }),
	},
	{
		Name: "dpi", Argument: "N", Topic: FileTopic, Use: InPictures,
		Help:  "of a PNG (300) or GIF (200) whose width is a length",
		value: count("dpi", func(s *Scene) *int { return &s.Figure.DPI }, 30, 9600),
	},
	{
		Name: "aspect", Argument: "X", Topic: FileTopic, Use: InPictures,
		Help:  "height over width of a zoomed view (1)",
		value: number("aspect", func(s *Scene) *float64 { return &s.Figure.Aspect }, 0.1, 10),
	},
	{
		Name: "min-line", Argument: "PT", Topic: FileTopic, Use: InPictures,
		Help:  "the least width of a line, such as 0.5 (0.3 in the print theme)",
		value: points("the least width of a line", func(s *Scene) *float64 { return &s.Figure.MinLine }, 0.01, 2),
	},
	{
		Name: "transparent", Topic: FileTopic, Use: InPictures,
		Help:  "no background",
		value: toggle(func(s *Scene) *bool { return &s.Figure.Transparent }),
	},
	{
		Name: "flatten", Topic: FileTopic, Use: InPictures,
		Help:  "keep the look of PDF, SVG and TikZ, but use only opaque colours",
		value: toggle(func(s *Scene) *bool { return &s.Figure.Flatten }),
	},
	{
		Name: "standalone", Topic: FileTopic, Use: InPictures,
		Help:  "wrap TikZ in a document",
		value: toggle(func(s *Scene) *bool { return &s.Figure.Standalone }),
	},
	{
		Name: "print", Argument: "SIZE", Topic: FileTopic, Use: inShapes,
		Help:  "make a mesh one watertight body for a 3D printer, as with 80mm",
		value: text(func(s *Scene) *string { return &s.Figure.Print }),
	},
	{
		Name: "animate", Argument: "WHAT", Topic: FileTopic, Use: InPictures,
		Help:  "what a GIF shows: steps, turn, or zoom to the centre",
		value: choice("animation", func(s *Scene) *Animation { return &s.Figure.Animate }, Steps, Turn, Dive),
	},
	{
		Name: "site", Argument: "URL", Topic: FileTopic, Use: InPictures,
		Help:  "where the folder of farey web is published: for a link, or for a small HTML figure",
		value: text(func(s *Scene) *string { return &s.Figure.Site }),
	},

	{
		Name: "elements", Argument: "N", Topic: InputTopic, Use: inEverything,
		Help:  "how much of an infinite fraction (60)",
		value: count("elements", func(s *Scene) *int { return &s.Elements }, 1, 100_000),
	},
	{
		Name: "dim", Argument: "N", Topic: InputTopic, Use: inEverything,
		Help:  "the dimension of a typed fraction (3)",
		value: count("dim", func(s *Scene) *int { return &s.Dim }, 2, 64),
	},

	{
		Name: "algorithm", Argument: "LIST", Topic: ViewTopic, Use: inEverything,
		Help:  list(algorithmNames()) + "; side by side",
		value: algorithmList(),
	},
	{
		Name: "view", Argument: "LIST", Topic: ViewTopic, Use: inShapes,
		Help:  list(Views()) + "; side by side",
		value: viewList(),
	},
	{
		Name: "show", Argument: "LIST", Topic: ViewTopic, Use: inEverything,
		Help:  "layers to add: " + list(layersThatAre(false)),
		value: layerList(true),
	},
	{
		Name: "hide", Argument: "LIST", Topic: ViewTopic, Use: inShapes,
		Help:  "layers to remove: " + list(layersThatAre(true)),
		value: layerList(false),
	},
	{
		Name: "step", Argument: "N", Topic: ViewTopic, Use: inEverything,
		Help:  "build up to step N",
		value: text(func(s *Scene) *string { return &s.Step }),
	},
	{
		Name: "range", Argument: "I:J", Topic: ViewTopic, Use: inEverything,
		Help:  "show only elements I to J, counted from 1 with the zeros",
		value: elementRange(),
	},
	{
		Name: "frame", Argument: "FRAME", Topic: ViewTopic, Use: inShapes,
		Help:  list(Frames()),
		value: choice("frame", func(s *Scene) *Frame { return &s.Frame }, Frames()...),
	},
	{
		Name: "depth", Argument: "N", Topic: ViewTopic, Use: inEverything,
		Help:  "of partition, divergence set and tessellation",
		value: depth(),
	},
	{
		Name: "box", Argument: "N", Topic: ViewTopic, Use: inEverything,
		Help:    "the tessellation up to coordinate N",
		Control: "box", Title: "Box", Usual: "the greatest coordinate", isLook: true,
		value: count("box", func(s *Scene) *int { return &s.Tessellation.Box }, 1, 1000),
	},
	{
		Name: "cut", Argument: "PLANE", Topic: ViewTopic, Use: inShapes,
		Help:    "cut the tessellation, as with x+y+z=6",
		Control: "cut", Title: "Cut", Usual: "a plane, such as x+y+z=6", isLook: true,
		value: text(func(s *Scene) *string { return &s.Tessellation.Cut }),
	},
	{
		Name:    "tile frame",
		Control: "tile frame", isLook: true,
		value: choice("frame of the tessellation", func(s *Scene) *Frame { return &s.Tessellation.Frame },
			AutoFrame, TrueFrame, FitFrame, WholeFrame),
	},
	{
		Name:    "tile colour",
		Control: "tile colour", Title: "Colour", isLook: true,
		value: choice("colouring of the tessellation", func(s *Scene) *Color { return &s.Tessellation.Color },
			ByDepth, ByMast),
	},

	{
		Name: "perspective", Topic: SpaceTopic, Use: InPictures,
		Help:  "a perspective camera, not an orthographic one",
		value: toggle(func(s *Scene) *bool { return &s.Perspective }),
	},
	{
		Name: "hidden", Argument: "HOW", Topic: SpaceTopic, Use: InPictures,
		Help:    "hidden edges: dashed, faint or none",
		Control: "hidden", Title: "Hidden", Usual: string(Dashed), isLook: true,
		value: choice("treatment of hidden lines", func(s *Scene) *Hidden { return &s.Hidden }, Dashed, Faint, Omitted),
	},
	{
		Name: "opacity", Argument: "X", Topic: SpaceTopic, Use: inShapes,
		Help:    "of faces, from 0 to 1",
		Control: "opacity", Title: "Opacity", isLook: true,
		value: optionalShare("opacity", func(s *Scene) **float64 { return &s.Opacity }),
	},
	{
		Name: "explode", Argument: "X", Topic: SpaceTopic, Use: inShapes,
		Help:    "part the simplices, from 0 to 1",
		Control: "explode", Title: "Explode", Usual: "0", isLook: true,
		value: number("explode", func(s *Scene) *float64 { return &s.Explode }, 0, 1),
	},
	{
		Name: "morph", Argument: "X", Topic: SpaceTopic, Use: inShapes,
		Help:    "from the polyhedron, 0, to its prismatic diagram, 1",
		Control: "morph", Title: "Morph", Usual: "1", isLook: true,
		value: optionalShare("morph", func(s *Scene) **float64 { return &s.Morph }),
	},

	{
		Name: "center", Alias: "centre", Argument: "INPUT", Topic: ProjectionTopic, Use: InPictures,
		Help:    "the centre of the projection; for a cone, X,Y moves its map",
		Control: "cell",
		value:   text(func(s *Scene) *string { return &s.Projection.Center }),
	},
	{
		Name: "zoom", Argument: "Z", Topic: ProjectionTopic, Use: InPictures,
		Help:  "of the projection, such as 1e100, or of a cone's map; with neither, as --magnify",
		value: text(func(s *Scene) *string { return &s.Projection.Zoom }),
	},
	{
		Name: "plain", Topic: ProjectionTopic, Use: InPictures,
		Help:    "keep true proportions; without it, thin cells are widened from zoom 10 on",
		Control: "cell",
		value:   toggle(func(s *Scene) *bool { return &s.Projection.Plain }),
	},
	{
		Name: "widening", Argument: "HOW", Topic: ProjectionTopic, Use: InPictures,
		Help:    "widen the centre's yards, stretch its cell, or use a matrix: yards, stretch, or a,b,c",
		Control: "cell",
		value:   text(func(s *Scene) *string { return &s.Projection.Widening }),
	},
	{
		Name: "cell", Argument: "ADDRESS", Topic: ProjectionTopic, Use: InPictures,
		Help:    "open out a cell, such as [1;1:2]",
		Control: "cell",
		value:   text(func(s *Scene) *string { return &s.Projection.Cell }),
	},
	{
		Name: "follow", Topic: ProjectionTopic, Use: InPictures,
		Help:    "open out the first yard that is shown",
		Control: "cell",
		value:   toggle(func(s *Scene) *bool { return &s.Projection.Follow }),
	},
	{
		Name: "chart", Argument: "PLANE", Topic: ProjectionTopic, Use: InPictures,
		Help:    "x+y+z=1 or z=1",
		Control: "chart", Title: "Chart", Usual: string(SimplexChart), isLook: true,
		value: choice("chart", func(s *Scene) *Chart { return &s.Projection.Chart }, SimplexChart, AffineChart),
	},
	{
		Name: "height", Argument: "H", Topic: ProjectionTopic, Use: InPictures,
		Help:    "show the rational points with x+y+z up to H",
		Control: "height", Title: "Height", Usual: "as room allows",
		value: count("height", func(s *Scene) *int { return &s.Projection.Height }, 1, 1_000_000_000),
	},
	{
		Name:  "cell colour",
		Title: "Colour", Usual: string(NoColor), isLook: true, // it also colours the overlay on the deck
		value: choice("colouring of cells", func(s *Scene) *Color { return &s.Projection.Color },
			NoColor, ByMast, ByDepth, ByArea),
	},

	{
		Name: "theme", Argument: "NAME", Topic: StyleTopic, Use: inShapes,
		Help:  "light, dark or print; the figures of a dark window stay light",
		value: choice("theme", func(s *Scene) *string { return &s.Theme }, "light", "dark", "print"),
	},
	{
		Name: "figure-theme", Argument: "NAME", Topic: StyleTopic, Use: InPictures,
		Help:  "the theme of figures, where it is not the window's",
		value: choice("theme of the figure", func(s *Scene) *string { return &s.Figure.Theme }, "light", "dark", "print"),
	},
	{
		Name: "type-size", Argument: "PT", Topic: StyleTopic, Use: InPictures,
		Help:  "the size of a label (10); other type follows",
		value: number("the size of type", func(s *Scene) *float64 { return &s.TypeSize }, 4, 36),
	},
}

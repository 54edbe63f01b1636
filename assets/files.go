package assets

import "embed"

// Files holds themes/NAME.json, the scenes examples/*.json, and icon.png.
//
//go:embed themes examples icon.png
var Files embed.FS

package window

import "farey/render/internal/app"

// openingSize returns the size at which the window opens on a screen. Both are in
// device-independent pixels.
//
// Ebitengine does not tell the work area. It centres the window, so a margin above and below
// keeps the title and the slider clear of a taskbar, a dock or a menu bar on any side.
func openingSize(screenWidth, screenHeight int) (width, height int) {
	const (
		share        = 0.8 // of a large screen
		sideMargin   = 40
		bottomMargin = 64
		widest       = 1.9 // times the height
	)
	height = min(max(int(share*float64(screenHeight)), app.Height), screenHeight-2*bottomMargin)
	width = min(max(int(share*float64(screenWidth)), app.Width), screenWidth-2*sideMargin)
	width = min(width, max(int(widest*float64(height)), app.Width))
	return max(width, app.MinWidth), max(height, app.MinHeight)
}

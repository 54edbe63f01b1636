package app

import "farey/render/internal/web/engine"

// The real engine takes long to compile. The tests of package web run it.
func init() { engine.Use(func() engine.Engine { return engine.Engine{Script: "function () {}"} }) }

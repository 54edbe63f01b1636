// Package engine finds the compiled program for browsers. A release carries it. Any other
// build of farey compiles it from the source when it is first needed, and keeps it in the
// user's cache. It is never committed.
//
// To build a program that carries the engine:
//
//	go generate ./render/internal/web/engine
//	go build -tags engine ./cmd/farey
package engine

//go:generate go run ./generate carried.engine

import "context"

// An Engine is all that a page needs to come alive.
type Engine struct {
	// Script is one JavaScript function, which takes the Parts of script/types.d.ts.
	Script string
	// Program is the WebAssembly, as pack.go packs it.
	Program []byte
}

// given is set by Use.
var given func() Engine

// Use makes Load return some engine: in a browser, the one that is running. Call it before any Load.
func Use(e func() Engine) { given = e }

// Load returns the engine. If it has to be compiled, that takes a while. Progress may be nil.
func Load(ctx context.Context, progress func(share float64)) (Engine, error) {
	if given != nil {
		return given(), nil
	}
	return find(ctx, progress)
}

// Encode returns the engine as the file that a release carries.
func (e Engine) Encode() []byte { return append([]byte(e.Script+"\x00"), e.Program...) }

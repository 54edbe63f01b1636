//go:build engine && !js

package engine

import (
	"context"
	_ "embed"
)

//go:embed carried.engine
var carried []byte

func find(context.Context, func(float64)) (Engine, error) { return decode(carried), nil }

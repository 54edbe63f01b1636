//go:build engine && !js

package engine

import (
	"bytes"
	"context"
	_ "embed"
)

//go:embed carried.engine
var carried []byte

func find(context.Context, func(float64)) (Engine, error) {
	script, program, _ := bytes.Cut(carried, []byte{0})
	return Engine{string(script), program}, nil
}

//go:build js

package engine

import (
	"context"
	"errors"
)

func find(context.Context, func(float64)) (Engine, error) {
	return Engine{}, errors.New("the page has not handed over its engine")
}

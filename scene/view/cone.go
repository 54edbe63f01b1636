package view

import (
	"context"

	"farey/scene"
	"farey/scene/internal/subject/cone"
)

// loadCone is Load, for a scene whose input is a cone.
func loadCone(ctx context.Context, s scene.Scene, progress func(share float64)) (*Subject, error) {
	content, err := cone.Load(ctx, s, progress)
	if err != nil {
		return nil, err
	}
	su := Empty()
	su.key, su.content = keyOf(s), content
	if err := su.checkAgainstInput(s); err != nil {
		return nil, err
	}
	return su, nil
}

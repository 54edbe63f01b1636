package window

import "farey/scene"

type Options struct {
	Scene   scene.Scene
	File    string
	Command func(scene.Scene, string) string
}

func Run(o Options) error { return nil }

package view

import (
	"farey/geom"
	"farey/scene"
	"farey/scene/internal/subject/expansion"
)

// The same name, such as s3, is another vertex under each algorithm. So a scene keeps an edit
// under its algorithm, as "brun/polyhedron s3".

// EditOwner returns the algorithm that a text or an arrow names, if it is made in some
// algorithm's picture of a view.
func EditOwner(a geom.Algorithm, v scene.View) string { return expansion.EditOwner(a, v) }

// EditKey returns the key under which a scene has an algorithm's changes to a label, or its look.
func EditKey(a geom.Algorithm, name string) string { return expansion.EditKey(a, name) }

// StyleKey is EditKey for any target of a style. Kinds hold for all algorithms, and a
// text or an arrow names its own.
func StyleKey(a geom.Algorithm, target string) string {
	if !scene.IsLook(target) {
		return target
	}
	return EditKey(a, target)
}

// CutAlgorithm takes an algorithm's name and a slash from the start of a text. If there is
// none, it returns Meester's and false.
func CutAlgorithm(text string) (a geom.Algorithm, rest string, found bool) {
	return expansion.CutAlgorithm(text)
}

// checkOwner reports an unknown algorithm that a text or an arrow names.
func checkOwner(owner string) (err error) {
	if owner != "" {
		_, err = geom.AlgorithmNamed(owner)
	}
	return err
}

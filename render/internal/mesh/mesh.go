// Package mesh writes solids: as OBJ, OFF, PLY and STL from a view's exact mesh, as glTF from
// its model, and thickened into one body for a 3D printer.
package mesh

import (
	"errors"
	"fmt"
	"image/color"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom/advice"
	"farey/scene"
	"farey/scene/view"
)

// A Format is a way to write a mesh, with what it can hold.
type Format struct {
	Write     func(*view.Mesh) []byte
	Materials func(*view.Mesh) []byte // writes the file that has the colours, if there is one
	lines     bool
	solidOnly bool // it is meant for closed bodies
	bits      int  // of its floats; text holds any digits, but its readers hold 64 bits at most
}

// The formats.
var (
	OBJ = Format{Write: obj, Materials: materials, lines: true, bits: 64}
	OFF = Format{Write: off, bits: 64}
	PLY = Format{Write: ply, bits: 64}
	STL = Format{Write: stl, solidOnly: true, bits: 32}
)

// Suit takes from a mesh what the format cannot hold, and adds a note on that and on any
// way in which the rest is not sound. The layers are those that were asked for or hidden.
func (f Format) Suit(m *view.Mesh, layers map[scene.Layer]bool) error {
	solid := slices.ContainsFunc(m.Groups, isSolid)
	lostLines := false
	for i := range m.Groups {
		g := &m.Groups[i]
		if f.solidOnly && solid && g.Layer == scene.Flats && !layers[scene.Flats] {
			advise(m, "The flat simplices are left out, to keep the solid watertight.",
				advice.Set("show", string(scene.Flats), "add them"), forPrinter("thicken them"))
			g.Faces = nil
		}
		if f.lines {
			continue
		}
		lines := keepFaces(g, func(face []int) bool { return len(face) == 3 })
		lostLines = lostLines || lines > 0
		if lines > 0 && (g.Layer != scene.Masts || layers[scene.Masts]) {
			note(m, "The segments of %s are left out; only .obj holds lines, and .glb has them as tubes.", g.Name)
		}
	}
	compact(m)
	switch {
	case len(m.Groups) == 0 && lostLines:
		return advice.Errorf("the mesh has only lines and no faces, and only .obj and .glb hold lines").
			Try(forPrinter("thicken them into rods"))
	case len(m.Groups) == 0:
		return errors.New("the mesh would have no faces; " +
			"choose a vector with two positive coordinates, a later step or other layers, or write .glb")
	}
	if err := f.checkFloats(m); err != nil {
		return err
	}
	turnOutward(m)
	return f.checkSoundness(m)
}

func isSolid(g view.Group) bool { return g.Layer == scene.Simplices }

// advise adds a note that has remedies.
func advise(m *view.Mesh, text string, remedies ...advice.Remedy) {
	m.Notes = append(m.Notes, text)
	m.Remedies = m.Remedies.With(advice.ForNotes{text: remedies})
}

// forPrinter returns the remedy of making a print, which is always one sound body.
func forPrinter(action string) advice.Remedy { return advice.Set("print", "80mm", action) }

func note(m *view.Mesh, format string, args ...any) {
	m.Notes = append(m.Notes, fmt.Sprintf(format, args...))
}

// keepFaces removes a group's other faces, and returns their number.
func keepFaces(g *view.Group, keep func(face []int) bool) (removed int) {
	kept := 0
	for i, face := range g.Faces {
		if keep(face) {
			g.Faces[kept], g.Colors[kept] = face, g.Colors[i]
			kept++
		}
	}
	removed = len(g.Faces) - kept
	g.Faces, g.Colors = g.Faces[:kept], g.Colors[:kept]
	return removed
}

// compact removes the empty groups, and the vertices that no face has.
func compact(m *view.Mesh) {
	m.Groups = slices.DeleteFunc(m.Groups, func(g view.Group) bool { return len(g.Faces) == 0 })
	all, _ := faces(m)
	used := make([]bool, len(m.Vertices))
	for _, v := range slices.Concat(all...) {
		used[v] = true
	}
	var kept [][3]string
	moved := make([]int, len(m.Vertices))
	for v, vertex := range m.Vertices {
		if used[v] {
			moved[v] = len(kept)
			kept = append(kept, vertex)
		}
	}
	m.Vertices = kept
	renumber(m, moved)
}

func renumber(m *view.Mesh, moved []int) {
	for _, g := range m.Groups {
		for i, face := range g.Faces {
			g.Faces[i] = make([]int, len(face))
			for k, v := range face {
				g.Faces[i][k] = moved[v]
			}
		}
	}
}

// faces returns the faces of all groups, with their colours.
func faces(m *view.Mesh) (all [][]int, colors []color.NRGBA) {
	for _, g := range m.Groups {
		all = append(all, g.Faces...)
		colors = append(colors, g.Colors...)
	}
	return all, colors
}

// places returns the vertices as floats of some bits hold them.
func places(m *view.Mesh, bits int) []mgl64.Vec3 {
	at := make([]mgl64.Vec3, len(m.Vertices))
	for i, vertex := range m.Vertices {
		for k, text := range vertex {
			at[i][k], _ = strconv.ParseFloat(text, bits)
		}
	}
	return at
}

// checkFloats refuses coordinates that floats cannot reach, and notes those that they round.
func (f Format) checkFloats(m *view.Mesh) error {
	needed := 0 // bits of precision
	for _, vertex := range m.Vertices {
		for _, text := range vertex {
			if _, err := strconv.ParseFloat(text, f.bits); err != nil {
				return advice.Errorf("a coordinate of %d digits is beyond the range of %d-bit floats",
					len(strings.TrimPrefix(text, "-")), f.bits).Try(advice.WholeFrame)
			}
			if n, whole := new(big.Int).SetString(text, 10); whole {
				needed = max(needed, n.BitLen()-int(n.TrailingZeroBits()))
			}
		}
	}
	const exactly = "The coordinates are written exactly, but %s floats cannot hold them, so %s will round them."
	switch {
	case f.bits == 32 && needed > 24:
		advise(m, "STL's 32-bit floats cannot hold these coordinates, so they are rounded.", advice.WholeFrame)
	case needed > 53:
		advise(m, fmt.Sprintf(exactly, "even 64-bit", "readers"), advice.WholeFrame)
	case needed > 24:
		advise(m, fmt.Sprintf(exactly, "32-bit", "many readers"), advice.WholeFrame)
	}
	return nil
}

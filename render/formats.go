package render

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"farey/geom/advice"
	"farey/render/internal/format"
	"farey/render/internal/mesh"
	"farey/scene"
	"farey/scene/view"
)

// A Content is a set of the things that files hold.
type Content uint8

// What a file can hold. Figures carry their scenes too, and so can be opened again.
const (
	Figures Content = 1 << iota
	Scenes
	Meshes
)

// A Format is a kind of file that can be written.
type Format struct {
	Name       string   // as people write it
	Extensions []string // with their dots, the usual one first
	Content    Content
	Text       bool   // whether a terminal can show it
	Summary    string // what it is good for, in a few words
	// Options lists the keys of [scene.Figure] that it heeds, which are also the
	// names of their flags.
	Options []string

	encode encoder
}

type encoder func(job) (*File, error)

// A job is a scene, loaded, on its way to a file.
type job struct {
	ctx      context.Context
	scene    scene.Scene
	subject  *view.Subject
	progress func(share float64)
}

// formats describes each format once. Help, checks and the window's lists derive from it.
var formats = []Format{
	{
		Name:       "PDF",
		Extensions: []string{".pdf"},
		Content:    Figures,
		Summary:    "vectors, for papers and slides",
		Options:    []string{"width", "aspect", "min-line", "transparent", "flatten"},
		encode:     still{write: format.PDF}.encode,
	},
	{
		Name:       "EPS",
		Extensions: []string{".eps"},
		Content:    Figures,
		Text:       true,
		Summary:    "vectors without transparency, for journals that ask for it",
		Options:    []string{"width", "aspect", "min-line", "transparent"},
		encode:     still{write: format.EPS, opaque: true}.encode,
	},
	{
		Name:       "SVG",
		Extensions: []string{".svg"},
		Content:    Figures,
		Text:       true,
		Summary:    "vectors, for the web and for editors",
		Options:    []string{"width", "aspect", "min-line", "transparent", "flatten"},
		encode:     still{write: format.SVG}.encode,
	},
	{
		Name:       "TikZ",
		Extensions: []string{".tex", ".tikz"},
		Content:    Figures,
		Text:       true,
		Summary:    "LaTeX source, with labels set by TeX",
		Options:    []string{"width", "aspect", "min-line", "transparent", "standalone", "flatten"},
		encode:     still{write: format.TikZ}.encode,
	},
	{
		Name:       "PNG",
		Extensions: []string{".png"},
		Content:    Figures,
		Summary:    "a bitmap",
		Options:    []string{"width", "aspect", "min-line", "transparent", "dpi"},
		encode:     still{write: format.PNG, bitmap: true}.encode,
	},
	{
		Name:       "GIF",
		Extensions: []string{".gif"},
		Content:    Figures,
		Summary:    "a film of the steps, of a turn, or of a zoom",
		Options:    []string{"width", "aspect", "min-line", "dpi", "animate"},
		encode:     animate,
	},
	{
		Name:       "HTML",
		Extensions: []string{".html", ".htm"},
		Content:    Figures,
		Summary:    "a figure that turns in a browser, for talks and home pages",
		Options:    []string{"width", "aspect", "min-line", "site"},
		encode:     encodeHTML,
	},
	{
		Name:       "JSON",
		Extensions: []string{".json"},
		Content:    Scenes,
		Text:       true,
		Summary:    "the scene alone",
		encode:     encodeScene,
	},
	{
		Name:       "GLB",
		Extensions: []string{".glb"},
		Content:    Meshes,
		Summary:    "the look of the window, for Blender, web viewers and slides",
		Options:    []string{"print"},
		encode:     encodeGLB,
	},
	{
		Name:       "OBJ",
		Extensions: []string{".obj"},
		Content:    Meshes,
		Text:       true,
		Summary:    "named, coloured groups and lines, with exact coordinates",
		Options:    []string{"print"},
		encode:     meshEncoder(mesh.OBJ),
	},
	{
		Name:       "OFF",
		Extensions: []string{".off"},
		Content:    Meshes,
		Text:       true,
		Summary:    "coloured faces, with exact coordinates",
		Options:    []string{"print"},
		encode:     meshEncoder(mesh.OFF),
	},
	{
		Name:       "PLY",
		Extensions: []string{".ply"},
		Content:    Meshes,
		Text:       true,
		Summary:    "coloured faces, with exact coordinates",
		Options:    []string{"print"},
		encode:     meshEncoder(mesh.PLY),
	},
	{
		Name:       "STL",
		Extensions: []string{".stl"},
		Content:    Meshes,
		Summary:    "a bare solid, as 3D printers take it",
		Options:    []string{"print"},
		encode:     meshEncoder(mesh.STL),
	},
}

// Formats returns the formats that hold one of these things.
func (c Content) Formats() []Format {
	return slices.DeleteFunc(slices.Clone(formats), func(f Format) bool { return f.Content&c == 0 })
}

// Extensions returns the usual extension of each of those formats.
func (c Content) Extensions() (extensions []string) {
	for _, f := range c.Formats() {
		extensions = append(extensions, f.Extensions[0])
	}
	return extensions
}

// FormatOf returns the format that a path's extension names, among those formats.
func (c Content) FormatOf(path string) (Format, error) {
	for _, f := range c.Formats() {
		if slices.Contains(f.Extensions, extension(path)) {
			return f, nil
		}
	}
	all := c.Extensions()
	choice := all[len(all)-1]
	if len(all) > 1 {
		choice = strings.Join(all[:len(all)-1], ", ") + " or " + choice
	}
	return Format{}, fault(fmt.Errorf("cannot tell the format of %q; end its name with %s", path, choice))
}

func extension(path string) string { return strings.ToLower(filepath.Ext(path)) }

// Heeds reports whether a key of [scene.Figure] has an effect on the format.
func (f Format) Heeds(option string) bool { return slices.Contains(f.Options, option) }

// Encode returns the file for a scene. Progress may be nil.
func (f Format) Encode(ctx context.Context, s scene.Scene, progress func(share float64)) (*File, error) {
	loaded := s
	if f.Content != Meshes {
		loaded = view.Deepened(s)
	}
	subject, err := view.Load(ctx, loaded, progress)
	if err != nil {
		return nil, fault(err)
	}
	file, err := f.encode(job{ctx, s, subject, progress})
	if err != nil {
		return nil, fault(err)
	}
	if f.Content == Meshes && len(subject.Compared()) > 1 {
		file.Notes = append(file.Notes, "A mesh holds one algorithm, here "+subject.Algorithm().Title()+".")
	}
	if f.Content == Meshes && len(s.Views) == 0 && subject.Dim() > 3 {
		const prism = "The polyhedron has %d dimensions, so the mesh shows its prismatic diagram."
		file.Notes = append(file.Notes, fmt.Sprintf(prism, subject.Dim()))
	}
	return file, nil
}

// Write writes a scene in the format that the path's extension names, which must hold
// one of these things. See [Format.Encode] and [File.Save].
func (c Content) Write(
	ctx context.Context, path string, s scene.Scene, progress func(share float64),
) (notes []string, err error) {
	f, err := c.FormatOf(path)
	if err != nil {
		return nil, err
	}
	file, err := f.Encode(ctx, s, progress)
	if err != nil {
		return nil, err
	}
	err = file.Save(ctx, path)
	return advice.Plain.Notes(file.Notes, file.Remedies), err
}

func encodeScene(j job) (*File, error) {
	data, err := j.scene.Encode()
	return &File{Data: data}, err
}

package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"regexp"
	"strings"
	"unicode/utf8"

	"farey/geom"
	"farey/render"
	"farey/scene"
)

// fileLike matches what can only be meant as a file's name.
var fileLike = regexp.MustCompile(`\.[A-Za-z]{3,4}$|^(\.{0,2}/|[A-Za-z]:\\)`)

// readInput takes the words as a file, as standard input, or as typed text.
func (r *request) readInput(words []string, stdin io.Reader) error {
	text := strings.Join(words, " ")
	switch {
	case len(words) == 0:
		return nil
	case text == "-":
		return r.readStream("the standard input", stdin)
	case scene.IsLink(text):
		return r.readLink(text)
	case len(words) > 1 || !namesFile(text):
		return r.readText("the input", text)
	}
	file, err := os.Open(text)
	if errors.Is(err, fs.ErrNotExist) {
		return usage("there is no file %q", text)
	} else if err != nil {
		return err
	}
	defer file.Close()
	if stat, err := file.Stat(); err == nil && stat.IsDir() {
		return usage("%q is a folder; name a scene or a figure in it", text)
	}
	return r.readStream(text, file)
}

// namesFile reports whether a word is a file's name. A vector stays a vector even if a
// file has that name.
func namesFile(word string) bool {
	if fileLike.MatchString(word) {
		return true
	}
	_, err := os.Stat(word)
	return err == nil && !isInput(word)
}

func isInput(text string) bool {
	_, err := geom.Parse(context.Background(), text, geom.Options{Elements: 1})
	return err == nil
}

// readStream reads a scene, a figure, or a vector or fraction as text.
func (r *request) readStream(name string, stream io.Reader) error {
	data, err := io.ReadAll(io.LimitReader(stream, scene.MaxSize+1))
	if err != nil {
		return fmt.Errorf("cannot read %s: %w", name, err)
	}
	text := strings.TrimSpace(string(scene.Text(data)))
	if scene.IsLink(text) {
		return r.readLink(text)
	}
	_, unknownExtension := (render.Figures | render.Scenes | render.Meshes).FormatOf(name)
	if unknownExtension != nil && len(data) <= scene.MaxSize && !isDocument(text) {
		return r.readText(name, text)
	}
	r.scene, err = render.ReadScene(name, io.MultiReader(bytes.NewReader(data), stream))
	if _, isFile := stream.(*os.File); isFile && stream != os.Stdin {
		r.file = name
	}
	return err
}

func (r *request) readLink(link string) (err error) {
	if r.scene, err = scene.ReadLink(link); err != nil {
		return usageError{err}
	}
	return nil
}

// isDocument tells a scene or a figure from typed text.
func isDocument(text string) bool {
	binary := strings.ContainsRune(text, 0) || len(text) > 1000 && !utf8.ValidString(text)
	isPARIResult := len(text) > 1 && text[1] >= '0' && text[1] <= '9' // as in %1 = [5, 7, 8]
	markup := strings.HasPrefix(text, "%") && !isPARIResult ||
		strings.Contains(text, "<svg") || strings.Contains(text, "tikzpicture")
	return binary || markup || strings.Contains(text, `":`)
}

// readText takes one vector, fraction or matrix, which may be spread over lines.
func (r *request) readText(name, text string) error {
	line, err := geom.OneLine(text)
	if err == nil && line == "" {
		return usage("%s is empty; give a vector such as 5,7,8", name)
	}
	if looksLikeList(text) {
		if err == nil {
			_, err = geom.Parse(context.Background(), line, geom.Options{Elements: 1})
		}
		if err != nil {
			return usage("%s is not one input: %w. For a list of inputs, use farey info --each", name, err)
		}
	}
	if err != nil {
		return usageError{err}
	}
	r.scene.Input = line
	return nil
}

// looksLikeList reports whether a text has several lines, of which the first or the last is a whole input.
func looksLikeList(text string) bool {
	lines := strings.FieldsFunc(strings.TrimRight(text, ",; \t\r\n"), func(c rune) bool { return c == '\n' || c == '\r' })
	return len(lines) > 1 && (isInput(strings.TrimRight(lines[0], ",;")) || isInput(lines[len(lines)-1]))
}

package scene

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"reflect"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
)

// version is the format that Encode writes.
const version = 3

// MaxSize is the size in bytes of the largest scene that is read.
const MaxSize = 16 << 20

type file struct {
	Version int `json:"version"`
	Scene
}

// Encode returns the scene file.
func (s Scene) Encode() ([]byte, error) {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	err := encoder.Encode(file{version, s.tidy()})
	return text.Bytes(), err
}

// Text returns a text file as UTF-8 without a byte-order mark. It recognises
// UTF-16 by its mark, or by a first character that is ASCII.
func Text(data []byte) []byte {
	order := unicode.LittleEndian
	switch {
	case len(data) < 2:
		return data
	case data[0] == 0xfe && data[1] == 0xff, data[0] == 0 && data[1] != 0:
		order = unicode.BigEndian
	case data[0] == 0xff && data[1] == 0xfe, data[0] != 0 && data[1] == 0:
	default:
		return bytes.TrimLeft(data, "\ufeff")
	}
	text, err := unicode.UTF16(order, unicode.UseBOM).NewDecoder().Bytes(data)
	if err != nil {
		return data
	}
	return text
}

// Decode reads a scene file. An error names the line and the cause.
func Decode(data []byte) (Scene, error) {
	if len(data) > MaxSize {
		return Scene{}, fmt.Errorf("the scene is larger than %d MiB", MaxSize>>20)
	}
	data = Text(data)
	if len(bytes.TrimSpace(data)) == 0 {
		return Scene{}, errors.New("the file is empty")
	}
	if !utf8.Valid(data) {
		marked := bytes.ToValidUTF8(data, []byte{0})
		line := lineAt(marked, int64(bytes.IndexByte(marked, 0)))
		return Scene{}, fmt.Errorf("line %d: the text is not UTF-8 or UTF-16; save it again as UTF-8", line)
	}
	var head struct {
		Version int `json:"version"`
	}
	if err := json.Unmarshal(data, &head); err != nil {
		return Scene{}, explain(data, err)
	}
	if head.Version > version {
		return Scene{}, fmt.Errorf(
			"the scene has format version %d, and this farey reads up to version %d; use a newer farey",
			head.Version, version)
	}
	keys := json.NewDecoder(bytes.NewReader(data))
	if err := checkKeys(keys, reflect.TypeFor[file](), 0); err != nil {
		return Scene{}, fmt.Errorf("line %d: %w", lineAt(data, keys.InputOffset()), err)
	}
	if head.Version < 1 {
		return Scene{}, fmt.Errorf(`a scene needs its format version; add "version": %d`, version)
	}
	var f file
	if err := json.Unmarshal(data, &f); err != nil {
		return Scene{}, explain(data, err)
	}
	if head.Version == 1 {
		f.Scene = fromVersion1(f.Scene)
	}
	if head.Version <= 2 {
		f.Scene = fromVersion2(f.Scene)
	}
	return f.Scene, f.Check()
}

// fromVersion1 makes a scene of that format keep the picture that it had.
func fromVersion1(s Scene) Scene {
	s.Defaults = 1
	if s.Projection.Zoom != "" {
		s.Projection.Plain = true
	}
	if _, set := s.Layers[Insets]; !set {
		s = s.With(Insets, false)
	}
	return s.tidy()
}

// fromVersion2 makes a scene of that format keep the picture that it had.
func fromVersion2(s Scene) Scene {
	s.Defaults = cmp.Or(s.Defaults, 2)
	if p := &s.Projection; p.Center != "" && p.Zoom != "" && p.Cell == "" && !p.Plain {
		p.Widening = StretchCell // also at a point of the gasket
	}
	return s
}

func lineAt(data []byte, offset int64) int {
	return 1 + bytes.Count(data[:min(max(offset, 0), int64(len(data)))], []byte("\n"))
}

// spellings says how a value of each kind is written.
var spellings = map[reflect.Kind]string{
	reflect.String:  "text in quotes",
	reflect.Int:     "a whole number",
	reflect.Float64: "a number",
	reflect.Bool:    "true or false",
	reflect.Slice:   "a list in square brackets",
	reflect.Map:     "an object in braces",
	reflect.Struct:  "an object in braces",
}

func explain(data []byte, err error) error {
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		field := "the scene"
		if wrong.Field != "" {
			field = `"` + strings.TrimPrefix(wrong.Field, "Scene.") + `"`
		}
		return fmt.Errorf("line %d: %s must be %s, but is this %.40s",
			lineAt(data, wrong.Offset), field, spellings[wrong.Type.Kind()], wrong.Value)
	}
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		if strings.Contains(syntax.Error(), "unexpected end") {
			return fmt.Errorf("line %d: the file is cut off before its closing brace", lineAt(data, syntax.Offset))
		}
		return fmt.Errorf("line %d: not JSON: %w", lineAt(data, syntax.Offset), err)
	}
	return err
}

// checkKeys reads one value and refuses unknown and repeated keys, which package
// json would pass over. A nil type takes anything.
func checkKeys(d *json.Decoder, t reflect.Type, depth int) error {
	token, err := d.Token()
	if _, nests := token.(json.Delim); !nests || err != nil {
		return nil // a value of the wrong kind is reported when it is read
	}
	if depth >= 100 {
		return errors.New("the scene is nested more than 100 levels deep")
	}
	for t != nil && t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	seen := map[string]bool{}
	for d.More() {
		var inner reflect.Type
		if t != nil && t.Kind() == reflect.Slice {
			inner = t.Elem()
		}
		if token == json.Delim('{') {
			name, _ := d.Token()
			key := fmt.Sprint(name)
			if seen[key] {
				return fmt.Errorf("the key %.40q is given twice", key)
			}
			seen[key] = true
			inner, err = member(t, key)
			if err != nil {
				return err
			}
		}
		if err := checkKeys(d, inner, depth+1); err != nil {
			return err
		}
	}
	_, err = d.Token()
	if err == io.EOF {
		return io.ErrUnexpectedEOF
	}
	return err
}

// member returns the type of the value under a key.
func member(t reflect.Type, key string) (reflect.Type, error) {
	switch {
	case t != nil && t.Kind() == reflect.Map:
		return t.Elem(), nil
	case t == nil || t.Kind() != reflect.Struct:
		return nil, nil
	}
	var keys []string
	fields := slices.DeleteFunc(reflect.VisibleFields(t), func(f reflect.StructField) bool { return f.Anonymous })
	for _, f := range fields {
		name, _, _ := strings.Cut(f.Tag.Get("json"), ",")
		if name == key {
			return f.Type, nil
		}
		keys = append(keys, name)
	}
	return nil, unknown("key", key, keys)
}

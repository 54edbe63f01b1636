package scene

import (
	"bytes"
	"compress/flate"
	"encoding/base64"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"strconv"
	"strings"
)

// A link has its scene in the fragment, in one of two forms:
//
//	#v=INPUT                              typed by hand
//	#s=VERSION.PACKED.CHECK/v=INPUT       written by Link
//
// VERSION is that of the scene's format. PACKED is the other keys of the scene file, deflated
// with linkDictionary, in base64url; it is left out with its dot if there are none. An input
// that is not a short vector of integers is packed too. CHECK is the CRC-32 of all the rest.
// It stands before the input, so that no beginning of a link is a link.
const (
	typedMark  = "#v="
	packedMark = "#s="
	inputMark  = "/v="
)

// linkDictionary makes links shorter. Printed links depend on every byte of it, so it must never change.
const linkDictionary = `"objects":[{"kind":"arrows":[{"texts":[{"text":"view":"at":"looks":{"styles":{` +
	`"color":"#"type_size":"figure":{"width":"tessellation":{"labels":{"offset":{"hidden":"opacity":0.` +
	`"explode":"perspective":true,"theme":"dark","algorithm":"elements":"depth":"frame":"fit","step":"` +
	`"range":{"from":"to":"layers":{false,"selection":["vertex "projection":{"center":"zoom":"cell":` +
	`"input":"sqrt("views":["prism","sails","polyhedron","projection"],"target":{"x":"y":"z":"pane":{"x":` +
	`{"cameras":{"polyhedron":{"angles":{"azimuth":-"elevation":`

var errDamagedLink = errors.New("the link is cut short or damaged; copy all of it again, " +
	"or keep only a vector after the #, as in #v=5,7,8")

// Link returns the address that opens the scene at a site, which is where the folder of
// the program for browsers is published. With an empty site, it returns only the fragment.
func (s Scene) Link(site string) (string, error) {
	site, _, _ = strings.Cut(strings.TrimSpace(site), "#")
	if site != "" && (!isAddress(site) || strings.ContainsFunc(site, isNotInAddress)) {
		return "", notAnAddress(site)
	}
	s.Figure.Site = "" // it is the reader who chooses that
	readable := ""
	if isShortVector(s.Input) {
		readable = inputMark + s.Input
		s.Input = ""
	}
	keys, err := json.Marshal(s.tidy())
	if err != nil {
		return "", err
	}
	if len(keys)+len(readable) > MaxSize-len(`"version":999,"input":"",`) {
		return "", fmt.Errorf("the scene is larger than %d MiB", MaxSize>>20)
	}
	head := strconv.Itoa(version) + "."
	if string(keys) != "{}" {
		head += pack(keys) + "."
	}
	return site + packedMark + head + checksum(head+readable) + readable, nil
}

func isShortVector(input string) bool {
	return len(input) <= 80 && strings.Trim(input, "0123456789,") == "" && strings.Trim(input, ",") == input &&
		input != ""
}

func checksum(text string) string { return fmt.Sprintf("%08x", crc32.ChecksumIEEE([]byte(text))) }

func pack(keys []byte) string {
	var deflated bytes.Buffer
	w, _ := flate.NewWriterDict(&deflated, flate.BestCompression, []byte(linkDictionary)) // the level is valid
	w.Write(keys)
	w.Close()
	return base64.RawURLEncoding.EncodeToString(deflated.Bytes())
}

// IsLink reports whether a text is meant as a link, even a damaged one, or as the fragment of one.
func IsLink(text string) bool {
	text = bareLink(text)
	return isAddress(text) || strings.HasPrefix(text, typedMark) || strings.HasPrefix(text, packedMark)
}

// bareLink strips what stands around a link in a letter or a paper.
func bareLink(text string) string { return strings.Trim(text, "<>\"' \t\r\n") }

// ReadLink returns the scene in a link, or in the fragment of one. It needs no network.
func ReadLink(link string) (Scene, error) {
	if len(link) > 3*MaxSize {
		return Scene{}, fmt.Errorf("the link holds more than %d MiB", MaxSize>>20)
	}
	link = bareLink(link)
	_, fragment, _ := strings.Cut(link, "#")
	fragment = "#" + unescape(fragment)
	if input, typed := strings.CutPrefix(fragment, typedMark); typed && strings.TrimSpace(input) != "" {
		return sceneOfLink(version, []byte("{}"), strings.TrimSpace(input))
	}
	// A link that is copied from a paper has line breaks, and perhaps the end of its sentence.
	fragment = strings.TrimRight(strings.Join(strings.Fields(fragment), ""), ".,;:)")
	if packed, ok := strings.CutPrefix(fragment, packedMark); ok {
		return readPacked(packed)
	}
	return Scene{}, errors.New("the link holds no scene, or is cut short; a link ends with # and a scene, as in #v=5,7,8")
}

// unescape reads the %XX of an address. A plus sign stays one, and so does a lone percent sign.
func unescape(text string) string {
	pieces := strings.Split(text, "%")
	for i, piece := range pieces[1:] {
		code, err := hex.DecodeString(piece[:min(len(piece), 2)])
		if err != nil || len(code) == 0 {
			pieces[i+1] = "%" + piece
		} else {
			pieces[i+1] = string(code) + piece[2:]
		}
	}
	return strings.Join(pieces, "")
}

func readPacked(text string) (Scene, error) {
	checked, input, _ := strings.Cut(text, inputMark)
	head := checked[:strings.LastIndex(checked, ".")+1]
	if checked[len(head):] != checksum(head+text[len(checked):]) {
		return Scene{}, errDamagedLink
	}
	digits, packed, _ := strings.Cut(strings.TrimSuffix(head, "."), ".")
	format, err := strconv.Atoi(digits)
	if err != nil {
		return Scene{}, errDamagedLink
	}
	keys := []byte("{}")
	if packed != "" {
		deflated := base64.NewDecoder(base64.RawURLEncoding, strings.NewReader(packed))
		keys, err = io.ReadAll(io.LimitReader(flate.NewReaderDict(deflated, []byte(linkDictionary)), MaxSize+1))
	}
	if err != nil || !bytes.HasPrefix(keys, []byte("{")) {
		return Scene{}, errDamagedLink
	}
	return sceneOfLink(format, keys, input)
}

// sceneOfLink puts a scene file together, so that a link is read and checked just as a file is.
func sceneOfLink(format int, keys []byte, input string) (Scene, error) {
	text := fmt.Appendf(nil, `{"version":%d`, format)
	if input != "" {
		quoted, _ := json.Marshal(input) // a string cannot fail
		text = append(append(text, `,"input":`...), quoted...)
	}
	if string(keys) != "{}" {
		text = append(text, ',')
	}
	s, err := Decode(append(text, keys[1:]...))
	if err != nil {
		return Scene{}, fmt.Errorf("cannot open the link: %s", strings.TrimPrefix(err.Error(), "line 1: "))
	}
	return s, nil
}

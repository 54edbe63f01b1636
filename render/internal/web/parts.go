package web

import (
	"encoding/binary"
	"fmt"
	"hash/crc32"

	"farey/render/internal/web/engine"
)

// The program travels as text in scripts. Only those can be loaded from the disk, and from a
// site of another host whose server sends no special headers. They are several, so that the
// page can show its progress.
const partCount = 8

// digits are those of base 85, which is denser than base64. None needs an escape in a script's
// string or can end a script's element. They are the characters from ( to ~ without < and \.
const digits = "()*+,-./0123456789:;=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[]^_`abcdefghijklmnopqrstuvwxyz{|}~"

// call returns the script that starts an engine, whose parts follow in the page or lie beside the script.
func call(e engine.Engine, inPage bool) string {
	return fmt.Sprintf("(%s)({count: %d, bytes: %d, version: \"%08x\", inPage: %t});\n",
		e.Script, partCount, len(e.Program), crc32.ChecksumIEEE(e.Program), inPage)
}

// parts returns the scripts that hand the program to the page.
func parts(e engine.Engine) (scripts []string) {
	text := base85(e.Program)
	groups := len(text) / 5
	for i := range partCount {
		part := text[5*(i*groups/partCount) : 5*((i+1)*groups/partCount)]
		scripts = append(scripts, fmt.Sprintf("fareyPart(%d, \"%s\");\n", i, part))
	}
	return scripts
}

// base85 writes each four bytes as five digits, the greatest first. It fills the last four up with zeros.
func base85(data []byte) []byte {
	text := make([]byte, 0, len(data)/4*5+5)
	for len(data) > 0 {
		var group [4]byte
		data = data[copy(group[:], data):]
		var written [5]byte
		for i, n := 4, binary.BigEndian.Uint32(group[:]); i >= 0; i, n = i-1, n/85 {
			written[i] = digits[n%85]
		}
		text = append(text, written[:]...)
	}
	return text
}

package format

import (
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"math"
	"slices"

	"farey/render/internal/typeset"
)

// fontSize is how many glyphs go into one font: as many as one block of a
// ToUnicode map may hold. Their codes count from 1.
const fontSize = 100

// font embeds glyphs as a Type 1 font in compact form, and returns its object.
func (f *pdfFile) font(glyphs []*typeset.Glyph) int {
	programs, names := [][]byte{{endChar}}, [][]byte(nil)
	var widths, differences, meanings string
	for i, g := range glyphs {
		programs, names = append(programs, charString(g)), append(names, fmt.Appendf(nil, "g%d", i+1))
		widths += fmt.Sprint(" ", grid(g.Advance))
		differences += fmt.Sprintf("/%s", names[i])
		meanings += fmt.Sprintf("<%02X><%s>\n", i+1, utf16Hex(string(g.Rune)))
	}
	// A subset is named by six letters that tell it from other subsets.
	tag, sum := make([]byte, 6), crc32.ChecksumIEEE(slices.Concat(programs...))
	for i := range tag {
		tag[i], sum = byte('A'+sum%26), sum/26
	}
	name := string(tag) + "+FareyLabels"
	program := f.stream("/Subtype/Type1C", compactFont(name, names, programs))
	descriptor := f.object("<</Type/FontDescriptor/FontName/%s/Flags 4/FontBBox[-200 -300 1200 1000]/ItalicAngle 0"+
		"/Ascent 750/Descent -250/CapHeight 683/StemV 69/FontFile3 %d 0 R>>", name, program)
	unicode := f.stream("", fmt.Appendf(nil, "/CIDInit/ProcSet findresource begin 12 dict begin begincmap\n"+
		"/CMapName/FareyLabels def/CMapType 2 def\n1 begincodespacerange<00><FF>endcodespacerange\n"+
		"%d beginbfchar\n%sendbfchar\nendcmap CMapName currentdict/CMap defineresource pop end end\n", len(glyphs), meanings))
	return f.object("<</Type/Font/Subtype/Type1/BaseFont/%s/FirstChar 1/LastChar %d/Widths[%s]/Encoding<</Differences[1%s]>>"+
		"/FontDescriptor %d 0 R/ToUnicode %d 0 R>>", name, len(glyphs), widths, differences, descriptor, unicode)
}

// grid converts ems to font units.
func grid(x float64) int { return int(math.Round(1000 * x)) }

const endChar = 14

func charString(g *typeset.Glyph) []byte {
	push := func(code []byte, n int) []byte { return binary.BigEndian.AppendUint16(append(code, 28), uint16(n)) }
	code, x, y := push(nil, grid(g.Advance)), 0, 0
	for _, s := range g.Outline {
		for _, p := range s.Used() {
			code = push(push(code, grid(p[0])-x), grid(-p[1])-y)
			x, y = grid(p[0]), grid(-p[1])
		}
		code = append(code, map[byte]byte{'M': 21, 'L': 5, 'C': 8}[s.Op]) // rmoveto, rlineto, rrcurveto
	}
	return append(code, endChar)
}

// index writes the format's list of byte strings.
func index(items ...[]byte) []byte {
	out := binary.BigEndian.AppendUint16(nil, uint16(len(items)))
	if len(items) == 0 {
		return out
	}
	out, offset := append(out, 4, 0, 0, 0, 1), 1
	for _, item := range items {
		offset += len(item)
		out = binary.BigEndian.AppendUint32(out, uint32(offset))
	}
	return append(out, slices.Concat(items...)...)
}

// compactFont assembles a CFF file.
func compactFont(name string, glyphNames, programs [][]byte) []byte {
	const firstCustomString = 391
	charset := []byte{0}
	for i := range glyphNames {
		charset = binary.BigEndian.AppendUint16(charset, uint16(firstCustomString+i))
	}
	outlines, private := index(programs...), []byte{139, 20} // a default width of 0
	head := func(size int) []byte {
		long := func(n int) []byte { return binary.BigEndian.AppendUint32([]byte{29}, uint32(n)) }
		top := slices.Concat(long(size), []byte{15}, long(size+len(charset)), []byte{17},
			long(len(private)), long(size+len(charset)+len(outlines)), []byte{18})
		return slices.Concat([]byte{1, 0, 4, 4}, index([]byte(name)), index(top), index(glyphNames...), index())
	}
	return slices.Concat(head(len(head(0))), charset, outlines, private)
}

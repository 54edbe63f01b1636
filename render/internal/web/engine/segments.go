//go:build !engine && !js

package engine

import (
	"bytes"
	"encoding/binary"
	"slices"
)

// joinSegments returns a WebAssembly module with its data in one segment. Go's linker cuts the
// data into 100,000 segments, to leave out runs of zeros; but gzip packs the zeros far better
// than it packs the segments' heads. A module of an unexpected form is returned as it is.
func joinSegments(module []byte) []byte {
	const headSize, dataSection = 8, 11
	for start := headSize; start < len(module); {
		size, sizeLength := binary.Uvarint(module[start+1:])
		body := start + 1 + sizeLength
		if sizeLength <= 0 || size > uint64(len(module)-body) {
			break
		}
		end := body + int(size)
		if module[start] == dataSection {
			memory, understood := memoryOf(module[body:end])
			if !understood {
				break
			}
			const count, offset = 1, 0
			section := append(binary.AppendUvarint([]byte{count, active, constant, offset, finish}, uint64(len(memory))), memory...)
			return slices.Concat(module[:start+1], binary.AppendUvarint(nil, uint64(len(section))), section, module[end:])
		}
		start = end
	}
	return module
}

// A segment is the bytes active and constant, its offset, the byte finish, its size and its data.
const active, constant, finish = 0x00, 0x41, 0x0b

// memoryOf returns the memory that the segments of a data section fill.
func memoryOf(section []byte) (memory []byte, understood bool) {
	const largest = 1 << 28
	r := bytes.NewBuffer(section)
	understood = true
	number := func() int {
		n, err := binary.ReadUvarint(r) // an offset is signed, but never negative
		understood = understood && err == nil && n < largest
		return int(n)
	}
	expect := func(codes ...byte) { understood = understood && bytes.Equal(r.Next(len(codes)), codes) }
	for range number() {
		expect(active, constant)
		offset := number()
		expect(finish)
		size := number()
		if !understood || size > r.Len() {
			return nil, false
		}
		memory = append(memory, make([]byte, max(offset+size-len(memory), 0))...)
		copy(memory[offset:], r.Next(size))
	}
	return memory, understood && r.Len() == 0
}

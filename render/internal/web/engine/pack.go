//go:build !engine && !js

package engine

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
)

// shortestRepeat made the engine smaller than 24, 32 or 48 did. It is a multiple of 8, for hashOf.
const shortestRepeat = 16

// A repeat is a run of bytes that stood some distance before. It follows a gap of other bytes.
type repeat struct{ gap, length, distance int }

// pack compresses a program. Gzip is what all browsers can undo, but it looks back only 32 KB.
// So the long repeats are taken out first, however far apart they are. Inside the gzip stand
// as varints the program's size, the number of repeats, all gaps, all lengths and all distances;
// and then the bytes that are in no repeat. If this form changes, so must the names in the cache.
func pack(program []byte) []byte {
	repeats, rest := findRepeats(program)
	var gaps, lengths, distances []byte
	for _, r := range repeats {
		gaps = binary.AppendUvarint(gaps, uint64(r.gap))
		lengths = binary.AppendUvarint(lengths, uint64(r.length))
		distances = binary.AppendUvarint(distances, uint64(r.distance))
	}
	head := binary.AppendUvarint(binary.AppendUvarint(nil, uint64(len(program))), uint64(len(repeats)))
	var packed bytes.Buffer
	w, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression) // the level is valid
	for _, part := range [][]byte{head, gaps, lengths, distances, rest} {
		w.Write(part)
	}
	w.Close()
	return packed.Bytes()
}

// findRepeats returns the long repeats in some data, and the bytes outside them.
func findRepeats(data []byte) (repeats []repeat, rest []byte) {
	const hashBits, mostTries = 22, 16
	latest := make([]int32, 1<<hashBits) // the last place with each hash
	earlier := make([]int32, len(data))  // the one before each place
	covered := 0
	for at := 0; at+shortestRepeat <= len(data); at++ {
		hash := hashOf(data[at:]) >> (64 - hashBits)
		earlier[at], latest[hash] = latest[hash], int32(at)
		if at < covered {
			continue
		}
		best := repeat{gap: at - covered}
		for from, tries := int(earlier[at]), 0; from > 0 && tries < mostTries; from, tries = int(earlier[from]), tries+1 {
			if length := sharedLength(data[from:], data[at:]); length > best.length {
				best.length, best.distance = length, at-from
			}
		}
		if best.length >= shortestRepeat {
			repeats = append(repeats, best)
			rest = append(rest, data[covered:at]...)
			covered = at + best.length
		}
	}
	return repeats, append(rest, data[covered:]...)
}

// hashOf mixes the first bytes of a repeat into the high bits of a number.
func hashOf(data []byte) (hash uint64) {
	const goldenRatio = 0x9E3779B97F4A7C15
	for i := 0; i < shortestRepeat; i += 8 {
		hash = (hash + binary.LittleEndian.Uint64(data[i:])) * goldenRatio
	}
	return hash
}

// sharedLength returns for how many bytes a text begins like a longer one.
func sharedLength(longer, text []byte) (n int) {
	for n < len(text) && longer[n] == text[n] {
		n++
	}
	return n
}

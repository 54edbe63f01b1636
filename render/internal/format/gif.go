package format

import (
	"bytes"
	"compress/lzw"
	"encoding/binary"
	"image"
	"image/color"
	"runtime"
	"slices"
	"sync"

	"farey/render/internal/flat"
	"farey/render/internal/raster"
)

// pixelsAtOnce bounds the pixels of the frames that are painted at the same time.
const pixelsAtOnce = 100_000_000

// A Film collects the frames of a GIF. They must have one size, and opaque paper. Frames are painted
// and compressed on all processors, and any number of those gives the same bytes.
type Film struct {
	size    image.Point
	scene   []byte
	frames  []*bytes.Buffer
	idle    chan *frameWriter
	writing sync.WaitGroup
}

// Add appends a frame that is shown for some hundredths of a second. It waits only for a free
// processor, so the picture must not be changed afterwards.
func (film *Film) Add(f Figure, delay int) {
	if film.idle == nil {
		film.start(f)
	}
	frame, writer := new(bytes.Buffer), <-film.idle
	film.frames = append(film.frames, frame)
	film.writing.Go(func() {
		writer.write(frame, f, film.size, delay)
		film.idle <- writer
	})
}

func (film *Film) start(first Figure) {
	film.size, film.scene = first.Bounds().Size(), first.Scene
	writers := min(runtime.GOMAXPROCS(0), max(pixelsAtOnce/(film.size.X*film.size.Y), 1))
	film.idle = make(chan *frameWriter, writers)
	for range writers {
		film.idle <- new(frameWriter)
	}
}

// The parts of a GIF that never change.
const (
	gifSignature    = "GIF89a"
	noGlobalPalette = "\x00\x00\x00"
	loopForEver     = "\x21\xff\x0bNETSCAPE2.0\x03\x01\x00\x00\x00"
	commentStart    = "\x21\xfe"
	timingStart     = "\x21\xf9\x04\x00"
	timingEnd       = "\x00\x00"
	imageAtCorner   = "\x2c\x00\x00\x00\x00"
	fullOwnPalette  = 0x87
	gifEnd          = ';'

	bitsPerPixel = 8
	longestBlock = 255
)

// GIF returns the film, which loops.
func (film *Film) GIF() []byte {
	film.writing.Wait()
	var file bytes.Buffer
	file.WriteString(gifSignature)
	writeShorts(&file, film.size.X, film.size.Y)
	file.WriteString(noGlobalPalette + loopForEver)
	for _, frame := range film.frames {
		file.Write(frame.Bytes())
	}
	// The marker is a block of its own, by which the comment can be found.
	file.WriteString(commentStart)
	file.WriteByte(byte(len(marker)))
	file.WriteString(marker)
	writeBlocks(&file, []byte(carried(film.scene, "")[len(marker):]))
	file.WriteByte(gifEnd)
	return file.Bytes()
}

// A frameWriter keeps its memory from one frame to the next.
type frameWriter struct {
	rasteriser raster.Rasteriser
	canvas     *image.RGBA
	quantiser  quantiser
	compressor lzw.Writer
	compressed bytes.Buffer
}

func (w *frameWriter) write(frame *bytes.Buffer, f Figure, size image.Point, delay int) {
	if w.canvas == nil {
		w.canvas = image.NewRGBA(image.Rectangle{Max: size})
	}
	w.rasteriser.Draw(w.canvas, f.Picture, f.scale(), flat.Point{})
	palette, indices := w.quantiser.quantise(w.canvas)
	w.compressed.Reset()
	w.compressor.Reset(&w.compressed, lzw.LSB, bitsPerPixel)
	w.compressor.Write(indices) // a buffer takes all, so no write fails
	w.compressor.Close()

	frame.WriteString(timingStart)
	writeShorts(frame, delay)
	frame.WriteString(timingEnd + imageAtCorner)
	writeShorts(frame, size.X, size.Y)
	frame.WriteByte(fullOwnPalette)
	for _, c := range append(palette, make([]color.RGBA, paletteSize-len(palette))...) {
		frame.Write([]byte{c.R, c.G, c.B})
	}
	frame.WriteByte(bitsPerPixel)
	writeBlocks(frame, w.compressed.Bytes())
}

func writeShorts(out *bytes.Buffer, numbers ...int) {
	for _, n := range numbers {
		out.Write(binary.LittleEndian.AppendUint16(nil, uint16(n)))
	}
}

// writeBlocks writes data in blocks that begin with their lengths, and an empty one at the end.
func writeBlocks(out *bytes.Buffer, data []byte) {
	for block := range slices.Chunk(data, longestBlock) {
		out.WriteByte(byte(len(block)))
		out.Write(block)
	}
	out.WriteByte(0)
}

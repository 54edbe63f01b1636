package format

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image"
	"image/png"
	"math"
	"slices"

	"farey/render/internal/flat"
	"farey/render/internal/raster"
)

// Bounds returns the pixels of the figure as a bitmap.
func (f Figure) Bounds() image.Rectangle {
	return image.Rect(0, 0, f.Pixels, max(1, int(math.Round(f.Size.Y*f.scale()))))
}

func (f Figure) scale() float64 { return float64(f.Pixels) / f.Size.X }

// PNG returns the figure as a bitmap that records its resolution.
func PNG(f Figure) ([]byte, error) {
	img := image.NewRGBA(f.Bounds())
	new(raster.Rasteriser).Draw(img, f.Picture, f.scale(), flat.Point{})
	encoder := png.Encoder{}
	if len(f.Shapes) > 20000 { // fine texture hardly compresses, however long one tries
		encoder.CompressionLevel = png.BestSpeed
	}
	var file bytes.Buffer
	if err := encoder.Encode(&file, img); err != nil {
		return nil, err
	}
	perMetre := binary.BigEndian.AppendUint32(nil, uint32(math.Round(f.scale()*72/0.0254)))
	const header = 8 + 25 // the signature and the IHDR chunk
	return slices.Concat(file.Bytes()[:header],
		chunk("pHYs", slices.Concat(perMetre, perMetre, []byte{1})),
		chunk("tEXt", []byte("farey\x00"+carried(f.Scene, ""))),
		file.Bytes()[header:]), nil
}

func chunk(name string, data []byte) []byte {
	c := append(append(binary.BigEndian.AppendUint32(nil, uint32(len(data))), name...), data...)
	return binary.BigEndian.AppendUint32(c, crc32.ChecksumIEEE(c[4:]))
}

package format

import (
	"encoding/binary"
	"image"
	"image/color"
	"math"
	"slices"
)

const (
	paletteSize = 256
	// fillRun is the number of equal pixels in a row from which their colour is taken for a flat fill.
	fillRun = 6
	// blendBits is how many bits of each channel tell the blends along edges apart.
	blendBits = 5
	// commonCount is the number of pixels from which a colour is no more important for having more.
	commonCount = 1000
)

// A quantiser reduces opaque images to a palette. It keeps the flat fills exactly, as far as
// there is room, and spreads the rest of the palette over the blends along edges.
type quantiser struct {
	groups  []colorGroup
	fills   map[color.RGBA]int32        // the group of each fill
	blends  [1 << (3 * blendBits)]int32 // the group of similar blends, or 0
	runs    []pixelRun
	indices []byte
}

// A colorGroup is the pixels that get the same entry of the palette.
type colorGroup struct {
	sum   [3]int
	count int
	entry byte
}

// A pixelRun is some equal pixels that follow one another.
type pixelRun struct {
	color         color.RGBA
	length, group int32
}

// quantise returns the palette, and each pixel's index into it. The indices are valid until the next call.
func (q *quantiser) quantise(img *image.RGBA) (palette []color.RGBA, indices []byte) {
	q.findRuns(img.Pix)
	q.groupRuns()
	palette = choosePalette(q.groups[1:])
	q.indices = slices.Grow(q.indices[:0], len(img.Pix)/4)[:len(img.Pix)/4]
	rest := q.indices
	for _, run := range q.runs {
		rest[0] = q.groups[run.group].entry
		for done := 1; done < int(run.length); {
			done += copy(rest[done:run.length], rest[:done])
		}
		rest = rest[run.length:]
	}
	return palette, q.indices
}

func (q *quantiser) findRuns(pixels []byte) {
	q.runs = q.runs[:0]
	for len(pixels) > 0 {
		first, rest := binary.LittleEndian.Uint32(pixels), pixels[4:]
		for len(rest) >= 4 && binary.LittleEndian.Uint32(rest) == first {
			rest = rest[4:]
		}
		c := color.RGBA{pixels[0], pixels[1], pixels[2], 255}
		q.runs = append(q.runs, pixelRun{color: c, length: int32((len(pixels) - len(rest)) / 4)})
		pixels = rest
	}
}

// groupRuns gives each fill a group, and gathers the other colours by their leading bits. Group 0 stays empty.
func (q *quantiser) groupRuns() {
	q.groups = append(q.groups[:0], colorGroup{})
	q.fills = map[color.RGBA]int32{}
	clear(q.blends[:])
	for _, run := range q.runs {
		if run.length >= fillRun && q.fills[run.color] == 0 {
			q.fills[run.color] = q.newGroup()
		}
	}
	for i := range q.runs {
		run := &q.runs[i]
		run.group = q.groupOf(run.color)
		g, n := &q.groups[run.group], int(run.length)
		g.sum[0] += n * int(run.color.R)
		g.sum[1] += n * int(run.color.G)
		g.sum[2] += n * int(run.color.B)
		g.count += n
	}
}

func (q *quantiser) newGroup() int32 {
	q.groups = append(q.groups, colorGroup{})
	return int32(len(q.groups) - 1)
}

func (q *quantiser) groupOf(c color.RGBA) int32 {
	if group, isFill := q.fills[c]; isFill {
		return group
	}
	const dropped = 8 - blendBits
	group := &q.blends[(int(c.R>>dropped)<<blendBits|int(c.G>>dropped))<<blendBits|int(c.B>>dropped)]
	if *group == 0 {
		*group = q.newGroup()
	}
	return *group
}

// choosePalette starts with the commonest colour, and goes on adding the one that is worst
// served so far. It sets each group's entry to the nearest colour.
func choosePalette(groups []colorGroup) (palette []color.RGBA) {
	type candidate struct {
		r, g, b  int32
		weight   int32
		distance int32 // squared, from the nearest colour of the palette
	}
	candidates, next := make([]candidate, len(groups)), 0
	for i, g := range groups {
		mean := func(channel int) int32 { return int32((g.sum[channel] + g.count/2) / g.count) }
		candidates[i] = candidate{mean(0), mean(1), mean(2), int32(min(g.count, commonCount)), math.MaxInt32}
		if g.count > groups[next].count {
			next = i
		}
	}
	for next >= 0 && len(palette) < paletteSize {
		chosen, worst := candidates[next], int32(0)
		next = -1
		for i := range candidates {
			c := &candidates[i]
			r, g, b := c.r-chosen.r, c.g-chosen.g, c.b-chosen.b
			if d := r*r + g*g + b*b; d < c.distance {
				c.distance, groups[i].entry = d, byte(len(palette))
			}
			if harm := c.distance * c.weight; harm > worst {
				worst, next = harm, i
			}
		}
		palette = append(palette, color.RGBA{uint8(chosen.r), uint8(chosen.g), uint8(chosen.b), 255})
	}
	return palette
}

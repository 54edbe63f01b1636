package flatten

import (
	"context"
	"errors"
	"image"
	"image/color"
	"math/rand/v2"
	"testing"

	"farey/render/internal/flat"
	"farey/render/internal/raster"
	"farey/render/internal/testkit"
	"farey/render/internal/typeset"
	"farey/scene/shape"
)

const pageSize = 100

var white = color.NRGBA{255, 255, 255, 255}

// randomPicture has shapes of every kind in any order. Their corners come from a few points,
// so that edges coincide and some polygons have no area.
func randomPicture(random *rand.Rand) *flat.Picture {
	p := &flat.Picture{Size: flat.Pt(pageSize, pageSize), Paper: color.NRGBA{250, 245, 230, 255}}
	var points []flat.Point
	for range 10 {
		points = append(points, flat.Pt(10+80*random.Float64(), 10+80*random.Float64()))
	}
	point := func() flat.Point { return points[random.IntN(len(points))] }
	ink := func() color.NRGBA {
		channel := func() uint8 { return uint8(random.IntN(256)) }
		return color.NRGBA{channel(), channel(), channel(), []uint8{40, 110, 200, 255}[random.IntN(4)]}
	}
	for range 25 {
		style := shape.Style{Name: "any", Fill: ink(), Stroke: ink(), Width: []float64{0, 0.4, 0.7, 4}[random.IntN(4)]}
		s := flat.Shape{Kind: flat.Primitive(random.IntN(4)), Shade: uint8(random.IntN(30))}
		corners := []flat.Point{point()}
		switch s.Kind {
		case flat.Polygon: // the rasteriser inks the corners of a wide outline twice
			style.Width = min(style.Width, 0.4)
			corners = append(corners, point(), point())
		case flat.Line:
			style.Dash, style.Gap = 3, 7*float64(random.IntN(2))
			corners = append(corners, point())
		case flat.Dot:
			style.Size = []float64{1.5, 5, 14}[random.IntN(3)]
		case flat.Text:
			style.Size, style.Width = 10, 2*float64(random.IntN(2))
			style.Fill.A, style.Stroke = 255, white
			s.Text = typeset.Set("$B_8$", typeset.Serif)
		}
		s.Style = p.Use(style)
		p.Add(s, corners...)
	}
	return p
}

func draw(p *flat.Picture, scale float64) *image.RGBA {
	m := image.NewRGBA(image.Rect(0, 0, int(scale*pageSize), int(scale*pageSize)))
	new(raster.Rasteriser).Draw(m, p, scale, flat.Point{})
	return m
}

func flattened(t *testing.T, p *flat.Picture) *flat.Picture {
	t.Helper()
	result, err := Picture(context.Background(), p, nil)
	if err != nil {
		t.Fatal(err)
	}
	for i := range result.Shapes {
		if fill, stroke := result.Colors(&result.Shapes[i]); translucent(fill) || translucent(stroke) {
			t.Fatalf("shape %d has the colours %v and %v", i, fill, stroke)
		}
	}
	return result
}

// fanPicture has lines that all cross, over two grounds. A veil and an opaque face lie over some of them.
func fanPicture(lines int, width float64) *flat.Picture {
	p := &flat.Picture{Size: flat.Pt(pageSize, pageSize), Paper: white}
	addBox := func(box flat.Rect, fill color.NRGBA) {
		corners := box.Corners()
		p.Add(flat.Shape{Style: p.Use(shape.Style{Fill: fill})}, corners[:]...)
	}
	addBox(flat.Box(5, 40, 90, 30), color.NRGBA{90, 60, 170, 255})
	pen := p.Use(shape.Style{Stroke: color.NRGBA{20, 20, 20, 15}, Width: width})
	for i := range lines {
		end := flat.Pt(5+90*float64(i)/float64(lines), 95)
		p.Add(flat.Shape{Kind: flat.Line, Style: pen}, flat.Pt(50, 5), end)
	}
	addBox(flat.Box(30, 75, 10, 10), color.NRGBA{0, 200, 0, 255})
	addBox(flat.Box(20, 50, 40, 40), color.NRGBA{250, 120, 0, 90})
	return p
}

func TestAFanKeepsItsLook(t *testing.T) {
	// A line has one colour across its width, so an edge that it crosses moves by up to half of
	// that. For a line of 1 pt this is a quarter of a square, and so its bounds are wider.
	for _, c := range []struct{ width, mean, worst float64 }{{0.3, 1, 15}, {1, 2, 40}} {
		p := fanPicture(600, c.width)
		f := newFlattener(p)
		f.backdrop = newBackdrop(p, white) // as for more lines, which would only be black
		if err := f.run(t.Context(), nil); err != nil {
			t.Fatal(err)
		}
		mean, worst := testkit.Difference(draw(p, 8), draw(f.result, 8), 50)
		if mean > c.mean || worst > c.worst {
			t.Errorf("width %g: squares of 2 pt differ by %.2f on average, and %.0f at worst", c.width, mean, worst)
		}
	}
}

func TestAFanCostsLittleForEachLine(t *testing.T) {
	const lines = 4000 // which cross 8 million times
	f := newFlattener(fanPicture(lines, 0.3))
	if err := f.run(context.Background(), nil); err != nil {
		t.Fatal(err)
	}
	if f.crossings > 10*lines || len(f.result.Shapes) > 50*lines {
		t.Errorf("%d crossings were met, and %d shapes made", f.crossings, len(f.result.Shapes))
	}
}

func TestAnyPictureKeepsItsLook(t *testing.T) {
	for seed := range uint64(testkit.Runs(40)) {
		p := randomPicture(rand.New(rand.NewPCG(seed, 0)))
		mean, worst := testkit.Difference(draw(p, 8), draw(flattened(t, p), 8), 50)
		if mean > 0.5 || worst > 30 {
			t.Errorf("seed %d: squares of 2 pt differ by %.2f on average, and %.0f at worst", seed, mean, worst)
		}
	}
}

func TestNothingIsPaintedOutsideTheShapes(t *testing.T) {
	for seed := range uint64(testkit.Runs(20)) {
		p := randomPicture(rand.New(rand.NewPCG(seed, 1)))
		p.Paper.A = 0
		before, after := draw(p, 4), draw(flattened(t, p), 4)
		stray := 0
		for i := 3; i < len(before.Pix); i += 4 {
			if before.Pix[i] == 0 && after.Pix[i] > 128 {
				stray++
			}
		}
		if stray > 0 {
			t.Errorf("seed %d: %d bare pixels were painted", seed, stray)
		}
	}
}

func TestHiddenFacesCostNothing(t *testing.T) {
	p := &flat.Picture{Size: flat.Pt(pageSize, pageSize), Paper: white}
	square := flat.Box(10, 10, 50, 50).Corners()
	style := p.Use(shape.Style{Fill: color.NRGBA{200, 0, 0, 128}})
	for range 300 {
		p.Add(flat.Shape{Style: style}, square[:]...)
	}
	result := flattened(t, p)
	if len(result.Shapes) != 1 || result.Styles[0].Fill != (color.NRGBA{200, 0, 0, 255}) {
		t.Errorf("%d shapes, in the styles %v", len(result.Shapes), result.Styles)
	}
}

func TestEndlessOverlapsAreRefused(t *testing.T) {
	testkit.Long(t, "it makes half a million cells")
	p := &flat.Picture{Size: flat.Pt(2000, 2000), Paper: white}
	style := p.Use(shape.Style{Fill: color.NRGBA{200, 0, 0, 60}})
	for i := range 500 {
		across, down := flat.Box(0, 4*float64(i), 2000, 2).Corners(), flat.Box(4*float64(i), 0, 2, 2000).Corners()
		p.Add(flat.Shape{Style: style}, across[:]...)
		p.Add(flat.Shape{Style: style}, down[:]...)
	}
	if _, err := Picture(context.Background(), p, nil); !errors.Is(err, ErrTooDense) {
		t.Errorf("a million cells give %v", err)
	}
}

package projection4d

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/go-gl/mathgl/mgl64"

	"farey/geom"
	"farey/scene"
	"farey/scene/internal/shared/frame"
	"farey/scene/internal/shared/ref"
	"farey/scene/shape"
)

// dots returns the places of the vertices, by their names.
func dots(m *shape.Model) map[shape.Ref]mgl64.Vec3 {
	places := map[shape.Ref]mgl64.Vec3{}
	for _, s := range m.Shapes {
		if s.Layer == "vertices" {
			places[s.Ref] = m.Points[s.Points[0]]
		}
	}
	return places
}

// Each vertex lies where the literal algorithm puts it, in the deck and in an opened cell on the way.
func TestVerticesAreCentralProjections(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 4))
	checked := 0
	for range tries(200) {
		v, input := randomVector(r, 300)
		steps := literalSteps(v)
		s := scene.Scene{Input: input, Frame: scene.TrueFrame}
		cell := mgl64.Ident4()
		var way []int
		for _, step := range steps[:r.IntN(len(steps))] {
			if step.solid {
				cell.SetCol(step.mast, step.apex)
				way = append(way, step.mast)
			}
		}
		_, address := ref.Split(new(drawing).cellRef(way))
		s.Projection.Cell = address[0]
		places := dots(model(t, s))
		for i, step := range steps {
			at, drawn := places[shape.Ref(fmt.Sprint("vertex s", i+1))]
			if !drawn {
				if i >= len(way) && (i == len(steps)-1 || steps[i+1].mast != step.mast) {
					t.Fatalf("%s in %s lacks the principal vertex of step %d", input, address, i+1)
				}
				continue
			}
			want := cell.Inv().Mul4x1(step.apex)
			want = want.Mul(1 / (want[0] + want[1] + want[2] + want[3]))
			if got := coordinates(at); got.Sub(want).Len() > 1e-6 {
				t.Fatalf("%s in %s: step %d is at %v, want %v", input, address, i+1, got, want)
			}
			checked++
		}
	}
	if checked < tries(1000) {
		t.Errorf("only %d vertices were drawn", checked)
	}
}

func layers(on map[scene.Layer]bool) scene.Scene { return scene.Scene{Layers: on} }

func TestFacesAreDrawnFromBackToFront(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 4))
	for name, s := range map[string]scene.Scene{
		"true":       {Frame: scene.TrueFrame},
		"whole":      {Frame: scene.WholeFrame},
		"step":       {Step: "1"},
		"exploded":   {Explode: 0.4},
		"followed":   {Projection: scene.Projection{Follow: true}},
		"two sails":  layers(map[scene.Layer]bool{scene.Sail2: false, scene.Sail3: false}),
		"divergence": layers(map[scene.Layer]bool{scene.Divergence: true}),
		"core":       layers(map[scene.Layer]bool{scene.Gasket: true, scene.Path: false}),
	} {
		pairs := 0
		for i := range tries(20) {
			_, s.Input = randomVector(r, 2000)
			m := model(t, s)
			eye := randomDirection(r).Mul([]float64{4, 1e4}[i%2])
			order := ordered(m.Order, eye.Vec4(1))
			for range 150 {
				toward := randomDirection(r).Mul(0.7 * r.Float64()).Sub(eye).Normalize()
				hits := cast(m, order, eye, toward)
				for k := 1; k < len(hits); k++ {
					pairs++
					if hits[k].distance > hits[k-1].distance+1e-6 {
						t.Fatalf("%s, %s from %v: %q is drawn over %q, which is nearer",
							name, s.Input, eye, m.Shapes[hits[k].shape].Ref, m.Shapes[hits[k-1].shape].Ref)
					}
				}
			}
		}
		if pairs < tries(500) {
			t.Errorf("%s: only %d overlaps were tried", name, pairs)
		}
	}
}

// A direction lies in sail i if it follows the vector's steps, and then takes one on mast i instead.
func TestEachSideOfAWallHasTheColourOfItsSail(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	checked := 0
	for range tries(40) {
		v, input := randomVector(r, 500)
		m := model(t, scene.Scene{Input: input, Frame: scene.TrueFrame})
		for range 50 {
			eye := randomDirection(r).Mul(4)
			toward := randomDirection(r).Mul(0.4).Sub(eye).Normalize()
			for _, h := range cast(m, ordered(m.Order, eye.Vec4(1)), eye, toward) {
				wall := m.Shapes[h.shape]
				if wall.Back == 0 {
					continue
				}
				pen := wall.Back
				if h.front {
					pen = wall.Style
				}
				x := coordinates(eye.Add(toward.Mul(h.distance - 1e-11)))
				for _, step := range literalSteps(v) {
					if least(x) != step.mast {
						break
					}
					x = subtract(x, step.mast)
				}
				if got, want := m.Styles[pen].Name, fmt.Sprint("sail-", least(x)+1); got != want {
					t.Fatalf("%s: %q is seen as %s, want %s", input, wall.Ref, got, want)
				}
				checked++
			}
		}
	}
	if checked < tries(500) {
		t.Errorf("only %d walls were met", checked)
	}
}

// A point is inside the bodies of a style if a ray from it passes through an odd number of their faces.
func TestBodiesAreTheDivergenceSet(t *testing.T) {
	const depth = 3
	s := layers(map[scene.Layer]bool{scene.Divergence: true, scene.Path: false, scene.Partition: true})
	s.Input = "1,1,1,1"
	s.Depth = new(depth)
	m := model(t, s)
	faces := ordered(m.Order, mgl64.Vec4{})
	if want := 8*(1+4+16) + 4*64; len(faces) != want {
		t.Errorf("%d faces, want %d that are not cut", len(faces), want)
	}
	r := rand.New(rand.NewPCG(4, 4))
	met := map[string]bool{}
	for range 3000 {
		at := randomDirection(r).Mul(0.33 * r.Float64())
		want := []string{string(scene.Gasket)}
		x := coordinates(at)
		for level := 0; level <= depth; level++ {
			if 3*slices.Max(x[:]) > x[0]+x[1]+x[2]+x[3] {
				want = []string{fmt.Sprint("level-", level)}[:min(level, 1)] // level 0 is left empty
				break
			}
			x = subtract(x, least(x))
		}
		odd := map[string]bool{}
		for _, h := range cast(m, faces, at, randomDirection(r)) {
			face := m.Shapes[h.shape]
			body, _, _ := strings.Cut(m.Styles[face.Style].Name, "-body")
			if face.Layer == string(scene.Gasket) {
				body = face.Layer
			}
			odd[body] = !odd[body]
		}
		var got []string
		for body, inside := range odd {
			if inside {
				got = append(got, body)
			}
		}
		if !slices.Equal(got, want) {
			t.Fatalf("%v is inside %v, want %v", coordinates(at), got, want)
		}
		met[fmt.Sprint(got)] = true
	}
	if len(met) != depth+2 {
		t.Errorf("the points fell only in %v", met)
	}
}

// The dot that stands for a cell is the sum of the corners that its address gives.
func TestCellsOfThePartitionAreNamed(t *testing.T) {
	s := layers(map[scene.Layer]bool{scene.Partition: true, scene.Path: false})
	s.Input = "1,1,1,1"
	s.Depth = new(3)
	m := model(t, s)
	names := map[shape.Ref]bool{}
	for _, dot := range m.Shapes {
		if dot.Kind != shape.Dot {
			continue
		}
		names[dot.Ref] = true
		o, err := ref.Read(dot.Ref, geom.Fraction{Dim: Dim})
		if err != nil {
			t.Fatal(err)
		}
		var sum mgl64.Vec4
		for _, corner := range o.Cell.Basis(len(o.Cell.Elements)) {
			for i, x := range corner {
				sum[i] += float64(x.Int64())
			}
		}
		if got := coordinates(m.Points[dot.Points[0]]); got.Normalize().Sub(sum.Normalize()).Len() > 1e-9 {
			t.Errorf("%s is at %v, want %v", dot.Ref, got, sum)
		}
	}
	if len(names) != 1+4+16 {
		t.Errorf("%d cells are named", len(names))
	}
}

func TestRandomVectorsOpenWholeAndApart(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 4))
	tried := tries(200)
	apart := 0
	for i := range tried {
		v, input := randomVector(r, int(math.Pow10(2+i%4)))
		m := model(t, scene.Scene{Input: input})
		places := dots(m)
		turn := shape.Rotation(m.Home[0], m.Home[1])
		var seen []mgl64.Vec3
		for _, corner := range whole {
			seen = append(seen, turn.Mul3x1(corner))
		}
		steps := literalSteps(v)
		for k, step := range steps {
			at, drawn := places[shape.Ref(fmt.Sprint("vertex s", k+1))]
			if k+1 < len(steps) && steps[k+1].mast == step.mast {
				continue
			}
			if !drawn {
				t.Fatalf("%s lacks the vertex of step %d", input, k+1)
			}
			seen = append(seen, turn.Mul3x1(at))
		}
		if frame.Clearance(seen) >= 0.03 {
			apart++
		}
	}
	t.Logf("%d of %d have their principal vertices 3%% of the picture apart", apart, tried)
	if apart < tried*95/100 {
		t.Errorf("only %d of %d are apart", apart, tried)
	}
}

// Whatever the input and the opened cell, all points are in the tetrahedron and all names can be read.
func TestUnusualInputs(t *testing.T) {
	inputs := []string{"1,0,0,0", "0,0,2,3", "0,3,5,7", "1,1,1,1", "2,2,2,3"}
	if !testing.Short() {
		inputs = append(inputs, "1,10^40,10^80,10^120", "1,sqrt(2),e,pi", "3^200,5^137,7^113,11^92", "[(1)]", "[2;1:2:2:1:1]")
	}
	for _, input := range inputs {
		in, err := geom.Parse(context.Background(), input, geom.Options{Dim: Dim})
		if err != nil {
			t.Fatal(err)
		}
		last := max(len(in.Fraction.Elements), 1)
		follow := scene.Projection{Follow: true}
		for _, s := range []scene.Scene{
			{},
			{Step: "0"},
			{Frame: scene.TrueFrame, Explode: 1},
			{Frame: scene.WholeFrame, Layers: map[scene.Layer]bool{scene.Partition: true, scene.Sail1: false}},
			{Projection: follow, Layers: map[scene.Layer]bool{scene.Partition: true, scene.Divergence: true}},
			{Projection: follow, Range: scene.Range{From: last, To: last}},
			{Projection: follow, Range: scene.Range{From: last, To: last}, Step: "0"},
			{Projection: scene.Projection{Cell: "[1]"}},
			{Projection: scene.Projection{Cell: "[0;0:0:7]"}},
		} {
			m, err := Model(in, s)
			if err != nil {
				t.Fatal(err)
			}
			for _, at := range m.Points {
				if x := coordinates(at); !(slices.Min(x[:]) > -1e-9) {
					t.Fatalf("%s, %+v: a point is at %v", input, s, x)
				}
			}
			for _, part := range m.Shapes {
				if err := ref.Check(part.Ref, in.Fraction); part.Ref != "" && err != nil {
					t.Fatalf("%s, %+v: %v", input, s, err)
				}
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	in, err := geom.Parse(context.Background(), "3,5,7,11", geom.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for want, s := range map[string]scene.Scene{
		"not an address": {Projection: scene.Projection{Cell: "[one]"}},
		"goes to 5":      {Depth: new(6), Layers: map[scene.Layer]bool{scene.Partition: true}},
	} {
		if _, err := Model(in, s); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v, want %q", err, want)
		}
	}
}

func TestNotesSayWhatIsNotAsAsked(t *testing.T) {
	for want, s := range map[string]scene.Scene{
		"no centre or zoom": {Projection: scene.Projection{Zoom: "3"}},
		"no fit frame":      {Frame: scene.FitFrame},
		"does not pass":     {Projection: scene.Projection{Cell: "[0;1]"}},
		"only in the true":  {Frame: scene.WholeFrame, Layers: map[scene.Layer]bool{scene.Partition: true}},
		"not at their true": {Frame: scene.WholeFrame},
		"after step 2":      {Projection: scene.Projection{Cell: "[1;1]"}},
	} {
		s.Input = "3,5,7,11"
		if notes := strings.Join(model(t, s).Notes, " "); !strings.Contains(notes, want) {
			t.Errorf("%q lacks %q", notes, want)
		}
	}
}

func TestCaptionNamesTheLastElementOnlyIfThePathIsCutThere(t *testing.T) {
	for step, cut := range map[string]bool{"": true, "3": false, "40": true} {
		m := model(t, scene.Scene{Input: "[(1)]", Dim: Dim, Step: step})
		if strings.Contains(m.Excerpt, "Drawn up to element") != cut {
			t.Errorf("at step %q the caption is %q", step, m.Excerpt)
		}
	}
}

package view

import (
	"context"
	"fmt"
	"io/fs"
	"math"
	"math/big"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/go-gl/mathgl/mgl64"

	"farey/assets"
	"farey/geom/partition"
	"farey/scene"
	"farey/scene/internal/shared/frame"
	"farey/scene/internal/views/convergence"
	"farey/scene/shape"
)

const (
	seventeenDigits = "1656812331613081,18353000512178816,19770900109601816"
	huge            = "3^20000,5^13652,7^11292"
)

func load(t testing.TB, s scene.Scene) *Subject {
	t.Helper()
	su, err := Load(context.Background(), s, nil)
	if err != nil {
		t.Fatal(err)
	}
	return su
}

func model(t testing.TB, su *Subject, s scene.Scene, v scene.View) *shape.Model {
	t.Helper()
	m, err := su.Model(s, v, 340, 420)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func text(facts []shape.Fact) (all string) {
	for _, f := range facts {
		all += fmt.Sprintf("%s %s %s; ", f.Name, f.Value, f.Whole)
	}
	return all
}

func TestExamplesOpen(t *testing.T) {
	names, _ := fs.Glob(assets.Files, "examples/*.json")
	if len(names) < 12 {
		t.Fatal(names)
	}
	for _, name := range names {
		data, _ := assets.Files.ReadFile(name)
		s, err := scene.Decode(data)
		if err != nil {
			t.Fatal(name, err)
		}
		su := load(t, s)
		for _, v := range su.Views(s) {
			if m := model(t, su, s, v); len(m.Shapes) < 10 {
				t.Errorf("%s: the %s has %d shapes", name, v, len(m.Shapes))
			}
		}
	}
}

// opening returns the height of the broadest sail triangle on a mast segment of an element.
func opening(su *Subject, m *shape.Model, k int) (height float64) {
	first, last := su.Input.Fraction.StepsTo(k-1), su.Input.Fraction.StepsTo(k)
	var ends []mgl64.Vec3
	mine := func(s shape.Shape) bool {
		_, step, _ := strings.Cut(strings.TrimPrefix(string(s.Owner), "simplex "), " s")
		end, ok := new(big.Int).SetString(step, 10)
		return ok && end.Cmp(first) > 0 && end.Cmp(last) <= 0
	}
	for _, s := range m.Shapes {
		if s.Layer == string(scene.Masts) && mine(s) {
			ends = append(ends, m.Points[s.Points[0]], m.Points[s.Points[1]])
		}
	}
	for _, s := range m.Shapes {
		for i := 0; s.Kind == shape.Face && mine(s) && i < len(s.Points); i++ {
			height = max(height, frame.Altitude(ends[0], ends[len(ends)-1], m.Points[s.Points[i]]))
		}
	}
	return height
}

func TestEveryElementCanBeRead(t *testing.T) {
	for input, elements := range map[string][]int{
		seventeenDigits: {1, 2, 3, 4, 5, 6, 7, 8, 9, 10},
		huge:            {13000, 13001, 13002, 13003, 27655},
		"[2;1:1000000000000000000000000000000:3:1]": {2, 3, 4},
		"[(1)]": {1, 30, 60},
	} {
		s := scene.Scene{Input: input}
		su := load(t, s)
		for _, k := range elements {
			if su.Input.Fraction.Elements[k-1].Count.Sign() == 0 {
				continue
			}
			height := opening(su, model(t, su, su.src.Travel(s, k), scene.PolyhedronView), k)
			if !(height > 0.08) {
				t.Errorf("element %d of %.20s is %.3f high in the unit ball", k, input, height)
			}
		}
	}
}

func TestTimelineReachesEveryStep(t *testing.T) {
	s := scene.Scene{Input: "55,10,67"}
	line := load(t, s).Timeline()
	for k := range int64(13) {
		got := line.At(line.Share(big.NewInt(k)))
		if got.Int64() != k || math.Abs(line.Share(got)-float64(k)/12) > 1e-9 {
			t.Errorf("step %d comes back as %v", k, got)
		}
	}
	s.Input = "[2;1000000000000000000000000000000:3]"
	su := load(t, s)
	line = su.Timeline()
	if got := line.At(7.0 / 15).String(); got != "500000000000000000000000000002" {
		t.Errorf("the middle of the long element is step %s", got)
	}
	beats := 0
	for step := new(big.Int); step.Cmp(line.Last()) < 0 && beats < 100; step = line.Next(step) {
		beats++
	}
	if beats != 2+4+3 {
		t.Errorf("playing takes %d beats", beats)
	}
	middle, _ := new(big.Int).SetString("123456789012345678901234567", 10)
	_, facts := su.Summary(su.Seek(s, middle))
	if !strings.Contains(text(facts), "(123456789012345678901234565,246913578024691357802469131,") {
		t.Errorf("the convergent is missing from %s", text(facts))
	}
}

func TestSelections(t *testing.T) {
	for _, c := range []struct {
		input     string
		selection []shape.Ref
		facts     []string
		lit       shape.Ref // in the polyhedron, besides the selection
	}{
		{"5,7,8", []shape.Ref{"vertex s5"}, []string{"Pennant $A_{2}$", "(5,7,8)"}, "vertex s5"},
		{"5,7,8", []shape.Ref{"edge e3 s4"}, []string{"Mast segment", "integer length $2$"}, "edge s3 s4"},
		{"5,7,8", []shape.Ref{"simplex s3 s4"}, []string{"Division simplex", "integer volume $4$"}, "face s1 s2 s3"},
		{
			"5,7,8", []shape.Ref{"sine 3 2"},
			[]string{"integer sine $3$", "dual to $2$ on mast $C$", "arctangent"}, "edge e3 s3",
		},
		{"5,7,8", []shape.Ref{"vertex e1", "vertex s4"}, []string{`$\lambda$ $7$`, "K(1,1,2)"}, "face e1 e2 s1"},
		{
			"[3;1:2:1:2:3:3:1]", []shape.Ref{"face e2 s3 s4", "face s9 s13 s14"},
			[]string{"[[218,21,112],[105,10,54],[41,4,21]]", "determinant $1$"}, "vertex s14",
		},
		{"5,7,8", []shape.Ref{"face e1 e2 e3", "face e1 e2 s1"}, []string{"and not yards"}, "vertex e3"},
	} {
		s := scene.Scene{Input: c.input, Selection: c.selection, Frame: scene.FitFrame}
		su := load(t, s)
		for _, want := range c.facts {
			if got := text(su.Facts(c.selection...)); !strings.Contains(got, want) {
				t.Errorf("%v: no %q in %s", c.selection, want, got)
			}
		}
		m := model(t, su, s, scene.PolyhedronView)
		i := slices.IndexFunc(m.Shapes, func(s shape.Shape) bool { return s.Ref == c.lit })
		if i < 0 || !su.Lit(m, c.selection...)[i] {
			t.Errorf("%v does not light %s", c.selection, c.lit)
		}
	}
}

func TestOnlyRealEdgesAndFacesCanBeSelected(t *testing.T) {
	for _, input := range []string{"5,7,8", "55,10,67", "0,3,5", "5,7", "3,5,7,11", seventeenDigits} {
		s := scene.Scene{Input: input}
		su := load(t, s)
		for _, v := range scene.Views() {
			if m, err := su.Model(s, v, 300, 300); err == nil {
				for _, x := range m.Shapes {
					s.Selection = []shape.Ref{x.Ref}
					if x.Ref != "" && !convergence.IsYard(x.Ref) && su.Check(s) != nil {
						t.Errorf("the %s of %s: %v", v, input, su.Check(s))
					}
				}
			}
			s.Selection = nil
		}
	}
	s := scene.Scene{Input: "5,7,8"}
	su := load(t, s)
	for r, real := range map[shape.Ref]bool{
		"face s1  e2 e1": true, "edge e1 s2": false, "edge s2 s5": false, "edge s3 s5": false, "face e1 e1 e2": false,
	} {
		s.Selection = []shape.Ref{r}
		if (su.Check(s) == nil) != real {
			t.Errorf("%s: %v", r, su.Check(s))
		}
	}
	if a, b := text(su.Facts("face s1  e2 e1")), text(su.Facts("face e1 e2 s1")); a != b {
		t.Errorf("the order of the vertices matters: %s", a)
	}
}

func TestYardFrameIsTheCurrentYards(t *testing.T) {
	// These are the last vertex, in the yard where its element began.
	for step, want := range map[string]string{"": "[3 1 3]", "8": "[3 1 3]", "3": "[1 1 1]"} {
		s := scene.Scene{Input: "16,39,42", Frame: scene.YardFrame, Step: step}
		m, err := load(t, s).Mesh(s)
		if err != nil {
			t.Fatal(err)
		}
		last := m.Vertices[len(m.Vertices)-1]
		if got := fmt.Sprint(last); got != want {
			t.Errorf("step %q: got %s, want %s", step, got, want)
		}
	}
}

// The rule is checked on the entries as they are laid out.
func TestDrawnFriezeHasTheDiamondRule(t *testing.T) {
	for _, input := range []string{"5,7", "1,6", "34,55", "47,13"} {
		s := scene.Scene{Input: input}
		entries, diamonds := map[[2]int]int{}, 0
		labels := model(t, load(t, s), s, scene.FriezeView).Labels
		half := (labels[1].At[0] - labels[0].At[0]) / 2
		for _, l := range labels {
			if n := 0; strings.HasPrefix(string(l.Ref), "pair") {
				fmt.Sscanf(l.Text, "$%d$", &n)
				entries[[2]int{int(math.Round(l.At[0] / half)), int(math.Round(l.At[1] / 13))}] = n
			}
		}
		for at, left := range entries {
			if right, ok := entries[[2]int{at[0] + 2, at[1]}]; ok {
				diamonds++
				above, below := entries[[2]int{at[0] + 1, at[1] + 1}], entries[[2]int{at[0] + 1, at[1] - 1}]
				if left*right-above*below != 1 {
					t.Errorf("%s: the diamond at %v is wrong", input, at)
				}
			}
		}
		if diamonds < 30 {
			t.Errorf("%s has %d diamonds", input, diamonds)
		}
	}
}

func TestViewsWithoutMeaningSaySo(t *testing.T) {
	s := scene.Scene{Input: "3,5,7,11"}
	for _, v := range viewsOfVectors() {
		_, err := load(t, s).Model(s, v, 300, 300)
		meaningful := v == scene.PrismView || v == scene.ProjectionView
		refusal := "there is no " + string(v) + " view in 4 dimensions"
		if (err == nil) != meaningful || err != nil && !strings.Contains(err.Error(), refusal) {
			t.Errorf("%s: %v", v, err)
		}
	}
}

// No scene that can be read may crash a view, or give it a point that is not a number.
func FuzzScene(f *testing.F) {
	names, _ := fs.Glob(assets.Files, "examples/*.json")
	for _, name := range names {
		data, _ := assets.Files.ReadFile(name)
		f.Add(data)
	}
	f.Add([]byte(`{"version":1,"input":"0,3,5","step":"0","range":{"from":2,"to":3},"frame":"yard","morph":0.5,
		"selection":["sine 1 1"],"layers":{"context":true,"nose":true,"lattice":true}}`))
	f.Add([]byte(`{"version":1,"input":"1,0,0","projection":{"cell":"[1;0:2]","zoom":"1e9","center":"1,1,1",
		"follow":true},"tessellation":{"cut":"x=1","box":3},"selection":["tile 1,1,1","pair e1 e2"]}`))
	f.Fuzz(func(t *testing.T, data []byte) {
		s, err := scene.Decode(data)
		if err != nil || s.Elements > 100 || s.Depth != nil && *s.Depth > 5 || s.Tessellation.Box > 9 {
			return
		}
		ctx, cancel := context.WithTimeout(context.Background(), time.Second)
		defer cancel()
		su, err := Load(ctx, s, nil)
		if err != nil {
			return
		}
		su.Summary(s)
		su.Facts(s.Selection...)
		for _, v := range scene.Views() {
			if m, err := su.Model(s, v, 100, 100); err == nil {
				su.Lit(m, s.Selection...)
				if i := slices.IndexFunc(m.Points, func(p mgl64.Vec3) bool { return math.IsNaN(p.Len()) }); i >= 0 {
					t.Fatalf("point %d of the %s is %v", i, v, m.Points[i])
				}
			}
		}
	})
}

func BenchmarkProjection(b *testing.B) {
	for _, c := range [][3]string{
		{"whole", "", ""},
		{"tribonacci-1", "[(1)]", "1"},
		{"tribonacci-1e3", "[(1)]", "1e3"},
		{"tribonacci-1e100", "[(1)]", "1e100"},
		{"vertex-1e100", "1,1,1", "1e100"},
		{"edge-1e100", "1,1,0", "1e100"},
		{"ordinary-1e100", "1,e,pi", "1e100"},
	} {
		b.Run(c[0], func(b *testing.B) {
			s := scene.Scene{Projection: scene.Projection{Center: c[1], Zoom: c[2], Plain: true}}
			su, shapes := load(b, s), 0
			for b.ReportAllocs(); b.Loop(); {
				m := model(b, su, s, scene.ProjectionView)
				shapes = len(m.Shapes)
				for _, batch := range m.Ground {
					shapes += len(batch.Items)
				}
			}
			b.ReportMetric(float64(shapes), "shapes")
		})
	}
}

// BenchmarkPointing is what the window works out when the pointer moves over the projection.
func BenchmarkPointing(b *testing.B) {
	for _, center := range []string{"[(1)]", "1,1,1", "1,1,0", "1,e,pi", "1,1,e"} {
		for _, zoom := range []string{"1e100", "1e2000"} {
			b.Run(center+"-"+zoom, func(b *testing.B) {
				s := scene.Scene{Projection: scene.Projection{Center: center, Zoom: zoom}}
				su := load(b, s)
				for b.Loop() {
					if atlas, err := su.Atlas(s, 340, 420); err != nil {
						b.Fatal(err)
					} else if _, ok := atlas.CellAt(partition.Point{X: 31, Y: 52}, 2.5); !ok {
						b.Fatal("no cell")
					}
				}
			})
		}
	}
}

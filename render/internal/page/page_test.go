package page

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"farey/render/internal/flat"
	"farey/render/internal/testkit"
	"farey/scene"
	"farey/scene/shape"
	"farey/scene/view"
)

// A figure is a page that has been drawn.
type figure struct {
	*Page
	subject *view.Subject
	picture *flat.Picture
	notes   string
}

func draw(t testing.TB, s scene.Scene) figure {
	t.Helper()
	subject, err := view.Load(context.Background(), view.Deepened(s), nil)
	if err != nil {
		t.Fatal(err)
	}
	page, err := LayOut(subject, s, []scene.Scene{s})
	if err != nil {
		t.Fatal(err)
	}
	picture, notes, err := page.Draw(s)
	if err != nil {
		t.Fatal(err)
	}
	return figure{page, subject, picture, strings.Join(notes, " ")}
}

func sceneOf(input string, views ...scene.View) scene.Scene {
	return scene.Scene{Input: input, Views: views}
}

func randomVector(r *rand.Rand, digits int) string {
	least := int(math.Pow10(digits - 1))
	return fmt.Sprint(least+r.IntN(9*least), ",", least+r.IntN(9*least), ",", least+r.IntN(9*least))
}

// A word is a text as a reader finds it in a picture.
type word struct {
	text  string
	box   flat.Rect
	size  float64
	arrow *flat.Point // the point of the arrow that leaves it, if one does
}

func wordsOf(picture *flat.Picture) (words []word) {
	for i := range picture.Shapes {
		s := &picture.Shapes[i]
		if s.Kind != flat.Text {
			continue
		}
		w := word{text: s.Text.String(), size: picture.Styles[s.Style].Size}
		w.box = flat.TextBox(s.Text, w.size).Move(picture.Of(s)[0])
		if i > 0 && strings.HasSuffix(picture.Styles[picture.Shapes[i-1].Style].Name, "leader-head") {
			w.arrow = &picture.Of(&picture.Shapes[i-1])[0]
		}
		words = append(words, w)
	}
	return words
}

var vertexName = regexp.MustCompile(`^([ABC])(\d+)$`)

// readAs returns the vertex that a reader takes a word to name: the one whose dot is
// nearest to the word, or to the point of its arrow.
func readAs(part PlacedView, w word) (at flat.Point) {
	picture, least := &part.Projector.Picture, math.Inf(1)
	for i := range picture.Shapes {
		s := &picture.Shapes[i]
		if s.Kind != flat.Dot || !strings.HasPrefix(picture.Styles[s.Style].Name, "vertex") {
			continue
		}
		dot := picture.Of(s)[0]
		distance := w.box.Nearest(dot).Sub(dot).Len()
		if w.arrow != nil {
			distance = w.arrow.Sub(dot).Len()
		}
		if distance < least {
			at, least = dot, distance
		}
	}
	return at
}

func TestNoLabelMisleads(t *testing.T) {
	testkit.Long(t, "it lays out 90 figures")
	r := rand.New(rand.NewPCG(1, 2))
	checked, led := 0, 0
	for i := range 90 {
		v := []scene.View{scene.ProjectionView, scene.PolyhedronView, scene.PrismView}[i%3]
		s := Sketch(sceneOf(randomVector(r, 2+i%5), v), v).Clone()
		if i%2 == 1 {
			angles := scene.Angles{Azimuth: 360 * r.Float64(), Elevation: 120*r.Float64() - 60}
			s.Cameras[v] = scene.Camera{Angles: &angles}
		}
		for _, part := range draw(t, s).Views() {
			for _, w := range wordsOf(&part.Projector.Picture) {
				name := vertexName.FindStringSubmatch(w.text)
				if name == nil {
					continue
				}
				text := fmt.Sprintf("$%s_{%s}$", name[1], name[2])
				k := slices.IndexFunc(part.Model.Labels, func(l shape.Label) bool { return l.Text == text })
				own, _ := part.Lens.Project(part.Model.Labels[k].At)
				if off := readAs(part, w).Sub(own).Len(); off > 1.5 {
					t.Errorf("%s, %s: %s reads as the name of a vertex %.1f pt from its own", s.Input, v, w.text, off)
				}
				checked++
				if w.arrow != nil {
					led++
				}
			}
		}
	}
	t.Logf("%d labels, %d with leaders", checked, led)
	if checked < 500 || led == 0 || led > checked/5 {
		t.Errorf("%d labels were checked, and %d had leaders", checked, led)
	}
}

func TestLengthsStandBesideTheirOwnSegments(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	checked := 0
	for i := range 24 {
		s := sceneOf(randomVector(r, 3+i%4), scene.PolyhedronView)
		s.Frame = scene.WholeFrame
		part := draw(t, s).Views()[0]
		for _, w := range wordsOf(&part.Projector.Picture) {
			if strings.Trim(w.text, "0123456789") != "" {
				continue
			}
			from, nearest, least := w.box.Center(), "", math.Inf(1)
			if w.arrow != nil {
				from = *w.arrow
			}
			for _, l := range part.Model.Labels {
				a, _ := part.Lens.Project(l.At.Sub(l.Span))
				b, _ := part.Lens.Project(l.At.Add(l.Span))
				if d := from.Distance(a, b); a != b && d < least {
					nearest, least = l.Text, d
				}
			}
			if nearest != "$"+w.text+"$" {
				t.Errorf("%s: the length %s stands by the segment of length %s", s.Input, w.text, nearest)
			}
			checked++
		}
	}
	if checked < 200 {
		t.Errorf("only %d lengths were checked", checked)
	}
}

func TestInsetsNameEveryVertex(t *testing.T) {
	testkit.Long(t, "it lays out 160 figures")
	const vectors = 40
	for digits, least := range map[int]int{2: vectors, 3: vectors - 2, 4: vectors - 6, 6: vectors / 2} {
		r := rand.New(rand.NewPCG(3, uint64(digits)))
		complete := 0
		for range vectors {
			s := Sketch(sceneOf(randomVector(r, digits), scene.ProjectionView), scene.ProjectionView)
			f := draw(t, s)
			names := map[string]bool{}
			for _, w := range wordsOf(f.picture) {
				names[w.text] = true
			}
			missing := missingNames(f, names)
			if missing == nil {
				complete++
			} else if !strings.Contains(f.notes, "without a dot") && !strings.Contains(f.notes, "left out") {
				t.Errorf("%s lacks %v, without a word", s.Input, missing)
			}
		}
		t.Logf("%d digits: %d of %d complete", digits, complete, vectors)
		if complete < least {
			t.Errorf("only %d of %d vectors of %d digits have all their vertices named", complete, vectors, digits)
		}
	}
}

// missingNames lists the principal vertices, but for the pennant, that have no label.
func missingNames(f figure, names map[string]bool) (missing []string) {
	count, last := [3]int{}, ""
	all := []string{"A0", "B0", "C0"}
	for _, e := range f.subject.Input.Fraction.Elements {
		if e.Count.Sign() > 0 {
			count[e.Mast-1]++
			last = fmt.Sprintf("%c%d", 'A'+e.Mast-1, count[e.Mast-1])
			all = append(all, last)
		}
	}
	for _, name := range all {
		if name != last && !names[name] {
			missing = append(missing, name)
		}
	}
	return missing
}

func TestInsetsCanBeHidden(t *testing.T) {
	s := sceneOf("11,17,29", scene.ProjectionView)
	with, without := len(draw(t, s).Views()), len(draw(t, s.With(scene.Insets, false)).Views())
	if with < 2 || without != 1 {
		t.Errorf("the page has %d parts with insets, and %d without", with, without)
	}
}

func TestSeveralViewsCanBeRead(t *testing.T) {
	all := []scene.View{
		scene.PolyhedronView, scene.ProjectionView, scene.PrismView,
		scene.SailsView, scene.FriezeView, scene.TessellationView,
	}
	for count := 2; count <= len(all); count++ {
		for _, width := range []string{"", "8cm", "12cm"} {
			s := sceneOf("5,7,8", all[:count]...)
			s.Figure.Width = width
			f, name := draw(t, s), fmt.Sprintf("%d views at %q", count, width)
			words, page := wordsOf(f.picture), flat.Rect{Max: f.picture.Size}.Inset(-0.1)
			for i, w := range words {
				if w.size < 6 || !page.Contains(w.box.Min) || !page.Contains(w.box.Max) {
					t.Errorf("%s: %q has %.1f pt, at %v on %v", name, w.text, w.size, w.box, page)
				}
				if slices.ContainsFunc(words[:i], func(other word) bool { return w.box.Overlaps(other.box) }) {
					t.Errorf("%s: %q covers other text", name, w.text)
				}
			}
			parts := f.Views()
			for i, part := range parts {
				if slices.ContainsFunc(parts[:i], func(other PlacedView) bool { return part.Box.Overlaps(other.Box) }) {
					t.Errorf("%s: the %s covers another view", name, part.View)
				}
			}
			if height := f.picture.Size.Y / flat.Centimetre; width == "" && height > 24.5 {
				t.Errorf("%s: the page is %.1f cm high", name, height)
			}
		}
	}
}

func TestNeedleHasNoStarburst(t *testing.T) {
	s := sceneOf("1000003,1234567,1414213", scene.PolyhedronView)
	s.Frame = scene.TrueFrame
	f, arrows := draw(t, s), 0
	for _, w := range wordsOf(f.picture) {
		if w.arrow != nil {
			arrows++
		}
	}
	if arrows > 3 || !strings.Contains(f.notes, "Labels left out") {
		t.Errorf("%d labels have leaders, and the notes are %q", arrows, f.notes)
	}
}

func TestHiddenVerticesOfAnOpaqueBodyHaveNoLabels(t *testing.T) {
	s := sceneOf("5,7,8", scene.PolyhedronView).Clone()
	s.Cameras[scene.PolyhedronView] = scene.Camera{Angles: &scene.Angles{Azimuth: 200, Elevation: -20}}
	through := len(wordsOf(draw(t, s).picture))
	s.Hidden, s.Opacity = scene.Omitted, new(1.0)
	part := draw(t, s).Views()[0]
	words := wordsOf(&part.Projector.Picture)
	if len(words) >= through || len(words) < 3 {
		t.Errorf("%d labels show on the opaque body, and %d through the other", len(words), through)
	}
}

func TestProjectionWithInsetsTellsOfAnUndecidedTie(t *testing.T) {
	testkit.Long(t, "a tie is given up only at the greatest precision")
	f := draw(t, sceneOf("2,2+sqrt(1+pi)^2-pi,4", scene.ProjectionView))
	if tie := f.subject.Input.Undecided; tie == "" || !strings.Contains(f.notes, tie) {
		t.Errorf("the tie %q is not in the notes %q", tie, f.notes)
	}
}

func TestComparedAlgorithmsShareTheirNotes(t *testing.T) {
	f := draw(t, scene.Scene{Input: "1,e,pi", Algorithm: "meester,brun,selmer", Defaults: 2}) // each has its own range
	for _, part := range []string{"Whole frame", "Brun, Selmer: Elements 1–16", "Meester: Elements 1–24"} {
		if strings.Count(f.notes, part) != 1 {
			t.Errorf("%q should stand once in %q", part, f.notes)
		}
	}
	if strings.Contains(f.notes, ": Whole frame") {
		t.Errorf("a note on all algorithms names some: %q", f.notes)
	}
}

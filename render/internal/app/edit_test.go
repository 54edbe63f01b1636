package app

import (
	"fmt"
	"image/color"
	"slices"
	"testing"

	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/shape"
)

const polyhedron = scene.PolyhedronView

var red = color.NRGBA{0xCC, 0x29, 0x36, 255}

func (u *user) rightClick(at flat.Point) {
	u.tap(&u.in.Secondary, at)
	u.rest()
}

// between returns the middle of some vertices of the polyhedron.
func (u *user) between(vertices ...string) (at flat.Point) {
	for _, v := range vertices {
		at = at.Add(u.dot(polyhedron, shape.Ref("vertex "+v)).Mul(1 / float64(len(vertices))))
	}
	return at
}

// blank returns a place in a pane where nothing is drawn.
func (u *user) blank(v scene.View) flat.Point {
	box := u.pane(v).Box
	return flat.Pt(box.Max.X-130, box.Min.Y+90)
}

// drawnAs returns the styles with which a view's picture shows an object, or the whole layer of that name.
func (u *user) drawnAs(v scene.View, name string) (styles []shape.Style) {
	p := u.pane(v)
	for _, s := range p.Projector.Picture.Shapes {
		if s.Source >= 0 && (p.Model().Shapes[s.Source].Ref == shape.Ref(name) || s.Group == name) {
			styles = append(styles, p.Projector.Picture.Styles[s.Style])
		}
	}
	return styles
}

func (u *user) slide(name string, share float64) {
	track := widget.Pad(u.spot(name), 7, 0)
	u.clickAt(flat.Pt(track.Min.X+share*track.Size().X, track.Center().Y))
}

func TestOneObjectOrAllOfItsKindIsStyledByPointing(t *testing.T) {
	slow(t)
	u := sit(t, first)
	u.rightClick(u.between("s1", "s5"))
	u.use("Style this edge…", "red", "dashed")
	u.slide("width", 1)
	for _, v := range []scene.View{polyhedron, scene.ProjectionView} {
		got := u.drawnAs(v, "edge s1 s5")[0]
		want(t, "the edge in the "+string(v), got.Stroke == red && got.Width == 6 && got.Gap > 0, true)
	}
	want(t, "the rest of its mast", u.drawnAs(polyhedron, "edge e1 s1")[0].Gap, 0)

	u.use("Restore", "mast $A$")
	u.overwrite("colour", "#102030")
	want(t, "the whole mast", u.drawnAs(polyhedron, "edge e1 s1")[0].Stroke, color.NRGBA{16, 32, 48, 255})
	want(t, "its vertices", u.drawnAs(polyhedron, "vertex s5")[0].Fill, color.NRGBA{16, 32, 48, 255})
	u.use("all masts", "Hide")
	want(t, "masts drawn", len(u.drawnAs(polyhedron, "masts")), 0)
	u.press(widget.Escape)
	want(t, "the card", u.has("Restore"), false)
	wantPart(t, "the title", u.Title(), "*")

	for u.doc.Undo() != nil {
		u.press(widget.Shortcut('z'))
	}
	want(t, "all undone", u.scene().Equal(first), true)
}

func TestEverySortOfThingCanBeStyledAndHidden(t *testing.T) {
	slow(t)
	u := sit(t, first)
	ray := u.pane(polyhedron).Projector.Picture.Shapes
	head := ray[slices.IndexFunc(ray, func(s flat.Shape) bool { return s.Group == "ray" && s.Kind == flat.Polygon })]
	tip := u.pane(polyhedron).InWindow(u.pane(polyhedron).Projector.Picture.Of(&head)[0])
	for _, c := range []struct {
		name, drawn string
		at          flat.Point
	}{
		{"this vertex", "vertex e2", u.between("e2")},
		{"this face", "face s1 s4 s5", u.between("s1", "s4", "s4", "s5")},
		{"the ray", "ray", tip.Toward(u.between("s5"), 0.5)},
	} {
		u.rightClick(c.at)
		u.use("Style "+c.name+"…", "red")
		u.slide("opacity", 0.5)
		isFaintRed := func(s shape.Style) bool {
			faint := color.NRGBA{red.R, red.G, red.B, 128}
			return s.Fill == faint || s.Stroke == faint
		}
		want(t, c.name+" is red", slices.ContainsFunc(u.drawnAs(polyhedron, c.drawn), isFaintRed), true)
		u.press(widget.Escape)
		u.rightClick(c.at)
		u.use("Hide " + c.name)
		want(t, c.name+" is drawn", len(u.drawnAs(polyhedron, c.drawn)), 0)
		u.rightClick(u.blank(polyhedron))
		u.use("Show what is hidden")
		want(t, c.name+" is back", len(u.drawnAs(polyhedron, c.drawn)) > 0, true)
	}

	u.rightClick(u.label(polyhedron, "B1"))
	u.use("Style this label…")
	u.slide("size", 1)
	want(t, "the label", *u.scene().Looks["label polyhedron s2"].Size, 28)
	u.press(widget.Escape)

	u.rightClick(u.onMap()(30, 7, 2))
	u.use("Style level 0…", "red")
	want(t, "the ground of the map", u.scene().Styles["level-0"].Color, "#CC2936")
}

func TestTextsAndArrowsGoWhereTheyArePut(t *testing.T) {
	slow(t)
	for _, v := range []scene.View{polyhedron, scene.ProjectionView} {
		u := sit(t, first)
		at := u.blank(v)
		u.rightClick(at)
		u.use("Add text here…")
		u.fill("label", `$\alpha$`)
		wantNear(t, "the new text", u.label(v, "α"), at, 1)
		u.dragAlong(at, at.Add(flat.Pt(10, 10)), at.Add(flat.Pt(40, 30)))
		wantNear(t, "the moved text", u.label(v, "α"), at.Add(flat.Pt(40, 30)), 1)

		u.rightClick(at)
		u.use("Add an arrow from here")
		u.clickAt(u.dot(v, "vertex e3"))
		want(t, "where the arrow points", u.scene().Arrows[0].To, "e3")
		corner := u.dot(v, "vertex e3")
		u.dragAlong(corner.Toward(at, 0.15), corner, u.dot(v, "vertex e1"))
		want(t, "where it was dragged", u.scene().Arrows[0].To, "e1")
		u.rightClick(at.Toward(u.dot(v, "vertex e1"), 0.02))
		u.use("Remove this arrow")
		want(t, "arrows", len(u.scene().Arrows), 0)

		u.rightClick(u.label(v, "α"))
		u.use("Change the text…")
		u.fill("label", "")
		want(t, "texts", len(u.scene().Texts), 0)

		u.rightClick(at)
		u.use("Add an arrow from here")
		u.press(widget.Escape)
		u.clickAt(corner)
		want(t, "after Esc", len(u.scene().Arrows), 0)
	}
}

func TestOwnObjectsAreAddedReadAndChanged(t *testing.T) {
	slow(t)
	u := sit(t, scene.Scene{Input: "16,39,42"})
	u.rightClick(u.blank(polyhedron))
	u.use("Add a lattice object…")
	u.fill("points", "1,1,1 2,2,2 3,3,3")
	want(t, "a flat triangle is refused", u.dialog(), "Lattice object")
	u.fill("points", "(6, 14, 15), (5, 13, 14), (5, 12, 13), (16, 39, 42)")
	const name = "own 6,14,15 5,13,14 5,12,13 16,39,42"
	want(t, "in the projection", len(u.drawnAs(scene.ProjectionView, name)) > 6, true)

	u.clickAt(u.dot(polyhedron, name))
	want(t, "selection", u.selection(), "["+name+"]")
	u.use("object 4 integer volume")
	want(t, "its volume", u.clipboard, "2")

	u.rightClick(u.dot(polyhedron, name))
	u.use("Style this tetrahedron…", "red")
	want(t, "its colour", u.drawnAs(polyhedron, name)[0].Fill.R, red.R)
	u.press(widget.Escape)
	u.rightClick(u.dot(polyhedron, name))
	u.use("Change its points…")
	u.fill("points", "2,3,3")
	want(t, "changed", u.scene().Objects[0].Vertices+u.scene().Objects[0].Style.Color, "2,3,3#CC2936")

	u.fill("input", "5,7")
	want(t, "with another vector", len(u.scene().Objects), 0)
	u.fill("input", "16,39,42")
	want(t, "with its own again", len(u.scene().Objects), 1)
}

// A random user who keeps to the editor: right-clicks on the picture, its menus, the card and the page.
func TestRandomEditing(t *testing.T) {
	u := newRandomUser(t)
	inputs := []string{"5,7,8", "5,7", "3,5,7,11", "137,1024,2311", "1,e,pi", "[1;1.5:2]", "1,0,0"}
	u.resize(900, 560)
	mostEdits := 0
	for i := range *randomActions / 6 {
		inPicture := flat.Pt(30+580*u.Float64(), 120+380*u.Float64())
		switch k := u.IntN(20); {
		case u.has("label") || u.has("points"):
			u.in.Typed = []rune(pick(u, "$x$", "1,2,3 4,5,7 0,0,1", "2,3", "1,1,1 2,3,3"))
			u.tick(frameTime)
			u.press(widget.Enter, widget.Escape)
		case u.dialog() != "":
			u.press(widget.Escape)
		case k == 0:
			u.doc.Set(u.doc.Retargeted(pick(u, inputs...)))
		case k == 1:
			u.panes.Open(pick(u, scene.Views()...))
		case k == 2:
			u.useBar("Figure")
		case k == 3:
			u.press(widget.Shortcut('z'))
		case k < 7:
			u.dragAlong(inPicture, u.anywhere(), u.anywhere())
		default:
			u.click(&u.in.Secondary, inPicture)
			u.click(&u.in.Primary, u.anyControl())
			u.tick(frameTime)
			spots := u.Spots()
			u.click(&u.in.Primary, spots[len(spots)-1-u.IntN(min(len(spots), 12))].Box.Center())
			u.stepper.Halt() // that may have been Play, and an infinite fraction plays for ever
		}
		u.rest()
		s := u.scene()
		mostEdits = max(mostEdits, len(s.Styled())+len(s.Texts)+len(s.Arrows)+len(s.Objects))
		if err := u.doc.Subject().Check(s); err != nil {
			t.Fatalf("after action %d: %v", i, err)
		}
	}
	if mostEdits < 2 {
		t.Errorf("the scene never had more than %d edits", mostEdits)
	}
}

func TestRightClickOnAFacePassesOverTheRayBehindIt(t *testing.T) {
	u := sit(t, first)
	p := u.pane(polyhedron)
	picture := &p.Projector.Picture
	i := slices.IndexFunc(picture.Shapes, func(s flat.Shape) bool {
		return s.Group == "ray" && s.Kind == flat.Line && shape.Pen(s.Style) == p.Model().Shapes[s.Source].Hidden
	})
	ends := picture.Of(&picture.Shapes[i])
	u.rightClick(p.InWindow(ends[0].Toward(ends[1], 0.3)))
	want(t, "the ray is offered", u.has("Style the ray…"), false)
	want(t, "the face is offered", u.has("Style this face…"), true)
}

func TestTextOutsideThePictureIsQuoted(t *testing.T) {
	u := sit(t, scene.Scene{
		Input: "5,7,8", Projection: scene.Projection{Center: "1,2,4", Zoom: "1e8", Plain: true},
		Texts: []scene.Note{{View: scene.ProjectionView, At: "752,-265,675", Text: "my note"}},
	})
	notes := fmt.Sprint(u.pane(scene.ProjectionView).Model().Notes)
	wantPart(t, "notes", notes, "The text “my note” is not shown, because it lies outside this picture.")
}

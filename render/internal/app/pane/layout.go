package pane

import (
	"fmt"
	"math"
	"slices"

	"farey/render/internal/flat"
	"farey/render/internal/widget"
	"farey/scene"
)

// leastPane is the size below which no divider can be dragged.
var leastPane = flat.Pt(170, 130)

// A layout shares an area among views. A new one takes half of the largest, one that replaces
// another takes its place, and a closed one leaves its room to its neighbour. So all others
// stay where they are.
type layout struct {
	root    *tile
	shown   []*Pane // in this frame
	divided bool    // they are all, and so lie in the tiles
}

// A tile is one view, or two tiles with a divider between them.
type tile struct {
	view          scene.View
	first, second *tile
	stacked       bool    // the first lies above the second, not to its left
	share         float64 // of the first
	box, divider  flat.Rect
}

// A group is the panes of one view, under one head. It has several if algorithms are compared.
type group []*Pane

func (g group) view() scene.View { return g[0].View }

func grouped(panes []*Pane) (groups []group) {
	for i, p := range panes {
		if i == 0 || p.View != panes[i-1].View {
			groups = append(groups, nil)
		}
		groups[len(groups)-1] = append(groups[len(groups)-1], p)
	}
	return groups
}

// boxes gives the panes of a group equal parts of a box: side by side, in two rows if they are many.
func (g group) boxes(box flat.Rect) (boxes []flat.Rect) {
	const mostInRow = 4
	columns, rows := len(g), 1
	if len(g) > mostInRow {
		columns, rows = (len(g)+1)/2, 2
	}
	width, height := math.Floor(box.Size().X/float64(columns)), math.Floor(box.Size().Y/float64(rows))
	for i := range g {
		boxes = append(boxes, flat.Box(box.Min.X+width*float64(i%columns), box.Min.Y+height*float64(i/columns), width, height))
	}
	return boxes
}

// arrange returns the box of each view.
func (l *layout) arrange(area flat.Rect, groups []group) map[scene.View]flat.Rect {
	var views []scene.View
	compared := false
	for _, g := range groups {
		views = append(views, g.view())
		compared = compared || len(g) > 1
	}
	l.replace(views)
	l.root = l.root.keep(views)
	if l.root == nil || compared && len(l.root.leaves()) < len(views) {
		l.root = grid(groups)
		l.root.stacked = l.root.stacked || area.Size().Y > 1.2*area.Size().X
	}
	for _, v := range views {
		l.root.place(area)
		l.root.add(v)
	}
	l.root.place(area)
	boxes := map[scene.View]flat.Rect{}
	for _, leaf := range l.root.leaves() {
		boxes[leaf.view] = leaf.box
	}
	return boxes
}

// replace gives the tiles of views that have gone to views that have come.
func (l *layout) replace(views []scene.View) {
	if l.root == nil {
		return
	}
	leaves := l.root.leaves()
	come := slices.DeleteFunc(slices.Clone(views), func(v scene.View) bool {
		return slices.ContainsFunc(leaves, func(leaf *tile) bool { return leaf.view == v })
	})
	for _, leaf := range leaves {
		if len(come) > 0 && !slices.Contains(views, leaf.view) {
			leaf.view, come = come[0], come[1:]
		}
	}
}

// grid arranges views afresh. A view of compared algorithms gets a row, so that each
// of them has a column. The other views stand at the right.
func grid(groups []group) *tile {
	const singlesShare = 0.3
	var rows, singles []*tile
	for _, g := range groups {
		if len(g) == 1 {
			singles = append(singles, &tile{view: g.view()})
		} else {
			rows = append(rows, &tile{view: g.view()})
		}
	}
	if rows == nil {
		return inColumns(singles)
	}
	if singles == nil {
		return join(rows, true)
	}
	both := join([]*tile{join(rows, true), join(singles, true)}, false)
	both.share = 1 - singlesShare
	return both
}

// inColumns stacks tiles in twos. If one is left over, the first has a column to itself.
func inColumns(tiles []*tile) *tile {
	if len(tiles) <= 2 {
		return join(tiles, false)
	}
	odd := len(tiles) % 2
	columns := slices.Clone(tiles[:odd])
	for pair := range slices.Chunk(tiles[odd:], 2) {
		columns = append(columns, join(pair, true))
	}
	return join(columns, false)
}

// join gives tiles equal shares.
func join(tiles []*tile, stacked bool) *tile {
	if len(tiles) == 1 {
		return tiles[0]
	}
	return &tile{first: tiles[0], second: join(tiles[1:], stacked), stacked: stacked, share: 1 / float64(len(tiles))}
}

// keep returns the tile without the views that are not listed, or nil if none is left.
func (t *tile) keep(views []scene.View) *tile {
	switch {
	case t == nil || t.first == nil && !slices.Contains(views, t.view):
		return nil
	case t.first == nil:
		return t
	}
	t.first = t.first.keep(views)
	t.second = t.second.keep(views)
	if t.first == nil {
		return t.second
	}
	if t.second == nil {
		return t.first
	}
	return t
}

func (t *tile) leaves() []*tile {
	if t.first == nil {
		return []*tile{t}
	}
	return append(t.first.leaves(), t.second.leaves()...)
}

// add halves the largest pane, or the last of several, unless the new one is there already.
func (t *tile) add(v scene.View) {
	area := func(t *tile) float64 { return t.box.Size().X * t.box.Size().Y }
	var largest *tile
	for _, leaf := range t.leaves() {
		if leaf.view == v {
			return
		}
		if largest == nil || area(leaf) > 0.98*area(largest) {
			largest = leaf
		}
	}
	size := largest.box.Size()
	*largest = *join([]*tile{{view: largest.view}, {view: v}}, size.Y > size.X)
}

// least returns the smallest size that gives each of a tile's panes its due.
func (t *tile) least() flat.Point {
	if t.first == nil {
		return leastPane
	}
	a, b := t.first.least(), t.second.least()
	if t.stacked {
		return flat.Pt(max(a.X, b.X), a.Y+b.Y+1)
	}
	return flat.Pt(a.X+b.X+1, max(a.Y, b.Y))
}

// along returns a point's coordinate in the direction in which the tile is divided.
func (t *tile) along(p flat.Point) float64 {
	if t.stacked {
		return p.Y
	}
	return p.X
}

func (t *tile) place(box flat.Rect) {
	t.box = box
	if t.first == nil {
		return
	}
	room := t.along(box.Size()) - 1
	needFirst, needSecond := t.along(t.first.least()), t.along(t.second.least())
	length := min(max(t.share*room, needFirst), room-needSecond)
	if room < needFirst+needSecond {
		length = room * needFirst / (needFirst + needSecond)
	}
	cut := widget.CutLeft
	if t.stacked {
		cut = widget.CutTop
	}
	t.first.place(cut(&box, float64(int(length))))
	t.divider = cut(&box, 1)
	t.second.place(box)
}

func (l *layout) drawDividers(u *widget.UI) { l.root.drawDividers(u, "divider ") }

func (t *tile) drawDividers(u *widget.UI, name string) {
	if t == nil || t.first == nil {
		return
	}
	to, dragged := u.Divider(name, t.divider)
	if share := (to - t.along(t.box.Min)) / t.along(t.box.Size()); dragged && share != t.share {
		t.share = share
		u.Again()
	}
	t.first.drawDividers(u, fmt.Sprint(name, 1))
	t.second.drawDividers(u, fmt.Sprint(name, 2))
}

package bar

import (
	"strconv"
	"strings"

	"farey/render/internal/app/phrase"
	"farey/scene/view"
)

func dropMark(masts []int) string {
	var names []string
	for _, m := range masts {
		names = append(names, strconv.Itoa(m))
	}
	if len(names) > 6 {
		names = append(names[:5], `\ldots`)
	}
	return `$\,|_{` + strings.Join(names, ",") + `}\,$`
}

// opening returns what stands before the first element.
func (st *strip) opening() string {
	f := st.fraction()
	text := "$[$"
	if len(f.Absent) > 0 {
		text += dropMark(f.Absent)
	}
	if len(f.Elements) == 0 {
		text += "$]$"
	}
	return text
}

// text returns element i, from 0.
func (st *strip) text(i int) string {
	f := st.fraction()
	e := f.Elements[i]
	if f.Algorithm.HasTypedForm() {
		return st.subject.ElementText(i + 1)
	}
	var taken []string
	for _, mast := range e.Takes {
		taken = append(taken, phrase.Mast(mast))
	}
	move := phrase.Mast(e.Mast) + `${\leftarrow}$` + strings.Join(taken, "")
	move = strings.ReplaceAll(move, "$$", "")
	if e.Count.IsInt64() && e.Count.Int64() == 1 {
		return move
	}
	return strings.ReplaceAll(move+`$\,{\times}$`+view.Short(e.Count), "$$", "")
}

// after returns what stands after element i.
func (st *strip) after(i int) string {
	f := st.fraction()
	last := i == len(f.Elements)-1
	mark := ":"
	if !f.Algorithm.HasTypedForm() {
		mark = ","
	} else if i == 0 {
		mark = ";"
	}
	switch {
	case last && !f.Complete:
		return "${" + mark + `}\,\ldots]$`
	case last:
		return "$]$"
	case len(f.Elements[i].Drops) > 0:
		return dropMark(f.Elements[i].Drops)
	}
	return "${" + mark + "}$"
}

package report

import (
	"strconv"

	"farey/geom"
	"farey/geom/klein"
)

// appendJSON adds the report to an open JSON object, and closes that. Faces and edges count from 1.
func (c cone) appendJSON(text []byte) []byte {
	text = appendString(text, "cone", c.String())
	text = append(appendKey(text, "klein"), '{')
	text = appendString(text, "kind", c.Kind().String())
	text = appendCount(text, "dim", c.Dim())
	text = appendMember(text, "counts", c.counts())
	text = appendList(appendKey(text, "kinds"), c.kinds(), appendFaceKind)
	text = appendList(appendKey(text, "faces"), c.Faces(), appendFace)
	text = appendList(appendKey(text, "edges"), c.Edges(), appendEdge)
	if c.Period() != nil {
		text = c.appendPeriod(text)
	}
	text = append(text, '}')
	if c.selection != nil {
		text = appendMember(text, "selection", c.selection)
	}
	return append(text, '}')
}

// A gluing says that the units, to some powers, take one edge of the fundamental domain to another.
type gluing struct {
	Edge   int        `json:"edge"`
	Powers []int      `json:"powers"`
	From   [][]string `json:"from"`
	To     [][]string `json:"to"`
}

func (c cone) appendPeriod(text []byte) []byte {
	p := c.Period()
	text = appendPoints(appendKey(text, "matrix"), p.Matrix)
	text = appendString(text, "polynomial", p.Polynomial.String())
	text = appendInteger(appendKey(text, "discriminant"), p.Discriminant)
	text = appendString(text, "signs", p.Signs)
	text = appendList(appendKey(text, "units"), p.Units, func(text []byte, u klein.Unit) []byte {
		return appendPoints(text, u.Matrix)
	})
	var all []gluing
	for i, e := range c.Edges() {
		if isGlued(e) {
			all = append(all, gluing{i + 1, e.Faces[1].Powers[:len(p.Units)], allDecimals(c.twin(e)), allDecimals(e.Ends)})
		}
	}
	return appendMember(text, "gluing", all)
}

func appendFaceKind(text []byte, k faceKind) []byte {
	text = appendCount(append(text, '{'), "sides", k.sides)
	text = appendInteger(appendKey(text, "area"), k.area)
	text = appendInteger(appendKey(text, "distance"), k.distance)
	return append(appendCount(text, "count", k.count), '}')
}

func appendFace(text []byte, f *klein.Face) []byte {
	text = appendPoints(append(text, `{"vertices":`...), f.Vertices)
	text = appendPoint(appendKey(text, "normal"), f.Normal)
	text = appendInteger(appendKey(text, "area"), f.Area)
	return append(appendInteger(appendKey(text, "distance"), f.Distance), '}')
}

func appendEdge(text []byte, e klein.Edge) []byte {
	text = appendPoints(append(text, `{"ends":`...), e.Ends)
	text = appendInteger(appendKey(text, "length"), e.Length)
	text = appendInteger(appendKey(text, "sine"), e.Sine)
	text = appendList(appendKey(text, "faces"), e.Faces[:], func(text []byte, f *klein.Face) []byte {
		if f == nil || f.Index < 0 {
			return append(text, "null"...)
		}
		return strconv.AppendInt(text, int64(f.Index+1), 10)
	})
	return append(text, '}')
}

func appendCount(text []byte, key string, n int) []byte {
	return strconv.AppendInt(appendKey(text, key), int64(n), 10)
}

func appendPoint(text []byte, p geom.Vector) []byte { return appendList(text, p, appendInteger) }

func appendPoints(text []byte, all []geom.Vector) []byte { return appendList(text, all, appendPoint) }

func appendList[T any](text []byte, items []T, appendItem func([]byte, T) []byte) []byte {
	text = append(text, '[')
	for i, item := range items {
		if i > 0 {
			text = append(text, ',')
		}
		text = appendItem(text, item)
	}
	return append(text, ']')
}

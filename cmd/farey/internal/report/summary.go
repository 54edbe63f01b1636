package report

import (
	"encoding/json"
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"farey/geom"
)

func writeText(in *geom.Input, sections []named) []byte {
	var w strings.Builder
	line := func(name, format string, args ...any) {
		fmt.Fprintf(&w, "%-17s%s\n", name, fmt.Sprintf(format, args...))
	}
	forms := func(prefix string, f geom.Fraction) {
		if line(prefix+"Meester form", "%v", f); f.Dim == 3 {
			line(prefix+"Farey form", "%s", f.FareyForm())
		}
	}
	f := in.Fraction
	if f.Complete {
		line("pennant", "%v", in.Direction(0))
		line("gcd", "%v", in.GCD)
	} else {
		line("last convergent", "%v", f.Pennant())
	}
	if forms("", f); in.Own != nil {
		line("", "This is not the pennant's own fraction, which is:")
		forms("own ", *in.Own)
	}
	more := ""
	if in.Endless {
		more = " so far; --elements gives more"
	} else if !f.Complete {
		more = " so far"
	}
	line("elements", "%d%s", len(f.Elements), more)
	line("simplices", "%v", f.Steps())
	switch {
	case in.Divergence != nil && f.Dim == 2:
		line("divergence step", "%v, though in the plane the algorithm always converges", in.Divergence)
	case in.Divergence != nil:
		line("divergence step", "%v", in.Divergence)
	case in.Settled && f.Complete:
		line("divergence step", "none")
	case in.Settled:
		line("divergence step", "none: it never enters the divergence set")
	default:
		line("divergence step", "none found in these elements")
	}
	if in.Undecided != "" {
		line("stopped", "%s", in.Undecided)
	}
	for _, s := range sections {
		w.WriteString("\n")
		s.text(&w)
	}
	return []byte(w.String())
}

type forms struct {
	Meester string  `json:"meester"`
	Farey   *string `json:"farey"`
}

func formsOf(f geom.Fraction) forms {
	if f.Dim != 3 {
		return forms{Meester: f.String()}
	}
	return forms{f.String(), new(f.FareyForm())}
}

type summary struct {
	Pennant    []string `json:"pennant"`
	Convergent []string `json:"convergent,omitempty"`
	GCD        *string  `json:"gcd"`
	Complete   bool     `json:"complete"`
	Simplices  string   `json:"simplices"`
	Divergence *string  `json:"divergence_step"`
	Settled    *bool    `json:"divergence_settled,omitempty"`
	forms
	Own       *forms `json:"own,omitempty"`
	Undecided string `json:"undecided,omitempty"`
	Absent    []int  `json:"absent,omitempty"`
}

func writeJSON(in *geom.Input, sections []named) ([]byte, error) {
	f := in.Fraction
	s := summary{Complete: f.Complete, Simplices: f.Steps().String(), forms: formsOf(f), Undecided: in.Undecided, Absent: f.Absent}
	if f.Complete {
		s.Pennant, s.GCD = decimals(in.Direction(0)), new(in.GCD.String())
	} else {
		s.Convergent, s.Settled = decimals(f.Pennant()), &in.Settled
	}
	if in.Divergence != nil {
		s.Divergence = new(in.Divergence.String())
	}
	if in.Own != nil {
		s.Own = new(formsOf(*in.Own))
	}
	head, err := json.Marshal(s)
	if err != nil {
		return nil, err
	}
	text := append(make([]byte, 0, 2*len(head)+36*len(f.Elements)), head[:len(head)-1]...)
	text = appendElements(append(text, `,"elements":`...), f.Elements)
	for _, s := range sections {
		value, err := json.Marshal(s.section)
		if err != nil {
			return nil, err
		}
		text = append(fmt.Appendf(text, ",%q:", s.name), value...)
	}
	return append(text, "}\n"...), nil
}

// appendElements writes the list by hand. For a long vector, package json would
// take longer over it than the algorithm does.
func appendElements(text []byte, elements []geom.Element) []byte {
	text = append(text, '[')
	for i, e := range elements {
		if i > 0 {
			text = append(text, ',')
		}
		text = strconv.AppendInt(append(text, `{"mast":`...), int64(e.Mast), 10)
		text = append(appendInteger(append(text, `,"count":"`...), e.Count), `","drops":[`...)
		for k, mast := range e.Drops {
			if k > 0 {
				text = append(text, ',')
			}
			text = strconv.AppendInt(text, int64(mast), 10)
		}
		text = append(text, "]}"...)
	}
	return append(text, ']')
}

func appendInteger(text []byte, n *big.Int) []byte {
	if n.IsInt64() {
		return strconv.AppendInt(text, n.Int64(), 10)
	}
	return n.Append(text, 10)
}

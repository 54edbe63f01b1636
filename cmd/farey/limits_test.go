package main

import (
	"os"
	"strings"
	"testing"
)

// A limit is a number in the manual, with a command that is just within it and one just beyond.
type limit struct {
	stated         string // as docs/commands.md has it
	within, beyond string
}

func ones(n int, between string) string { return strings.Repeat("1"+between, n-1) + "1" }

func nested(depth int) string { return strings.Repeat("(", depth) + "2" + strings.Repeat(")", depth) }

var limits = []limit{
	{"digits of a coordinate | 100,000", "info 1,2,10^99999", "info 1,2,10^100000"},
	{"dimensions | 64", "info " + ones(64, ","), "info " + ones(65, ",")},
	{"nesting of brackets | 100", "info 1,3," + nested(100), "info 1,3," + nested(101)},
	{"infinite fraction | 100,000", "info [(1)] --dim 2 --elements 100000", "info [(1)] --elements 100001"},
	{
		"in one picture | 400",
		"figure [(1)] --elements 500 --range 1:400 --frame fit",
		"figure [(1)] --elements 500 --range 1:401 --frame fit",
	},
	{"in a mesh | 5,000", "mesh [(1)] --elements 5000 --frame fit", "mesh [(1)] --elements 5001 --frame fit"},
	{"in a mesh | 5,000", "mesh [(1:0:1)] --elements 7500 --frame fit", "mesh [(1:0:1)] --elements 7501 --frame fit"},
	{"under 20 million", "mesh [(5)] --elements 5000 --frame whole", "mesh [(7)] --elements 5000 --frame whole"},
	{"in a mesh | 308", "mesh 1,1,10^308-1", "mesh 1,1,10^309"},
	{"38 in STL", "mesh 1,2,10^38-1 --show flats -o a.stl", "mesh 1,2,10^39 --show flats -o a.stl"},
	{"depth 11", "figure --depth 11 --hide divergence", "figure --depth 12 --hide divergence"},
	{"depth 9", "mesh --view tessellation --depth 9", "mesh --view tessellation --depth 10"},
	{"frieze, printed | 600", "info 1,597,598 --csv", "info 1,598,599 --csv"},
	{"frieze, drawn | 64", "figure 1,61,62 --view frieze", "figure 1,62,63 --view frieze"},
	{
		"Ptolemy map, drawn | 61",
		"figure [20;20:20:1] --view ptolemy", "figure [20;20:20:2] --view ptolemy",
	},
	{"projection | 1e2000", "figure --center 5,7,8 --zoom 1e2000", "figure --center 5,7,8 --zoom 2e2000"},
	{"other views | 1e9", "figure 5,7,8 --magnify 1e9", "figure 5,7,8 --magnify 1.1e9"},
	{"2cm to 200cm", "figure 5,7,8 --width 2cm", "figure 5,7,8 --width 19mm"},
	{"2cm to 200cm", "figure 5,7,8 --width 200cm", "figure 5,7,8 --width 201cm"},
	{"50px to 16000px", "figure 5,7,8 --width 50px", "figure 5,7,8 --width 49px"},
	{"50px to 16000px", "figure 5,7,8 --width 16000px", "figure 5,7,8 --width 16001px"},
	{
		"100 million pixels",
		"figure --zoom 9 --depth 0 --hide legend,map,caption --width 9500px -o a.png",
		"figure --zoom 9 --depth 0 --hide legend,map,caption --width 10100px -o a.png",
	},
	{
		"200 frames",
		"figure [(1)] --elements 199 --range 1:199 --frame fit --hide labels --width 50px -o a.gif",
		"figure [(1)] --elements 200 --range 1:200 --frame fit --hide labels --width 50px -o a.gif",
	},
	{"10mm to 1000mm", "mesh 1,1,1 --print 10mm", "mesh 1,1,1 --print 9mm"},
	{"10mm to 1000mm", "mesh 1,1,0 --print 1000mm", "mesh 1,1,0 --print 1001mm"},
	{
		"depth 7",
		"mesh --view tessellation --depth 7 --print 20mm", "mesh --view tessellation --depth 8 --print 20mm",
	},
	{"16 MiB", "info full.json", "info overfull.json"},
}

func TestStatedLimitsHold(t *testing.T) {
	if testing.Short() {
		t.Skip("it works up to every limit")
	}
	manual, err := os.ReadFile("../../docs/commands.md")
	if err != nil {
		t.Fatal(err)
	}
	t.Chdir(t.TempDir())
	const small = `{"version": 1, "input": "5,7,8"}`
	full := small + strings.Repeat(" ", 16<<20-len(small))
	os.WriteFile("full.json", []byte(full), 0o666)
	os.WriteFile("overfull.json", []byte(full+" "), 0o666)
	for _, l := range limits {
		t.Run(l.stated, func(t *testing.T) {
			if !strings.Contains(string(manual), l.stated) {
				t.Error("the manual does not say so")
			}
			for command, want := range map[string]int{l.within: 0, l.beyond: 2} {
				args := strings.Fields(command)
				output := map[string]string{"figure": "a.pdf", "mesh": "a.off"}[args[0]]
				if output != "" && !strings.Contains(command, " -o ") {
					args = append(args, "-o", output)
				}
				if status, _, messages := farey("", args...); status != want {
					t.Errorf("%.100s: status %d, want %d: %.300s", command, status, want, messages)
				}
			}
		})
	}
}

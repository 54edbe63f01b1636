package main

import (
	goflag "flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
)

var peers = goflag.String("peers", "testdata", "the folder with the baselines")

// A timing is the runs of one command, in milliseconds.
type timing struct {
	wall, cpu []float64
	megabytes float64
}

// run times a whole process. GNU time gives its peak memory.
func (t *timing) run(b *testing.B, folder, input string, args ...string) []byte {
	command := commandInTime(b, "/usr/bin/time", append([]string{"-f", "%M", "-o", "peak"}, args...)...)
	command.Dir = folder
	command.Stdin = strings.NewReader(input)
	start := time.Now()
	out, err := command.Output()
	t.wall = append(t.wall, time.Since(start).Seconds()*1000)
	if err != nil {
		b.Skipf("this benchmark needs GNU time, pari-gp and python3-matplotlib: %q: %v", args, err)
	}
	used := command.ProcessState.UserTime() + command.ProcessState.SystemTime()
	t.cpu = append(t.cpu, used.Seconds()*1000)

	text, _ := os.ReadFile(filepath.Join(folder, "peak"))
	var kibibytes float64
	fmt.Sscan(string(text), &kibibytes)
	t.megabytes = max(t.megabytes, kibibytes*1024/1e6)
	return out
}

func (t *timing) report(b *testing.B, who string) {
	b.ReportMetric(median(t.wall), who+"-ms")
	b.ReportMetric(median(t.cpu), who+"-cpu-ms")
	b.ReportMetric(t.megabytes, who+"-MB")
}

func median(values []float64) float64 {
	slices.Sort(values)
	return values[len(values)/2]
}

// A contest is one piece of work, as farey and a baseline do it.
type contest struct {
	name   string
	ours   string
	theirs []string
	// counting is the input of a baseline that prints the number of elements.
	counting string
}

func contests(baselines string) []contest {
	matplotlib := func(args ...string) []string {
		return append([]string{"/usr/bin/python3", filepath.Join(baselines, "mpl_figure.py")}, args...)
	}
	const vector = "3^20000,5^13652,7^11292"
	return []contest{
		{
			name:   "polyhedron",
			ours:   "figure 5,7,8 -o a.pdf",
			theirs: matplotlib("polyhedron", "5,7,8", "b.pdf"),
		},
		{
			name:   "tessellation",
			ours:   "figure --view tessellation --depth 7 -o a.pdf",
			theirs: matplotlib("tessellation", "7", "b.pdf"),
		},
		{
			name:   "partition",
			ours:   "figure --view projection --depth 10 --hide divergence --width 1000px -o a.png",
			theirs: matplotlib("partition", "10", "b.png"),
		},
		{
			name:   "turn",
			ours:   "figure 314159,271828,577215 --animate turn -o a.gif",
			theirs: matplotlib("turn", "314159,271828,577215", "b.gif"),
		},
		{
			name:     "fraction",
			ours:     "info --json " + vector,
			theirs:   []string{"gp", "-q", "-s", "1G", filepath.Join(baselines, "meester.gp")},
			counting: "print(#meester([" + vector + "]))\n",
		},
	}
}

// BenchmarkPeers runs farey and a baseline in turns, and reports the median times.
func BenchmarkPeers(b *testing.B) {
	folder := b.TempDir()
	out, err := commandInTime(b, "go", "build", "-o", filepath.Join(folder, "farey"), ".").CombinedOutput()
	if err != nil {
		b.Fatalf("%v: %s", err, out)
	}
	baselines, err := filepath.Abs(*peers)
	if err != nil {
		b.Fatal(err)
	}
	for _, c := range contests(baselines) {
		b.Run(c.name, func(b *testing.B) {
			var ours, theirs timing
			for b.Loop() {
				out := ours.run(b, folder, "", strings.Fields("./farey "+c.ours)...)
				answer := theirs.run(b, folder, c.counting, c.theirs...)
				count := strings.Count(string(out), `"mast"`)
				if c.counting != "" && fmt.Sprintln(count) != string(answer) {
					b.Fatalf("%d elements, and the baseline has %s", count, answer)
				}
			}
			b.ReportMetric(0, "ns/op")
			ours.report(b, "farey")
			theirs.report(b, "peer")
			b.ReportMetric(median(theirs.wall)/median(ours.wall), "times-as-fast")
		})
	}
}

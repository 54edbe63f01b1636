package main

import (
	goflag "flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
)

var peers = goflag.String("peers", "testdata", "the folder with the baselines")

// A timing is the runs of one command.
type timing struct {
	milliseconds []float64
	megabytes    float64
}

// run times a whole process. GNU time gives its peak memory.
func (t *timing) run(b *testing.B, folder, input string, args ...string) []byte {
	command := exec.Command("/usr/bin/time", append([]string{"-f", "%M", "-o", "peak"}, args...)...)
	command.Dir, command.Stdin = folder, strings.NewReader(input)
	start := time.Now()
	out, err := command.Output()
	t.milliseconds = append(t.milliseconds, time.Since(start).Seconds()*1000)
	if err != nil {
		b.Skipf("this benchmark needs GNU time, pari-gp and python3-matplotlib: %q: %v", args, err)
	}
	text, _ := os.ReadFile(filepath.Join(folder, "peak"))
	var kibibytes float64
	fmt.Sscan(string(text), &kibibytes)
	t.megabytes = max(t.megabytes, kibibytes*1024/1e6)
	return out
}

func (t *timing) median() float64 {
	slices.Sort(t.milliseconds)
	return t.milliseconds[len(t.milliseconds)/2]
}

// BenchmarkPeers runs farey and a baseline in turns, and reports the median times.
func BenchmarkPeers(b *testing.B) {
	folder := b.TempDir()
	if out, err := exec.Command("go", "build", "-o", filepath.Join(folder, "farey"), ".").CombinedOutput(); err != nil {
		b.Fatalf("%v: %s", err, out)
	}
	scripts, _ := filepath.Abs(*peers)
	python := func(args ...string) []string {
		return append([]string{"/usr/bin/python3", filepath.Join(scripts, "mpl_figure.py")}, args...)
	}
	const vector = "3^20000,5^13652,7^11292"
	for _, c := range []struct {
		name, ours, input string
		theirs            []string
	}{
		{"polyhedron", "figure 5,7,8 -o a.pdf", "", python("polyhedron", "5,7,8", "b.pdf")},
		{"tessellation", "figure --view tessellation --depth 7 -o a.pdf", "", python("tessellation", "7", "b.pdf")},
		{"partition", "figure --view projection --depth 10 --hide divergence --width 1000px -o a.png", "", python("partition", "10", "b.png")},
		{"fraction", "info --json " + vector, "print(#meester([" + vector + "]))\n", []string{"gp", "-q", "-s", "1G", filepath.Join(scripts, "meester.gp")}},
	} {
		b.Run(c.name, func(b *testing.B) {
			var ours, theirs timing
			for b.Loop() {
				out := ours.run(b, folder, "", strings.Fields("./farey "+c.ours)...)
				answer := theirs.run(b, folder, c.input, c.theirs...)
				if count := strings.Count(string(out), `"mast"`); c.input != "" && fmt.Sprintln(count) != string(answer) {
					b.Fatalf("%d elements, and the baseline has %s", count, answer)
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(ours.median(), "farey-ms")
			b.ReportMetric(ours.megabytes, "farey-MB")
			b.ReportMetric(theirs.median(), "peer-ms")
			b.ReportMetric(theirs.megabytes, "peer-MB")
			b.ReportMetric(theirs.median()/ours.median(), "times-as-fast")
		})
	}
}

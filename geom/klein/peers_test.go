package klein

import (
	"bytes"
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"farey/geom/internal/linear"
)

// needs skips a test of an outside program that is missing, but not under CI.
func needs(t testing.TB, program string) {
	t.Helper()
	if _, err := exec.LookPath(program); testing.Short() || err != nil && os.Getenv("CI") == "" {
		t.Skip("this test runs " + program)
	}
}

// A cost adds up the time of some processes.
type cost struct{ wall, cpu time.Duration }

// run runs a program in a folder, and returns its output.
func (c *cost) run(t testing.TB, folder, input string, args ...string) string {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), 5*time.Minute)
	defer cancel()
	command := exec.CommandContext(ctx, args[0], args[1:]...)
	command.Dir = folder
	command.Stdin = strings.NewReader(input)
	command.WaitDelay = 10 * time.Second
	start := time.Now()
	out, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %v\n%s", args, err, out)
	}
	c.wall += time.Since(start)
	c.cpu += command.ProcessState.UserTime() + command.ProcessState.SystemTime()
	return string(out)
}

// normaliz runs it once on one thread, and returns the first matrix of the file with an extension.
func (c *cost) normaliz(t testing.TB, input, extension string) (rows []vector) {
	t.Helper()
	folder := t.TempDir()
	check(t, os.WriteFile(filepath.Join(folder, "a.in"), []byte("amb_space 3\n"+input), 0o666))
	c.run(t, folder, "", "normaliz", "-x=1", "--"+extension, "a")
	file, err := os.ReadFile(filepath.Join(folder, "a."+extension))
	check(t, err)
	text := bytes.NewReader(file)
	var height, width int
	_, err = fmt.Fscan(text, &height, &width)
	check(t, err)
	for range height {
		row := linear.Zero[vector](width)
		for _, x := range row {
			_, err = fmt.Fscan(text, x)
			check(t, err)
		}
		rows = append(rows, row)
	}
	return rows
}

// planesByNormaliz takes the Hilbert basis, and then the planes of its hull that cut all three rays.
func (c *cost) planesByNormaliz(t testing.TB, generators []vector) (planes []string) {
	t.Helper()
	block := func(name string, rows []vector, end string) string {
		text := fmt.Sprintln(name, len(rows))
		for _, row := range rows {
			text += fmt.Sprintln(row[0], row[1], row[2], end)
		}
		return text
	}
	cone := block("cone", generators, "")
	basis := c.normaliz(t, cone+"HilbertBasis\n", "gen")
	if len(basis) == 0 {
		t.Fatalf("Normaliz gives no Hilbert basis for %v", generators)
	}
	for _, row := range c.normaliz(t, cone+block("vertices", basis, "1")+"SupportHyperplanes\n", "cst") {
		if normal := row[:3]; slices.MinFunc(linear.Apply(generators, normal), (*big.Int).Cmp).Sign() > 0 {
			planes = append(planes, fmt.Sprint(normal, new(big.Int).Neg(row[3])))
		}
	}
	slices.Sort(planes)
	return planes
}

func TestRandomConesAgreeWithNormaliz(t *testing.T) {
	needs(t, "normaliz")
	r := rand.New(rand.NewPCG(3, 3))
	for i := range 18 {
		generators := randomRows(r, 3, 1+i%6)
		s := parse(t, coneOn(generators))
		if got, want := planes(s.Faces()), new(cost).planesByNormaliz(t, generators); !slices.Equal(got, want) {
			t.Fatalf("%v has the planes\n%v, want\n%v", s, got, want)
		}
	}
}

// unitsInPARI counts the cosets of the group on U and V, among all units of the field, that are totally
// positive and keep the lattice. There must be only the group itself. It also prints the index of Z[A].
const unitsInPARI = `
cosets(A,U,V) = my(K=bnfinit(charpoly(A),1), v=[1,0,0]~, n=0, \
  H=mathnf(matconcat([bnfisunit(K,Polrev(matsolve(matconcat([v,A*v,A^2*v]),W*v)))[1..2] | W<-[U,V]]))); \
  for(a=0,H[1,1]-1, for(b=0,H[2,2]-1, my(w=K.fu[1]^a*K.fu[2]^b); \
    n += #Set(nfeltsign(K,w))==1 && denominator(subst(lift(w),x,A))==1)); \
  print(n," ",K.index);
`

func TestUnitsAgreeWithPARI(t *testing.T) {
	needs(t, "gp")
	r := rand.New(rand.NewPCG(4, 4))
	inPARI := strings.NewReplacer("],[", ";", "[[", "[", "]]", "]")
	script := unitsInPARI
	var sails []*Sail
	for i := range 120 {
		s := randomEigencone(t, r, i%2 == 0)
		checkTorus(t, s)
		p := s.Period()
		script += inPARI.Replace(fmt.Sprintf("cosets(%s, %s, %s);\n",
			matrixText(p.Matrix), matrixText(p.Units[0].Matrix), matrixText(p.Units[1].Matrix)))
		sails = append(sails, s)
	}
	out := new(cost).run(t, "", script, "gp", "-q", "-f", "-s", "64M")
	answers := strings.Split(strings.TrimSpace(out), "\n")
	if len(answers) != len(sails) {
		t.Fatalf("PARI/GP says:\n%s", out)
	}
	notMaximal := 0
	for i, answer := range answers {
		cosets, index, _ := strings.Cut(answer, " ")
		if cosets != "1" {
			t.Errorf("%v: the units have the index %s among PARI/GP's", sails[i], cosets)
		}
		if index != "1" && i%2 == 1 {
			notMaximal++
		}
	}
	if notMaximal < 10 {
		t.Errorf("only %d polynomials gave an order that is not maximal", notMaximal)
	}
}

// BenchmarkAgainstNormaliz times whole processes on ten random cones of 6 digits.
func BenchmarkAgainstNormaliz(b *testing.B) {
	needs(b, "normaliz")
	program := filepath.Join(b.TempDir(), "farey")
	new(cost).run(b, "", "", "go", "build", "-o", program, "farey/cmd/farey")
	var ours, theirs cost
	cones := 0.0
	for b.Loop() {
		r := rand.New(rand.NewPCG(1, 1))
		for range 10 {
			generators := randomRows(r, 3, 6)
			faces := strings.Count(ours.run(b, "", "", program, "info", "--json", coneOn(generators)), `"normal"`)
			if want := len(theirs.planesByNormaliz(b, generators)); faces != want {
				b.Fatalf("%v has %d faces, and %d in Normaliz", generators, faces, want)
			}
			cones++
		}
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(1000*ours.wall.Seconds()/cones, "farey-ms")
	b.ReportMetric(1000*theirs.wall.Seconds()/cones, "normaliz-ms")
	b.ReportMetric(theirs.wall.Seconds()/ours.wall.Seconds(), "times-as-fast")
	b.ReportMetric(theirs.cpu.Seconds()/ours.cpu.Seconds(), "times-less-cpu")
}

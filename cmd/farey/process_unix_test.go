//go:build unix

package main

import (
	"bufio"
	"context"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"
)

// headCommit returns the commit of the clone that is tested, or "" outside one.
func headCommit(t *testing.T) string {
	if git, err := os.Stat("../../.git"); err != nil || !git.IsDir() {
		return ""
	}
	commit, _ := commandInTime(t, "git", "rev-parse", "--verify", "--quiet", "HEAD").Output()
	return string(commit)
}

// build compiles the program into a folder that every user may enter.
func build(t *testing.T) (program string) {
	folder, err := os.MkdirTemp("", "farey")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { os.RemoveAll(folder) })
	os.Chmod(folder, 0o755)
	program = filepath.Join(folder, "farey")
	stamp := "-buildvcs=false" // said either way, since Go's own settings may have an opinion
	if headCommit(t) != "" {
		stamp = "-buildvcs=true"
	}
	out, err := commandInTime(t, "go", "build", stamp, "-o", program, ".").CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	return program
}

func endedBy(command *exec.Cmd, sent syscall.Signal) bool {
	status := command.ProcessState.Sys().(syscall.WaitStatus)
	return status.Signaled() && status.Signal() == sent
}

func TestProcess(t *testing.T) {
	if testing.Short() {
		t.Skip("it compiles the program")
	}
	program := build(t)
	t.Run("signal", func(t *testing.T) { testSignalEndsIt(t, program) })
	t.Run("owners", func(t *testing.T) { testOwnersAreRespected(t, program) })
	t.Run("version", func(t *testing.T) {
		commit := headCommit(t)
		if commit == "" {
			t.Skip("this test needs a clone of the repository")
		}
		out, _ := commandInTime(t, program, "--version").Output()
		if !regexp.MustCompile(`^farey \S+ \(commit ` + commit[:12] + `(, modified)?\)\n$`).Match(out) {
			t.Errorf("the version is %q", out)
		}
	})
}

func testSignalEndsIt(t *testing.T, program string) {
	// A shell's background job ignores SIGINT, and so would its child. A caught signal is not passed on.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGINT)
	defer signal.Reset(syscall.SIGINT)
	for _, sent := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM} {
		command := commandInTime(t, program, "figure", "5,7,8", "--animate", "turn", "--width", "1800px", "-o", "a.gif")
		command.Dir = t.TempDir()
		messages, _ := command.StderrPipe()
		if err := command.Start(); err != nil {
			t.Fatal(err)
		}
		bufio.NewReader(messages).ReadString('%') // it is at work
		command.Process.Signal(sent)
		command.Wait()
		if left, _ := os.ReadDir(command.Dir); !endedBy(command, sent) || len(left) > 0 {
			t.Errorf("after %v: %v, and the files %v", sent, command.ProcessState, left)
		}
	}
}

// A signal that comes while a file is written must let the writer tidy up, and then end the program.
func TestSignalWaitsForTheWriter(t *testing.T) {
	if os.Getenv("FAREY_TEST_WRITER") != "" {
		holdingSignals(func(ctx context.Context) error {
			syscall.Kill(os.Getpid(), syscall.SIGTERM)
			<-ctx.Done()
			_, err := os.Stdout.WriteString("tidied")
			return err
		})
		return
	}
	command := commandInTime(t, os.Args[0], "-test.run=^TestSignalWaitsForTheWriter$")
	command.Env = append(os.Environ(), "FAREY_TEST_WRITER=1")
	if out, _ := command.Output(); string(out) != "tidied" || !endedBy(command, syscall.SIGTERM) {
		t.Errorf("%v, after %q", command.ProcessState, out)
	}
}

func testOwnersAreRespected(t *testing.T, program string) {
	const nobody = 65534
	asRoot := os.Getuid() == 0
	cases := []struct {
		name         string
		folder, file os.FileMode
		written      bool
	}{
		{"writable file in a read-only folder", 0o555, 0o666, true},
		{"writable file of another user", 0o777, 0o666, true},
		{"writable file in a sticky folder", 0o777 | os.ModeSticky, 0o666, true},
		{"read-only file", 0o777, 0o444, false},
		{"protected file of another user", 0o777, 0o644, !asRoot},
	}
	for _, c := range cases {
		folder := filepath.Join(filepath.Dir(program), c.name)
		path := filepath.Join(folder, "a.json")
		os.Mkdir(folder, 0o755)
		os.WriteFile(path, []byte(strings.Repeat("old ", 100)), 0o600)
		os.Chmod(path, c.file)
		os.Chmod(folder, c.folder)
		command := commandInTime(t, program, "figure", "5,7,8", "-o", path)
		if asRoot {
			command.SysProcAttr = &syscall.SysProcAttr{Credential: &syscall.Credential{Uid: nobody, Gid: nobody}}
		}
		out, err := command.CombinedOutput()
		os.Chmod(folder, 0o755)
		text, _ := os.ReadFile(path)
		if (err == nil) != c.written || strings.Contains(string(text), "old") == c.written {
			t.Errorf("%s: %v, %s; it holds %.20q", c.name, err, out, text)
		}
		stat, _ := os.Stat(path)
		left, _ := os.ReadDir(folder)
		if stat.Mode() != c.file || int(stat.Sys().(*syscall.Stat_t).Uid) != os.Getuid() || len(left) != 1 {
			t.Errorf("%s: its mode or owner changed, or files were left: %v", c.name, left)
		}
	}
}

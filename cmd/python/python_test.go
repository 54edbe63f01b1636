// Package python_test installs the Python package away from the source, and runs its tests there.
package python_test

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"
)

const modules = "import venv, pip, hatchling, numpy, sympy, ipykernel, nbconvert"

func run(t *testing.T, folder string, command ...string) ([]byte, error) {
	ctx, cancel := context.WithTimeout(t.Context(), 9*time.Minute) // the first build compiles the engine
	defer cancel()
	c := exec.CommandContext(ctx, command[0], command[1:]...)
	c.Dir = folder
	c.WaitDelay = 10 * time.Second
	return c.CombinedOutput()
}

// findPython returns a Python that has the modules. Debian's may stand behind another on the path.
func findPython(t *testing.T) string {
	for _, python := range []string{"python3", "/usr/bin/python3"} {
		if _, err := run(t, "", python, "-c", modules); err == nil {
			return python
		}
	}
	if os.Getenv("CI") == "" {
		t.Skipf("this test needs a Python that can %s", modules)
	}
	t.Fatalf("this test needs a Python that can %s", modules)
	return ""
}

func TestInstalledPackage(t *testing.T) {
	if testing.Short() {
		t.Skip("it builds a wheel")
	}
	system, folder := findPython(t), t.TempDir()
	source, err := filepath.Abs(".")
	if err == nil {
		err = os.CopyFS(filepath.Join(folder, "tests"), os.DirFS("tests"))
	}
	if err != nil {
		t.Fatal(err)
	}
	python := filepath.Join(folder, "venv", "bin", "python")
	for _, command := range [][]string{
		{system, "-m", "venv", "--system-site-packages", "--without-pip", "venv"},
		{python, "-m", "pip", "install", "--no-index", "--no-build-isolation", source},
		{python, "-m", "unittest", "discover", "--start-directory", "tests"},
	} {
		if out, err := run(t, folder, command...); err != nil {
			t.Fatalf("%q: %v\n%s", command, err, out)
		}
	}
}

package web_test

import (
	"bytes"
	"encoding/json"
	"fmt"
	"image/png"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"farey/render"
	"farey/render/internal/app"
	"farey/render/internal/flat"
	"farey/render/internal/host"
	"farey/render/internal/testkit"
	"farey/render/internal/widget"
	"farey/scene"
	"farey/scene/view"
)

// A setting is what the scripts in testdata/browser are told.
type setting struct {
	Browser string `json:"browser"`
	// Folder has the files of writePages, and takes the downloads and the screenshots.
	Folder string `json:"folder"`
	// Two servers show that folder. They stand for two hosts.
	Home      string `json:"home"`
	OtherHome string `json:"otherHome"`
}

func TestChromium(t *testing.T) {
	s := runScript(t, "chromium", "main.test.js", "window.test.js", "phone.test.js", "figure.test.js")
	comparePicture(t, s, 1)
	comparePicture(t, s, 1.5)
	compareDownloads(t, s, "exported.svg", "exported.pdf", "exported.html")
}

func TestFirefox(t *testing.T) {
	s := runScript(t, "firefox-esr", "main.test.js")
	comparePicture(t, s, 1)
	compareDownloads(t, s, "exported.svg", "exported.pdf")
}

// BenchmarkChromium reports the figures of measure.js.
func BenchmarkChromium(b *testing.B) {
	s := prepare(b, "chromium")
	for b.Loop() {
		var figures map[string]float64
		must(b, json.Unmarshal(node(b, s, "measure.js"), &figures))
		for unit, figure := range figures {
			b.ReportMetric(figure, unit)
		}
	}
}

// runScript runs some files of tests one after the other, in one browser.
func runScript(t *testing.T, browser string, scripts ...string) setting {
	s := prepare(t, browser)
	t.Logf("%s", node(t, s, append([]string{"--test-reporter=spec", "run.js"}, scripts...)...))
	return s
}

func node(t testing.TB, s setting, arguments ...string) []byte {
	told, err := json.Marshal(s)
	must(t, err)
	command := testkit.Command(t, "node", arguments...)
	command.Dir = filepath.Join("testdata", "browser")
	command.Env = append(os.Environ(), "FAREY_BROWSER_TEST="+string(told))
	command.Cancel = func() error { return command.Process.Signal(os.Interrupt) } // so that it ends its browser
	output, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	return output
}

// prepare writes the pages, and serves them. FAREY_SCREENSHOTS names a folder that is to keep them.
func prepare(t testing.TB, browser string) (s setting) {
	if testing.Short() {
		t.Skip("compiling the engine and starting a browser take long")
	}
	testkit.Need(t, "node", browser)
	if testkit.Command(t, "node", "-e", "require.resolve('puppeteer-core')").Run() != nil {
		testkit.Lack(t, "Node.js with puppeteer-core on NODE_PATH")
	}
	s.Browser, _ = exec.LookPath(browser)
	s.Folder = t.TempDir()
	if kept := os.Getenv("FAREY_SCREENSHOTS"); kept != "" {
		var err error
		s.Folder, err = os.MkdirTemp(kept, browser)
		must(t, err)
	}
	routes := http.NewServeMux()
	routes.Handle("/", http.FileServer(http.Dir(s.Folder)))
	routes.HandleFunc("POST /scene", tellScene)
	home, otherHome := httptest.NewServer(routes), httptest.NewServer(routes)
	t.Cleanup(home.Close)
	t.Cleanup(otherHome.Close)
	s.Home, s.OtherHome = home.URL, otherHome.URL
	writePages(t, s)
	return s
}

// tellScene answers a link or a figure with its scene, or else with an empty one.
func tellScene(w http.ResponseWriter, r *http.Request) {
	content, _ := io.ReadAll(r.Body)
	s, err := scene.ReadLink(string(content))
	if err != nil {
		s, _ = render.ReadScene("the file", bytes.NewReader(content))
	}
	json.NewEncoder(w).Encode(s)
}

// awkwardText would run a script, if it did not stay text.
const awkwardText = `</svg></script><script>window.ran = true</script><!-- & "`

func writePages(t testing.TB, s setting) {
	path := func(name string) string { return filepath.Join(s.Folder, name) }
	must(t, render.WriteSite(t.Context(), path("any folder/farey"), nil))
	must(t, render.WriteSite(t.Context(), path("farey.html"), nil))

	figure := scene.Scene{Input: "16,39,42", Texts: []scene.Note{{At: "A1", Text: awkwardText}}}
	writeFigure(t, path("figure.html"), figure)
	writeFigure(t, path("figure.pdf"), scene.Scene{Input: "3,5,11"})
	figure.Texts = nil
	figure.Figure.Site = s.OtherHome + "/any%20folder/farey"
	writeFigure(t, path("borrowing.html"), figure)

	frame := `<iframe src="borrowing.html" width="500" height="380"></iframe>`
	talk := `<!DOCTYPE html><link rel="icon" href="data:,">` + strings.Repeat(frame, 20)
	must(t, os.WriteFile(path("twenty.html"), []byte(talk), 0o666))
}

func writeFigure(t testing.TB, path string, s scene.Scene) {
	_, err := render.WriteFigure(t.Context(), path, view.Deepened(s), nil)
	must(t, err)
}

// comparePicture holds the browser's screenshot of a link against the desktop's window.
func comparePicture(t *testing.T, s setting, scale float64) {
	window := app.New(app.Options{Host: host.Host{Memory: host.Forgetful{}}, Patience: time.Minute})
	window.OfferTour()
	must(t, window.Start(scene.Scene{Input: "16,39,42"}, "", time.Minute))
	in := widget.Input{Now: time.Now(), Size: flat.Pt(1280, 800), Scale: scale, Pointer: flat.Pt(-99, -99)}
	for range 20 {
		in.Now = in.Now.Add(time.Second)
		window.Frame(in)
	}
	var picture bytes.Buffer
	must(t, png.Encode(&picture, window.Pixels()))
	must(t, os.WriteFile(filepath.Join(s.Folder, fmt.Sprintf("desktop-%g.png", scale)), picture.Bytes(), 0o666))
	page := testkit.ReadPNG(t, filepath.Join(s.Folder, fmt.Sprintf("window-%g.png", scale)))
	if page.Rect != window.Pixels().Rect {
		t.Fatalf("the page is %v, and the window %v", page.Rect, window.Pixels().Rect)
	}
	// Cells are 4 points wide. Browsers smooth edges in their own way, which makes up to 0.1 and 18.
	mean, worst := testkit.Difference(page, window.Pixels(), 320)
	t.Logf("at scale %g, cells differ by %.2f of 255, and at worst by %.0f", scale, mean, worst)
	if mean > 0.2 || worst > 30 {
		t.Error("that is too much")
	}
}

// compareDownloads writes each figure again from the scene that it carries.
func compareDownloads(t *testing.T, s setting, names ...string) {
	for _, name := range names {
		download := read(t, filepath.Join(s.Folder, "downloads", name))
		carried, err := render.ReadScene(name, bytes.NewReader(download))
		must(t, err)
		again := filepath.Join(t.TempDir(), name)
		writeFigure(t, again, carried)
		if !bytes.Equal(download, read(t, again)) {
			t.Errorf("%s from the browser is not the desktop's", name)
		}
	}
}

func read(t testing.TB, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	return data
}

func must(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

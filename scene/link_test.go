package scene

import (
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"farey/scene/shape"
)

const testSite = "https://example.org/~me/farey/"

var linkedScenes = []Scene{
	{},
	{Input: "5,7,8"},
	{Input: "1, sqrt(2)+1, 100%"},
	{Input: "16,39,42", Step: "3", Selection: []shape.Ref{"vertex s2"}, Views: []View{PrismView}},
	{
		Input:   "[1;1:2 |_2 1]",
		Cameras: map[View]Camera{PolyhedronView: {Angles: &Angles{Azimuth: -31.5, Elevation: 1e-7}, Zoom: 1.25}},
		Labels:  map[string]Label{"vertex s2": {Text: "</script> $α$ #v=1 \"é\""}},
	},
}

func linkTo(t *testing.T, s Scene) string {
	t.Helper()
	link, err := s.Link(testSite)
	if err != nil {
		t.Fatal(err)
	}
	return link
}

func wantLinked(t *testing.T, link string, want Scene) {
	t.Helper()
	got, err := ReadLink(link)
	if err != nil || !got.Equal(want) || !IsLink(link) {
		t.Errorf("%q is read as %+v, %v; want %+v", link, got, err, want)
	}
}

func TestLinkHoldsItsSceneThroughMailAndPrint(t *testing.T) {
	for _, s := range linkedScenes {
		link := linkTo(t, s)
		fragment := strings.TrimPrefix(link, testSite)
		if strings.ContainsAny(fragment, " %&'\"()<>{}\\$~^") {
			t.Errorf("%q needs escapes in a shell, in HTML or in TeX", fragment)
		}
		end := len(link) - 7
		for _, mangled := range []string{
			link, fragment, "<" + link + ">\r\n", link + ".", link + ").",
			link[:end] + "\n  " + link[end:], link[:end] + "%0A" + link[end:], strings.ReplaceAll(link, ",", "%2C"),
		} {
			wantLinked(t, mangled, s)
		}
	}
}

func TestLinkCanBeTyped(t *testing.T) {
	for fragment, input := range map[string]string{
		"#v=5,7,8":                  "5,7,8",
		"#v=2^64+1,3,5":             "2^64+1,3,5",
		"#v=1,sqrt(2),cbrt(3)":      "1,sqrt(2),cbrt(3)",
		"#v=[1;1:2%20%7C_2%201]":    "[1;1:2 |_2 1]",
		"#v=1,%E2%88%9A2,%CF%80":    "1,√2,π",
		"#v=5%,7%z,8%":              "5%,7%z,8%",
		`#v=1","theme":"dark","":"`: `1","theme":"dark","":`,
	} {
		wantLinked(t, testSite+fragment, Scene{Input: input})
	}
	for _, text := range []string{"5,7,8", "[1;2]", "scene.json", "# a comment", "{}"} {
		if IsLink(text) {
			t.Errorf("%q is taken for a link", text)
		}
	}
}

func TestDamagedLinkIsNeverMisread(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	const letters = "0123456789abcXYZ-_"
	for _, s := range linkedScenes {
		link := linkTo(t, s)
		for i := len(testSite); i < len(link); i++ {
			changed := link[:i] + string(letters[random.IntN(len(letters))]) + link[i+1:]
			for _, damaged := range []string{link[:i], link[:i] + link[i+1:], changed} {
				_, err := ReadLink(damaged)
				if damaged != link && (err == nil || !strings.Contains(err.Error(), "cut short")) {
					t.Errorf("%q gives the error %v", damaged, err)
				}
			}
		}
	}
}

func TestLinkIsCheckedAsAFileIs(t *testing.T) {
	forge := func(version, keys string) string {
		head := version + "." + pack([]byte(keys)) + "."
		return packedMark + head + checksum(head)
	}
	cases := map[string]string{
		forge("99", `{"new":1}`):     "use a newer farey",
		forge("3", `{"opacity":7}`):  "opacity",
		forge("3", `{"version":1}`):  "twice",
		forge("3", `[]`):             "damaged",
		forge("three", `{"dim":3}`):  "damaged",
		testSite + "#introduction":   "holds no scene",
		testSite + "index.html#v=  ": "holds no scene",
	}
	if !testing.Short() {
		cases[forge("3", `{"input":"`+strings.Repeat("1", 2*MaxSize)+`"}`)] = "larger than 16 MiB"
	}
	for link, cause := range cases {
		if _, err := ReadLink(link); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%.60q gives the error %v, and not %q", link, err, cause)
		}
	}
}

// The file has links as they were released, each above its scene. It must never be rewritten.
func TestReleasedLinksOpen(t *testing.T) {
	text, err := os.ReadFile("testdata/links.txt")
	lines := strings.Split(strings.TrimSpace(string(text)), "\n")
	if err != nil || len(lines) < 2 {
		t.Fatal("there are no links:", err)
	}
	for i := 0; i < len(lines); i += 2 {
		want, err := Decode([]byte(lines[i+1]))
		if err != nil {
			t.Fatal(err)
		}
		wantLinked(t, lines[i], want)
	}
}

func TestSites(t *testing.T) {
	for site, want := range map[string]string{
		"":                                       "",
		"https://example.org":                    "https://example.org/",
		"https://example.org/a/index.html#v=1,2": "https://example.org/a/",
		"../farey":                               "../farey/",
		".":                                      "./",
		"example.org/farey":                      "refused",
		"javascript://x":                         "refused",
		`https://example.org/"><b>`:              "refused",
		"https://example.org/farey.html":         "refused",
	} {
		got, err := Figure{Site: site}.SiteFolder()
		if err != nil {
			got = "refused"
		}
		if got != want {
			t.Errorf("the folder of %q is %q, and not %q", site, got, want)
		}
	}
	if link, err := (Scene{}).Link("../farey"); err == nil {
		t.Errorf("a link that leads nowhere is made: %q", link)
	}
	wantLinked(t, linkTo(t, Scene{Input: "5,7,8", Figure: Figure{Site: "https://example.com"}}), Scene{Input: "5,7,8"})
}

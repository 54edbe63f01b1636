package main

import (
	"regexp"
	"strings"
	"testing"

	"farey/scene"
	"farey/scene/view"
)

// A reading is a command, with what it must print, and what its messages must hold. If those are "", it has none.
type reading struct {
	stdin, command string // the words of the command are parted by ¦
	status         int
	out, messages  string
}

func checkReadings(t *testing.T, readings []reading) {
	t.Helper()
	for _, r := range readings {
		status, out, messages := farey(r.stdin, strings.Split(r.command, "¦")...)
		asWanted := strings.Contains(messages, r.messages) && (messages == "") == (r.messages == "")
		if status != r.status || !strings.Contains(out, r.out) || !asWanted {
			t.Errorf("%s on %q: the status is %d, with\n%.400s\n%s", r.command, r.stdin, status, out, messages)
		}
	}
}

const each = "info¦--each¦-¦--csv"

func TestEmptyCellsAreToldFromAlignment(t *testing.T) {
	checkReadings(t, []reading{
		{"5\t\t7\n6\t14\t15\n", each, 2, "(6,14,15)", "line 1: a cell between two tabs is empty"},
		{"6\t14\t15\n5\t\t7\n", each, 2, "(6,14,15)", "line 2: a cell between two tabs is empty"},
		{"5\t\t7\t8\n6\t14\t\t15\n", each, 2, "", "2 of 2 inputs failed"},
		{"5\t\t7\t\t8\n1\t2\t3\t4\t5\n", each, 2, "(1,2,3,4,5)", "line 1: a cell"},
		{"5\t\t7\n", each, 2, "", "is empty"},
		{"5\t\t7\n", "info¦-", 2, "", "is empty"},
		{"5\t\t7\n6\t\t13\n", each, 0, "(5,7)", ""},
		{"5\t\t7\t8\n6\t\t14\t15\n", each, 0, "(5,7,8)", ""},
		{"5\t\t7\t\t8\n123456789\t14\t\t15\n", each, 0, "(123456789,14,15)", ""},
		{"5\t\t7\n1234\t15\n", each, 0, "(5,7)", ""},
		{"5\t\t7\n6\t\t14\t\t15\n", each, 0, "(5,7)", ""},
		{"5,\t\t7,\t8\n6\t14\t15\n", each, 0, "(5,7,8)", ""},
		{strings.Repeat("5\t\t7\n", 200) + "6\t14\t15\n", each, 0, "(6,14,15)", "line 201 does not have the columns"},
	})
}

func TestOtherReadingsAreNoted(t *testing.T) {
	checkReadings(t, []reading{
		{"", "info¦[[2, 1]]", 0, "(2,1)", "write [(2,1)*]"},
		{"", "figure¦{{2, 1}}¦-o¦-¦--format¦json", 0, "", "write [(2,1)*]"},
		{"5,7,8\n[[2, 1]]\n", each, 0, "(2,1)", "line 2, and any like it"},
		{"", "info¦[(2,1)*]¦--elements¦4", 0, "[2;1:2:1:...]", ""},
		{"", "info¦1,1+sqrt(3)¦--elements¦4", 0, "[2;1:2:1:...]", ""},
		{"", "info¦Matrix([[2, 1]])", 0, "(2,1)", ""},
		{"", "info¦[[2, 0, 1]]", 0, "(2,0,1)", ""},
		{"", "info¦[3; 7, 16]", 0, "", "--dim 2"},
		{"", "info¦[3; 7, 15, 1, ...]", 0, "", "--dim 2"},
		{"[3; 7]\n", each, 0, "", "--dim 2"},
		{"", "info¦[3; 7, 16]¦--dim¦2", 0, "(113,355)", ""},
		{"", "info¦[3; 7, 16]¦--dim¦3", 0, "", ""},
		{"", "info¦[3;7:16]", 0, "", ""},
		{"", "info¦[1; (2)*]", 0, "", ""},
		{"2026/1/2\t3\t4", "info¦-", 0, "(1013,3,4)", "date"},
		{"2026/1/2,3,4\n", each, 2, "", "looks like a date"},
		{"26-01-02,3,4\n", each, 2, "", "looks like a date"},
		{"(2026/1/2),3,4\n", each, 0, "(1013,3,4)", ""},
	})
}

func TestThePanelRemarksOnOtherReadings(t *testing.T) {
	for input, want := range map[string]string{"[[2, 1]]": "[(2,1)*]", "[3; 7, 16]": "(113,355)"} {
		s := scene.Scene{Input: input}
		subject, err := view.Load(t.Context(), s, nil)
		if err != nil {
			t.Fatal(err)
		}
		if facts, _ := subject.Summary(s); !strings.Contains(facts[0].Value, want) {
			t.Errorf("%s: the facts are %v", input, facts)
		}
	}
}

func TestColorCodesAreDropped(t *testing.T) {
	const fromGP = "\x1b[0;35m[5, 7, 8]\x1b[0m\n"
	checkReadings(t, []reading{
		{fromGP, "info¦-", 0, "(5,7,8)", ""},
		{"", "info¦" + fromGP, 0, "(5,7,8)", ""},
		{fromGP + "\x1b[0m\n\x1b[1m6,14,15\x1b[m\n", each, 0, `3,"6,14,15"`, ""},
	})
}

func TestLinksInLists(t *testing.T) {
	const site = "https://example.org/farey/"
	_, plane, _ := farey("", "link", "[3;7:16]", "--dim", "2", "--site", site)
	_, brun, _ := farey("", "link", "5,7,8", "--algorithm", "brun", "--site", site)
	checkReadings(t, []reading{
		{site + "#v=5,7\n", each, 0, "(5,7)", ""},
		{site + "#v=1,e,pi\n", each, 0, `"1,e,pi"`, ""},
		{"#v=1,2,3\n5,7,8\n", each, 0, "farey\n2,", ""},
		{plane, each, 0, "(113, 355)", ""},
		{plane + "[1;1,2]\n", each, 0, "(4,6,7)", "line 2"},
		{brun, each, 0, "(5,7,8)", "algorithm is not used"},
		{"name,input\na,\"" + site + "#v=5,7,8\"\n", each, 0, "(5,7,8)", "header"},
		{site + "#s=3.8e458eb1/v=5,7\n", each, 2, "", "cut short"},
	})
}

func TestAdviceOnPolynomialsSucceeds(t *testing.T) {
	spelled := regexp.MustCompile(`write ([^ ;\n]+)`)
	for polynomial, pieces := range map[string]int{
		"x^3-7x+2": 2, "x^3 - 7*x + 2 = 0": 2, "x^2-x-1": 2, "x^2+3x+1": 2, "x^3-2": 1, "x^3+2": 1, "2x^3-7x+2": 1,
		"(x-5)(x^2-2)": 1, "x^3-x": 1, "x^5-x-1": 1, "2x+1": 1, "x^2+1": 0,
	} {
		_, _, refusal := farey("", "info", polynomial)
		advised := spelled.FindAllStringSubmatch(refusal, -1)
		if len(advised) != pieces || !strings.Contains(refusal, "is a polynomial") {
			t.Errorf("%s: %s", polynomial, refusal)
		}
		for _, match := range advised {
			if status, _, message := farey("", "info", match[1]); status != 0 {
				t.Errorf("%s has led to %s", refusal, message)
			}
		}
	}
}

func TestAnIdleAlgorithmIsNoted(t *testing.T) {
	const figure = "figure¦--algorithm¦brun¦-o¦-¦--format¦svg¦"
	checkReadings(t, []reading{
		{"", "info¦eigencone(x^2-x-1)¦--algorithm¦brun", 0, "", "--algorithm has no effect"},
		{"cone((2,1),(1,3))\n", each + "¦--algorithm¦brun", 0, "", "--algorithm has no effect"},
		{"", figure + "cone((2,1),(1,3))", 0, "", "--algorithm has no effect"},
		{"", figure + "cone((1,0,0),(0,1,0),(5,7,8))", 0, "", ""},
	})
}

func TestATranscendentalRatioHasNoPeriod(t *testing.T) {
	const period = "info¦--with¦period¦--algorithm¦"
	checkReadings(t, []reading{
		{"", period + "brun¦1,pi,pi", 0, "is transcendental", ""},
		{"", period + "brun¦1,e,pi", 0, "is transcendental", ""},
		{"", period + "selmer¦1,pi,0", 0, "is transcendental", ""},
		{"", period + "jacobi-perron¦pi,pi*cbrt(2),pi*cbrt(4)", 0, "comes back", ""},
	})
}

package advice

import (
	"errors"
	"fmt"
	"io"
	"testing"
)

func TestRemediesAreWordedForEachReader(t *testing.T) {
	for _, c := range []struct {
		remedy       Remedy
		flags, plain string
	}{
		{FitFrame, "use --frame fit", "use the fit frame"},
		{SmallerDepth, "choose a smaller --depth", "choose a smaller depth"},
		{FewerElements, "choose fewer elements with --range", "choose fewer elements"},
		{Set("print", "80mm", "thicken it"), "thicken it with --print 80mm", "thicken it"},
		{Switch("follow", true, "go along"), "go along with --follow", "go along"},
		{Switch("transparent", false, "give it a background"), "leave out --transparent", "give it a background"},
	} {
		if flags, plain := Flags(c.remedy), Plain(c.remedy); flags != c.flags || plain != c.plain {
			t.Errorf("got %q and %q, want %q and %q", flags, plain, c.flags, c.plain)
		}
	}
}

func TestRemediesSurviveWrapping(t *testing.T) {
	inner := Errorf("too long: %w", io.EOF).Try(FewerElements)
	outer := Errorf("the centre: %w", fmt.Errorf("line 2: %w", inner)).Try(FitFrame)
	const want = "the centre: line 2: too long: EOF; choose fewer elements with --range, or use --frame fit"
	if got := Flags.Error(outer); got != want || !errors.Is(outer, io.EOF) {
		t.Errorf("got %q, want %q", got, want)
	}
}

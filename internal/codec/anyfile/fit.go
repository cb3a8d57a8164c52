package anyfile

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/input"
)

// checkSpelledOut refuses an instance whose file would be far too large. A file repeats two ids for
// every edge, so a small share link with long ids can stand for gigabytes.
func checkSpelledOut(in *model.Instance) error {
	const limit = 8 * input.MaxBytes
	size := 0
	for link := range attr.Links(in) {
		from, to := link.Ends()
		size += len(in.Nodes[from].ID) + len(in.Nodes[to].ID)
		if size > limit {
			return fmt.Errorf("the file would be larger than the limit of %d MB for writing; shorten the ids", limit>>20)
		}
	}
	return nil
}

// fit returns a copy of the instance in which U+FFFD replaces the characters that a format cannot
// hold, and bytes that are not UTF-8. The sentence in lost says so. It fails if two ids become one.
func fit(in *model.Instance, holds func(rune) bool) (fitted *model.Instance, lost []string, err error) {
	mend := func(text string) string {
		mended := strings.Map(func(r rune) rune {
			if !holds(r) {
				return utf8.RuneError
			}
			return r
		}, text)
		if mended != text && lost == nil {
			lost = []string{fmt.Sprintf("The format cannot hold every character, as in %s; each such became \ufffd.", input.Quote(text))}
		}
		return mended
	}
	fitted = in.Clone()
	fitted.Name, fitted.Centre = mend(in.Name), mend(in.Centre)
	originals := make(map[string]string, len(in.Nodes))
	for v, n := range in.Nodes {
		id := mend(n.ID)
		if other, taken := originals[id]; taken {
			return nil, nil, fmt.Errorf("this format cannot tell the ids %s and %s apart; rename one", input.Quote(other), input.Quote(n.ID))
		}
		originals[id] = n.ID
		fitted.Nodes[v].ID = id
		attr.NodeOf(fitted, v).MapText(mend)
	}
	for link := range attr.Links(fitted) {
		link.MapText(mend)
	}
	for i := range fitted.Notes {
		n := &fitted.Notes[i]
		n.Node = mend(n.Node)
		for _, ids := range [][]string{n.Inner, n.Boundary} {
			for k := range ids {
				ids[k] = mend(ids[k])
			}
		}
	}
	return fitted, lost, nil
}

package table

import (
	"slices"

	"wellspring/internal/codec/attr"
)

// contenders are the columns of a table that could be the ends, by their names and their values.
type contenders struct {
	open    []int  // the columns that neither number the rows nor are named for something else
	certain []pair // their names belong together and speak of nodes, as bus0 and bus1 do
	hinted  []pair // their names belong together, and their values are linked
	likely  []pair // open columns whose values are those of ends, the likeliest first
}

func (e evidence) contenders(keys []string) (c contenders) {
	folded := foldAll(keys[:min(len(keys), len(e.columns))])
	for i := range folded {
		ids := called(folded[i], edgeWords) && e.columns[i].key()
		if !ids && !slices.Contains(measureWords, folded[i]) && attr.Lookup(keys[i]) == attr.Unknown && e.columns[i].fractions == 0 {
			c.open = append(c.open, i)
		}
	}
	open := func(p pair) bool { return slices.Contains(c.open, p.from) && slices.Contains(c.open, p.to) }
	c.likely = slices.DeleteFunc(e.likely(), func(p pair) bool { return !open(p) })
	if len(folded) > 2 && e.columns[0].serial { // it may well number the rows, so it is suggested last
		slices.SortStableFunc(c.likely, func(a, b pair) int { return min(b.from, 1) - min(a.from, 1) })
	}
	for to := range folded {
		for from := range to {
			p := pair{from, to}
			stem, ok := paired(folded[from], folded[to])
			if !ok {
				p = pair{to, from}
				stem, ok = paired(folded[to], folded[from])
			}
			switch {
			case !ok || slices.Contains(measureWords, stem) || attr.Lookup(stem) != attr.Unknown && stem != "id":
			case called(stem, nodeWords) && 2*e.loops(p) <= len(e.rows) && (e.possible(p) || e.columns[from].fractions+e.columns[to].fractions == 0):
				c.certain = append(c.certain, p)
			case e.cleanlyLinked(p) && (e.overlap(p) > 0 || open(p) && len(c.open) == 2 && len(stem) <= 1):
				c.hinted = append(c.hinted, p)
			}
		}
	}
	return c
}

// firstOpen is the first two open columns, or else the first two of all.
func (c contenders) firstOpen() pair {
	if len(c.open) < 2 {
		return pair{0, 1}
	}
	return pair{c.open[0], c.open[1]}
}

// unmistakable reports whether two columns can be taken for the ends by their values alone, wherever they
// stand. Numbers can overlap by chance, and a few words can be categories.
func (e evidence) unmistakable(p pair) bool {
	both, nodes := e.shared(p)
	return e.columns[p.from].numbers == 0 && both >= 2 && 3*both >= nodes && nodes*nodes >= 2*len(e.rows)
}

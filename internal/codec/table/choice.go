package table

import (
	"strconv"
	"strings"

	"wellspring/internal/codec/draft"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/value"
	"wellspring/internal/problem/words"
)

// Choice is what the user says about a table. The zero Choice says nothing.
type Choice struct {
	Copies  *draft.Copies // may be nil
	Columns [2]string     // the two that hold the ends of the edges, each by its name or its number from 1
	Nodes   bool          // the table lists nodes, whatever its other columns look like
}

func (c Choice) given() bool { return c.Columns[0] != "" }

// numbered reports whether both columns are given by number.
func (c Choice) numbered() bool { return place(c.Columns[0]) >= 0 && place(c.Columns[1]) >= 0 }

// place is the place of the column with a number, or negative for any other text.
func place(number string) int {
	n, _ := strconv.Atoi(number)
	return n - 1
}

// among finds the two columns in a row of names. A name overrules a number, and a name that is given
// twice stands for two columns that have it.
func (c Choice) among(names []string) (p pair, found bool) {
	find := func(wanted string, other int) int {
		for i, name := range names {
			if i != other && strings.EqualFold(name, wanted) {
				return i
			}
		}
		return place(wanted)
	}
	p.from = find(c.Columns[0], -1)
	p.to = find(c.Columns[1], p.from)
	return p, min(p.from, p.to) >= 0 && max(p.from, p.to) < len(names) && p.from != p.to
}

func (l *layout) takeChosen() error {
	names := l.header.keys
	if !l.headed {
		names = make([]string, width(l.sample[l.first:]))
	} else if names[0] != "" { // only pandas, whose first column has no name, numbers its columns in the header
		names = make([]string, len(names))
	}
	p, found := l.choice.among(names)
	if !found {
		return l.noSuchColumns()
	}
	l.take(p)
	l.header.chosen, l.header.sure = true, true
	return nil
}

func (l *layout) noSuchColumns() error {
	at, names := l.sample[0].at, "the table has "+words.Count(width(l.sample), "column")
	if l.headed || !value.Numeric(l.sample[0].text(0)) {
		top := l.sample[max(l.first-1, 0)]
		at, names = top.at, "its first row has "+words.List(len(top.cells), func(i int) string { return input.Quote(top.text(i)) })
	}
	return l.Errorf(at, "%s and %s are not two columns of this table; %s", input.Quote(l.choice.Columns[0]), input.Quote(l.choice.Columns[1]), names)
}

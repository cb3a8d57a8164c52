package table

import (
	"cmp"
	"slices"
	"strings"

	"wellspring/internal/codec/value"
)

// settle decides whether the table lists nodes or edges, and which columns hold the ends. It asks for
// good evidence from their names and their values, and returns a *DoubtError without it.
func (l *layout) settle() error {
	if !l.headed {
		if err := l.findData(); err != nil {
			return err
		}
	}
	switch h := l.header; {
	case h.chosen || h.kind >= 0 && l.headed:
		return nil
	case l.choice.numbered():
		return l.takeChosen()
	case l.choice.Nodes && (!l.headed || h.id < 0):
		return l.Errorf(l.sample[0].at, "a table of nodes needs a header with a column id")
	case l.choice.Nodes, l.choice.given() && l.headed && h.id >= 0: // the named columns may be in a table further down
		return nil
	case l.choice.given():
		return l.noSuchColumns()
	case h.sure && h.links():
		return nil
	case !l.headed:
		return l.settleBare()
	}
	return l.settleNamed(l.weigh())
}

// take makes two columns the ends.
func (l *layout) take(p pair) {
	h := &l.header
	if !l.headed {
		h.keys = make([]string, max(p.from, p.to)+1)
	}
	h.from, h.to, h.id, h.kind, h.sure = p.from, p.to, -1, -1, false
}

// settleNamed is settle for a table with a header that does not plainly name the ends.
func (l *layout) settleNamed(e evidence) error {
	h := l.header
	if h.links() && (len(h.keys) == 2 || len(e.rows) == 0 || e.linked(pair{h.from, h.to})) {
		return nil
	}
	if h.links() { // its names misled, as start and end do above dates
		h.from, h.to = -1, -1
		if !h.findID(foldAll(h.keys)) || !h.sure {
			h.id = -1
		}
		l.header = h
	}
	c := e.contenders(h.keys)
	switch {
	case len(c.certain) == 0 && h.id >= 0:
		return l.settleNodes(e, c)
	case len(c.certain) == 1:
		l.take(c.certain[0])
	case len(c.certain) == 0 && len(c.hinted) == 1:
		l.take(c.hinted[0])
	case len(c.certain)+len(c.hinted) > 1:
		return l.doubt(slices.Concat(c.certain, c.hinted), "several pairs of columns could be the ends of the edges")
	case len(c.likely) == 1 && (len(c.open) == 2 || e.unmistakable(c.likely[0])):
		l.take(c.likely[0])
	default:
		return l.doubt(append(c.likely, c.firstOpen()), "the names and the values of the columns do not show which are the ends of the edges")
	}
	return nil
}

// settleNodes accepts a table with a column of ids as one of nodes, unless two of its other columns look
// like ends, so that the ids may be those of edges.
func (l *layout) settleNodes(e evidence, c contenders) error {
	neighbours := slices.DeleteFunc(c.likely, func(p pair) bool { return p.to != p.from+1 || p.from == l.header.id || p.to == l.header.id })
	pairs := slices.Concat(c.hinted, neighbours)
	if next := c.firstOpen(); next.from == l.header.id+1 && next.to == next.from+1 && e.simple(next) {
		pairs = append(pairs, next)
	}
	if len(pairs) == 0 {
		return nil
	}
	doubt := l.doubt(pairs, "these rows could be nodes or edges")
	doubt.Nodes = true
	return doubt
}

// settleBare is settle for a table in which no header has been found. Its ends can only be the first two
// columns, unless the first row turns out to be a header after all.
func (l *layout) settleBare() error {
	data := l.sample[l.first:]
	if cause := l.lookalike(data); cause != nil {
		return l.refusal(cause)
	}
	e, usual := l.weigh(), pair{0, 1}
	l.shape = shapeOf(data)
	for _, r := range data {
		cause := l.checkShape(r)
		if cause == nil || isTotal(r) {
			continue
		}
		even := !slices.ContainsFunc(data, func(r row) bool { return len(r.cells) != l.shape.width })
		if likely := e.likely(); even && len(likely) > 0 && likely[0] != usual {
			return l.doubt(likely, "the ends of the edges do not seem to be the first two columns")
		}
		return l.refusal(cause)
	}
	if top := data[0]; e.apart(top) {
		named := *l
		named.takeHeader(l.first)
		below := named.weigh()
		if c := below.contenders(named.header.keys); len(c.certain)+len(c.hinted) > 0 {
			*l = named
			return l.settleNamed(below)
		}
		return l.doubt(append(below.likely(), usual), "the first row could be a header or an edge")
	}
	if !e.convincing() {
		return l.doubt(append(e.likely(), usual), "the values do not show that the first two columns are the ends of edges")
	}
	l.take(usual)
	return nil
}

// apart reports whether the first row has nothing in common with the others, which hang together:
// none of its values comes again, nor one that is spelled alike, as v3 is with v1.
func (e evidence) apart(top row) bool {
	if len(e.rows) < 3 || len(top.cells) < 2 {
		return false
	}
	spelling := func(text string) string {
		if len(text) == 1 && !value.Numeric(text) {
			return cmp.Or(strings.Trim(text, "abcdefghijklmnopqrstuvwxyz"), "a")
		}
		return strings.Trim(text, "0123456789")
	}
	names := make([]string, min(len(top.cells), weighedColumns))
	for i := range names {
		names[i] = spelling(top.text(i))
	}
	return !slices.ContainsFunc(e.rows[1:], func(r row) bool {
		return slices.Contains(names, spelling(r.text(0))) || slices.Contains(names, spelling(r.text(1)))
	})
}

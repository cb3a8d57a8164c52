// Package graph6 reads nauty's one-line formats: graph6, digraph6 and sparse6.
// The nodes get the ids 0, 1, 2 and so on.
//
// It reads each bit once. Gonum's graph6 and digraph6 scan the whole line again
// for every query, give no reason for a refusal, and have no sparse6.
package graph6

import (
	"math/bits"
	"strconv"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/draft"
	"wellspring/internal/problem/words"
)

// Each character encodes six bits, as its distance from firstChar.
const firstChar, lastChar = '?', '~'

// line is the first graph of a file.
type line struct {
	marked bool // it has a header such as >>graph6<<, or starts with : or &
	kind   byte // ':' for sparse6, '&' for digraph6, else 0
	nodes  int64
	body   string // the characters after the number of nodes
	at     int    // the offset of body
	more   bool   // other lines follow
}

func parse(text string) (l line, ok bool) {
	rest := strings.TrimLeft(text, " \t\n")
	for _, header := range []string{">>graph6<<", ">>digraph6<<", ">>sparse6<<"} {
		if after, found := strings.CutPrefix(rest, header); found {
			rest, l.marked = strings.TrimLeft(after, "\n"), true
		}
	}
	if strings.HasPrefix(rest, ":") || strings.HasPrefix(rest, "&") {
		l.kind, l.marked, rest = rest[0], true, rest[1:]
	}
	first, others, _ := strings.Cut(rest, "\n")
	first = strings.TrimRight(first, " \t")
	if first == "" || strings.ContainsFunc(first, func(r rune) bool { return r < firstChar || r > lastChar }) {
		return l, false
	}
	skip, size := 0, 1
	if strings.HasPrefix(first, "~~") {
		skip, size = 2, 6
	} else if first[0] == '~' {
		skip, size = 1, 3
	}
	if len(first) < skip+size {
		return l, false
	}
	for _, c := range first[skip : skip+size] {
		l.nodes = l.nodes<<6 | int64(c-firstChar)
	}
	l.body, l.at, l.more = first[skip+size:], len(text)-len(rest)+skip+size, strings.TrimSpace(others) != ""
	return l, !l.more || l.marked || !strings.ContainsAny(strings.TrimSpace(others), ` ,;"`+"\t")
}

// wanted is the length that the body of a matrix must have.
func (l line) wanted() int64 {
	n := min(l.nodes, model.MaxNodes)
	if l.kind == '&' {
		return (n*n + 5) / 6
	}
	return (n*(n-1)/2 + 5) / 6
}

// Looks reports whether the first line is marked as one of the formats, or has
// just the length of a graph6 line, or holds characters that no word has.
func Looks(text string) bool {
	l, ok := parse(text)
	return ok && (l.marked || int64(len(l.body)) == l.wanted() || !l.more && strings.ContainsAny(l.body, "?@`~^"))
}

// Read parses the first graph of a text for which Looks holds.
func Read(text string) (*model.Instance, []string, error) {
	l, _ := parse(text)
	d := draft.New(text)
	switch {
	case l.nodes > model.MaxNodes:
		return nil, nil, d.Errorf(0, "%d nodes are more than the limit of %d", l.nodes, model.MaxNodes)
	case l.kind != ':' && int64(len(l.body)) != l.wanted():
		return nil, nil, d.Errorf(l.at+len(l.body), "graph6 for %s needs %d more characters after the first, and has %d; it may be cut off",
			words.Count(int(l.nodes), "node"), l.wanted(), len(l.body))
	case l.more:
		d.NoteMoreGraphs()
	}
	d.In.Directed = l.kind == '&'
	for v := range int(l.nodes) {
		if _, err := d.Mention(draft.Field{Value: strconv.Itoa(v)}); err != nil {
			return nil, nil, err
		}
	}
	edges := l.matrix
	if l.kind == ':' {
		edges = l.sparse
	}
	var err error
	edges(func(from, to, bit int) bool {
		err = d.Join(attr.Edge, from, to, l.at+bit/6, nil)
		return err == nil
	})
	if err != nil {
		return nil, nil, err
	}
	return d.Finish()
}

func (l line) bit(i int) int { return int(l.body[i/6]-firstChar) >> (5 - i%6) & 1 }

// matrix yields the ones of the upper triangle by column, or for digraph6 of
// the whole matrix by row.
func (l line) matrix(yield func(from, to, bit int) bool) {
	n, i := int(l.nodes), 0
	for outer := range n {
		size := outer
		if l.kind == '&' {
			size = n
		}
		for inner := range size {
			from, to := inner, outer
			if l.kind == '&' {
				from, to = outer, inner
			}
			if l.bit(i) == 1 && !yield(from, to, i) {
				return
			}
			i++
		}
	}
}

// sparse yields the edges of sparse6. Each record is one bit, which adds 1 to the current node v, and
// a node x. If x > v then x becomes the current node, and otherwise x and v are joined.
func (l line) sparse(yield func(from, to, bit int) bool) {
	n := int(l.nodes)
	width := max(bits.Len(uint(max(n-1, 0))), 1)
	for i, v := 0, 0; i+1+width <= 6*len(l.body); i += 1 + width {
		v += l.bit(i)
		x := 0
		for k := range width {
			x = x<<1 | l.bit(i+1+k)
		}
		switch {
		case x >= n || v >= n:
			return
		case x > v:
			v = x
		case !yield(x, v, i):
			return
		}
	}
}

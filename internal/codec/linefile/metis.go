package linefile

import (
	"slices"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
)

// ReadMETIS reads a graph of METIS. The first line has the numbers of nodes and edges, and perhaps three
// flags and a count that say which weights there are. Then each node has a line with its neighbours.
func ReadMETIS(text string) (*model.Instance, []string, error) {
	s := syntax{comment: "%"}.scan(text)
	s.next()
	nodes, at, stated := s.addNodes(0, ""), s.start, s.count(1, "the number of edges")
	first, stride := s.metisLayout()
	if first > 0 || stride > 1 {
		s.Notef("Ignored the weights.")
	}
	earlier := make([][]int, nodes) // by node: the nodes before it that list it, in order
	for v := 0; v < nodes && s.err == nil; v++ {
		if !s.line() && len(earlier[v]) > 0 { // blank lines at the end may have been trimmed
			s.expected(0, "the next node's line")
		}
		var back []int
		for i := first; i < len(s.words); i += stride {
			if u := s.node(i); u > v {
				earlier[u] = append(earlier[u], v)
				s.join(attr.Edge, v, u)
			} else {
				back = append(back, u)
			}
			s.zero(i + stride - 1)
		}
		slices.Sort(back)
		if !slices.Equal(back, earlier[v]) {
			s.failf(0, "node %d and the nodes before it disagree on their edges; each edge is listed at both its ends", v+1)
		}
	}
	if s.next() {
		s.expected(0, "nothing after the last node's line")
	}
	if stated != 2*len(s.In.Edges) { // some programs count both ends
		s.checkCount(at, stated, len(s.In.Edges), "edge")
	}
	return s.finish()
}

// metisLayout reads the flags of the first line. It returns the place of the first neighbour in a
// node's line, and the distance from one neighbour to the next.
func (s *scanner) metisLayout() (first, stride int) {
	flags := "000" + s.key(2)
	if len(flags) > 6 || strings.Trim(flags, "01") != "" {
		s.expected(2, "flags such as 011")
	}
	flag := func(fromEnd int) int { return int(flags[len(flags)-fromEnd] & 1) }
	weights := flag(2)
	if len(s.words) > 3 {
		weights *= max(1, s.whole(3, "the number of a node's weights", 0, 1000))
	}
	return flag(3) + weights, 1 + flag(1)
}

package linefile

import (
	"math"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
)

// ReadSetCover reads a set cover of OR-Library as directed source location: each set is a node with its
// cost, and has an edge to each of its elements, which demand one path and cannot be chosen.
//
// The file is a stream of numbers, in lines of any length: those of the elements and of the sets, the
// cost of each set, and for each element the number of its sets and then those sets.
func ReadSetCover(text string) (*model.Instance, []string, error) {
	s, place := syntax{}.scan(text), 0
	next := func() int {
		place++
		if place >= len(s.words) {
			s.next()
			place = 0
		}
		return place
	}
	s.In.Directed, s.In.Connectivity = true, model.Lambda
	elements := s.whole(next(), "the number of elements", 1, model.MaxNodes)
	sets := s.addNodes(next(), "s")
	for set := range sets {
		s.zero(next())
		s.describe(set, s.field(place, attr.Cost))
	}
	s.numberNodes(elements, "e")
	for v := sets; v < len(s.In.Nodes); v++ {
		s.In.Nodes[v].Cost, s.In.Nodes[v].D = math.Inf(1), 1
		for range s.whole(next(), "the number of an element's sets", 0, sets) {
			s.join(attr.Edge, s.whole(next(), "a set's number", 1, sets)-1, v)
		}
	}
	if next() < len(s.words) {
		s.expected(place, "nothing after the last element's sets")
	}
	s.Notef("The sets s1, s2, … are the possible sources, and each element e1, e2, … demands one path.")
	return s.finish()
}

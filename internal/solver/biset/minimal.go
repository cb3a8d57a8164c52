package biset

import (
	"cmp"
	"slices"

	"wellspring/internal/problem"
	"wellspring/internal/solver/network"
)

// tight is a tight biset, as the sink side of a cut in the split network: both
// vertices of each inner node, and the Out vertex of each node on the boundary.
type tight []int32

// minimal returns the inclusion-minimal tight bisets of some demands that leave
// the centre outside. Each is the minimum cut nearest one of the demands' sinks.
func (s *solver) minimal(short []network.Demand) ([]problem.Biset, error) {
	s.survey.ForgetCuts()
	var found []tight
	kept := newFamily(s.net.Vertices())
	for _, d := range short {
		if err := s.look(); err != nil {
			return nil, err
		}
		reading := s.survey.Nearest(d)
		if !reading.Fresh || s.flow.Reached(s.centre) {
			continue
		}
		x := tight(s.flow.SinkSide())
		if out := network.Out(s.net.Node(d.Sink)); !s.flow.Reached(out) {
			x = append(slices.Clip(x), out)
		}
		admitted := kept.admit(x) // filtering at once keeps nested cuts from filling the memory
		if admitted {
			found = append(found, kept.last)
		}
	}
	slices.SortStableFunc(found, func(x, y tight) int { return cmp.Compare(len(x), len(y)) })
	kept = newFamily(s.net.Vertices())
	var bisets []problem.Biset
	for _, x := range found {
		admitted := kept.admit(x)
		if admitted {
			bisets = append(bisets, s.region(x, kept))
		}
	}
	slices.SortStableFunc(bisets, func(x, y problem.Biset) int { return slices.Compare(x.Inner, y.Inner) })
	return bisets, nil
}

// region names the nodes of the biset that a family has just admitted.
func (s *solver) region(x tight, f *family) problem.Biset {
	var r problem.Biset
	for _, vertex := range x {
		switch v := s.net.Node(vertex); {
		case vertex == network.In(v):
			r.Inner = append(r.Inner, v)
		case !f.holds(network.In(v)):
			r.Boundary = append(r.Boundary, v)
		}
	}
	slices.Sort(r.Inner)
	slices.Sort(r.Boundary)
	return r
}

// family is a set of bisets, none of which contains an earlier one.
type family struct {
	byFirst map[int32][]tight
	last    tight
	marks   []int // by vertex: the last call of admit whose biset held it
	calls   int
}

func newFamily(vertices int) *family {
	return &family{byFirst: map[int32][]tight{}, marks: make([]int, vertices)}
}

// admit adds a copy of x unless x contains a member.
func (f *family) admit(x tight) bool {
	f.calls++
	for _, vertex := range x {
		f.marks[vertex] = f.calls
	}
	for _, vertex := range x {
		for _, member := range f.byFirst[vertex] {
			if !slices.ContainsFunc(member, func(y int32) bool { return !f.holds(y) }) {
				return false
			}
		}
	}
	f.last = slices.Clone(x)
	f.byFirst[x[0]] = append(f.byFirst[x[0]], f.last)
	return true
}

// holds reports whether the biset last given to admit has a vertex.
func (f *family) holds(vertex int32) bool { return f.marks[vertex] == f.calls }

package biset

import (
	"cmp"
	"context"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/flow"
	"wellspring/internal/solver/network"
)

func newSolver(ctx context.Context, job *algo.Job) *solver {
	net := job.Net
	s := &solver{net: net, flow: flow.New(net), pace: job.Pace(ctx), centre: net.Root(), left: net.Everything(), pMax: 1}
	s.survey, s.story = flow.NewSurvey(s.flow), story{tracer: job.Tracer, net: net, in: net.Instance}
	if net.Centre != problem.None {
		s.centre = network.Out(net.Centre)
	}
	s.listEnds()
	s.listItems()
	return s
}

// listEnds turns each demand towards both of its ends. A biset at the centre's
// end holds the centre, and would be dropped anyway.
func (s *solver) listEnds() {
	ends := s.net.Demands
	if s.net.Instance.Problem == model.Augmentation {
		ends = nil
		for _, d := range s.net.Demands {
			back := d
			back.Source, back.Sink = network.Out(s.net.Node(d.Sink)), network.In(s.net.Node(d.Source))
			ends = append(ends, d, back)
		}
		ends = slices.DeleteFunc(ends, func(d network.Demand) bool { return s.net.Node(d.Sink) == s.net.Centre })
	}
	s.rooted = len(ends) == len(s.net.Demands)
	for _, i := range flow.Order(ends) {
		s.ends = append(s.ends, ends[i])
	}
	s.got = make([]int, len(ends))
}

// listItems files each item under its leaf, and finds p_max.
func (s *solver) listItems() {
	net := s.net
	s.items = make([][]int, len(net.Instance.Nodes))
	for i, item := range net.Items {
		edges, leaf := 0, problem.None
		for _, a := range item.Arcs {
			if net.Tail[a] == s.centre {
				edges, leaf = edges+int(net.Unit[a]), net.Node(net.Head(a))
			}
		}
		if edges > 0 {
			s.items[leaf], s.pMax = append(s.items[leaf], i), max(s.pMax, min(edges, net.K))
		}
	}
	for _, items := range s.items {
		slices.SortStableFunc(items, func(i, j int) int { return cmp.Compare(net.Items[i].Cost, net.Items[j].Cost) })
	}
}

package verify_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/core/verify"
)

type (
	instance = model.Instance
	solution = model.Solution
)

// spoilt changes a right answer or its instance. want is the whole error, or "" if it stays right.
type spoilt struct {
	change func(*instance, *solution)
	want   string
}

func try(t *testing.T, right func() (*instance, *solution), cases []spoilt) {
	t.Helper()
	require.NoError(t, verify.Check(right()))
	for i, c := range cases {
		in, s := right()
		c.change(in, s)
		if err := verify.Check(in, s); c.want == "" {
			assert.NoError(t, err, "case %d", i)
		} else {
			assert.EqualError(t, err, c.want, "case %d", i)
		}
	}
}

// path is a - b - c, at costs 0.1, 0.2 and 4.
func path() *instance {
	in := model.New()
	in.Nodes = []model.Node{model.NewNode("a"), model.NewNode("b"), model.NewNode("c")}
	in.Nodes[0].Cost, in.Nodes[1].Cost, in.Nodes[2].Cost = 0.1, 0.2, 4
	in.Edges = []model.Edge{{From: 0, To: 1, Count: 1}, {From: 1, To: 2, Count: 1}}
	return in
}

func TestSourcesAndClaims(t *testing.T) {
	try(t, func() (*instance, *solution) {
		in := path()
		in.Nodes[2].D = 1
		return in, &solution{Status: model.Optimal, Cost: 0.3, LowerBound: 0.3, Sources: []string{"b", "a"}}
	}, []spoilt{
		{func(in *instance, _ *solution) { in.Nodes[1].ID = "" }, `the instance is not valid: node 2 has no id`},
		{func(_ *instance, s *solution) { s.Status = "good" }, `the status is "good"; it must be "optimal", "feasible" or "infeasible"`},
		{func(_ *instance, s *solution) { s.Sources[0] = "z" }, `source "z" is not a node`},
		{func(_ *instance, s *solution) { s.Sources[0] = "a" }, `source "a" is listed twice`},
		{func(in *instance, _ *solution) { in.Nodes[0].Force = model.ForceOut }, `source "a" cannot be chosen: it is forced out or its cost is inf`},
		{func(in *instance, _ *solution) { in.Nodes[1].Cost = math.Inf(1) }, `source "b" cannot be chosen: it is forced out or its cost is inf`},
		{func(in *instance, _ *solution) { in.Nodes[2].Force = model.ForceIn }, `node "c" is forced in but is not a source`},
		{func(_ *instance, s *solution) { s.Added = make([]model.Link, 1) }, `edges are added, but source location buys only sources`},
		{func(_ *instance, s *solution) { s.Unmet = make([]model.Unmet, 1) }, `the status is optimal, yet demands are listed as impossible`},
		{func(_ *instance, s *solution) { s.Sources = s.Sources[:1] }, `the cost is given as 0.3, but what is bought costs 0.2`},
		{func(_ *instance, s *solution) { s.Cost = math.NaN() }, `the cost is given as NaN, but what is bought costs 0.3`},
		{func(in *instance, s *solution) {
			in.Nodes[0].Cost, in.Nodes[1].Cost, s.Cost, s.LowerBound = 1e12, 1e12, 2e12-1, 0
		}, `the cost is given as 1999999999999, but what is bought costs 2000000000000`},
		{func(in *instance, s *solution) {
			in.Nodes[0].Cost, in.Nodes[1].Cost, s.Cost, s.LowerBound = 1e9, 0.25, 1e9+0.25, 1e9
		}, `the status is optimal, but the lower bound 1000000000 is below the cost 1000000000.25`},
		{func(in *instance, s *solution) {
			in.Nodes[0].Cost, in.Nodes[1].Cost, s.Cost, s.LowerBound = 1e-10, 0, 0, 0
		}, `the cost is given as 0, but what is bought costs 0.0000000001`},
		{func(_ *instance, s *solution) { s.LowerBound = 1 }, `the lower bound 1 is above the cost 0.3`},
		{func(_ *instance, s *solution) { s.LowerBound = 0 }, `the status is optimal, but the lower bound 0 is below the cost 0.3`},
		{func(_ *instance, s *solution) { s.Status, s.LowerBound = model.Feasible, 0 }, ""},
		{func(_ *instance, s *solution) { s.Guarantee = new(0.5) }, `the guarantee is 0.5, but no answer costs less than 1 times the optimum`},
		{func(in *instance, _ *solution) { in.Nodes[1].Q = 0 }, `node "c" needs 1 path but receives 0`},
	})
	assert.Error(t, verify.Check(nil, nil))
}

func TestAddedEdges(t *testing.T) {
	try(t, func() (*instance, *solution) {
		in := path()
		in.Problem, in.Demands = model.Augmentation, []model.Demand{{From: 0, To: 2, R: 3}}
		in.Candidates = []model.Candidate{{From: 0, To: 2, Count: 2, Cost: 5}, {From: 2, To: 0, Count: 1, Cost: 1}, {From: 0, To: 2, Count: 2, Cost: 9}}
		return in, &solution{Status: model.Feasible, Cost: 6, Added: []model.Link{{From: "c", To: "a", Count: 2}}}
	}, []spoilt{
		{func(_ *instance, s *solution) { s.Sources = []string{"a"} }, `sources are chosen, but augmentation buys only edges`},
		{func(_ *instance, s *solution) { s.Added[0].To = "z" }, `added edge 1: "z" is not a node`},
		{func(_ *instance, s *solution) { s.Added[0].Count = -1 }, `added edge 1: its count is -1; it must be from 1 to 2147483646`},
		{func(_ *instance, s *solution) { s.Added[0].To = "b" }, `the edges added from "c" to "b" are 2 more than can be bought`},
		{func(_ *instance, s *solution) { s.Added[0].Count = 6 }, `the edges added from "c" to "a" are 1 more than can be bought`},
		{func(in *instance, _ *solution) { in.Directed = true }, `the edges added from "c" to "a" are 1 more than can be bought`},
		{func(_ *instance, s *solution) { s.Added[0].Count, s.Cost = 1, 1 }, `the demand from "a" to "c" needs 3 paths but receives 2`},
		{func(in *instance, s *solution) { in.Candidates[1].Force, s.Cost = model.ForceOut, 10 }, ""},
		{func(in *instance, s *solution) { in.Candidates[1].Cost, s.Cost = math.Inf(1), 10 }, ""},
		{func(in *instance, s *solution) { in.Candidates[2].Force, s.Cost = model.ForceIn, 10 }, ""},
		{func(in *instance, s *solution) { in.Candidates[2].Force, s.Added = model.ForceIn, nil }, `candidate 3, from "a" to "c", is forced in but is not bought`},
		{func(in *instance, s *solution) { in.Costs, s.Cost = model.NodeCosts, 4.1 }, ""},
		{func(in *instance, _ *solution) { in.Costs, in.Nodes[0].Cost = model.NodeCosts, math.Inf(1) }, `the edges added from "c" to "a" are 2 more than can be bought`},
		{func(in *instance, s *solution) { in.AnyEdge, in.Costs, s.Cost = true, model.NodeCosts, 2 }, ""},
	})
}

func TestCuts(t *testing.T) {
	try(t, func() (*instance, *solution) {
		in := path()
		in.Connectivity, in.Nodes[2].D = model.KappaPrime, 4
		in.Edges = append(in.Edges, model.Edge{From: 2, To: 0, Count: 1})
		cut := model.Cut{Inside: []string{"c"}, Nodes: []string{"b"}, Edges: []model.Link{{From: "a", To: "c", Count: 1}}, Supplies: []string{"c"}}
		return in, &solution{Status: model.Infeasible, Unmet: []model.Unmet{{To: "c", Demand: 4, Flow: 3, Cut: cut}}}
	}, []spoilt{
		{func(_ *instance, s *solution) { s.Unmet = nil }, `the status is infeasible, but no demand is listed as impossible`},
		{func(_ *instance, s *solution) { s.Cost = 1 }, `the status is infeasible, yet something is bought or paid for`},
		{func(in *instance, _ *solution) { in.Problem, in.AnyEdge = model.Augmentation, true }, `the status is infeasible, but every demand can be met when any edge may be added`},
		{func(_ *instance, s *solution) { s.Unmet[0].To = "z" }, `impossible demand 1: "z" is not a node`},
		{func(in *instance, _ *solution) { in.Nodes[2].D = 3 }, `impossible demand 1: the instance does not say that node "c" needs 4 paths`},
		{func(_ *instance, s *solution) { s.Unmet[0].Flow = 4 }, `impossible demand 1: node "c" needs 4 paths and is said to receive 4, which is enough`},
		{func(_ *instance, s *solution) { s.Unmet[0].Flow = 2 }, `the cut of node "c": its capacities add up to 3, not to the flow of 2`},
		{func(_ *instance, s *solution) { s.Unmet[0].Cut.Inside = nil }, `the cut of node "c": "c" must be inside`},
		{func(_ *instance, s *solution) { s.Unmet[0].Cut.Nodes[0] = "c" }, `the cut of node "c": "c" is listed twice`},
		{func(_ *instance, s *solution) { s.Unmet[0].Cut.Edges = nil }, `the cut of node "c": it leaves out 1 of the edges from "a" to "c"`},
		{func(_ *instance, s *solution) { s.Unmet[0].Cut.Edges[0].Count = 3 }, `the cut of node "c": it lists 2 more edges from "a" to "c" than cross it`},
		{func(_ *instance, s *solution) { s.Unmet[0].Cut.Supplies = nil }, `the cut of node "c": it leaves out the supply of "c"`},
		{func(_ *instance, s *solution) { s.Unmet[0].Cut.Supplies[0] = "a" }, `the cut of node "c": it lists the supply of "a", which is not a possible source inside it`},
		{func(in *instance, _ *solution) { in.Connectivity = model.Lambda }, `the cut of node "c": it holds an unlimited capacity or supply`},
		{func(in *instance, _ *solution) { in.Nodes[0].Force = model.ForceOut }, `node "c" is said to receive 3 paths at best, but receives only 2`},
	})
}

func TestCutsCountTheCandidatesThatCanBeBought(t *testing.T) {
	try(t, func() (*instance, *solution) {
		in := path()
		in.Problem, in.Demands = model.Augmentation, []model.Demand{{From: 0, To: 2, R: 2}}
		in.Candidates = []model.Candidate{{From: 0, To: 2, Count: 1, Cost: math.Inf(1)}}
		cut := model.Cut{Inside: []string{"c"}, Edges: []model.Link{{From: "b", To: "c", Count: 1}}}
		return in, &solution{Status: model.Infeasible, Unmet: []model.Unmet{{From: "a", To: "c", Demand: 2, Flow: 1, Cut: cut}}}
	}, []spoilt{
		{func(in *instance, _ *solution) { in.Candidates[0].Cost = 1 }, `the cut of the demand from "a" to "c": it leaves out 1 of the edges from "a" to "c"`},
		{func(_ *instance, s *solution) { s.Unmet[0].Cut.Nodes = []string{"a"} }, `the cut of the demand from "a" to "c": "a" must be outside`},
	})
}

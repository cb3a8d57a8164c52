package model_test

import (
	"math"
	"strconv"
	"testing"

	"github.com/stretchr/testify/require"

	"wellspring/core/model"
)

func sample() *model.Instance {
	in := model.New()
	in.Problem = model.Augmentation
	in.Nodes = []model.Node{model.NewNode("a"), model.NewNode("b")}
	in.Edges = []model.Edge{{From: 0, To: 0, Count: 2}}
	in.Candidates = []model.Candidate{{From: 0, To: 1, Count: 1, Cost: 0.5}}
	in.Demands = []model.Demand{{From: 0, To: 1, R: 3}}
	return in
}

func TestValidateNamesCauseAndPlace(t *testing.T) {
	require.NoError(t, sample().Validate())
	require.NoError(t, model.New().Validate())
	for want, spoil := range map[string]func(*model.Instance){
		`problem is "sl"`:                             func(in *model.Instance) { in.Problem = "sl" },
		`connectivity is ""`:                          func(in *model.Instance) { in.Connectivity = "" },
		`costs is "arc"`:                              func(in *model.Instance) { in.Costs = "arc" },
		`node 2 has no id`:                            func(in *model.Instance) { in.Nodes[1].ID = "" },
		`node 2: id "a" is already that of node 1`:    func(in *model.Instance) { in.Nodes[1].ID = "a" },
		`node 1 ("a"): cost is NaN`:                   func(in *model.Instance) { in.Nodes[0].Cost = math.NaN() },
		`node 1 ("a"): q is -1`:                       func(in *model.Instance) { in.Nodes[0].Q = -1 },
		`node 2 ("b"): d is 10001`:                    func(in *model.Instance) { in.Nodes[1].D = model.MaxCount + 1 },
		`node 2 ("b"): x is +Inf`:                     func(in *model.Instance) { in.Nodes[1].X = math.Inf(1) },
		`centre "z" is not a node`:                    func(in *model.Instance) { in.Centre = "z" },
		`edge 1: its ends 0 and 2 must index`:         func(in *model.Instance) { in.Edges[0].To = 2 },
		`edge 1 ("a" to "a"): count is 0`:             func(in *model.Instance) { in.Edges[0].Count = 0 },
		`candidate 1 ("a" to "b"): force is "maybe"`:  func(in *model.Instance) { in.Candidates[0].Force = "maybe" },
		`demand 1 ("a" to "a"): a demand needs two d`: func(in *model.Instance) { in.Demands[0].To = 0 },
		`it is forced in, but its cost of inf`: func(in *model.Instance) {
			in.Candidates[0].Force, in.Candidates[0].Cost = model.ForceIn, math.Inf(1)
		},
		`it is forced in, but touches a node whose cost is inf`: func(in *model.Instance) {
			in.Costs, in.Candidates[0].Force, in.Nodes[1].Cost = model.NodeCosts, model.ForceIn, math.Inf(1)
		},
		`on 2002 nodes offers 2003001 edges`: func(in *model.Instance) {
			in.AnyEdge = true
			for i := range 2000 {
				in.Nodes = append(in.Nodes, model.NewNode(strconv.Itoa(i)))
			}
		},
	} {
		in := sample()
		spoil(in)
		require.ErrorContains(t, in.Validate(), want)
	}
}

func TestNamedConnectivitiesOverrideTheNodes(t *testing.T) {
	in := sample()
	in.Nodes[0].P, in.Nodes[0].Q = 5, 4
	for connectivity, want := range map[model.Connectivity][2]int{
		model.PQ: {5, 4}, model.Lambda: {model.Inf, model.Inf},
		model.KappaHat: {model.Inf, 1}, model.KappaPrime: {1, 1}, model.Kappa: {model.Inf, 1},
	} {
		in.Connectivity = connectivity
		require.Equal(t, want, [2]int{in.Supply(0), in.Capacity(0)}, connectivity)
	}
}

func TestACloneSharesNothing(t *testing.T) {
	in := sample()
	out := in.Clone()
	out.Nodes[0].D, out.Edges[0].Count, out.Candidates[0].Count, out.Demands[0].R = 9, 9, 9, 9
	require.Equal(t, sample(), in)
}

package verify_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/require"
	"gonum.org/v1/gonum/graph/network"
	"gonum.org/v1/gonum/graph/simple"

	"wellspring/core/model"
	"wellspring/core/verify"
)

const unlimited = 1000

// random returns an instance without demands whose nodes all cost 1.
func random(r *rand.Rand, problem model.Problem, nodes int) *model.Instance {
	in := model.New()
	in.Problem, in.Directed = problem, r.IntN(2) == 0
	in.Connectivity = append(model.Connectivities(), model.PQ, model.PQ)[r.IntN(7)]
	limits := []int{0, 1, 1, 2, 3, model.Inf}
	for v := range nodes {
		n := model.NewNode(strconv.Itoa(v))
		n.P, n.Q = limits[r.IntN(len(limits))], limits[r.IntN(len(limits))]
		in.Nodes = append(in.Nodes, n)
	}
	for range r.IntN(4 * nodes) {
		in.Edges = append(in.Edges, model.Edge{From: r.IntN(nodes), To: r.IntN(nodes), Count: 1 + r.IntN(2)})
	}
	return in
}

// maxFlow is gonum's flow to a node, from another or, for a from of -1, from the sources.
func maxFlow(in *model.Instance, sources []string, from, to int) int {
	root := 2 * len(in.Nodes)
	g := simple.NewWeightedDirectedGraph(0, 0)
	for v := range root + 1 {
		g.AddNode(simple.Node(v))
	}
	add := func(u, v, capacity int) {
		before, _ := g.Weight(int64(u), int64(v))
		g.SetWeightedEdge(g.NewWeightedEdge(simple.Node(u), simple.Node(v), before+float64(min(capacity, unlimited))))
	}
	for v, n := range in.Nodes {
		add(2*v, 2*v+1, in.Capacity(v))
		if slices.Contains(sources, n.ID) {
			add(root, 2*v, in.Supply(v))
			if in.Connectivity == model.Kappa {
				add(root, 2*v+1, unlimited)
			}
		}
	}
	for _, e := range in.Edges {
		if e.From != e.To {
			add(2*e.From+1, 2*e.To, e.Count)
			if !in.Directed {
				add(2*e.To+1, 2*e.From, e.Count)
			}
		}
	}
	if from >= 0 {
		root = 2*from + 1
	}
	return int(network.MaxFlowDinic(g, simple.Node(root), simple.Node(2*to), 1e-9))
}

// The demands share their work, so each is tested among others that are only just met.
func TestSourcesMeetExactlyTheMaximumFlows(t *testing.T) {
	for seed := range uint64(400) {
		r := rand.New(rand.NewPCG(seed, 0))
		in := random(r, model.SourceLocation, 2+r.IntN(14))
		s := &model.Solution{Status: model.Feasible}
		for _, v := range r.Perm(len(in.Nodes))[:r.IntN(len(in.Nodes)/2+2)] {
			s.Sources = append(s.Sources, in.Nodes[v].ID)
			s.Cost++
		}
		flows := make([]int, len(in.Nodes))
		for v := range flows {
			flows[v] = maxFlow(in, s.Sources, -1, v)
			in.Nodes[v].D = max(0, flows[v]-r.IntN(5)/3)
		}
		require.NoError(t, verify.Check(in, s), "seed %d", seed)
		for v, flow := range flows {
			if flow < unlimited {
				more := in.Clone()
				more.Nodes[v].D = flow + 1
				require.Regexp(t, fmt.Sprintf(`^node "%d" needs %d paths? but receives %d$`, v, flow+1, flow), verify.Check(more, s), "seed %d", seed)
			}
		}
	}
}

func TestPairsMeetExactlyTheMaximumFlows(t *testing.T) {
	for seed := range uint64(400) {
		r := rand.New(rand.NewPCG(seed, 1))
		n := 2 + r.IntN(10)
		in := random(r, model.Augmentation, n)
		for range 2 * n {
			if from, to := r.IntN(1+r.IntN(n)), r.IntN(n); from != to {
				if r.IntN(2) == 0 {
					from, to = to, from
				}
				in.Demands = append(in.Demands, model.Demand{From: from, To: to, R: maxFlow(in, nil, from, to)})
			}
		}
		// Half of the edges become candidates, and are bought.
		s := &model.Solution{Status: model.Feasible}
		kept := len(in.Edges) / 2
		for _, e := range in.Edges[kept:] {
			in.Candidates = append(in.Candidates, model.Candidate{From: e.From, To: e.To, Count: e.Count, Cost: 1})
			s.Added = append(s.Added, model.Link{From: in.Nodes[e.From].ID, To: in.Nodes[e.To].ID, Count: e.Count})
			s.Cost += float64(e.Count)
		}
		in.Edges = in.Edges[:kept]
		require.NoError(t, verify.Check(in, s), "seed %d", seed)
		for i, d := range in.Demands {
			more := in.Clone()
			more.Demands[i].R++
			want := fmt.Sprintf(`^the demand from "%d" to "%d" needs %d paths? but receives %d$`, d.From, d.To, d.R+1, d.R)
			require.Regexp(t, want, verify.Check(more, s), "seed %d", seed)
		}
	}
}

// cutAt reads the digits of code in base 3 as outside, boundary and inside, and returns that cut with its capacity.
func cutAt(in *model.Instance, sources []string, code int) (cut model.Cut, capacity int) {
	sides := make([]int, len(in.Nodes))
	for v, n := range in.Nodes {
		sides[v], code = code%3, code/3
		source := slices.Contains(sources, n.ID)
		switch sides[v] {
		case 1:
			cut.Nodes = append(cut.Nodes, n.ID)
			capacity += min(in.Capacity(v), unlimited)
			if source && in.Connectivity == model.Kappa {
				capacity += unlimited
			}
		case 2:
			cut.Inside = append(cut.Inside, n.ID)
			if source {
				cut.Supplies = append(cut.Supplies, n.ID)
				capacity += min(in.Supply(v), unlimited)
			}
		}
	}
	for _, e := range in.Edges {
		if rise := sides[e.To] - sides[e.From]; rise == 2 || rise == -2 && !in.Directed {
			cut.Edges = append(cut.Edges, model.Link{From: in.Nodes[e.From].ID, To: in.Nodes[e.To].ID, Count: e.Count})
			capacity += e.Count
		}
	}
	return cut, capacity
}

func TestOnlyMinimumCutsProveADemandImpossible(t *testing.T) {
	const nodes, codes, demand = 4, 3 * 3 * 3 * 3, 5
	for seed := range uint64(300) {
		r := rand.New(rand.NewPCG(seed, 2))
		in := random(r, []model.Problem{model.SourceLocation, model.Augmentation}[seed%2], nodes)
		in.Nodes[0].D, in.Demands = demand, []model.Demand{{From: 1, To: 0, R: demand}}
		from, fromID, sources := 1, "1", []string(nil)
		if in.Problem == model.SourceLocation {
			from, fromID = -1, ""
			for v := range in.Nodes {
				if in.Nodes[v].Force = model.ForceOut; r.IntN(2) == 0 {
					in.Nodes[v].Force, sources = model.Free, append(sources, in.Nodes[v].ID)
				}
			}
		}
		flow, proofs := maxFlow(in, sources, from, 0), 0
		for code := range codes {
			cut, capacity := cutAt(in, sources, code)
			separates := code%3 == 2 && (from < 0 || code/3%3 == 0)
			err := verify.Check(in, &model.Solution{
				Status: model.Infeasible,
				Unmet:  []model.Unmet{{From: fromID, To: "0", Demand: demand, Flow: capacity, Cut: cut}},
			})
			require.Equal(t, separates && capacity == flow && flow < demand, err == nil, "seed %d, cut %v: %v", seed, cut, err)
			if err == nil {
				proofs++
			}
		}
		require.Equal(t, flow < demand, proofs > 0, "seed %d", seed)
	}
}

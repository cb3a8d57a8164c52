package partition_test

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/partition"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/work"
	"wellspring/internal/tools/testcases"
)

func unlimited() *work.Budget { return work.NewBudget(func() bool { return false }) }

func empty(nodes int, directed bool, connectivity model.Connectivity) *model.Instance {
	in := model.New()
	in.Problem, in.Directed, in.Connectivity = model.Augmentation, directed, connectivity
	for v := range nodes {
		in.Nodes = append(in.Nodes, model.NewNode(string(rune('a'+v))))
	}
	return in
}

// planted returns an instance whose demands are what its candidates, all bought, give to some
// pairs. So buying everything is an answer, and often a tight one.
func planted(seed uint64) *model.Instance {
	chance := rand.New(rand.NewPCG(seed, 1))
	n := 4 + chance.IntN(6)
	in := empty(n, seed%2 == 0, model.PQ)
	for v := range in.Nodes {
		in.Nodes[v].Q = []int{0, 1, 1, 1, 2, model.Inf, model.Inf, model.Inf}[chance.IntN(8)]
	}
	for range chance.IntN(4) {
		in.Edges = append(in.Edges, model.Edge{From: chance.IntN(n), To: chance.IntN(n), Count: 1 + chance.IntN(2)})
	}
	for range n - 2 + chance.IntN(2*n) {
		in.Candidates = append(in.Candidates, model.Candidate{From: chance.IntN(n), To: chance.IntN(n), Count: 1 + chance.IntN(5)/4, Cost: 1})
	}
	for range n + chance.IntN(3*n) {
		if from, to := chance.IntN(n), chance.IntN(n); from != to {
			in.Demands = append(in.Demands, model.Demand{From: from, To: to, R: 1 + chance.IntN(6)})
		}
	}
	for d, got := range testcases.Received(in, testcases.Everything(in)) {
		in.Demands[d].R = got
	}
	return in
}

// rowsOf separates some random points.
func rowsOf(net *network.Network) []cover.Row {
	chance, separator := rand.New(rand.NewPCG(1, 1)), partition.New(net.Gathered(), unlimited())
	var rows []cover.Row
	for range 6 {
		x := make([]float64, len(net.Items))
		for i := range x {
			x[i] = float64(chance.IntN(4)) / 3
		}
		rows = append(rows, separator.Separate(x)...)
	}
	return rows
}

func TestNoRowCutsOffAnAnswer(t *testing.T) {
	rows := 0
	for name, in := range testcases.Feasible(400, testcases.General) {
		in.Costs = model.EdgeCosts
		net := network.New(in)
		for _, row := range rowsOf(net) {
			rows++
			priced := in.Clone()
			for i := range priced.Candidates {
				priced.Candidates[i].Cost = 0
				if in.Candidates[i].Cost > model.Inf {
					priced.Candidates[i].Force = model.ForceOut
				}
			}
			forced := 0
			for _, term := range row.Terms {
				c := &priced.Candidates[net.Items[term.Index].Candidate]
				c.Cost = 1
				if c.Force == model.ForceIn {
					forced++
				}
			}
			if least, feasible := testcases.Optimum(priced); feasible {
				require.GreaterOrEqual(t, int(least)-forced, row.Need, name)
			}
		}
	}
	assert.Greater(t, rows, 30)
}

func TestNoRowOrBoundCutsOffAPlantedAnswer(t *testing.T) {
	tight := 0
	for seed := range uint64(3000) {
		in := planted(seed)
		net := network.New(in)
		all := net.Everything()
		for _, row := range rowsOf(net) {
			require.GreaterOrEqual(t, row.Activity(all), row.Need, "seed %d", seed)
			if row.Activity(all) == row.Need {
				tight++
			}
		}
		require.LessOrEqual(t, float64(partition.Least(in, unlimited()).Edges), problem.Cost(in, net.Held(all)), "seed %d", seed)
	}
	assert.Greater(t, tight, 500)
}

func TestLeast(t *testing.T) {
	for name, c := range map[string]struct {
		directed bool
		hubs     int // the first nodes, each joined to all others
		demands  [][3]int
		edges    int
	}{
		"a tree":                    {false, 0, [][3]int{{0, 1, 1}, {1, 2, 1}, {2, 0, 1}}, 2},
		"a directed cycle":          {true, 0, [][3]int{{0, 1, 1}, {1, 2, 1}, {2, 0, 1}}, 3},
		"a directed path":           {true, 0, [][3]int{{0, 1, 1}, {1, 2, 1}, {0, 2, 1}}, 2},
		"a source and a sink apart": {true, 0, [][3]int{{0, 1, 3}, {2, 1, 1}, {0, 3, 1}}, 5},
		"a chain beside a cycle":    {true, 0, [][3]int{{0, 1, 3}, {2, 3, 2}, {3, 2, 2}, {1, 2, 1}}, 8},
		"the leaves of a star":      {false, 1, [][3]int{{1, 2, 2}, {1, 3, 2}, {1, 4, 2}, {1, 5, 2}}, 4},
		"the leaves of two stars":   {false, 2, [][3]int{{2, 3, 3}, {2, 4, 3}, {2, 5, 3}}, 3},
	} {
		in := empty(6, c.directed, model.KappaHat)
		for hub := range c.hubs {
			for v := c.hubs; v < len(in.Nodes); v++ {
				in.Edges = append(in.Edges, model.Edge{From: hub, To: v, Count: 1})
			}
		}
		for _, d := range c.demands {
			in.Demands = append(in.Demands, model.Demand{From: d[0], To: d[1], R: d[2]})
		}
		assert.Equal(t, c.edges, partition.Least(in, unlimited()).Edges, name)
	}
}

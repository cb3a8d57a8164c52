package orient_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/exact/covertest"
	"wellspring/internal/solver/exact/orient"
	"wellspring/internal/solver/network"
	"wellspring/internal/tools/testcases"
)

// sparse is a small undirected instance with a few demands, most of them 1.
func sparse(seed uint64, chance *rand.Rand) *model.Instance {
	in, largest := model.New(), 1+int(seed%3)
	in.Problem = model.Augmentation
	for v := range 5 {
		in.Nodes = append(in.Nodes, model.NewNode(fmt.Sprint(v)))
		if chance.IntN(8) == 0 {
			in.Nodes[v].Q = chance.IntN(2)
		}
	}
	ends := func() []int { return chance.Perm(len(in.Nodes)) }
	for range chance.IntN(largest + 1) {
		e := ends()
		in.Edges = append(in.Edges, model.Edge{From: e[0], To: e[1], Count: 1})
	}
	for i := range 6 {
		e := ends()
		in.Candidates = append(in.Candidates, model.Candidate{From: e[0], To: e[1], Count: 1 + i/5, Cost: 1})
	}
	if seed%7 == 0 {
		in.Candidates[0].Force = model.ForceIn
	}
	e := ends()
	in.Demands = []model.Demand{{From: e[0], To: e[1], R: largest}, {From: e[2], To: e[3], R: 1}, {From: e[4], To: e[chance.IntN(4)], R: chance.IntN(2)}}
	return in
}

func TestEveryMinimalAnswerHasAnOrientationThatNoRowCutsOff(t *testing.T) {
	answers := 0
	for seed := range uint64(150) {
		chance := rand.New(rand.NewPCG(seed, 1))
		net := network.New(sparse(seed, chance))
		f := orient.New(net, make([]float64, len(net.Items)), covertest.Budget())
		if f == nil {
			continue
		}
		point := make([]float64, len(f.Program.Cost))
		for range 30 {
			for j := range point {
				point[j] = float64(chance.IntN(3) * chance.IntN(2))
			}
			f.Program.Rows = slices.Concat(f.Program.Rows, f.Separate(point))
		}
		oriented := map[string]bool{}
		for y := range covertest.Points(f.Program.Upper) {
			if !slices.ContainsFunc(f.Program.Rows, func(r cover.Row) bool { return r.Activity(y) < r.Need }) {
				for j := range y {
					point[j] = float64(y[j])
				}
				oriented[fmt.Sprint(f.Project(point))] = true
			}
		}
		for x := range covertest.Points(net.Everything()) {
			if minimal(net, x) {
				require.True(t, oriented[fmt.Sprint(x)], "seed %d: %v", seed, x)
				answers++
			}
		}
	}
	assert.Greater(t, answers, 150)
}

func minimal(net *network.Network, x network.Purchase) bool {
	meets := func(x network.Purchase) bool { return testcases.Missing(net.Instance, net.Held(x)) == 0 }
	if !meets(x) {
		return false
	}
	for i := range x {
		less := slices.Clone(x)
		less[i]--
		if less[i] >= 0 && meets(less) {
			return false
		}
	}
	return true
}

func TestHalfOfATriangleIsCutOff(t *testing.T) {
	in := model.New()
	in.Problem, in.Nodes = model.Augmentation, []model.Node{model.NewNode("a"), model.NewNode("b"), model.NewNode("c")}
	for v := range 3 {
		in.Candidates = append(in.Candidates, model.Candidate{From: v, To: (v + 1) % 3, Count: 1})
		in.Demands = append(in.Demands, model.Demand{From: v, To: (v + 1) % 3, R: 1})
	}
	f := orient.New(network.New(in), make([]float64, 3), covertest.Budget())
	for y := range covertest.Points([]int{1, 1, 1}) {
		var halves []float64
		for _, forth := range y {
			halves = append(halves, float64(forth)/2, float64(1-forth)/2)
		}
		assert.NotEmpty(t, f.Separate(halves), halves)
	}
}

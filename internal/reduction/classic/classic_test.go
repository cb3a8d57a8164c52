package classic_test

import (
	"math"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/reduction/classic"
)

func TestSolveAgreesWithTryingEverySubset(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for try := range 600 {
		p, in, n := classic.All()[try%3], model.New(), 2+random.IntN(5)
		for range n {
			in.Nodes = append(in.Nodes, model.Node{Cost: float64(random.IntN(5))})
		}
		for range random.IntN(9) {
			if from, to := random.IntN(n), random.IntN(n); p == classic.SteinerTree {
				in.Candidates = append(in.Candidates, model.Candidate{From: from, To: to, Count: 1, Cost: float64(random.IntN(5))})
			} else {
				in.Edges = append(in.Edges, model.Edge{From: from, To: to, Count: 1})
			}
		}
		if p == classic.SteinerTree {
			in.Problem, in.Demands = model.Augmentation, []model.Demand{{From: 0, To: 1, R: 1}, {From: 0, To: n - 1, R: 1}}
		}
		all, least := problem.Everything(in), math.Inf(1)
		for subset := range 1 << len(all) {
			var held []problem.Buy
			for i, b := range all {
				if subset>>i&1 == 1 {
					held = append(held, b)
				}
			}
			if lacks, _ := p.Lacks(in, held); lacks == "" {
				least = min(least, problem.Cost(in, held))
			}
		}
		held, feasible, err := p.Solve(t.Context(), in, time.Now().Add(time.Hour))
		require.NoError(t, err)
		require.Equal(t, !math.IsInf(least, 1), feasible, try)
		if feasible {
			require.InDelta(t, least, problem.Cost(in, held), 0, try)
		}
	}
}

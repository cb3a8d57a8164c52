package prove

import (
	"math/rand/v2"
	"slices"
	"testing"

	"wellspring/core/model"
	"wellspring/core/verify/proof"
	"wellspring/internal/problem"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/work"
	"wellspring/internal/tools/testcases"
)

func plainFor(t *testing.T, in *model.Instance) *plainRows {
	t.Helper()
	system, err := proof.NewSystem(in, nil)
	if err != nil {
		t.Fatal(err)
	}
	return newPlainRows(network.New(in), system, work.NewBudget(func() bool { return false }))
}

// violations derives some rows, and returns how far x falls short of each.
func violations(t *testing.T, name string, s *proof.System, rows []proof.Row, x []float64) []float64 {
	t.Helper()
	lacks := make([]float64, len(rows))
	for i, row := range rows {
		q, err := s.Derive(t.Context(), row, nil)
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		lacks[i] = float64(q.Need)
		for _, term := range q.Terms {
			lacks[i] -= float64(term.Weight) * x[term.Variable]
		}
	}
	return lacks
}

func TestAPurchaseThatIsNoAnswerViolatesADerivedRow(t *testing.T) {
	chance := rand.New(rand.NewPCG(1, 2))
	try := func(name string, in *model.Instance) {
		r := plainFor(t, in)
		first := r.firstRows(r.answer(problem.Everything(in)))
		for range 6 {
			x, share := make([]float64, len(r.system.Variables)), chance.Float64()
			for j, v := range r.system.Variables {
				if chance.Float64() < share {
					x[j] = float64(min(1+chance.IntN(2), v.Upper))
				}
			}
			bought := r.net.Nothing()
			for item, copies := range byItem(r, x) {
				bought[item] = int(copies)
			}
			if r.payers != nil && r.net.Centre != problem.None && x[r.net.Centre] == 0 {
				bought = r.net.Nothing()
			}
			r.oracle.Hold(bought)
			rows := r.separate(x)
			if r.payers != nil && r.net.Centre != problem.None {
				rows = append(rows, first...)
			}
			violations(t, name, r.system, first, x)
			violated := slices.ContainsFunc(violations(t, name, r.system, rows, x), func(lack float64) bool { return lack > 0 })
			if met := r.oracle.Separate(0).Met; met == violated {
				t.Fatalf("%s: %v is an answer: %v; it violates a row: %v", name, x, met, violated)
			}
		}
	}
	for name, in := range testcases.Feasible(300) {
		try(name, in)
	}
	for name, in := range testcases.Medium(40) {
		try(name, in)
	}
	for name, in := range testcases.Inward(90) {
		if testcases.Missing(in, problem.Everything(in)) == 0 {
			try(name, in)
		}
	}
}

func TestADerivedPartitionNeedsAsMuchAsTheSolvers(t *testing.T) {
	chance, compared := rand.New(rand.NewPCG(3, 4)), 0
	for range 2000 {
		in, n := model.New(), 4+chance.IntN(8)
		in.Problem, in.AnyEdge, in.Directed, in.Connectivity = model.Augmentation, true, chance.IntN(4) > 0, model.Kappa
		for v := range n {
			in.Nodes = append(in.Nodes, model.NewNode(string(rune('a'+v))))
		}
		for range 2 + chance.IntN(n) {
			if from, to := chance.IntN(n), chance.IntN(n); from != to {
				in.Demands = append(in.Demands, model.Demand{From: from, To: to, R: 1 + chance.IntN(3)})
			}
		}
		in.Edges = []model.Edge{{From: 0, To: 1, Count: 1}}
		solver, prover := plainFor(t, in), plainFor(t, in)
		x := make([]float64, len(prover.system.Variables))
		want := solver.partitions.Separate(byItem(solver, x))
		for i, need := range violations(t, "partition", prover.system, prover.partitionRows(byItem(prover, x)), x) {
			compared++
			if want[i].Need > int(need) {
				t.Fatalf("%v: the need is %v, not %d", in.Demands, need, want[i].Need)
			}
		}
	}
	if compared < 1000 {
		t.Errorf("only %d rows were compared", compared)
	}
}

package greedy_test

import (
	"fmt"
	"math"
	"math/bits"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/generate"
	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/flow"
	"wellspring/internal/solver/greedy"
	"wellspring/internal/solver/network"
	"wellspring/internal/solver/trace"
	"wellspring/internal/tools/testcases"
)

func solve(t testing.TB, in *model.Instance, tracer *algo.Tracer) algo.Answer {
	t.Helper()
	answer, err := greedy.Solve(t.Context(), &algo.Job{Net: network.New(in), Tracer: tracer})
	require.NoError(t, err, in.Name)
	return answer
}

// textbook is Wolsey's greedy with no shortcut but that gains never rise. It
// returns what it holds in the end, and the largest gain in round 1.
func textbook(net *network.Network) (held []problem.Buy, largest int) {
	f, left, held := flow.New(net), net.Everything(), net.Given
	missing := func(item int) int {
		total := 0
		if item != problem.None {
			f.Add(item, 1)
			defer f.Add(item, -1)
		}
		for _, d := range net.Demands {
			total += d.Need - f.Meet(d)
		}
		return total
	}
	var bids algo.Bids
	now := missing(problem.None)
	for i, item := range net.Items {
		bids.Push(algo.Bid{Item: i, Gain: now - missing(i), Cost: item.Cost})
	}
	for _, b := range bids {
		largest = max(largest, b.Gain)
	}
	for now > 0 {
		best, gain := bids[0].Item, 0
		if left[best] > 0 {
			gain = now - missing(best)
		}
		if gain < bids[0].Gain {
			bids.Lower(gain)
			continue
		}
		f.Add(best, 1)
		left[best], now, held = left[best]-1, now-gain, problem.Merge(held, net.Brings(best, 1))
	}
	return held, largest
}

func requireTextbook(t *testing.T, in *model.Instance) {
	t.Helper()
	held, largest := textbook(network.New(in))
	answer := solve(t, in, nil)
	require.Equal(t, problem.Merge(held), answer.Held, in.Name)
	require.Equal(t, max(algo.Harmonic(largest), 1), answer.Guarantee, in.Name)
}

func TestOnePassPicksWhatTheTextbookGreedyPicks(t *testing.T) {
	for _, in := range testcases.Feasible(1000, testcases.Location, testcases.RootedStar, testcases.OneWayStar) {
		if in.Problem == model.SourceLocation || in.Directed || greedy.Passes(in) == 1 {
			requireTextbook(t, in)
		}
	}
}

func TestShortcutsDoNotChangeThePicks(t *testing.T) {
	for _, in := range testcases.Medium(100) {
		requireTextbook(t, in)
	}
}

func TestEveryGainShownIsTrue(t *testing.T) {
	for name, in := range testcases.Feasible(300, testcases.Location) {
		tracer := algo.NewTracer(in)
		run := tracer.Finish(solve(t, in, tracer).Held, "Done.")
		for i, step := range run.Steps {
			held := run.Held(i)
			for _, g := range step.Gains {
				with := problem.Merge(held, []problem.Buy{{Item: g.Item, Count: 1}})
				require.Equal(t, testcases.Missing(in, held)-testcases.Missing(in, with), g.Gain, name)
			}
		}
	}
}

// Theorem 2's ratios, which the guarantee that is reported never exceeds.
func TestGuaranteeIsWithinThePapers(t *testing.T) {
	for name, in := range testcases.Feasible(500, testcases.Location, testcases.OneWayStar) {
		net := network.New(in)
		if len(net.Demands) == 0 || in.Problem == model.Augmentation && !in.Directed {
			continue
		}
		most := 0
		for _, d := range net.Demands {
			most += d.Need
		}
		if in.Problem == model.Augmentation && in.Costs == model.EdgeCosts {
			most = len(net.Demands)
		}
		require.LessOrEqual(t, solve(t, in, nil).Guarantee, 1+math.Log(float64(most)), name)
	}
}

// submodular reports whether each demand's flow is a submodular function of the offers, taken whole.
func submodular(in *model.Instance) bool {
	offers := problem.Offers(in)
	got := make([][]int, 1<<len(offers))
	for set := range got {
		held := problem.Forced(in)
		for rest := uint(set); rest > 0; rest &= rest - 1 {
			held = append(held, offers[bits.TrailingZeros(rest)])
		}
		got[set] = testcases.Received(in, held)
	}
	for set := range got {
		for i := range offers {
			for j := range i {
				for d := range got[set] {
					if got[set|1<<i][d]+got[set|1<<j][d] < got[set][d]+got[set|1<<i|1<<j][d] {
						return false
					}
				}
			}
		}
	}
	return true
}

func TestLemma2HoldsWhereTheCandidatesPointOneWay(t *testing.T) {
	for name, in := range testcases.Each(150, testcases.Location, testcases.RootedStar, testcases.OneWayStar) {
		if in.Problem == model.SourceLocation || in.Directed || greedy.Passes(in) == 1 {
			require.True(t, submodular(in), name)
		}
	}
}

func TestTwoPassesMendLemma2WhereTheyDoNot(t *testing.T) {
	in := model.New()
	in.Problem, in.Directed = model.Augmentation, true
	in.Nodes = []model.Node{model.NewNode("u"), model.NewNode("a"), model.NewNode("v")}
	in.Candidates = []model.Candidate{{From: 0, To: 1, Count: 1, Cost: 1}, {From: 1, To: 2, Count: 1, Cost: 1}}
	in.Demands = []model.Demand{{From: 0, To: 2, R: 1}}
	assert.False(t, submodular(in))
	assert.Equal(t, 2, greedy.Passes(in))
	assert.ElementsMatch(t, problem.Offers(in), solve(t, in, nil).Held)
}

func TestObservation1TakesAsManyCentresAsTheCapacitiesNeed(t *testing.T) {
	for q, want := range map[int]int{model.Inf: 1, 3: 1, 2: 2, 1: 3} {
		in := model.New()
		in.Problem, in.AnyEdge = model.Augmentation, true
		for _, id := range []string{"a", "b", "c", "d"} {
			in.Nodes = append(in.Nodes, model.Node{ID: id, Q: q})
		}
		in.Demands = []model.Demand{{From: 0, To: 1, R: 3}, {From: 2, To: 3, R: 3}}
		tracer := algo.NewTracer(in)
		answer := solve(t, in, tracer)
		centres := map[problem.Item]bool{}
		for _, step := range tracer.Finish(answer.Held, "Done.").Steps {
			if step.Kind == trace.Phase && len(step.Focus) > 0 {
				centres[step.Focus[0]] = true
			}
		}
		assert.Len(t, centres, want, "q = %d", q)
		assert.Zero(t, testcases.Missing(in, answer.Held), "q = %d", q)
	}
}

func BenchmarkSolve(b *testing.B) {
	for _, kind := range generate.Kinds() {
		for _, nodes := range []int{10_000, 100_000} {
			b.Run(fmt.Sprintf("%s-%d", kind, nodes), func(b *testing.B) {
				in, err := generate.New(generate.Spec{Kind: kind, Nodes: nodes, Seed: 1, MaxDemand: 4})
				require.NoError(b, err)
				for b.Loop() {
					solve(b, in, nil)
				}
			})
		}
	}
}

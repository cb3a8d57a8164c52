package algo_test

import (
	"context"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/trace"
)

func TestHarmonicErrsOnlyUpwards(t *testing.T) {
	sum := 0.0
	for n := 1; n <= 5000; n++ {
		sum += 1 / float64(n)
		require.InDelta(t, sum+0.5e-10, algo.Harmonic(n), 0.51e-10, "H(%d)", n)
	}
	assert.Zero(t, algo.Harmonic(0))
}

func TestBeats(t *testing.T) {
	for why, pair := range map[string][2]algo.Bid{
		"the better rate":               {{Item: 1, Gain: 2, Cost: 3}, {Gain: 3, Cost: 5}},
		"the first of equal rates":      {{Gain: 1, Cost: 3}, {Item: 1, Gain: 2, Cost: 6}},
		"a gain for free":               {{Item: 1, Gain: 1}, {Gain: 1000, Cost: 1e-9}},
		"the first of two for free":     {{Gain: 1}, {Item: 1, Gain: 2}},
		"any gain over none for free":   {{Item: 1, Gain: 1, Cost: 1e12}, {}},
		"a rate better by one last bit": {{Item: 1, Gain: 3, Cost: 0.30000000000000004 - 0x1p-54}, {Gain: 1, Cost: 0.1}},
	} {
		assert.True(t, pair[0].Beats(pair[1]), why)
		assert.False(t, pair[1].Beats(pair[0]), why)
	}
}

func TestBidsStayAHeap(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	bid := func(item int) algo.Bid {
		return algo.Bid{Item: item, Gain: random.IntN(9), Cost: float64(random.IntN(5))}
	}
	var bids algo.Bids
	for item := range 50 {
		bids = append(bids, bid(item))
	}
	bids.Init()
	for item := 50; item < 1000; item++ {
		switch {
		case len(bids) == 0 || item%3 == 0:
			bids.Push(bid(item))
		case item%3 == 1:
			bids.Lower(bids[0].Gain / 2)
		default:
			best := bids[0]
			require.Equal(t, best, bids.Pop())
		}
		for i := 1; i < len(bids); i++ {
			require.False(t, bids[i].Beats(bids[(i-1)/2]))
		}
	}
}

func TestAJobStopsAtItsDeadlineOrWhenCancelled(t *testing.T) {
	assert.NoError(t, new(algo.Job).Stopped(t.Context()))
	assert.ErrorIs(t, (&algo.Job{Deadline: time.Now().Add(-time.Second)}).Stopped(t.Context()), algo.ErrTimeLimit)
	ctx, cancel := context.WithCancel(t.Context())
	pace := new(algo.Job).Pace(ctx)
	require.NoError(t, pace(0))
	cancel()
	assert.NoError(t, pace(1), "it does not look again so soon")
	assert.ErrorIs(t, pace(1_000_000), context.Canceled)
}

func TestALongRunIsCutShortButStillEndsAtItsAnswer(t *testing.T) {
	in := model.New()
	in.Nodes = make([]model.Node, 2*algo.MaxSteps)
	tracer := algo.NewTracer(in)
	tracer.Begin("Title", []string{"pick", "return"}, "Start.")
	var held []problem.Buy
	for v := range in.Nodes {
		in.Nodes[v].Cost = 2
		held = append(held, problem.Buy{Item: problem.NodeItem(v), Count: 1})
		tracer.Add(trace.Step{Kind: trace.Pick, Buys: held[v:]})
	}
	run := tracer.Finish(held[1:], "Done.")
	require.Len(t, run.Steps, algo.MaxSteps+1)
	last := run.Steps[algo.MaxSteps]
	assert.Equal(t, held[1:], run.Held(algo.MaxSteps))
	assert.Equal(t, float64(2*len(held[1:])), last.Cost)
	assert.Equal(t, "The steps after the first 1500 are left out. Done.", last.Text)
}

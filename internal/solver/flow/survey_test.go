package flow_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/internal/problem/generate"
	"wellspring/internal/solver/flow"
	"wellspring/internal/solver/network"
	"wellspring/internal/tools/testcases"
)

type measure func(*flow.Survey, network.Demand) flow.Reading

// checkReadings holds a survey's readings against flows that are each found alone.
func checkReadings(t *testing.T, net *network.Network, read func(network.Demand) flow.Reading, f, alone *flow.Flow, nearest bool, name string) {
	t.Helper()
	sides, values := map[int][]int32{}, map[int]int{}
	for _, i := range flow.Order(net.Demands) {
		d := net.Demands[i]
		r := read(d)
		require.Equal(t, alone.Meet(d), r.Flow, name)
		if r.Flow == d.Need {
			continue
		}
		if r.Fresh {
			requireCut(t, f, d, r.Flow, name)
			sides[r.Cut], values[r.Cut] = slices.Sorted(slices.Values(f.SinkSide())), r.Flow
		}
		require.True(t, values[r.Cut] == r.Flow && slices.Contains(sides[r.Cut], d.Sink), name)
		if nearest {
			require.True(t, slices.Equal(slices.Sorted(slices.Values(alone.SinkSide())), sides[r.Cut]), name)
		}
	}
}

func TestSurveyAgreesWithSingleFlows(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	for kind, m := range []measure{(*flow.Survey).Nearest, (*flow.Survey).Measure, (*flow.Survey).MeasureLoosely} {
		for name, in := range testcases.Medium(150) {
			net := network.New(in)
			f, x := holding(net, random, 100)
			alone, survey := flow.New(net), flow.NewSurvey(f)
			alone.Hold(x)
			check := func() {
				checkReadings(t, net, func(d network.Demand) flow.Reading { return m(survey, d) }, f, alone, kind == 0, name)
			}
			check()
			for range 3 {
				tried, kept := random.IntN(len(x)), random.IntN(len(x))
				if x[tried]+x[kept] > 0 {
					continue
				}
				alone.Add(tried, 1)
				survey.Try(tried, 1, check)
				alone.Add(tried, -1)
				x[kept] = 1
				alone.Add(kept, 1)
				survey.Add(kept, 1)
				check()
			}
		}
	}
}

func TestRoughSurveySearchesADirectedGraphOnlyAFewTimes(t *testing.T) {
	in, err := generate.New(generate.Spec{Kind: "random", Nodes: 5000, Directed: true, MaxDemand: 3})
	require.NoError(t, err)
	net := network.New(in)
	f := flow.New(net)
	survey := flow.NewSurvey(f)
	for _, i := range flow.Order(net.Demands) {
		require.Zero(t, survey.MeasureLoosely(net.Demands[i]).Flow)
	}
	assert.Less(t, f.Work(), 10*net.Vertices())
}

package main

import (
	"context"
	"math/rand/v2"

	"wellspring/core/model"
	"wellspring/internal/solver/engine"
)

// growing lists the kinds of instance that are measured at three sizes.
func growing() []recipe {
	return []recipe{
		{kind: "geometric"}, {kind: "grid"}, {kind: "random"}, {kind: "scale-free"},
		{kind: "geometric", directed: true}, {kind: "grid", directed: true}, {kind: "random", directed: true},
		{about: "`lambda`, equal costs", kind: "random", change: equalCosts(model.Lambda)},
		{about: "`lambda`, all demands 2", kind: "geometric", change: fewSources},
		{about: "star, all into its centre", kind: "grid", directed: true, change: inward},
	}
}

// fewSources asks for so little that reverse deletion drops nearly every source.
func fewSources(in *model.Instance, _ *rand.Rand) {
	in.Connectivity = model.Lambda
	for v := range in.Nodes {
		in.Nodes[v].D = 2
	}
}

// inward turns each node's demand into one for paths to the first node, and offers an edge from each node to it.
func inward(in *model.Instance, chance *rand.Rand) {
	in.Problem = model.Augmentation
	for v := 1; v < len(in.Nodes); v++ {
		in.Demands = append(in.Demands, model.Demand{From: v, To: 0, R: in.Nodes[v].D})
		offer(in, chance, v, 0)
	}
}

// scaling measures the time and memory until the first answer, at three sizes that grow tenfold.
func (b *bench) scaling(ctx context.Context) (*table, error) {
	t := newTable("graph, k = 6", "nodes", "time", "growth", "memory", "growth")
	for _, kind := range growing() {
		name := kind.kind
		if kind.directed {
			name = "directed " + name
		}
		if kind.about != "" {
			name += ", " + kind.about
		}
		var last reading
		for _, nodes := range []int{1000, 10_000, 100_000} {
			kind.nodes, kind.k = nodes, 6
			subjects, err := b.write(ctx, kind)
			if err != nil {
				return nil, err
			}
			r, err := b.native.measure(ctx, probe{Path: subjects[0].path, Algorithm: engine.Auto, Workers: 1, FirstOnly: true})
			if err != nil {
				return nil, err
			}
			slower, larger := "", ""
			if last.First > 0 {
				slower, larger = times(r.First/last.First), times(r.Allocated/last.Allocated)
			}
			t.add(name, count(nodes), duration(r.First), slower, figure(r.Allocated/1e6)+" MB", larger)
			last = r
		}
	}
	return t, nil
}

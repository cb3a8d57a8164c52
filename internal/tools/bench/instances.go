package main

import (
	"bytes"
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"wellspring/core/format"
	"wellspring/core/model"
	"wellspring/internal/problem/generate"
	"wellspring/internal/solver/engine"
)

// subject is an instance in a file.
type subject struct {
	name, path string
	nodes      int
}

// recipe makes an instance: a generated graph with demands up to k, and some changes to it.
type recipe struct {
	about    string
	kind     string
	nodes, k int
	directed bool
	change   func(*model.Instance, *rand.Rand)
}

// networks returns the shared instances, smallest first, or generated ones of like sizes.
func (b *bench) networks(ctx context.Context) ([]subject, error) {
	paths, err := filepath.Glob(filepath.Join(b.shared, "bench", "*.json"))
	if err != nil || len(paths) == 0 {
		return b.write(ctx,
			recipe{kind: "geometric", nodes: 50, k: 4}, recipe{kind: "random", nodes: 200, k: 4},
			recipe{kind: "scale-free", nodes: 750, k: 3, directed: true}, recipe{kind: "geometric", nodes: 1000, k: 6},
			recipe{kind: "random", nodes: 3800, k: 4}, recipe{kind: "geometric", nodes: 10_000, k: 6})
	}
	var all []subject
	for _, path := range paths {
		in, err := load(path)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
		all = append(all, subject{strings.TrimSuffix(filepath.Base(path), ".json"), path, len(in.Nodes)})
	}
	slices.SortStableFunc(all, func(a, b subject) int { return a.nodes - b.nodes })
	return all, nil
}

// write makes instances and puts each into a file.
func (b *bench) write(ctx context.Context, recipes ...recipe) ([]subject, error) {
	var all []subject
	for _, r := range recipes {
		in, err := r.instance(ctx)
		if err != nil {
			return nil, err
		}
		var text bytes.Buffer
		if _, err := format.Write(&text, in, format.JSON); err != nil {
			return nil, err
		}
		b.files++
		s := subject{in.Name, filepath.Join(b.folder, fmt.Sprint(b.files, ".json")), len(in.Nodes)}
		if err := os.WriteFile(s.path, text.Bytes(), 0o600); err != nil {
			return nil, err
		}
		all = append(all, s)
	}
	return all, nil
}

func (r recipe) instance(ctx context.Context) (*model.Instance, error) {
	const seed = 11
	in, err := generate.New(generate.Spec{Kind: r.kind, Nodes: r.nodes, Seed: seed, MaxDemand: r.k, Directed: r.directed})
	if err != nil || r.change == nil {
		return in, err
	}
	in.Name += ", " + r.about
	r.change(in, rand.New(rand.NewPCG(seed, seed)))
	in, _, err = engine.CapDemands(ctx, in)
	return in, err
}

// otherKinds are instances unlike the networks: other connectivities, costs and problems.
func otherKinds() []recipe {
	return []recipe{
		{"`kappa`, equal costs", "grid", 1000, 4, false, equalCosts(model.Kappa)},
		{"directed `kappa-prime`, equal costs", "geometric", 1000, 4, true, equalCosts(model.KappaPrime)},
		{"directed `lambda`, equal costs", "scale-free", 1000, 4, true, equalCosts(model.Lambda)},
		{"star, pairs, node costs", "geometric", 300, 6, false, star},
		{"edges anywhere, pairs", "tree", 200, 3, false, anywhere},
		{"any edge, pairs", "tree", 60, 3, false, anyEdge},
		{"no edges yet, pairs", "tree", 30, 2, false, fromNothing},
		{"", "ring", 2200, 1, true, setCover(200, 40)},
		{"", "ring", 2000, 1, true, setCover(1000, 5)},
	}
}

func equalCosts(c model.Connectivity) func(*model.Instance, *rand.Rand) {
	return func(in *model.Instance, _ *rand.Rand) {
		in.Connectivity = c
		for v := range in.Nodes {
			in.Nodes[v].Cost = 1
		}
	}
}

// pairs moves each node's demand to a pair of it and a random node.
func pairs(in *model.Instance, chance *rand.Rand) {
	in.Problem = model.Augmentation
	for v, node := range in.Nodes {
		if u := chance.IntN(len(in.Nodes)); u != v && node.D > 0 {
			in.Demands = append(in.Demands, model.Demand{From: u, To: v, R: node.D})
		}
	}
}

func offer(in *model.Instance, chance *rand.Rand, from, to int) {
	if from != to {
		in.Candidates = append(in.Candidates, model.Candidate{From: from, To: to, Count: 1 + chance.IntN(3), Cost: float64(1 + chance.IntN(20))})
	}
}

func star(in *model.Instance, chance *rand.Rand) {
	pairs(in, chance)
	in.Costs, in.Centre, in.Nodes[0].Q = model.NodeCosts, in.Nodes[0].ID, model.Inf
	for v := range in.Nodes {
		offer(in, chance, 0, v)
	}
}

func anywhere(in *model.Instance, chance *rand.Rand) {
	pairs(in, chance)
	for i := range 3 * len(in.Nodes) {
		offer(in, chance, i/3, chance.IntN(len(in.Nodes)))
	}
}

func anyEdge(in *model.Instance, chance *rand.Rand) {
	pairs(in, chance)
	in.AnyEdge = true
}

func fromNothing(in *model.Instance, chance *rand.Rand) {
	anywhere(in, chance)
	in.Edges = nil
}

// setCover makes elements of the first nodes, each with edges from some of the others, the sets.
func setCover(elements, setsEach int) func(*model.Instance, *rand.Rand) {
	return func(in *model.Instance, chance *rand.Rand) {
		in.Name, in.Edges = fmt.Sprintf("set cover, %s elements, each in %d sets", count(elements), setsEach), nil
		in.Connectivity = model.Lambda
		for v := range in.Nodes {
			in.Nodes[v].Cost, in.Nodes[v].D = float64(1+chance.IntN(100)), 0
		}
		for v := range elements {
			in.Nodes[v].Cost, in.Nodes[v].D = math.Inf(1), 1
			for range setsEach {
				in.Edges = append(in.Edges, model.Edge{From: elements + chance.IntN(len(in.Nodes)-elements), To: v, Count: 1})
			}
		}
	}
}

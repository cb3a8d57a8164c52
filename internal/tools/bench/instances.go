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

// recipe describes an instance: a generated graph with demands up to k, and a
// change to it. After a change, demands are lowered to what can be met.
type recipe struct {
	about    string
	kind     string
	nodes, k int
	directed bool
	change   func(*model.Instance, *rand.Rand)
}

// networks returns the instances in the shared folder's bench/, smallest first.
// Without any, it generates some of about the same sizes.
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

func (b *bench) kinds(ctx context.Context) ([]subject, error) { return b.write(ctx, otherKinds()...) }

// otherKinds lists instances unlike the networks, with other connectivities, costs and problems.
func otherKinds() []recipe {
	return []recipe{
		{"`kappa`, equal costs", "grid", 1000, 4, false, equalCosts(model.Kappa)},
		{"directed `kappa-prime`, equal costs", "geometric", 1000, 4, true, equalCosts(model.KappaPrime)},
		{"directed `lambda`, equal costs", "scale-free", 1000, 4, true, equalCosts(model.Lambda)},
		{"star, pairs, node costs", "geometric", 300, 6, false, star},
		{"edges anywhere, pairs", "tree", 200, 3, false, anywhere},
		{"any edge, pairs", "tree", 60, 3, false, anyEdge},
		{"no edges yet, pairs", "tree", 30, 2, false, fromNothing},
		{"Steiner tree", "random", 50, 1, false, steinerTree},
		{"directed Steiner tree", "random", 150, 1, true, steinerTree},
		{"", "ring", 14, 1, false, needyCentre},
		{"", "ring", 2200, 1, true, setCover(200, 40)},
		{"", "ring", 2000, 1, true, setCover(1000, 5)},
	}
}

// designs lists kinds of instance that are hard for their size, which sized gives them.
func designs() []recipe {
	return []recipe{
		{"", "ring", 0, 1, false, needyCentre},
		{"star, pairs, node costs", "grid", 0, 4, false, star},
		{"Steiner tree", "grid", 0, 1, false, steinerTree},
		{"no edges yet, pairs", "tree", 0, 2, false, fromNothing},
		{"any edge, pairs", "tree", 0, 3, false, anyEdge},
		{"arborescence", "geometric", 0, 1, true, plane(1)},
		{"2-edge-connected", "geometric", 0, 1, false, plane(2)},
		{"3-edge-connected", "geometric", 0, 1, false, plane(3)},
	}
}

func steinerTrees() (all []recipe) {
	for _, kind := range []string{"random", "geometric", "scale-free"} {
		all = append(all, recipe{"Steiner tree", kind, 0, 1, false, steinerTree})
	}
	return all
}

// sized returns each recipe at each number of nodes.
func sized(recipes []recipe, nodes ...int) (all []recipe) {
	for _, r := range recipes {
		for _, r.nodes = range nodes {
			all = append(all, r)
		}
	}
	return all
}

// plane offers an edge between any two nodes at the price of its length, and asks for paths from the first node to all.
func plane(paths int) func(*model.Instance, *rand.Rand) {
	return func(in *model.Instance, _ *rand.Rand) {
		in.Problem, in.Connectivity, in.Edges = model.Augmentation, model.Lambda, nil
		for v, head := range in.Nodes {
			for u, tail := range in.Nodes {
				if u < v || u > v && in.Directed {
					length := math.Ceil(math.Hypot(head.X-tail.X, head.Y-tail.Y))
					in.Candidates = append(in.Candidates, model.Candidate{From: u, To: v, Count: 1, Cost: length})
				}
			}
			if v > 0 {
				in.Demands = append(in.Demands, model.Demand{To: v, R: paths})
			}
		}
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

// pairs makes the problem augmentation, and turns each node's demand into one for paths from a random node.
func pairs(in *model.Instance, chance *rand.Rand) {
	in.Problem = model.Augmentation
	for v, node := range in.Nodes {
		if u := chance.IntN(len(in.Nodes)); u != v && node.D > 0 {
			in.Demands = append(in.Demands, model.Demand{From: u, To: v, R: node.D})
		}
	}
}

// offer adds a candidate edge with a random count and cost, unless it would be a loop.
func offer(in *model.Instance, chance *rand.Rand, from, to int) {
	if from != to {
		in.Candidates = append(in.Candidates, model.Candidate{From: from, To: to, Count: 1 + chance.IntN(3), Cost: float64(1 + chance.IntN(20))})
	}
}

// star offers an edge from the first node to every other, under node costs.
func star(in *model.Instance, chance *rand.Rand) {
	pairs(in, chance)
	in.Costs, in.Centre, in.Nodes[0].Q = model.NodeCosts, in.Nodes[0].ID, model.Inf
	for v := range in.Nodes {
		offer(in, chance, 0, v)
	}
}

// anywhere offers three edges from each node to random others.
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

// steinerTree turns the edges into candidates, and asks for a path from the first node to every fifth one.
func steinerTree(in *model.Instance, chance *rand.Rand) {
	in.Problem = model.Augmentation
	for _, e := range in.Edges {
		offer(in, chance, e.From, e.To)
	}
	in.Edges = nil
	for v := 5; v < len(in.Nodes); v += 5 {
		in.Demands = append(in.Demands, model.Demand{From: 0, To: v, R: 1})
	}
}

// needyCentre makes a star whose centre cannot be a source and wants 6 paths under kappa.
// Any 6 leaves will do. So very many purchases tie.
func needyCentre(in *model.Instance, chance *rand.Rand) {
	in.Name, in.Edges = "star, `kappa`, 6 paths to its centre", nil
	equalCosts(model.Kappa)(in, chance)
	for v := 1; v < len(in.Nodes); v++ {
		in.Nodes[v].D = 0
		in.Edges = append(in.Edges, model.Edge{From: 0, To: v, Count: 1})
	}
	in.Nodes[0].Cost, in.Nodes[0].D = math.Inf(1), 6
}

// setCover makes a set cover. The first nodes are the elements and the others are
// the sets, and an edge runs from a set to each of its elements.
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

package solve_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"math"

	"wellspring/core/model"
	"wellspring/core/solve"
)

// ring is four towns in a ring, each of which needs two node-disjoint paths from different sources.
func ring() *model.Instance {
	in := model.New()
	in.Connectivity = model.KappaHat
	for v, id := range []string{"Ash", "Birch", "Cedar", "Elm"} {
		node := model.NewNode(id)
		node.Cost, node.D = float64(4-v), 2
		in.Nodes = append(in.Nodes, node)
		in.Edges = append(in.Edges, model.Edge{From: v, To: (v + 1) % 4, Count: 1})
	}
	return in
}

func ExampleSolve() {
	s, err := solve.Solve(context.Background(), ring(), solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(s.Status, s.Sources, s.Cost)
	// Output: optimal [Cedar Elm] 3
}

func ExampleSolve_greedy() {
	s, err := solve.Solve(context.Background(), ring(), solve.Options{Algorithm: solve.Greedy})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%v, within %.2f times the optimum\n", s.Sources, *s.Guarantee)
	// Output: [Elm Cedar], within 2.28 times the optimum
}

// Ash needs a third path to Cedar, and a direct edge is dearer than a second edge on each side of Elm.
func ExampleSolve_augmentation() {
	in := ring()
	in.Problem, in.Connectivity = model.Augmentation, model.Lambda
	in.Demands = []model.Demand{{From: 0, To: 2, R: 3}}
	in.Candidates = []model.Candidate{
		{From: 0, To: 2, Count: 1, Cost: 9},
		{From: 0, To: 3, Count: 1, Cost: 3},
		{From: 3, To: 2, Count: 1, Cost: 4},
	}
	s, err := solve.Solve(context.Background(), in, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(s.Added, s.Cost)
	// Output: [{Ash Elm 1} {Elm Cedar 1}] 7
}

func ExampleCapDemands() {
	ctx, in := context.Background(), ring()
	in.Nodes[0].D, in.Nodes[0].Cost = 3, math.Inf(1)
	s, err := solve.Solve(ctx, in, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, u := range s.Unmet {
		fmt.Printf("%s: %s gets %d of %d, through %v\n", s.Status, u.To, u.Flow, u.Demand, u.Cut.Edges)
	}
	capped, lowered, err := solve.CapDemands(ctx, in)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(lowered, "demand lowered to", capped.Nodes[0].D)
	// Output:
	// infeasible: Ash gets 2 of 3, through [{Ash Birch 1} {Elm Ash 1}]
	// 1 demand lowered to 2
}

func ExampleNotApplicableError() {
	in := ring()
	in.Directed = true
	_, err := solve.Solve(context.Background(), in, solve.Options{Algorithm: solve.Biset})
	if refusal, ok := errors.AsType[*solve.NotApplicableError](err); ok {
		fmt.Println(refusal.Why)
	}
	// Output: It needs an undirected graph, and this one is directed.
}

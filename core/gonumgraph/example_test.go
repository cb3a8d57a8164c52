package gonumgraph_test

import (
	"context"
	"fmt"
	"log"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/graphs/gen"
	"gonum.org/v1/gonum/graph/network"
	"gonum.org/v1/gonum/graph/simple"

	"wellspring/core/gonumgraph"
	"wellspring/core/model"
	"wellspring/core/solve"
)

// This example takes a path from gonum, buys the fewest edges that give its ends
// two edge-disjoint paths, and has gonum measure the flow between them.
func Example() {
	path := simple.NewUndirectedGraph()
	gen.Path(path, gen.IDSet{10, 20, 30, 40})
	in, nodes, err := gonumgraph.Instance(path)
	if err != nil {
		log.Fatal(err)
	}
	in.Problem, in.AnyEdge = model.Augmentation, true
	in.Demands = []model.Demand{{From: 0, To: 3, R: 2}}
	answer, err := solve.Solve(context.Background(), in, solve.Options{})
	if err != nil {
		log.Fatal(err)
	}

	g, err := gonumgraph.Directed(in, answer)
	if err != nil {
		log.Fatal(err)
	}
	for _, l := range graph.LinesOf(g.Lines(0, 3)) {
		fmt.Println(nodes[l.From().ID()].ID(), "to", nodes[l.To().ID()].ID(), "bought:", l.(gonumgraph.Line).Bought)
	}
	fmt.Println("flow:", network.MaxFlowDinic(g, g.Node(0), g.Node(3), -1))
	// Output:
	// 10 to 40 bought: true
	// flow: 2
}

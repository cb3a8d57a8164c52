package reduce_test

import (
	"context"
	"fmt"
	"log"

	"wellspring/core/model"
	"wellspring/core/reduce"
)

// The paper's reduction from κ to λ changes the optimum; the mended one keeps it.
func Example() {
	in := model.New()
	in.Directed, in.Connectivity = true, model.Kappa
	in.Nodes = []model.Node{model.NewNode("a"), model.NewNode("b"), model.NewNode("v")}
	in.Nodes[2].Cost, in.Nodes[2].D = 5, 2
	in.Edges = []model.Edge{{From: 0, To: 2, Count: 1}, {From: 1, To: 2, Count: 1}}

	for _, name := range []string{"kappa-printed", "kappa"} {
		r, err := reduce.Named(name)
		if err != nil {
			log.Fatal(err)
		}
		image, err := r.Apply(context.Background(), in)
		if err != nil {
			log.Fatal(err)
		}
		report, err := image.Check(context.Background(), 0)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Printf("%s %s. %s\n", name, report.Verdict, report.Findings[1].Text)
	}
	// Output:
	// kappa-printed fails. The original's optimum is 2, and the image's is 5; the claim allows at most 2.
	// kappa holds. The original's optimum is 2, and the image's is 2.
}

// Parallel edges matter, so a gadget that merges them is refuted.
func ExampleReduction_Search() {
	r, err := reduce.Parse(`
needs source-location and lambda
claims same
for each node v
  copy v
  map v <=> v
for each edge e: u -> v
  copy e  count = 1`)
	if err != nil {
		log.Fatal(err)
	}
	result, err := r.Search(context.Background(), reduce.SearchOptions{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(len(result.Counterexample.Nodes), "nodes and", result.Counterexample.Edges[0].Count, "parallel edges")
	// Output: 2 nodes and 2 parallel edges
}

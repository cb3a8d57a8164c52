package format_test

import (
	"fmt"
	"log"
	"os"
	"strings"

	"wellspring/core/format"
	"wellspring/core/model"
)

func ExampleRead() {
	in, report, err := format.Read([]byte("Name;Cost;Demand;Owner\nmill;2,5;2;Ann\nfarm;∞;1;Bo\n"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(in.Nodes[0].Cost, in.Nodes[1].Cost)
	fmt.Println(strings.Join(report.Notes, "\n"))
	// Output:
	// 2.5 +Inf
	// Read 2 nodes and 0 undirected edges.
	// Used on nodes: "Cost", "Demand".
	// Ignored on nodes: "Owner".
}

func ExampleRead_fault() {
	_, _, err := format.Read([]byte(`{"nodes": [{"id": "a", "cots": 3}]}`))
	fmt.Println(err)
	// Output:
	// JSON: line 1, column 24: node "a": unknown key "cots"; did you mean "cost"?
}

func ExampleWrite() {
	in := model.New()
	in.Nodes = []model.Node{model.NewNode("mill"), model.NewNode("farm")}
	in.Nodes[1].D = 2
	in.Edges = []model.Edge{{From: 0, To: 1, Count: 1}}
	if _, err := format.Write(os.Stdout, in, format.DOT); err != nil {
		log.Fatal(err)
	}
	// Output:
	// graph {
	//   graph [problem="source-location", connectivity="pq"];
	//   "mill";
	//   "farm" [d=2];
	//   "mill" -- "farm";
	// }
}

func ExampleLink() {
	in := model.New()
	in.Nodes = []model.Node{model.NewNode("mill")}
	link, err := format.Link(in, "https://example.org/wellspring/")
	if err != nil {
		log.Fatal(err)
	}
	back, report, err := format.Read([]byte(link))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(link[:36], report.Format, back.Nodes[0].ID)
	// Output:
	// https://example.org/wellspring/#ws1. link mill
}

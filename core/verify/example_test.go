package verify_test

import (
	"fmt"

	"wellspring/core/model"
	"wellspring/core/verify"
)

func ExampleCheck() {
	in := model.New()
	in.Connectivity = model.KappaHat
	in.Nodes = []model.Node{model.NewNode("north"), model.NewNode("town"), model.NewNode("south")}
	in.Nodes[1].D = 2
	in.Edges = []model.Edge{{From: 0, To: 1, Count: 1}, {From: 2, To: 1, Count: 1}}

	fmt.Println(verify.Check(in, &model.Solution{Status: model.Feasible, Cost: 2, Sources: []string{"north", "south"}}))
	fmt.Println(verify.Check(in, &model.Solution{Status: model.Feasible, Cost: 1, Sources: []string{"north"}}))
	// Output:
	// <nil>
	// node "town" needs 2 paths but receives 1
}

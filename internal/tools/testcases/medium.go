package testcases

import (
	"fmt"
	"iter"

	"wellspring/core/model"
	"wellspring/internal/problem/generate"
)

// Medium yields feasible source-location instances on every generated kind of
// graph: directed and not, with equal and with varied nodes. They are too large
// for Optimum, and large enough for the shortcuts that small ones never take.
func Medium(nodes int) iter.Seq2[string, *model.Instance] {
	return func(yield func(string, *model.Instance) bool) {
		for i, kind := range generate.Kinds() {
			for form := range 4 {
				spec := generate.Spec{
					Kind: kind, Nodes: nodes, Seed: uint64(form), MaxDemand: 2 + (i+form)%3, Directed: form&1 > 0, Plain: form&2 > 0,
				}
				in, err := generate.New(spec)
				if err != nil {
					panic(err)
				}
				if (i+form)%4 == 0 {
					in.Connectivity = []model.Connectivity{model.Kappa, model.KappaHat}[i/2%2]
				}
				in.Name = fmt.Sprintf("%+v under %s", spec, in.Connectivity)
				if !yield(in.Name, in) {
					return
				}
			}
		}
	}
}

// Inward yields augmentations on the graphs of Medium in which every node asks for
// paths to the first, and a few for paths from it. Edges to and from it are on offer
// and, in some, others too. Their demands may be impossible.
func Inward(nodes int) iter.Seq2[string, *model.Instance] {
	return func(yield func(string, *model.Instance) bool) {
		form := 0
		for name, in := range Medium(nodes) {
			form++
			in.Problem, in.Connectivity = model.Augmentation, model.PQ
			if form%3 == 0 {
				in.Costs = model.NodeCosts
			}
			for v := 1; v < nodes; v++ {
				in.Demands = append(in.Demands, model.Demand{From: v, To: 0, R: max(in.Nodes[v].D, 1)})
				edge := model.Candidate{From: v, To: 0, Count: 1 + v%2, Cost: in.Nodes[v].Cost}
				if v%10 == 0 {
					in.Demands = append(in.Demands, model.Demand{From: 0, To: v, R: 2})
					edge.From, edge.To = 0, v
				}
				if form%5 == 0 && v%10 == 5 {
					edge.To = v - 3
				}
				in.Candidates = append(in.Candidates, edge)
			}
			if !yield(name, in) {
				return
			}
		}
	}
}

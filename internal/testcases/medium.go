package testcases

import (
	"fmt"
	"iter"

	"wellspring/core/model"
	"wellspring/internal/generate"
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
				if in.Name = fmt.Sprintf("%+v under %s", spec, in.Connectivity); !yield(in.Name, in) {
					return
				}
			}
		}
	}
}

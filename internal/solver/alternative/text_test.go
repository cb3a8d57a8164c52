package alternative

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"wellspring/core/model"
	"wellspring/internal/problem"
)

func TestItClaimsNoMoreThanIsProven(t *testing.T) {
	in := model.New()
	in.Nodes = []model.Node{model.NewNode("a"), model.NewNode("b")}
	only := func(v int) []problem.Buy { return []problem.Buy{{Item: problem.NodeItem(v), Count: 1}} }
	q := Question{Answer: Answer{Held: only(0), Cost: 4, LowerBound: 4}, Item: problem.NodeItem(1)}

	assert.Equal(t, "The best answer found with b costs 9 (5 more): it takes b in place of a. "+
		"Time ran out before a proof; no such answer costs less than 6.",
		describe(in, q, Finding{Other: &Answer{Held: only(1), Cost: 9, LowerBound: 6}}))
	assert.Equal(t, "The cheapest answer with b costs 4 too: it takes b in place of a. "+
		"That is proven to within one part in 10⁹. b comes in if its cost falls below about 0.333.",
		describe(in, q, Finding{Other: &Answer{Held: only(1), Cost: 4, LowerBound: 4, Tolerance: 1e-9}, BreakEven: new(1.0 / 3)}))
}

package check

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"wellspring/core/model"
	"wellspring/internal/reduction/chain"
	"wellspring/internal/reduction/gadget"
)

func TestUnprovenOptimaAreDecidedOnlyByTheirBounds(t *testing.T) {
	im := &chain.Image{Stages: []chain.Stage{{Image: &gadget.Image{Claim: gadget.Claim{Low: 1, High: 2}}}}}
	between := func(low, high float64) Optimum { return Optimum{model.Feasible, high, low} }
	for right, want := range map[Optimum]Verdict{
		between(12, 20): Holds,
		between(11, 20): Undecided,
		between(12, 21): Undecided,
		between(25, 30): Fails,
		between(5, 9):   Fails,
		{}:              Undecided,
	} {
		assert.Equal(t, want, compareOptima(im, [2]Optimum{between(10, 12), right}).Verdict, right)
	}
}

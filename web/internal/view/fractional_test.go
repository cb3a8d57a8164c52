package view

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"wellspring/core/model"
	"wellspring/internal/solver/fractional"
	"wellspring/web/internal/job"
)

func TestWithoutTheOptimumTheIntegralityGapIsARange(t *testing.T) {
	c := &job.Comparison{
		Fractional: &fractional.Optimum{Value: 3, Finished: true},
		Outcomes: []job.Outcome{
			{Done: true, Status: model.Feasible, Cost: 7, LowerBound: 5},
			{Done: true, Status: model.Feasible, Cost: 9},
			{Done: true, Failure: "no time"},
		},
	}
	assert.Contains(t, integralityGap(c), "between 1.66 and 2.34.")
}

package argument_test

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/assets/examples"
	"wellspring/core/model"
	"wellspring/internal/solver/argument"
	"wellspring/internal/solver/engine"
	"wellspring/internal/tools/testcases"
)

// argue returns the argument for an instance's optimum, or nil if it is infeasible.
func argue(t *testing.T, in *model.Instance) (whole *argument.Case, optimum float64) {
	t.Helper()
	result, err := engine.Solve(t.Context(), in, engine.Options{Workers: 1})
	require.NoError(t, err)
	if result.Solution.Status == model.Infeasible {
		return nil, 0
	}
	p, err := result.Prove(t.Context(), in, time.Minute)
	require.NoError(t, err, in.Name)
	whole, err = argument.New(t.Context(), in, p)
	require.NoError(t, err, in.Name)
	return whole, result.Solution.Cost
}

func each(c *argument.Case, visit func(*argument.Case)) {
	visit(c)
	for i := range c.Cases {
		each(&c.Cases[i], visit)
	}
}

func write(whole *argument.Case) string {
	var text strings.Builder
	each(whole, func(c *argument.Case) {
		if c.Title != "" {
			fmt.Fprintln(&text, c.Title)
		}
		for _, claim := range c.Claims {
			fmt.Fprintf(&text, "%s | %s\n", argument.Amount(claim.Worth), claim.Text)
		}
		fmt.Fprintln(&text, c.Conclusion)
	})
	return text.String()
}

func TestEveryLastCaseAddsUpToTheOptimum(t *testing.T) {
	for name, in := range testcases.Feasible(60) {
		whole, optimum := argue(t, in)
		assert.NotRegexp(t, `%|NaN|Inf|  `, write(whole), name)
		each(whole, func(c *argument.Case) {
			sum := 0.0
			for _, claim := range c.Claims {
				sum += claim.Worth
			}
			require.InDelta(t, sum, c.Total, 1e-9, name)
			if len(c.Cases) == 0 && optimum > 0 && !strings.Contains(c.Conclusion, "Every cost") {
				require.GreaterOrEqual(t, sum+1e-9, optimum, name)
			}
		})
	}
}

func TestEveryExampleHasAShortArgument(t *testing.T) {
	for _, e := range examples.All() {
		if whole, _ := argue(t, e.Instance()); whole != nil {
			assert.Less(t, strings.Count(write(whole), "\n"), 25, e.Name)
		}
	}
}

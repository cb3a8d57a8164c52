package argument_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/assets/examples"
	"wellspring/core/model"
	"wellspring/internal/solver/argument"
	"wellspring/internal/solver/engine"
	"wellspring/internal/solver/trace"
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

func TestRegionsThatShareNothingNeedNoPrices(t *testing.T) {
	whole, _ := argue(t, example(t, "fire-stations"))
	assert.Contains(t, whole.Method, "No source helps two regions")
	assert.Equal(t, `10 | Point needs 2 paths, but only 1 can enter it. So Point must be a source. That costs at least 10.
3 | Abbey needs 2 paths, but only 1 can enter its region of 3 nodes (Cross lets at most 1 through). `+
		`So one of Abbey, Heath and Ford must be a source. That costs at least 3.
That adds up to 13, so no answer costs less than 13.
`, write(whole))
}

func TestASourceThatServesTwoRegionsIsChargedBothPrices(t *testing.T) {
	whole, _ := argue(t, example(t, "greedy-trap"))
	assert.Contains(t, whole.Method, "give each missing path a price")
	assert.Equal(t, `30 | Fir needs 1 path, but none can enter its region of 3 nodes yet. So Hill or Mill must be a source. Charge each of them 30.
31 | Oak needs 1 path, but none can enter its region of 3 nodes yet. So Hill or Pond must be a source. Charge each of them 31.
That adds up to 61, so no answer costs less than 61.
`, write(whole))
	assert.True(t, slices.ContainsFunc(whole.Charges, func(c trace.Charge) bool { return c.Used == 61 }), "Hill")
}

func TestSourcesThatBringOnlySomePathsAreChargedByThePath(t *testing.T) {
	whole, _ := argue(t, example(t, "town-water"))
	assert.Equal(t, `3 | Docks needs 2 paths, but only 1 can enter it. So Docks must be a source. Charge it 3.
6 | Station needs 3 paths, but there is no source yet. So 3 must still come. The most that can get there is 3 from Station; `+
		`2 from each of Farm, Market, Brewery and Tower; 1 from each of Spring, Mill, Chapel, School, Hospital and 2 more. `+
		`Charge them 2 for each one that they can bring: 3 × 2 = 6.
That adds up to 9, so no answer costs less than 9.
`, write(whole))
}

func example(t *testing.T, name string) *model.Instance {
	t.Helper()
	all := examples.All()
	i := slices.IndexFunc(all, func(e examples.Example) bool { return e.Name == name })
	require.GreaterOrEqual(t, i, 0, name)
	return all[i].Instance()
}

func TestTheClaimsOfIndependentPartsAddUp(t *testing.T) {
	for name, in := range testcases.Medium(80) {
		whole, optimum := argue(t, in)
		if len(whole.Cases) == 0 || strings.HasPrefix(whole.Cases[0].Title, "Part") {
			sum := 0.0
			for _, claim := range whole.Claims {
				sum += claim.Worth
			}
			assert.InDelta(t, whole.Total, sum, 1e-9, name)
			assert.Equal(t, optimum, math.Ceil(sum-1e-9), name)
		}
	}
}

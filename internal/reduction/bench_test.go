package reduction_test

import (
	"testing"

	"wellspring/internal/reduction/chain"
	"wellspring/internal/reduction/search"

	"github.com/stretchr/testify/require"
)

func BenchmarkSearch(b *testing.B) {
	for _, step := range chain.Builtins() {
		b.Run(step.Name, func(b *testing.B) {
			for b.Loop() {
				result, err := search.Run(b.Context(), chain.Chain{step}, search.Options{})
				require.NoError(b, err)
				require.Equal(b, step.Name == "kappa-printed", result.Counterexample != nil, result.Text)
			}
		})
	}
}

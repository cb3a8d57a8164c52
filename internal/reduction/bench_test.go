package reduction_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"wellspring/internal/reduction"
)

func BenchmarkSearch(b *testing.B) {
	for _, step := range reduction.Builtins() {
		b.Run(step.Name, func(b *testing.B) {
			for b.Loop() {
				result, err := reduction.Chain{step}.Search(b.Context(), reduction.SearchOptions{})
				require.NoError(b, err)
				require.Equal(b, step.Name == "kappa-printed", result.Counterexample != nil, result.Text)
			}
		})
	}
}

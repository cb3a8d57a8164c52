package main

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/internal/reduction/chain"
	"wellspring/internal/reduction/search"
)

func TestEveryWrongMutantOfKappaIsRefuted(t *testing.T) {
	kappa, err := chain.Named("kappa")
	require.NoError(t, err)
	for _, m := range mutants(kappa) {
		if !strings.Contains(survivors, "\n"+m.String()+"\n") {
			result, err := search.Run(t.Context(), chain.Chain{m.Step}, search.Options{})
			require.NoError(t, err, m.String())
			assert.NotNil(t, result.Counterexample, m.String())
		}
	}
}

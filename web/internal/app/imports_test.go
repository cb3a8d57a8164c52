package app_test

import (
	"go/build"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestNoFeatureImportsAnother(t *testing.T) {
	features := []string{"editor", "explore", "lesson", "library", "planning", "player", "proving", "reduce", "sharing", "sheet", "sketching", "worsen", "solving", "why", "whynot"}
	for _, name := range append([]string{"demo", "doubt", "edit", "job", "notice", "shell", "stage", "store", "thing"}, features...) {
		p, err := build.ImportDir("../"+name, 0)
		require.NoError(t, err)
		for _, other := range features {
			assert.NotContains(t, p.Imports, "wellspring/web/internal/"+other, name)
		}
	}
}

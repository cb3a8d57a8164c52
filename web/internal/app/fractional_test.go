package app_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestTheComparisonGivesTheFractionalOptimum(t *testing.T) {
	for name, c := range map[string]struct{ lines, want []string }{
		// Each two of three free nodes feed a node of demand 1, so half of each source is enough.
		"an odd cycle": {
			[]string{"directed", "a", "b", "c", "x d=1 cost=inf", "y d=1 cost=inf", "z d=1 cost=inf", "a -> x", "b -> x", "b -> y", "c -> y", "c -> z", "a -> z"},
			[]string{"τ* = 1.5.", "optimum / τ* ≈ 1.33."},
		},
		"sources of one edge": {
			[]string{"connectivity: kappa-prime", "a cost=1", "b cost=2", "c cost=5 d=2", "a -- b -- c -- a"},
			[]string{"τ* = 3.", "optimum / τ* = 1.", "Biset’s cost / τ* = 1. Proposition 1, with Theorems 4 and 5, keeps that at most 2.34."},
		},
		"a source of four edges": {
			[]string{"free cost=0", "v d=4", "free -- v x3"},
			[]string{"τ* = 0.25.", "optimum / τ* = 4.", "against the optimum, not against τ*"},
		},
		"nothing to buy": {[]string{"a -- b"}, []string{"τ* = 0.", "optimum / τ* = 1."}},
		"kappa":          {[]string{"connectivity: kappa", "a d=1", "a -- b"}, []string{"τ* is not given here. Under kappa"}},
	} {
		s := opened(t, c.lines...)
		s.click("Run")
		for _, want := range c.want {
			assert.Contains(t, strings.ReplaceAll(s.byID("fractional").Text(), "\u00a0", " "), want, name)
		}
	}
}

package value_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/codec/value"
	"wellspring/internal/problem/words"
)

func TestCostsAsPeopleTypeThem(t *testing.T) {
	inf := math.Inf(1)
	for text, want := range map[string]float64{
		"3": 3, " 3 ": 3, "+3": 3, "-0": 0, ".5": 0.5, "2,5": 2.5, "0,125": 0.125, "1.250": 1.25, "1e3": 1000, "1,5E+3": 1500, "１２": 12,
		"1,250.5": 1250.5, "1.250,5": 1250.5, "1,250,000": 1250000, "1 250": 1250, "1'250.5": 1250.5, "€ 3": 3, "3 €": 3,
		"∞": inf, "+Inf": inf, "INFINITY": inf, `\infty`: inf, "unlimited": inf,
	} {
		got, err := value.ParseCost(text)
		assert.NoError(t, err, text)
		assert.Equal(t, want, got, text)
	}
}

func TestRefusals(t *testing.T) {
	for text, want := range map[string]string{
		"": "is missing", "three": "is not a number", "NaN": "is not a number", "0x10": "is not a number", "1_000": "is not a number",
		"1 2": "is not a number", "1.2.3": "is not a number", "50%": "is not a number", "−1": "is negative", "-inf": "is negative",
		"1e999": "is too large", "10001": "is too large", "2.5": "is not a whole number", "1,250": "may have decimals or grouped thousands",
	} {
		_, err := value.ParseLimit(text)
		assert.ErrorContains(t, err, want, text)
	}
}

func TestLimits(t *testing.T) {
	for _, limit := range []int{0, model.MaxCount, model.Inf} {
		got, err := value.ParseLimit(words.Limit(limit))
		assert.NoError(t, err)
		assert.Equal(t, limit, got)
	}
}

func FuzzCost(f *testing.F) {
	for _, seed := range []string{"1.250,5", "1 250", "∞", "1e-9", "€3", "123.456"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		cost, err := value.ParseCost(text)
		if err != nil {
			return
		}
		again, err := value.ParseCost(words.Cost(cost))
		require.NoError(t, err)
		require.Equal(t, cost, again)
	})
}

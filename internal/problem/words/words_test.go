package words_test

import (
	"math"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
)

func TestNumbers(t *testing.T) {
	tenth := 0.1
	assert.Equal(t, "0.3", words.Number(tenth+2*tenth))
	assert.Equal(t, "1000000000000", words.Number(model.MaxCost))
	assert.Equal(t, "∞", words.Number(math.Inf(1)))
	assert.Equal(t, "3.39", words.Ratio(3.381))
	assert.Equal(t, "1.1", words.Ratio(1.1))
	assert.Equal(t, "3.38", words.Bound(3.389))
	assert.Equal(t, "0.29", words.Bound(0.29))
	assert.Equal(t, "0.00456", words.Bound(0.004569))
	assert.Equal(t, "0", words.Bound(0))
	assert.Equal(t, "4.67", words.Quotient(14.0/3))
	assert.Equal(t, "0.0984", words.Quotient(6.0/61))
}

func TestGrammar(t *testing.T) {
	assert.Equal(t, "1 path is", words.Are(1, "path"))
	assert.Equal(t, "0 paths are", words.Are(0, "path"))
	assert.Equal(t, "no path", words.Shortfall(0, 1))
	assert.Equal(t, "only 1 of its 2 paths", words.Shortfall(1, 2))
	for n, want := range map[int]string{0: "nothing", 1: "0", 2: "0 and 1", 6: "0, 1, 2, 3, 4 and 5", 7: "0, 1, 2, 3, 4 and 2 more"} {
		assert.Equal(t, want, words.List(n, strconv.Itoa))
	}
}

func TestNames(t *testing.T) {
	in := model.New()
	in.Nodes = []model.Node{{ID: "a", Label: "Mill"}, {ID: "b"}}
	in.Demands = []model.Demand{{From: 1, To: 0}}
	edge := problem.EdgeItem(problem.None, 0, 1)
	assert.Equal(t, "{Mill, b}", words.Set(in, []int{0, 1}))
	assert.Equal(t, "Mill", words.DemandName(in, 0))
	assert.Equal(t, "Mill–b (2 copies)", words.Buys(in, []problem.Buy{{Item: edge, Count: -2}}))
	in.Problem, in.Directed = model.Augmentation, true
	assert.Equal(t, "Mill→b", words.Name(in, edge))
	assert.Equal(t, "b to Mill", words.DemandName(in, 0))
}

func TestRightToLeftNamesKeepTheirSidesOfAnArrow(t *testing.T) {
	in := &model.Instance{Directed: true, Nodes: []model.Node{model.NewNode("א"), model.NewNode("ב")}}
	assert.Equal(t, "\u2068א\u2069→\u2068ב\u2069", words.Name(in, problem.EdgeItem(0, 0, 1)))
}

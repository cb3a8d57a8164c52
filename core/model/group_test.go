package model_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"wellspring/core/model"
	"wellspring/internal/tools/testcases"
)

func TestTheHubsAskAsMuchAsAllPairs(t *testing.T) {
	round, feasible := 0, 0
	for name, in := range testcases.Each(400, testcases.General) {
		round++
		in.Demands, in.AllPairs = nil, 1+round%3
		for v := range in.Nodes {
			in.Nodes[v].InGroup = round%2 == 0 && v > 0
		}
		every := in.Clone()
		every.AllPairs = 0
		for _, u := range in.Group() {
			for _, v := range in.Group() {
				if u != v {
					every.Demands = append(every.Demands, model.Demand{From: u, To: v, R: in.AllPairs})
				}
			}
		}
		held := testcases.Everything(every)
		for count := range len(held) + 1 {
			met := testcases.Missing(every, held[:count]) == 0
			assert.Equal(t, met, testcases.Missing(in.InPairs(), held[:count]) == 0, name)
			if met {
				feasible++
			}
		}
	}
	assert.Greater(t, feasible, 100)
}

package verify_test

import (
	"fmt"
	"math"
	"strconv"
	"testing"

	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/core/verify"
)

// BenchmarkCheck runs on shapes that make a plain search from each demand
// quadratic: the few sources are far away, or behind a hub.
func BenchmarkCheck(b *testing.B) {
	for _, shape := range []struct {
		name       string
		kind       model.Connectivity
		k          int // the demand of every node; the first k are the sources
		neighbours func(v, n int) []int
	}{
		{"path", model.Lambda, 1, func(v, _ int) []int { return []int{max(v-1, 0)} }},
		{"ring", model.KappaHat, 2, func(v, n int) []int { return []int{(v + 1) % n} }},
		{"band", model.KappaHat, 6, func(v, n int) []int { return []int{(v + 1) % n, (v + 2) % n, (v + 3) % n} }},
		{"torus", model.KappaHat, 4, func(v, n int) []int { return []int{(v + 1) % n, (v + int(math.Sqrt(float64(n)))) % n} }},
		{"hubs", model.KappaHat, 2, func(_, n int) []int { return []int{n - 1, n - 2} }},
	} {
		for _, n := range []int{10_000, 100_000} {
			b.Run(fmt.Sprintf("%s/%d", shape.name, n), func(b *testing.B) {
				in, s := model.New(), &model.Solution{Status: model.Feasible, Cost: float64(shape.k)}
				in.Connectivity = shape.kind
				for v := range n {
					node := model.NewNode(strconv.Itoa(v))
					node.D = shape.k
					in.Nodes = append(in.Nodes, node)
					if v < shape.k {
						s.Sources = append(s.Sources, node.ID)
					}
					for _, u := range shape.neighbours(v, n) {
						in.Edges = append(in.Edges, model.Edge{From: v, To: u, Count: 1})
					}
				}
				for b.Loop() {
					require.NoError(b, verify.Check(in, s))
				}
			})
		}
	}
}

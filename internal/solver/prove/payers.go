package prove

import (
	"slices"

	"wellspring/internal/problem"
	"wellspring/internal/solver/exact/cover"
	"wellspring/internal/solver/network"
)

// payers decides, under node costs, which end stands for the new edges into a node of a cut.
type payers struct {
	net  *network.Network
	into [][]offer // by node
}

// offer is the new edges into a node from one other.
type offer struct{ from, count int }

// newPayers returns nil unless nodes are paid for.
func newPayers(net *network.Network) *payers {
	in := net.Instance
	if !problem.PaysForNodes(in) {
		return nil
	}
	p := &payers{net, make([][]offer, len(in.Nodes))}
	for _, o := range net.Offers {
		p.into[o.To] = append(p.into[o.To], offer{o.From, o.Count})
		if !in.Directed {
			p.into[o.From] = append(p.into[o.From], offer{o.To, o.Count})
		}
	}
	return p
}

// choose returns the inside nodes that stand for their new edges. In a star those are the leaves.
// Otherwise it takes the end for which x, which may be nil, counts less, and follows the solver's
// row in a tie.
func (p *payers) choose(side problem.Biset, row cover.Row, x []float64) []int {
	held, named := map[int]bool{}, map[int]bool{}
	for _, v := range slices.Concat(side.Inner, side.Boundary) {
		held[v] = true
	}
	for _, t := range row.Terms {
		named[p.net.Items[t.Index].Node] = true
	}
	return slices.DeleteFunc(slices.Clone(side.Inner), func(v int) bool {
		edges, theirs := 0, 0.0
		for _, o := range p.into[v] {
			if !held[o.from] {
				edges += o.count
				theirs += float64(o.count) * value(x, o.from)
			}
		}
		if edges == 0 || p.net.Centre != problem.None {
			return edges == 0 || v == p.net.Centre
		}
		own := float64(min(edges, p.net.K)) * value(x, v)
		return own > theirs || own == theirs && !named[v]
	})
}

func value(x []float64, variable int) float64 {
	if x == nil {
		return 0
	}
	return x[variable]
}

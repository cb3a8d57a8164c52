package mirror

import (
	"wellspring/internal/problem"
	"wellspring/internal/reduction/chain"
	"wellspring/internal/reduction/gadget"
	"wellspring/internal/solver/explain"
)

// carryDamage maps hits on the original to the image. Whatever was made for a node or an edge loses the
// same share of itself, rounded down. So a node that is knocked out takes its whole gadget with it.
func carryDamage(im *chain.Image, d problem.Damage) problem.Damage {
	out := problem.Damage{Nodes: map[int]int{}, Edges: map[int]int{}}
	strike := func(origin gadget.Element, hits, of int) {
		for _, e := range im.Counterparts(chain.Left, origin) {
			if e.Kind == gadget.Node && hits*explain.Hits(im.Instance, e.Index) >= of {
				out.Nodes[e.Index] = hits * explain.Hits(im.Instance, e.Index) / of
			} else if e.Kind == gadget.Edge && hits*im.Instance.Edges[e.Index].Count >= of {
				out.Edges[e.Index] = hits * im.Instance.Edges[e.Index].Count / of
			}
		}
	}
	for v, hits := range d.Nodes {
		strike(gadget.Element{Kind: gadget.Node, Index: v}, hits, explain.Hits(im.Original, v))
	}
	for e, hits := range d.Edges {
		strike(gadget.Element{Kind: gadget.Edge, Index: e}, hits, im.Original.Edges[e].Count)
	}
	if len(d.Bought) > 0 {
		out.Bought = im.CarryPart(chain.Left, d.Bought)
	}
	return out
}

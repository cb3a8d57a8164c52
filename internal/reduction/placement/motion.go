package placement

import (
	"slices"

	"wellspring/core/model"
	"wellspring/internal/reduction/gadget"
)

// Origins tells which element of the original each element of an image was made for.
type Origins interface {
	Origin(gadget.Element) gadget.Element
}

// Follow returns the image with each gadget moved as its element was between two
// drawings of one instance. The stretch is what Place returned.
func Follow(c Origins, before, now, image *model.Instance, stretch float64) *model.Instance {
	moved := *image
	moved.Nodes = slices.Clone(image.Nodes)
	for v, n := range moved.Nodes {
		origin := c.Origin(gadget.Element{Kind: gadget.Node, Index: v})
		moveTo(&moved.Nodes[v], position(n).Step(home(now, origin).Sub(home(before, origin)), stretch))
	}
	return &moved
}

// Unfold returns the image at a moment of its construction, from 0 to 1. It
// starts as the original. Then the nodes of each gadget move apart, global nodes
// come in from above, and the new links appear one after another.
func Unfold(c Origins, original, image *model.Instance, stretch, moment float64) *model.Instance {
	const parting, linking, done = 0.2, 0.5, 0.9 // the moment at which each phase begins
	if moment < parting {
		start := original.Clone()
		for v, n := range start.Nodes {
			moveTo(&start.Nodes[v], position(n).Scale(stretch))
		}
		return start
	}
	// The nodes of a gadget start half apart: any closer, and they would be drawn as specks.
	toGo := 1 - min(1, (moment-parting)/(linking-parting))
	toGo *= toGo / 2
	out := *image
	out.Nodes = slices.Clone(image.Nodes)
	for v := range out.Nodes {
		n := &out.Nodes[v]
		if origin := c.Origin(gadget.Element{Kind: gadget.Node, Index: v}); origin.Kind == gadget.Global {
			n.Y -= toGo * 6 * partGap * stretch
		} else {
			moveTo(n, position(*n).Towards(home(original, origin).Scale(stretch), toGo))
		}
	}
	linked := (moment - linking) / (done - linking)
	out.Edges = appeared(c, gadget.Edge, image.Edges, linked)
	out.Candidates = appeared(c, gadget.Candidate, image.Candidates, linked)
	out.Demands = appeared(c, gadget.Demand, image.Demands, linked)
	return &out
}

// appeared returns the links that can be seen so far: from the start, the first that
// stands for each link of the original, and then a growing share of the others.
func appeared[L any](c Origins, kind gadget.Kind, links []L, share float64) []L {
	var shown []L
	var previous gadget.Element
	for i, link := range links {
		origin := c.Origin(gadget.Element{Kind: kind, Index: i})
		if origin.Kind == kind && origin != previous || float64(i) < share*float64(len(links)) {
			shown = append(shown, link)
		}
		previous = origin
	}
	return shown
}

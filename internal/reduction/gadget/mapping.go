package gadget

import (
	"wellspring/core/model"
	"wellspring/internal/problem"
)

// mapping reads a line of the map of solutions: a source or candidate of the
// original, <=> or => or <=, and a node or "candidate A -> B" of the image.
func (p *parser) mapping() statement {
	p.gadget.Maps = true
	mine := p.atom()
	if mine.typ != typeOf(Node) && mine.typ != typeOf(Candidate) {
		mine.fail("expected a node or a candidate of the original, found %s", mine.typ)
	}
	arrow := p.oneOf("<=>", "=>", "<=").text
	at := p.peek().Position
	toEdge := p.sees("candidate")
	if toEdge {
		p.next()
	}
	ends := []part{p.madePart()}
	if toEdge {
		p.expect("->")
		ends = append(ends, p.madePart())
	}
	return statement{phases: mapPhase, do: func(r *run) {
		checkBought(mine.Position, "original", "needs", r.in, mine.typ == typeOf(Candidate))
		checkBought(at, "image", "makes", r.out, toEdge)
		here := int32(mine.eval(r))
		for _, number := range r.targets(ends) {
			r.poll(1)
			if len(r.image.forward)+len(r.image.back) >= maxMapEntries {
				at.fail("the map would have more than %d entries, the limit", maxMapEntries)
			}
			there := int32(number) // An item number is below the square of 2,001 nodes.
			if arrow != "<=" {
				r.image.forward = append(r.image.forward, mapEntry{here, there})
			}
			if arrow != "=>" {
				r.image.back = append(r.image.back, mapEntry{there, here})
			}
		}
	}}
}

const maxMapEntries = 8 * model.MaxEdges

// checkBought makes sure that a side of a map names what its instance buys: an edge in
// augmentation, a node in source location. The error advises a line that starts with word.
func checkBought(at Position, side, word string, in *model.Instance, isEdge bool) {
	switch augmenting := in.Problem == model.Augmentation; {
	case augmenting && !isEdge:
		at.fail("the %s buys candidates, not nodes; to map nodes, add the line: %s source-location", side, word)
	case isEdge && !augmenting:
		at.fail("the %s buys sources, not candidates; to map those, add the line: %s augmentation", side, word)
	}
}

// offerKey finds candidates of the image by their ends, and by the element of the
// original that they were made for. A Global maker stands for any.
type offerKey struct {
	maker Element
	ends  problem.Item
}

// targets returns the numbers of the image's items at a node or between two. Of
// parallel candidates it takes those made for the current element, if any were.
// What was not made maps to nothing.
func (r *run) targets(ends []part) []int {
	nodes := make([]int, len(ends))
	for i := range ends {
		v, made := r.parts[r.key(&ends[i])]
		if !made {
			return nil
		}
		nodes[i] = v
	}
	if len(nodes) == 1 {
		return nodes
	}
	pair := problem.Listed(r.out, problem.EdgeItem(problem.None, nodes[0], nodes[1]))
	switch {
	case r.out.AnyEdge && pair.From == pair.To:
		return nil
	case r.out.AnyEdge:
		return []int{numberOf(r.out, pair)}
	}
	if r.offers == nil {
		r.indexOffers()
	}
	if own := r.offers[offerKey{r.subject, pair}]; own != nil {
		return own
	}
	return r.offers[offerKey{ends: pair}]
}

func (r *run) indexOffers() {
	r.offers = map[offerKey][]int{}
	for i, c := range r.out.Candidates {
		r.poll(1)
		key := offerKey{ends: problem.Listed(r.out, problem.EdgeItem(problem.None, c.From, c.To))}
		r.offers[key] = append(r.offers[key], i)
		key.maker = r.makers[i]
		if key.maker.Kind != Global {
			r.offers[key] = append(r.offers[key], i)
		}
	}
}

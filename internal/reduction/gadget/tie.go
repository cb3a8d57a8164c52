package gadget

import (
	"wellspring/core/model"
	"wellspring/internal/problem"
)

// tie reads a line of the map of solutions: a source or candidate of the
// original, <=> or => or <=, and a node or "candidate A -> B" of the image.
func (p *parser) tie() statement {
	p.gadget.Maps = true
	mine := p.atom()
	if mine.sort != sortOf(Node) && mine.sort != sortOf(Candidate) {
		mine.fail("expected a node or a candidate of the original, found %s", mine.sort)
	}
	arrow := p.oneOf("<=>", "=>", "<=").text
	at := p.peek().Position
	toEdge := p.accept("candidate")
	ends := []part{p.madePart()}
	if toEdge {
		p.expect("->")
		ends = append(ends, p.madePart())
	}
	return statement{phases: mapPhase, do: func(r *run) {
		checkBought(mine.Position, "original", "needs", r.in, mine.sort == sortOf(Candidate))
		checkBought(at, "image", "makes", r.out, toEdge)
		here := int32(mine.eval(r))
		for _, choice := range r.targets(ends) {
			r.pace(1)
			if len(r.image.forward)+len(r.image.back) >= maxTies {
				at.fail("the map would have more than %d entries, the limit", maxTies)
			}
			there := int32(choice) //nolint:gosec // A choice is below the square of 2,001 nodes.
			if arrow != "<=" {
				r.image.forward = append(r.image.forward, tie{here, there})
			}
			if arrow != "=>" {
				r.image.back = append(r.image.back, tie{there, here})
			}
		}
	}}
}

const maxTies = 8 * model.MaxEdges

// checkBought makes sure that a side of a map names what its instance buys. The word
// starts the line that says which problem that side is.
func checkBought(at Position, side, word string, in *model.Instance, isEdge bool) {
	switch augmenting := in.Problem == model.Augmentation; {
	case augmenting && !isEdge:
		at.fail("the %s buys candidates, not nodes; to map nodes, add the line: %s source-location", side, word)
	case isEdge && !augmenting:
		at.fail("the %s buys sources, not candidates; to map those, add the line: %s augmentation", side, word)
	}
}

// offerKey finds candidates of the image. A Global maker stands for any.
type offerKey struct {
	maker Element
	ends  problem.Item
}

// targets returns the choices of the image at a node or between two. Of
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
		return []int{choiceOf(r.out, pair)}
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
		r.pace(1)
		key := offerKey{ends: problem.Listed(r.out, problem.EdgeItem(problem.None, c.From, c.To))}
		r.offers[key] = append(r.offers[key], i)
		if key.maker = r.makers[i]; key.maker.Kind != Global {
			r.offers[key] = append(r.offers[key], i)
		}
	}
}

package search

import (
	"context"
	"math"
	"slices"

	"wellspring/core/model"
)

// shrink simplifies the counterexample until no single change keeps it one.
func (s *search) shrink(ctx context.Context) error {
	for before := (*model.Instance)(nil); before != s.counterexample; {
		before = s.counterexample
		for _, change := range simplifications(before) {
			simpler := before.Clone()
			change(simpler)
			// A change that a line of the gadget cannot cope with is just not made.
			_, err := s.test(ctx, simpler, s.failure)
			if err != nil && ctx.Err() != nil {
				return err
			}
			if s.counterexample != before {
				break
			}
		}
	}
	return nil
}

// change edits an instance in place.
type change func(*model.Instance)

// simplifications lists the changes that make an instance simpler, the boldest first.
// No sequence of them is endless.
func simplifications(in *model.Instance) []change {
	var all []change
	for v := range in.Nodes {
		all = append(all, func(in *model.Instance) { removeNode(in, v) })
	}
	if !in.Directed {
		all = append(all, func(in *model.Instance) { in.Directed = true }, directTowardsDemand)
	}
	for i, e := range in.Edges {
		all = append(all, func(in *model.Instance) { in.Edges = slices.Delete(in.Edges, i, i+1) })
		if twin := slices.IndexFunc(in.Edges[:i], func(f model.Edge) bool { return f.From == e.From && f.To == e.To }); twin >= 0 {
			all = append(all, func(in *model.Instance) {
				in.Edges[twin].Count += e.Count
				in.Edges = slices.Delete(in.Edges, i, i+1)
			})
		}
		all = append(all, lower(in, 1, func(in *model.Instance) *int { return &in.Edges[i].Count })...)
	}
	for i := range in.Candidates {
		all = append(all, func(in *model.Instance) { in.Candidates = slices.Delete(in.Candidates, i, i+1) })
		all = append(all, lower(in, 1, func(in *model.Instance) *int { return &in.Candidates[i].Count })...)
		all = append(all, cheapen(in, func(in *model.Instance) *float64 { return &in.Candidates[i].Cost })...)
	}
	for i := range in.Demands {
		all = append(all, func(in *model.Instance) { in.Demands = slices.Delete(in.Demands, i, i+1) })
		all = append(all, lower(in, 1, func(in *model.Instance) *int { return &in.Demands[i].R })...)
	}
	for v := range in.Nodes {
		all = append(all, lower(in, 0, func(in *model.Instance) *int { return &in.Nodes[v].D })...)
		all = append(all, cheapen(in, func(in *model.Instance) *float64 { return &in.Nodes[v].Cost })...)
		all = append(all, lift(in, func(in *model.Instance) *int { return &in.Nodes[v].Q })...)
		all = append(all, lift(in, func(in *model.Instance) *int { return &in.Nodes[v].P })...)
	}
	return all
}

// directTowardsDemand directs each edge to the end that asks for more.
func directTowardsDemand(in *model.Instance) {
	in.Directed = true
	for i, e := range in.Edges {
		if in.Nodes[e.From].D > in.Nodes[e.To].D {
			in.Edges[i].From, in.Edges[i].To = e.To, e.From
		}
	}
}

// setTo gives a change for each value of a field.
func setTo[T any](field func(*model.Instance) *T, values ...T) []change {
	changes := make([]change, len(values))
	for i, value := range values {
		changes[i] = func(in *model.Instance) { *field(in) = value }
	}
	return changes
}

// lower tries the whole numbers from least up to the field's own.
func lower(in *model.Instance, least int, field func(*model.Instance) *int) []change {
	var values []int
	for value := least; value < *field(in); value++ {
		values = append(values, value)
	}
	return setTo(field, values...)
}

// lift tries an unlimited capacity or supply, which is the default, and then those below the field's own.
func lift(in *model.Instance, field func(*model.Instance) *int) []change {
	if *field(in) == model.Inf {
		return nil
	}
	return append(setTo(field, model.Inf), lower(in, 1, field)...)
}

// cheapen tries the plain costs that come before the field's own: 1, 2, 3, and last 0 and ∞.
func cheapen(in *model.Instance, field func(*model.Instance) *float64) []change {
	order := []float64{1, 2, 3, 4, 5, 7, 9, 0, math.Inf(1)}
	return setTo(field, order[:max(0, slices.Index(order, *field(in)))]...)
}

// removeNode deletes a node with its links, and names the rest a, b, c again.
func removeNode(in *model.Instance, v int) {
	in.Nodes = slices.Delete(in.Nodes, v, v+1)
	for i := range in.Nodes {
		in.Nodes[i].ID = nodeID(i)
	}
	in.Edges = withoutNode(in.Edges, v, func(e *model.Edge) []*int { return []*int{&e.From, &e.To} })
	in.Candidates = withoutNode(in.Candidates, v, func(c *model.Candidate) []*int { return []*int{&c.From, &c.To} })
	in.Demands = withoutNode(in.Demands, v, func(d *model.Demand) []*int { return []*int{&d.From, &d.To} })
}

// withoutNode drops the links that touch node v, and renumbers the ends of the others.
func withoutNode[L any](links []L, v int, ends func(*L) []*int) []L {
	var kept []L
	for _, link := range links {
		touches := false
		for _, end := range ends(&link) {
			touches = touches || *end == v
			if *end > v {
				*end--
			}
		}
		if !touches {
			kept = append(kept, link)
		}
	}
	return kept
}

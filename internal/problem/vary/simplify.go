package vary

import (
	"math"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
)

// Change edits an instance in place.
type Change func(*model.Instance)

// Shrink makes changes to a copy of an instance for as long as one leaves it valid and still wanted.
// The function that lists them must allow no endless sequence.
func Shrink(in *model.Instance, changes func(*model.Instance) []Change, wanted func(*model.Instance) bool) *model.Instance {
	in = in.Clone()
	// It goes on from where the last change was made, and ends after a whole round without one.
	for all, i, failed := changes(in), 0, 0; failed < len(all); i++ {
		simpler := in.Clone()
		all[i%len(all)](simpler)
		if failed++; simpler.Validate() == nil && wanted(simpler) {
			in, i, failed = simpler, i%len(all)-1, 0
			all = changes(in)
		}
	}
	return in
}

// Simplifications lists the changes that make an instance simpler, the boldest first. They may make it directed.
func Simplifications(in *model.Instance) []Change {
	all := Removals(in)
	if !in.Directed {
		all = append(all, func(in *model.Instance) { in.Directed = true }, directTowardsDemand)
	}
	if slices.ContainsFunc(Numbers(in), func(n *int) bool { return *n > 1 }) { // numbers that are tight can only fall together
		all = append(all, lowerAll(func(n int) int { return (n + 1) / 2 }), lowerAll(func(n int) int { return n - 1 }))
	}
	for v := range in.Nodes {
		all = append(all, cheapen(in, func(in *model.Instance) *float64 { return &in.Nodes[v].Cost })...)
	}
	for i := range in.Candidates {
		all = append(all, cheapen(in, func(in *model.Instance) *float64 { return &in.Candidates[i].Cost })...)
	}
	return all
}

func lowerAll(lower func(int) int) Change {
	return func(in *model.Instance) {
		for _, n := range Numbers(in) {
			if *n > 1 {
				*n = lower(*n)
			}
		}
	}
}

// Removals lists the changes that drop a node, a link or a forced choice, or simplify one whole number.
func Removals(in *model.Instance) []Change {
	var all []Change
	for v := range in.Nodes {
		all = append(all, func(in *model.Instance) { RemoveNode(in, v) })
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
		all = append(all, free(in, func(in *model.Instance) *model.Force { return &in.Candidates[i].Force })...)
	}
	for i := range in.Demands {
		all = append(all, func(in *model.Instance) { in.Demands = slices.Delete(in.Demands, i, i+1) })
		all = append(all, lower(in, 1, func(in *model.Instance) *int { return &in.Demands[i].R })...)
	}
	for v := range in.Nodes {
		all = append(all, lower(in, 0, func(in *model.Instance) *int { return &in.Nodes[v].D })...)
		all = append(all, free(in, func(in *model.Instance) *model.Force { return &in.Nodes[v].Force })...)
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
func setTo[T any](field func(*model.Instance) *T, values ...T) []Change {
	changes := make([]Change, len(values))
	for i, value := range values {
		changes[i] = func(in *model.Instance) { *field(in) = value }
	}
	return changes
}

// lower tries some whole numbers from least up to the field's own.
func lower(in *model.Instance, least int, field func(*model.Instance) *int) []Change {
	own := *field(in)
	values := []int{least, least + 1, least + 2, own / 2, own * 3 / 4, own * 15 / 16, own - 1}
	slices.Sort(values)
	return setTo(field, slices.DeleteFunc(slices.Compact(values), func(n int) bool { return n < least || n >= own })...)
}

func free(in *model.Instance, field func(*model.Instance) *model.Force) []Change {
	if *field(in) == model.Free {
		return nil
	}
	return setTo(field, model.Free)
}

// lift tries an unlimited capacity or supply, which is the default, and then those below the field's own.
func lift(in *model.Instance, field func(*model.Instance) *int) []Change {
	if *field(in) == model.Inf {
		return nil
	}
	return append(setTo(field, model.Inf), lower(in, 1, field)...)
}

// cheapen tries the plain costs that come before the field's own: 1, 2, 3, and last some halves.
// For any other cost it tries them all, and that cost with fewer digits.
func cheapen(in *model.Instance, field func(*model.Instance) *float64) []Change {
	order := []float64{1, 2, 3, 4, 5, 7, 9, 0, math.Inf(1), 0.5, 1.5, 2.5}
	own := *field(in)
	if i := slices.Index(order, own); i >= 0 {
		return setTo(field, order[:i]...)
	}
	for digits := 1; words.Significant(own, digits) != own; digits++ {
		order = append(order, words.Significant(own, digits))
	}
	return setTo(field, order...)
}

// RemoveNode deletes a node with its links, and names the rest a, b, c again.
func RemoveNode(in *model.Instance, v int) {
	in.Nodes = slices.Delete(in.Nodes, v, v+1)
	for i := range in.Nodes {
		in.Nodes[i].ID = problem.NodeID(i)
	}
	in.Edges, in.Candidates, in.Demands = withoutNode(in.Edges, v, edgeEnds), withoutNode(in.Candidates, v, candidateEnds), withoutNode(in.Demands, v, demandEnds)
}

// KeepNodes deletes all but the first n nodes, with their links.
func KeepNodes(in *model.Instance, n int) {
	in.Nodes = in.Nodes[:n]
	in.Edges = slices.DeleteFunc(in.Edges, func(e model.Edge) bool { return max(e.From, e.To) >= n })
	in.Candidates = slices.DeleteFunc(in.Candidates, func(c model.Candidate) bool { return max(c.From, c.To) >= n })
	in.Demands = slices.DeleteFunc(in.Demands, func(d model.Demand) bool { return max(d.From, d.To) >= n })
}

// withoutNode drops the links that touch node v, and renumbers the ends of the others.
func withoutNode[L any](links []L, v int, ends func(*L) (from, to *int)) (kept []L) {
	for _, link := range links {
		from, to := ends(&link)
		if *from == v || *to == v {
			continue
		}
		for _, end := range []*int{from, to} {
			if *end > v {
				*end--
			}
		}
		kept = append(kept, link)
	}
	return kept
}

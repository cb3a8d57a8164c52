package words

import (
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
)

// Idle has a sentence on each setting of an instance that has no effect on its answer.
func Idle(in *model.Instance) []string {
	node := func(has func(model.Node) bool) bool { return slices.ContainsFunc(in.Nodes, has) }
	augments := in.Problem == model.Augmentation
	var notes []string
	for _, s := range []struct {
		idle bool
		note string
	}{
		{
			augments && node(func(n model.Node) bool { return n.Force != model.Free }),
			`"force" on a node has no effect in augmentation; force the node's candidates instead.`,
		},
		{
			augments && node(func(n model.Node) bool { return n.D > 0 }),
			"The demands d of the nodes have no effect in augmentation, where demands are between two nodes.",
		},
		{
			augments && node(func(n model.Node) bool { return n.P != model.Inf }),
			"The supplies p have no effect in augmentation, which has no sources.",
		},
		{
			problem.AnyEdge(in) && in.Costs == model.NodeCosts,
			`"costs": "node" has no effect where any edge may be added: each edge costs 1.`,
		},
		{
			!problem.UsesNodeCosts(in) && (!in.AnyEdge || in.Costs != model.NodeCosts) && node(func(n model.Node) bool { return n.Cost != 1 }),
			"The costs of the nodes have no effect, since it is edges that are paid for.",
		},
		{
			problem.PaysForNodes(in) && slices.ContainsFunc(in.Candidates, func(c model.Candidate) bool { return c.Cost != 1 }),
			"The costs of the candidates have no effect, since it is nodes that are paid for.",
		},
		{
			problem.AnyEdge(in) && len(in.Candidates) > 0,
			"The listed candidates have no effect where any edge may be added.",
		},
		{
			!augments && (len(in.Candidates)+len(in.Demands)+in.AllPairs > 0 || in.AnyEdge),
			`The candidates and the demands between two nodes have no effect in source location; they need "problem": "augmentation".`,
		},
		{
			!augments && in.Centre != "",
			"The centre has no effect in source location.",
		},
		{
			in.Connectivity != model.PQ && node(func(n model.Node) bool { return n.Q != model.Inf || n.P != model.Inf && !augments }),
			"The nodes' own p and q have no effect under the connectivity " + string(in.Connectivity) + "; pq uses them.",
		},
	} {
		if s.idle {
			notes = append(notes, s.note)
		}
	}
	return notes
}

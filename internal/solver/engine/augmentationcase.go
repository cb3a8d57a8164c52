package engine

import (
	"fmt"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/deletion"
	"wellspring/internal/solver/greedy"
	"wellspring/internal/solver/unionfind"
)

// augmentation is an instance with the demands that ask for something.
type augmentation struct {
	in      *model.Instance
	k       int
	demands []model.Demand
}

func classifyAugmentation(in *model.Instance) Case {
	a := augmentation{in, in.MaxDemand(), slices.DeleteFunc(slices.Clone(in.Demands), func(d model.Demand) bool { return d.R == 0 })}
	graph := pick(in.Directed, "Directed", "Undirected")
	if in.AnyEdge {
		return a.anyEdge(graph + " connectivity augmentation: any edge may be added")
	}
	costs, offers := pick(problem.PaysForNodes(in), "node costs", "edge costs"), problem.Offers(in)
	centre := problem.Centre(in, offers)
	switch {
	case len(offers) == 0:
		return Case{Name: graph + " augmentation with no edge on offer", Known: "There is nothing to choose: the demands are met or they are not.", Polynomial: true}
	case centre == problem.None:
		return a.anywhere(fmt.Sprintf("%s augmentation with %s, candidates anywhere", graph, costs), offers)
	}
	rooted := !slices.ContainsFunc(a.demands, func(d model.Demand) bool { return d.From != centre && (in.Directed || d.To != centre) })
	return a.star(fmt.Sprintf("%s %saugmentation with %s, on a star at %s", graph, pick(rooted, "rooted ", ""), costs, words.Node(in, centre)), centre)
}

// whyEasy says why the case is polynomial wherever its candidates lie, or "" if it is not known to be.
func (a augmentation) whyEasy() string {
	if a.k == 0 {
		return "no pair has a demand, so no edge is needed"
	}
	first, edgeCosts := a.demands[0], !problem.PaysForNodes(a.in)
	onePair := !slices.ContainsFunc(a.demands, func(d model.Demand) bool {
		return ends(a.in, problem.EdgeItem(problem.None, d.From, d.To)) != ends(a.in, problem.EdgeItem(problem.None, first.From, first.To))
	})
	rooted := a.in.Directed && edgeCosts && (problem.RootedUniformly(a.in, first.From) || problem.RootedUniformly(a.in, first.To))
	switch {
	case onePair && a.k == 1:
		return "one pair wants one path, so this is a shortest path"
	case onePair && edgeCosts:
		return "only one pair has a demand, so this is a minimum-cost flow"
	case rooted && a.k == 1:
		return "one path joins a root and each other node, so this is a minimum-cost arborescence (section 1.1)"
	case rooted:
		return "the same number of paths joins a root and each other node (Frank; section 1.1)"
	default:
		return ""
	}
}

// edgeDisjoint reports whether no node's capacity binds.
func (a augmentation) edgeDisjoint() bool {
	return everyNode(a.in, func(_, q int) bool { return q == a.k })
}

// forest reports whether the demands ask only which nodes of an undirected graph are connected.
func (a augmentation) forest() bool { return !a.in.Directed && a.k == 1 && a.edgeDisjoint() }

func (a augmentation) anyEdge(name string) Case {
	switch why := a.whyEasy(); {
	case why != "":
		return polynomial(name, why)
	case a.edgeDisjoint() && !a.in.Directed:
		return polynomial(name, "the graph is undirected and the paths need only be edge-disjoint (Frank)")
	case a.edgeDisjoint() && a.asksStrongConnectivity():
		return polynomial(name, "the demands amount to the same number of edge-disjoint paths from each node to every other (Frank)")
	}
	return Case{Name: name, Known: pick(a.in.Directed, "In general NP-hard (Frank; section 1.1). ", "") +
		"Sending every new edge through one centre at most doubles the cost, so the greedy on a star is within twice its logarithmic factor. " +
		"Where no node can pass k paths it takes up to k centres, and k times that factor (Observation 1)."}
}

// asksStrongConnectivity reports whether the largest demands, taken as arcs, lead from each node to every other.
func (a augmentation) asksStrongConnectivity() bool {
	forward, backward := make([][]int, len(a.in.Nodes)), make([][]int, len(a.in.Nodes))
	for _, d := range a.demands {
		if d.R == a.k {
			forward[d.From], backward[d.To] = append(forward[d.From], d.To), append(backward[d.To], d.From)
		}
	}
	return reachesAll(forward) && reachesAll(backward)
}

// reachesAll reports whether arcs, listed by their tails, lead from the first node to all others.
func reachesAll(arcs [][]int) bool {
	queue, seen := []int{0}, make([]bool, len(arcs))
	seen[0] = true
	for i := 0; i < len(queue); i++ {
		for _, v := range arcs[queue[i]] {
			if !seen[v] {
				seen[v], queue = true, append(queue, v)
			}
		}
	}
	return len(queue) == len(arcs)
}

func (a augmentation) anywhere(name string, offers []problem.Buy) Case {
	switch why := a.whyEasy(); {
	case why != "":
		return polynomial(name, why)
	case a.forest() && !problem.PaysForNodes(a.in) && a.spans(offers):
		return polynomial(name, "the ends of all candidates must end up connected, so this is a minimum spanning tree")
	}
	return Case{Name: name, Known: "In general NP-hard, since it includes Steiner tree. " +
		"The paper's guarantees need a star of candidates, so only the exact solver applies."}
}

// spans reports whether the demands and the existing edges tie the ends of all offers together.
func (a augmentation) spans(offers []problem.Buy) bool {
	tied := unionfind.New(len(a.in.Nodes))
	tie := func(u, v int) { tied.Union(int32(u), int32(v)) }
	for _, d := range a.demands {
		tie(d.From, d.To)
	}
	for _, e := range a.in.Edges {
		tie(e.From, e.To)
	}
	for _, e := range problem.Forced(a.in) {
		tie(e.From, e.To)
	}
	apart := func(v int) bool { return tied.Find(int32(v)) != tied.Find(int32(offers[0].From)) }
	return !slices.ContainsFunc(offers, func(e problem.Buy) bool { return apart(e.From) || apart(e.To) })
}

func (a augmentation) star(name string, centre int) Case {
	switch why := a.whyEasy(); {
	case deletion.WhyNot(a.in) == "":
		return polynomial(name, "the demands are uniform, so reverse deletion finds the optimum (section 1.1)")
	case why != "":
		return polynomial(name, why)
	case a.forest():
		return polynomial(name, "no demand exceeds 1, so each component that a demand leaves takes its cheapest edge to the centre")
	}
	known := knownGreedy
	if a.in.Directed && !problem.RootedUniformly(a.in, centre) {
		known = "In general " + knownSetCover + " (section 1.1). " + known
	}
	if greedy.Passes(a.in) == 2 {
		known += " It needs two passes here, one for each direction through the centre."
	}
	if !a.in.Directed {
		known += knownBiset
	}
	return Case{Name: name, Known: known}
}

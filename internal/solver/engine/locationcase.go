package engine

import (
	"fmt"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/deletion"
)

// cell is the place of a source-location instance in the paper's Table 1.
type cell struct {
	in                 *model.Instance
	k                  int
	column             model.Connectivity
	oneCost, oneDemand bool
}

func classifyLocation(in *model.Instance) Case {
	c := cell{
		in: in, k: in.MaxDemand(), column: column(in),
		oneCost:   !slices.ContainsFunc(in.Nodes, func(n model.Node) bool { return n.Cost != in.Nodes[0].Cost || n.Force != model.Free }),
		oneDemand: !slices.ContainsFunc(in.Nodes, func(n model.Node) bool { return n.D != in.Nodes[0].D }),
	}
	if why := c.whyEasy(); why != "" {
		return polynomial(c.name(), why)
	}
	known := c.hardness() + " " + knownGreedy
	if !in.Directed && in.Connectivity != model.Kappa {
		known += knownBiset
	}
	return Case{Name: c.name(), Known: known}
}

// column is the connectivity that an instance's p and q amount to.
func column(in *model.Instance) model.Connectivity {
	k := max(in.MaxDemand(), 1)
	all := func(supply, capacity int) bool {
		return everyNode(in, func(p, q int) bool { return p == supply && q == capacity })
	}
	switch {
	case in.Connectivity != model.PQ:
		return in.Connectivity
	case all(k, k):
		return model.Lambda
	case all(k, 1):
		return model.KappaHat
	case all(1, 1):
		return model.KappaPrime
	default:
		return model.PQ
	}
}

func (c cell) name() string {
	paths := map[model.Connectivity]string{
		model.PQ:         "capacities and supplies (p, q)",
		model.Lambda:     "edge-disjoint paths (λ)",
		model.Kappa:      "node-disjoint paths (κ)",
		model.KappaHat:   "node-disjoint paths from different sources (κ̂)",
		model.KappaPrime: "node-disjoint paths, one from each source (κ′)",
	}[c.column]
	return fmt.Sprintf("%s source location with %s, %s costs and %s demands", pick(c.in.Directed, "Directed", "Undirected"),
		paths, pick(c.oneCost, "uniform", "general"), pick(c.oneDemand, "uniform", "general"))
}

// survivable reports whether the instance is what the paper calls survivable source location. That
// asks for 1 ≤ q ≤ p, and takes in kappa only where no demand exceeds 1.
func (c cell) survivable() bool {
	return (c.column != model.Kappa || c.k == 1) && everyNode(c.in, func(p, q int) bool { return 1 <= q && q <= p })
}

// whyEasy says why the case is polynomial, or "" if it is not known to be.
func (c cell) whyEasy() string {
	in := c.in
	demands := len(slices.DeleteFunc(problem.Required(in), func(d int) bool { return d == 0 }))
	onePathEach := (c.column != model.Kappa || c.k == 1) && everyNode(in, func(p, q int) bool { return min(p, q) <= 1 })
	switch {
	case c.k == 0:
		return "no node has a demand, so no source is needed"
	case len(problem.Offers(in)) == 0:
		return "no node is left to choose, so the demands are met or they are not"
	case deletion.WhyNot(in) == "":
		return "reverse deletion finds the optimum"
	case c.k == 1 && c.survivable() && !in.Directed:
		return "no demand exceeds 1, so each component with a demand takes its cheapest source (section 1.3)"
	case c.k == 1 && c.survivable() && c.oneDemand:
		return "every demand is 1, so each strong component that no edge enters takes its cheapest source"
	case c.k == 2 && c.survivable() && !in.Directed:
		return "the graph is undirected and no demand exceeds 2 (section 1.3)"
	case c.k == 3 && c.column == model.KappaHat && !in.Directed:
		return "the graph is undirected and no demand exceeds 3 (Ishii, Fujita and Nagamochi)"
	case c.column == model.Lambda && c.oneCost && c.oneDemand:
		return "Table 1 says so (Ito and others; Bárász, Becker and Frank), though reverse deletion does not find the optimum"
	case demands == 1 && onePathEach:
		return "one node has a demand and no other source can send it two paths, so this is a minimum-cost flow"
	default:
		return ""
	}
}

// hardness says what is known of a case that is not known to be polynomial. The column of general
// p and q takes in those of λ and κ̂, and so is as hard as either.
func (c cell) hardness() string {
	undirected := !c.in.Directed && !c.oneDemand && c.column != model.KappaPrime
	switch {
	case c.in.Directed && !c.oneDemand:
		return "In general " + knownSetCover + " (Corollary 3)."
	case c.in.Directed && c.column == model.Lambda:
		return "Table 1 gives no polynomial algorithm for this case: it lists one for uniform demands (section 1.2) only where the costs are uniform too."
	case undirected && !c.oneCost && c.k > 2:
		return "Where demands may be large it is " + knownSetCover + " (Sakashita, Makino and Fujishige)."
	case undirected && c.k > 3 && (c.column == model.KappaHat || c.column == model.PQ):
		return "In general NP-hard, once a demand reaches 4 (Ishii, Fujita and Nagamochi)."
	default:
		return "Table 1 gives no polynomial algorithm for this case, and no proof that it is hard."
	}
}

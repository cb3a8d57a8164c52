package engine

import (
	"fmt"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/deletion"
	"wellspring/internal/solver/greedy"
)

// Case is the kind of problem that an instance is, and what is known of that kind.
type Case struct {
	Name       string // its cell of the paper's Table 1, or its kind of augmentation
	Known      string // in a few plain sentences
	Polynomial bool   // the kind is known to be solvable in polynomial time
}

const (
	knownGreedy   = "The greedy is within a logarithmic factor of the optimum (Theorem 2)."
	knownBiset    = " The biset algorithm is within a factor that depends only on the largest demand k (Theorem 3)."
	knownSetCover = "As hard as Set Cover, so no fast algorithm can promise better than a logarithmic factor, unless P = NP"
)

// Classify names the case that a valid instance is in.
func Classify(in *model.Instance) Case {
	if in.Problem == model.SourceLocation {
		return classifyLocation(in)
	}
	return classifyAugmentation(in)
}

func pick(first bool, a, b string) string {
	if first {
		return a
	}
	return b
}

// column is the connectivity that an instance's p and q amount to.
func column(in *model.Instance) model.Connectivity {
	if in.Connectivity != model.PQ {
		return in.Connectivity
	}
	all := func(p, q int) bool {
		return !slices.ContainsFunc(in.Nodes, func(n model.Node) bool { return n.P != p || n.Q != q })
	}
	switch {
	case all(model.Inf, model.Inf):
		return model.Lambda
	case all(model.Inf, 1):
		return model.KappaHat
	case all(1, 1):
		return model.KappaPrime
	default:
		return model.PQ
	}
}

func classifyLocation(in *model.Instance) Case {
	oneCost := !slices.ContainsFunc(in.Nodes, func(n model.Node) bool { return n.Cost != in.Nodes[0].Cost || n.Force == model.ForceOut })
	oneDemand := !slices.ContainsFunc(in.Nodes, func(n model.Node) bool { return n.D != in.Nodes[0].D })
	kind := column(in)
	paths := map[model.Connectivity]string{
		model.PQ:         "capacities and supplies (p, q)",
		model.Lambda:     "edge-disjoint paths (λ)",
		model.Kappa:      "node-disjoint paths (κ)",
		model.KappaHat:   "node-disjoint paths from different sources (κ̂)",
		model.KappaPrime: "node-disjoint paths, one from each source (κ′)",
	}[kind]
	c := Case{Name: fmt.Sprintf("%s source location with %s, %s costs and %s demands", pick(in.Directed, "Directed", "Undirected"),
		paths, pick(oneCost, "uniform", "general"), pick(oneDemand, "uniform", "general"))}
	switch {
	case deletion.WhyNot(in) == "":
		c.Polynomial, c.Known = true, "Solvable in polynomial time: reverse deletion finds the optimum."
		return c
	case kind == model.Lambda && in.Directed && oneCost && oneDemand:
		c.Polynomial, c.Known = true, "Solvable in polynomial time (Ito and others; Bárász, Becker and Frank), though not by reverse deletion. "
	case kind == model.PQ:
		c.Known = "The paper's general problem, which takes in λ, κ̂ and κ′ of Table 1. " + knownSetCover + ". "
	case in.Directed && !oneDemand:
		c.Known = knownSetCover + " (Corollary 3). "
	case !oneCost && !oneDemand && kind != model.KappaPrime:
		c.Known = knownSetCover + " (Sakashita, Makino and Fujishige). "
	default:
		c.Known = "Table 1 gives no polynomial algorithm for this case. "
	}
	c.Known += knownGreedy
	if !in.Directed && kind != model.Kappa {
		c.Known += knownBiset
	}
	return c
}

func classifyAugmentation(in *model.Instance) Case {
	graph := pick(in.Directed, "Directed", "Undirected")
	if in.AnyEdge {
		return Case{
			Name: graph + " connectivity augmentation: any edge may be added",
			Known: "Sending every new edge through one centre at most doubles the cost, so the greedy on a star is within twice its logarithmic factor. " +
				"Where no node can pass k paths it takes up to k centres, and k times that factor (Observation 1).",
		}
	}
	costs, offers := pick(problem.PaysForNodes(in), "node costs", "edge costs"), problem.Offers(in)
	centre := problem.Centre(in, offers)
	switch {
	case len(offers) == 0:
		return Case{Name: graph + " augmentation with no edge on offer", Known: "There is nothing to choose: the demands are met or they are not.", Polynomial: true}
	case centre == problem.None:
		return Case{
			Name:  fmt.Sprintf("%s augmentation with %s, candidates anywhere", graph, costs),
			Known: "NP-hard, since it includes Steiner tree. The paper's guarantees need a star of candidates, so only the exact solver applies.",
		}
	}
	rooted := !slices.ContainsFunc(in.Demands, func(d model.Demand) bool { return d.R > 0 && d.From != centre && (in.Directed || d.To != centre) })
	c := Case{Name: fmt.Sprintf("%s %saugmentation with %s, on a star at %s", graph, pick(rooted, "rooted ", ""), costs, in.Nodes[centre].Name())}
	if deletion.WhyNot(in) == "" {
		c.Polynomial, c.Known = true, "The demands are uniform, so it is solvable in polynomial time: reverse deletion finds the optimum (Corollary 3)."
		return c
	}
	if in.Directed {
		c.Known = knownSetCover + " (Corollary 3). "
	}
	c.Known += knownGreedy
	if greedy.Passes(in) == 2 {
		c.Known += " It needs two passes here, one for each direction through the centre."
	}
	if !in.Directed {
		c.Known += knownBiset
	}
	return c
}

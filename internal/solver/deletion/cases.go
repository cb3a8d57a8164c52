package deletion

import (
	"math"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/algo"
)

// rule is an order of deletion, with the reason why it is optimal.
type rule struct {
	byDemand bool   // smallest demand first; otherwise dearest first
	credit   string // who proved it
}

// WhyNot says why reverse deletion is not known to be optimal on an instance, or "" if it is.
func WhyNot(in *model.Instance) string {
	_, whyNot := choose(in)
	return whyNot
}

func choose(in *model.Instance) (r rule, whyNot string) {
	if in.Problem == model.SourceLocation {
		return chooseForLocation(in)
	}
	if in.AnyEdge || problem.PaysForNodes(in) {
		return r, "In augmentation it is optimal only for a star of candidate edges with edge costs."
	}
	if whyNot := algo.WhyNoStar(in); whyNot != "" {
		return r, whyNot
	}
	centre := problem.Centre(in, problem.Offers(in))
	if !problem.RootedUniformly(in, centre) {
		return r, "It is optimal only when the centre asks for the same number of paths to every other node, and nothing else is asked."
	}
	return rule{credit: "Corollary 3"}, ""
}

// chooseForLocation goes by what p and q are, whatever the connectivity is
// called. Forcing and infinite costs leave a matroid a matroid, so they do not
// matter to dearest first. Smallest demand first needs every node to be a
// possible source; one that is forced in acts as if its demand were the largest.
func chooseForLocation(in *model.Instance) (r rule, whyNot string) {
	if in.Connectivity == model.Kappa {
		return r, "It is not known to be optimal under kappa."
	}
	k, price := in.MaxDemand(), math.NaN()
	uniform, oneCost, lambda, kappaHat, unitSupply := true, true, !in.Directed, true, true
	for v, node := range in.Nodes {
		p, q := min(in.Supply(v), k), min(in.Capacity(v), k)
		uniform = uniform && node.D == k
		lambda, kappaHat, unitSupply = lambda && p == k && q == k, kappaHat && p == k && q == 1, unitSupply && p <= 1
		if node.Force != model.ForceIn {
			if math.IsNaN(price) {
				price = node.Cost
			}
			oneCost = oneCost && node.Cost == price && node.Force == model.Free && !math.IsInf(price, 1)
		}
	}
	switch {
	case uniform && lambda:
		return rule{credit: "Arata, Iwata, Makino and Fujishige"}, ""
	case uniform && kappaHat:
		return rule{credit: "Nagamochi, Ishii and Ito"}, ""
	case uniform && unitSupply:
		return rule{credit: "Corollary 3"}, ""
	case lambda && oneCost:
		return rule{byDemand: true, credit: "Tamura and others; Arata and others"}, ""
	case lambda:
		return r, "Here it is optimal only if all nodes have the same demand, or all can be chosen at the same cost."
	case uniform:
		return r, "It is optimal only under kappa-hat, kappa-prime, or lambda on an undirected graph."
	default:
		return r, "Here it is optimal only if all nodes have the same demand, under kappa-hat, kappa-prime, or lambda on an undirected graph."
	}
}

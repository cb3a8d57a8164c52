package gadget

import (
	"math"
	"slices"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/problem"
)

const centreWord = "centre"

var keywords = strings.Fields(`title about needs makes claims let for each node edge candidate demand copy map
	if then else and or not from to same within between apart first use`)

// free lists the properties of several letters that a text may also use as names.
var free = []string{"degree", "neighbours", "terminal"}

// reserved says whether the language keeps the word to itself. The free properties, and
// those of one letter such as d, are told from names by the bracket after them.
func reserved(word string) bool {
	_, isConstant := constants[word]
	_, isProperty := properties[word]
	return isConstant || isProperty && len(word) > 1 && !slices.Contains(free, word) || word == centreWord || slices.Contains(keywords, word)
}

// constant is a fact about the whole instance.
type constant struct {
	typ valueType
	of  func(*facts) float64
}

func amount(of func(*facts) int) constant {
	return constant{numeric, func(f *facts) float64 { return float64(of(f)) }}
}

func trait(of func(*facts) bool) constant {
	return constant{boolean, func(f *facts) float64 { return fromBool(of(f)) }}
}

func connectivity(c model.Connectivity) constant {
	return trait(func(f *facts) bool { return f.in.Connectivity == c })
}

var constants = map[string]constant{
	"inf":  {numeric, func(*facts) float64 { return math.Inf(1) }},
	"k":    amount(func(f *facts) int { return f.k }),
	"n":    amount(func(f *facts) int { return len(f.in.Nodes) }),
	"m":    amount(func(f *facts) int { return len(f.in.Edges) }),
	"hubs": amount(func(f *facts) int { return max(1, f.hubCount) }),

	"true":            trait(func(*facts) bool { return true }),
	"source-location": trait(func(f *facts) bool { return !f.augmenting }),
	"augmentation":    trait(func(f *facts) bool { return f.augmenting }),
	"directed":        trait(func(f *facts) bool { return f.in.Directed }),
	"undirected":      trait(func(f *facts) bool { return !f.in.Directed }),
	"edge-costs":      trait(func(f *facts) bool { return f.augmenting && !problem.PaysForNodes(f.in) }),
	"node-costs":      trait(func(f *facts) bool { return problem.PaysForNodes(f.in) }),
	"any-edge":        trait(func(f *facts) bool { return problem.AnyEdge(f.in) }),
	"star":            trait(func(f *facts) bool { return f.centre != problem.None && !f.in.AnyEdge }),
	"pure-star":       trait(func(f *facts) bool { return f.pureStar }),

	"pq":          connectivity(model.PQ),
	"lambda":      connectivity(model.Lambda),
	"kappa":       connectivity(model.Kappa),
	"kappa-hat":   connectivity(model.KappaHat),
	"kappa-prime": connectivity(model.KappaPrime),
}

// getters give a property of the element with some index, for each kind that has it.
type getters map[Kind]func(f *facts, index int) float64

// property is a function of one element, such as c(v) or count(e).
type property struct {
	typ valueType
	of  getters
}

func tallied(of func(tally) float64) property {
	return property{numeric, getters{Node: func(f *facts, v int) float64 { return of(f.tallies()[v]) }}}
}

var costProperty = property{numeric, getters{
	Node:      (*facts).nodeCost,
	Candidate: (*facts).edgeCost,
}}

var properties = map[string]property{
	"c": costProperty, "cost": costProperty,
	"q": {numeric, getters{Node: func(f *facts, v int) float64 { return limitValue(f.in.Capacity(v)) }}},
	"p": {numeric, getters{Node: func(f *facts, v int) float64 { return limitValue(f.in.Supply(v)) }}},
	"d": {numeric, getters{Node: (*facts).demand}},
	"r": {numeric, getters{Demand: func(f *facts, e int) float64 { return float64(f.in.Demands[e].R) }}},
	"count": {numeric, getters{
		Edge:      func(f *facts, e int) float64 { return float64(f.in.Edges[e].Count) },
		Candidate: func(f *facts, e int) float64 { return float64(f.count(e)) },
	}},
	"forced": {boolean, getters{
		Node:      func(f *facts, v int) float64 { return fromBool(f.forcedIn(problem.NodeItem(v))) },
		Candidate: func(f *facts, e int) float64 { return fromBool(f.forcedIn(itemOf(f.in, e))) },
	}},
	"hub":  {boolean, getters{Node: func(f *facts, v int) float64 { return fromBool(f.hub[v]) }}},
	"rank": {numeric, getters{Edge: (*facts).rank}},

	"terminal":   {boolean, getters{Node: func(f *facts, v int) float64 { return fromBool(f.terminal(v)) }}},
	"neighbours": {numeric, getters{Node: func(f *facts, v int) float64 { return float64(len(f.neighbours(v))) }}},
	"degree":     tallied(func(t tally) float64 { return t.edgesIn + t.edgesOut }),
	"edges-in":   tallied(func(t tally) float64 { return t.edgesIn }),
	"edges-out":  tallied(func(t tally) float64 { return t.edgesOut }),
	"offers-in":  tallied(func(t tally) float64 { return t.offersIn }),
	"offers-out": tallied(func(t tally) float64 { return t.offersOut }),
	"cheapest":   tallied(func(t tally) float64 { return t.cheapest }),
}

// limitValue writes a capacity or a supply as a number, with ∞ for model.Inf.
func limitValue(limit int) float64 {
	if limit == model.Inf {
		return math.Inf(1)
	}
	return float64(limit)
}

package attr

import (
	"iter"
	"math"
	"strconv"

	"wellspring/core/model"
	"wellspring/internal/problem/words"
)

// Pair is an attribute to be written.
type Pair struct {
	Key, Value string
	Text       bool // the value is no number; "inf" is text
}

// OfGraph lists the settings of an instance, but for Directed, which each
// format says in its own way.
func OfGraph(in *model.Instance) []Pair {
	list := text(nil, "name", in.Name)
	list = text(list, "problem", string(in.Problem))
	list = text(list, "connectivity", string(in.Connectivity))
	if in.Problem == model.Augmentation || in.Costs != model.EdgeCosts {
		list = text(list, "costs", string(in.Costs))
	}
	list = text(list, "centre", in.Centre)
	if in.AnyEdge {
		list = text(list, "candidates", "any")
	}
	return list
}

// OfNode lists those of a node's cost, q, p, d and force that are not the default.
func OfNode(n *model.Node) []Pair {
	var list []Pair
	if n.Cost != 1 {
		list = cost(list, n.Cost)
	}
	list = whole(list, "q", n.Q, model.Inf)
	list = whole(list, "p", n.P, model.Inf)
	list = whole(list, "d", n.D, 0)
	return text(list, "force", string(n.Force))
}

// Place lists a node's x and y, if it has them.
func Place(n *model.Node) []Pair {
	if !n.Placed {
		return nil
	}
	return []Pair{{Key: "x", Value: words.Exact(n.X)}, {Key: "y", Value: words.Exact(n.Y)}}
}

// Described lists a node's label, then OfNode, then Place.
func Described(n *model.Node) []Pair {
	return append(append(text(nil, "label", n.Label), OfNode(n)...), Place(n)...)
}

// Link is an edge, a candidate or a demand to be written.
type Link struct {
	Kind     LinkKind
	From, To int
	Pairs    []Pair // a count comes first
}

// Tagged is the link's attributes, with its kind first unless it is an edge.
func (l Link) Tagged() []Pair {
	if l.Kind == Edge {
		return l.Pairs
	}
	return append(text(nil, "kind", l.Kind.String()), l.Pairs...)
}

// Links yields the edges, then the candidates, then the demands.
func Links(in *model.Instance) iter.Seq[Link] {
	return func(yield func(Link) bool) {
		for _, e := range in.Edges {
			if !yield(Link{Edge, e.From, e.To, whole(nil, "count", e.Count, 1)}) {
				return
			}
		}
		for _, c := range in.Candidates {
			list := text(cost(whole(nil, "count", c.Count, 1), c.Cost), "force", string(c.Force))
			if !yield(Link{Candidate, c.From, c.To, list}) {
				return
			}
		}
		for _, d := range in.Demands {
			if !yield(Link{Demand, d.From, d.To, []Pair{{Key: "r", Value: strconv.Itoa(d.R)}}}) {
				return
			}
		}
	}
}

func text(list []Pair, key, s string) []Pair {
	if s == "" {
		return list
	}
	return append(list, Pair{Key: key, Value: s, Text: true})
}

func whole(list []Pair, key string, n, usual int) []Pair {
	if n == usual {
		return list
	}
	return append(list, Pair{Key: key, Value: strconv.Itoa(n)})
}

func cost(list []Pair, c float64) []Pair {
	if math.IsInf(c, 1) {
		return text(list, "cost", "inf")
	}
	return append(list, Pair{Key: "cost", Value: words.Exact(c)})
}

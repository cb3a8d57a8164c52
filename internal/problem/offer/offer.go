// Package offer adds candidates to an instance by the distances between its nodes, each priced by its length.
package offer

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
)

// Rule says which absent edges are offered. The zero value offers all.
type Rule struct {
	Nearest int     // above 0: those from each node to so many nearest
	Within  float64 // above 0: those of at most this length
}

// ParseRule reads "all", "nearest:N" or "within:D".
func ParseRule(text string) (Rule, error) {
	word, number, _ := strings.Cut(strings.ToLower(text), ":")
	number = strings.TrimSpace(number)
	if n, err := strconv.Atoi(number); word == "nearest" && err == nil && n > 0 {
		return Rule{Nearest: n}, nil
	}
	if d, err := strconv.ParseFloat(number, 64); word == "within" && err == nil && d > 0 && !math.IsInf(d, 1) {
		return Rule{Within: d}, nil
	}
	if word == "all" && number == "" {
		return Rule{}, nil
	}
	return Rule{}, errors.New("use all, nearest:N with a whole number from 1, or within:D with a length above 0")
}

// Report says what Add has done.
type Report struct {
	Done    string   // a sentence
	Assumed []string // a sentence each
	Guessed string   // the nodes that were placed by guess, as a list of names
}

// Add returns the instance as an augmentation with edge costs, and with one copy on offer of each edge that the rule
// names and that is neither there nor on offer. Its cost is its length, rounded and at least 1.
// Some node must have a position, or a longitude and a latitude.
func Add(in *model.Instance, rule Rule) (*model.Instance, Report, error) {
	s, err := survey(in)
	if err != nil {
		return nil, Report{}, err
	}
	out := *in
	out.Problem, out.Costs, out.AnyEdge, out.Candidates = model.Augmentation, model.EdgeCosts, false, slices.Clip(in.Candidates)
	taken := map[[2]int]bool{}
	take := func(u, v int) (free bool) {
		if !in.Directed {
			u, v = min(u, v), max(u, v)
		}
		free, taken[[2]int{u, v}] = !taken[[2]int{u, v}], true
		return free
	}
	for _, e := range in.Edges {
		take(e.From, e.To)
	}
	for _, c := range in.Candidates {
		take(c.From, c.To)
	}
	for u := range in.Nodes {
		for _, v := range s.near(u, rule) {
			if take(u, v.node) {
				out.Candidates = append(out.Candidates, model.Candidate{From: u, To: v.node, Count: 1, Cost: max(1, math.Round(s.length(v.chord)))})
			}
		}
		if len(out.Candidates) > model.MaxEdges {
			return nil, Report{}, fmt.Errorf("that offers more edges than the limit of %d; offer each node's nearest few", model.MaxEdges)
		}
	}
	return &out, s.report(in, len(out.Candidates)-len(in.Candidates)), nil
}

func (s *sites) report(in *model.Instance, offered int) Report {
	r := Report{Done: fmt.Sprintf("Offered %s, each at its length in %s.", words.Count(offered, "new link"), s.unit())}
	switch {
	case problem.AnyEdge(in):
		r.Assumed = append(r.Assumed, "Only the links on offer can be added now, and no longer any edge.")
	case problem.PaysForNodes(in):
		r.Assumed = append(r.Assumed, "The costs are now those of the links, and no longer those of the nodes.")
	}
	if len(s.guessed) > 0 {
		r.Guessed = names(in, s.guessed)
		r.Assumed = append(r.Assumed, words.Count(len(s.guessed), "node")+" had no coordinates, and so a guessed place among the neighbours.")
	}
	if off := math.Round(s.length(s.margin)); len(s.guessed) > 0 && off > 0 {
		r.Assumed[len(r.Assumed)-1] += fmt.Sprintf(" The lengths allow for an error of %s %s there.", words.Number(off), s.unit())
	}
	return r
}

func names(in *model.Instance, nodes []int) string {
	const most = 50
	var all []string
	for _, v := range nodes[:min(most, len(nodes))] {
		name := words.Node(in, v)
		if name != in.Nodes[v].ID {
			name += " (" + words.Clip(in.Nodes[v].ID) + ")" // such nodes often share a label
		}
		all = append(all, name)
	}
	if len(nodes) > most {
		all = append(all, fmt.Sprintf("and %d more", len(nodes)-most))
	}
	return strings.Join(all, ", ")
}

type neighbour struct {
	node  int
	chord float64
}

// near lists the nodes that a rule joins to one, the nearest first, and of equally near ones the first listed. It sweeps
// outwards along the first axis, until that alone puts a node too far away.
func (s *sites) near(u int, rule Rule) (found []neighbour) {
	order := func(a, b neighbour) int { return cmp.Or(cmp.Compare(a.chord, b.chord), a.node-b.node) }
	for _, way := range []int{-1, 1} {
		for i := s.rank[u] + way; i >= 0 && i < len(s.order); i += way {
			v := s.order[i]
			gap, next := math.Abs(s.at[v][0]-s.at[u][0]), neighbour{v, s.chord(u, v)}
			if rule.Within > 0 && s.length(gap) > rule.Within || rule.Nearest > 0 && len(found) == rule.Nearest && gap > found[len(found)-1].chord {
				break
			}
			switch {
			case rule.Nearest > 0:
				if at, _ := slices.BinarySearchFunc(found, next, order); at < rule.Nearest {
					found = slices.Insert(found[:min(len(found), rule.Nearest-1)], at, next)
				}
			case rule.Within == 0 || s.length(next.chord) <= rule.Within:
				found = append(found, next)
			}
		}
	}
	slices.SortFunc(found, order)
	return found
}

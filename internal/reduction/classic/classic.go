// Package classic holds the textbook problems from which a hardness proof can start. Each is read off a
// drawing and solved directly, by code that shares nothing with the solvers of source location and augmentation.
package classic

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
)

// Problem is a problem on an undirected graph. The empty one stands for the drawing's own.
type Problem string

// The problems.
const (
	VertexCover   Problem = "vertex-cover"   // the cheapest nodes that touch every edge
	DominatingSet Problem = "dominating-set" // the cheapest nodes that are, or are beside, every node
	SteinerTree   Problem = "steiner-tree"   // the cheapest candidates that join all terminals; edges are there for nothing
)

// All lists the problems.
func All() []Problem { return []Problem{VertexCover, DominatingSet, SteinerTree} }

// WhyNot says why a drawing is no instance of the problem, or "" if it is one.
func (p Problem) WhyNot(in *model.Instance) string {
	switch {
	case p == SteinerTree && (in.Directed || !problem.UsesCandidates(in) || problem.PaysForNodes(in)):
		return "Steiner Tree is drawn as undirected candidates, each with its cost. The ends of the demands are its terminals."
	case p != SteinerTree && (in.Directed || in.Problem != model.SourceLocation):
		return "It starts from an undirected graph whose nodes are chosen. Set the problem to source location, undirected."
	}
	return ""
}

// Terminals marks the nodes that a Steiner tree must join.
func Terminals(in *model.Instance) []bool {
	terminal := make([]bool, len(in.Nodes))
	if in.Problem != model.Augmentation {
		return terminal
	}
	for _, d := range in.Demands {
		if d.R > 0 {
			terminal[d.From], terminal[d.To] = true, true
		}
	}
	return terminal
}

// needs lists the sets of nodes of which a vertex cover or a dominating set must hold one each. The first of a set is the node that it is about.
func (p Problem) needs(in *model.Instance) [][]int {
	var sets [][]int
	if p == VertexCover {
		for _, e := range in.Edges {
			sets = append(sets, []int{e.From, e.To})
		}
		return sets
	}
	for v := range in.Nodes {
		sets = append(sets, []int{v})
	}
	for _, e := range in.Edges {
		sets[e.From], sets[e.To] = append(sets[e.From], e.To), append(sets[e.To], e.From)
	}
	return sets
}

// Lacks says what a choice leaves undone, as in "the edge a–b uncovered", and at which nodes. It is "" for a solution.
func (p Problem) Lacks(in *model.Instance, held []problem.Buy) (what string, nodes []int) {
	if p == SteinerTree {
		if from, to := apart(in, held); from != problem.None {
			return fmt.Sprintf("the terminals %s and %s apart", words.Node(in, from), words.Node(in, to)), []int{from, to}
		}
		return "", nil
	}
	chosen := make([]bool, len(in.Nodes))
	for _, b := range held {
		chosen[b.Node] = true
	}
	for _, set := range p.needs(in) {
		switch {
		case slices.ContainsFunc(set, func(v int) bool { return chosen[v] }):
		case p == VertexCover:
			return fmt.Sprintf("the edge %s–%s uncovered", words.Node(in, set[0]), words.Node(in, set[1])), set
		default:
			return words.Node(in, set[0]) + " undominated", set[:1]
		}
	}
	return "", nil
}

// ErrTimeLimit says that a search passed its deadline.
var ErrTimeLimit = errors.New("time ran out")

// Solve returns a cheapest solution, if there is any. The time is exponential, so it suits what can be drawn.
func (p Problem) Solve(ctx context.Context, in *model.Instance, deadline time.Time) (held []problem.Buy, feasible bool, err error) {
	if what, _ := p.Lacks(in, problem.Everything(in)); what != "" {
		return nil, false, nil
	}
	s := search{in: in, least: math.Inf(1), ruledOut: map[problem.Item]bool{}}
	s.stopped = func() error {
		if time.Now().After(deadline) {
			return ErrTimeLimit
		}
		return ctx.Err()
	}
	if p == SteinerTree {
		s.open = func(held []problem.Buy) [][]problem.Item { return moats(in, held) }
	} else {
		needs := p.needs(in)
		s.open = func(held []problem.Buy) [][]problem.Item { return unhit(in, needs, held) }
	}
	s.branch(problem.Forced(in))
	return s.best, s.err == nil, s.err
}

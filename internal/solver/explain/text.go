package explain

import (
	"fmt"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/trace"
)

func (sc *scenario) lostText(demand, v int) string {
	name := words.Node(sc.in, v)
	if sc.in.Problem == model.SourceLocation {
		return name + " is knocked out, so it receives nothing."
	}
	return fmt.Sprintf("%s is knocked out, so %s has no path.", name, words.DemandName(sc.in, demand))
}

func (sc *scenario) whyText(demand int, why Why) string {
	name, asked := words.DemandName(sc.in, demand), sc.required[demand]
	if why.Flow == model.Inf {
		return name + " is a source of unlimited supply, so it meets any demand of its own."
	}
	text := fmt.Sprintf("%s %s%s.", name, flowText(asked, why), sc.origins(demand, why))
	if len(why.Paths) < why.Flow {
		text += fmt.Sprintf(" %d of them are shown.", len(why.Paths))
	}
	if why.Cut == nil {
		return text
	}
	return text + " " + sc.cutText(*why.Cut)
}

// flowText says what a demand asks and what it can get.
func flowText(asked int, why Why) string {
	paths := words.Count(asked, "path")
	switch {
	case asked == 0 && why.Flow == 0:
		return "needs no path and could get none"
	case why.Cut == nil:
		return fmt.Sprintf("needs %s and could get more than %d", paths, why.Flow-1)
	case asked == 0:
		return fmt.Sprintf("needs no path but could get %d", why.Flow)
	case why.Flow == 0:
		return fmt.Sprintf("needs %s but gets none", paths)
	case why.Flow < asked:
		return fmt.Sprintf("needs %s but gets only %d", paths, why.Flow)
	case why.Flow == asked:
		return fmt.Sprintf("needs %s and gets exactly %d", paths, asked)
	default:
		return fmt.Sprintf("needs %s and could get %d", paths, why.Flow)
	}
}

// origins names the sources at which a demand's paths start.
func (sc *scenario) origins(demand int, why Why) string {
	if sc.in.Problem != model.SourceLocation || why.Flow == 0 || len(why.Paths) < why.Flow {
		return ""
	}
	var sources []int
	paths := map[int]int{}
	for _, p := range why.Paths {
		paths[p.Nodes[0]]++
		if paths[p.Nodes[0]] == 1 {
			sources = append(sources, p.Nodes[0])
		}
	}
	name := func(v int) string {
		if v == demand {
			return "its own supply"
		}
		return words.Node(sc.in, v)
	}
	if len(sources) == 1 || len(sources) == why.Flow {
		return ", from " + words.List(len(sources), func(i int) string { return name(sources[i]) })
	}
	return ": " + words.List(len(sources), func(i int) string {
		return fmt.Sprintf("%d from %s", paths[sources[i]], name(sources[i]))
	})
}

// cutText says what stops one more path.
func (sc *scenario) cutText(cut trace.Cut) string {
	in := sc.in
	var parts []string
	for _, v := range cut.Supplies {
		parts = append(parts, fmt.Sprintf("the supply of %s (p = %d)", words.Node(in, v), in.Supply(v)))
	}
	for _, v := range cut.Nodes {
		parts = append(parts, sc.capacityText(v))
	}
	edges := slices.Clone(cut.Bought)
	for _, i := range cut.Edges {
		e := in.Edges[i]
		edges = append(edges, problem.Buy{Item: problem.EdgeItem(problem.None, e.From, e.To), Count: e.Count - sc.damage.Edges[i]})
	}
	for _, e := range edges {
		if e.Count == 1 {
			parts = append(parts, "the edge "+words.Name(in, e.Item))
		} else {
			parts = append(parts, fmt.Sprintf("the %d edges %s", e.Count, words.Name(in, e.Item)))
		}
	}
	list := words.List(len(parts), func(i int) string { return parts[i] })
	switch {
	case cut.Value > 0:
		return fmt.Sprintf("One more is stopped by a cut of size %d: %s.", cut.Value, list)
	case len(parts) > 0:
		return fmt.Sprintf("Every way to it is blocked by %s.", list)
	case in.Problem == model.SourceLocation:
		return "No source has a way to it."
	default:
		d := in.Demands[cut.Demand]
		return fmt.Sprintf("No way leads from %s to %s.", words.Node(in, d.From), words.Node(in, d.To))
	}
}

func (sc *scenario) capacityText(v int) string {
	name, q, hits := words.Node(sc.in, v), sc.in.Capacity(v), sc.damage.Nodes[v]
	switch {
	case sc.out(v):
		return "the loss of " + name
	case hits > 0:
		return fmt.Sprintf("the capacity of %s (%d left of q = %d)", name, q-hits, q)
	default:
		return fmt.Sprintf("the capacity of %s (q = %d)", name, q)
	}
}

// lossText tells of the loss of an item of which some copies were held.
func (e *Explainer) lossText(item problem.Item, copies int, loss Loss) string {
	what := words.Name(e.in, item)
	switch {
	case copies == 0:
		what = "the edges bought at " + what
	case copies > 1:
		what = fmt.Sprintf("one of the %d copies of %s", copies, what)
	}
	if len(loss.Short) == 0 {
		return fmt.Sprintf("Without %s, no demand loses a path that it needs.", what)
	}
	list := words.List(len(loss.Short), func(i int) string {
		d := loss.Short[i]
		return fmt.Sprintf("%s (%d of %s)", words.DemandName(e.in, d), loss.Received[d], words.Count(e.required[d], "path"))
	})
	if len(loss.Short) == 1 {
		return fmt.Sprintf("Without %s, one demand goes short: %s.", what, list)
	}
	return fmt.Sprintf("Without %s, %d demands go short: %s.", what, len(loss.Short), list)
}

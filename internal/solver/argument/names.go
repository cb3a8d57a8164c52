package argument

import (
	"fmt"
	"math"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
)

// Amount writes a price or a sum. Thirds and sixths stay fractions, so that they add up before the eye.
func Amount(x float64) string {
	whole, rest := math.Modf(x)
	for text, sixths := range map[string]float64{"⅙": 1, "⅓": 2, "⅔": 4, "⅚": 5} {
		if math.Abs(math.Abs(rest)-sixths/6) > 1e-9 {
			continue
		}
		switch {
		case whole != 0:
			return words.Number(whole) + text
		case x < 0:
			return "-" + text
		default:
			return text
		}
	}
	if math.Abs(x) >= 0.01 && math.Abs(x*1e6-math.Round(x*1e6)) > 1e-3 {
		x = math.Round(1e4*x) / 1e4
	}
	return words.Number(x)
}

func (w *writer) node(id string) string { return words.Node(w.in, w.at[id]) }

// subject names a node at the start of a sentence, where a bare number would read as a count.
func (w *writer) subject(id string) string {
	name := w.node(id)
	if name != "" && name[0] >= '0' && name[0] <= '9' {
		return "Node " + name
	}
	return name
}

func (w *writer) nodes(ids []string) []int {
	var nodes []int
	for _, id := range ids {
		nodes = append(nodes, w.at[id])
	}
	slices.Sort(nodes)
	return nodes
}

// item is the node or edge of a variable, as the instance lists it.
func (w *writer) item(j int) problem.Item {
	switch v := w.Variables[j]; {
	case v.Node != problem.None:
		return problem.NodeItem(v.Node)
	case v.Candidate != problem.None:
		return problem.CandidateItem(w.in, v.Candidate)
	case w.in.Directed:
		return problem.EdgeItem(problem.None, v.From, v.To)
	default:
		return problem.EdgeItem(problem.None, min(v.From, v.To), max(v.From, v.To))
	}
}

func (w *writer) focus(j int) []problem.Item {
	if v := w.Variables[j]; v.Leads {
		return []problem.Item{problem.NodeItem(v.From), problem.NodeItem(v.To)}
	}
	return []problem.Item{w.item(j)}
}

// name is a variable's item or, if it is about leaders, a clause that says what it means.
func (w *writer) name(j int) string {
	v := w.Variables[j]
	if v.Node != problem.None || len(w.proof.Roots) == 0 {
		return words.Name(w.in, w.item(j))
	}
	from, to := words.Apart(words.Node(w.in, v.From)), words.Apart(words.Node(w.in, v.To))
	switch {
	case !v.Leads:
		return from + "→" + to
	case v.From == v.To:
		return "the edges point away from " + from
	default:
		return fmt.Sprintf("%s is reached by edges that point away from %s", to, from)
	}
}

// supposition is a clause that says in what range a variable lies.
func (w *writer) supposition(j int, r interval) string {
	v, name, verb := w.Variables[j], w.name(j), w.bought()
	switch {
	case v.Leads && r.lower > 0:
		return name
	case v.Leads:
		return "it is not so that " + name
	case r.upper == 0:
		return name + " is not " + verb
	case r.lower == 1 && r.upper == v.Upper:
		return name + " is " + verb
	case r.lower == r.upper:
		return fmt.Sprintf("%s is bought %s", name, words.Count(r.lower, "time"))
	default:
		return fmt.Sprintf("%s is bought %d to %d times", name, r.lower, r.upper)
	}
}

// bought is what a variable's item is when an answer holds it.
func (w *writer) bought() string {
	switch {
	case w.in.Problem == model.SourceLocation:
		return "a source"
	case problem.PaysForNodes(w.in):
		return "paid for"
	default:
		return "bought"
	}
}

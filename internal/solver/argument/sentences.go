package argument

import (
	"fmt"
	"math"
	"slices"

	"wellspring/core/model"
	"wellspring/core/verify/proof"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
)

// method says why prices bound the cost.
func (w *writer) method() string {
	thing := w.noun()
	text := fmt.Sprintf("Each numbered region lacks paths that only buying can bring. Put a price on each missing path, and charge it to every %[1]s "+
		"that could bring it. An answer brings them all, so its %[1]ss are charged all these prices. If no %[1]s is charged more than it costs, "+
		"the answer costs at least their sum.", thing)
	if roots := w.proof.Roots; len(roots) > 0 {
		text += fmt.Sprintf(" Think of each bought edge as pointing away from %s. It points only one way, so its two directions are charged apart.", w.node(roots[0]))
	}
	return text
}

func (w *writer) noun() string {
	if problem.UsesNodeCosts(w.in) {
		return "node"
	}
	return "edge"
}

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

func (w *writer) node(id string) string { return w.in.Nodes[w.at[id]].Name() }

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
	from, to := words.Apart(w.in.Nodes[v.From].Name()), words.Apart(w.in.Nodes[v.To].Name())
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
	v, name, verb := w.Variables[j], w.name(j), "bought"
	if w.in.Problem == model.SourceLocation {
		verb = "a source"
	}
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

// claim words a row at a price. The inequality has only the variables that can still be bought.
func (w *writer) claim(index int, q proof.Inequality, price float64) Claim {
	row := w.proof.Rows[index]
	c := Claim{Regions: w.regions(index)}
	for _, t := range q.Terms {
		c.Focus = append(c.Focus, w.focus(t.Variable)...)
	}
	c.Focus = slices.Compact(c.Focus)
	switch {
	case row.Cut != nil:
		c.Text = w.cut(row.Cut, q)
	case row.Entry != nil:
		c.Text = w.entry(row.Entry, q)
	case row.Partition != nil:
		c.Text = w.partition(row.Partition, q, len(c.Regions))
	case row.Limit != nil:
		c.Text = w.limit(*row.Limit)
		c.Text += fmt.Sprintf(" That allows charges of %s more.", Amount(price))
		return c
	default:
		c.Text = fmt.Sprintf("Nothing can be bought in part, so these %s together need more than they seem to: %s.",
			words.Count(len(c.Regions), "region"), w.servers(q))
		if len(c.Regions) == 1 {
			c.Text = fmt.Sprintf("Look closer at this region, where nothing can be bought in part: %s.", w.servers(q))
		}
	}
	if q.Need == 1 {
		c.Text += fmt.Sprintf(" Price: %s.", Amount(price))
	} else {
		c.Text += fmt.Sprintf(" Price: %s for each of the %d.", Amount(price), q.Need)
	}
	return c
}

// regions are those of a row, or of the rows that it adds up.
func (w *writer) regions(index int) []problem.Biset {
	const most = 12
	switch row := w.proof.Rows[index]; {
	case row.Cut != nil:
		return []problem.Biset{{Inner: w.nodes(row.Cut.Inside), Boundary: w.nodes(row.Cut.Boundary)}}
	case row.Entry != nil:
		return []problem.Biset{{Inner: w.nodes(row.Entry.Inside)}}
	case row.Partition != nil:
		return w.groups(row.Partition)
	case row.Rounding != nil:
		var all []problem.Biset
		for _, summand := range row.Rounding.Sum {
			if len(all) < most {
				all = append(all, w.regions(int(summand[0]))...)
			}
		}
		return all
	}
	return nil
}

func (w *writer) groups(p *proof.Partition) []problem.Biset {
	var all []problem.Biset
	named := make([]bool, len(w.in.Nodes))
	for _, v := range w.nodes(slices.Concat(p.Removed, slices.Concat(p.Groups...))) {
		named[v] = true
	}
	for _, ids := range p.Groups {
		all = append(all, problem.Biset{Inner: w.nodes(ids)})
	}
	var rest problem.Biset
	for v := range named {
		if !named[v] {
			rest.Inner = append(rest.Inner, v)
		}
	}
	return slices.DeleteFunc(append(all, rest), func(b problem.Biset) bool { return len(b.Inner) == 0 })
}

func (w *writer) cut(c *proof.Cut, q proof.Inequality) string {
	to := w.at[c.To]
	paths, from := w.in.Nodes[to].D, ""
	if c.From != "" {
		paths, from = w.paths(w.at[c.From], to), " from "+w.node(c.From)
	}
	place := "it"
	if len(c.Inside) > 1 {
		place = fmt.Sprintf("these %d nodes", len(c.Inside))
	}
	ways := fmt.Sprintf("no path can enter %s yet", place)
	if there := paths - int(q.Need); there > 0 {
		ways = fmt.Sprintf("only %d can enter %s", there, place)
		if len(c.Boundary) > 0 {
			ways += fmt.Sprintf(" (%s can pass on only so many)", words.Nodes(w.in, w.nodes(c.Boundary)))
		}
	}
	return fmt.Sprintf("%s needs %s%s, but %s. So %s.", w.node(c.To), words.Count(paths, "path"), from, ways, w.servers(q))
}

// paths is the largest demand between two nodes.
func (w *writer) paths(from, to int) (most int) {
	for _, d := range w.in.Demands {
		if d.From == from && d.To == to || !w.in.Directed && d.From == to && d.To == from {
			most = max(most, d.R)
		}
	}
	return most
}

func (w *writer) entry(e *proof.Entry, q proof.Inequality) string {
	place := "it"
	if len(e.Inside) > 1 {
		place = fmt.Sprintf("these %d nodes", len(e.Inside))
	}
	why := fmt.Sprintf("%s must be joined to %s", w.node(e.To), w.node(w.proof.Roots[e.Root]))
	if e.From != "" {
		why = fmt.Sprintf("Half of the paths between %s and %s can be made to point to %[2]s", w.node(e.From), w.node(e.To))
	}
	return fmt.Sprintf("%s, so new edges must point into %s: %s.", why, place, w.servers(q))
}

func (w *writer) partition(p *proof.Partition, q proof.Inequality, groups int) string {
	without := ""
	if len(p.Removed) > 0 {
		without = fmt.Sprintf(", beyond those that %s can pass on,", words.Nodes(w.in, w.nodes(p.Removed)))
	}
	return fmt.Sprintf("No edge joins these %d groups yet, and the paths wanted between them%s take at least %s.",
		groups, without, words.Count(int(q.Need), "new edge"))
}

func (w *writer) limit(j int) string {
	switch v := w.Variables[j]; {
	case !v.Leads:
		return fmt.Sprintf("%s is bought at most %s, whichever way it points.", words.Name(w.in, w.item(j)), words.Count(v.Upper, "time"))
	case v.From == v.To:
		return fmt.Sprintf("The edges that reach %s point away from just one node.", w.in.Nodes[v.To].Name())
	default:
		return fmt.Sprintf("Edges point away from %s only if no earlier root is joined to it.", w.in.Nodes[v.From].Name())
	}
}

// servers is a clause on what must be bought to satisfy a row.
func (w *writer) servers(q proof.Inequality) string {
	weighted := slices.ContainsFunc(q.Terms, func(t proof.Term) bool { return t.Weight != q.Terms[0].Weight })
	var names []string
	for _, t := range q.Terms {
		name := w.name(t.Variable)
		if weighted {
			name = fmt.Sprintf("%s (counts %d)", name, t.Weight)
		}
		names = append(names, name)
	}
	list, verb := words.List(len(names), func(i int) string { return names[i] }), "bought"
	if w.in.Problem == model.SourceLocation {
		verb = "a source"
	}
	switch {
	case len(names) == 0:
		return "it cannot be served with what is left"
	case len(names) == 1 && q.Terms[0].Weight >= q.Need:
		return fmt.Sprintf("%s must be %s", list, verb)
	case weighted:
		return fmt.Sprintf("%d more must come from %s", q.Need, list)
	case q.Terms[0].Weight >= q.Need && q.Need > 1:
		return fmt.Sprintf("one of %s must be %s, which brings all %d", list, verb, q.Need)
	case q.Terms[0].Weight >= q.Need:
		return fmt.Sprintf("one of %s must be %s", list, verb)
	default:
		return fmt.Sprintf("%d more must come from %s, which bring %d each", q.Need, list, q.Terms[0].Weight)
	}
}

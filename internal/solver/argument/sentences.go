package argument

import (
	"fmt"
	"slices"
	"strings"

	"wellspring/core/verify/proof"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
)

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
	c.Text += " " + w.charge(q, price)
	return c
}

// charge is a sentence on what a row adds to the bound.
func (w *writer) charge(q proof.Inequality, price float64) string {
	worth := Amount(price * float64(q.Need))
	switch weights := weightsOf(q); {
	case w.separate:
		return fmt.Sprintf("That costs at least %s.", worth)
	case len(weights) == 0:
		return fmt.Sprintf("Count %s for that.", worth)
	case weights[len(weights)-1] < q.Need:
		return fmt.Sprintf("Charge them %s for each one that they can bring: %d × %[1]s = %[3]s.", Amount(price), q.Need, worth)
	case len(q.Terms) == 1:
		return fmt.Sprintf("Charge it %s.", worth)
	default:
		return fmt.Sprintf("Charge each of them %s.", worth)
	}
}

// weightsOf lists the different weights in a row, the largest first.
func weightsOf(q proof.Inequality) (weights []int64) {
	for _, t := range q.Terms {
		weights = append(weights, t.Weight)
	}
	slices.Sort(weights)
	slices.Reverse(weights)
	return slices.Compact(weights)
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
	there := paths - int(q.Need)
	ways := fmt.Sprintf("only %d can enter %s", there, place(c.Inside))
	switch {
	case there == 0 && len(c.Inside) == len(w.in.Nodes):
		ways = "there is no source yet"
	case there == 0:
		ways = fmt.Sprintf("none can enter %s yet", place(c.Inside))
	case len(c.Boundary) > 0:
		ways += " (" + w.bottlenecks(c.Boundary) + ")"
	}
	return fmt.Sprintf("%s needs %s%s, but %s. So %s.", w.subject(c.To), words.Count(paths, "path"), from, ways, w.servers(q))
}

// place names the inside of a cut, in a sentence that has just named the demand's end.
func place(inside []string) string {
	if len(inside) == 1 {
		return "it"
	}
	return fmt.Sprintf("its region of %d nodes", len(inside))
}

// bottlenecks is a clause on how many paths may pass through some nodes.
func (w *writer) bottlenecks(ids []string) string {
	nodes, through := w.nodes(ids), 0
	for _, v := range nodes {
		through += w.in.Capacity(v)
	}
	if len(nodes) == 1 {
		return fmt.Sprintf("%s lets at most %d through", words.Nodes(w.in, nodes), through)
	}
	return fmt.Sprintf("%s let at most %d through together", words.Nodes(w.in, nodes), through)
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
	why := fmt.Sprintf("%s must be joined to %s", w.subject(e.To), w.node(w.proof.Roots[e.Root]))
	if e.From != "" {
		why = fmt.Sprintf("Half of the paths between %s and %s can be made to point to %[2]s", w.node(e.From), w.node(e.To))
	}
	return fmt.Sprintf("%s, so new edges must point into %s: %s.", why, place(e.Inside), w.servers(q))
}

func (w *writer) partition(p *proof.Partition, q proof.Inequality, groups int) string {
	without := ""
	if len(p.Removed) > 0 {
		without = " (" + w.bottlenecks(p.Removed) + ")"
	}
	return fmt.Sprintf("No edge joins these %d groups yet, and the paths wanted between them%s take at least %s.",
		groups, without, words.Count(int(q.Need), "new edge"))
}

func (w *writer) limit(j int) string {
	switch v := w.Variables[j]; {
	case !v.Leads:
		return fmt.Sprintf("%s is bought at most %s, whichever way it points.", words.Name(w.in, w.item(j)), words.Count(v.Upper, "time"))
	case v.From == v.To:
		return fmt.Sprintf("The edges that reach %s point away from just one node.", words.Node(w.in, v.To))
	default:
		return fmt.Sprintf("Edges point away from %s only if no earlier root is joined to it.", words.Node(w.in, v.From))
	}
}

// servers is a clause on what must be bought to satisfy a row.
func (w *writer) servers(q proof.Inequality) string {
	weights := weightsOf(q)
	switch {
	case len(weights) == 0:
		return "it cannot be served with what is left"
	case len(weights) > 1:
		var shares []string
		for _, weight := range weights {
			terms, each := slices.DeleteFunc(slices.Clone(q.Terms), func(t proof.Term) bool { return t.Weight != weight }), "each of "
			if len(terms) == 1 {
				each = ""
			}
			shares = append(shares, fmt.Sprintf("%d from %s%s", weight, each, w.names(terms)))
		}
		return fmt.Sprintf("%d must still come. The most that can get there is %s", q.Need, strings.Join(shares, "; "))
	case weights[0] < q.Need && len(q.Terms) == 1:
		return fmt.Sprintf("%d must come from copies of %s, and each brings %d", q.Need, w.names(q.Terms), weights[0])
	case weights[0] < q.Need:
		return fmt.Sprintf("%d must come from %s, and each brings %d", q.Need, w.names(q.Terms), weights[0])
	case len(q.Terms) == 1:
		return fmt.Sprintf("%s must be %s", w.names(q.Terms), w.bought())
	case len(q.Terms) == 2:
		return fmt.Sprintf("%s or %s must be %s", w.names(q.Terms[:1]), w.names(q.Terms[1:]), w.bought())
	default:
		return fmt.Sprintf("one of %s must be %s", w.names(q.Terms), w.bought())
	}
}

func (w *writer) names(terms []proof.Term) string {
	return words.List(len(terms), func(i int) string { return w.name(terms[i].Variable) })
}

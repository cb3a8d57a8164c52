package lp

import (
	"bufio"
	"fmt"
	"io"
	"math"
	"strconv"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
)

const legend = `\ The compact flow model of a Wellspring instance. Everything is counted from 1.
\ fK_L and bK_L: the flow of demand K forwards and backwards on link L (the
\ edges, then the candidates); gK_V: what node V supplies to demand K.
\ The variable "none" is 0; it stands in for an empty sum.
`

// Write writes the program of a valid instance, or nothing if it would have
// more than MaxFlows variables. It takes O(demands × (nodes + edges)) time.
func Write(w io.Writer, in *model.Instance) error {
	p, err := build(in.InPairs())
	if err != nil {
		return err
	}
	out := writer{Writer: bufio.NewWriter(w)}
	out.printf("%s", legend)
	var objective []term
	for _, it := range p.items {
		out.printf("\\ %s: %s\n", it.name, it.meaning)
		objective = append(objective, term{it.cost, it.name})
	}
	out.printf("Minimize\n cost:")
	out.sum(append(objective, term{0, "none"}))
	out.printf("\nSubject To\n")
	out.row(nil, "=", 0)
	for _, l := range p.links {
		if l.bought != "" && problem.PaysForNodes(in) {
			out.row([]term{{1, l.bought}, {-float64(l.Count), touch(l.From)}}, "<=", 0)
			out.row([]term{{1, l.bought}, {-float64(l.Count), touch(l.To)}}, "<=", 0)
		}
	}
	for k, d := range p.demands {
		p.writeFlow(&out, k, d)
	}
	out.printf("Bounds\n none = 0\n")
	for _, it := range p.items {
		out.printf(" %d <= %s <= %d\n", it.least, it.name, it.most)
	}
	out.printf("Generals\n none\n")
	for _, it := range p.items {
		out.printf(" %s\n", it.name)
	}
	out.printf("End\n")
	return out.Flush()
}

// writeFlow writes the rows that send the k-th demand through the network.
// Flow never leaves the demand's end or returns to its start.
func (p *program) writeFlow(out *writer, k int, d model.Demand) {
	in, prefix := p.in, strconv.Itoa(k+1)+"_"
	out.printf("\\ demand %d: %d to node %s\n", k+1, d.R, p.show(d.To))
	entering, leaving := make([][]term, len(in.Nodes)), make([][]term, len(in.Nodes))
	for i, l := range p.links {
		var carried []term
		arc := func(letter string, from, to int) {
			if from != to && from != d.To && to != d.From {
				name := letter + prefix + strconv.Itoa(i+1)
				carried, entering[to] = append(carried, term{1, name}), append(entering[to], term{1, name})
				leaving[from] = append(leaving[from], term{1, name})
			}
		}
		arc("f", l.From, l.To)
		if !in.Directed {
			arc("b", l.To, l.From)
		}
		switch {
		case carried == nil:
		case l.bought != "":
			out.row(append(carried, term{-1, l.bought}), "<=", 0)
		case l.Count < d.R:
			out.row(carried, "<=", l.Count)
		}
	}
	for v, source := range p.sources {
		balance := entering[v]
		if source != "" {
			supplied := term{1, "g" + prefix + strconv.Itoa(v+1)}
			out.row([]term{supplied, {-float64(min(in.Supply(v), d.R)), source}}, "<=", 0)
			balance = append(balance, supplied)
		}
		for _, t := range leaving[v] {
			balance = append(balance, term{-1, t.name})
		}
		switch {
		case v == d.To:
			out.row(balance, "=", d.R)
		case v != d.From && balance != nil:
			out.row(balance, "=", 0)
			p.writeCapacity(out, v, d.R, leaving[v])
		}
	}
}

// writeCapacity bounds what leaves node v, where the bound is less than the demand r.
func (p *program) writeCapacity(out *writer, v, r int, leaving []term) {
	q := p.in.Capacity(v)
	if q >= r || leaving == nil {
		return
	}
	if p.in.Connectivity == model.Kappa && p.sources[v] != "" { // a source has no bound
		leaving = append(leaving, term{float64(q - r), p.sources[v]})
	}
	out.row(leaving, "<=", q)
}

type term struct {
	factor float64
	name   string
}

// writer writes the syntax of the format. Its Flush reports any fault in writing.
type writer struct {
	*bufio.Writer
	rows int
}

func (w *writer) printf(format string, args ...any) { _, _ = fmt.Fprintf(w, format, args...) }

func (w *writer) row(terms []term, relation string, bound int) {
	w.rows++
	w.printf(" r%d:", w.rows)
	if terms == nil {
		terms = []term{{1, "none"}}
	}
	w.sum(terms)
	w.printf(" %s %d\n", relation, bound)
}

func (w *writer) sum(terms []term) {
	const termsPerLine = 6
	for i, t := range terms {
		sign, factor := " + ", ""
		if t.factor < 0 {
			sign = " - "
		}
		if size := math.Abs(t.factor); size != 1 {
			factor = words.Exact(size) + " "
		}
		if i > 0 && i%termsPerLine == 0 {
			sign = "\n  " + sign
		}
		_, _ = w.WriteString(sign + factor + t.name)
	}
}

package cuts

import (
	"slices"

	"wellspring/internal/algo/exact/cover"
	"wellspring/internal/network"
	"wellspring/internal/trace"
)

// sinkRow is the row of the cut around what the last search reached.
func (p *prober) sinkRow() cover.Row {
	need := p.demands[p.rank].Need
	for _, x := range p.queue {
		for a := p.net.First[x]; a < p.net.First[x+1]; a++ {
			if !p.reached(p.net.Tail[a]) {
				need -= p.cross(a)
			}
		}
	}
	return p.finishRow(need)
}

// sourceRow is the row of the minimum cut nearest the source and its stand-ins.
// The flow must have ended short.
func (p *prober) sourceRow() cover.Row {
	net := p.net
	queue := p.begin(p.demands[p.rank].Source)
	for _, d := range p.demands[p.from:p.rank] {
		p.marks[d.Sink].stamp = p.stamp
		queue = append(queue, d.Sink)
	}
	for i := 0; i < len(queue); i++ {
		for a := net.First[queue[i]]; a < net.First[queue[i]+1]; a++ {
			if y := net.Tail[a]; p.residual[net.Twin[a]] > 0 && !p.reached(y) {
				p.marks[y].stamp = p.stamp
				queue = append(queue, y)
			}
		}
	}
	p.queue = queue
	need := p.demands[p.rank].Need
	for _, x := range queue {
		for a := net.First[x]; a < net.First[x+1]; a++ {
			if !p.reached(net.Tail[a]) {
				need -= p.cross(net.Twin[a])
			}
		}
	}
	return p.finishRow(need)
}

// cross counts an arc into the row being made, and returns its capacity with nothing bought.
func (p *prober) cross(arc int32) int {
	if unit := p.net.Unit[arc]; unit > 0 {
		item := p.net.Owner[arc]
		if p.sums[item] == 0 {
			p.terms = append(p.terms, cover.Term{Index: item})
		}
		p.sums[item] = min(p.sums[item]+unit, int32(p.net.K))
	}
	return int(p.net.Capacity[arc])
}

// finishRow returns the row being made. Its terms are good until the next one.
func (p *prober) finishRow(need int) cover.Row {
	terms := p.terms
	for k, t := range terms {
		terms[k].Weight, p.sums[t.Index] = min(p.sums[t.Index], int32(max(need, 1))), 0
	}
	p.terms = terms[:0]
	p.meter.Work += 8*len(p.queue) + len(terms)
	return cover.Row{Terms: terms, Need: need}
}

// kept returns a row with terms of its own.
func kept(row cover.Row) cover.Row { return cover.Row{Terms: slices.Clone(row.Terms), Need: row.Need} }

// region is what the last search reached, as a biset.
func (p *prober) region() trace.Region {
	var r trace.Region
	for _, x := range p.queue {
		switch v := p.net.Node(x); {
		case v == trace.None:
		case x == network.In(v):
			r.Inner = append(r.Inner, v)
		case !p.reached(network.In(v)):
			r.Boundary = append(r.Boundary, v)
		}
	}
	return r
}

package gadget

import "slices"

// neighbours lists the other nodes that an edge joins to a node, in either direction and each once.
func (f *facts) neighbours(v int) []int {
	if f.beside == nil {
		f.beside, f.arcs = make([][]int, len(f.in.Nodes)), map[[2]int]bool{}
		for _, e := range f.in.Edges {
			if e.From != e.To && !f.arcs[[2]int{e.From, e.To}] && !f.arcs[[2]int{e.To, e.From}] {
				f.beside[e.From], f.beside[e.To] = append(f.beside[e.From], e.To), append(f.beside[e.To], e.From)
			}
			f.arcs[[2]int{e.From, e.To}] = true
		}
		for _, list := range f.beside {
			slices.Sort(list)
		}
	}
	return f.beside[v]
}

// adjacent reports whether an edge leads from one node to another.
func (f *facts) adjacent(from, to int) bool {
	f.neighbours(from)
	return f.arcs[[2]int{from, to}] || !f.in.Directed && f.arcs[[2]int{to, from}]
}

// nodeLoop reads "neighbour w of v" or "pair u, v", if one of them comes next. The words are not reserved, since
// a range's counter may be spelt so. A loop over pairs is one over nodes, round one over the later nodes.
func (p *parser) nodeLoop(l *loop) (outer *loop, found bool) {
	if !p.sees("neighbour", "neighbor", "pair") || p.tokens[1].text == "from" {
		return l, false
	}
	word, first := p.next(), p.next()
	if word.text != "pair" {
		p.checkFree(first)
		p.expect("of")
		of := p.typed(typeOf(Node), p.atom)
		l.slot, l.among = p.bind(first, typeOf(Node)), func(r *run) []int { return r.neighbours(int(of(r))) }
		return l, true
	}
	outer = &loop{Position: l.Position, over: Node, slot: p.bind(first, typeOf(Node))}
	p.expect(",")
	l.slot = p.bind(p.next(), typeOf(Node))
	l.from, l.to = func(r *run) float64 { return r.slots[outer.slot] + 1 }, func(r *run) float64 { return float64(len(r.in.Nodes) - 1) }
	return outer, true
}

package network

import "wellspring/internal/problem"

// numberArcs numbers the arcs and their twins by head, the real arcs first.
func (b *builder) numberArcs() {
	n, size := b.Network, 2*len(b.arcs)
	n.First = make([]int32, b.vertices+1)
	for _, a := range b.arcs {
		n.First[a.head+1]++
		n.First[a.tail+1]++
	}
	for x := range b.vertices {
		n.First[x+1] += n.First[x]
	}
	n.Tail, n.Twin, n.Capacity = make([]int32, size), make([]int32, size), make([]int32, size)
	n.Owner, n.Unit, n.Origin = make([]int32, size), make([]int32, size), make([]Origin, size)
	next := append([]int32(nil), n.First...)
	numbers := make([]int32, len(b.arcs))
	// What an item sends into a node comes before the node's edges, as a held supply does.
	for _, early := range []bool{true, false} {
		for i, a := range b.arcs {
			if early == (a.owner != problem.None && a.head%2 == 0) {
				numbers[i] = next[a.head]
				next[a.head]++
			}
		}
	}
	for i, a := range b.arcs {
		forth, back := numbers[i], next[a.tail]
		next[a.tail]++
		n.Tail[forth], n.Twin[forth], n.Owner[forth], n.Origin[forth] = a.tail, back, a.owner, a.origin
		n.Tail[back], n.Twin[back], n.Owner[back] = a.head, forth, problem.None
		if a.owner == problem.None {
			n.Capacity[forth] = a.capacity
		} else {
			n.Unit[forth] = a.capacity
		}
	}
	b.listArcs(numbers)
}

// listArcs gives each item its arcs, all in one block of memory.
func (b *builder) listArcs(numbers []int32) {
	counts, total := make([]int, len(b.Items)), 0
	for _, a := range b.arcs {
		if a.owner != problem.None {
			counts[a.owner]++
			total++
		}
	}
	block := make([]int32, total)
	for i, count := range counts {
		b.Items[i].Arcs, block = block[:0:count], block[count:]
	}
	for i, a := range b.arcs {
		if a.owner != problem.None {
			b.Items[a.owner].Arcs = append(b.Items[a.owner].Arcs, numbers[i])
		}
	}
}

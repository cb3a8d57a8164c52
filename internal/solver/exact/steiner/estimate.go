package steiner

import (
	"math/bits"
	"math/rand/v2"
	"slices"

	"wellspring/internal/solver/work"
)

// estimate is a dual ascent in the form that bounds the cost of completing a subtree. The cuts of
// one leaf are nested, so those that leave out a vertex are the first few.
type estimate struct {
	base  []int64   // by vertex: the ascent's bound plus the reduced cost of a path from the root
	paid  [][]int64 // by vertex and leaf: the prices of the leaf's cuts that leave out the vertex
	joins [][]entry // by leaf: the other leaves that its cuts take in, in order, with paid as the key
}

func newEstimate(g *graph, leaves []int32, chance *rand.Rand, budget *work.Budget) estimate {
	e := estimate{paid: make([][]int64, g.vertices()), joins: make([][]entry, len(leaves))}
	for v := range e.paid {
		e.paid[v] = slices.Repeat([]int64{absent}, len(leaves))
	}
	total := make([]int64, len(leaves))
	taken := make([]int, len(leaves)) // the members of each leaf's last cut
	d := newAscent(g, g.root)
	d.priced = func(members []int32, price int64) {
		i, _ := slices.BinarySearch(leaves, members[0])
		for j := len(members) - 1; taken[i] < len(members); j-- {
			if paid := &e.paid[members[j]][i]; *paid == absent {
				*paid = total[i]
				taken[i]++
			}
		}
		total[i] += price
	}
	d.run(chance, budget)
	e.base = g.distancesFrom(g.root, d.reduced, absent)
	for v, paid := range e.paid {
		e.base[v] += d.bound
		for i := range paid {
			paid[i] = min(paid[i], total[i])
		}
	}
	for i := range leaves {
		for j, t := range leaves {
			if j != i && e.paid[t][i] < total[i] {
				e.joins[i] = append(e.joins[i], entry{e.paid[t][i], int32(j)})
			}
		}
		slices.SortFunc(e.joins[i], byKey)
	}
	return e
}

// rest bounds the cost of a tree from the root to a state's vertex and to the leaves outside its
// set. That tree enters every cut that holds one of these, and is spared only the others.
func (e *estimate) rest(at state) int64 {
	rest, paid := e.base[at.vertex], e.paid[at.vertex]
	for left := uint64(at.set); left != 0; left &= left - 1 {
		i := bits.TrailingZeros64(left)
		spared := paid[i]
		for _, join := range e.joins[i] {
			if join.key >= spared || !at.set.has(int(join.id)) {
				spared = min(spared, join.key)
				break
			}
		}
		rest -= spared
	}
	return rest
}

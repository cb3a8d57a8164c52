package exact

import (
	"math/rand/v2"
	"slices"

	"wellspring/internal/problem"
	"wellspring/internal/solver/network"
)

// ruin is a large-neighbourhood search for edges that may run anywhere, by ruin and recreate
// (Schrimpf and others, 2000). A move gives back a few bought edges that hang together, and
// repairs the answer at randomly raised prices. It takes the flows of the demands that used them.
type ruin struct {
	*solver
	chance  *rand.Rand
	current network.Purchase // the answer that the next move starts from
	spent   int              // the work of all moves so far

	anchored []bool  // by node: a demand or an existing edge ends there
	at       [][]int // by node: the items that end there
}

// newRuin returns nil unless the items are edges, of which demands take few copies: a move gives
// back all copies of an edge, which is too coarse where there are hundreds.
func newRuin(s *solver) *ruin {
	const fewCopies = 16
	in := s.net.Instance
	if problem.UsesNodeCosts(in) || s.net.K > fewCopies {
		return nil
	}
	r := &ruin{solver: s, chance: rand.New(rand.NewPCG(1, 1)), current: s.incumbent, at: make([][]int, len(in.Nodes))}
	r.anchored = problem.Touched(in, s.net.Given)
	for _, e := range in.Edges {
		r.anchored[e.From], r.anchored[e.To] = true, true
	}
	for _, d := range s.net.Demands {
		r.anchored[s.net.Node(d.Source)], r.anchored[s.net.Node(d.Sink)] = true, true
	}
	for i, item := range s.net.Items {
		r.at[item.From], r.at[item.To] = append(r.at[item.From], i), append(r.at[item.To], i)
	}
	return r
}

// catchUp makes moves until they have had their share of the run's work. A short run has none.
func (r *ruin) catchUp() {
	const share, after = 8, 5_000_000
	for r != nil && r.spent < (r.budget.Work-after)/share && !r.budget.Spent() {
		began := r.budget.Work
		r.move()
		r.spent += r.budget.Work - began
	}
}

// move goes on from its result if that costs little more than the incumbent, which lets the
// search leave local optima.
func (r *ruin) move() {
	const noise, leeway = 0.3, 0.02
	if r.program.Objective(r.current) > r.cost*(1+leeway) {
		r.current = r.incumbent
	}
	x, prices := slices.Clone(r.current), slices.Clone(r.program.Cost)
	for i := range prices {
		prices[i] *= 1 + noise*r.chance.Float64()
	}
	r.budget.Work += 5 * len(prices)
	r.giveBack(x, prices)
	r.oracle.Hold(x)
	x = r.repair(prices)
	r.oracle.DrainPool()
	r.updateIncumbent(x, r.story.improved)
	if x != nil && r.program.Objective(x) <= r.cost*(1+leeway) {
		r.current = x
	}
}

// giveBack removes from x the edges that a breadth-first search from a random bought edge meets
// first, and then those that lead nowhere. It doubles the first one's price, so that it is not simply bought again.
func (r *ruin) giveBack(x network.Purchase, prices []float64) {
	const most = 12 // edges
	first := r.chance.IntN(len(x))
	for range x {
		if x[first] > 0 {
			break
		}
		first = r.chance.IntN(len(x))
	}
	prices[first] *= 2
	queue, left := []int{r.net.Items[first].From}, 1+r.chance.IntN(most)
	remove := func(item, from int) {
		x[item], left = 0, left-1
		queue = append(queue, problem.Leaf(r.net.Items[item].Item, from))
	}
	remove(first, queue[0])
	for len(queue) > 0 {
		v := queue[0]
		queue = queue[1:]
		bought := slices.DeleteFunc(slices.Clone(r.at[v]), func(item int) bool { return x[item] == 0 })
		for k, item := range bought {
			if left > 0 || k == len(bought)-1 && !r.anchored[v] && (k == 0 || x[bought[k-1]] == 0) {
				remove(item, v)
			}
		}
	}
}

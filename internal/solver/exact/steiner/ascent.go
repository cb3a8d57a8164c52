package steiner

import (
	"math/rand/v2"
	"slices"

	"wellspring/internal/solver/work"
)

// ascent is Wong's dual ascent (1984) for the directed cut relaxation.
//
// A set of vertices that holds a terminal but not the root is a cut, which every tree must enter.
// The ascent takes the vertices that reach some terminal over arcs of reduced cost 0, and puts on
// that cut the highest price that leaves no reduced cost negative. It ends when the root reaches
// every terminal. A tree costs at least the sum of the prices plus the reduced costs of its arcs.
//
// Cuts with few arcs go first, and their sizes are brought up to date lazily, as by Pajor, Uchoa and
// Werneck (2018). It takes O(m·min(m, nk)) time for k terminals at worst, and mostly far less.
type ascent struct {
	*graph
	root    int32
	bound   int64   // with the graph's fixed cost; absent if there is no tree
	reduced []int64 // by arc
	round   []int64 // by arc: how many cuts had a price when its reduced cost became 0, or absent

	priced func(members []int32, price int64) // if set, is told of each cut

	leader  []int32 // by terminal: itself while it has cuts of its own, then a terminal that reaches it
	visit   []int32 // by vertex: the last visit at which it was a member
	visits  int32
	members []int32 // of the present cut
	cut     []entry // the arcs that enter it, each with its tail as the key
	rounds  int64
}

func newAscent(g *graph, root int32) *ascent {
	d := &ascent{
		graph: g, root: root, bound: g.fixed, reduced: slices.Clone(g.cost), round: make([]int64, len(g.cost)),
		leader: make([]int32, g.vertices()), visit: make([]int32, g.vertices()),
	}
	for a, cost := range g.cost {
		if cost > 0 {
			d.round[a] = absent
		}
	}
	return d
}

// run ascends until the root reaches every terminal or the budget is spent. The bound and the
// reduced costs are valid either way.
func (d *ascent) run(chance *rand.Rand, budget *work.Budget) {
	const scale = 64 // keys are this much finer than sizes, which leaves room to break ties by chance
	budget.Work += d.size()
	var waiting queue
	for _, t := range d.terminals() {
		d.leader[t] = t
		if t != d.root {
			waiting.push(chance.Int64N(scale), t)
		}
	}
	for len(waiting) > 0 && d.bound < absent && !budget.Spent() {
		_, t := waiting.pop()
		most := absent
		if len(waiting) > 0 {
			most = waiting[0].key / scale * 5 / 4
		}
		open := d.grow(t, most, budget)
		if open {
			waiting.push(int64(len(d.cut))*scale+chance.Int64N(scale), t)
		}
	}
}

// grow prices the cuts around a terminal while at most the given number of arcs enter them. It
// reports whether the terminal has more cuts of its own.
func (d *ascent) grow(t int32, most int64, budget *work.Budget) bool {
	d.visits++
	d.visit[t], d.members, d.cut = d.visits, append(d.members[:0], t), d.cut[:0]
	for scanned := 0; ; {
		for ; scanned < len(d.members); scanned++ {
			v := d.members[scanned]
			if d.terminal[v] && d.leaderOf(v) != t {
				d.leader[t] = v
				return false
			}
			d.scan(v)
			budget.Work += int(d.first[v+1] - d.first[v])
		}
		budget.Work += len(d.cut)
		price := d.trimCut()
		switch {
		case price == absent:
			d.bound = absent
			return false
		case int64(len(d.cut)) > most || budget.Spent():
			return true
		}
		d.raise(price)
	}
}

func (d *ascent) leaderOf(t int32) int32 {
	for d.leader[t] != t {
		d.leader[t] = d.leader[d.leader[t]]
		t = d.leader[t]
	}
	return t
}

// scan follows the arcs into a new member.
func (d *ascent) scan(v int32) {
	from, to := d.first[v], d.first[v+1]
	visit, now, reduced := d.visit, d.visits, d.reduced[from:to]
	for i, u := range d.tail[from:to] {
		switch {
		case visit[u] == now:
		case reduced[i] == 0:
			visit[u], d.members = now, append(d.members, u)
		case reduced[i] < absent:
			d.cut = append(d.cut, entry{int64(u), from + int32(i)})
		}
	}
}

// trimCut drops the arcs whose tails have become members, and returns the least reduced cost left.
func (d *ascent) trimCut() int64 {
	cut, visit, now, reduced := d.cut, d.visit, d.visits, d.reduced
	least, kept := absent, 0
	for _, e := range cut {
		if visit[e.key] != now {
			cut[kept], least = e, min(least, reduced[e.id])
			kept++
		}
	}
	d.cut = cut[:kept]
	return least
}

// raise puts a price on the present cut, and takes in the tails of the arcs that this uses up.
func (d *ascent) raise(price int64) {
	if d.priced != nil {
		d.priced(d.members, price)
	}
	d.bound += price
	d.rounds++
	reduced := d.reduced
	for _, e := range d.cut {
		reduced[e.id] -= price
		if reduced[e.id] > 0 {
			continue
		}
		d.round[e.id] = d.rounds
		if d.visit[e.key] != d.visits {
			d.visit[e.key], d.members = d.visits, append(d.members, int32(e.key))
		}
	}
}

// eliminate is the reduced-cost test. It deletes arcs that lie in no tree which costs less than the
// cutoff and has only terminals as leaves, and returns their number. Such a tree holds a path from
// the root through the arc to a terminal, and costs at least the bound plus that path's reduced
// cost. An undirected edge goes only if both of its arcs do. It takes O(m log m) time.
func (d *ascent) eliminate(cutoff int64, budget *work.Budget) (deleted int) {
	budget.Work += 5 * d.size()
	gap := cutoff - d.bound
	from := d.distancesFrom(d.root, d.reduced, gap)
	to := d.distancesToLeaves(d.root, d.reduced, gap)
	useless := func(u, a, v int32) bool { return v == d.root || from[u]+d.reduced[a]+to[v] >= gap }
	for v := range d.vertices() {
		for a := d.first[v]; a < d.first[v+1]; a++ {
			if u := d.tail[a]; d.cost[a] < absent && useless(u, a, v) && (!d.undirected || useless(v, d.twin[a], u)) {
				d.cost[a] = absent
				deleted++
			}
		}
	}
	return deleted
}

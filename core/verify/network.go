package verify

import (
	"slices"

	"wellspring/core/model"
)

// unlimited is as good as an infinite capacity, since no demand is larger.
const unlimited = model.MaxCount

const none = -1

// network is a residual network. Its root is not a vertex: supply says what
// the root can still send straight to each one. Arc a^1 is the reverse of arc a.
type network struct {
	first  []int32 // by vertex: the first arc that leaves it
	arcs   []arc
	supply []int32 // by vertex

	undoable bool
	undoLog  []change // since the last restart

	search int     // counts the searches, so that none has to clear seen
	seen   []int   // by vertex: the last search that reached it
	toward []int32 // by vertex: the arc that leads on to the search's target
	queue  []int32
}

type arc struct {
	head     int32
	next     int32 // the next arc with the same tail
	residual int32 // the capacity that is left
}

// change is an entry of the undo log.
type change struct {
	at  *int32
	was int32
}

func newNetwork(vertices, arcs int) *network {
	return &network{
		first:  slices.Repeat([]int32{none}, vertices),
		arcs:   make([]arc, 0, 2*arcs),
		supply: make([]int32, vertices),
		seen:   make([]int, vertices),
		toward: make([]int32, vertices),
	}
}

func (g *network) add(tail, head, capacity int32) {
	a := int32(len(g.arcs))
	g.arcs = append(g.arcs, arc{head, g.first[tail], capacity}, arc{tail, g.first[head], 0})
	g.first[tail], g.first[head] = a, a+1
}

// maxFlow sends up to want units from the root to t along shortest augmenting paths
// (Edmonds and Karp), and returns how many arrived. It takes O(want × m) time on m arcs.
func (g *network) maxFlow(t, want int32) int32 {
	got := int32(0)
	for got < want {
		s := g.nearestSupply(t)
		if s == none {
			break
		}
		units := min(want-got, g.supply[s])
		for v := s; v != t; v = g.arcs[g.toward[v]].head {
			units = min(units, g.arcs[g.toward[v]].residual)
		}
		g.adjust(&g.supply[s], -units)
		for v := s; v != t; v = g.arcs[g.toward[v]].head {
			g.adjust(&g.arcs[g.toward[v]].residual, -units)
			g.adjust(&g.arcs[g.toward[v]^1].residual, units)
		}
		got += units
	}
	return got
}

// nearestSupply searches backwards from t, breadth first, for a vertex with
// supply left. It returns that vertex, from which toward leads to t, or none.
func (g *network) nearestSupply(t int32) int32 {
	if g.supply[t] > 0 {
		return t
	}
	g.search++
	g.seen[t] = g.search
	g.queue = append(g.queue[:0], t)
	for i := 0; i < len(g.queue); i++ {
		for a := g.first[g.queue[i]]; a != none; a = g.arcs[a].next {
			u := g.arcs[a].head
			if g.arcs[a^1].residual == 0 || g.seen[u] == g.search {
				continue
			}
			g.seen[u], g.toward[u] = g.search, a^1
			if g.supply[u] > 0 {
				return u
			}
			g.queue = append(g.queue, u)
		}
	}
	return none
}

// contract merges t, which has just received r units, into the root.
//
// That changes no later flow of at most r. A cut with t on the sink side has capacity
// r or more, so it stops none of them. Any other cut has both ends of t's flow on its
// source side, so that flow crosses it as often one way as the other.
func (g *network) contract(t int32) {
	for a := g.first[t]; a != none; a = g.arcs[a].next {
		if arc := &g.arcs[a]; arc.residual > 0 {
			g.adjust(&g.supply[arc.head], min(arc.residual, unlimited-g.supply[arc.head]))
			g.adjust(&arc.residual, -arc.residual)
		}
	}
	g.adjust(&g.supply[t], unlimited-g.supply[t])
}

// restart undoes everything since the last restart, and merges s into the root.
// Changes are logged from here on only if again says that another restart will come.
func (g *network) restart(s int32, again bool) {
	for _, c := range slices.Backward(g.undoLog) {
		*c.at = c.was
	}
	g.undoLog, g.undoable = g.undoLog[:0], again
	g.contract(s)
}

// adjust adds to a residual capacity or a supply, in a way that restart can undo.
func (g *network) adjust(at *int32, by int32) {
	if g.undoable {
		g.undoLog = append(g.undoLog, change{at, *at})
	}
	*at += by
}

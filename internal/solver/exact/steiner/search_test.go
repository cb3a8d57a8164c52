package steiner

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"wellspring/internal/solver/work"
)

func unlimited() *work.Budget { return work.NewBudget(func() bool { return false }) }

// randomGraph has loops, parallel links and many ties, and may have no tree. It returns the costs
// of its items too.
func randomGraph(seed uint64, mostVertices, mostTerminals int) (*graph, []int64) {
	chance := rand.New(rand.NewPCG(seed, 0))
	n := 2 + chance.IntN(mostVertices-1)
	g := &graph{terminal: make([]bool, n), undirected: seed%3 > 0}
	g.terminal[0] = true
	for range 1 + chance.IntN(mostTerminals) {
		g.terminal[chance.IntN(n)] = true
	}
	var costs []int64
	least, spread := []int64{0, 1, 1, 20}[chance.IntN(4)], []int64{1, 2, 4, 30}[chance.IntN(4)]
	links := make([]link, n+chance.IntN(3*n))
	for i := range links {
		l := &links[i]
		l.end = [2]int32{int32(i % n), chance.Int32N(int32(n))}
		for side := range 2 {
			if side == 0 || !g.undirected {
				costs = append(costs, least+chance.Int64N(spread))
			}
			l.cost[side], l.buys[side] = costs[len(costs)-1], &bundle{item: len(costs) - 1}
		}
		if !g.undirected && chance.IntN(3) == 0 {
			l.cost[chance.IntN(2)] = absent
		}
	}
	g.connect(links)
	return g, costs
}

// optimum is the dynamic program of Dreyfus and Wagner, over all sets of terminals.
func optimum(g *graph) int64 {
	terminals := g.terminals()
	best := make([][]int64, 1<<len(terminals)) // by set, and by the vertex that reaches it
	for set := 1; set < len(best); set++ {
		row := slices.Repeat([]int64{absent}, len(g.terminal))
		for i, t := range terminals {
			if set == 1<<i {
				row[t] = 0
			}
		}
		for part := (set - 1) & set; part > 0; part = (part - 1) & set {
			for v := range row {
				row[v] = min(row[v], best[part][v]+best[set^part][v])
			}
		}
		for changed := true; changed; {
			changed = false
			for a, u := range g.tail {
				if cost := g.cost[a] + row[g.head(int32(a))]; cost < row[u] {
					row[u], changed = cost, true
				}
			}
		}
		best[set] = row
	}
	return min(absent, g.fixed+best[len(best)-1][g.root])
}

func TestEachReductionKeepsTheOptimum(t *testing.T) {
	onRegions := func(tests ...func(voronoi)) func(*graph) {
		return func(g *graph) {
			if g.undirected {
				regions := newVoronoi(g, unlimited())
				for _, test := range tests {
					test(regions)
				}
			}
		}
	}
	for name, reduce := range map[string]func(*graph){
		"degree":      (*graph).bypassVertices,
		"forced":      (*graph).contractForced,
		"long edges":  onRegions(voronoi.deleteLongEdges),
		"short edges": onRegions(voronoi.contractShortEdges),
		"both":        onRegions(voronoi.deleteLongEdges, voronoi.contractShortEdges),
		"all":         func(g *graph) { *g = *g.reduced(unlimited()) },
		"reduced cost": func(g *graph) {
			if cost := optimum(g); cost < absent {
				d := newSearch(0, absent, unlimited(), nil).ascend(g)
				require.LessOrEqual(t, d.bound, cost)
				d.eliminate(cost+1, unlimited())
			}
		},
	} {
		shrunk := 0
		for seed := range uint64(2000) {
			g, _ := randomGraph(seed, 14, 5)
			want, size := optimum(g), g.compact().size()
			reduce(g)
			g = g.compact()
			require.Equal(t, want, optimum(g), "%s, seed %d", name, seed)
			if g.size() < size {
				shrunk++
			}
		}
		require.Greater(t, shrunk, 200, name)
	}
}

// judge is a Listener that holds what it is told against the optimum of a random graph.
type judge struct {
	*testing.T
	seed          uint64
	optimum, paid int64
}

const judgedVertices, judgedTerminals = 70, 8

func (j *judge) Bounded(bound int64) { require.LessOrEqual(j, bound, j.optimum, "seed %d", j.seed) }

func (j *judge) Improved(items []int) {
	g, costs := randomGraph(j.seed, judgedVertices, judgedTerminals)
	slices.Sort(items)
	for a, b := range g.buys {
		if _, found := slices.BinarySearch(items, b.item); !found {
			g.cost[a] = absent
		}
	}
	require.NotNil(j, g.shortestPaths(g.root, g.cost, unlimited()), "seed %d", j.seed)
	j.paid = 0
	for _, item := range slices.Compact(items) {
		j.paid += costs[item]
	}
}

func TestEachMethodFindsTheOptimum(t *testing.T) {
	branchings := 0
	for name, solve := range map[string]func(*search, *graph){
		"all":       (*search).run,
		"branching": func(s *search, g *graph) { s.branch(s.tighten(g, 1, false), func() { branchings++ }) },
		"subsets": func(s *search, g *graph) {
			if len(g.terminals()) == 1 {
				s.keep(nil, 0)
				return
			}
			subsets := newSubsetSearch(g, s.cutoff, s.chance, s.budget)
			for !s.over() {
				s.budget.Within(500, func() { s.keep(subsets.run(s.cutoff, s.budget)) })
				s.raise(subsets.bound())
				if g.undirected {
					g.root = s.ascend(g).root // as a survey between turns does
				}
			}
		},
		"in turns": func(s *search, g *graph) {
			if f := s.tighten(g, 1, false); f != nil {
				s.branch(f, s.takeTurns(f.compact()))
			}
		},
	} {
		t.Run(name, func(t *testing.T) {
			for seed := range uint64(400) {
				g, costs := randomGraph(seed, judgedVertices, judgedTerminals)
				j := &judge{T: t, seed: seed, optimum: optimum(g), paid: absent}
				if j.optimum < absent {
					s := newSearch(len(costs), MostCost, unlimited(), j)
					solve(s, g)
					require.Equal(t, [2]int64{j.optimum, j.optimum}, [2]int64{s.best, j.paid}, "seed %d", seed)
				}
			}
		})
	}
	require.Positive(t, branchings)
}

func TestOneAscentFindsACheapestSpanningArborescence(t *testing.T) {
	for seed := range uint64(600) {
		g, _ := randomGraph(seed, 40, 1)
		g.terminal = slices.Repeat([]bool{true}, len(g.terminal))
		if d := newSearch(0, absent, unlimited(), nil).ascend(g); d.bound < absent {
			require.Equal(t, d.bound, d.tree(unlimited()).total, "seed %d", seed)
		}
	}
}

// hypercube has nearly equal costs, on which the tests and the ascent do badly.
func hypercube(seed uint64) (g *graph, items int) {
	const dimensions, terminals = 7, 16
	chance := rand.New(rand.NewPCG(seed, 0))
	g = &graph{terminal: make([]bool, 1<<dimensions), undirected: seed%4 > 0}
	for _, v := range chance.Perm(len(g.terminal))[:terminals] {
		g.terminal[v], g.root = true, int32(v)
	}
	var links []link
	for v := range g.vertices() {
		for bit := int32(1); bit < g.vertices(); bit *= 2 {
			cost, buys := 100+chance.Int64N(10), &bundle{item: len(links)}
			links = append(links, link{[2]int32{v, v ^ bit}, [2]int64{cost, cost}, [2]*bundle{buys, buys}})
		}
	}
	g.connect(links)
	return g, len(links)
}

type deaf struct{}

func (deaf) Improved([]int) {}
func (deaf) Bounded(int64)  {}

func TestTakingTurnsAgreesWithBranchingAloneOnHardGraphs(t *testing.T) {
	branchings := 0
	for seed := range uint64(60) {
		g, items := hypercube(seed)
		alone, all := newSearch(items, MostCost, unlimited(), deaf{}), newSearch(items, MostCost, unlimited(), deaf{})
		alone.branch(alone.tighten(g.compact(), fewAscents, false), func() {})
		all.run(g)
		require.Equal(t, [2]int64{alone.best, alone.best}, [2]int64{all.best, all.floor}, "seed %d", seed)
		branchings += all.branchings
	}
	require.Greater(t, branchings, 10)
}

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
				s := search{budget: unlimited(), chance: newChance(), cutoff: cost + 1}
				d := s.ascend(g)
				require.LessOrEqual(t, d.bound, cost)
				d.eliminate(s.cutoff)
			}
		},
	} {
		shrunk := 0
		for seed := range uint64(3000) {
			g, _ := randomGraph(seed, 14, 5)
			want, size := optimum(g), g.compact().size()
			reduce(g)
			g = g.compact()
			require.Equal(t, want, optimum(g), "%s, seed %d", name, seed)
			if g.size() < size {
				shrunk++
			}
		}
		require.Greater(t, shrunk, 300, name)
	}
}

func TestTheSearchFindsTheOptimum(t *testing.T) {
	branchings := 0
	for seed := range uint64(1500) {
		g, costs := randomGraph(seed, 70, 8)
		want, paid := optimum(g), absent
		s := search{budget: unlimited(), chance: newChance(), cutoff: absent}
		s.bounded = func(bound int64) { require.LessOrEqual(t, bound, want, "seed %d", seed) }
		s.improved = func(items []int) {
			slices.Sort(items)
			bought, _ := randomGraph(seed, 70, 8)
			for a, b := range bought.buys {
				if _, found := slices.BinarySearch(items, b.item); !found {
					bought.cost[a] = absent
				}
			}
			require.NotNil(t, bought.shortestPaths(bought.root, bought.cost, unlimited()), "seed %d", seed)
			paid = 0
			for _, item := range slices.Compact(items) {
				paid += costs[item]
			}
		}
		s.solve(g, seed%2 == 0)
		require.Equal(t, [2]int64{want, want}, [2]int64{s.cutoff, paid}, "seed %d", seed)
		branchings += s.branchings
	}
	require.Positive(t, branchings)
}

package proof_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/core/verify/proof"
	"wellspring/internal/problem"
	"wellspring/internal/solver/exact/covertest"
	"wellspring/internal/tools/testcases"
)

// guesser makes up reasons for rows. Many break a rule, and the others must be true.
type guesser struct {
	*rand.Rand
	in     *model.Instance
	system *proof.System
}

// groups deals the nodes' ids into some lists.
func (g guesser) groups(count int) [][]string {
	lists := make([][]string, count)
	for _, n := range g.in.Nodes {
		i := g.IntN(count)
		lists[i] = append(lists[i], n.ID)
	}
	return lists
}

func (g guesser) some(below int) []int { return g.Perm(below)[:g.IntN(min(below, 4)+1)] }

func (g guesser) row(earlier int) proof.Row {
	from, to := "", g.in.Nodes[g.IntN(len(g.in.Nodes))].ID
	if len(g.in.Demands) > 0 {
		d := g.in.Demands[g.IntN(len(g.in.Demands))]
		if from, to = g.in.Nodes[d.From].ID, g.in.Nodes[d.To].ID; g.IntN(3) == 0 {
			from, to = to, from
		}
	}
	sides := g.groups(5)
	inside := slices.Concat(sides[0], sides[1], sides[2][:g.IntN(len(sides[2])+1)])
	switch g.IntN(7) {
	case 0:
		return proof.Row{Entry: &proof.Entry{From: []string{"", from}[g.IntN(2)], To: to, Root: g.IntN(3), Inside: inside}}
	case 1:
		return proof.Row{Limit: new(g.IntN(len(g.system.Variables) + 1))}
	case 2, 3:
		lists := g.groups(12)
		return proof.Row{Partition: &proof.Partition{
			Removed: lists[0], Groups: lists[1 : 4+g.IntN(9)], Chosen: g.some(len(g.in.Demands)), Reversed: g.IntN(2) == 0,
		}}
	case 4:
		r := &proof.Rounding{Full: g.some(len(g.system.Variables)), Divisor: g.Int64N(6)}
		for _, row := range g.some(earlier) {
			r.Sum = append(r.Sum, [2]int64{int64(row), g.Int64N(4)})
		}
		return proof.Row{Rounding: r}
	default:
		return proof.Row{Cut: &proof.Cut{From: from, To: to, Inside: inside, Boundary: sides[3], Payers: g.groups(2)[0]}}
	}
}

// derive returns the inequalities of the guesses that the checker takes, and counts those that say something.
func (g guesser) derive(t *testing.T, taken map[string]int) (rows []proof.Inequality) {
	t.Helper()
	for range 150 {
		row := g.row(len(rows))
		q, err := g.system.Derive(t.Context(), row, rows)
		if err != nil || satisfies(q, make([]int, len(g.system.Variables))) && row.Limit == nil {
			continue
		}
		rows = append(rows, q)
		for kind, set := range map[string]bool{
			"cut": row.Cut != nil, "entry": row.Entry != nil, "limit": row.Limit != nil, "rounding": row.Rounding != nil,
			fmt.Sprint("partition, directed ", g.in.Directed): row.Partition != nil,
		} {
			if set {
				taken[kind]++
			}
		}
	}
	return rows
}

func satisfies(q proof.Inequality, x []int) bool {
	sum := int64(0)
	for _, t := range q.Terms {
		sum += t.Weight * int64(x[t.Variable])
	}
	return sum >= q.Need
}

// held is what a point buys, with what is forced in.
func held(in *model.Instance, s *proof.System, x []int) []problem.Buy {
	buys, paid := problem.Forced(in), make([]bool, len(in.Nodes))
	for j, v := range s.Variables {
		switch {
		case v.Leads || x[j] == 0:
		case problem.PaysForNodes(in):
			paid[v.Node] = true
		case v.Node != problem.None:
			buys = append(buys, problem.Buy{Item: problem.NodeItem(v.Node), Count: 1})
		default:
			buys = append(buys, problem.Buy{Item: problem.EdgeItem(v.Candidate, v.From, v.To), Count: x[j]})
		}
	}
	for _, offer := range problem.Offers(in) {
		if problem.PaysForNodes(in) && paid[offer.From] && paid[offer.To] {
			buys = append(buys, offer)
		}
	}
	return buys
}

// uppers returns the variables' upper bounds, or nil if they have too many points to try.
func uppers(s *proof.System, most int) []int {
	all, points := []int{}, 1
	for _, v := range s.Variables {
		all, points = append(all, v.Upper), points*(v.Upper+1)
		if points > most {
			return nil
		}
	}
	return all
}

// spread is a small instance with few edges and many demands, which is where partitions count.
func spread(chance *rand.Rand, directed bool, candidates int) *model.Instance {
	in, k := model.New(), 1+chance.IntN(3)
	in.Problem, in.Directed = model.Augmentation, directed
	for v := range 4 + chance.IntN(2) {
		in.Nodes = append(in.Nodes, model.NewNode(fmt.Sprint(v)))
		in.Nodes[v].Q = []int{0, 1, 1, model.Inf, model.Inf, model.Inf}[chance.IntN(6)]
	}
	for i := range candidates {
		e := chance.Perm(len(in.Nodes))
		in.Candidates = append(in.Candidates, model.Candidate{From: e[0], To: e[1], Count: 1 + i/(candidates-2), Cost: 1})
		if i < 2+chance.IntN(3) {
			in.Demands = append(in.Demands, model.Demand{From: e[0], To: e[1+chance.IntN(2)], R: 1 + chance.IntN(k)*chance.IntN(2)})
		}
	}
	if e := chance.Perm(len(in.Nodes)); chance.IntN(3) == 0 {
		in.Edges = []model.Edge{{From: e[0], To: e[1], Count: 1}}
	}
	return in
}

func TestNoRowCutsOffAnAnswer(t *testing.T) {
	chance, taken := rand.New(rand.NewPCG(1, 1)), map[string]int{}
	var all []*model.Instance
	for _, in := range testcases.Feasible(70) {
		all = append(all, in, spread(chance, len(all)%8 > 0, 8))
	}
	for i, in := range all {
		s, err := proof.NewSystem(in, nil)
		require.NoError(t, err)
		upper := uppers(s, 1000)
		if upper == nil || len(in.Nodes) == 0 {
			continue
		}
		rows := guesser{chance, in, s}.derive(t, taken)
		for x := range covertest.Points(upper) {
			if k := slices.IndexFunc(rows, func(q proof.Inequality) bool { return !satisfies(q, x) }); k >= 0 {
				require.Positive(t, testcases.Missing(in, held(in, s, x)), "instance %d: %v cuts off %v", i, rows[k], x)
			}
		}
	}
	for _, kind := range []string{"cut", "rounding", "partition, directed false", "partition, directed true"} {
		assert.Greater(t, taken[kind], 300, kind)
	}
}

func TestEveryAnswerHasAnOrientationThatNoRowCutsOff(t *testing.T) {
	chance, taken, answers := rand.New(rand.NewPCG(2, 1)), map[string]int{}, 0
	for i := range 200 {
		in := spread(chance, false, 5)
		plain, err := proof.NewSystem(in, nil)
		require.NoError(t, err)
		var roots []string
		for range 1 + i%2 {
			roots = append(roots, in.Nodes[chance.IntN(len(in.Nodes))].ID)
		}
		s, err := proof.NewSystem(in, roots)
		require.NoError(t, err)
		rows, oriented := guesser{chance, in, s}.derive(t, taken), map[string]bool{}
		for y := range covertest.Points(uppers(s, 1<<20)) {
			if !slices.ContainsFunc(rows, func(q proof.Inequality) bool { return !satisfies(q, y) }) {
				x := make([]int, len(plain.Variables))
				for j := range x {
					x[j] = y[2*j] + y[2*j+1]
				}
				oriented[fmt.Sprint(x)] = true
			}
		}
		for x := range covertest.Points(uppers(plain, 1<<20)) {
			if testcases.Missing(in, held(in, plain, x)) == 0 {
				require.True(t, oriented[fmt.Sprint(x)], "instance %d: %v", i, x)
				answers++
			}
		}
	}
	assert.Greater(t, min(answers, taken["entry"], taken["limit"]), 300)
}

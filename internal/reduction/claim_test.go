package reduction_test

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"wellspring/core/format"
	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/reduction/chain"
	"wellspring/internal/reduction/check"
	"wellspring/internal/reduction/gadget"
	"wellspring/internal/reduction/setcover"
	"wellspring/internal/tools/testcases"
)

const tolerance = 1e-9

// sound lists every built-in reduction whose claim is true, and some chains.
var sound = strings.Fields(`rooted sources split kappa directed edge-costs a-based a-based-k set-cover
	rooted,sources directed,edge-costs,split directed,a-based set-cover,rooted,edge-costs`)

func named(t *testing.T, names string) chain.Chain {
	t.Helper()
	var c chain.Chain
	for name := range strings.SplitSeq(names, ",") {
		step, err := chain.Named(name)
		require.NoError(t, err)
		c = append(c, step)
	}
	return c
}

func randomSets(t *testing.T, random *rand.Rand) *model.Instance {
	t.Helper()
	var text strings.Builder
	for range 1 + random.IntN(4) {
		text.WriteString("{")
		for range random.IntN(4) {
			text.WriteString(" " + strings.Fields("w x y z")[random.IntN(4)])
		}
		text.WriteString("}\n")
	}
	in, err := setcover.Parse(text.String())
	require.NoError(t, err)
	return in
}

// strayed is a random star with one more candidate, anywhere, that is not on offer:
// it is forced in or out, or costs ∞, or nothing is demanded.
func strayed(kind testcases.Kind, seed uint64) *model.Instance {
	in := testcases.Random(kind, seed)
	n := len(in.Nodes)
	if n < 2 {
		return in
	}
	stray := model.Candidate{From: int(seed) % n, To: int(seed/3) % n, Count: 1, Cost: 1}
	switch seed / 2 % 4 {
	case 0:
		stray.Force = model.ForceOut
	case 1:
		stray.Force, in.Nodes[stray.From].Cost, in.Nodes[stray.To].Cost = model.ForceIn, 1, 1
	case 2:
		in.Demands = nil
	default:
		stray.Cost, stray.From = math.Inf(1), n
		in.Nodes = append(in.Nodes, model.Node{ID: "dear", Cost: math.Inf(1)})
	}
	in.Candidates = append(in.Candidates, stray)
	return in
}

// eachImage runs a test, for every sound chain, on the images of count random instances that it applies to.
func eachImage(t *testing.T, count int, test func(t *testing.T, im *chain.Image, name string)) {
	t.Helper()
	for _, names := range sound {
		t.Run(names, func(t *testing.T) {
			c, applied, random := named(t, names), 0, rand.New(rand.NewPCG(1, 1))
			for seed := uint64(0); applied < count; seed++ {
				require.Less(t, int(seed), 50*count, "the chain applies too seldom")
				instances := []*model.Instance{randomSets(t, random)}
				for _, kind := range testcases.Kinds() {
					instances = append(instances, testcases.Random(kind, seed))
				}
				instances = append(instances, strayed(testcases.RootedStar, seed), strayed(testcases.Star, seed))
				for i, in := range instances {
					name := fmt.Sprintf("seed %d, instance %d", seed, i)
					im, err := c.Apply(t.Context(), in)
					if _, refused := errors.AsType[*gadget.RefusalError](err); !refused {
						require.NoError(t, err, name)
						applied++
						test(t, im, name)
					}
				}
			}
		})
	}
}

func TestClaimsHoldAgainstExhaustiveSearch(t *testing.T) {
	eachImage(t, 100, func(t *testing.T, im *chain.Image, name string) {
		t.Helper()
		if len(testcases.Everything(im.Instance)) > 14 {
			return
		}
		left, leftFeasible := testcases.Optimum(im.Original)
		right, rightFeasible := testcases.Optimum(im.Instance)
		require.Equal(t, leftFeasible, rightFeasible, name)
		if low, high := im.Bounds(left); leftFeasible {
			require.LessOrEqual(t, low, right+tolerance, name)
			require.LessOrEqual(t, right, high+tolerance, name)
		}
	})
}

// someSolution drops copies at random from everything, while that stays feasible.
func someSolution(in *model.Instance, random *rand.Rand) (held []problem.Buy, feasible bool) {
	held = testcases.Everything(in)
	if testcases.Missing(in, held) > 0 {
		return nil, false
	}
	for range 3 * len(held) {
		b := &held[random.IntN(len(held))]
		if b.Count == 0 || b.Count == 1 && problem.Force(in, b.Item) == model.ForceIn {
			continue
		}
		b.Count--
		if testcases.Missing(in, bought(held)) > 0 {
			b.Count++
		}
	}
	return bought(held), true
}

func bought(held []problem.Buy) []problem.Buy {
	return slices.DeleteFunc(slices.Clone(held), func(b problem.Buy) bool { return b.Count == 0 })
}

func TestAnySolutionMapsBothWays(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	eachImage(t, 150, func(t *testing.T, im *chain.Image, name string) {
		t.Helper()
		if held, feasible := someSolution(im.Original, random); feasible {
			mapped := im.Carry(chain.Left, held)
			require.Zero(t, testcases.Missing(im.Instance, mapped), name)
			_, high := im.Bounds(testcases.Cost(im.Original, held))
			require.LessOrEqual(t, testcases.Cost(im.Instance, mapped), high+tolerance, name)
		}
		if held, feasible := someSolution(im.Instance, random); feasible {
			mapped := im.Carry(chain.Right, held)
			require.Zero(t, testcases.Missing(im.Original, mapped), name)
			low, _ := im.Bounds(testcases.Cost(im.Original, mapped))
			require.LessOrEqual(t, low, testcases.Cost(im.Instance, held)+tolerance, name)
		}
	})
}

func TestAStarIsWhatTheSolverCallsOne(t *testing.T) {
	const star = "problem: augmentation\nmill cost=3\nfarm cost=1\nwell cost=7\ncandidate well -> mill\ncandidate well -> farm\n"
	const asked, same = "\ndemand well -> mill r=1", "The image's optimum is the same as the original's"
	for _, c := range []struct{ name, rest, want string }{
		{"sources", "candidate mill -> farm force=out" + asked, same + "."},
		{"sources", "candidate mill -> farm cost=inf" + asked, same + "."},
		{"sources", "candidate mill -> mill" + asked, same + "."},
		{"sources", "demand mill -> farm r=0" + asked, same + "."},
		{"sources", "costs: node\npond cost=inf\ncandidate pond -> farm" + asked, same + ", less a fixed cost of 7."},
		{"sources", "costs: node\ncandidate mill -> farm force=out", same + ", less a fixed cost of 7."},
		{"sources", "costs: node\ncandidate mill -> farm force=in" + asked, "A forced candidate must lead from the root"},
		{"sources", "candidate mill -> farm" + asked, "The candidates must all touch one node"},
		{"sources", "candidate mill -> farm", "The candidates must all touch one node"},
		{"edge-costs", "costs: node\ncandidate mill -> farm force=out" + asked, same + ", less a fixed cost of 7."},
		// The forced edge alone is a solution, and does not pay for the centre.
		{"edge-costs", "costs: node\ncandidate mill -> farm force=in\ndemand mill -> farm r=1", "between 1 and 2 times the original's."},
	} {
		in, _, err := format.Read([]byte(star + c.rest))
		require.NoError(t, err, c.rest)
		if _, err = named(t, c.name).Apply(t.Context(), in); err != nil {
			require.ErrorContains(t, err, c.want, c.rest)
			continue
		}
		im, report := checked(t, named(t, c.name), in)
		require.Contains(t, im.Claim(), c.want, c.rest)
		require.Equal(t, check.Holds, report.Verdict, c.rest)
	}
}

package reduction_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/reduction"
	"wellspring/internal/reduction/gadget"
	"wellspring/internal/tools/testcases"
)

const tolerance = 1e-9

// sound lists every built-in reduction whose claim is true, and some chains.
var sound = strings.Fields(`rooted sources split kappa directed edge-costs a-based a-based-k set-cover
	rooted,sources directed,edge-costs,split directed,a-based set-cover,rooted,edge-costs`)

func chain(t *testing.T, names string) reduction.Chain {
	t.Helper()
	var c reduction.Chain
	for name := range strings.SplitSeq(names, ",") {
		step, err := reduction.Named(name)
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
	in, err := reduction.ParseSets(text.String())
	require.NoError(t, err)
	return in
}

// eachImage runs a test, for every sound chain, on the images of count random instances that it applies to.
func eachImage(t *testing.T, count int, test func(t *testing.T, im *reduction.Image, name string)) {
	t.Helper()
	for _, names := range sound {
		t.Run(names, func(t *testing.T) {
			c, applied, random := chain(t, names), 0, rand.New(rand.NewPCG(1, 1))
			for seed := uint64(0); applied < count; seed++ {
				require.Less(t, int(seed), 50*count, "the chain applies too seldom")
				instances := []*model.Instance{randomSets(t, random)}
				for _, kind := range testcases.Kinds() {
					instances = append(instances, testcases.Random(kind, seed))
				}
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
	eachImage(t, 100, func(t *testing.T, im *reduction.Image, name string) {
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
		forced := b.Node != problem.None && in.Nodes[b.Node].Force == model.ForceIn ||
			b.Candidate != problem.None && in.Candidates[b.Candidate].Force == model.ForceIn
		if b.Count == 0 || b.Count == 1 && forced {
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
	eachImage(t, 150, func(t *testing.T, im *reduction.Image, name string) {
		t.Helper()
		if held, feasible := someSolution(im.Original, random); feasible {
			mapped := im.Carry(reduction.Left, held)
			require.Zero(t, testcases.Missing(im.Instance, mapped), name)
			_, high := im.Bounds(testcases.Cost(im.Original, held))
			require.LessOrEqual(t, testcases.Cost(im.Instance, mapped), high+tolerance, name)
		}
		if held, feasible := someSolution(im.Instance, random); feasible {
			mapped := im.Carry(reduction.Right, held)
			require.Zero(t, testcases.Missing(im.Original, mapped), name)
			low, _ := im.Bounds(testcases.Cost(im.Original, mapped))
			require.LessOrEqual(t, low, testcases.Cost(im.Instance, held)+tolerance, name)
		}
	})
}

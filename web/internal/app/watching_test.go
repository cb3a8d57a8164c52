package app_test

import (
	"fmt"
	"math/rand/v2"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/internal/render/scene"
	"wellspring/web/internal/shell"
	"wellspring/web/internal/store"
	"wellspring/web/internal/vdom"
)

func TestPlayingShowsEveryStepAndStops(t *testing.T) {
	s := opened(t, triangle...)
	s.fill("algorithm", "greedy")
	s.fill("speed", "4")
	s.click("Play")
	_, steps := s.Player.Position()
	sentences := map[string]bool{}
	for tries := 0; s.Player.Playing && tries < 1000; tries++ {
		sentences[s.byID("sentence").Text()] = true
		assert.Len(t, s.all(func(n *vdom.Node) bool { current, _ := n.Attr("aria-current"); return current == "step" }), 1)
		assert.Equal(t, "3", s.answer()[:1], "the result stands whatever the step")
		s.wait(100 * time.Millisecond)
	}
	assert.Len(t, sentences, steps)
	assert.False(t, s.Player.Playing)
}

func TestALinkRestoresTheAlgorithmAndTheStep(t *testing.T) {
	s := opened(t, triangle...)
	s.fill("algorithm", "biset")
	s.fill("scrub", "2")
	s.click("Share")
	other := newSession(t, store.Memory{}, s.clipboard)
	assert.Equal(t, s.Editor.Drawing(), other.Editor.Drawing())
	assert.Equal(t, "biset", other.Solver.Algorithm)
	assert.Equal(t, s.byID("position").Text(), other.byID("position").Text())
	assert.Equal(t, s.byID("sentence").Text(), other.byID("sentence").Text())
}

func TestAnAlgorithmThatDoesNotApplySaysWhy(t *testing.T) {
	s := opened(t, triangle...)
	s.fill("algorithm", "biset")
	s.click("Directed")
	assert.Contains(t, s.tree.Text(), "Biset does not apply, so this is the automatic answer.")
	assert.Equal(t, "5 optimal", s.answer())
}

func TestTheComparisonPlaysARun(t *testing.T) {
	s := opened(t, triangle...)
	s.click("Run")
	assert.Contains(t, s.byID("comparison").Text(), "The optimum is 3.")
	s.click("Greedy")
	step, _ := s.Player.Position()
	assert.Zero(t, step)
	assert.True(t, s.Player.Playing)
	assert.Equal(t, "greedy", s.Solver.Answer.Algorithm)
}

func TestWhyShowsPathsAndLosses(t *testing.T) {
	s := opened(t, triangle...)
	s.tap(s.node("c"))
	assert.Contains(t, s.byID("why").Text(), "a → c")
	assert.Contains(t, s.byID("why").Text(), "b → c")
	s.tap(s.node("a"))
	assert.Equal(t, []int{2}, s.Why.Reason.Value.Loss.Short)
}

func TestANodeTakesAsManyHitsAsItsCapacity(t *testing.T) {
	s := opened(t, "a at 0,0", "m q=2 cost=inf at 200,0", "z d=2 cost=inf at 400,0", "a -- m x2", "m -- z x2")
	start := s.Editor.Drawing()
	s.click("Explore")
	for _, left := range []int{1, 0, 2} {
		s.tap(s.node("m"))
		assert.Equal(t, left, s.Player.Shown.Frame.Received[2])
	}
	s.tap(scene.Target{Kind: scene.Edge, Index: 0})
	assert.Contains(t, s.byID("what-if").Text(), "z: 1 of 2")
	s.click("Repair all")
	assert.Equal(t, "Every demand is met.", s.byID("tally").Text())
	assert.Same(t, start, s.Editor.Drawing())
}

func TestAChoiceByHandIsScored(t *testing.T) {
	s := opened(t, triangle...)
	s.click("Explore", "Try it yourself")
	require.Len(t, s.Player.Shown.Frame.Gains, 3)
	s.tap(s.node("c"))
	assert.Contains(t, s.byID("by-hand").Text(), "You"+"5"+"1.67")
	assert.NotContains(t, s.byID("by-hand").Text(), "You found an optimum")
	s.click("Start over")
	s.tap(s.node("a"))
	s.tap(s.node("b"))
	assert.Contains(t, s.byID("by-hand").Text(), "You found an optimum")
}

func TestADeadWorkerIsReplaced(t *testing.T) {
	s := opened(t, triangle...)
	s.event(s.direct)
	s.do(s.WorkerDied)
	assert.Contains(t, s.notices(), "restarted")
	assert.Equal(t, "5 optimal", s.answer())

	s.do(s.WorkerDied)
	s.click("First step")
	require.NoError(t, s.Player.Sight.Err, "the run that the worker kept is made again")
}

func TestAskingWhyInMidRunKeepsThePseudoCode(t *testing.T) {
	s := opened(t, triangle...)
	s.click("Run", "Step back")
	s.tap(s.node("c"))
	assert.Contains(t, s.byID("tab-run").Text(), "Why?")
	s.click("Last step")
	s.tap(s.node("a"))
	assert.Equal(t, shell.EditTab, s.Shell.Tab)
}

func TestInAugmentationANodeAnswersWhyToo(t *testing.T) {
	s := opened(t, "problem: augmentation", "costs: node", "hub at 0,0", "mast at 200,0", "town at 200,200",
		"mast -- town", "candidate hub -- mast", "demand hub -- town r=1")
	s.tap(s.node("town"))
	assert.Contains(t, s.byID("why").Text(), "hub → mast → town")
	s.tap(s.node("mast"))
	assert.Contains(t, s.byID("why").Text(), "Without the edges bought at mast, one demand goes short: hub to town")
}

func TestAnImpossibleDemandsRingAgreesWithTheSentence(t *testing.T) {
	s := opened(t, "a at 0,0", "z cost=inf d=2 at 200,0", "a -- z")
	assert.Contains(t, s.byID("sentence").Text(), "only 1 of its 2 paths")
	assert.Equal(t, []int{0, 1}, s.Player.Shown.Frame.Received)
}

var anyEdge = []string{"problem: augmentation", "candidates: any", "a at 0,0", "b at 300,0", "demand a -- b r=1"}

func TestASketchedEdgeIsPickedByAClickAndTheSolversIsHidden(t *testing.T) {
	s := opened(t, anyEdge...)
	s.click("Explore", "Try it yourself")
	assert.NotContains(t, s.tree.Text(), "1 new edge")
	s.tap(scene.Target{Kind: scene.Offer})
	assert.Contains(t, s.byID("by-hand").Text(), "You found an optimum")
}

func TestTheKeyboardReachesAnAddedEdge(t *testing.T) {
	s := opened(t, anyEdge...)
	s.click("Explore")
	s.key("k", "Enter")
	assert.Contains(t, s.byID("what-if").Text(), "a to b: 0 of 1")
}

// searching is a session in the middle of a long search, on a random Set Cover, with its first answer in.
func searching(t *testing.T) *session {
	t.Helper()
	const sets, elements = 150, 500
	random := rand.New(rand.NewPCG(1, 1))
	var lines []string
	for i := range sets {
		lines = append(lines, fmt.Sprintf("s%d at %d,0", i, 40*i))
	}
	for i := range elements {
		lines = append(lines, fmt.Sprintf("e%d cost=inf d=1 at %d,900", i, 12*i))
		for range 4 {
			lines = append(lines, fmt.Sprintf("s%d -> e%d", random.IntN(sets), i))
		}
	}
	s := opened(t, triangle...)
	s.event(func() { s.Library.OpenLink(linkTo(t, lines...)) })
	for !s.Solver.Searching() {
		s.hear()
	}
	return s
}

func TestPlayEndsASearchAndShowsItsRun(t *testing.T) {
	s := searching(t)
	assert.Contains(t, s.byID("sentence").Text(), "Looking for a better answer")
	s.event(s.Player.TogglePlay)
	for !s.Solver.Final() {
		s.hear()
	}
	step, _ := s.Player.Position()
	assert.Zero(t, step)
	assert.True(t, s.Player.Playing)
	s.do(func() { s.Library.OpenLink(linkTo(t, triangle...)) })
}

func TestWhatIfWorksDuringALongSearch(t *testing.T) {
	s := searching(t)
	s.event(func() { s.ChooseTab(shell.ExploreTab) })
	assert.False(t, s.Player.Sight.Busy(), "a search that may end at once is left alone")
	s.event(func() { s.advance(time.Second) })
	for s.Player.Sight.Current() == nil {
		s.hear()
	}
	assert.True(t, s.Solver.Searching())
	assert.Equal(t, "Every demand is met.", s.byID("tally").Text())
	s.do(s.Solver.Stop)
}

func TestKeepTryingNeverLosesTheBestAnswer(t *testing.T) {
	s := searching(t)
	for s.Solver.Answer.LowerBound == 0 {
		s.hear()
	}
	s.do(s.Solver.Stop)
	best := s.Solver.Answer
	s.event(s.Solver.SolveLonger)
	s.hear()
	s.event(s.Solver.Stop)
	for ; s.busy(); s.hear() {
		assert.LessOrEqual(t, s.Solver.Answer.Cost, best.Cost)
		assert.GreaterOrEqual(t, s.Solver.Answer.LowerBound, best.LowerBound)
	}
	s.click("First step")
	require.NoError(t, s.Player.Sight.Err)
	assert.NotEmpty(t, s.answer())
}

package app_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/internal/scene"
	"wellspring/web/internal/store"
	"wellspring/web/internal/vdom"
)

func TestPlayingShowsEveryStepAndStops(t *testing.T) {
	s := opened(t, triangle...)
	s.fill("algorithm", "greedy")
	s.fill("speed", "4")
	s.click("Play")
	_, steps := s.Position()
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
	assert.Equal(t, s.Drawing(), other.Drawing())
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
	step, _ := s.Position()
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
	assert.Equal(t, []int{2}, s.Reason.Value.Loss.Short)
}

func TestANodeTakesAsManyHitsAsItsCapacity(t *testing.T) {
	s := opened(t, "a at 0,0", "m q=2 cost=inf at 200,0", "z d=2 cost=inf at 400,0", "a -- m x2", "m -- z x2")
	start := s.Drawing()
	s.click("Explore")
	for _, left := range []int{1, 0, 2} {
		s.tap(s.node("m"))
		assert.Equal(t, left, s.Player.Shown().Frame.Received[2])
	}
	s.tap(scene.Target{Kind: scene.Edge, Index: 0})
	assert.Contains(t, s.byID("what-if").Text(), "z: 1 of 2")
	s.click("Repair all")
	assert.Equal(t, "Every demand is met.", s.byID("tally").Text())
	assert.Same(t, start, s.Drawing())
}

func TestAChoiceByHandIsScored(t *testing.T) {
	s := opened(t, triangle...)
	s.click("Explore", "Try it yourself")
	require.Len(t, s.Player.Shown().Frame.Gains, 3)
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
	s.event(func() { s.SetDirected(true) })
	s.do(s.WorkerDied)
	assert.Contains(t, s.notices(), "restarted")
	assert.Equal(t, "5 optimal", s.answer())

	s.do(s.WorkerDied)
	s.click("First step")
	require.NoError(t, s.Player.Sight.Err, "the run that the worker kept is made again")
}

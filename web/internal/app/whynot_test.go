package app_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/input"
	"wellspring/web/internal/vdom"
)

// sources names those on the canvas.
func (s *session) sources() (ids []string) {
	for _, b := range s.Editor.Canvas.Input().Frame.Held {
		ids = append(ids, s.Editor.Drawing().Nodes[b.Node].ID)
	}
	return ids
}

func (s *session) asksWhyNot() bool {
	return len(s.all(func(n *vdom.Node) bool { id, _ := n.Attr("id"); return id == "why-not" })) > 0
}

func TestWhyNotGivesTheCheapestAnswerTheOtherWay(t *testing.T) {
	s := opened(t, triangle...)
	s.tap(s.node("c"))
	assert.Contains(t, s.byID("why-not").Text(), "Why not?")
	assert.Contains(t, s.byID("why-not").Text(), "The cheapest answer with c costs 5 (2 more)")
	assert.Contains(t, s.byID("why-not").Text(), "c comes in if its cost falls below 3.")
	s.tap(s.node("a"))
	assert.Contains(t, s.byID("why-not").Text(), "a drops out if its cost rises above 3.")

	s.fill("node-cost", "3.5")
	assert.Equal(t, "5 optimal", s.answer())
	assert.Contains(t, s.byID("why-not").Text(), "a comes in if its cost falls below 3.")
	s.click("Force in")
	assert.Contains(t, s.byID("why-not").Text(), "a is forced in, so every answer has it.")
}

func TestWhyNotAsksAboutCandidates(t *testing.T) {
	s := opened(t, "a at 0,0", "b at 200,0", "c at 100,160", "b -- c")
	s.do(func() {
		s.Editor.Change(func(in *model.Instance) {
			in.Problem, in.Demands = model.Augmentation, []model.Demand{{From: 0, To: 1, R: 1}}
			in.Candidates = []model.Candidate{{From: 0, To: 1, Count: 1, Cost: 4}, {From: 0, To: 2, Count: 1, Cost: 1}}
		})
	})
	s.do(func() { s.Editor.Select(scene.Target{Kind: scene.Candidate}) })
	assert.Contains(t, s.byID("why-not").Text(), "it takes a–b in place of a–c. a–b comes in if its cost falls below 1.")
	s.tap(s.node("a"))
	assert.False(t, s.asksWhyNot(), "a node is not bought here")
}

func TestTheOtherAnswerIsDrawnWhilePointedAtOrPinned(t *testing.T) {
	s := opened(t, triangle...)
	drawing := s.Editor.Drawing()
	s.tap(s.node("a"))
	point := func(phase input.Phase) { s.do(func() { s.byID("show-other").On.Pointer(input.Pointer{Phase: phase}) }) }
	point(input.Move)
	assert.Equal(t, []string{"c"}, s.sources())
	assert.Equal(t, []problem.Item{problem.NodeItem(0)}, s.Editor.Canvas.Input().Frame.Barred)
	assert.Equal(t, "The drawing shows the cheapest answer without a, at a cost of 5.", s.byID("sentence").Text())
	point(input.Leave)
	assert.ElementsMatch(t, []string{"a", "b"}, s.sources())

	s.click("Show it")
	point(input.Leave)
	assert.Equal(t, []string{"c"}, s.sources())
	s.tap(s.node("b"))
	assert.ElementsMatch(t, []string{"a", "b"}, s.sources())
	assert.Same(t, drawing, s.Editor.Drawing())
	assert.Equal(t, "3 optimal", s.answer())
}

func TestAnEditCancelsWhyNot(t *testing.T) {
	s := opened(t, triangle...)
	s.event(func() { s.Editor.Select(s.node("c")) })
	require.True(t, s.WhyNot.Finding.Busy())
	s.event(s.direct)
	assert.False(t, s.WhyNot.Finding.Busy())
	assert.False(t, s.asksWhyNot())
	s.do(func() {})
	assert.Contains(t, s.byID("why-not").Text(), "No answer does without c")
}

func TestWhyNotIsOnlyAboutTheFinishedAnswer(t *testing.T) {
	s := opened(t, triangle...)
	s.tap(s.node("c"))
	s.click("First step")
	assert.False(t, s.asksWhyNot())
	s.click("Last step")
	assert.True(t, s.asksWhyNot())
	s.click("Explore", "Try it yourself")
	s.do(func() { s.Editor.SelectOnly(s.node("c")) })
	assert.False(t, s.asksWhyNot(), "it would give the solver's choice away")
}

func TestAfterASlowSolveWhyNotWaitsToBeAsked(t *testing.T) {
	s := opened(t, triangle...)
	s.Solver.Answer.Seconds = 3
	s.tap(s.node("c"))
	assert.Nil(t, s.WhyNot.Finding.Value)
	s.click("Find the cheapest answer with it")
	assert.Contains(t, s.byID("why-not").Text(), "costs 5")
}

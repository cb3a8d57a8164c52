package app_test

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/format"
	"wellspring/core/model"
	"wellspring/internal/codec/share"
	"wellspring/web/internal/input"
	"wellspring/web/internal/planning"
	"wellspring/web/internal/shell"
)

// square has three of its four sides.
func square(t *testing.T) *session {
	return opened(t, "a at 0,0", "b at 100,0", "c at 100,100", "d at 0,100", "a -- b -- c -- d")
}

func TestAnImpossiblePlanIsListedAndOffersMoreLinks(t *testing.T) {
	s := square(t)
	s.click("Plan for failures")
	s.do(func() { s.Planner.Edit(func(f *planning.Form) { f.Offer = "within" }) })
	s.fill("plan-amount", "99")
	s.click("Make the plan", "Answer")
	assert.Contains(t, s.byID("ledger").Text(), "Impossible")
	s.click("CSV")
	assert.Contains(t, string(s.files["Untitled.demands.csv"]), "a,d,,,2,1,")
	s.click("Offer more links")
	assert.InDelta(t, 100, s.Solver.Answer.Cost, 0)
	s.do(s.Editor.Undo)
	s.do(s.Editor.Undo)
	assert.Equal(t, model.SourceLocation, s.Editor.Drawing().Problem)
}

func TestLoweringAPlanKeepsItOneDemand(t *testing.T) {
	s := square(t)
	s.click("Plan for failures")
	s.do(func() { s.Planner.Edit(func(f *planning.Form) { f.Failures = 5 }) })
	s.click("Make the plan", "Lower the demands")
	assert.Equal(t, 3, s.Editor.Drawing().AllPairs, "four nodes have three links each at most")
	assert.Empty(t, s.Editor.Drawing().Demands)
}

func TestAPlanForSomeNodesEndsWithThem(t *testing.T) {
	s := square(t)
	s.click("Plan")
	s.do(func() {
		s.Editor.SelectOnly(s.node("b"))
		x, y := s.Editor.Canvas.Anchor(s.node("c"))
		for _, phase := range []input.Phase{input.Down, input.Up} {
			s.Editor.Canvas.Pointer(input.Pointer{Phase: phase, X: x, Y: y, Modifiers: input.Modifiers{Shift: true}})
		}
	})
	s.click("for the 2 selected", "Make the plan")
	assert.InDelta(t, 100, s.Solver.Answer.Cost, 0)
	s.click("of links and nodes", "Make the plan")
	assert.Equal(t, []int{1, 2}, s.Editor.Drawing().Group(), "another question is about the same nodes")
	for _, id := range []string{"b", "c"} {
		s.tap(s.node(id))
		s.key("Delete")
	}
	assert.Zero(t, s.Editor.Drawing().AllPairs, "or the demand would fall on the others")
}

func TestTheOtherTabsWorkOnAPlan(t *testing.T) {
	s := square(t)
	s.click("Plan", "Make the plan")
	s.do(s.ShowProof)
	assert.True(t, s.Prover.Checked())
	s.do(s.WhatIf)
	s.tap(s.node("b"))
	s.tap(s.node("d"))
	assert.Contains(t, s.byID("tab-explore").Text(), "0 of 2")
	for _, tab := range []shell.Tab{shell.RunTab, shell.ReduceTab, shell.DataTab, shell.EditTab} {
		s.click(string(tab))
		s.tap(s.node("c"))
	}
	assert.Contains(t, s.byID("tab-edit").Text(), "a to c needs 2 paths")
}

func TestAnAttributeBecomesCopiesOnRequest(t *testing.T) {
	s := square(t)
	s.open("pipes.csv", "from,to,capacity\na,b,3\n")
	assert.Equal(t, 1, s.Editor.Drawing().Edges[0].Count)
	s.click("Take “capacity” as parallel copies")
	assert.Equal(t, 3, s.Editor.Drawing().Edges[0].Count)
}

func TestANodeIsFoundByItsName(t *testing.T) {
	s := opened(t, `a "Neubern"`, `b "Bern"`)
	s.key("/")
	s.fill(shell.FindID, "bern")
	assert.Regexp(t, "Bern.*Neubern", s.byID("find").Text())
}

func TestEveryReductionTakesAPlanOrRefusesIt(t *testing.T) {
	for _, name := range []string{"split", "directed", "edge-costs", "a-based", "sources"} {
		in, _, err := format.Read([]byte("problem: augmentation\nall_pairs: 2\na at 0,0\nb at 99,0\nc at 0,99\nb -- a -- c\ncandidate a -- b\ncandidate a -- c"))
		require.NoError(t, err)
		s := opened(t, "a")
		s.do(func() {
			s.Library.OpenState(share.State{Instance: in, Step: share.LastStep, Reductions: []share.Reduction{{Name: name}}})
		})
		s.click("Reduce")
		s.tap(s.node("b"))
		s.wait(time.Second)
		assert.InDelta(t, 2, s.Solver.Answer.Cost, 0, name)
		assert.Empty(t, s.notices(), name)
	}
}

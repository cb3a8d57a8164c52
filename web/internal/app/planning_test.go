package app_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"wellspring/core/model"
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
	assert.Equal(t, []int{1, 2}, s.Editor.Drawing().Group())
	assert.InDelta(t, 100, s.Solver.Answer.Cost, 0)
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

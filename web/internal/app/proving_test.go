package app_test

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/assets/examples"
	"wellspring/core/verify/proof"
	"wellspring/internal/codec/share"
	"wellspring/internal/problem"
	"wellspring/internal/solver/argument"
	"wellspring/internal/solver/engine"
	"wellspring/internal/solver/trace"
	"wellspring/web/internal/input"
	"wellspring/web/internal/job"
	"wellspring/web/internal/proving"
	"wellspring/web/internal/shell"
	"wellspring/web/internal/store"
)

// apart has two demands that share no source, and the optimum 2 + 3.
var apart = []string{
	"name: Apart", "a cost=2 at 0,0", "b cost=7 d=1 at 150,0", "c cost=3 at 0,300", "d cost=9 d=1 at 150,300", "a -- b", "c -- d",
}

func (s *session) onCanvas() *trace.Frame { return s.Editor.Canvas.Input().Frame }

// proofCame stands in for the worker's reply.
func (s *session) proofCame(p job.Proof) { s.do(func() { s.Prover.Proof.Value = &p }) }

func TestOptimumIsProvenUnaskedAndAgainAfterAnEdit(t *testing.T) {
	s := opened(t, apart...)
	assert.Equal(t, "5 optimal", s.answer())
	assert.Equal(t, "checked", s.byID("checked").Text())
	assert.Contains(t, s.byID("proven").Text(), "Proven")

	s.click("Why optimal?")
	s.event(s.direct)
	assert.False(t, s.Prover.Checked())
	assert.Equal(t, shell.EditTab, s.Shell.Tab)
	for !s.Prover.Proof.Busy() {
		s.hear()
	}
	assert.NotNil(t, s.Player.Sight.Current(), "the picture comes first")
	assert.NotContains(t, s.byID("proven").Text(), "Proven")
	s.do(func() {})
	assert.True(t, s.Prover.Checked())
}

func TestLargeDrawingIsProvenOnlyWhenAsked(t *testing.T) {
	lines := slices.Clone(apart)
	for i := range 1000 {
		lines = append(lines, fmt.Sprintf("n%d at %d,600", i, 60*i))
	}
	s := opened(t, lines...)
	assert.Contains(t, s.byID("proven").Text(), "No proof yet")
	s.click("Why optimal?")
	assert.True(t, s.Prover.Checked())
}

func TestClaimsAndRegionsLightEachOther(t *testing.T) {
	s := opened(t, apart...)
	s.click("Run", "Why optimal?")
	assert.Equal(t, "5 of 5", s.byID("sum").Text())
	assert.Empty(t, s.onCanvas().Held)
	s.click("Show the answer that costs 5")
	assert.Equal(t, s.Solver.Answer.Held, s.onCanvas().Held)
	claims := s.Prover.Reader.Case().Claims
	require.Len(t, claims, 2)

	second := s.byID(proving.ClaimID(2)).On
	s.do(func() { second.Pointer(input.Pointer{Phase: input.Move}) })
	assert.Equal(t, 2, s.onCanvas().Lit)
	assert.Empty(t, s.onCanvas().Held, "a claim speaks of the drawing before anything is bought")
	assert.Equal(t, claims[1].Focus, s.onCanvas().Focus)
	assert.Equal(t, claims[1].Charges, s.onCanvas().Charges)
	s.do(func() { second.Pointer(input.Pointer{Phase: input.Leave}) })
	assert.Zero(t, s.onCanvas().Lit)

	s.do(func() { s.Key(input.Key{Name: "Tab", Released: true, On: proving.ClaimID(2)}) })
	assert.Equal(t, 2, s.onCanvas().Lit)

	inFirst := s.node(s.ids()[claims[0].Regions[0].Inner[0]])
	x, y := s.Editor.Canvas.Anchor(inFirst)
	s.point(input.Move, x, y)
	assert.Contains(t, s.byID("sentence").Text(), claims[0].Text)
	s.tap(inFirst)
	assert.Equal(t, proving.ClaimID(1), s.focused)

	s.key("Escape")
	assert.Equal(t, shell.RunTab, s.Shell.Tab)
	assert.Empty(t, s.onCanvas().Charges)
}

func TestCasesAreWalkedInOrder(t *testing.T) {
	s := opened(t, apart...)
	s.click("Why optimal?")
	p, a := *s.Prover.Proof.Value, []problem.Item{problem.NodeItem(0)}
	p.Parts, p.Argument = 1, &argument.Case{Cases: []argument.Case{
		{Title: "If not a", Barred: a, Cases: []argument.Case{{Title: "If not c", Barred: a}, {Title: "If c", Barred: a}}},
		{Title: "If a", Held: []problem.Buy{{Item: a[0], Count: 1}}},
	}}
	s.proofCame(p)
	s.click("Show the answer that costs 5")
	assert.Len(t, s.onCanvas().Held, 2)
	s.click("If not a", "If not c")
	assert.Empty(t, s.onCanvas().Held)
	assert.Equal(t, a, s.onCanvas().Barred)
	s.click("If not a", "If not c", "Next: If c", "Next: If a")
	assert.Len(t, s.onCanvas().Held, 1)
	s.click("That was the last case. Back to the start")
	assert.Empty(t, s.Prover.Reader.Path)
}

func TestMissingProofIsNotCalledProven(t *testing.T) {
	s := opened(t, apart...)
	whole := *s.Prover.Proof.Value
	partial := whole
	partial.Bound = 4
	s.proofCame(partial)
	assert.False(t, s.Prover.Checked())
	assert.Contains(t, s.byID("proven").Text(), "reached only 4")

	s.proofCame(job.Proof{Known: whole.Known, Missing: "there is no proof: it is raining"})
	assert.Contains(t, s.byID("proven").Text(), "but there is no proof: it is raining.")

	whole.Argument, whole.Missing = nil, argument.ErrTooLong.Error()
	s.proofCame(whole)
	s.click("Why optimal?", "Download the proof")
	assert.Contains(t, s.byID("proof").Text(), "too long to read")
	assert.Equal(t, whole.File, s.files["Apart.proof.json"])
}

func TestEveryExampleHasAProofToReadAndDownload(t *testing.T) {
	for _, e := range examples.All() {
		t.Run(e.Title, func(t *testing.T) {
			in := e.Instance()
			in.Name = "x"
			s := newSession(t, store.Memory{}, "#"+share.Encode(share.State{Instance: in, Drawn: true, Algorithm: e.Algorithm, Step: -1}))
			if !s.Solver.Answer.Answered {
				return
			}
			best, err := engine.Solve(context.Background(), in, engine.Options{Algorithm: engine.Auto})
			require.NoError(t, err)
			s.do(s.byID(proving.OpenID).On.Click)
			require.NotEmpty(t, s.Prover.Reader.Trail(), s.byID("proof").Text())
			assert.Equal(t, s.Solver.Answer.Cost == best.Solution.Cost, s.Prover.Checked())
			s.click("Download the proof")
			saved, err := proof.Read(s.files["x.proof.json"])
			require.NoError(t, err)
			require.NoError(t, proof.Check(context.Background(), in, saved, best.Solution.Cost))

			s.click("Step back")
			assert.Equal(t, shell.RunTab, s.Shell.Tab)
		})
	}
}

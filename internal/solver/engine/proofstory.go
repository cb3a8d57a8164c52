package engine

import (
	"context"
	"fmt"
	"time"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/argument"
	"wellspring/internal/solver/trace"
)

// A run plays its proof only if that is quick to make and short enough to watch.
const (
	nodesPlayed = 60
	timePlayed  = 500 * time.Millisecond
)

// tellProof adds the steps that show why no answer is cheaper, or says that they are left out.
func tellProof(ctx context.Context, t *algo.Tracer, in *model.Instance, r *Result) {
	if r.Solution.LowerBound == 0 {
		return
	}
	s := proofStory{tracer: t, answer: r.Held}
	s.first = t.Extend(
		"put a price on each of some cuts that every answer must widen",
		"  lower bound ← the sum of the prices",
		"  if that is below the cost of best, split into cases",
	)
	whole := playable(ctx, in, r)
	if whole == nil {
		least := words.Bound(r.Solution.LowerBound)
		if r.Solution.Status == model.Optimal {
			least = words.Number(r.Solution.Cost)
		}
		t.Add(trace.Step{
			Kind: trace.Bound, Line: s.first + 1, Buys: t.Change(r.Held),
			Text: fmt.Sprintf("An argument of this kind, which is not played here, shows that no answer costs less than %s.", least),
		})
		return
	}
	all := whole.Frame()
	t.Add(trace.Step{
		Kind: trace.Phase, Line: s.first, Buys: t.Change(whole.Held), Regions: all.Regions, Keys: all.Keys,
		Text: fmt.Sprintf("Why is nothing cheaper than %s? %s", words.Number(r.Solution.Cost), whole.Method),
	})
	s.tell(whole)
	if len(whole.Cases) > 0 {
		t.Add(trace.Step{
			Kind: trace.Bound, Line: s.first + 2, Buys: t.Change(r.Held),
			Text: fmt.Sprintf("No case is left, and none costs less than %s.", words.Number(r.Solution.Cost)),
		})
	}
}

// playable returns the argument for an optimum, or nil.
func playable(ctx context.Context, in *model.Instance, r *Result) *argument.Case {
	if r.Solution.Status != model.Optimal || len(in.Nodes) > nodesPlayed || ctx.Err() != nil {
		return nil
	}
	p, shown, err := Prove(ctx, in, r.Held, r.Solution.Cost, timePlayed)
	if err != nil || shown < r.Solution.Cost {
		return nil
	}
	whole, err := argument.New(ctx, in, p)
	if err != nil || steps(whole) > argument.MostPlayed {
		return nil
	}
	return whole
}

func steps(c *argument.Case) int {
	count := len(c.Claims) + 1
	for i := range c.Cases {
		count += steps(&c.Cases[i])
	}
	return count
}

// proofStory plays an argument, one claim at a step.
type proofStory struct {
	tracer *algo.Tracer
	answer []problem.Buy
	first  int // the first of its three lines of code
}

// tell plays a case and those below it. Claims speak of the drawing with only what their case
// supposes, so the answer comes back at the end of the whole argument.
func (s proofStory) tell(c *argument.Case) {
	held, opening := c.Held, ""
	if c.Title != "" {
		opening = c.Title + ": "
	}
	step, sum := trace.Step{Kind: trace.Regions, Line: s.first, Barred: c.Barred}, 0.0
	for i, claim := range c.Claims {
		sofar := argument.Case{Claims: c.Claims[:i+1]}
		frame, mark := sofar.Frame(), ""
		if len(claim.Regions) > 0 {
			mark = trace.Mark(i+1) + " "
		}
		sum += claim.Worth
		step.Regions, step.Keys, step.Focus = frame.Regions, frame.Keys, claim.Focus
		if claim.Running != nil {
			step.Charges = claim.Running
		}
		step.Buys, step.Text = s.tracer.Change(held), opening+mark+claim.Text
		if i > 0 {
			step.Text += fmt.Sprintf(" That makes %s so far.", argument.Amount(sum))
		}
		s.tracer.Add(step)
		opening = ""
	}
	step.Kind, step.Line, step.Focus, step.Charges = trace.Bound, s.first+1, nil, c.Charges
	if len(c.Cases) > 0 {
		step.Line++
	} else if c.Title == "" {
		held = s.answer
	}
	step.Buys, step.Text = s.tracer.Change(held), opening+c.Conclusion
	s.tracer.Add(step)
	for i := range c.Cases {
		s.tell(&c.Cases[i])
	}
}

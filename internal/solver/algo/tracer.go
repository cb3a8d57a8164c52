package algo

import (
	"fmt"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/trace"
)

// MaxSteps is the length past which a run is no longer told step by step.
const MaxSteps = 1500

// Tracer records a run. A nil Tracer is off: callers ask On before they put a
// step together, so that tracing then costs nothing.
type Tracer struct {
	in   *model.Instance
	run  trace.Run
	cost float64

	touches []int // under node costs, by node: the copies of held edges that end there
}

// NewTracer returns a Tracer for runs on an instance.
func NewTracer(in *model.Instance) *Tracer {
	t := &Tracer{in: in}
	if problem.PaysForNodes(in) {
		t.touches = make([]int, len(in.Nodes))
	}
	return t
}

// On reports whether another step is wanted. Past MaxSteps none is, and Finish
// makes up for what was not told.
func (t *Tracer) On() bool { return t != nil && len(t.run.Steps) < MaxSteps }

// Begin names the run and records its Start step, which buys what is forced in.
func (t *Tracer) Begin(title string, code []string, text string) {
	if t == nil {
		return
	}
	t.run.Title, t.run.Code = title, code
	forced := problem.Forced(t.in)
	if len(forced) > 0 {
		text += fmt.Sprintf(" Forced in from the start: %s.", words.Buys(t.in, forced))
	}
	t.record(trace.Step{Kind: trace.Start, Text: text, Buys: forced})
}

// Add records a step, if On, and fills in its Cost.
func (t *Tracer) Add(step trace.Step) {
	if t.On() {
		t.record(step)
	}
}

// Extend adds lines to the code, before its last, and returns the index of the first.
func (t *Tracer) Extend(lines ...string) int {
	last := len(t.run.Code) - 1
	t.run.Code = slices.Concat(t.run.Code[:last], lines, t.run.Code[last:])
	return last
}

// Change returns the buys that turn what the run holds into held.
func (t *Tracer) Change(held []problem.Buy) []problem.Buy {
	return problem.Sum(held, Negated(t.run.Held(len(t.run.Steps)-1)))
}

// Negated returns the buys that give buys back.
func Negated(buys []problem.Buy) []problem.Buy {
	back := slices.Clone(buys)
	for i := range back {
		back[i].Count = -back[i].Count
	}
	return back
}

// Finish records the Done step at the last line of the code, with whatever buys
// are still needed to arrive at held, and returns the run. The engine calls it.
func (t *Tracer) Finish(held []problem.Buy, text string) *trace.Run {
	if t == nil {
		return nil
	}
	if !t.On() {
		text = fmt.Sprintf("The steps after the first %d are left out. %s", MaxSteps, text)
	}
	t.record(trace.Step{Kind: trace.Done, Line: len(t.run.Code) - 1, Text: text, Buys: t.Change(held), Resets: true})
	t.run.Steps[len(t.run.Steps)-1].Cost = problem.Cost(t.in, held)
	return &t.run
}

func (t *Tracer) record(step trace.Step) {
	for _, b := range step.Buys {
		if t.touches == nil {
			t.cost += float64(b.Count) * problem.Price(t.in, b.Item)
			continue
		}
		t.touch(b.From, b.Count)
		t.touch(b.To, b.Count)
	}
	step.Cost = max(t.cost, 0)
	t.run.Steps = append(t.run.Steps, step)
}

func (t *Tracer) touch(v, copies int) {
	was := t.touches[v]
	t.touches[v] += copies
	switch {
	case was == 0 && t.touches[v] > 0:
		t.cost += t.in.Nodes[v].Cost
	case was > 0 && t.touches[v] == 0:
		t.cost -= t.in.Nodes[v].Cost
	}
}

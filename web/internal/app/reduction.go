package app

import (
	"reflect"
	"slices"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/share"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/reduction"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/job"
)

// Reduction is the state of the reduction view, which is on while it has Steps.
type Reduction struct {
	Steps   []ReductionStep
	Current int  // the step that is described, or whose text is shown
	Editing bool // the panel shows the text in place of the check

	Suits  Query[[]bool] // by built-in reduction, while none is chosen
	Image  *job.Image    // the last that could be made; nil if the chain does not apply
	Fault  *job.Fault    // why Image is not that of the chain and the drawing
	Check  Query[reduction.Report]
	Mirror *reduction.Mirror // of Image; it stands in while the next is computed
	Search Search
	Pane   Pane

	chain    job.Chain // replaced, never changed
	making   Query[job.Image]
	made     *job.Image      // the newest reply of making
	original *model.Instance // the drawing that Image was made of
	imaged   *model.Instance // the problem that Image stands for; nil once the chain has changed

	mirroring Query[reduction.Mirror]
	mirrored  *model.Instance // the problem that Mirror is about
	from      *reduction.Side // whose solution is shown, if someone chose
	visit     *visit
}

// On returns the instance that a side shows. The image must be there.
func (a *App) On(side reduction.Side) *model.Instance {
	if side == reduction.Left {
		return a.Drawing()
	}
	return a.Reduction.Image.Instance.Value
}

func (a *App) reductionChain() []share.Reduction { return a.Reduction.chain }

// openReduction starts afresh with the chain of a drawing that has just been opened.
func (a *App) openReduction(chain []share.Reduction) {
	r := &a.Reduction
	drop(a, &r.making)
	drop(a, &r.Check)
	drop(a, &r.mirroring)
	drop(a, &r.Suits)
	a.jobs.Cancel(&r.Search.lane)
	*r = Reduction{Pane: Pane{Stage: Stage{Camera: r.Pane.Camera}}, chain: chain, Steps: describeChain(chain)}
	if len(chain) > 0 {
		a.Tab = ReduceTab
	}
}

func (a *App) settleReduction() {
	r := &a.Reduction
	if len(r.chain) == 0 {
		if a.Tab == ReduceTab {
			want(a, &r.Suits, job.Suits, a.problem, struct{}{})
		}
		return
	}
	want(a, &r.making, job.Reduce, a.Drawing(), r.chain)
	if r.making.Err != nil {
		r.Fault, r.imaged = &job.Fault{Text: r.making.Err.Error()}, nil
	} else if made := r.making.Current(); made != nil && made != r.made {
		a.takeImage(made)
	}
	if r.imaged != a.problem {
		suspend(a, &r.Check)
		suspend(a, &r.mirroring)
		return
	}
	// The answer to an edit comes first.
	if !a.Solver.Busy() {
		want(a, &r.Check, job.Check, a.problem, r.chain)
	}
	a.settleMirror()
	a.announceCounterparts()
}

// suspend cancels a query, whose last value stands in until it is wanted again.
func suspend[Res any](a *App, q *Query[Res]) {
	a.jobs.Cancel(&q.lane)
	q.asked, q.Fresh, q.Err = reflect.Value{}, false, nil
}

// takeImage shows a new image. After a fault in a text the last one stays, so that typing does not blank it.
func (a *App) takeImage(made *job.Image) {
	r := &a.Reduction
	if r.made, r.Fault = made, made.Fault; r.Fault != nil {
		if r.imaged = nil; r.Fault.Refused {
			r.forgetImage()
		}
		return
	}
	first := r.Image == nil
	if !first && !edit.Extends(made.Instance.Value, r.Image.Instance.Value) {
		r.Mirror = nil
		r.Pane.forget()
	}
	r.Image, r.original, r.imaged = made, a.Drawing(), a.problem
	if first || r.Pane.fitted {
		a.FitImage()
	}
	if first {
		a.Construct()
	}
}

func (r *Reduction) forgetImage() {
	r.Image, r.Mirror, r.Check.Value = nil, nil, nil
	r.Pane.forget()
}

// ShowSolutionOf shows a side's best solution, and what it maps to on the other.
func (a *App) ShowSolutionOf(side reduction.Side) {
	a.Reduction.from = &side
	a.Player.Step, a.Player.Playing = end, false
}

// SolutionSide is the side whose solution is mapped: unless someone chose, one that shows a mismatch.
func (a *App) SolutionSide() reduction.Side {
	r := &a.Reduction
	switch report := r.Check.Value; {
	case !a.Checking():
	case r.from != nil:
		return *r.from
	case report != nil && report.Mismatch != nil:
		return report.Mismatch.Side.Other()
	case report != nil && report.Optima[reduction.Left].Status == model.Infeasible && report.Verdict == reduction.Fails:
		return reduction.Right
	}
	return reduction.Left
}

// Checking reports whether the two sides show the check's solutions. Otherwise the image follows the player.
func (a *App) Checking() bool {
	step, steps := a.Position()
	return a.Tab == ReduceTab && step == steps-1 && !a.Player.Playing
}

func (a *App) settleMirror() {
	r := &a.Reduction
	report := r.Check.Current()
	choice := reduction.Choice{Demand: a.askedDemand()}
	switch {
	case report != nil && a.Checking():
		choice.From = a.SolutionSide()
		choice.Held = report.Trials[choice.From][choice.From].Held
	case a.Player.frame != nil:
		choice.Held = a.Player.frame.Held
	default:
		return
	}
	if to := choice.From.Other(); report != nil && !r.Image.Mapped {
		choice.Other = report.Trials[to][to].Held
	}
	if report == nil && !r.Image.Mapped {
		return // the image's own solution is yet to come
	}
	want(a, &r.mirroring, job.Mirror, a.problem, job.MirrorRequest{Chain: r.chain, Choice: choice})
	if m := r.mirroring.Current(); m != nil && m != r.Mirror {
		if r.Mirror == nil || !reflect.DeepEqual(m.Demand, r.Mirror.Demand) || m.From != r.Mirror.From {
			r.Pane.Pinned = Strand{}
		}
		r.Mirror, r.mirrored = m, a.problem
	}
}

// DemandRow is a demand on the two sides, by Side. One that has no counterpart wants nothing there.
type DemandRow struct {
	Pair             reduction.Pair
	Wanted, Received [2]int
}

// Short reports whether the demand is not met on a side.
func (row DemandRow) Short(side reduction.Side) bool { return row.Received[side] < row.Wanted[side] }

// DemandRows lists what each demand receives on the two sides, first those that are met on only one.
func (a *App) DemandRows() []DemandRow {
	r := &a.Reduction
	if r.Mirror == nil {
		return nil
	}
	wanted := [2][]int{problem.Required(r.original), problem.Required(a.On(reduction.Right))}
	var odd, even []DemandRow
	for _, pair := range r.Image.Demands {
		row := DemandRow{Pair: pair}
		for side, demand := range pair {
			row.Wanted[side], row.Received[side] = entry(wanted[side], demand), entry(r.Mirror.Frames[side].Received, demand)
		}
		if row.Short(reduction.Left) != row.Short(reduction.Right) {
			odd = append(odd, row)
		} else {
			even = append(even, row)
		}
	}
	return slices.Concat(odd, even)
}

// PairName names a demand as the original does, and as the image does if that tells more.
func (a *App) PairName(pair reduction.Pair) string {
	var names []string
	for side, in := range []*model.Instance{a.Reduction.original, a.On(reduction.Right)} {
		if pair[side] != problem.None {
			names = append(names, words.DemandName(in, pair[side]))
		}
	}
	return strings.Join(slices.Compact(names), " ↔ ")
}

// entry is 0 for an index that is problem.None, or from an earlier drawing.
func entry(list []int, i int) int {
	if i < 0 || i >= len(list) {
		return 0
	}
	return list[i]
}

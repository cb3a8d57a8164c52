package app

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"wellspring/internal/codec/share"
	"wellspring/internal/reduction"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/job"
)

// The ids of the reduction view's fields.
const (
	ChainID  = "chain"
	GadgetID = "gadget"
	SetsID   = "sets"
)

// StepID is the id of the list that chooses the reduction at an index of the chain.
func StepID(i int) string { return "step-" + strconv.Itoa(i+1) }

// OwnReduction is the name of a reduction that is written from scratch.
const OwnReduction = "own"

const ownText = `title "My reduction"
needs source-location
claims same

# This copies the drawing. Change what a node or an edge becomes.
for each node v
  node v  cost = c(v), q = q(v), p = p(v), d = d(v)
  map v <=> v

for each edge e: u -> v
  edge u -> v  count = count(e)
`

// emptied stands in a chain for a text of nothing, since there "" means the built-in text.
const emptied = "\uFEFF"

// ReductionStep is one reduction of the chain.
type ReductionStep struct {
	Name, Title, About, Text string
	Edited                   bool // Text is not the one that it started with
}

func describeChain(chain job.Chain) []ReductionStep {
	steps := make([]ReductionStep, len(chain))
	for i, r := range chain {
		s := ReductionStep{Name: r.Name, Title: r.Name, Text: strings.TrimPrefix(r.Gadget, emptied), Edited: r != fresh(r.Name)}
		// A text with a fault goes by the title that it started with.
		for _, text := range []share.Reduction{fresh(r.Name), r} {
			if parsed, err := (job.Chain{text}).Step(0); err == nil {
				s.Title, s.About = parsed.Title, parsed.About
				if r.Gadget == "" {
					s.Text = parsed.Text
				}
			}
		}
		steps[i] = s
	}
	return steps
}

// AboutReduction describes the current step, or tells the lesson of a demo, which its link does not hold.
func (a *App) AboutReduction() string {
	r := &a.Reduction
	for _, d := range Demos() {
		if slices.Equal(d.State.Reductions, r.chain) && edit.SameProblem(d.State.Instance, a.problem) {
			return d.Lesson
		}
	}
	return r.Steps[r.Current].About
}

// fresh is a reduction before any edit.
func fresh(name string) share.Reduction {
	if name == OwnReduction {
		return share.Reduction{Name: name, Gadget: ownText}
	}
	return share.Reduction{Name: name}
}

func (a *App) setChain(chain job.Chain, current int) {
	r := &a.Reduction
	if (len(chain) == 0) != (len(r.chain) == 0) {
		a.Fit() // and again once the canvas has its new size
	}
	r.chain, r.Steps, r.Current, r.imaged = chain, describeChain(chain), max(0, min(current, len(chain)-1)), nil
	suspend(a, &r.making)
	a.jobs.Cancel(&r.Search.lane)
	r.Search = Search{}
	a.Library.touch(a)
}

// rechain changes which reductions there are. It offers to bring back a text that the change would lose.
func (a *App) rechain(chain job.Chain, current int) {
	const lost = "Your edits to the gadget are set aside."
	r := &a.Reduction
	before, was := r.chain, r.Current
	if slices.ContainsFunc(before, func(old share.Reduction) bool { return old != fresh(old.Name) && !slices.Contains(chain, old) }) {
		a.notify(Notice{Text: lost, Offer: "Bring them back", Accept: func() {
			a.Dismiss(lost)
			a.rechain(before, was)
			a.ShowTab(ReduceTab)
		}})
	}
	a.setChain(chain, current)
	r.forgetImage()
	r.Fault, r.from, a.Lesson = nil, nil, ""
	r.Editing = len(chain) > 0 && (r.Editing || chain[r.Current].Name == OwnReduction)
}

// SetReduction puts a reduction at an index of the chain, which may be just past its end.
func (a *App) SetReduction(i int, name string) {
	chain := slices.Clone(a.Reduction.chain)
	switch {
	case name == "" || i > len(chain) || i >= reduction.MaxSteps:
		return
	case i == len(chain):
		chain = append(chain, fresh(name))
	default:
		chain[i] = fresh(name)
	}
	a.rechain(chain, i)
	a.host.Focus(StepID(i))
}

// RemoveReduction takes a reduction out of the chain. Without any, the view closes.
func (a *App) RemoveReduction(i int) {
	a.rechain(slices.Delete(slices.Clone(a.Reduction.chain), i, i+1), i)
	a.host.Focus(ChainID)
}

// CloseReduction closes the view.
func (a *App) CloseReduction() {
	a.rechain(nil, 0)
	a.FocusDrawing()
}

// ShowGadget shows the text of a step.
func (a *App) ShowGadget(step int) {
	a.ShowTab(ReduceTab)
	a.Reduction.Current, a.Reduction.Editing = step, true
}

// ShowCheck shows the check of the claim.
func (a *App) ShowCheck() {
	a.ShowTab(ReduceTab)
	a.Reduction.Editing = false
}

// TypeGadget takes the current step's text as it is typed, faults and all.
func (a *App) TypeGadget(text string) {
	r := &a.Reduction
	chain := slices.Clone(r.chain)
	step := &chain[r.Current]
	if step.Gadget = cmp.Or(text, emptied); step.Name != OwnReduction {
		if builtin, err := reduction.Named(step.Name); err == nil && builtin.Text == text {
			step.Gadget = ""
		}
	}
	a.setChain(chain, r.Current)
}

// TakesSets reports whether the chain starts from Set Cover.
func (r *Reduction) TakesSets() bool { return len(r.Steps) > 0 && r.Steps[0].Name == "set-cover" }

// Sets returns the drawing as the sets that are typed, or "" if it is no Set Cover instance.
func (a *App) Sets() (string, error) { return a.Typed(SetsID, reduction.PrintSets(a.Drawing())) }

// TypeSets takes the sets as they are typed. They replace a drawing of sets; any other is kept, and they get their own.
func (a *App) TypeSets(text string) {
	in, err := reduction.ParseSets(text)
	switch {
	case err != nil:
	case reduction.PrintSets(a.Drawing()) == "":
		a.visitDrawing(in, a.Reduction.chain)
		a.Library.touch(a)
	default:
		in.Name = a.Drawing().Name
		err = a.apply(in, SetsID)
		a.Fit()
	}
	if strings.TrimSpace(text) == "" {
		err = nil
	}
	a.Draft = Draft{ID: SetsID, Text: text, Err: err}
}

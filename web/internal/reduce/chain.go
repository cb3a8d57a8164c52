package reduce

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"wellspring/internal/codec/share"
	"wellspring/internal/reduction/chain"
	"wellspring/internal/reduction/setcover"
	"wellspring/web/internal/demo"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/job"
	"wellspring/web/internal/shell"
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

// emptied stands in a chain for an empty text, since there "" means the built-in text.
const emptied = "\uFEFF"

// Step is one reduction of the chain.
type Step struct {
	Name, Title, About, Text string
	Edited                   bool // Text is not the one that it started with
}

func describeChain(saved job.Chain) []Step {
	steps := make([]Step, len(saved))
	for i, r := range saved {
		s := Step{Name: r.Name, Title: r.Name, Text: strings.TrimPrefix(r.Gadget, emptied), Edited: r != fresh(r.Name)}
		// A text with a fault, or without a title, goes by the title that it started with.
		for _, text := range []share.Reduction{fresh(r.Name), r} {
			if parsed, err := (job.Chain{text}).Step(0); err == nil {
				s.About = parsed.About
				if parsed.Title != r.Name { // which stands in for none
					s.Title = parsed.Title
				}
				if r.Gadget == "" {
					s.Text = parsed.Text
				}
			}
		}
		steps[i] = s
	}
	return steps
}

// About describes the current step, or tells the lesson of a demo, which its link does not hold.
func (r *Reducer) About() string {
	for _, d := range demo.Examples() {
		if slices.Equal(d.State.Reductions, r.chain) && edit.SameProblem(d.State.Instance, r.editor.Problem()) {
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

// setChain replaces the chain. The image of the one before stays on view until the next is made.
func (r *Reducer) setChain(steps job.Chain, current int) {
	if (len(steps) == 0) != (len(r.chain) == 0) {
		r.canvas.Fit() // and again once the canvas has its new size
	}
	r.chain, r.Steps, r.Current, r.imaged = steps, describeChain(steps), max(0, min(current, len(steps)-1)), nil
	r.making.Suspend()
	r.Search.lane.Cancel()
	r.Search = Search{}
	r.library.SaveSoon()
}

// rechain changes which reductions there are. It offers to bring back a text that the change would lose.
func (r *Reducer) rechain(steps job.Chain, current int) {
	before, was := r.chain, r.Current
	if slices.ContainsFunc(before, func(old share.Reduction) bool { return old != fresh(old.Name) && !slices.Contains(steps, old) }) {
		r.shell.Notices.OfferBack("Your edits to the gadget are set aside.", "Bring them back", func() {
			r.rechain(before, was)
			r.shell.ShowTab(shell.ReduceTab)
		})
	}
	r.setChain(steps, current)
	r.forgetImage()
	r.Fault, r.from = nil, nil
	r.library.ForgetExample()
	if len(steps) == 0 {
		r.Part = CheckPart
	} else if r.Part == CheckPart && steps[r.Current].Name == OwnReduction {
		r.Part = TextPart
	}
}

// SetStep puts a reduction at an index of the chain, which may be just past its end.
func (r *Reducer) SetStep(i int, name string) {
	steps := slices.Clone(r.chain)
	switch {
	case name == "" || i > len(steps) || i >= chain.MaxSteps:
		return
	case i == len(steps):
		steps = append(steps, fresh(name))
	default:
		steps[i] = fresh(name)
	}
	r.rechain(steps, i)
	r.shell.Host.Focus(StepID(i))
}

// RemoveStep takes a reduction out of the chain. Without any, the view closes.
func (r *Reducer) RemoveStep(i int) {
	r.rechain(slices.Delete(slices.Clone(r.chain), i, i+1), i)
	r.shell.Host.Focus(ChainID)
}

// Close closes the view.
func (r *Reducer) Close() {
	r.rechain(nil, 0)
	r.canvas.Focus()
}

// ShowGadget shows the text of a step.
func (r *Reducer) ShowGadget(step int) {
	r.shell.ShowTab(shell.ReduceTab)
	r.Current, r.Part = step, TextPart
}

// ShowCheck shows the check of the claim.
func (r *Reducer) ShowCheck() {
	r.shell.ShowTab(shell.ReduceTab)
	r.Part = CheckPart
}

// ShowPart shows a part of the current step.
func (r *Reducer) ShowPart(part Part) { r.Part, r.Pane.line = part, chain.Line{} }

// ShowStep goes to another step, in the same part.
func (r *Reducer) ShowStep(step int) { r.Current = step }

// DrawOwn starts a gadget of one's own, as a drawing.
func (r *Reducer) DrawOwn() {
	r.SetStep(0, OwnReduction)
	r.Part = DrawnPart
}

// Sketched returns the current step's text, if it is being drawn.
func (r *Reducer) Sketched() (text string, shown bool) {
	if r.Part != DrawnPart || len(r.Steps) == 0 || r.shell.Tab != shell.ReduceTab || r.shell.Viewing() {
		return "", false
	}
	return r.Steps[r.Current].Text, true
}

// TypeGadget takes the current step's text as it is typed, faults and all.
func (r *Reducer) TypeGadget(text string) {
	steps := slices.Clone(r.chain)
	step := &steps[r.Current]
	step.Gadget = cmp.Or(text, emptied)
	if step.Name != OwnReduction {
		if builtin, err := chain.Named(step.Name); err == nil && builtin.Text == text {
			step.Gadget = ""
		}
	}
	r.setChain(steps, r.Current)
}

// TakesSets reports whether the chain starts from Set Cover.
func (r *Reducer) TakesSets() bool { return len(r.Steps) > 0 && r.Steps[0].Name == "set-cover" }

// Sets returns the drawing as the sets that are typed, or "" if it is no Set Cover instance.
func (r *Reducer) Sets() (string, error) {
	return r.shell.Draft.Shown(SetsID, setcover.Print(r.editor.Drawing()))
}

// TypeSets takes the sets as they are typed. They replace a drawing of sets; any other is kept, and they get their own.
func (r *Reducer) TypeSets(text string) {
	in, err := setcover.Parse(text)
	switch {
	case err != nil:
	case setcover.Print(r.editor.Drawing()) == "":
		r.visitDrawing(in, r.chain)
		r.library.SaveSoon()
	default:
		in.Name = r.editor.Drawing().Name
		err = r.editor.Apply(in, SetsID)
		r.canvas.Fit()
	}
	if strings.TrimSpace(text) == "" {
		err = nil
	}
	r.shell.Draft = shell.Draft{ID: SetsID, Text: text, Err: err}
}

// Package reduce shows the drawing beside its image under a chain of
// reductions, and checks what the chain claims. The drawing is the left side, and the image the right.
package reduce

import (
	"reflect"
	"slices"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/share"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/reduction/chain"
	"wellspring/internal/reduction/check"
	"wellspring/internal/reduction/mirror"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/trace"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/job"
	"wellspring/web/internal/shell"
	"wellspring/web/internal/thing"
)

// Editor has the drawing and the selection.
type Editor interface {
	Drawing() *model.Instance
	Problem() *model.Instance
	Things() thing.Catalog
	Selected() scene.Target
	SelectOnly(scene.Target)
	Deselect()
	Apply(next *model.Instance, merge string) error
}

// Canvas shows the drawing.
type Canvas interface {
	Pointed() (hover, cursor scene.Target)
	HideCursor()
	Fit()
	Focus()
}

// Player shows the solver's run, which the image follows.
type Player interface {
	Finished() bool
	Reset(clearFrame bool)
}

// Overlay has the frame that the drawing would show without a reduction.
type Overlay interface{ Frame() *trace.Frame }

// Library saves the chain with the drawing, and opens other drawings.
type Library interface {
	SaveSoon()
	OpenNew(*model.Instance, ...share.Reduction)
	Bookmark() (back func(), stored bool)
	ForgetExample()
}

// Part is what the panel shows of the chain.
type Part int

// The parts.
const (
	CheckPart Part = iota
	DrawnPart
	TextPart
)

// Reducer is the chain, its image and its check. It is on while it has Steps.
type Reducer struct {
	Steps   []Step
	Current int // the step that is described, or whose text is shown
	Part    Part

	Suits  job.Query[[]bool] // by built-in reduction, while none is chosen
	Image  *job.Image        // the last that could be made; nil if the chain does not apply
	Fault  *job.Fault        // why Image is not that of the chain and the drawing
	Check  job.Query[check.Report]
	Mirror *mirror.Mirror // a solution on both sides; it stands in while the next is computed
	Search Search
	Pane   Pane

	chain    job.Chain // replaced, never changed
	making   job.Query[job.Image]
	made     *job.Image      // the newest reply of making
	original *model.Instance // the drawing that Image was made of
	inPairs  *model.Instance // its problem, by which Image numbers the demands
	imaged   *model.Instance // the problem that Image stands for; nil once the chain has changed

	mirroring job.Query[mirror.Mirror]
	mirrored  *model.Instance // the problem that Mirror is about
	from      *chain.Side     // whose solution is shown, if someone chose
	visit     *visit

	neighbours
}

// neighbours is what the Reducer and its Pane see of the rest of the page.
type neighbours struct {
	shell   *shell.Shell
	editor  Editor
	canvas  Canvas
	player  Player
	overlay Overlay
	library Library
}

// Init starts with no chain.
func (r *Reducer) Init(sh *shell.Shell, editor Editor, canvas Canvas, player Player, overlay Overlay, library Library) {
	r.neighbours = neighbours{sh, editor, canvas, player, overlay, library}
	r.Open(nil, "")
}

// Open starts afresh with the chain of a drawing that has just been opened, and with the solution that a mode asks for.
func (r *Reducer) Open(steps []share.Reduction, mode share.Mode) {
	for _, lane := range []*job.Lane{&r.making.Lane, &r.Check.Lane, &r.mirroring.Lane, &r.Suits.Lane, &r.Search.lane} {
		lane.Cancel()
	}
	pane := Pane{Stage: r.Pane.Stage, reducer: r, neighbours: r.neighbours}
	*r = Reducer{Steps: describeChain(steps), Pane: pane, chain: steps, neighbours: r.neighbours}
	if len(steps) > 0 {
		r.shell.Tab = shell.ReduceTab
	}
	if side := slices.Index(sideModes, mode); side >= 0 {
		r.from = new(chain.Side(side))
	}
}

// sideModes gives the mode of a view in which a side's best solution is shown.
var sideModes = []share.Mode{chain.Left: share.Forward, chain.Right: share.Back}

// Capture puts the solution that someone chose into a view.
func (r *Reducer) Capture(v *share.View) {
	if r.from != nil && r.shell.Tab == shell.ReduceTab {
		v.Mode = sideModes[*r.from]
	}
}

// Classic reports whether the drawing is read as a classic problem, to which the solver's own answer is none.
func (r *Reducer) Classic() bool { return r.Image != nil && r.Image.Classic }

// Chain is the reductions as a link holds them.
func (r *Reducer) Chain() []share.Reduction { return r.chain }

// On returns the instance that a side shows. The image must be there.
func (r *Reducer) On(side chain.Side) *model.Instance {
	if side == chain.Left {
		return r.editor.Drawing()
	}
	return r.Image.Instance.Value
}

// Sync asks for the image of the drawing, then for the check of the claim on that image, and then for
// the solutions to show, which come from the check. While the solver is busy, the check waits for it.
func (r *Reducer) Sync(solving bool) {
	if len(r.chain) == 0 {
		if r.shell.Tab == shell.ReduceTab {
			job.Want(r.shell.Jobs, &r.Suits, job.Suits, r.editor.Problem(), struct{}{})
		}
		return
	}
	job.Want(r.shell.Jobs, &r.making, job.Reduce, r.editor.Drawing(), r.chain)
	if r.making.Err != nil {
		r.Fault, r.imaged = &job.Fault{Text: r.making.Err.Error()}, nil
	} else if made := r.making.Current(); made != nil && made != r.made {
		r.takeImage(made)
	}
	if r.imaged != r.editor.Problem() {
		r.Check.Suspend()
		r.mirroring.Suspend()
		return
	}
	if !solving {
		job.Want(r.shell.Jobs, &r.Check, job.Check, r.editor.Problem(), r.chain)
	}
	r.syncMirror()
	r.Pane.announceCounterparts()
}

// takeImage shows a new image. After a fault in a text the last one stays, so that typing does not blank it.
func (r *Reducer) takeImage(made *job.Image) {
	r.made, r.Fault = made, made.Fault
	if r.Fault != nil {
		r.imaged = nil
		if r.Fault.Refused {
			r.forgetImage()
		}
		return
	}
	first := r.Image == nil
	if !first && !edit.Extends(made.Instance.Value, r.Image.Instance.Value) {
		r.Mirror = nil
		r.Pane.forget()
	}
	r.Image, r.original, r.inPairs, r.imaged = made, r.editor.Drawing(), r.editor.Problem(), r.editor.Problem()
	if first || r.Pane.Fitted {
		r.Pane.Fit()
	}
	if first {
		r.Pane.Construct()
	}
}

func (r *Reducer) forgetImage() {
	r.Image, r.Mirror, r.Check.Value = nil, nil, nil
	r.Pane.forget()
}

// ShowSolutionOf shows a side's best solution, and what it maps to on the other.
func (r *Reducer) ShowSolutionOf(side chain.Side) {
	r.from = &side
	r.player.Reset(false)
}

// SolutionSide is the side whose solution is mapped: unless someone chose, one that shows a mismatch.
func (r *Reducer) SolutionSide() chain.Side {
	switch report := r.Check.Value; {
	case !r.Checking():
	case r.from != nil:
		return *r.from
	case report != nil && report.Mismatch != nil:
		return report.Mismatch.Side.Other()
	case report != nil && report.Optima[chain.Left].Status == model.Infeasible && report.Verdict == check.Fails:
		return chain.Right
	}
	return chain.Left
}

// Checking reports whether the two sides show the check's solutions. They do if someone chose one, if one shows
// that the claim fails, or if the problem is a classic one. Otherwise the image follows the player.
func (r *Reducer) Checking() bool {
	report := r.Check.Value
	return r.shell.Tab == shell.ReduceTab && r.player.Finished() && report != nil && (r.from != nil || report.Verdict == check.Fails || r.Classic())
}

// OnView returns the check's solution that the drawing shows, or nil while it shows the solver's.
func (r *Reducer) OnView() *check.Purchase {
	if !r.Checking() || r.Mirror == nil || r.mirrored != r.editor.Problem() || r.Check.Current() == nil {
		return nil
	}
	from := r.SolutionSide()
	if !r.Image.Mapped {
		from = chain.Left
	}
	return &r.Check.Value.Trials[from][chain.Left]
}

// syncMirror asks how the solution on view looks on the other side.
func (r *Reducer) syncMirror() {
	report := r.Check.Current()
	choice := mirror.Choice{Demand: r.Pane.askedDemand()}
	switch {
	case report != nil && r.Checking():
		choice.From = r.SolutionSide()
		choice.Held = report.Trials[choice.From][choice.From].Held
	case r.editor.Things().Frame != nil:
		choice.Held, choice.Damage = r.editor.Things().Frame.Held, r.editor.Things().Frame.Damage
	default:
		return
	}
	if to := choice.From.Other(); report != nil && !r.Image.Mapped {
		choice.Other = report.Trials[to][to].Held
	}
	if report == nil && !r.Image.Mapped {
		return // the image's own solution is yet to come
	}
	job.Want(r.shell.Jobs, &r.mirroring, job.Mirror, r.editor.Problem(), job.MirrorRequest{Chain: r.chain, Choice: choice})
	if m := r.mirroring.Current(); m != nil && m != r.Mirror {
		if r.Mirror == nil || !reflect.DeepEqual(m.Demand, r.Mirror.Demand) || m.From != r.Mirror.From {
			r.Pane.Pinned = Strand{}
		}
		r.Mirror, r.mirrored = m, r.editor.Problem()
	}
}

// DemandRow is a demand on the two sides, by Side. One that has no counterpart wants nothing there.
type DemandRow struct {
	Pair             chain.Pair
	Wanted, Received [2]int
}

// Short reports whether the demand is not met on a side.
func (row DemandRow) Short(side chain.Side) bool { return row.Received[side] < row.Wanted[side] }

// DemandRows lists what each demand receives on the two sides, first those that are met on only one.
func (r *Reducer) DemandRows() []DemandRow {
	if r.Mirror == nil {
		return nil
	}
	wanted := [2][]int{problem.Required(r.inPairs), problem.Required(r.On(chain.Right))}
	var odd, even []DemandRow
	for _, pair := range r.Image.Demands {
		row := DemandRow{Pair: pair}
		for side, demand := range pair {
			row.Wanted[side], row.Received[side] = thing.At(wanted[side], demand), thing.At(r.Mirror.Frames[side].Received, demand)
		}
		if row.Short(chain.Left) != row.Short(chain.Right) {
			odd = append(odd, row)
		} else {
			even = append(even, row)
		}
	}
	return slices.Concat(odd, even)
}

// PairName names a demand as the original does, and as the image does if that tells more.
func (r *Reducer) PairName(pair chain.Pair) string {
	var names []string
	for side, in := range []*model.Instance{r.inPairs, r.On(chain.Right)} {
		if pair[side] != problem.None {
			names = append(names, words.DemandName(in, pair[side]))
		}
	}
	return strings.Join(slices.Compact(names), " ↔ ")
}

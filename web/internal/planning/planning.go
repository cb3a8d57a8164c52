// Package planning takes a network to a plan: it asks the planner's question in one step, shows the weak points,
// and sets the answer out as tables and as a chart.
package planning

import (
	"strconv"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/offer"
	"wellspring/internal/render/scene"
	"wellspring/internal/solver/trace"
	"wellspring/internal/solver/weak"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/job"
	"wellspring/web/internal/shell"
)

// Editor has the drawing, and puts a question into it.
type Editor interface {
	Posed() *model.Instance
	Problem() *model.Instance
	SelectedNodes() []int
	Deselect()
	Plan(job.PlanRequest)
	Change(func(*model.Instance))
}

// Part is what the Plan tab shows.
type Part int

// The parts.
const (
	AskPart Part = iota
	WeakPart
	AnswerPart
)

// Form is the question as it is being put together.
type Form struct {
	Failures int
	Nodes    bool   // nodes may fail too
	Some     bool   // it is about the nodes of Planner.Some, and not all
	Offer    string // "nearest", "within", "all", or "" for the candidates that are there
	Amount   string // the N or the D of that rule
}

// Planner is the state of the Plan tab.
type Planner struct {
	Part   Part
	Form   Form
	Weak   job.Query[weak.Report]
	Picked int // the weak point on view, from 1; 0 for all bridges and cut nodes
	Curve  job.Query[[]job.Outcome]
	Tables

	frame   *trace.Frame // kept, since the scene knows a frame by its address
	framed  *weak.Report
	posed   *model.Instance // what the form was last read from
	nearest int             // how many were last offered

	shell  *shell.Shell
	editor Editor
}

const usualNearest = 8

// Init starts with the usual question.
func (p *Planner) Init(sh *shell.Shell, editor Editor) {
	*p = Planner{Tables: Tables{shell: sh}, shell: sh, editor: editor}
	p.Open()
}

// Open puts the usual question back, as another drawing opens.
func (p *Planner) Open() {
	p.Part, p.Form, p.nearest = AskPart, Form{Failures: 1, Offer: "nearest", Amount: strconv.Itoa(usualNearest)}, 0
	if in := p.editor.Posed(); len(in.Candidates) > 0 || in.AnyEdge {
		p.Form.Offer = ""
	}
}

// Show brings up a part.
func (p *Planner) Show(part Part) {
	p.Part, p.Picked, p.frame = part, 0, nil
	p.shell.ShowTab(shell.PlanTab)
}

// ShowAnswer brings up the tables.
func (p *Planner) ShowAnswer() { p.Show(AnswerPart) }

// Edit changes the form.
func (p *Planner) Edit(change func(*Form)) { change(&p.Form) }

// CutLinks is how many links the largest cut has that is listed as a weak point.
func (f Form) CutLinks() int { return max(2, f.Failures) }

// Rule is the form's offer, or nil for none.
func (f Form) Rule() (rule *offer.Rule, err error) {
	if f.Offer != "" {
		rule = new(offer.Rule)
	}
	if f.Offer != "" && f.Offer != "all" {
		*rule, err = offer.ParseRule(f.Offer + ":" + f.Amount)
	}
	return rule, err
}

// Some is the nodes that a plan may be for in place of all: those selected, or else those that the drawing's demand is about.
func (p *Planner) Some() (nodes []int, how string) {
	if nodes = p.editor.SelectedNodes(); len(nodes) > 1 {
		return nodes, "selected"
	}
	in := p.editor.Posed()
	if nodes = in.Group(); in.AllPairs > 0 && len(nodes) < len(in.Nodes) {
		return nodes, "ringed"
	}
	return nil, ""
}

// Ask puts the form's question into the drawing.
func (p *Planner) Ask() {
	rule, err := p.Form.Rule()
	if err != nil {
		return
	}
	req := job.PlanRequest{AllPairs: p.Form.Failures + 1, Connectivity: model.Lambda, Offer: rule}
	if p.Form.Nodes {
		req.Connectivity = model.Kappa
	}
	if p.Form.Some {
		req.Group, _ = p.Some()
	}
	if rule != nil {
		p.nearest = rule.Nearest
	}
	p.editor.Plan(req)
}

// OfferMore adds the links to twice as many nearest nodes as were offered last, or as are on offer now.
func (p *Planner) OfferMore() {
	in := p.editor.Posed()
	p.nearest = max(usualNearest, 2*p.nearest, 3*len(in.Candidates)/max(1, len(in.Nodes)))
	p.Form.Offer, p.Form.Amount = "nearest", strconv.Itoa(p.nearest)
	p.editor.Plan(job.PlanRequest{Offer: &offer.Rule{Nearest: p.nearest}, More: true})
}

// Survive goes to the plan for another number of failures, or with -1 takes the demand away.
func (p *Planner) Survive(failures int) {
	p.editor.Change(func(in *model.Instance) { in.AllPairs = failures + 1 })
}

// Sync asks for what the tab shows. It waits for the answer to be final, and the chart also for the answer's picture and proof.
func (p *Planner) Sync(answer *job.Answer, final, proving bool) {
	if !final {
		answer = nil
	}
	in, shown := p.editor.Posed(), p.shell.Tab == shell.PlanTab
	if in != p.posed {
		p.follow(in)
	}
	if shown && (p.Part == WeakPart || p.Part == AskPart && in.MaxDemand() == 0) {
		job.Want(p.shell.Jobs, &p.Weak, job.Weak, in, p.Form.CutLinks())
	} else if p.Weak.About != in {
		p.Weak.Drop()
	}
	p.syncCurve(in, shown && p.Part == AskPart && answer != nil && !proving)
	p.sync(p.editor.Problem(), answer, shown && p.Part == AnswerPart)
}

// follow has the form say what a drawing asks.
func (p *Planner) follow(in *model.Instance) {
	p.posed, p.Picked = in, 0
	if in.AllPairs > 0 && in.Problem == model.Augmentation {
		p.Form.Failures, p.Form.Nodes = in.AllPairs-1, in.Connectivity != model.Lambda && in.Connectivity != model.PQ
		p.Form.Some = len(in.Group()) < len(in.Nodes)
	}
}

// syncCurve keeps the curve for as long as only the number of failures changes, and stays on it.
func (p *Planner) syncCurve(in *model.Instance, wanted bool) {
	const leastShown, mostShown = 3, 8
	if about := p.Curve.About; about != nil && about != in {
		other := *about
		other.AllPairs = in.AllPairs
		if p.Curve.Value != nil && in.AllPairs > 0 && in.AllPairs <= len(*p.Curve.Value) && edit.SameProblem(&other, in) {
			return
		}
		p.Curve.Drop()
	}
	if wanted && in.AllPairs > 0 && in.Problem == model.Augmentation {
		job.Want(p.shell.Jobs, &p.Curve, job.Curve, in, min(max(leastShown, in.AllPairs), mostShown))
	}
}

// Pick shows a weak point by its number, or all again if that one was on view.
func (p *Planner) Pick(number int) {
	if number == p.Picked {
		number = 0
	}
	p.Picked, p.frame = number, nil
	p.editor.Deselect()
}

// Marking reports whether the canvas shows the weak points, in place of the run.
func (p *Planner) Marking() bool {
	return p.shell.Tab == shell.PlanTab && p.Weak.Current() != nil && (p.Part == WeakPart || p.Part == AskPart && p.posed.MaxDemand() == 0)
}

// Decorate draws them as cuts, with nothing bought.
func (p *Planner) Decorate(in *scene.Input) {
	report := p.Weak.Current()
	if !p.Marking() {
		return
	}
	if p.frame == nil || p.framed != report {
		cut := trace.Cut{Demand: problem.None, Nodes: report.CutNodes, Edges: report.Bridges}
		if p.Picked > 0 && p.Picked <= len(report.Points) {
			point := report.Points[p.Picked-1]
			cut.Nodes, cut.Edges, cut.Inside = point.Nodes, point.Edges, point.CutOff
		}
		p.frame, p.framed = &trace.Frame{Cuts: []trace.Cut{cut}}, report
	}
	in.Frame, in.Time = p.frame, 1
}

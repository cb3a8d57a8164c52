package greedy

import (
	"fmt"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/trace"
)

// A traced round shows the gains of all items up to allShown of them, and past that the fewShown best.
const allShown, fewShown = 120, 5

// story tells a run in steps and sentences. It does nothing when the run is not traced.
type story struct {
	job    *algo.Job
	tracer *algo.Tracer
	in     *model.Instance
	script script
	round  int
	inPass bool

	aside  []problem.Buy // the undirected edges of pass 1, during pass 2
	bought []problem.Buy // in this pass
	unpaid float64       // the centre's cost, until the first pick
}

func newStory(job *algo.Job) *story {
	return &story{job: job, tracer: job.Tracer, in: job.Net.Instance, unpaid: job.Net.Entry}
}

// shown is how many true gains a round needs.
func (s *story) shown(items int) int {
	switch {
	case !s.tracer.On():
		return 1
	case len(s.in.Nodes) <= allShown:
		return min(items, 2*allShown)
	default:
		return fewShown
	}
}

func (s *story) begin(sc script, format string, args ...any) {
	s.script = sc
	s.tracer.Begin(sc.title, sc.code, fmt.Sprintf(format, args...))
}

func (s *story) beginLocation() {
	if s.tracer.On() {
		s.begin(locationScript(), "%s Imagine a root that feeds every source with as many edges as its supply p. "+
			"Choosing sources is then buying edges from the root (Observation 2).", algo.Wants(s.job.Net))
	}
}

func (s *story) beginStar(st star) {
	if !s.tracer.On() {
		return
	}
	wants, thing := algo.Wants(s.job.Net), "edge"
	if problem.PaysForNodes(s.in) {
		thing = "node"
	}
	if len(st.offers) == 0 {
		s.begin(onePassScript(thing), "%s No edge is on offer.", wants)
		return
	}
	a := words.Node(s.in, st.centre)
	switch ways := st.ways(); {
	case len(ways) == 2:
		s.begin(twoPassScript(thing), "%s A path through %s may need one new edge in and one out, and neither gains anything alone. "+
			"So the greedy runs twice, once for each direction.", wants, a)
	case !s.in.Directed:
		s.begin(onePassScript(thing), "%s Every demand and every candidate edge has %s at one end, so one pass is enough.", wants, a)
	case ways[0] == leaving:
		s.begin(onePassScript(thing), "%s Every candidate edge leaves %s, so one pass is enough.", wants, a)
	default:
		s.begin(onePassScript(thing), "%s Every candidate edge enters %s, so one pass is enough.", wants, a)
	}
}

func (s *story) beginAnyEdge(centres []int) {
	if !s.tracer.On() {
		return
	}
	sc, wants, k := centresScript(len(centres)), algo.Wants(s.job.Net), s.job.Net.K
	switch len(centres) {
	case 0:
		s.begin(sc, "%s", wants)
	case 1:
		s.begin(sc, "%s Any edge may be added. Sending each new edge through one centre at most doubles their number, "+
			"so only edges at %s are considered.", wants, words.Nodes(s.in, centres))
	default:
		s.begin(sc, "%s Any edge may be added, but no node can pass %s, so one centre is not enough. "+
			"%s each take a turn as the centre, since no cut that is too small can block them all.",
			wants, words.Count(k, "path"), words.Nodes(s.in, centres))
	}
}

func (s *story) beginCentre(centres []int, i int) {
	if !s.tracer.On() {
		return
	}
	a, offer := words.Node(s.in, centres[i]), words.Count(s.job.Net.K, "edge")
	if s.in.Directed {
		offer += " each way"
	}
	text := fmt.Sprintf("Between %s and every other node, offer %s. An edge costs 1.", a, offer)
	if len(centres) > 1 {
		text = fmt.Sprintf("Centre %d of %d is %s. In this run, pretend that any number of paths can pass through it; "+
			"the drawing still keeps to its real capacity. %s", i+1, len(centres), a, text)
	}
	s.tracer.Add(trace.Step{
		Kind: trace.Phase, Line: s.script.centre, Text: text, Focus: []problem.Item{problem.NodeItem(centres[i])}, Resets: true,
	})
}

func (s *story) beginPass(st star, w way, passes int) {
	first := s.bought
	s.round, s.bought, s.inPass = 0, nil, passes == 2 || s.in.AnyEdge
	if !s.tracer.On() || passes == 1 {
		return
	}
	number, buy, assume := 1, "out of", "into"
	if w == entering {
		number, buy, assume = 2, assume, buy
	}
	a := words.Node(s.in, st.centre)
	step := trace.Step{
		Kind: trace.Phase, Line: s.script.passes[number-1], Focus: []problem.Item{problem.NodeItem(st.centre)},
		Assumed: st.assumed(w), Resets: true,
		Text: fmt.Sprintf("Pass %d buys edges %s %s, as if every candidate %s it were already there.", number, buy, a, assume),
	}
	if !s.in.Directed {
		step.Text = fmt.Sprintf("Pass %d buys edges for the way %s %s, as if every candidate could already be used on the way %s it.",
			number, buy, a, assume)
		if w == entering && len(first) > 0 {
			s.aside, step.Buys = problem.Merge(first), algo.Negated(problem.Merge(first))
			step.Text += " It starts afresh, with the edges of pass 1 put aside."
		}
	}
	s.tracer.Add(step)
}

// assumed lists the edges that a pass takes to be there, each the way round that
// it may be used, with the copies that are there anyway counted in.
func (st star) assumed(w way) []problem.Buy {
	edges, present := st.going(!w), map[problem.Item]int{}
	for _, b := range st.present {
		present[b.Item] += b.Count
	}
	for i, b := range edges {
		edges[i].Count += present[b.Item]
		if (b.From == st.centre) == (w == leaving) {
			edges[i].From, edges[i].To = b.To, b.From
		}
	}
	return edges
}

// endPasses brings back what was put aside for pass 2, to make up all that the passes bought.
func (s *story) endPasses(all []problem.Buy) {
	aside := s.aside
	s.aside = nil
	if !s.tracer.On() || aside == nil {
		return
	}
	step := trace.Step{Kind: trace.Phase, Line: s.script.weigh + 3, Buys: problem.Merge(all, algo.Negated(s.bought)), Resets: true}
	step.Text = "An undirected edge serves both ways, and pass 2 has bought all that pass 1 did, so nothing more is needed."
	if len(step.Buys) > 0 {
		step.Text = fmt.Sprintf("Put the two passes together. An undirected edge serves both ways, so one that both bought is paid for once. "+
			"That brings back %s.", words.Buys(s.in, step.Buys))
	}
	s.tracer.Add(step)
}

// idle tells of a pass that has nothing to do.
func (s *story) idle() {
	if s.tracer.On() && s.inPass {
		s.tracer.Add(trace.Step{Kind: trace.Phase, Line: s.script.weigh - 1, Text: "On those terms no demand is short, so nothing is bought."})
	}
}

func (s *story) weigh(p pass, best []algo.Bid, missing int) {
	s.round++
	if !s.tracer.On() {
		return
	}
	gains := make([]trace.Gain, len(best))
	for i, b := range best {
		gains[i] = trace.Gain{Item: p.name(b.Item), Gain: b.Gain, Cost: b.Cost}
	}
	text := fmt.Sprintf("Round %d: %s missing. %s would add %s.",
		s.round, words.Are(missing, "path"), words.Name(s.in, gains[0].Item), rate(best[0]))
	switch {
	case len(best) == 1 || best[1].Gain == 0:
		text += " Nothing else would add any."
	case !(algo.Bid{Gain: best[0].Gain, Cost: best[0].Cost}).Beats(algo.Bid{Gain: best[1].Gain, Cost: best[1].Cost}):
		text += fmt.Sprintf(" %s does just as well, but is listed later.", words.Name(s.in, gains[1].Item))
	default:
		text += fmt.Sprintf(" Next best is %s, with %s.", words.Name(s.in, gains[1].Item), brief(best[1]))
	}
	s.tracer.Add(trace.Step{Kind: trace.Weigh, Line: s.script.weigh, Text: text, Gains: gains, Focus: []problem.Item{gains[0].Item}})
}

func rate(b algo.Bid) string {
	if b.Cost == 0 {
		return fmt.Sprintf("%d for free", b.Gain)
	}
	return fmt.Sprintf("%d at a cost of %s, which is %s per unit of cost", b.Gain, words.Number(b.Cost), words.Quotient(float64(b.Gain)/b.Cost))
}

func brief(b algo.Bid) string {
	return fmt.Sprintf("%d ÷ %s = %s", b.Gain, words.Number(b.Cost), words.Quotient(float64(b.Gain)/b.Cost))
}

func (s *story) pick(p pass, pick algo.Bid, buys []problem.Buy) {
	if !s.tracer.On() {
		return
	}
	s.bought = append(s.bought, buys...)
	item := p.name(pick.Item)
	name, cost := words.Name(s.in, item), words.Number(pick.Cost)
	var text string
	switch {
	case s.in.Problem == model.SourceLocation:
		text = fmt.Sprintf("Make %s a source, at a cost of %s. The root now feeds it %s.", name, cost, supply(s.in.Supply(item.Node)))
	case item.Node == problem.None:
		text = fmt.Sprintf("Buy the edge %s, at a cost of %s.", name, cost)
	default:
		text = fmt.Sprintf("Take %s, which costs %s and is paid for once. That brings %s.", name, cost, words.Buys(s.in, buys))
	}
	if s.unpaid > 0 {
		text += fmt.Sprintf(" The centre is now touched too, and costs %s.", words.Number(s.unpaid))
		s.unpaid = 0
	}
	s.tracer.Add(trace.Step{Kind: trace.Pick, Line: s.script.weigh + 1, Text: text, Buys: buys, Focus: []problem.Item{item}})
}

func supply(p int) string {
	if p == model.Inf {
		return "without limit"
	}
	return "through " + words.Count(p, "edge")
}

func (s *story) flow(c *cover, gain int, filled []int) {
	if !s.tracer.On() {
		return
	}
	slices.SortFunc(filled, func(i, j int) int { return c.demands[i].Index - c.demands[j].Index })
	text := fmt.Sprintf("That opens %s, for %s. ", words.Count(gain, "new path"), words.List(len(filled), func(i int) string {
		d := c.demands[filled[i]]
		return fmt.Sprintf("%s (now %d of %d)", words.DemandName(s.in, d.Index), d.got, d.Need)
	}))
	switch {
	case c.missing > 0:
		text += words.Are(c.missing, "path") + " still missing."
	case s.inPass:
		text += "Nothing is missing in this pass."
	default:
		text += "Nothing is missing now."
	}
	s.tracer.Add(trace.Step{Kind: trace.Flow, Line: s.script.weigh + 2, Text: text})
}

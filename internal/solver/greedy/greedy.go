// Package greedy is the algorithm of Theorems 1 and 2, Wolsey's greedy for submodular cover: while
// a demand is short, buy the item with the best gain per cost.
//
// The gain is the rise in g, the sum over the demands of min(demand, flow). Where all items add
// arcs that leave one vertex, g is submodular (Lemma 2), and by Wolsey's theorem the cost is at
// most H(largest gain in round 1) times the optimum. Source location is such a case. Any other
// star is solved in one or two passes that are, and connectivity augmentation by stars
// (Observation 1).
//
// A round takes one flow for each item and demand at worst. Lazy evaluation (Minoux) saves most of
// them: an item's true gain is measured only when no upper bound on it rules the item out.
package greedy

import (
	"context"
	"fmt"
	"time"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/algo"
)

// WhyNot says why the greedy does not apply to an instance, or "" if it does.
func WhyNot(in *model.Instance) string {
	if in.Problem == model.SourceLocation || in.AnyEdge {
		return ""
	}
	return algo.WhyNoStar(in)
}

// Solve runs the form of the greedy that fits the job. Where any edge may be
// added it needs only the network's instance, not its items. It has no answer
// until it ends, and uses one goroutine.
func Solve(ctx context.Context, job *algo.Job) (algo.Answer, error) {
	s := &solver{job: job, story: newStory(job), told: time.Now()}
	net, solve := job.Net, s.star
	switch in := net.Instance; {
	case in.Problem == model.SourceLocation:
		solve = s.locate
	case in.AnyEdge:
		solve = s.anyEdge
	}
	out, err := solve(ctx)
	if err != nil {
		return algo.Answer{}, err
	}
	if len(out.bought) > 0 {
		out.bound += net.Entry
	}
	held := problem.Merge(net.Given, out.bought)
	return algo.Answer{Held: held, LowerBound: net.Sunk + out.bound, Guarantee: max(out.ratio, 1), Basis: out.basis}, nil
}

type solver struct {
	job   *algo.Job
	story *story
	told  time.Time // when progress was last reported
}

// report tells how far the run has come, a few times a second.
func (s *solver) report(missing int) {
	if s.job.Progress != nil && time.Since(s.told) > 100*time.Millisecond {
		s.told = time.Now()
		s.job.Report(algo.Progress{Note: "Picking greedily: " + words.Are(missing, "path") + " still missing"})
	}
}

// outcome is what some passes bought and proved, leaving aside Sunk and Entry.
type outcome struct {
	bought []problem.Buy
	bound  float64 // no answer costs less
	ratio  float64 // to the optimum; 0 if nothing was needed
	basis  string  // of ratio
}

func (s *solver) locate(ctx context.Context) (outcome, error) {
	s.story.beginLocation()
	return s.run(ctx, pass{net: s.job.Net})
}

func (s *solver) star(ctx context.Context) (outcome, error) {
	net := s.job.Net
	st := star{in: net.Instance, centre: net.Centre, present: net.Given, offers: net.Offers}
	s.story.beginStar(st)
	return s.passes(ctx, st)
}

// run is Wolsey's greedy on one pass's network.
func (s *solver) run(ctx context.Context, p pass) (outcome, error) {
	c, err := newCover(p.net, s.job.Pace(ctx))
	if err != nil {
		return outcome{}, err
	}
	if c.missing == 0 {
		s.story.idle()
		return outcome{}, nil
	}
	largest, err := c.largestGain()
	if err != nil {
		return outcome{}, err
	}
	out, spent := outcome{ratio: algo.Harmonic(largest)}, 0.0
	out.basis = fmt.Sprintf("the factor is the harmonic number H(%[1]d), as nothing would add more than %[1]d paths in round 1", largest)
	for bids := c.bids(false); c.missing > 0; {
		best, err := c.best(&bids, s.story.shown(len(bids)))
		if err != nil {
			return outcome{}, err
		}
		pick := best[0]
		// No purchase gets the missing paths at a better rate than the best item's.
		out.bound = max(out.bound, pick.Cost*float64(c.missing)/float64(pick.Gain))
		spent += pick.Cost
		bought := p.brings(pick.Item)
		out.bought = append(out.bought, bought...)
		s.story.weigh(p, best, c.missing)
		s.story.pick(p, pick, bought)
		filled, err := c.buy(pick.Item)
		if err != nil {
			return outcome{}, err
		}
		s.story.flow(c, pick.Gain, filled)
		s.report(c.missing)
	}
	out.bought, out.bound = problem.Merge(out.bought), max(out.bound, spent/out.ratio)
	return out, nil
}

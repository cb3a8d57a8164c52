package search

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"time"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/reduction/chain"
	"wellspring/internal/reduction/gadget"
)

// MostExhausted is the most nodes up to which instances can be exhausted.
const MostExhausted = 5

// budgets gives, by number of nodes, about how many instances are checked, of all kinds together.
var budgets = [MostExhausted + 1]float64{0, 60_000, 40_000, 100_000, 600_000, 4_000_000}

// ExhaustOptions steer Exhaust.
type ExhaustOptions struct {
	Nodes     int
	TimeLimit time.Duration                 // 0: none
	Progress  func(tried int, done float64) // may be nil; done runs from 0 to 1
}

// exhaustion is the state of one Exhaust.
type exhaustion struct {
	tally
	chain       chain.Chain
	opt         ExhaustOptions
	coverage    *coverage
	began       time.Time
	done, total float64 // in points
}

var errOutOfTime = errors.New("time ran out")

// Exhaust checks a chain's claim on every instance of up to some nodes within certain ranges, one of each isomorphism
// class, the smallest first. For each size and each kind of instance that the chain takes, the ranges are the widest
// that keep to a budget, so they are the same on every run. The result names them, or has the first counterexample, shrunk.
func Exhaust(ctx context.Context, c chain.Chain, opt ExhaustOptions) (Result, error) {
	if opt.Nodes < 1 || opt.Nodes > MostExhausted {
		return Result{}, fmt.Errorf("instances can be exhausted up to 1 to %d nodes, not %d", MostExhausted, opt.Nodes)
	}
	e := &exhaustion{chain: c, opt: opt, coverage: newCoverage(c), began: time.Now()}
	spaces := e.plan(ctx)
	var parts []part
	for _, s := range spaces {
		before := e.tried
		switch found, err := e.walk(ctx, s); {
		case errors.Is(err, errOutOfTime):
			text := fmt.Sprintf("Time ran out after %d instances, %.0f%% of the way, with no counterexample. That is no proof.", e.tried, 100*e.done/e.total)
			return Result{Tried: e.tried, Text: text}, nil
		case err != nil:
			return Result{Tried: e.tried}, err
		case found.in != nil:
			return conclude(ctx, c, shrink(ctx, c, found), e.tried)
		}
		parts = withPart(parts, s, e.tried-before)
	}
	if err := errors.Join(ctx.Err(), e.trouble()); err != nil {
		return Result{Tried: e.tried}, err
	}
	lines := []string{fmt.Sprintf("The claim holds on all %d instances of up to %s in these ranges, up to isomorphism.%s%s",
		e.tried-e.undecided, words.Count(opt.Nodes, "node"), e.timeouts(), e.coverage.unrun())}
	for _, p := range parts {
		lines = append(lines, p.String())
	}
	return Result{Tried: e.tried, Text: strings.Join(lines, "\n")}, nil
}

// kinds lists the kinds of instance that the chain takes at all, as far as some random ones of each show.
func (e *exhaustion) kinds(ctx context.Context) (kinds []*model.Instance) {
	const samples = 120
	d := newDice(0, e.chain)
	for _, f := range families() {
		kind := f.kind()
		for try := 0; try < samples && !slices.ContainsFunc(kinds, func(k *model.Instance) bool { return kindName(k) == kindName(kind) }); try++ {
			d.restyle()
			if e.takes(ctx, d.instance(f, 1+try%4)) {
				kinds = append(kinds, kind)
			}
		}
	}
	return kinds
}

func (e *exhaustion) takes(ctx context.Context, in *model.Instance) bool {
	if in.Validate() != nil {
		return false
	}
	_, err := e.chain.Apply(ctx, in)
	if _, refused := errors.AsType[*gadget.RefusalError](err); refused {
		e.refusal = err
		return false
	}
	return true
}

// plan chooses the spaces to go through.
func (e *exhaustion) plan(ctx context.Context) (spaces []*space) {
	kinds := e.kinds(ctx)
	for n := 1; n <= e.opt.Nodes; n++ {
		for _, kind := range kinds {
			s := e.widest(ctx, kind, n, budgets[n]/float64(len(kinds)))
			spaces, e.total = append(spaces, s), e.total+s.size()
		}
	}
	return spaces
}

// widest goes down the ladder to the first ranges that fit a budget. It prefers a bound on the number of links
// to narrower ranges, as long as that leaves as many as a small counterexample is likely to need.
func (e *exhaustion) widest(ctx context.Context, kind *model.Instance, n int, budget float64) (s *space) {
	enough := n + 1
	if kind.Problem == model.Augmentation {
		enough++
	}
	for rung := range ladder {
		for s = newSpace(kind, n, rung, math.MaxInt); ; s = newSpace(kind, n, rung, s.mostLinks-1) {
			if e.fits(ctx, s, budget) {
				return s
			}
			if s.mostLinks <= enough {
				break
			}
		}
	}
	return s
}

// fits estimates whether a space has few enough instances that the chain takes. Those that it refuses cost far less.
func (e *exhaustion) fits(ctx context.Context, s *space, budget float64) bool {
	const samples, refusalsPerCheck = 100, 25
	classes := s.size() / math.Gamma(float64(s.n+1))
	if classes <= budget || classes > refusalsPerCheck*budget {
		return classes <= budget
	}
	random, taken := rand.New(rand.NewPCG(1, 1)), 0.0
	for range samples {
		if e.takes(ctx, s.instance(s.point(random.Int64N(int64(s.size())), nil))) {
			taken++
		}
	}
	return classes*(taken/samples+1.0/refusalsPerCheck) <= budget
}

// walk checks each instance of a space, up to the first counterexample.
func (e *exhaustion) walk(ctx context.Context, s *space) (trial, error) {
	var digits []int
	for number := range int64(s.size()) {
		e.done++
		if digits = s.point(number, digits); !s.canonical(digits) {
			continue
		}
		in := s.instance(digits)
		if in.Validate() != nil {
			continue
		}
		if e.opt.TimeLimit > 0 && time.Since(e.began) > e.opt.TimeLimit {
			return trial{}, errOutOfTime
		}
		t, err := try(ctx, e.chain, in, e.coverage.watch(in))
		e.add(t)
		if err != nil || t.failure() != noFailure {
			return t, err
		}
		if e.opt.Progress != nil {
			e.opt.Progress(e.tried, e.done/e.total)
		}
	}
	return trial{}, nil
}

// part is the spaces of one size that have the same ranges.
type part struct {
	ranges    string
	kinds     []string
	instances int
}

func withPart(parts []part, s *space, instances int) []part {
	ranges := words.Count(s.n, "node") + "; " + ladder[s.rung].String()
	if s.mostLinks < len(s.slots) {
		ranges += ", at most " + words.Count(s.mostLinks, "link")
	}
	i := slices.IndexFunc(parts, func(p part) bool { return p.ranges == ranges })
	if instances == 0 {
		return parts
	} else if i < 0 {
		i, parts = len(parts), append(parts, part{ranges: ranges})
	}
	parts[i].kinds, parts[i].instances = append(parts[i].kinds, kindName(s.kind)), parts[i].instances+instances
	return parts
}

func (p part) String() string {
	return fmt.Sprintf("%d of %s: %s.", p.instances, p.ranges, strings.Join(p.kinds, ", "))
}

// kindName names a kind of instance in the words of the gadget language.
func kindName(in *model.Instance) string {
	direction, what := "undirected", string(model.SourceLocation)
	if in.Directed {
		direction = "directed"
	}
	if problem.AnyEdge(in) {
		what = "any-edge"
	} else if problem.UsesCandidates(in) {
		what = string(in.Costs) + "-costs"
	}
	return direction + " " + string(in.Connectivity) + " " + what
}

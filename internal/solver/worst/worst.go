// Package worst searches for an instance on which an algorithm does badly, or the biset LP is far from the optimum.
//
// The method is simulated annealing over links and values. It knows no family of bad instances.
package worst

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"time"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/problem/vary"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/engine"
	"wellspring/internal/solver/fractional"
)

// Fractional stands in place of an algorithm for the integrality gap: the optimum over τ*.
const Fractional = "fractional"

// MaxNodes is the size of the largest instance that is searched, since each try needs a proven optimum.
const MaxNodes = 30

// Options steer a search.
type Options struct {
	Algorithm string        // one of the engine's, or Fractional
	Nodes     int           // 0: as many as the instance has
	Seed      uint64        // the same seed takes the same course
	Tries     int           // 0: as many as there is time for
	TimeLimit time.Duration // 0: the engine's default
	Progress  func(Found)   // may be nil; called with each instance that is worse than all before
}

// Found is an instance with its ratio.
type Found struct {
	Instance  *model.Instance `json:"-"`
	Ratio     float64
	Over      [2]float64 // the two costs of that ratio
	Guarantee *float64   // the bound that is proven for this instance, if any
	Tries     int        // how many the search had made
}

// The temperature falls from hot to cold, as a share of the ratio, within each round. Rounds grow longer, and
// every other one starts afresh.
const (
	hot, cold  = 0.02, 0.0005
	firstRound = 2000
	growth     = 1.25
)

type search struct {
	Options
	mutator  vary.Mutator
	k        int // the largest demand, which every instance keeps
	best     Found
	tries    int
	deadline time.Time
}

// Search starts from an instance, and keeps its problem, direction, connectivity and largest demand. It returns the worst that it
// finds, shrunk and with round costs, whose nodes are not placed. When the context ends, it returns the worst so far likewise.
func Search(ctx context.Context, in *model.Instance, opt Options) (Found, error) {
	opt.Nodes, opt.TimeLimit = cmp.Or(opt.Nodes, len(in.Nodes)), cmp.Or(opt.TimeLimit, engine.DefaultTimeLimit)
	if err := whyNot(in, opt); err != nil {
		return Found{}, err
	}
	s := &search{Options: opt, k: in.MaxDemand(), deadline: time.Now().Add(opt.TimeLimit * 9 / 10)} // the rest is for shrinking
	s.mutator = vary.Mutator{Rand: rand.New(rand.NewPCG(opt.Seed, 0)), Cost: s.cost, Number: s.number}
	start := s.resized(in)
	for round, length := 0, float64(firstRound); s.goesOn(ctx); round, length = round+1, length*growth {
		if from := s.best.Instance; round%2 == 1 && from != nil {
			s.anneal(ctx, from, int(length), hot/4)
		} else {
			s.anneal(ctx, start, int(length), hot)
		}
	}
	if s.best.Instance == nil {
		return Found{}, errors.New("the search found no instance of this kind and size that has a solution")
	}
	return s.polish(context.WithoutCancel(ctx)), nil
}

func whyNot(in *model.Instance, opt Options) error {
	why := fractional.WhyNot(in)
	switch {
	case opt.Nodes < 2 || opt.Nodes > MaxNodes:
		return fmt.Errorf("the search takes instances of 2 to %d nodes, not %d", MaxNodes, opt.Nodes)
	case in.MaxDemand() == 0:
		return errors.New("nothing is demanded, so every answer costs the same; set a demand")
	case opt.Algorithm == Fractional && why != "":
		return errors.New("τ* is not defined here. " + why)
	}
	for _, a := range engine.Algorithms(in) {
		if a.Name == opt.Algorithm && a.WhyNot != "" {
			return &engine.NotApplicableError{Algorithm: a.Name, Why: a.WhyNot}
		}
	}
	return nil
}

func (s *search) goesOn(ctx context.Context) bool {
	return ctx.Err() == nil && time.Now().Before(s.deadline) && (s.Tries == 0 || s.tries < s.Tries)
}

// resized returns a plain copy of an instance with the wanted number of nodes.
func (s *search) resized(given *model.Instance) *model.Instance {
	in := given.InPairs().Clone()
	in.Name, in.Centre, in.Notes = "", "", nil
	for v, n := range in.Nodes {
		in.Nodes[v] = model.Node{ID: problem.NodeID(v), Cost: n.Cost, Q: n.Q, P: n.P, D: n.D}
	}
	for i := range in.Candidates {
		in.Candidates[i].Force = model.Free
	}
	if len(in.Nodes) > s.Nodes {
		vary.KeepNodes(in, s.Nodes)
	}
	for len(in.Nodes) < s.Nodes {
		vary.Twin(in, len(in.Nodes)-1)
	}
	switch {
	case in.MaxDemand() == s.k:
	case in.Problem == model.SourceLocation:
		in.Nodes[0].D = s.k
	default:
		in.Demands = append(in.Demands, model.Demand{From: 0, To: 1, R: s.k})
	}
	return in
}

// anneal runs one round of some tries.
func (s *search) anneal(ctx context.Context, in *model.Instance, tries int, from float64) {
	now := s.measure(ctx, in)
	for try := 0; try < tries && s.goesOn(ctx); try++ {
		if now.Ratio > s.best.Ratio {
			s.best = now
			if s.Progress != nil {
				s.Progress(now)
			}
		}
		temperature := from * math.Pow(cold/from, float64(try)/float64(tries))
		mutant := s.mutant(in)
		if next := s.measure(ctx, mutant); next.Ratio >= now.Ratio*(1-temperature*s.mutator.ExpFloat64()) {
			in, now = mutant, next
		}
	}
}

func (s *search) mutant(in *model.Instance) *model.Instance {
	m, in := s.mutator, in.Clone()
	for range vary.Pick(m.Rand, 1, 1, 1, 2, 2, 3) {
		vary.Pick(m.Rand, m.Price, m.Price, m.Price, m.Link, m.Link, m.Link, m.Value, s.replace)(in)
	}
	return in
}

// replace puts a twin of one node in the place of another.
func (s *search) replace(in *model.Instance) {
	vary.Twin(in, s.mutator.IntN(len(in.Nodes)))
	vary.RemoveNode(in, s.mutator.IntN(len(in.Nodes)-1))
	s.mutator.Price(in)
}

// cost changes a cost by a factor, which is as often tiny as large. Four digits keep sums exact.
func (s *search) cost(old float64) float64 {
	const least, most = 0.01, 1000
	if math.IsInf(old, 1) || old == 0 {
		old = 1
	}
	step := math.Pow(10, -2*s.mutator.Float64()) * s.mutator.NormFloat64()
	return words.Significant(max(least, min(old*math.Exp(step), most)), 4)
}

func (s *search) number(old int) int {
	return max(0, min(vary.Pick(s.mutator.Rand, old-1, old+1, 1, s.k), s.k))
}

// measure gives an instance's ratio, which is 0 if it is not of the kind or has no proven optimum.
func (s *search) measure(ctx context.Context, in *model.Instance) Found {
	const limit = time.Second
	s.tries++
	if in.MaxDemand() != s.k {
		return Found{}
	}
	found := Found{Instance: in, Tries: s.tries}
	var first *engine.Result
	if s.Algorithm != Fractional {
		var err error
		if first, err = engine.Solve(ctx, in, engine.Options{Algorithm: s.Algorithm, TimeLimit: limit, Workers: 1}); err != nil || first.Impossible > 0 {
			return Found{}
		}
	}
	best := first
	if first == nil || first.Solution.Status != model.Optimal {
		var err error
		if best, err = engine.Solve(ctx, in, engine.Options{TimeLimit: limit, Workers: 1, Feasible: first != nil}); err != nil || best.Solution.Status != model.Optimal {
			return Found{}
		}
	}
	if first != nil {
		found.Over, found.Guarantee = [2]float64{first.Solution.Cost, best.Solution.Cost}, first.Solution.Guarantee
	} else if tau, err := fractional.Solve(ctx, in, limit); err == nil && tau.Finished {
		found.Over = [2]float64{best.Solution.Cost, tau.Value}
	}
	if found.Over[1] > 0 {
		found.Ratio = found.Over[0] / found.Over[1]
	}
	return found
}

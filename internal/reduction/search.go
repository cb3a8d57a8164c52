package reduction

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"wellspring/core/model"
	"wellspring/internal/problem/words"
	"wellspring/internal/reduction/gadget"
	"wellspring/internal/render/layout"
	"wellspring/internal/solver/engine"
)

const (
	// DefaultTries is how many instances a search tries unless told otherwise.
	DefaultTries = 6000

	largest    = 7           // nodes in an instance that is tried
	patience   = 1500        // further tries for a plainer failure, after the first
	solveLimit = time.Second // for one side of one try
)

// SearchOptions steer a search. The zero value is ready for use.
type SearchOptions struct {
	Seed      uint64
	Tries     int                    // 0: DefaultTries
	TimeLimit time.Duration          // 0: none
	Progress  func(tried, nodes int) // called after each try
}

// SearchResult is the end of a search.
type SearchResult struct {
	Counterexample *model.Instance // placed; nil if none was found
	Tried          int             // instances that the chain applied to
	Text           string          // what fails, or what was tried
}

// failure ranks how plainly an instance refutes a claim.
type failure int

const (
	noFailure          failure = iota
	mapFailure                 // only a mapped solution is wrong
	feasibilityFailure         // one side has no solution
	optimumFailure             // both have, and the optima break the claim
)

type search struct {
	chain    Chain
	opt      SearchOptions
	deadline time.Time

	tried, undecided, nodes int
	refusal                 error // the last reason why the chain did not apply

	worst    *model.Instance
	failure  failure
	findings []Finding
}

// Search tries random instances, from one node up, and shrinks the first that
// refutes the chain's claim. It prefers one whose optima differ. The same seed
// gives the same result unless time runs out. It is an error if the chain
// applies to no instance tried, or a line of it cannot be obeyed on one.
func (c Chain) Search(ctx context.Context, opt SearchOptions) (SearchResult, error) {
	opt.Tries = cmp.Or(max(0, opt.Tries), DefaultTries)
	s := &search{chain: c, opt: opt, deadline: time.Now().Add(opt.TimeLimit)}
	if err := s.explore(ctx); err != nil {
		return SearchResult{Tried: s.tried}, err
	}
	if s.tried == 0 && s.refusal != nil {
		return SearchResult{}, fmt.Errorf("no small instance suits the reduction: %w", s.refusal)
	}
	if s.worst == nil {
		text := fmt.Sprintf("No counterexample among %d instances of up to %d nodes. That is no proof.", s.tried, s.nodes)
		if s.undecided > 0 {
			text += fmt.Sprintf(" On %d of them time ran out.", s.undecided)
		}
		return SearchResult{Tried: s.tried, Text: text}, nil
	}
	if err := s.shrink(ctx); err != nil {
		return SearchResult{Tried: s.tried}, err
	}
	if err := layout.Arrange(ctx, s.worst); err != nil {
		return SearchResult{Tried: s.tried}, fmt.Errorf("placing the counterexample: %w", err)
	}
	s.worst.Name = "Counterexample"
	return SearchResult{s.worst, s.tried, s.summary()}, nil
}

func (s *search) summary() string {
	sentences := []string{fmt.Sprintf("A counterexample of %s, found on try %d.", words.Count(len(s.worst.Nodes), "node"), s.tried)}
	for _, f := range s.findings[optimaFinding:] {
		if f.Verdict == Fails {
			sentences = append(sentences, f.Text)
		}
	}
	return strings.Join(sentences, " ")
}

// explore gives each size its share of the tries, and of the time.
func (s *search) explore(ctx context.Context) error {
	d, kinds := newDice(s.opt.Seed), families()
	end := s.opt.Tries
	for n := 1; n <= largest; n++ {
		// There are few instances of one or two nodes, so they get few tries.
		percent := [largest + 1]int{0, 1, 10, 35, 60, 80, 92, 100}[n]
		share := (s.opt.Tries*percent + 99) / 100
		due := s.deadline.Add(-s.opt.TimeLimit / 100 * time.Duration(100-percent))
		for refused := 0; s.tried < min(share, end) && refused < 40*len(kinds); {
			if s.opt.TimeLimit > 0 && time.Now().After(due) {
				break
			}
			first := s.worst == nil
			applied, err := s.test(ctx, d.instance(pick(d, kinds...), n), s.failure+1)
			if err != nil {
				return err
			}
			if refused++; !applied {
				continue
			}
			s.tried, s.nodes, refused = s.tried+1, n, 0
			if s.opt.Progress != nil {
				s.opt.Progress(s.tried, n)
			}
			if s.failure == optimumFailure {
				return nil
			}
			if first && s.worst != nil {
				end = min(end, s.tried+patience)
			}
		}
	}
	return nil
}

// test checks the claim on an instance, and keeps it if it fails at least as plainly as wanted.
func (s *search) test(ctx context.Context, in *model.Instance, wanted failure) (applied bool, err error) {
	if err := ctx.Err(); err != nil {
		return false, err
	}
	im, err := s.chain.Apply(ctx, in)
	if _, refused := errors.AsType[*gadget.RefusalError](err); refused {
		s.refusal = err
		return false, nil
	}
	if err != nil {
		return false, err
	}
	report, err := im.judge(ctx, engine.Options{TimeLimit: solveLimit, Workers: 1})
	if err != nil {
		return false, err
	}
	if report.Verdict == Undecided {
		s.undecided++
	}
	if found := failureOf(report); found >= wanted {
		s.worst, s.failure, s.findings = in, found, report.Findings
	}
	return true, nil
}

func failureOf(report *Report) failure {
	switch {
	case report.Findings[feasibilityFinding].Verdict == Fails:
		return feasibilityFailure
	case report.Findings[optimaFinding].Verdict == Fails:
		return optimumFailure
	case report.Verdict == Fails:
		return mapFailure
	}
	return noFailure
}

// Package reduce turns an instance of one problem into an instance of another,
// checks what the reduction claims, and searches for counterexamples.
//
// A reduction is built in, or written in the gadget language of docs/reductions.md.
package reduce

import (
	"context"
	"fmt"
	"strings"
	"time"

	"wellspring/core/model"
	"wellspring/internal/reduction/chain"
	"wellspring/internal/reduction/check"
	"wellspring/internal/reduction/search"
	"wellspring/internal/reduction/setcover"
	"wellspring/internal/render/layout"
)

// Info describes a built-in reduction.
type Info struct{ Name, Title, About string }

// Builtins lists the reductions that Named knows.
func Builtins() []Info {
	var all []Info
	for _, s := range chain.Builtins() {
		all = append(all, Info{s.Name, s.Title, s.About})
	}
	return all
}

// Reduction is one reduction, or a chain of them. It is safe for concurrent use.
type Reduction struct{ chain chain.Chain }

// Named returns a built-in reduction, or a chain such as "kappa,rooted".
func Named(names string) (*Reduction, error) {
	r := &Reduction{}
	for name := range strings.SplitSeq(names, ",") {
		step, err := chain.Named(strings.TrimSpace(name))
		if err != nil {
			return nil, err
		}
		r.chain = append(r.chain, step)
	}
	return r, nil
}

// Parse reads a reduction in the gadget language. An error names the line and the column.
func Parse(gadget string) (*Reduction, error) {
	step, err := chain.Parse("the gadget", gadget)
	if err != nil {
		return nil, err
	}
	return &Reduction{chain.Chain{step}}, nil
}

// ParseSets reads a Set Cover instance, one set a line as in "A: 1 2 3", in
// the form that the reduction "set-cover" starts from.
func ParseSets(text string) (*model.Instance, error) { return setcover.Parse(text) }

// Text is the reduction in the gadget language; for a chain, each step's text in turn.
func (r *Reduction) Text() string {
	texts := make([]string, len(r.chain))
	for i, step := range r.chain {
		texts[i] = step.Text
	}
	return strings.Join(texts, "\n")
}

// Image is what a reduction made of an instance.
type Image struct {
	Instance *model.Instance // placed so that it reads as the original with gadgets
	Claim    string          // what is claimed of its optimum, in a sentence
	Notes    []string        // the reductions that were added to make this one apply

	image *chain.Image
}

// Apply returns the image of an instance, or says why the reduction does not apply.
// The instance is not changed.
func (r *Reduction) Apply(ctx context.Context, in *model.Instance) (*Image, error) {
	if err := in.Validate(); err != nil {
		return nil, err
	}
	in = in.Clone()
	if err := layout.Place(ctx, in); err != nil {
		return nil, fmt.Errorf("placing the instance: %w", err)
	}
	im, err := r.chain.Apply(ctx, in)
	if err != nil {
		return nil, err
	}
	return &Image{im.Instance, im.Claim(), im.Notes(), im}, nil
}

// Verdict is the outcome of a test.
type Verdict string

// The verdicts.
const (
	Holds     = Verdict(check.Holds)
	Fails     = Verdict(check.Fails)
	Undecided = Verdict(check.Undecided) // time ran out
)

// Finding is one test of a claim.
type Finding struct {
	Title   string
	Verdict Verdict
	Text    string
}

// Report is the check of a claim on one instance.
type Report struct {
	Verdict  Verdict
	Findings []Finding
}

// Check solves the original and the image within the time limit (0: ten seconds
// each), and tests feasibility, the optima and the maps of solutions against the claim.
func (im *Image) Check(ctx context.Context, limit time.Duration) (Report, error) {
	checked, err := check.Claim(ctx, im.image, limit)
	if err != nil {
		return Report{}, err
	}
	report := Report{Verdict: Verdict(checked.Verdict)}
	for _, f := range checked.Findings {
		report.Findings = append(report.Findings, Finding{f.Title, Verdict(f.Verdict), f.Text})
	}
	if m := checked.Mismatch; m != nil {
		report.Findings = append(report.Findings, Finding{"Cut in the " + m.Side.String(), Fails, m.Text})
	}
	if checked.Cause != nil {
		report.Findings = append(report.Findings, Finding{"Cause", Fails, checked.Cause.Text(im.image)})
	}
	return report, nil
}

// SearchOptions steer a search. The zero value is ready for use.
type SearchOptions struct {
	Seed      uint64
	Tries     int                    // 0: a few seconds' worth
	TimeLimit time.Duration          // 0: none
	Progress  func(tried, nodes int) // called after each try
}

// SearchResult is the end of a search.
type SearchResult struct {
	Counterexample *model.Instance // nil if none was found, which is no proof
	Tried          int
	Text           string // what fails, or what was tried
}

// Search tries small random instances, the smallest first, and shrinks the
// first that refutes the claim. A seed always gives the same result, unless time runs out.
func (r *Reduction) Search(ctx context.Context, opt SearchOptions) (SearchResult, error) {
	result, err := search.Run(ctx, r.chain, search.Options(opt))
	return SearchResult(result), err
}

// ExhaustOptions steer Exhaust.
type ExhaustOptions struct {
	Nodes     int                           // from 1 to 5
	TimeLimit time.Duration                 // 0: none
	Progress  func(tried int, done float64) // may be nil; done runs from 0 to 1
}

// Exhaust tries every instance of up to some nodes, up to isomorphism, over ranges of values that the result's
// text states. It shrinks the first that refutes the claim.
func (r *Reduction) Exhaust(ctx context.Context, opt ExhaustOptions) (SearchResult, error) {
	result, err := search.Exhaust(ctx, r.chain, search.ExhaustOptions(opt))
	return SearchResult(result), err
}

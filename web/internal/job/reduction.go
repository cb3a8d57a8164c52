package job

import (
	"context"
	"errors"
	"time"

	"wellspring/core/model"
	"wellspring/internal/codec/share"
	"wellspring/internal/reduction/chain"
	"wellspring/internal/reduction/check"
	"wellspring/internal/reduction/gadget"
	"wellspring/internal/reduction/mirror"
	"wellspring/internal/reduction/search"
)

// Chain is reductions as a link holds them.
type Chain []share.Reduction

// Step parses the reduction at an index.
func (c Chain) Step(i int) (chain.Step, error) {
	if c[i].Gadget != "" {
		return chain.Parse(c[i].Name, c[i].Gadget)
	}
	return chain.Named(c[i].Name)
}

func (c Chain) parse() (chain.Chain, error) {
	steps := make(chain.Chain, len(c))
	for i := range c {
		var err error
		steps[i], err = c.Step(i)
		if err != nil {
			return nil, &chain.StepError{Index: i, Name: c[i].Name, Cause: err}
		}
	}
	return steps, nil
}

func (c Chain) apply(ctx context.Context, in *model.Instance) (*chain.Image, error) {
	steps, err := c.parse()
	if err != nil {
		return nil, err
	}
	return steps.Apply(ctx, in)
}

// Image is what a chain made of a drawing, or the Fault that kept it from making anything.
type Image struct {
	Fault *Fault

	Instance Instance
	Stretch  float64
	Claim    string
	Notes    []string
	Mapped   bool
	Classic  bool // the drawing is read as a classic problem
	Demands  []chain.Pair
	chain.Correspondence
}

// Fault is why a reduction of a chain could not be applied.
type Fault struct {
	Step    int
	Refused bool            // it is not meant for this drawing
	At      gadget.Position // in its text; zero if no line is to blame
	Text    string
}

func faultOf(err error) *Fault {
	f := &Fault{}
	if failed, ok := errors.AsType[*chain.StepError](err); ok {
		f.Step, err = failed.Index, failed.Cause
	}
	if located, ok := errors.AsType[*gadget.Error](err); ok {
		f.At = located.Position
	}
	_, f.Refused = errors.AsType[*gadget.RefusalError](err)
	f.Text = err.Error()
	return f
}

// MirrorRequest asks how a choice looks on both sides of a chain.
type MirrorRequest struct {
	Chain  Chain
	Choice mirror.Choice
}

// SearchRequest asks for a search among the instances that a seed gives, or among all of up to some nodes.
type SearchRequest struct {
	Chain Chain
	Nodes int // 0 for a random search
	Seed  uint64
}

// Finding is the end of a search for a counterexample, or how far it has come.
type Finding struct {
	Tried          int
	Done           float64 // from 0 to 1
	Counterexample Instance
	Text           string
}

// The calls about reductions.
var (
	// Suits says of each built-in reduction whether it applies to the instance.
	Suits = defineAbout("suits", func(t *Task, _ struct{}, _ func([]bool)) ([]bool, error) {
		var suits []bool
		for _, step := range chain.Builtins() {
			_, err := Chain{{Name: step.Name}}.apply(t, t.instance)
			suits = append(suits, err == nil)
		}
		return suits, t.Err()
	})

	// Reduce applies a chain.
	Reduce = defineAbout("reduce", func(t *Task, c Chain, _ func(Image)) (Image, error) {
		im, err := c.apply(t, t.instance)
		if err != nil {
			return Image{Fault: faultOf(err)}, t.Err()
		}
		return Image{Instance: Instance{im.Instance}, Stretch: im.Stretch, Claim: im.Claim(), Notes: im.Notes(),
			Mapped: im.Mapped(), Classic: im.From() != "", Demands: im.Demands(), Correspondence: im.Correspondence}, nil
	})

	// Check tests a chain's claim on the instance.
	Check = defineAbout("check", func(t *Task, c Chain, _ func(check.Report)) (check.Report, error) {
		const limit = 10 * time.Second
		im, err := c.apply(t, t.instance)
		if err != nil {
			return check.Report{}, err
		}
		return valueOf(check.Claim(t, im, limit))
	})

	// Mirror shows a choice on both sides.
	Mirror = defineAbout("mirror", func(t *Task, req MirrorRequest, _ func(mirror.Mirror)) (mirror.Mirror, error) {
		im, err := req.Chain.apply(t, t.instance)
		if err != nil {
			return mirror.Mirror{}, err
		}
		return valueOf(mirror.New(t, im, req.Choice))
	})

	// Search looks for a counterexample to a chain's claim.
	Search = define("search", func(t *Task, req SearchRequest, partial func(Finding)) (Finding, error) {
		steps, err := req.Chain.parse()
		if err != nil {
			return Finding{}, err
		}
		report := throttle(partial)
		var result search.Result
		if req.Nodes > 0 {
			result, err = search.Exhaust(t, steps, search.ExhaustOptions{Nodes: req.Nodes, Progress: func(tried int, done float64) { report(Finding{Tried: tried, Done: done}) }})
		} else {
			progress := func(tried, _ int) { report(Finding{Tried: tried, Done: float64(tried) / search.DefaultTries}) }
			result, err = search.Run(t, steps, search.Options{Seed: req.Seed, Progress: progress})
		}
		return Finding{Tried: result.Tried, Counterexample: Instance{result.Counterexample}, Text: result.Text}, err
	})
)

// valueOf returns the result that a pointer leads to, or the error.
func valueOf[T any](result *T, err error) (value T, _ error) {
	if err == nil {
		value = *result
	}
	return value, err
}

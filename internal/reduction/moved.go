//nolint:revive // Each name is documented where it forwards to.
package reduction

import (
	"context"
	"time"

	"wellspring/core/model"
	"wellspring/internal/reduction/chain"
	"wellspring/internal/reduction/check"
	"wellspring/internal/reduction/mirror"
	"wellspring/internal/reduction/placement"
	"wellspring/internal/reduction/search"
	"wellspring/internal/reduction/setcover"
)

// These types have moved.
type (
	Step          = chain.Step
	StepError     = chain.StepError
	Side          = chain.Side
	Pair          = chain.Pair
	Report        = check.Report
	Finding       = check.Finding
	Verdict       = check.Verdict
	Choice        = mirror.Choice
	Mirror        = mirror.Mirror
	SearchOptions = search.Options
)

// These constants have moved.
const (
	Left, Right, MaxSteps   = chain.Left, chain.Right, chain.MaxSteps
	Holds, Fails, Undecided = check.Holds, check.Fails, check.Undecided
	DefaultTries            = search.DefaultTries
)

// These functions have moved.
var (
	Builtins, Named, Parse = chain.Builtins, chain.Named, chain.Parse
	ParseSets, PrintSets   = setcover.Parse, setcover.Print
)

// Chain forwards to chain.Chain.
type Chain chain.Chain

// Apply forwards to chain.Chain.Apply.
func (c Chain) Apply(ctx context.Context, in *model.Instance) (*Image, error) {
	im, err := chain.Chain(c).Apply(ctx, in)
	if err != nil {
		return nil, err
	}
	return &Image{im, Correspondence{im.Correspondence}}, nil
}

// Search forwards to search.Run.
func (c Chain) Search(ctx context.Context, opt search.Options) (search.Result, error) {
	return search.Run(ctx, chain.Chain(c), opt)
}

// Image forwards to chain.Image.
type Image struct {
	*chain.Image
	Correspondence Correspondence
}

// Check forwards to check.Claim.
func (im *Image) Check(ctx context.Context, limit time.Duration) (*Report, error) {
	return check.Claim(ctx, im.Image, limit)
}

// Mirror forwards to mirror.New.
func (im *Image) Mirror(ctx context.Context, c Choice) (*Mirror, error) {
	return mirror.New(ctx, im.Image, c)
}

// Correspondence forwards to chain.Correspondence.
type Correspondence struct{ chain.Correspondence }

// Follow forwards to placement.Follow.
func (c *Correspondence) Follow(before, now, image *model.Instance, stretch float64) *model.Instance {
	return placement.Follow(&c.Correspondence, before, now, image, stretch)
}

// Unfold forwards to placement.Unfold.
func (c *Correspondence) Unfold(original, image *model.Instance, stretch, moment float64) *model.Instance {
	return placement.Unfold(&c.Correspondence, original, image, stretch, moment)
}

// Package chain applies reductions one after another, and holds the built-in ones.
//
// The result is an Image: the last instance made, together with what the chain
// claims about its optimum and how solutions map between it and the original.
package chain

import (
	"context"
	"embed"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"wellspring/core/model"
	"wellspring/internal/reduction/gadget"
	"wellspring/internal/reduction/placement"
)

// MaxSteps is the most reductions in a chain.
const MaxSteps = 16

// Step is one reduction: a built-in one, an edit of one, or the user's own.
type Step struct {
	Name string
	*gadget.Gadget
}

//go:embed builtin/*.gadget
var texts embed.FS

var builtins = sync.OnceValue(func() []Step {
	names := strings.Fields("rooted sources split kappa-printed kappa directed edge-costs a-based a-based-k set-cover vertex-cover dominating-set steiner-tree")
	steps := make([]Step, len(names))
	for i, name := range names {
		text, err := texts.ReadFile("builtin/" + name + ".gadget")
		if err == nil {
			steps[i], err = Parse(name, string(text))
		}
		if err != nil {
			panic(fmt.Sprintf("built-in reduction %s: %v", name, err))
		}
	}
	return steps
})

// Builtins lists the reductions that have a name.
func Builtins() []Step { return slices.Clone(builtins()) }

// Named returns a built-in reduction.
func Named(name string) (Step, error) {
	var names []string
	for _, s := range builtins() {
		if s.Name == name {
			return s, nil
		}
		names = append(names, s.Name)
	}
	return Step{}, fmt.Errorf("no reduction is called %q; use one of %s", name, strings.Join(names, ", "))
}

// Parse reads a gadget's text. The name is its title, if it gives none.
func Parse(name, text string) (Step, error) {
	g, err := gadget.Parse(text)
	if err != nil {
		return Step{}, err
	}
	if g.Title == "" {
		g.Title = name
	}
	return Step{name, g}, nil
}

// Chain is reductions that apply one after another.
type Chain []Step

// Stage is a reduction as it was applied.
type Stage struct {
	Step
	*gadget.Image
	Because string // why it was added before a step, or used in its place; empty if it was asked for
}

// StepError says which step of a chain failed. Its cause is a *gadget.RefusalError,
// a *gadget.Error, or the fault of an image that is not valid.
type StepError struct {
	Index int
	Name  string
	Cause error
}

func (e *StepError) Error() string {
	if _, refused := errors.AsType[*gadget.RefusalError](e.Cause); refused {
		return fmt.Sprintf("%s does not apply. %v", e.Name, e.Cause)
	}
	return fmt.Sprintf("%s: %v", e.Name, e.Cause)
}

func (e *StepError) Unwrap() error { return e.Cause }

// Apply returns the image of a valid instance, placed if the instance is.
// Where a step names another reduction that makes it apply, that one is added.
func (c Chain) Apply(ctx context.Context, in *model.Instance) (*Image, error) {
	return c.Watch(ctx, in, nil)
}

// Watch is Apply with a probe for each step, or with none.
func (c Chain) Watch(ctx context.Context, in *model.Instance, probes []gadget.Probe) (*Image, error) {
	if len(c) == 0 || len(c) > MaxSteps {
		return nil, fmt.Errorf("a chain has 1 to %d reductions, and this one has %d", MaxSteps, len(c))
	}
	in = in.InPairs()
	im := &Image{Original: in, Instance: in, Stretch: 1}
	for i, step := range c {
		a := application{Image: im, index: i}
		if probes != nil {
			a.probe = probes[i]
		}
		err := a.apply(ctx, step, "", nil)
		if err != nil {
			return nil, &StepError{i, step.Name, err}
		}
	}
	return im, nil
}

// application is one step of a chain, while it is added to an image.
type application struct {
	*Image
	index int
	probe gadget.Probe
}

// apply adds a step to the image. If the step refuses and names a remedy, which is
// another reduction to apply first or instead, that is tried, but only once for each step of the chain.
func (im application) apply(ctx context.Context, step Step, because string, tried []string) error {
	if step.From != "" && len(im.Stages) > 0 {
		return &gadget.RefusalError{Why: "It starts from another problem, so it must come first in a chain."}
	}
	probe := im.probe
	if because != "" {
		probe = nil
	}
	made, err := step.Watch(ctx, im.Instance, probe)
	if err == nil {
		im.Stretch *= placement.Place(made)
		im.compose(made)
		im.followLines(made, im.index, because == "")
		im.Stages, im.Instance = append(im.Stages, Stage{step, made, because}), made.Instance
		return nil
	}
	refusal, refused := errors.AsType[*gadget.RefusalError](err)
	if !refused {
		return err
	}
	name := refusal.First + refusal.Use
	if name == "" || slices.Contains(tried, name) {
		return err
	}
	remedy, err := Named(name)
	if err != nil {
		return err
	}
	tried = append(tried, name)
	err = im.apply(ctx, remedy, refusal.Why, tried)
	if _, refused := errors.AsType[*gadget.RefusalError](err); refused {
		return refusal
	}
	if err != nil || refusal.Use != "" {
		return err
	}
	return im.apply(ctx, step, because, tried)
}

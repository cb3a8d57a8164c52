package search

import (
	"math"
	"math/rand/v2"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem/vary"
	"wellspring/internal/reduction/chain"
)

// dice is a seeded source of values. Each instance is drawn in a style of its own, so that its values suit one another:
// a count of 9 matters only beside a demand of about 9.
type dice struct {
	*rand.Rand
	hints []float64 // the numbers in the gadgets' texts

	k      int // the largest demand
	prices priceStyle
	odd    bool // it may have loops and forced choices
}

type priceStyle int

const (
	wholePrices priceStyle = iota
	unitPrices
	decimalPrices
	largePrices
	hintedPrices
)

func newDice(seed uint64, c chain.Chain) *dice {
	d := &dice{Rand: rand.New(rand.NewPCG(seed, 0))}
	for _, step := range c {
		d.hints = append(d.hints, step.Numbers...)
	}
	slices.Sort(d.hints)
	d.hints = slices.DeleteFunc(slices.Compact(d.hints), func(x float64) bool { return x == 0 || x == 1 || x > model.MaxCost/2 })
	return d
}

func pick[T any](d *dice, options ...T) T { return vary.Pick(d.Rand, options...) }

func (d *dice) oneIn(n int) bool { return d.IntN(n) == 0 }

// restyle draws the style of the next instance.
func (d *dice) restyle() {
	d.k, d.odd = pick(d, 1, 1, 2, 2, 2, 3, 3, 4, 5+d.IntN(3), 5+d.IntN(9)), d.oneIn(3)
	if d.oneIn(5) {
		d.k = max(1, d.hinted(model.MaxCount, d.k))
	}
	d.prices = pick(d, wholePrices, wholePrices, unitPrices, decimalPrices, decimalPrices, largePrices, hintedPrices)
}

// hinted returns a whole number just beside one of the hints, if that is not too large, and otherwise another.
func (d *dice) hinted(most, otherwise int) int {
	if len(d.hints) == 0 {
		return otherwise
	}
	if n := pick(d, d.hints...) + float64(pick(d, -1, 0, 1, 1, 2)); n <= float64(most) {
		return max(0, int(n))
	}
	return otherwise
}

func (d *dice) cost() float64 {
	whole := pick(d, 1, 1, 1, 2, 2, 3, 4, 5, 7, 9, 0, math.Inf(1))
	switch {
	case d.prices == unitPrices:
		return 1
	case d.prices == wholePrices || d.oneIn(4):
		return whole
	case d.prices == decimalPrices:
		return pick(d, float64(1+d.IntN(12))/4, float64(1+d.IntN(999))/100, float64(1+d.IntN(99))/1000)
	case d.prices == hintedPrices && len(d.hints) > 0:
		hint := pick(d, d.hints...)
		return pick(d, hint, hint, hint+1, hint+0.5, max(0, hint-1), hint/2, 2*hint)
	}
	return float64(1+d.IntN(99)) * pick(d, 1.0, 10, 1000, 100_000)
}

// number is a count or a finite limit that matters beside the largest demand.
func (d *dice) number() int {
	return max(1, min(pick(d, 1, 1, 1, 2, 3, d.k, d.k, d.k-1, d.k+1, (d.k+1)/2, 1+d.IntN(d.k)), model.MaxCount))
}

func (d *dice) limit() int {
	return pick(d, 1, d.number(), d.number(), d.number(), model.Inf, model.Inf, model.Inf, 0)
}

func (d *dice) force(cost float64) model.Force {
	switch {
	case !d.odd || !d.oneIn(4):
		return model.Free
	case d.oneIn(2) && !math.IsInf(cost, 1):
		return model.ForceIn
	}
	return model.ForceOut
}

// mutant returns a copy of an instance with a few changes. It may not be valid.
func (d *dice) mutant(in *model.Instance) *model.Instance {
	in = in.Clone()
	d.restyle()
	d.k = pick(d, d.k, max(1, in.MaxDemand()), max(1, in.MaxDemand()))
	m := vary.Mutator{Rand: d.Rand, Loops: d.odd, Cost: func(float64) float64 { return d.cost() }}
	m.Number = func(old int) int {
		return pick(d, old+1, old+1, max(0, old-1), 0, d.number(), d.hinted(model.MaxCount, d.k))
	}
	for range pick(d, 1, 1, 2, 2, 3, 5) {
		pick(d, m.Value, m.Value, m.Value, m.Price, m.Price, m.Link, m.Link, d.grow, d.rescale, d.overrule)(in)
	}
	return in
}

// grow adds a twin of some node, as long as the instance stays small or a hint asks for more.
func (d *dice) grow(in *model.Instance) {
	if len(in.Nodes) <= max(largest, d.hinted(largestHinted, 0)) {
		vary.Twin(in, d.IntN(len(in.Nodes)))
	}
}

// rescale moves every number that equals the largest demand to another value, so that what was tight stays so.
func (d *dice) rescale(in *model.Instance) {
	k, other := in.MaxDemand(), max(1, d.hinted(model.MaxCount, d.number()))
	for _, n := range vary.Numbers(in) {
		if *n == k && k > 0 {
			*n = other
		}
	}
}

func (d *dice) overrule(in *model.Instance) {
	force := pick(d, model.Free, model.ForceIn, model.ForceOut)
	if in.Problem == model.SourceLocation {
		in.Nodes[d.IntN(len(in.Nodes))].Force = force
	} else if len(in.Candidates) > 0 {
		in.Candidates[d.IntN(len(in.Candidates))].Force = force
	}
}

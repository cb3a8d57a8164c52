package casework

import (
	"cmp"
	"errors"
	"math/big"
	"slices"

	"wellspring/core/verify/proof"
	"wellspring/internal/solver/exact/search"
	"wellspring/internal/solver/exact/simplex"
	"wellspring/internal/solver/work"
)

const (
	// shortening is the work, some milliseconds', that goes into making a readable proof short.
	shortening = 3_000_000
	// mostPrices keeps a proof's file within the checker's limit.
	mostPrices = proof.MaxBytes / 32
)

// writer turns the logs of some parts into a proof.
type writer struct {
	Result
	place  map[*row]int64 // in Rows
	budget *work.Budget   // for shortening
	prices int
	err    error
}

func (p *prover) write(parts []*part) (Result, error) {
	w := &writer{place: map[*row]int64{}, budget: work.NewBudget(func() bool { return false })}
	w.budget.Limit = shortening
	slices.SortFunc(parts, func(a, b *part) int { return a.variables[0] - b.variables[0] })
	sum := new(big.Rat)
	for _, part := range parts {
		all := ranges{make([]int, len(part.variables)), slices.Clone(part.program.Upper)}
		bound := p.amount(part.bound)
		written := proof.Part{Bound: number(bound), Case: w.writeCase(part, &part.log.Root, all)}
		if len(parts) > 1 {
			written.Variables = part.variables
		}
		w.Parts = append(w.Parts, written)
		sum.Add(sum, bound)
	}
	w.Bound, _ = sum.Float64()
	return w.Result, w.err
}

// writeCase writes a case of a log, or a shorter one that does as well.
func (w *writer) writeCase(p *part, c *search.Case, within ranges) proof.Case {
	if w.err != nil {
		return proof.Case{}
	}
	if p.Readable && !w.budget.Spent() {
		var short prices
		found := false
		w.budget.Within(shortening/3, func() { short, found = p.shortest(within, w.budget) })
		if found {
			return w.priced(p, short)
		}
	}
	last := c
	for last.Then != nil {
		last = last.Then
	}
	if last.Sides[0] == nil {
		if r, found := p.simple(last.Multipliers, within); found {
			return w.priced(p, r)
		}
	}
	return w.follow(p, c, within)
}

// follow writes a case as the log has it.
func (w *writer) follow(p *part, c *search.Case, within ranges) proof.Case {
	for c.Then != nil && slices.Equal(c.Multipliers, c.Then.Multipliers) { // they need to be said only once
		c = c.Then
	}
	written := w.priced(p, p.faithful(c.Multipliers))
	if c.Then != nil {
		then := w.follow(p, c.Then, within)
		if len(then.Prices) == 0 && then.Split != nil {
			written.Split = then.Split
		} else {
			written.Then = &then
		}
	} else if c.Sides[0] != nil {
		j := c.Column
		lower, upper := within.lower[j], within.upper[j]
		written.Split = &proof.Split{Variable: p.variables[j], At: c.At}
		within.upper[j] = c.At
		written.Split.Below = w.writeCase(p, c.Sides[0], within)
		within.lower[j], within.upper[j] = c.At+1, upper
		written.Split.Above = w.writeCase(p, c.Sides[1], within)
		within.lower[j] = lower
	}
	return written
}

// priced writes prices in true costs and in lowest terms. Small regions come first.
func (w *writer) priced(p *part, r prices) (c proof.Case) {
	w.prices += len(r.on)
	if w.prices > mostPrices {
		w.err = errors.New("it would be larger than a proof file may be")
	}
	if p.Readable {
		slices.SortStableFunc(r.on, func(a, b simplex.Multiplier) int { return cmp.Compare(p.rows[a.Row].effort(), p.rows[b.Row].effort()) })
	}
	over := w.times(r.over, p.unit.Denom())
	common := over
	for _, m := range r.on {
		price := w.times(m.Value, p.unit.Num())
		c.Prices = append(c.Prices, [2]int64{w.placeOf(p.rows[m.Row]), price})
		for price != 0 {
			common, price = price, common%price
		}
	}
	for i := range c.Prices {
		c.Prices[i][1] /= common
	}
	if over > common {
		c.Over = over / common
	}
	return c
}

// times multiplies two positive whole numbers.
func (w *writer) times(a float64, b *big.Int) int64 {
	if !b.IsInt64() || a*float64(b.Int64()) >= 1<<62 {
		w.err = errors.New("the costs are too large or too fine for prices of 18 digits")
		return 1
	}
	return int64(a) * b.Int64()
}

// placeOf returns a row's place in the proof, where it is put, after its summands, when first used.
func (w *writer) placeOf(r *row) int64 {
	place, written := w.place[r]
	if written {
		return place
	}
	for k, summand := range r.summands {
		r.reason.Rounding.Sum[k][0] = w.placeOf(summand)
	}
	w.place[r], w.Rows = int64(len(w.Rows)), append(w.Rows, r.reason)
	return w.place[r]
}

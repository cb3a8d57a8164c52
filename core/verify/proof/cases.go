package proof

import (
	"context"
	"errors"
	"fmt"
	"math/big"
)

// maxDepth limits how deep cases may nest.
const maxDepth = 4000

// interval is the values that a variable can still have.
type interval struct{ lower, upper int }

// cases is the state of a walk through the cases of one part.
type cases struct {
	variables []int   // of the part
	ceiling   big.Int // the most that a cheaper answer could spend on them

	ranges []interval // by variable, in the case at hand
	undo   []change

	reduced []big.Int // by variable: its cost in this part, less what the prices charge it
	listed  []bool    // by variable: it is in touched
	touched []int     // the variables whose reduced cost is set
}

type change struct {
	variable int
	was      interval
}

// refute returns nil if a case shows that nothing within the present ranges stays under the ceiling.
func (c *checker) refute(ctx context.Context, at *Case, depth int) error {
	if depth > maxDepth {
		return fmt.Errorf("cases nest more than %d deep", maxDepth)
	}
	slack, err := c.price(ctx, at)
	if err != nil || slack.Sign() < 0 {
		return err
	}
	defer c.restore(len(c.undo))
	c.narrowByPrices(slack)
	switch {
	case at.Then != nil && at.Split == nil:
		return c.refute(ctx, at.Then, depth+1)
	case at.Then != nil:
		return errors.New("a case has both then and split")
	case at.Split == nil:
		return errors.New("the prices do not reach the bound")
	case at.Split.Variable < 0 || at.Split.Variable >= len(c.ranges):
		return fmt.Errorf("there is no variable %d to split", at.Split.Variable)
	}
	j, all := at.Split.Variable, c.ranges[at.Split.Variable]
	middle := min(max(at.Split.At, all.lower-1), all.upper)
	sides := [2]*Case{&at.Split.Below, &at.Split.Above}
	for i, side := range [2]interval{{all.lower, middle}, {middle + 1, all.upper}} {
		if side.lower > side.upper {
			continue
		}
		c.narrow(j, side)
		if err := c.refute(ctx, sides[i], depth+1); err != nil {
			if depth > 8 { // the first few splits are place enough
				return err
			}
			return fmt.Errorf("with variable %d from %d to %d: %w", j, side.lower, side.upper, err)
		}
	}
	return nil
}

// price is weak duality. Each row earns its price times its need, and charges each variable its
// price times that variable's weight. No answer costs less than the earnings plus the least that
// the reduced costs can add. It returns how far that is below the ceiling, times the denominator.
func (c *checker) price(ctx context.Context, at *Case) (slack *big.Int, err error) {
	if at.Over < 0 {
		return nil, errors.New("the prices' denominator is negative")
	}
	for _, j := range c.touched {
		c.listed[j] = false
	}
	c.touched = append(c.touched[:0], c.variables...)
	var price, factor, product big.Int
	over := big.NewInt(max(at.Over, 1))
	for _, j := range c.variables {
		c.listed[j] = true
		c.reduced[j].Mul(c.costs[j], over)
	}
	slack = new(big.Int).Mul(&c.ceiling, over)
	for _, p := range at.Prices {
		if p[0] < 0 || p[0] >= int64(len(c.rows)) || p[1] < 0 {
			return nil, fmt.Errorf("[%d, %d] is not a row with a price of 0 or more", p[0], p[1])
		}
		row := &c.rows[p[0]]
		if err := c.spend(ctx, 1+8*len(row.Terms)*len(c.scale.Bits())); err != nil {
			return nil, err
		}
		price.Mul(factor.SetInt64(p[1]), c.scale)
		slack.Sub(slack, product.Mul(&price, factor.SetInt64(row.Need)))
		for _, t := range row.Terms {
			reduced := &c.reduced[t.Variable]
			if !c.listed[t.Variable] { // it is not in the part, so it costs nothing here
				c.listed[t.Variable], c.touched = true, append(c.touched, t.Variable)
				reduced.SetInt64(0)
			}
			reduced.Sub(reduced, product.Mul(&price, factor.SetInt64(t.Weight)))
		}
	}
	for _, j := range c.touched {
		cheapest := c.ranges[j].lower
		if c.reduced[j].Sign() < 0 {
			cheapest = c.ranges[j].upper
		}
		if cheapest != 0 {
			slack.Sub(slack, product.Mul(&c.reduced[j], factor.SetInt64(int64(cheapest))))
		}
	}
	return slack, c.spend(ctx, 1+10*len(c.touched)*len(c.scale.Bits()))
}

// narrowByPrices is reduced-cost fixing. Each step of a variable away from its cheaper end adds its
// reduced cost to the bound, so it can take only as many steps as the slack pays for.
func (c *checker) narrowByPrices(slack *big.Int) {
	var steps big.Int
	for _, j := range c.touched {
		r, reduced := c.ranges[j], &c.reduced[j]
		if r.lower == r.upper || reduced.Sign() == 0 {
			continue
		}
		steps.Abs(steps.Quo(slack, reduced))
		switch {
		case !steps.IsInt64() || steps.Int64() >= int64(r.upper-r.lower):
		case reduced.Sign() > 0:
			c.narrow(j, interval{r.lower, r.lower + int(steps.Int64())})
		default:
			c.narrow(j, interval{r.upper - int(steps.Int64()), r.upper})
		}
	}
}

func (c *cases) narrow(variable int, to interval) {
	c.undo = append(c.undo, change{variable, c.ranges[variable]})
	c.ranges[variable] = to
}

// restore undoes all but the first few narrowings.
func (c *cases) restore(kept int) {
	for len(c.undo) > kept {
		last := c.undo[len(c.undo)-1]
		c.ranges[last.variable], c.undo = last.was, c.undo[:len(c.undo)-1]
	}
}

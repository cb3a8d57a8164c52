package proof

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"

	"wellspring/core/model"
)

// Check returns nil if a proof shows that no answer to an instance costs less than bound, and
// otherwise says what is wrong and where.
//
// A cost means the shortest decimal that gives its float64, as it stands in a file. The bound may be
// a sum of such floats, so it may exceed what is shown by their rounding: one part in 10¹², and
// less than half of the costs' last decimal place.
func Check(ctx context.Context, in *model.Instance, p *Proof, bound float64) error {
	if p == nil || math.IsNaN(bound) || math.IsInf(bound, 0) {
		return errors.New("a proof and a finite bound are needed")
	}
	if err := checkVersion(p); err != nil {
		return err
	}
	s, err := NewSystem(in, p.Roots)
	if err != nil {
		return err
	}
	c := newChecker(s)
	for i, row := range p.Rows {
		q, err := s.Derive(ctx, row, c.rows)
		if err != nil {
			return fmt.Errorf("row %d: %w", i, err)
		}
		c.rows = append(c.rows, q)
	}
	shown := new(big.Rat)
	for _, cost := range s.sunk {
		shown.Add(shown, decimal(cost))
	}
	for i := range p.Parts {
		least, err := c.part(ctx, &p.Parts[i])
		if err != nil {
			return fmt.Errorf("part %d: %w", i, err)
		}
		shown.Add(shown, least)
	}
	excess := new(big.Rat).Sub(decimal(bound), shown)
	if excess.Sign() > 0 && (excess.Cmp(decimal(bound*1e-12)) > 0 || excess.Cmp(new(big.Rat).SetFrac(big.NewInt(1), new(big.Int).Lsh(c.scale, 1))) >= 0) {
		near, _ := shown.Float64()
		return fmt.Errorf("the proof shows a lower bound of %v, not %v", near, bound)
	}
	return nil
}

func decimal(x float64) *big.Rat {
	r, _ := new(big.Rat).SetString(strconv.FormatFloat(x, 'g', -1, 64)) // x is finite
	return r
}

// checker goes through the parts of a proof. Its costs are integers: the true ones times scale.
type checker struct {
	*System
	rows  []Inequality
	scale *big.Int
	costs []*big.Int // by variable

	partOf []*Part // by variable
	cases          // of the part at hand
}

func newChecker(s *System) *checker {
	c := &checker{System: s, scale: big.NewInt(1), costs: make([]*big.Int, len(s.Variables)), partOf: make([]*Part, len(s.Variables))}
	exact := map[float64]*big.Rat{}
	note := func(cost float64) {
		if exact[cost] == nil {
			exact[cost] = decimal(cost)
			for new(big.Int).Rem(c.scale, exact[cost].Denom()).Sign() != 0 {
				c.scale.Mul(c.scale, big.NewInt(10))
			}
		}
	}
	for _, cost := range s.sunk {
		note(cost)
	}
	for _, v := range s.Variables {
		note(v.Cost)
	}
	for _, r := range exact {
		r.Mul(r, new(big.Rat).SetInt(c.scale))
	}
	c.cases = cases{ranges: make([]interval, len(s.Variables)), reduced: make([]big.Int, len(s.Variables)), listed: make([]bool, len(s.Variables))}
	for j, v := range s.Variables {
		c.costs[j], c.ranges[j].upper = exact[v.Cost].Num(), v.Upper
	}
	return c
}

// part checks a part and returns its bound. It supposes that less is spent on the part's variables,
// and so at most the next lower multiple of their costs' greatest common divisor.
func (c *checker) part(ctx context.Context, p *Part) (*big.Rat, error) {
	const longest = 400 // characters
	bound, ok := new(big.Rat), false
	if text := p.Bound.String(); len(text) <= longest && strings.Trim(text, "0123456789.") == "" {
		bound, ok = bound.SetString(text)
	}
	if !ok {
		return nil, fmt.Errorf("its bound must be a number of at most %d digits, with no sign or exponent", longest)
	}
	c.variables = p.Variables
	if len(p.Variables) == 0 {
		c.variables = nil
		c.work += len(c.partOf)
		for j, part := range c.partOf {
			if part == nil {
				c.variables = append(c.variables, j)
			}
		}
	}
	unit := new(big.Int)
	for _, j := range c.variables {
		if j < 0 || j >= len(c.partOf) || c.partOf[j] != nil {
			return nil, fmt.Errorf("variable %d is unknown, or is in a part already", j)
		}
		c.partOf[j] = p
		if c.ranges[j].upper > 0 {
			unit.GCD(nil, nil, unit, c.costs[j])
		}
	}
	if unit.Sign() == 0 {
		unit.SetInt64(1)
	}
	// The ceiling is ⌊(bound·scale·den − 1) / (unit·den)⌋ units, for the bound's denominator den.
	c.ceiling.Sub(c.ceiling.Mul(bound.Num(), c.scale), big.NewInt(1))
	c.ceiling.Div(&c.ceiling, new(big.Int).Mul(unit, bound.Denom()))
	c.ceiling.Mul(&c.ceiling, unit)
	return bound, c.refute(ctx, &p.Case, 0)
}

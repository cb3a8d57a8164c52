package casework

import (
	"encoding/json"
	"math"
	"math/big"
	"strconv"

	"wellspring/core/verify/proof"
)

// units is the costs as whole multiples of one unit. None is more than the true cost.
type units struct {
	unit  *big.Rat
	costs []float64 // by variable
	exact bool      // the unit divides every true cost, so that the checker rounds a bound up to it
}

// inUnits returns the costs and a bound in units of the costs' greatest common divisor. Where that
// is too fine for a linear program, the unit is about a billionth of the bound, and the costs are
// rounded down.
func inUnits(variables []proof.Variable, bound float64) (u units, goal float64) {
	const finest = 1e10 // units in the bound
	decimals := map[float64]*big.Rat{}
	u = units{unit: new(big.Rat), costs: make([]float64, len(variables)), exact: true}
	for _, v := range variables {
		if v.Upper > 0 && decimals[v.Cost] == nil {
			decimals[v.Cost] = Decimal(v.Cost)
			u.unit = GCD(u.unit, decimals[v.Cost])
		}
	}
	if size, _ := u.unit.Float64(); bound > finest*size {
		u.unit.SetString("1e" + strconv.Itoa(int(math.Floor(math.Log10(bound)))-8))
		u.exact = false
	}
	count := func(x *big.Rat) float64 {
		quotient, _ := new(big.Rat).Quo(x, u.unit).Float64()
		return quotient
	}
	goal = math.Ceil(count(Decimal(bound)) * (1 - 1e-12)) // the bound is a sum of floats
	counted := make(map[float64]float64, len(decimals))
	for cost, exact := range decimals {
		counted[cost] = min(math.Floor(count(exact)), 2*goal) // a far larger cost would only harm the pivots
	}
	for j, v := range variables {
		u.costs[j] = counted[v.Cost]
	}
	return u, goal
}

// amount is what a bound in units proves of the true costs. A search shows only that they are above
// the next lower unit.
func (u units) amount(bound float64) *big.Rat {
	if !u.exact {
		bound--
	}
	return new(big.Rat).Mul(u.unit, big.NewRat(int64(bound), 1))
}

// number writes a decimal fraction in full.
func number(x *big.Rat) json.Number {
	digits, _ := x.FloatPrec()
	return json.Number(x.FloatString(digits))
}

// Decimal is the fraction that a finite cost stands for in a proof.
func Decimal(cost float64) *big.Rat {
	r, _ := new(big.Rat).SetString(strconv.FormatFloat(cost, 'g', -1, 64))
	return r
}

// GCD is the largest fraction of which two others are multiples.
func GCD(a, b *big.Rat) *big.Rat {
	left, right := new(big.Int).Mul(a.Num(), b.Denom()), new(big.Int).Mul(b.Num(), a.Denom())
	return new(big.Rat).SetFrac(left.GCD(nil, nil, left, right), right.Mul(a.Denom(), b.Denom()))
}

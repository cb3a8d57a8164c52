package verify

import (
	"math"
	"strconv"
)

// total is a sum of costs, with what is needed to bound its rounding error.
type total struct {
	sum      float64
	terms    int
	decimals bool // some cost is not a whole number
}

func (t *total) add(copies int, cost float64) {
	t.sum += float64(copies) * cost
	t.terms += copies
	t.decimals = t.decimals || copies > 0 && cost != math.Trunc(cost)
}

// slack is how far another program's sum of the same costs may lie from this one. Whole numbers add up
// exactly. Otherwise each addition, in whatever order, may be off by half a unit in the last place, on
// either side, and the result may have been printed with only 15 digits.
func (t *total) slack() float64 {
	if !t.decimals && t.sum < 1<<53 {
		return 0
	}
	return t.sum * (float64(t.terms)*0x1p-52 + 1e-14)
}

// number writes a cost with the digits that a sum can be trusted to have.
func number(cost float64) string {
	if cost != math.Trunc(cost) {
		cost, _ = strconv.ParseFloat(strconv.FormatFloat(cost, 'g', 15, 64), 64)
	}
	return strconv.FormatFloat(cost, 'f', -1, 64)
}

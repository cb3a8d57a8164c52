package proof

import (
	"context"
	"errors"
	"fmt"
)

// The limits of a rounding, which keep its sums and products within an int64.
const (
	maxFactor = 1 << 20 // a multiplier or a divisor
	maxWeight = 1 << 40
)

var errTooLarge = errors.New("its numbers grow past the limit of 2⁴⁰")

// rounding is the rule for integers. It adds up rows, and replaces each full variable x by
// upper − x. Without a divisor it then drops those variables, which only helps the left side. With
// one it applies mixed-integer rounding (Nemhauser and Wolsey), and changes the variables back.
func (s *System) rounding(ctx context.Context, r *Rounding, earlier []Inequality) (q Inequality, err error) {
	if r.Divisor < 0 || r.Divisor > maxFactor {
		return q, fmt.Errorf("its divisor must be from 0 to %d", maxFactor)
	}
	sum, need, err := s.sum(ctx, r.Sum, earlier)
	if err != nil {
		return q, err
	}
	full := make(map[int]int64, len(r.Full)) // the upper bounds
	for _, j := range r.Full {
		if _, seen := full[j]; seen || j < 0 || j >= len(s.Variables) || sum[j] < 0 && r.Divisor == 0 {
			return q, fmt.Errorf("variable %d cannot be full: it is unknown, listed twice, or of negative weight in a knapsack cover", j)
		}
		full[j] = int64(s.Variables[j].Upper)
		need -= sum[j] * full[j]
		if tooLarge(need) {
			return q, errTooLarge
		}
	}
	round := func(a int64) int64 { return a }
	if r.Divisor > 0 {
		_, rest := divide(need, r.Divisor)
		round = func(a int64) int64 {
			whole, left := divide(a, r.Divisor)
			return rest*whole + min(left, rest)
		}
	}
	q.Need = round(need)
	back := int64(0) // what changing the variables back adds to the need
	for j, a := range sum {
		switch upper, isFull := full[j]; {
		case !isFull:
			q.Terms = append(q.Terms, Term{j, round(a)})
		case r.Divisor > 0:
			q.Terms = append(q.Terms, Term{j, -round(-a)})
			back += -round(-a) * upper
		}
		if back > 1<<61 || back < -1<<61 {
			return q, errTooLarge
		}
	}
	q.Need += back
	if tooLarge(q.Need) {
		return q, errTooLarge
	}
	return q, nil
}

// sum adds up multiples of rows.
func (s *System) sum(ctx context.Context, multiples [][2]int64, rows []Inequality) (weights map[int]int64, need int64, err error) {
	weights = map[int]int64{}
	for _, m := range multiples {
		row, times := m[0], m[1]
		if row < 0 || row >= int64(len(rows)) || times < 0 || times > maxFactor {
			return nil, 0, fmt.Errorf("[%d, %d] is not an earlier row with a multiplier from 0 to %d", row, times, maxFactor)
		}
		if err := s.spend(ctx, 1+10*len(rows[row].Terms)); err != nil {
			return nil, 0, err
		}
		need += times * rows[row].Need
		large := tooLarge(need)
		for _, t := range rows[row].Terms {
			weights[t.Variable] += times * t.Weight
			large = large || tooLarge(weights[t.Variable])
		}
		if large {
			return nil, 0, errTooLarge
		}
	}
	return weights, need, nil
}

func tooLarge(x int64) bool { return x > maxWeight || x < -maxWeight }

// divide rounds the quotient down, so that the remainder is not negative.
func divide(a, by int64) (quotient, remainder int64) {
	remainder = (a%by + by) % by
	return (a - remainder) / by, remainder
}

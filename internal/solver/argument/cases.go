package argument

import (
	"fmt"
	"maps"
	"math/big"
	"slices"

	"wellspring/core/verify/proof"
	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/trace"
)

// walk goes through the cases of one part as the checker does, in fractions.
type walk struct {
	*writer
	given   []Claim
	costs   map[int]*big.Rat // of the part's variables
	unit    *big.Rat         // of which each of them is a multiple
	goal    float64          // the bound, with the given claims
	ceiling *big.Rat         // the most that a cheaper answer could spend on the part
	ranges  map[int]interval // those that the case at hand has narrowed
	depth   int
}

type interval struct{ lower, upper int }

func (w *walk) begin(bound string) {
	goal, _ := new(big.Rat).SetString(bound) // the checker has read it
	if w.unit.Sign() == 0 {
		w.unit.SetInt64(1)
	}
	units := new(big.Rat).Quo(goal, w.unit)
	below := new(big.Int).Div(new(big.Int).Sub(units.Num(), big.NewInt(1)), units.Denom())
	w.ceiling, w.goal = units.Mul(units.SetInt(below), w.unit), float(goal)
	for _, claim := range w.given {
		w.goal += claim.Worth
	}
}

func (w *walk) rangeOf(j int) interval {
	if r, narrowed := w.ranges[j]; narrowed {
		return r
	}
	return interval{0, w.Variables[j].Upper}
}

// visit words a case and those below it.
func (w *walk) visit(at *proof.Case) Case {
	c := Case{Claims: slices.Clone(w.given)}
	c.Held, c.Barred = w.supposed()
	total, reduced := w.price(at, &c)
	for _, claim := range c.Claims {
		c.Total += claim.Worth
	}
	w.claims += len(c.Claims) + 1
	slack := total.Sub(w.ceiling, total)
	if slack.Sign() < 0 || w.claims > mostClaims {
		c.Conclusion = w.closing(c.Total)
		return c
	}
	before := w.ranges
	w.ranges = maps.Clone(before)
	w.depth++
	c.Conclusion = w.narrow(reduced, slack, &c)
	if at.Then != nil {
		c.Cases = []Case{w.visit(at.Then)}
		c.Cases[0].Title = "With that settled"
	} else {
		c.Conclusion += w.split(at.Split, &c)
	}
	w.ranges, w.depth = before, w.depth-1
	return c
}

// price adds a case's claims, and returns their sum and what is left of the costs that matter.
func (w *walk) price(at *proof.Case, c *Case) (total *big.Rat, reduced map[int]*big.Rat) {
	total, reduced = new(big.Rat), map[int]*big.Rat{}
	for j, cost := range w.costs {
		reduced[j] = new(big.Rat).Set(cost)
	}
	used := map[int]float64{}
	for _, p := range at.Prices {
		price, row := big.NewRat(p[1], max(at.Over, 1)), w.rows[p[0]]
		total.Add(total, times(price, row.Need))
		own := map[int]float64{}
		for _, t := range row.Terms {
			if reduced[t.Variable] == nil {
				reduced[t.Variable] = new(big.Rat)
			}
			reduced[t.Variable].Sub(reduced[t.Variable], times(price, t.Weight))
			if w.rangeOf(t.Variable).upper > 0 {
				own[t.Variable] = float(times(price, t.Weight))
				used[t.Variable] += own[t.Variable]
			}
		}
		claim := w.claim(int(p[0]), w.open(row), float(price))
		claim.Worth, claim.Charges = float(times(price, row.Need)), w.charges(own)
		if len(at.Prices) <= MostPlayed {
			claim.Running = w.charges(used)
		}
		c.Claims = append(c.Claims, claim)
	}
	c.Charges = w.charges(used)
	for _, j := range slices.Sorted(maps.Keys(reduced)) {
		copies := w.rangeOf(j).lower
		if reduced[j].Sign() < 0 {
			copies = w.rangeOf(j).upper
			w.overcharged = w.overcharged || copies > 0
		}
		if rest := times(reduced[j], int64(copies)); rest.Sign() != 0 {
			total.Add(total, rest)
			c.Claims = append(c.Claims, w.correction(j, float(reduced[j]), copies))
		}
	}
	return total, reduced
}

// open is a row without the variables that the case at hand rules out.
func (w *walk) open(row proof.Inequality) proof.Inequality {
	row.Terms = slices.DeleteFunc(slices.Clone(row.Terms), func(t proof.Term) bool { return w.rangeOf(t.Variable).upper == 0 })
	return row
}

// charges turns what is used of each variable into a list. An edge that has a variable for each
// direction shows the larger of the two.
func (w *walk) charges(used map[int]float64) []trace.Charge {
	var all []trace.Charge
	for _, j := range slices.Sorted(maps.Keys(used)) {
		switch item, last := w.item(j), len(all)-1; {
		case w.Variables[j].Leads || used[j] <= 0:
		case last >= 0 && all[last].Item == item:
			all[last].Used = max(all[last].Used, used[j])
		default:
			all = append(all, trace.Charge{Item: item, Used: used[j], Cost: w.Variables[j].Cost})
		}
	}
	return all
}

// correction is the claim for a variable whose cost the prices do not match, if it is bought.
func (w *walk) correction(j int, reduced float64, copies int) Claim {
	claim, name := Claim{Worth: reduced * float64(copies), Focus: w.focus(j)}, w.name(j)
	switch {
	case w.Variables[j].Leads:
		claim.Text = fmt.Sprintf("If %s, that changes the sum by %s.", name, Amount(reduced))
	case reduced > 0:
		claim.Text = fmt.Sprintf("%s is bought here%s, and the prices leave %s of its cost unused.", name, inCopies(copies), Amount(reduced))
	case copies == 1:
		claim.Text = fmt.Sprintf("%s is charged %s more than it costs. It is bought at most once, so take that off.", name, Amount(-reduced))
	default:
		claim.Text = fmt.Sprintf("%s is charged %s more than it costs. It is bought at most %d times, so take that off for each.", name, Amount(-reduced), copies)
	}
	return claim
}

func inCopies(copies int) string {
	if copies == 1 {
		return ""
	}
	return fmt.Sprintf(" %d times", copies)
}

// closing is the conclusion of a case whose claims reach the goal.
func (w *walk) closing(total float64) string {
	subject, goal := "no answer", words.Number(w.goal)
	if w.depth > 0 {
		subject = "no answer in this case"
	}
	if words.Number(total) == goal || total > w.goal {
		return fmt.Sprintf("That adds up to %s, so %s costs less than %s.", Amount(total), subject, goal)
	}
	step := "a multiple of " + words.Number(float(w.unit))
	if float(w.unit) == 1 {
		step = "a whole number"
	}
	return fmt.Sprintf("That adds up to %s. Every cost that can be chosen is %s, so %s costs less than %s.", Amount(total), step, subject, goal)
}

// narrow is the checker's reduced-cost fixing. It returns the sentences that open a conclusion.
func (w *walk) narrow(reduced map[int]*big.Rat, slack *big.Rat, c *Case) string {
	var changed []int
	for _, j := range slices.Sorted(maps.Keys(reduced)) {
		r := w.rangeOf(j)
		if r.lower == r.upper || reduced[j].Sign() == 0 {
			continue
		}
		ratio := new(big.Rat).Quo(slack, new(big.Rat).Abs(reduced[j]))
		steps := new(big.Int).Quo(ratio.Num(), ratio.Denom())
		switch {
		case !steps.IsInt64() || steps.Int64() >= int64(r.upper-r.lower):
			continue
		case reduced[j].Sign() > 0:
			r.upper = r.lower + int(steps.Int64())
		default:
			r.lower = r.upper - int(steps.Int64())
		}
		w.ranges[j], changed = r, append(changed, j)
	}
	text, goal := "", words.Number(w.goal)
	if len(c.Claims) > 0 {
		text = fmt.Sprintf("That adds up to %s, which does not yet show %s. ", Amount(c.Total), goal)
	}
	if len(changed) > 0 {
		c.Held, c.Barred = w.supposed()
		text += fmt.Sprintf("But an answer that costs less than %s can afford little that the prices leave unused or overcharge, so in it %s. ",
			goal, words.List(len(changed), func(i int) string { return w.supposition(changed[i], w.ranges[changed[i]]) }))
	}
	return text
}

// split adds the two sides of a split, and returns the sentence that announces them.
func (w *walk) split(s *proof.Split, c *Case) string {
	all := w.rangeOf(s.Variable)
	middle := min(max(s.At, all.lower-1), all.upper)
	sides := [2]*proof.Case{&s.Below, &s.Above}
	var titles []string
	for i, side := range [2]interval{{all.lower, middle}, {middle + 1, all.upper}} {
		if side.lower <= side.upper {
			w.ranges[s.Variable] = side
			below := w.visit(sides[i])
			titles = append(titles, w.supposition(s.Variable, side))
			below.Title = "If " + titles[len(titles)-1]
			c.Cases = append(c.Cases, below)
		}
	}
	if len(titles) == 1 {
		return "One case is left."
	}
	return fmt.Sprintf("Either %s, or %s. Both cases cost at least %s.", titles[0], titles[1], words.Number(w.goal))
}

// supposed lists what the case at hand holds, and what it rules out altogether.
func (w *walk) supposed() (held []problem.Buy, barred []problem.Item) {
	held = problem.Forced(w.in)
	for _, j := range slices.Sorted(maps.Keys(w.ranges)) {
		oriented := len(w.proof.Roots) > 0
		switch r := w.ranges[j]; {
		case w.Variables[j].Leads:
		case r.lower > 0 && !problem.PaysForNodes(w.in):
			held = append(held, problem.Buy{Item: w.item(j), Count: r.lower})
		case r.upper == 0 && (!oriented || j%2 == 0 && w.rangeOf(j+1).upper == 0):
			barred = append(barred, w.item(j))
		}
	}
	return problem.Merge(held), barred
}

func float(r *big.Rat) float64 {
	x, _ := r.Float64() // the nearest will do
	return x
}

func times(r *big.Rat, n int64) *big.Rat { return new(big.Rat).Mul(r, big.NewRat(n, 1)) }

package view

import (
	"fmt"
	"math"
	"strconv"

	g "maragu.dev/gomponents"
	h "maragu.dev/gomponents/html"

	"wellspring/core/model"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/engine"
	"wellspring/internal/solver/fractional"
	"wellspring/web/internal/job"
	"wellspring/web/internal/solving"
)

// fractionalOptimum gives τ*, and sets the optimum and the biset algorithm's cost against it.
func fractionalOptimum(sv *solving.Solver) g.Node {
	in, c := sv.Comparison.About, sv.Comparison.Value
	if c == nil {
		return nil
	}
	what := "sources"
	if in.Problem == model.Augmentation {
		what = "edges"
	}
	lead := "If fractions of " + what + " could be bought, the least cost would be "
	var body g.Node
	switch tau := c.Fractional; {
	case c.NoFractional != "":
		body = note("τ* is not given here. " + c.NoFractional)
	case tau == nil:
		body = note("Solving the biset LP…")
	case !tau.Finished:
		body = note(lead + "τ* ≥ " + words.Bound(tau.Value) + ". Time ran out before the biset LP was solved.")
	default:
		body = g.Group{h.P(g.Text(lead + "τ*" + equals(tau.Value) + ". " + integralityGap(c))), note(bisetAgainstFractional(in, c))}
	}
	return section("fractional", "Fractional optimum", body)
}

// equals writes " = 7.5" or " ≈ 7.33", unbroken, for a number that is known to about six digits.
func equals(x float64) string {
	const precision = 1e-6
	text := words.Quotient(x)
	if shown, err := strconv.ParseFloat(text, 64); err == nil && math.Abs(shown-x) <= precision*x {
		return "\u00a0=\u00a0" + text
	}
	return "\u00a0≈\u00a0" + text
}

// integralityGap gives the optimum over τ*, or the range that is known for it.
func integralityGap(c *job.Comparison) string {
	const lead = "The integrality gap is optimum\u00a0/\u00a0τ*"
	tau := c.Fractional
	if c.Proven() {
		return lead + equals(tau.Ratio(c.Bound())) + "."
	}
	best := math.Inf(1)
	for _, o := range c.Outcomes {
		if o.Answered() {
			best = min(best, o.Cost)
		}
	}
	return fmt.Sprintf("%s, between %s and %s.", lead, words.Bound(max(1, tau.Ratio(c.Bound()))), words.Ratio(tau.Ratio(best)))
}

// bisetAgainstFractional gives the biset algorithm's cost over τ*, and what the paper promises of that.
func bisetAgainstFractional(in *model.Instance, c *job.Comparison) string {
	for _, o := range c.Outcomes {
		if o.Name != engine.Biset || !o.Answered() || o.Guarantee == nil || o.Cost == 0 {
			continue
		}
		ratio, promised := "Biset’s cost\u00a0/\u00a0τ*"+equals(c.Fractional.Ratio(o.Cost)), words.Ratio(*o.Guarantee)
		if fractional.BoundsBiset(in) {
			return fmt.Sprintf("%s. Proposition 1, with Theorems 4 and 5, keeps that at most %s.", ratio, promised)
		}
		return fmt.Sprintf("%s. Here one cost pays for all of a node’s edges, so Proposition 1 gives its bound of %s against the optimum, not against τ*.", ratio, promised)
	}
	return ""
}

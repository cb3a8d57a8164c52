package gadget

import (
	"math"
	"slices"

	"wellspring/internal/problem/words"
)

// optWord stands in a claim for the original's optimum. It is not reserved, since a text may have a name that is spelt so.
const optWord = "opt"

// Claim bounds the image's optimum: with x the original's, less Fee but at least 0, it lies between
// Low × x + LowOffset and High × x + HighOffset. The maps of solutions keep to the same bounds.
type Claim struct{ Low, High, Fee, LowOffset, HighOffset float64 }

// bound is one side of a claim: a factor and an offset.
type bound func(*run) (factor, offset float64)

func once(*run) (factor, offset float64) { return 1, 0 }

// claims reads: same | BOUND | within BOUND | between BOUND and BOUND, then [apart from FEE].
// Of several claims the weakest holds.
func (p *parser) claims() statement {
	low, high, fee := bound(once), bound(once), func(*run) float64 { return 0 }
	at := p.peek()
	if !p.sees("same", "within", "between") && p.slot(optWord) < 0 && slices.ContainsFunc(p.tokens, func(t token) bool { return t.text == optWord }) {
		low = p.bound()
		high = low
	} else {
		switch p.oneOf("same", "within", "between").text {
		case "within":
			most := p.bound()
			high = func(r *run) (float64, float64) { factor, offset := most(r); return max(1, factor), max(0, offset) }
		case "between":
			low = p.bound()
			p.expect("and")
			high = p.bound()
		}
	}
	if p.sees("apart") {
		p.next()
		p.expect("from")
		fee = p.typed(numeric, p.sum)
	}
	return statement{phases: headPhase, do: func(r *run) {
		c := Claim{Fee: fee(r)}
		c.Low, c.LowOffset = low(r)
		c.High, c.HighOffset = high(r)
		if c.Low <= 0 || c.High < c.Low || math.IsInf(c.High, 1) || c.Fee < 0 {
			r.fail(at.Position, "a claim needs finite factors above 0, the smaller first, and no negative fee; found %s, %s and %s",
				words.Number(c.Low), words.Number(c.High), words.Number(c.Fee))
		}
		if old := r.image.Claim; r.claimed {
			c = Claim{min(c.Low, old.Low), max(c.High, old.High), max(c.Fee, old.Fee), min(c.LowOffset, old.LowOffset), max(c.HighOffset, old.HighOffset)}
		}
		r.image.Claim, r.claimed = c, true
	}}
}

// bound reads a factor, or an expression that is linear in opt, such as 2 * opt + m.
func (p *parser) bound() bound {
	at, said := p.peek().Position, p.tokens
	if p.slot(optWord) >= 0 {
		factor := p.typed(numeric, p.sum)
		return func(r *run) (float64, float64) { return factor(r), 0 }
	}
	slot := p.bind(token{kind: wordToken, text: optWord}, numeric)
	value := p.typed(numeric, p.sum)
	p.names = p.names[:slot]
	if !slices.ContainsFunc(said[:len(said)-len(p.tokens)], func(t token) bool { return t.text == optWord }) {
		return func(r *run) (float64, float64) { return value(r), 0 }
	}
	return func(r *run) (factor, offset float64) {
		of := func(opt float64) float64 { r.slots[slot] = opt; return value(r) }
		offset = of(0)
		factor = of(1) - offset
		for _, opt := range []float64{0.5, 3, 1 << 20} {
			if expected := factor*opt + offset; math.IsInf(offset, 0) || math.Abs(of(opt)-expected) > 1e-6*(1+math.Abs(expected)) {
				r.fail(at, "a claim is a factor times opt and a finite offset, as in 2 * opt + m")
			}
		}
		return factor, offset
	}
}

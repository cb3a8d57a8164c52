package gadget

import (
	"math"

	"wellspring/core/model"
	"wellspring/internal/problem/words"
)

// settings lists what a line may set on each kind of element.
var settings = map[Kind][]string{
	Node:      {"cost", "c", "q", "p", "d", "forced"},
	Edge:      {"count"},
	Candidate: {"count", "cost", "c"},
	Demand:    {"r"},
}

// values are the numbers of one new element. A nil formula leaves the default.
type values struct{ cost, q, p, d, count, r, forced term }

func (v *values) field(name string) *term {
	return map[string]*term{"cost": &v.cost, "c": &v.cost, "q": &v.q, "p": &v.p, "d": &v.d,
		"count": &v.count, "r": &v.r, "forced": &v.forced}[name]
}

// values reads a list such as "cost = c(v), d = 0". What it leaves out is taken
// from the template, an element of the original, unless that is nil.
func (p *parser) values(kind Kind, template *term) *values {
	v := &values{}
	setting := func() {
		word := p.oneOf(settings[kind]...)
		field := v.field(word.text)
		if field.eval != nil {
			word.fail("%s is set twice", word.text)
		}
		p.expect("=")
		*field = p.expression()
		field.as(properties[word.text].typ)
	}
	if p.peek().kind != endToken && !p.sees("if") {
		p.list(setting)
	}
	for _, name := range settings[kind] {
		// Forcing is not copied: it follows the map of solutions.
		if field := v.field(name); template != nil && field.eval == nil && name != "forced" {
			of := properties[name].of[kind]
			*field = term{template.Position, numeric, func(r *run) float64 { return of(r.facts, int(template.eval(r))) }}
		}
	}
	return v
}

// price evaluates a cost, which is 1 unless set.
func (r *run) price(t term) float64 {
	if t.eval == nil {
		return 1
	}
	x := t.eval(r)
	if x < 0 || x > model.MaxCost && !math.IsInf(x, 1) {
		r.refuse(x > 0, t.Position, "the cost is %s; it must be from 0 to %g, or inf", words.Number(x), model.MaxCost)
	}
	return x
}

// whole evaluates a count or a demand, or, when unset is model.Inf, a capacity or a supply.
func (r *run) whole(t term, name string, unset int) int {
	if t.eval == nil {
		return unset
	}
	x := t.eval(r)
	switch {
	case math.IsInf(x, 1) && unset == model.Inf:
		return model.Inf
	case math.IsInf(x, 1):
		r.fail(t.Position, "%s is ∞; bound it, as in min(…, k)", name)
	case x < 0 || x > model.MaxCount || x != math.Floor(x):
		r.refuse(x > model.MaxCount, t.Position, "%s is %s; it must be a whole number from 0 to %d", name, words.Number(x), model.MaxCount)
	}
	return int(x)
}

package gadget

import (
	"math"
	"slices"
	"strconv"

	"wellspring/internal/problem"
	"wellspring/internal/problem/words"
)

// formula is a parsed expression. A condition gives 0 or 1, and an element of
// the original gives its index.
type formula func(*run) float64

// sort is the type of an expression: a number, a condition, or a Kind of element.
type sort int

const (
	numeric sort = -1
	truth   sort = -2
)

func sortOf(k Kind) sort { return sort(k) }

func (s sort) String() string {
	switch s {
	case numeric:
		return "a number"
	case truth:
		return "a condition"
	case sortOf(Edge):
		return "an edge"
	}
	return "a " + Kind(s).String()
}

type term struct {
	Position
	sort sort
	eval formula
}

// as returns the term's formula, which must be of the given sort.
func (t term) as(want sort) formula {
	if t.sort != want {
		t.fail("expected %s, found %s", want, t.sort)
	}
	return t.eval
}

func (p *parser) typed(want sort, read func() term) formula { return read().as(want) }

func (p *parser) expression() term {
	at := p.peek().Position
	if p.depth++; p.depth > MaxDepth {
		at.fail("the expression is nested more than %d deep", MaxDepth)
	}
	defer func() { p.depth-- }()
	if !p.accept("if") {
		return p.disjunction()
	}
	test := p.typed(truth, p.expression)
	p.expect("then")
	yes := p.expression()
	p.expect("else")
	no := p.typed(yes.sort, p.expression)
	return term{at, yes.sort, func(r *run) float64 {
		if test(r) != 0 {
			return yes.eval(r)
		}
		return no(r)
	}}
}

func (p *parser) disjunction() term { return p.logic("or", 1, p.conjunction) }
func (p *parser) conjunction() term { return p.logic("and", 0, p.negation) }

// logic reads conditions joined by word. One whose value is decisive ends the evaluation.
func (p *parser) logic(word string, decisive float64, read func() term) term {
	t := read()
	for p.accept(word) {
		left, right := t.as(truth), p.typed(truth, read)
		t.eval = func(r *run) float64 {
			if left(r) == decisive {
				return decisive
			}
			return right(r)
		}
	}
	return t
}

func (p *parser) negation() term {
	at := p.peek().Position
	if !p.accept("not") {
		return p.comparison()
	}
	inner := p.typed(truth, p.comparison)
	return term{at, truth, func(r *run) float64 { return 1 - inner(r) }}
}

var comparisons = map[string]func(a, b float64) bool{
	"=": func(a, b float64) bool { return a == b }, "==": func(a, b float64) bool { return a == b },
	"!=": func(a, b float64) bool { return a != b },
	"<":  func(a, b float64) bool { return a < b }, "<=": func(a, b float64) bool { return a <= b },
	">": func(a, b float64) bool { return a > b }, ">=": func(a, b float64) bool { return a >= b },
}

func (p *parser) comparison() term {
	left := p.sum()
	if !p.sees("=", "==", "!=", "<", "<=", ">", ">=") {
		return left
	}
	holds := comparisons[p.next().text]
	right := p.typed(left.sort, p.sum)
	return term{left.Position, truth, func(r *run) float64 { return flag(holds(left.eval(r), right(r))) }}
}

func (p *parser) sum() term     { return p.arithmetic(p.product, "+", "-") }
func (p *parser) product() term { return p.arithmetic(p.signed, "*", "/") }

var operations = map[string]func(a, b float64) float64{
	"+": func(a, b float64) float64 { return a + b },
	"-": func(a, b float64) float64 { return a - b },
	"/": func(a, b float64) float64 { return a / b },
	"*": func(a, b float64) float64 {
		if a == 0 || b == 0 { // 0 × ∞ is 0
			return 0
		}
		return a * b
	},
}

func (p *parser) arithmetic(read func() term, signs ...string) term {
	t := read()
	for p.sees(signs...) {
		sign := p.next()
		left, right, operate := t.as(numeric), p.typed(numeric, read), operations[sign.text]
		t.eval = func(r *run) float64 {
			a, b := left(r), right(r)
			result := operate(a, b)
			if math.IsNaN(result) {
				r.fail(sign.Position, "%s %s %s has no value", words.Number(a), sign.text, words.Number(b))
			}
			return result
		}
	}
	return t
}

func (p *parser) signed() term {
	at := p.peek().Position
	if !p.accept("-") {
		return p.atom()
	}
	inner := p.typed(numeric, p.atom)
	return term{at, numeric, func(r *run) float64 { return 0 - inner(r) }}
}

func (p *parser) atom() term {
	if p.accept("(") {
		inner := p.expression()
		p.expect(")")
		return inner
	}
	t := p.next()
	switch {
	case t.kind == numberToken:
		value, err := strconv.ParseFloat(t.text, 64)
		if err != nil {
			t.fail("the number is too large")
		}
		return term{t.Position, numeric, func(*run) float64 { return value }}
	case t.kind != wordToken || slices.Contains(keywords, t.text):
		t.fail("expected a value, found %s", t)
	case p.accept("("):
		return p.call(t)
	}
	return p.word(t)
}

// word is the value of a name, or of a fact about the whole instance.
func (p *parser) word(t token) term {
	if slot := p.slot(t.text); slot >= 0 {
		return term{t.Position, p.names[slot].sort, func(r *run) float64 { return r.slots[slot] }}
	}
	if t.text == centreWord {
		return term{t.Position, sortOf(Node), func(r *run) float64 {
			if r.centre == problem.None {
				r.fail(t.Position, "the instance has no centre; ask for one with: needs star")
			}
			return float64(r.centre)
		}}
	}
	c, known := constants[t.text]
	if !known {
		if _, isFunction := properties[t.text]; isFunction {
			t.fail("say whose %[1]s is meant, as in %[1]s(v) or %[1]s(e)", t.text)
		}
		t.fail("%s is not a known name", t)
	}
	return term{t.Position, c.sort, func(r *run) float64 { return c.of(r.facts) }}
}

var (
	extremes  = map[string]func(a, b float64) float64{"min": math.Min, "max": math.Max}
	roundings = map[string]func(float64) float64{"floor": math.Floor, "ceil": math.Ceil}
)

// call reads the arguments of the function t, up to the closing bracket.
func (p *parser) call(t token) term {
	extreme, round, property := extremes[t.text], roundings[t.text], properties[t.text]
	if extreme == nil && round == nil && property.of == nil {
		t.fail("%s is not a known function", t)
	}
	first := p.expression()
	result := term{Position: t.Position, sort: numeric}
	switch {
	case extreme != nil:
		result.eval = first.as(numeric)
		for p.accept(",") {
			left, right := result.eval, p.typed(numeric, p.expression)
			result.eval = func(r *run) float64 { return extreme(left(r), right(r)) }
		}
	case round != nil:
		inner := first.as(numeric)
		result.eval = func(r *run) float64 { return round(inner(r)) }
	default:
		of := property.of[Kind(first.sort)]
		if of == nil {
			first.fail("%s has no %s", first.sort, t.text)
		}
		result.sort = property.sort
		result.eval = func(r *run) float64 { return of(r.facts, int(first.eval(r))) }
	}
	p.expect(")")
	return result
}

func flag(b bool) float64 {
	if b {
		return 1
	}
	return 0
}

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

// valueType is the type of an expression: a number, a condition, or a Kind of element.
type valueType int

const (
	numeric valueType = -1
	boolean valueType = -2
)

func typeOf(k Kind) valueType { return valueType(k) }

func (s valueType) String() string {
	switch s {
	case numeric:
		return "a number"
	case boolean:
		return "a condition"
	case typeOf(Edge):
		return "an edge"
	}
	return "a " + Kind(s).String()
}

// term is a formula with its type and its place in the text.
type term struct {
	Position
	typ  valueType
	eval formula
}

// as returns the term's formula, which must be of the given type.
func (t term) as(want valueType) formula {
	if t.typ != want {
		t.fail("expected %s, found %s", want, t.typ)
	}
	return t.eval
}

// typed reads a term that must have the wanted type.
func (p *parser) typed(want valueType, read func() term) formula { return read().as(want) }

// expression reads the loosest level of the grammar. From loose to tight, the levels are:
// if-then-else, or, and, not, comparison, sum, product, sign, atom.
func (p *parser) expression() term {
	at := p.peek().Position
	p.depth++
	if p.depth > MaxDepth {
		at.fail("the expression is nested more than %d deep", MaxDepth)
	}
	defer func() { p.depth-- }()
	if !p.sees("if") {
		return p.disjunction()
	}
	p.next()
	test := p.typed(boolean, p.expression)
	p.expect("then")
	yes := p.expression()
	p.expect("else")
	no := p.typed(yes.typ, p.expression)
	return term{at, yes.typ, func(r *run) float64 {
		if test(r) != 0 {
			return yes.eval(r)
		}
		return no(r)
	}}
}

func (p *parser) disjunction() term { return p.logic("or", 1, p.conjunction) }
func (p *parser) conjunction() term { return p.logic("and", 0, p.negation) }

// logic reads conditions joined by word. Evaluation short-circuits at one whose value is decisive.
func (p *parser) logic(word string, decisive float64, read func() term) term {
	t := read()
	for p.sees(word) {
		p.next()
		left, right := t.as(boolean), p.typed(boolean, read)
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
	if !p.sees("not") {
		return p.comparison()
	}
	p.next()
	inner := p.typed(boolean, p.comparison)
	return term{at, boolean, func(r *run) float64 { return 1 - inner(r) }}
}

var comparisons = map[string]func(a, b float64) bool{
	"=": func(a, b float64) bool { return a == b }, "==": func(a, b float64) bool { return a == b },
	"!=": func(a, b float64) bool { return a != b },
	"<":  func(a, b float64) bool { return a < b }, "<=": func(a, b float64) bool { return a <= b },
	">": func(a, b float64) bool { return a > b }, ">=": func(a, b float64) bool { return a >= b },
}

func (p *parser) comparison() term {
	left := p.sum()
	holds := comparisons[p.peek().text]
	if holds == nil || p.peek().kind != signToken {
		return left
	}
	sign := p.next()
	right := p.typed(left.typ, p.sum)
	return term{left.Position, boolean, func(r *run) float64 {
		a, b := left.eval(r), right(r)
		r.compared(sign.Position, a, b)
		return fromBool(holds(a, b))
	}}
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

// arithmetic reads numbers joined by the given signs, which associate to the left.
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
	if !p.sees("-") {
		return p.atom()
	}
	p.next()
	inner := p.typed(numeric, p.atom)
	return term{at, numeric, func(r *run) float64 { return 0 - inner(r) }}
}

// atom reads a number, a name, a call or an expression in brackets.
func (p *parser) atom() term {
	if p.sees("(") {
		p.next()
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
		p.gadget.Numbers = append(p.gadget.Numbers, value)
		return term{t.Position, numeric, func(*run) float64 { return value }}
	case t.kind != wordToken || slices.Contains(keywords, t.text):
		t.fail("expected a value, found %s", t)
	case p.sees("("):
		return p.call(t)
	}
	return p.word(t)
}

// word is the value of a name, or of a fact about the whole instance.
func (p *parser) word(t token) term {
	if slot := p.slot(t.text); slot >= 0 {
		return term{t.Position, p.names[slot].typ, func(r *run) float64 { return r.slots[slot] }}
	}
	if t.text == centreWord {
		return term{t.Position, typeOf(Node), func(r *run) float64 {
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
	return term{t.Position, c.typ, func(r *run) float64 { return c.of(r.facts) }}
}

var (
	extremes  = map[string]func(a, b float64) float64{"min": math.Min, "max": math.Max}
	roundings = map[string]func(float64) float64{"floor": math.Floor, "ceil": math.Ceil}
)

// call reads the arguments of the function t, up to the closing bracket.
func (p *parser) call(t token) term {
	extreme, round, property := extremes[t.text], roundings[t.text], properties[t.text]
	if extreme == nil && round == nil && property.of == nil && t.text != "adjacent" {
		t.fail("%s is not a known function", t)
	}
	p.expect("(")
	first := p.expression()
	result := term{Position: t.Position, typ: numeric}
	switch {
	case extreme != nil:
		result.eval = first.as(numeric)
		for p.sees(",") {
			comma := p.next()
			left, right := result.eval, p.typed(numeric, p.expression)
			result.eval = func(r *run) float64 {
				a, b := left(r), right(r)
				r.compared(comma.Position, a, b)
				return extreme(a, b)
			}
		}
	case round != nil:
		inner := first.as(numeric)
		result.eval = func(r *run) float64 {
			x := inner(r)
			r.compared(t.Position, x, round(x))
			return round(x)
		}
	case property.of == nil:
		from := first.as(typeOf(Node))
		p.expect(",")
		to := p.typed(typeOf(Node), p.expression)
		result.typ, result.eval = boolean, func(r *run) float64 { return fromBool(r.adjacent(int(from(r)), int(to(r)))) }
	default:
		of := property.of[Kind(first.typ)]
		if of == nil {
			first.fail("%s has no %s", first.typ, t.text)
		}
		result.typ = property.typ
		result.eval = func(r *run) float64 {
			x := of(r.facts, int(first.eval(r)))
			r.compared(t.Position, x, 0)
			return x
		}
	}
	p.expect(")")
	return result
}

func fromBool(b bool) float64 {
	if b {
		return 1
	}
	return 0
}

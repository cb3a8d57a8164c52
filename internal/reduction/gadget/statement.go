package gadget

import (
	"slices"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/reduction/classic"
)

// statement reads a line that is no loop.
func (p *parser) statement() statement {
	word := p.oneOf("title", "about", "from", "needs", "makes", "claims", "let", "for",
		"node", "edge", "candidate", "demand", "copy", "map")
	var s statement
	switch word.text {
	case "title", "about":
		return p.prose(word)
	case "from":
		return p.from(word)
	case "needs":
		return p.needs()
	case "let":
		return p.let()
	case "makes":
		s = p.makes()
	case "claims":
		s = p.claims()
	case "node":
		s = p.node(p.part(), nil)
	case "copy":
		s = p.copy()
	case "map":
		s = p.mapping()
	default:
		from := p.madePart()
		p.expect("->")
		s = p.link(word.Position, kindNamed(word.text), from, p.madePart(), nil)
	}
	s.when = p.condition()
	return s
}

// prose reads the quoted text of a "title" or an "about" line.
func (p *parser) prose(word token) statement {
	text := p.quoted("the text")
	p.endLine()
	if word.text == "title" {
		p.gadget.Title = text
	} else {
		p.gadget.About = strings.TrimSpace(p.gadget.About + " " + text)
	}
	return statement{do: func(*run) {}}
}

// from reads the name of the classic problem that the reduction starts from.
func (p *parser) from(word token) statement {
	at, last := p.peek(), len(p.tokens)-1
	start := classic.Problem(spell(p.tokens[:last], ""))
	switch {
	case !slices.Contains(classic.All(), start):
		at.fail("expected vertex-cover, dominating-set or steiner-tree, found %s", at)
	case p.loops > 0 || p.gadget.From != "":
		word.fail(`a text has one "from" line at most, outside any loop`)
	}
	p.gadget.From, p.tokens = start, p.tokens[last:]
	return statement{phases: needsPhase, do: func(r *run) {
		if why := start.WhyNot(r.in); why != "" {
			panic(bailout{&RefusalError{Why: why}})
		}
	}}
}

// needs reads: CONDITION ["why"] [first NAME | use NAME].
func (p *parser) needs() statement {
	said := p.tokens
	met := p.typed(boolean, p.expression)
	refusal := RefusalError{Why: "It needs: " + spell(said[:len(said)-len(p.tokens)], " ") + "."}
	if p.peek().kind == quotedToken {
		refusal.Why = p.next().text
	}
	switch {
	case p.sees("first"):
		refusal.First = p.reductionName()
	case p.sees("use"):
		refusal.Use = p.reductionName()
	}
	p.endLine()
	return statement{phases: needsPhase, do: func(r *run) {
		if met(r) != 0 {
			return
		}
		found := refusal
		if r.subject.Kind != Global {
			found.Why += " See " + r.describe(r.subject) + "."
		}
		panic(bailout{&found})
	}}
}

// reductionName reads "first" or "use", and the name that fills the rest of the line.
func (p *parser) reductionName() string {
	p.next()
	if t := p.peek(); t.kind != wordToken {
		t.fail("expected the name of a reduction, found %s", t)
	}
	last := len(p.tokens) - 1
	text := spell(p.tokens[:last], "")
	p.tokens = p.tokens[last:]
	return text
}

// spell writes tokens back as text, with gap between them.
func spell(tokens []token, gap string) string {
	texts := make([]string, len(tokens))
	for i, t := range tokens {
		texts[i] = t.text
	}
	return strings.NewReplacer(" ( ", "(", " )", ")", " ,", ",").Replace(strings.Join(texts, gap))
}

// let reads: NAME = EXPRESSION.
func (p *parser) let() statement {
	t := p.next()
	p.checkFree(t)
	p.expect("=")
	value := p.expression()
	p.endLine()
	slot := p.bind(t, value.typ)
	return statement{do: func(r *run) { r.slots[slot] = value.eval(r) }}
}

// makes reads a list of the image's traits.
func (p *parser) makes() statement {
	var traits []string
	p.list(func() {
		traits = append(traits, p.oneOf("source-location", "augmentation", "directed", "undirected",
			"pq", "lambda", "kappa", "kappa-hat", "kappa-prime", "edge-costs", "node-costs", "any-edge").text)
	})
	return statement{phases: headPhase, do: func(r *run) {
		for _, t := range traits {
			setTrait(r.out, t)
		}
	}}
}

func setTrait(in *model.Instance, trait string) {
	switch trait {
	case "source-location", "augmentation":
		in.Problem = model.Problem(trait)
	case "directed", "undirected":
		in.Directed = trait == "directed"
	case "edge-costs", "node-costs":
		in.Costs = model.Costs(strings.TrimSuffix(trait, "-costs"))
	case "any-edge":
		in.AnyEdge = true
	default:
		in.Connectivity = model.Connectivity(trait)
	}
}

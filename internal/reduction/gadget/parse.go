package gadget

import (
	"fmt"
	"slices"
	"strings"
)

// Parse reads a text, by recursive descent. A fault comes back as an *Error.
func Parse(text string) (g *Gadget, err error) {
	defer catch(&err)
	if len(text) > MaxText {
		Position{1, 1}.fail("the text has %d bytes, more than the limit of %d", len(text), MaxText)
	}
	p := parser{gadget: &Gadget{Text: text}, lines: lex(text), made: map[partName]bool{}}
	if len(p.lines) == 0 {
		Position{1, 1}.fail(`the text is empty; start with "for each node v"`)
	}
	p.gadget.body = p.block()
	if len(p.lines) > 0 {
		p.lines[0].tokens[0].fail("this line starts left of the first line")
	}
	for _, ref := range p.used {
		if !p.made[ref.partName] {
			ref.fail("no line makes the node %s", ref.text)
		}
	}
	return p.gadget, nil
}

// parser compiles a text into statements, which are closures, and checks types as it goes.
type parser struct {
	gadget *Gadget
	lines  []line  // still to be read
	tokens []token // what is left of the current line
	names  []name  // in scope; a name's index is its slot
	loops  int     // how many loops are open
	depth  int     // how many expressions are open

	made map[partName]bool // the nodes that some line makes
	used []part            // the nodes that some line names, which must be among those
}

// name is what a loop or a let has bound.
type name struct {
	text string
	typ  valueType
}

// block reads the lines that are indented like the next one, with their own blocks.
func (p *parser) block() []statement {
	var body []statement
	indent := p.lines[0].indent
	for len(p.lines) > 0 && p.lines[0].indent >= indent {
		if p.lines[0].indent > indent {
			p.lines[0].tokens[0].fail(`this line does not line up with those above; only a "for each" indents`)
		}
		p.tokens, p.lines = p.lines[0].tokens, p.lines[1:]
		size, number := len(p.tokens), p.peek().Line
		if !p.sees("for", "title", "about") {
			p.gadget.Lines = append(p.gadget.Lines, number)
		}
		var s statement
		if p.peek().text == "for" {
			s = p.loop(indent)
		} else {
			s = p.statement()
		}
		s.size, s.line = size, number
		body = append(body, s)
	}
	return body
}

// loop reads a "for each" line and the block under it.
func (p *parser) loop(indent int) statement {
	l := &loop{Position: p.next().Position}
	if p.loops == MaxDepth {
		l.fail("loops are nested more than %d deep", MaxDepth)
	}
	p.expect("each")
	outer := len(p.names)
	whole, special := p.nodeLoop(l)
	if !special {
		p.loopHead(l)
	}
	l.when = p.condition()
	if len(p.lines) == 0 || p.lines[0].indent <= indent {
		l.fail(`indent the lines that this "for each" repeats`)
	}
	p.loops++
	l.body = p.block()
	p.loops--
	p.names = p.names[:outer]

	s := statement{loop: l}
	for _, inner := range l.body {
		s.phases |= inner.phases
	}
	if whole != l {
		whole.body, s.loop = []statement{s}, whole
	}
	return s
}

// loopHead reads what a loop over a range, or over elements of one kind, goes through.
func (p *parser) loopHead(l *loop) {
	l.over = kindNamed(p.peek().text)
	if l.over == Global {
		counter := p.next()
		if p.peek().text != "from" {
			counter.fail(`expected node, edge, candidate, demand, neighbour, pair or a range such as "i from 1 to k", found %s`, counter)
		}
		p.next()
		l.from = p.typed(numeric, p.sum)
		p.expect("to")
		l.to = p.typed(numeric, p.sum)
		l.slot = p.bind(counter, numeric)
		return
	}
	p.next()
	l.slot = p.bind(p.next(), typeOf(l.over))
	if l.over == Node {
		return
	}
	if !p.sees(":") {
		p.peek().fail(`name the %[1]s and its ends, as in "for each %[1]s e: u -> v"`, l.over)
	}
	p.next()
	p.bind(p.next(), typeOf(Node))
	p.expect("->")
	p.bind(p.next(), typeOf(Node))
}

// condition reads the "if" that may end a line, and the end itself. It is nil when there is none.
func (p *parser) condition() formula {
	var when formula
	if p.sees("if") {
		p.next()
		when = p.typed(boolean, p.expression)
	}
	p.endLine()
	return when
}

func (p *parser) endLine() {
	if t := p.peek(); t.kind != endToken {
		t.fail("expected the end of the line, found %s", t)
	}
}

// bind gives the name t the next slot.
func (p *parser) bind(t token, s valueType) int {
	p.checkFree(t)
	p.names = append(p.names, name{t.text, s})
	p.gadget.slots = max(p.gadget.slots, len(p.names))
	return len(p.names) - 1
}

// checkFree makes sure that t is a name that nothing else has.
func (p *parser) checkFree(t token) {
	switch {
	case t.kind != wordToken:
		t.fail("expected a name, found %s", t)
	case reserved(t.text):
		t.fail("%s is a word of the language; choose another name", t)
	case p.slot(t.text) >= 0:
		t.fail("the name %s is already in use", t)
	}
}

// slot is where the name is bound, or -1.
func (p *parser) slot(text string) int {
	return slices.IndexFunc(p.names, func(n name) bool { return n.text == text })
}

func (p *parser) peek() token { return p.tokens[0] }

// next takes a token. The end of the line is never used up.
func (p *parser) next() token {
	t := p.peek()
	if t.kind != endToken {
		p.tokens = p.tokens[1:]
	}
	return t
}

// sees says whether the next token is one of the words or signs.
func (p *parser) sees(texts ...string) bool {
	return p.peek().kind != quotedToken && slices.Contains(texts, p.peek().text)
}

// list calls read for each entry of a list of one or more, with commas between them.
func (p *parser) list(read func()) {
	read()
	for p.sees(",") {
		p.next()
		read()
	}
}

func (p *parser) expect(text string) { p.oneOf(text) }

// oneOf takes a token, which must be one of the words or signs.
func (p *parser) oneOf(texts ...string) token {
	if !p.sees(texts...) {
		p.peek().fail("expected %s, found %s", alternatives(texts), p.peek())
	}
	return p.next()
}

func (p *parser) quoted(what string) string {
	t := p.next()
	if t.kind != quotedToken {
		t.fail("expected %s in quotation marks, found %s", what, t)
	}
	return t.text
}

func alternatives(texts []string) string {
	last := len(texts) - 1
	if last == 0 {
		return fmt.Sprintf("%q", texts[0])
	}
	return strings.Join(texts[:last], ", ") + " or " + texts[last]
}

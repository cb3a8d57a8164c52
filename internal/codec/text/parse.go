package text

import (
	"iter"
	"slices"
	"strings"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/draft"
	"wellspring/internal/codec/input"
)

// Parse reads the text form and validates the instance. A fault in a line is an
// *input.Error, which has the line and the column.
func Parse(text string) (*model.Instance, error) {
	if len(text) > input.MaxBytes {
		return nil, input.ErrTooLarge
	}
	in, _, err := Read(input.Lines(strings.ToValidUTF8(text, "\ufffd")))
	return in, err
}

// Read is Parse with a report, for text whose lines end in \n.
func Read(text string) (*model.Instance, []string, error) {
	p := parser{d: draft.New(text), oneWay: -1}
	p.d.Strict = true
	for line := range lines(text) {
		p.lexer = line
		if err := p.line(); err != nil {
			return nil, nil, err
		}
	}
	if p.oneWay >= 0 && p.d.Given(attr.Directed) && !p.d.In.Directed {
		return nil, nil, p.Errorf(p.oneWay, "this edge is directed, but the graph is set to be undirected; write -- here, or directed: yes")
	}
	return p.d.Finish()
}

// lines yields a lexer for each line that holds more than a comment.
func lines(text string) iter.Seq[lexer] {
	return func(yield func(lexer) bool) {
		at := 0
		for line := range strings.Lines(text) {
			l := lexer{input.Source(text), at, at + len(strings.TrimSuffix(line, "\n"))}
			at += len(line)
			if l.rest() != "" && !yield(l) {
				return
			}
		}
	}
}

type parser struct {
	lexer
	d      *draft.Draft
	oneWay int // the offset of the first directed edge, or -1
}

func (p *parser) line() error {
	start := p.lexer
	word := p.word()
	if word != "" && p.sees(":") {
		p.skip(":")
		return p.setting(word, start.at)
	}
	if kind, named := attr.KindNamed(word); named && !p.seesArrow() {
		return p.links(kind)
	}
	if slices.Contains(settings, strings.ToLower(word)) && !p.seesArrow() {
		ahead := p.lexer // "at" or "key=" would show that the word is a node's id
		next := ahead.word()
		if p.sees("=") || next != "at" && !ahead.sees("=") {
			p.skip("=")
			return p.setting(word, start.at)
		}
	}
	p.lexer = start
	id, err := p.id("a node's id")
	if err != nil {
		return err
	}
	if p.seesArrow() {
		p.lexer = start
		return p.links(attr.Edge)
	}
	fields, err := p.fields(func(f draft.Field) ([]draft.Field, error) { return p.nodeWord(f, id.Value) })
	if err != nil {
		return err
	}
	return p.d.Node(id, fields)
}

func (p *parser) setting(key string, at int) (err error) {
	f := draft.Field{Key: strings.ToLower(key), At: at}
	if !slices.Contains(settings, f.Key) {
		return p.Errorf(at, "unknown setting %s; %s", input.Quote(key), input.Advice(key, settings))
	}
	if f.Key == "name" && !p.atQuote() {
		f.Value, _, _ = strings.Cut(p.rest(), "#")
		f.Value, p.at = strings.TrimSpace(f.Value), p.end
	} else if f.Value, err = p.name(); err != nil {
		return err
	}
	switch {
	case p.rest() != "":
		return p.Errorf(p.at, "%s takes one value; put it in quotes if it has spaces", key)
	case f.Value == "" && strings.HasSuffix(f.Key, "directed"):
		f.Key, f.Value = "directed", f.Key
	}
	return p.d.Set(f)
}

// id consumes the name of a node.
func (p *parser) id(wanted string) (draft.Field, error) {
	p.rest()
	at := p.at
	name, err := p.name()
	if err == nil && name == "" {
		err = p.Errorf(at, "expected %s", wanted)
	}
	return draft.Field{Value: name, At: at}, err
}

// links consumes a chain such as a -- b -> c, and the attributes of all its links.
func (p *parser) links(kind attr.Kind) error {
	example := kind.String() + " a -- b"
	first, err := p.id("two nodes, as in: " + example)
	if err != nil {
		return err
	}
	chain := *p
	last := first
	for p.seesArrow() {
		p.arrow()
		if last, err = p.id("a node after the arrow, as in: a -- b"); err != nil {
			return err
		}
	}
	if last == first {
		return p.Errorf(p.at, "expected -- or -> and a second node, as in: %s", example)
	}
	fields, err := p.fields(func(f draft.Field) ([]draft.Field, error) { return p.linkWord(f, kind) })
	if err != nil {
		return err
	}
	fields = append(fields, draft.Field{Key: "directed", At: first.At})
	for chain.seesArrow() {
		a, from := chain.arrow(), first
		to, _ := chain.id("") // it has been read once
		first = to
		if a == backward {
			from, to = to, from
		}
		fields[len(fields)-1].Value = [...]string{both: "no", forward: "yes", backward: "yes"}[a]
		if a != both && p.oneWay < 0 && kind != attr.Demand {
			p.oneWay = from.At
		}
		if err := p.d.Link(kind, from, to, fields); err != nil {
			return err
		}
	}
	return nil
}

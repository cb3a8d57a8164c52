package text

import (
	"strings"

	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/draft"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/value"
)

// shortForm reads an attribute that is not a key=value pair, such as x2. Its
// first word, which may be empty, has been consumed and is in word.Key.
type shortForm func(word draft.Field) ([]draft.Field, error)

// fields consumes the attributes on the rest of a line.
func (p *parser) fields(short shortForm) ([]draft.Field, error) {
	var fields []draft.Field
	p.skip(",;")
	for p.rest() != "" {
		f := draft.Field{At: p.at}
		f.Key = p.word()
		more, err := p.field(f, short)
		if err != nil {
			return nil, err
		}
		fields = append(fields, more...)
		if len(fields) > attr.Names {
			return nil, p.Errorf(f.At, "this line has too many attributes")
		}
		p.skip(",;")
	}
	return fields, nil
}

// field consumes what follows the word in f.Key.
func (p *parser) field(f draft.Field, short shortForm) (fields []draft.Field, err error) {
	if f.Key == "" || !p.sees("=:") {
		return short(f)
	}
	p.skip("=:")
	if p.atQuote() {
		f.Value, err = p.quoted()
	} else {
		f.Value = p.number()
	}
	return []draft.Field{f}, err
}

// nodeWord reads a node's short forms: a label in quotes, and at x,y.
func (p *parser) nodeWord(f draft.Field, id string) (fields []draft.Field, err error) {
	name := attr.Lookup(f.Key)
	switch field := attr.Node.Field(name); {
	case f.Key == "" && p.atQuote():
		f.Key = "label"
		f.Value, err = p.quoted()
		return []draft.Field{f}, err
	case strings.EqualFold(f.Key, "at"):
		return p.place(f.At)
	case f.Key == "-" || f.Key == ">" || f.Key == "–":
		return nil, p.Errorf(f.At, "an edge is written with -- or ->, as in: a -- b")
	case field != nil && field.Name == name && (field.Type == attr.Whole || field.Type == attr.Real):
		return nil, p.Errorf(f.At, "%s needs a value, as in: %[1]s=2", f.Key)
	}
	keyword := input.Nearest(id, append([]string{"candidate", "demand"}, settings...))
	if keyword != "" && len(id) > len("name") {
		return nil, p.stray(f, "did you mean to start the line with "+input.Quote(keyword)+"?")
	}
	return nil, p.stray(f, "write an edge as a -- b, an attribute as cost=3, and a label or a name with spaces in quotes")
}

func (p *parser) place(at int) ([]draft.Field, error) {
	p.skip("(")
	x := draft.Field{Key: "x", At: p.at}
	x.Value = p.word()
	p.skip(",;")
	y := draft.Field{Key: "y", At: p.at}
	y.Value = strings.TrimSuffix(p.word(), ")")
	if x.Value == "" || y.Value == "" {
		return nil, p.Errorf(at, "at needs two numbers, as in: at 120,-40")
	}
	return []draft.Field{x, y}, nil
}

// linkWord reads a link's short form, x2.
func (p *parser) linkWord(f draft.Field, kind attr.Kind) ([]draft.Field, error) {
	copies := strings.TrimLeft(f.Key, "xX×*")
	if copies == f.Key || copies != "" && !value.Numeric(copies) {
		return nil, p.stray(f, [...]string{
			attr.Edge:      "write x2 for two parallel edges, and each other edge on a line of its own",
			attr.Candidate: "write x2 for two copies, or an attribute such as cost=3",
			attr.Demand:    "write r=2 for two paths",
		}[kind])
	}
	f.Key, f.Value = "count", copies
	if kind == attr.Demand {
		f.Key = "r"
	}
	if copies == "" {
		f.Value = p.number()
	}
	return []draft.Field{f}, nil
}

func (p *parser) stray(f draft.Field, advice string) error {
	if f.Key == "" {
		f.Key = p.rest()
	}
	return p.Errorf(f.At, "%s is not understood; %s", input.Quote(f.Key), advice)
}

package dot

import (
	"slices"
	"strings"

	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/draft"
)

// assignment is key=value.
type assignment struct {
	key   string
	value token
	at    int
}

func (p *parser) assignment() (assignment, error) {
	if !p.token.isID() {
		return assignment{}, p.expected("an attribute or ]")
	}
	key := p.next()
	if err := p.expect("="); err != nil {
		return assignment{}, err
	}
	if !p.token.isID() {
		return assignment{}, p.expected("a value")
	}
	return assignment{key.plain(), p.next(), key.at}, nil
}

// assignments consumes any number of lists in [ ].
func (p *parser) assignments() ([]assignment, error) {
	var list []assignment
	for p.token.is("[") {
		p.next()
		for !p.token.is("]") {
			a, err := p.assignment()
			if err == nil {
				err = p.CheckFields(len(list), a.at)
			}
			if err != nil {
				return nil, err
			}
			list = append(list, a)
			_ = p.accept(",") || p.accept(";")
		}
		p.next()
	}
	return list, nil
}

// known drops the attributes that Wellspring does not use, and reports them. It keeps only the last
// value of each of the others, so that a list of defaults stays short.
func (p *parser) known(owner string, list []assignment) []assignment {
	var kept []assignment
	for _, a := range list {
		if attr.Lookup(a.key) == attr.Unknown && (owner != "edge" || !p.d.CountsBy(a.key)) {
			p.d.Ignore(owner, a.key)
		} else {
			kept = override(kept, []assignment{a})
		}
	}
	return kept
}

// override returns the old assignments with the new ones in their place.
func override(old, list []assignment) []assignment {
	return append(slices.DeleteFunc(slices.Clone(old), func(o assignment) bool {
		return slices.ContainsFunc(list, func(a assignment) bool { return attr.Lookup(a.key) == attr.Lookup(o.key) })
	}), list...)
}

// defaults consumes the keyword node or edge, and the defaults that follow it.
func (p *parser) defaults(owner string, place *[]assignment) error {
	p.next()
	if !p.token.is("[") {
		return p.expected("[ after the keyword " + owner + " (a node of that name needs quotes)")
	}
	list, err := p.assignments()
	*place = override(*place, p.known(owner, list))
	return err
}

// setGraph applies attributes, unless they are only a subgraph's.
func (p *parser) setGraph(s *scope, list ...assignment) error {
	if s.depth > 1 {
		return nil
	}
	for _, a := range list {
		if strings.EqualFold(a.key, "center") { // Graphviz's own, about the page
			p.d.Ignore("graph", a.key)
		} else if err := p.d.Set(draft.Field{Key: a.key, Value: a.value.plain(), At: a.at}); err != nil {
			return err
		}
	}
	return nil
}

func (p *parser) describe(v, at int, list []assignment) error {
	if len(list) == 0 {
		return nil
	}
	id := p.d.In.Nodes[v].ID
	for _, a := range list {
		if err := p.d.Spend(len(a.value.text)+strings.Count(a.value.text, `\N`)*len(id), at); err != nil {
			return err
		}
	}
	return p.d.Describe(v, at, fieldsOf(list, id))
}

// fieldsOf resolves the values for the node with this id.
func fieldsOf(list []assignment, id string) (fields []draft.Field) {
	for _, a := range list {
		f := draft.Field{Key: a.key, At: a.at}
		if attr.Lookup(a.key) == attr.Label {
			f.Value = a.value.label(id)
		} else {
			f.Value = a.value.plain()
		}
		fields = append(fields, f)
	}
	return fields
}

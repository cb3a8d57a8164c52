package jsonfile

import (
	"slices"
	"strconv"
	"strings"

	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/draft"
	"wellspring/internal/codec/input"
)

// object reads the object of a node or a link. The field for wanted[i] is stored in places[i], and all
// others in r.fields.
func (r *reader) object(noun string, wanted []attr.Name, places []draft.Field) error {
	s := &r.scan
	r.fields = r.fields[:0]
	if s.peek() != '{' {
		return s.Expected(s.at, "an object in { } for each "+noun)
	}
	for i := range places {
		places[i].At = s.at
	}
	return s.object(func(key string, at int) error {
		first := s.peek()
		text, err := s.value()
		f, nested := draft.Field{Key: key, Value: text, At: at}, first == '[' || first == '{'
		switch i := slices.Index(wanted, attr.Lookup(key)); {
		case err != nil || first == 'n':
			return err
		case nested && r.d.Strict && attr.Lookup(key) != attr.Unknown:
			return r.nested(f)
		case i < 0:
			r.fields = append(r.fields, f)
			return s.CheckFields(len(r.fields)-1, at)
		case places[i].Key != "":
			return r.d.Repeated("this "+noun, places[i], f)
		default:
			if nested {
				f.Value = nestedID(text)
			}
			places[i] = f
		}
		return nil
	})
}

// nested is the error for a list or an object in place of a plain value.
func (r *reader) nested(f draft.Field) error {
	return r.d.Errorf(f.At, "%s must be text or a number", input.Quote(f.Key))
}

// nestedID names a node that is given as a tuple, as NetworkX does, or as the
// whole node in place of its id, as D3 does after a layout.
func nestedID(text string) string {
	id := strings.Join(strings.Fields(strings.ReplaceAll(text, `"`, "")), "")
	if s := (scanner{Source: input.Source(text)}); s.peek() == '{' {
		_ = s.object(func(key string, _ int) error { // the syntax has been checked
			member, err := s.value()
			if key == "id" {
				id = member
			}
			return err
		})
	}
	return id
}

func (r *reader) node() error {
	if first := r.scan.peek(); first != '{' && first != '[' {
		id := draft.Field{At: r.scan.at}
		id.Value, _ = r.scan.value() // the syntax has been checked
		return r.d.Node(id, nil)
	}
	var id [1]draft.Field
	if err := r.object("node", []attr.Name{attr.ID}, id[:]); err != nil {
		return err
	}
	switch {
	case id[0].Key != "":
		r.named = true
	case r.d.Strict || r.named:
		return r.lacks("node", "id", id[0].At)
	default:
		id[0].Value = strconv.Itoa(len(r.d.In.Nodes))
	}
	return r.d.Node(id[0], r.fields)
}

func (r *reader) link(kind attr.Kind) error {
	var ends [2]draft.Field
	if err := r.object(kind.String(), []attr.Name{attr.From, attr.To}, ends[:]); err != nil {
		return err
	}
	for i, key := range [...]string{"from", "to"} {
		if ends[i].Key == "" {
			if !r.d.Strict {
				key = [...]string{"source", "target"}[i]
			}
			return r.lacks(kind.String(), key, ends[i].At)
		}
		if !r.d.Strict && r.d.Closed && !r.d.Has(ends[i].Value) {
			ends[i].Value = r.alias(ends[i].Value)
		}
	}
	if kind == attr.Demand && len(r.fields) == 0 {
		return r.lacks("demand", "r", ends[0].At)
	}
	return r.d.Link(kind, ends[0], ends[1], r.fields)
}

// alias finds the id of a node that a link names by its name, or, where no id
// is a number, by its place in the list. Older D3 and NetworkX files do so.
func (r *reader) alias(end string) string {
	if r.aliases == nil {
		r.aliases = map[string]string{}
		numbered := false
		for _, n := range r.d.In.Nodes {
			_, err := strconv.Atoi(n.ID)
			numbered = numbered || err == nil
		}
		for v, n := range r.d.In.Nodes {
			if _, shared := r.aliases[n.Label]; shared {
				r.aliases[n.Label] = n.Label
			} else if n.Label != "" {
				r.aliases[n.Label] = n.ID
			}
			if !numbered {
				r.aliases[strconv.Itoa(v)] = n.ID
			}
		}
	}
	if id, known := r.aliases[end]; known {
		r.d.Notef("Links name their nodes by name or by place in the list, not by id.")
		return id
	}
	return end
}

// lacks is the error for an object without a key that it needs.
func (r *reader) lacks(noun, key string, at int) error {
	for _, f := range r.fields {
		if attr.Lookup(f.Key) == attr.Unknown && input.Nearest(f.Key, []string{key}) != "" {
			return r.d.Errorf(f.At, "unknown key %s; did you mean %q?", input.Quote(f.Key), key)
		}
	}
	return r.d.Errorf(at, "this %s has no %q", noun, key)
}

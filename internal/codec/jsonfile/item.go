package jsonfile

import (
	"cmp"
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
	depth := s.depth + 1 // that of the object's own members
	var member func(key string, at int) error
	member = func(key string, at int) error {
		first := s.peek()
		if first == '{' && !r.d.Strict && wrapper(key) {
			return s.object(member)
		}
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
		case places[i].Key != "" && !r.d.Strict && (s.depth > depth || places[i].Value == text):
			r.d.Ignore(noun, key)
		case places[i].Key != "":
			return r.d.Repeated("this "+noun, places[i], f)
		default:
			if nested {
				f.Value = nestedID(text)
			}
			places[i] = f
		}
		return nil
	}
	return s.object(member)
}

// nested is the error for a list or an object in place of a plain value.
func (r *reader) nested(f draft.Field) error {
	return r.d.Errorf(f.At, "%s must be text or a number", input.Quote(f.Key))
}

// nestedID names a node that is given as a tuple, as NetworkX does, or as the
// whole node in place of its id, as D3 does after a layout.
func nestedID(text string) string {
	return cmp.Or(inside(text, "id"), strings.Join(strings.Fields(strings.ReplaceAll(text, `"`, "")), ""))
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
	if i := slices.IndexFunc(r.fields, func(f draft.Field) bool { return f.Key == "key" }); i >= 0 && !r.d.Strict && (id[0].Key == "" || r.has("options")) {
		id[0] = r.fields[i] // Graphology's name for it
		r.fields = slices.Delete(r.fields, i, i+1)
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
		if !r.d.Strict && r.d.Closed {
			ends[i].Value = r.alias(ends[i].Value)
		}
	}
	if !r.d.Strict {
		r.direct(&ends)
	}
	if kind == attr.Demand && len(r.fields) == 0 {
		return r.lacks("demand", "r", ends[0].At)
	}
	return r.d.Link(kind, ends[0], ends[1], r.fields)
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

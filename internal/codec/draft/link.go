package draft

import (
	"fmt"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/input"
)

// Link adds a link between the nodes whose ids are the values of from and to.
func (d *Draft) Link(kind attr.Kind, from, to Field, fields []Field) error {
	var ends [2]int
	for i, end := range [...]Field{from, to} {
		v, known := d.index[end.Value]
		switch {
		case known:
		case end.Value == "":
			return d.Errorf(end.At, "this %v lacks its %s", kind, [...]string{`start ("from")`, `end ("to")`}[i])
		case d.Closed:
			return d.Errorf(end.At, "%v from %s to %s: unknown node %s",
				kind, input.Quote(from.Value), input.Quote(to.Value), input.Quote(end.Value))
		default:
			var err error
			if v, err = d.Mention(end); err != nil {
				return err
			}
		}
		ends[i] = v
	}
	return d.Join(kind, ends[0], ends[1], from.At, fields)
}

// Join adds a link, found at the given offset, between two nodes given by index. Unless the draft is
// strict, a field "kind" overrides the kind given.
func (d *Draft) Join(kind attr.Kind, from, to, at int, fields []Field) error {
	if !d.Strict {
		kind = kindOf(fields, kind)
	}
	if kind == attr.Edge {
		fields = d.copies.take(fields)
	}
	subject := func() string {
		return kind.String() + " from " + input.Quote(d.In.Nodes[from].ID) + " to " + input.Quote(d.In.Nodes[to].ID)
	}
	if kind == attr.Demand && from == to {
		return d.Errorf(at, "%s: a demand needs two different nodes", subject())
	}
	i, matched := d.edit.match(kind, from, to)
	if !matched {
		i = len(d.ways[kind])
		if i >= model.MaxEdges {
			return d.TooMany(kind, at)
		}
		attr.AddLink(d.In, kind, from, to)
	}
	w := asGraph
	if len(fields) > 0 {
		set := func(name attr.Name, f *Field) error {
			return d.setLink(attr.Element{In: d.In, Kind: kind, Index: i}, &w, name, f)
		}
		if err := d.apply(owners[kind], subject, fields, set); err != nil {
			return err
		}
	}
	if !matched {
		d.ways[kind] = append(d.ways[kind], w)
	}
	if kind != attr.Candidate {
		return nil
	}
	return d.checkForce(subject, at, d.In.Candidates[i].Cost, d.In.Candidates[i].Force)
}

// TooMany is the error for the first link of a kind that is past the limit.
func (d *Draft) TooMany(kind attr.Kind, at int) error {
	return d.Errorf(at, "there are more %vs than the limit of %d", kind, model.MaxEdges)
}

func kindOf(fields []Field, kind attr.Kind) attr.Kind {
	for _, f := range fields {
		if named, ok := attr.KindNamed(f.Value); ok && attr.Lookup(f.Key) == attr.Tag {
			kind = named
		}
	}
	return kind
}

// setLink applies one attribute of a link: its kind, its direction or a field.
func (d *Draft) setLink(link attr.Element, w *way, name attr.Name, f *Field) error {
	switch {
	case d.Strict && d.Closed: // Wellspring's JSON gives a link no kind or direction of its own
	case name == attr.Tag:
		if named, ok := attr.KindNamed(f.Value); ok && named == link.Kind {
			return nil
		}
		if meant := input.Misspelt(f.Value, attr.Candidate.String(), attr.Demand.String()); meant != "" {
			return fmt.Errorf("%s is not known; did you mean %q?", input.Quote(f.Value), meant)
		}
	case name == attr.Type && wayCalled(f.Value) != asGraph:
		*w = wayCalled(f.Value)
		return nil
	case name == attr.Directed:
		if directed, err := truth(f.Value); err == nil {
			*w = bothWays
			if directed {
				*w = oneWay
			}
			return nil
		}
	}
	return d.setField(link, name, f)
}

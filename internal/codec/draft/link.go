package draft

import (
	"fmt"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/input"
)

// way is the direction that the file gives one link, if it gives one.
type way uint8

const (
	asGraph way = iota
	oneWay
	bothWays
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
	case name == attr.Directed || name == attr.Type && len(f.Value) > len("false"): // Gephi's Type is Directed or Undirected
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

// finishWays decides whether the graph is directed: one directed edge makes it so. In a directed
// graph, each link that goes both ways then becomes two.
func (d *Draft) finishWays() {
	in, edges := d.In, slices.Concat(d.ways[attr.Edge], d.ways[attr.Candidate])
	switch {
	case d.edit != nil:
	case slices.Contains(edges, oneWay) && !in.Directed:
		in.Directed = true
		for _, ways := range d.ways {
			for i, w := range ways {
				if w == asGraph {
					ways[i] = bothWays
				}
			}
		}
	case !d.Strict && len(edges) > 0 && !slices.Contains(edges, oneWay) && !slices.Contains(edges, asGraph):
		in.Directed = false
	}
	if !in.Directed {
		return
	}
	for kind := range attr.LinkKinds {
		added := 0
		for i, w := range d.ways[kind] {
			link := attr.Element{In: in, Kind: kind, Index: i}
			if from, to := link.Ends(); w == bothWays && from != to {
				link.CopyTo(in, to, from)
				added++
			}
		}
		if added > 0 {
			d.Notef("The graph is directed, so each undirected %v (%d in all) became two, one in either direction.", kind, added)
		}
	}
}

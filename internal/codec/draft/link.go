package draft

import (
	"fmt"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/codec/attr"
	"wellspring/internal/codec/input"
	"wellspring/internal/codec/value"
)

// way is the direction that a link claims for itself.
type way uint8

const (
	asGraph way = iota
	oneWay
	bothWays
)

// link is an edge, a candidate or a demand. A demand's Count is its r.
type link = model.Candidate

// Link adds a link between the nodes whose ids are the values of from and to.
func (d *Draft) Link(kind attr.LinkKind, from, to Field, fields []Field) error {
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

// Join adds a link between two nodes given by index. It stands at the given
// offset. Unless the draft is strict, a field "kind" overrides the kind given.
func (d *Draft) Join(kind attr.LinkKind, from, to, at int, fields []Field) error {
	if !d.Strict {
		kind = kindOf(fields, kind)
	}
	subject := func() string {
		return kind.String() + " from " + input.Quote(d.In.Nodes[from].ID) + " to " + input.Quote(d.In.Nodes[to].ID)
	}
	if kind == attr.Demand && from == to {
		return d.Errorf(at, "%s: a demand needs two different nodes", subject())
	}
	l, w := link{From: from, To: to, Count: 1, Cost: 1}, asGraph
	i, matched := d.edit.match(kind, from, to)
	if matched {
		l = get(d.In, kind, i)
	} else if i = len(d.ways[kind]); i >= model.MaxEdges {
		return d.TooMany(kind, at)
	}
	if len(fields) > 0 {
		set := func(name attr.Name, f *Field) error { return d.setLink(kind, &l, &w, name, f) }
		if err := d.apply(linkOwners[kind], subject, fields, set); err != nil {
			return err
		}
	}
	if !matched {
		d.ways[kind] = append(d.ways[kind], w)
	}
	put(d.In, kind, i, l)
	return d.checkForce(subject, at, l.Cost, l.Force)
}

// TooMany is the error for the first link of a kind that is past the limit.
func (d *Draft) TooMany(kind attr.LinkKind, at int) error {
	return d.Errorf(at, "there are more %vs than the limit of %d", kind, model.MaxEdges)
}

func kindOf(fields []Field, kind attr.LinkKind) attr.LinkKind {
	for _, f := range fields {
		if named, ok := attr.KindNamed(f.Value); ok && attr.Lookup(f.Key) == attr.Kind {
			kind = named
		}
	}
	return kind
}

func (d *Draft) setLink(kind attr.LinkKind, l *link, w *way, name attr.Name, f *Field) error {
	switch {
	case name == attr.Count && kind != attr.Demand:
		return number(d, &l.Count, f, value.ParseCopies)
	case (name == attr.R || name == attr.D) && kind == attr.Demand:
		return number(d, &l.Count, f, value.ParseCount)
	case name == attr.Cost && kind == attr.Candidate:
		return number(d, &l.Cost, f, value.ParseCost)
	case name == attr.Force && kind == attr.Candidate:
		return d.force(&l.Force, f)
	case d.Strict && d.Closed:
	case name == attr.Kind:
		if named, ok := attr.KindNamed(f.Value); ok && named == kind {
			return nil
		}
		if meant := input.Misspelt(f.Value, attr.Candidate.String(), attr.Demand.String()); meant != "" {
			return fmt.Errorf("%s is not known; did you mean %q?", input.Quote(f.Value), meant)
		}
	case name == attr.Directed || name == attr.Type && len(f.Value) > len("false"): // Gephi's Type is Directed or Undirected
		if directed, err := truth(f.Value); err == nil {
			if *w = bothWays; directed {
				*w = oneWay
			}
			return nil
		}
	}
	return errForeign
}

// finishWays settles whether the graph is directed. If it is, a link that goes
// both ways becomes two.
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
		size := len(d.ways[kind])
		for i, w := range d.ways[kind] {
			if l := get(in, kind, i); w == bothWays && l.From != l.To {
				l.From, l.To = l.To, l.From
				put(in, kind, size, l)
				size++
			}
		}
		if added := size - len(d.ways[kind]); added > 0 {
			d.Notef("The graph is directed, so each undirected %v (%d in all) became two, one in either direction.", kind, added)
		}
	}
}

func get(in *model.Instance, kind attr.LinkKind, i int) link {
	switch kind {
	case attr.Edge:
		e := in.Edges[i]
		return link{From: e.From, To: e.To, Count: e.Count}
	case attr.Demand:
		e := in.Demands[i]
		return link{From: e.From, To: e.To, Count: e.R}
	default:
		return in.Candidates[i]
	}
}

// put replaces the i-th link of a kind, or appends it if there are just i.
func put(in *model.Instance, kind attr.LinkKind, i int, l link) {
	switch kind {
	case attr.Edge:
		store(&in.Edges, i, model.Edge{From: l.From, To: l.To, Count: l.Count})
	case attr.Demand:
		store(&in.Demands, i, model.Demand{From: l.From, To: l.To, R: l.Count})
	default:
		store(&in.Candidates, i, l)
	}
}

// store replaces the i-th item of a list, or appends it if there are just i.
func store[T any](list *[]T, i int, item T) {
	if i < len(*list) {
		(*list)[i] = item
		return
	}
	if i == cap(*list) { // append alone would copy a long list five times over
		*list = slices.Grow(*list, i)
	}
	*list = append(*list, item)
}

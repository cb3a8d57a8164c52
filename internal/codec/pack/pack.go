// Package pack is the fast, lossless, uncompressed binary form of an instance.
// It is what the page sends to its worker, and what a link compresses, so
// each version must stay readable for ever.
//
// The lists are stored column by column, since similar values compress well
// side by side. The data holds, in this order:
//
//	version        uint: 1, or 2 if there is anything in what follows demands
//	name, centre   string each
//	problem, connectivity, costs
//	               word each, from the lists in this file
//	flags          uint: 1 directed, 2 any edge
//	nodes          uint n, then n ids, n labels (string), n costs (real),
//	               n q, n p, n d (int), n forces (word), n placed (uint),
//	               then x and y (real) of each node that is placed
//	edges          links
//	candidates     links, then a cost (real) and a force (word) for each
//	demands        links, with r as the count
//	notes          uint n, then n texts, n nodes (string), n x, n y (real),
//	               and for each note its inner part and its boundary: a uint
//	               count, then as many strings
//	all pairs      int
//	more of nodes  n flags (uint: 1 located, 2 in the group), then
//	               lon and lat (real) of each node that is located
//
// where
//
//	uint     is a varint as in encoding/binary
//	int      is the uint 0 for ∞, else 1 + the zigzag code of the number
//	string   is a uint length, then UTF-8
//	word     is the uint i for the i-th word of a list, or 0 and a string
//	real     is a uint 8z + k. For k < 7 it is m/10^k, where z is the zigzag
//	         code of m. For k = 7 it is ∞ if z = 1; else 8 bytes of IEEE 754
//	         follow, the lowest first
//	id       is the uint 2·length and UTF-8, or for a decimal numeral the uint
//	         2z + 1, where z is the zigzag code of its rise from the last numeral
//	links    is a uint m, then m rises of from since the last link, m values of
//	         to − from, and m counts, each an int
package pack

import (
	"errors"
	"fmt"
	"slices"

	"wellspring/core/model"
)

const version = 2

// The lists of words. Their order is part of the format.
var (
	problems       = []string{"source-location", "augmentation"}
	connectivities = []string{"pq", "lambda", "kappa-hat", "kappa-prime", "kappa"}
	costs          = []string{"edge", "node"}
	forces         = []string{"", "in", "out"}
)

// ErrNewer is the refusal of data from a later version of the format.
var ErrNewer = errors.New("the data is from a newer version of Wellspring")

// Encode packs an instance, valid or not, in time linear in its size.
func Encode(in *model.Instance) []byte {
	w := writer{data: make([]byte, 0, 64+16*len(in.Nodes)+5*len(in.Edges))}
	needed := uint64(1)
	if len(in.Notes)+in.AllPairs > 0 || slices.ContainsFunc(in.Nodes, func(n model.Node) bool { return n.Located || n.InGroup }) {
		needed = version
	}
	w.uint(needed)
	walk(&w, in, needed)
	return w.data
}

// Decode unpacks what Encode gave. It keeps to the limits on the sizes of the
// lists, but does not validate the instance.
func Decode(data []byte) (*model.Instance, error) {
	r := reader{data: data, text: string(data)}
	written := r.uint()
	if written > version {
		return nil, ErrNewer
	}
	in := &model.Instance{}
	walk(&r, in, written)
	if r.at < len(data) {
		r.fail(errDamaged)
	}
	if r.err != nil {
		return nil, fmt.Errorf("packed instance: %w", r.err)
	}
	return in, nil
}

// walk takes a coder through an instance in the order of the format. It serves
// both directions, so Encode and Decode cannot disagree about the layout.
func walk(c coder, in *model.Instance, version uint64) {
	c.string(&in.Name)
	c.string(&in.Centre)
	c.word((*string)(&in.Problem), problems)
	c.word((*string)(&in.Connectivity), connectivities)
	c.word((*string)(&in.Costs), costs)
	c.flags(&in.Directed, &in.AnyEdge)
	walkList(c, &in.Nodes, "nodes", model.MaxNodes,
		func(n *model.Node) { c.id(&n.ID) },
		func(n *model.Node) { c.string(&n.Label) },
		func(n *model.Node) { c.real(&n.Cost) },
		func(n *model.Node) { c.int(&n.Q, 0) },
		func(n *model.Node) { c.int(&n.P, 0) },
		func(n *model.Node) { c.int(&n.D, 0) },
		func(n *model.Node) { c.word((*string)(&n.Force), forces) },
		func(n *model.Node) { c.bool(&n.Placed) },
		func(n *model.Node) {
			if n.Placed {
				c.real(&n.X)
				c.real(&n.Y)
			}
		})
	walkList(c, &in.Edges, "edges", model.MaxEdges,
		rises(c, func(e *model.Edge) *int { return &e.From }),
		func(e *model.Edge) { c.int(&e.To, e.From) },
		func(e *model.Edge) { c.int(&e.Count, 0) })
	walkList(c, &in.Candidates, "candidates", model.MaxEdges,
		rises(c, func(e *model.Candidate) *int { return &e.From }),
		func(e *model.Candidate) { c.int(&e.To, e.From) },
		func(e *model.Candidate) { c.int(&e.Count, 0) },
		func(e *model.Candidate) {
			c.real(&e.Cost)
			c.word((*string)(&e.Force), forces)
		})
	walkList(c, &in.Demands, "demands", model.MaxEdges,
		rises(c, func(d *model.Demand) *int { return &d.From }),
		func(d *model.Demand) { c.int(&d.To, d.From) },
		func(d *model.Demand) { c.int(&d.R, 0) })
	if version < 2 {
		return
	}
	walkList(c, &in.Notes, "notes", model.MaxNotes,
		func(n *model.Note) { c.string(&n.Text) },
		func(n *model.Note) { c.string(&n.Node) },
		func(n *model.Note) { c.real(&n.X) },
		func(n *model.Note) { c.real(&n.Y) },
		func(n *model.Note) {
			walkList(c, &n.Inner, "nodes", model.MaxNodes, c.string)
			walkList(c, &n.Boundary, "nodes", model.MaxNodes, c.string)
		})
	c.int(&in.AllPairs, 0)
	for v := range in.Nodes {
		c.flags(&in.Nodes[v].Located, &in.Nodes[v].InGroup)
	}
	for v := range in.Nodes {
		if n := &in.Nodes[v]; n.Located {
			c.real(&n.Lon)
			c.real(&n.Lat)
		}
	}
}

// walkList codes the length of a list, and then each column for all its items.
func walkList[T any](c coder, list *[]T, noun string, limit int, columns ...func(*T)) {
	size := c.length(len(*list), noun, limit)
	if size > len(*list) { // only when reading
		*list = make([]T, size)
	}
	for _, column := range columns {
		for i := range size {
			column(&(*list)[i])
		}
	}
}

// rises is the column that codes each number as its difference from the one before (delta coding).
func rises[T any](c coder, number func(*T) *int) func(*T) {
	last := 0
	return func(item *T) {
		n := number(item)
		c.int(n, last)
		last = *n
	}
}

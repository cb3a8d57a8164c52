// Package pack is the fast, lossless, uncompressed binary form of an instance.
// It is what the page sends to its worker, and what a link compresses, so
// version 1 must stay readable for ever.
//
// Like values stand together, which compresses well. In order:
//
//	version        uint, 1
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

	"wellspring/core/model"
)

const version = 1

const (
	flagDirected = 1 << iota
	flagAnyEdge
)

// The lists of words. Their order is part of the format.
var (
	problems       = []model.Problem{model.SourceLocation, model.Augmentation}
	connectivities = []model.Connectivity{model.PQ, model.Lambda, model.KappaHat, model.KappaPrime, model.Kappa}
	costs          = []model.Costs{model.EdgeCosts, model.NodeCosts}
	forces         = []model.Force{model.Free, model.ForceIn, model.ForceOut}
)

// ErrNewer is the refusal of data from a later version of the format.
var ErrNewer = errors.New("the data is from a newer version of Wellspring")

// Encode packs an instance, valid or not, in time linear in its size.
func Encode(in *model.Instance) []byte {
	w := writer{data: make([]byte, 0, 64+16*len(in.Nodes)+5*len(in.Edges))}
	w.uint(version)
	w.string(in.Name)
	w.string(in.Centre)
	writeWord(&w, in.Problem, problems)
	writeWord(&w, in.Connectivity, connectivities)
	writeWord(&w, in.Costs, costs)
	w.uint(bit(in.Directed)*flagDirected | bit(in.AnyEdge)*flagAnyEdge)
	w.uint(uint64(len(in.Nodes)))
	for _, column := range []func(*model.Node){
		func(n *model.Node) { w.id(n.ID) },
		func(n *model.Node) { w.string(n.Label) },
		func(n *model.Node) { w.real(n.Cost) },
		func(n *model.Node) { w.int(n.Q) },
		func(n *model.Node) { w.int(n.P) },
		func(n *model.Node) { w.int(n.D) },
		func(n *model.Node) { writeWord(&w, n.Force, forces) },
		func(n *model.Node) { w.uint(bit(n.Placed)) },
		func(n *model.Node) {
			if n.Placed {
				w.real(n.X)
				w.real(n.Y)
			}
		},
	} {
		each(in.Nodes, column)
	}
	writeLinks(&w, in.Edges, edgeParts)
	writeLinks(&w, in.Candidates, candidateParts)
	for _, c := range in.Candidates {
		w.real(c.Cost)
		writeWord(&w, c.Force, forces)
	}
	writeLinks(&w, in.Demands, demandParts)
	return w.data
}

// Decode unpacks what Encode gave. It keeps to the limits on the sizes of the
// lists, but does not validate the instance.
func Decode(data []byte) (*model.Instance, error) {
	r := reader{data: data, text: string(data)}
	if r.uint() > version {
		return nil, ErrNewer
	}
	in := &model.Instance{Name: r.string(), Centre: r.string()}
	in.Problem = readWord(&r, problems)
	in.Connectivity = readWord(&r, connectivities)
	in.Costs = readWord(&r, costs)
	flags := r.uint()
	in.Directed, in.AnyEdge = flags&flagDirected != 0, flags&flagAnyEdge != 0
	in.Nodes = readList[model.Node](&r, "nodes", model.MaxNodes)
	for _, column := range []func(*model.Node){
		func(n *model.Node) { n.ID = r.id() },
		func(n *model.Node) { n.Label = r.string() },
		func(n *model.Node) { n.Cost = r.real() },
		func(n *model.Node) { n.Q = r.int() },
		func(n *model.Node) { n.P = r.int() },
		func(n *model.Node) { n.D = r.int() },
		func(n *model.Node) { n.Force = readWord(&r, forces) },
		func(n *model.Node) { n.Placed = r.uint() != 0 },
		func(n *model.Node) {
			if n.Placed {
				n.X, n.Y = r.real(), r.real()
			}
		},
	} {
		each(in.Nodes, column)
	}
	in.Edges = readLinks(&r, "edges", edgeParts)
	in.Candidates = readLinks(&r, "candidates", candidateParts)
	each(in.Candidates, func(c *model.Candidate) { c.Cost, c.Force = r.real(), readWord(&r, forces) })
	in.Demands = readLinks(&r, "demands", demandParts)
	if r.at < len(data) {
		r.fail(errDamaged)
	}
	if r.err != nil {
		return nil, fmt.Errorf("packed instance: %w", r.err)
	}
	return in, nil
}

// parts gives the places of the three numbers that every link has.
type parts[T any] func(*T) (from, to, count *int)

func edgeParts(e *model.Edge) (from, to, count *int)           { return &e.From, &e.To, &e.Count }
func candidateParts(c *model.Candidate) (from, to, count *int) { return &c.From, &c.To, &c.Count }
func demandParts(d *model.Demand) (from, to, count *int)       { return &d.From, &d.To, &d.R }

func writeLinks[T any](w *writer, links []T, of parts[T]) {
	w.uint(uint64(len(links)))
	last := 0
	each(links, func(l *T) { from, _, _ := of(l); w.int(*from - last); last = *from })
	each(links, func(l *T) { from, to, _ := of(l); w.int(*to - *from) })
	each(links, func(l *T) { _, _, count := of(l); w.int(*count) })
}

func readLinks[T any](r *reader, noun string, of parts[T]) []T {
	links := readList[T](r, noun, model.MaxEdges)
	last := 0
	each(links, func(l *T) { from, _, _ := of(l); last += r.int(); *from = last })
	each(links, func(l *T) { from, to, _ := of(l); *to = *from + r.int() })
	each(links, func(l *T) { _, _, count := of(l); *count = r.int() })
	return links
}

func each[T any](list []T, visit func(*T)) {
	for i := range list {
		visit(&list[i])
	}
}

func bit(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}

package network

import (
	"slices"

	"wellspring/core/model"
)

// mirrorFrom decides when a directed demand is reversed: its end must have this many times as many
// demands as its start. Below that, the gain does not pay for the mirror image.
const mirrorFrom = 64

// Gathered returns a network with the same items and the same answers, in which
// the demands that shared an end start there. Only those from one source help one
// another, so n demands into one node would otherwise take quadratic time.
// The demands keep their places, and Turned tells which were turned round.
//
// In a directed graph these run in a mirror image: a second In and Out for every
// node, with every arc reversed. An item then owns its arcs in both.
func (n *Network) Gathered() *Network { return n.gathered() }

// Turned reports whether a demand of a gathered network runs from its end to its start.
func (n *Network) Turned(d Demand) bool {
	return n.Instance.Problem == model.Augmentation && n.Node(d.Source) != n.Instance.Demands[d.Index].From
}

// Mirrored reports whether a vertex is half of a node in the mirror image.
// What enters a set of such vertices leaves their nodes.
func (n *Network) Mirrored(vertex int32) bool {
	return In(len(n.Instance.Nodes)) <= vertex && vertex < n.root
}

func (n *Network) gather() *Network {
	if n.Instance.Problem == model.SourceLocation {
		return n
	}
	wrongWay := n.wrongWay()
	if !slices.ContainsFunc(n.Demands, wrongWay) {
		return n
	}
	g := *n
	g.Demands, g.gathered = slices.Clone(n.Demands), func() *Network { return &g }
	image := func(x int32) int32 { return x ^ 1 } // an undirected graph is its own
	if n.Instance.Directed {
		image = g.addMirror()
	}
	for i, d := range g.Demands {
		if wrongWay(d) {
			g.Demands[i].Source, g.Demands[i].Sink = image(d.Sink), image(d.Source)
		}
	}
	return &g
}

// wrongWay returns a test of whether a demand should be reversed, because more demands share its
// end than its start.
func (n *Network) wrongWay() func(Demand) bool {
	busy := make([]int, n.root)
	for _, d := range n.Demands {
		busy[d.Source]++
		busy[d.Sink]++
	}
	if n.Instance.Directed {
		return func(d Demand) bool { return busy[d.Sink] >= mirrorFrom*busy[d.Source] }
	}
	return func(d Demand) bool { return busy[d.Sink]+busy[d.Sink^1] > busy[d.Source]+busy[d.Source^1] }
}

// addMirror numbers the arcs anew, each with a reversed copy, and returns what gives
// a vertex's image. The halves of the nodes keep their numbers, and their images come next.
func (n *Network) addMirror() (image func(int32) int32) {
	halves, vertices := n.root, int32(n.Vertices())
	itself := func(x int32) int32 {
		if x < halves {
			return x
		}
		return x + halves
	}
	image = func(x int32) int32 {
		if x < halves {
			return halves + (x ^ 1)
		}
		return x + vertices
	}
	b := builder{Network: n, arcs: make([]arc, 0, len(n.Tail)), vertices: 2 * vertices}
	for head := range vertices {
		for a := n.First[head]; a < n.First[head+1] && n.Origin[a].Kind != Back; a++ {
			capacity := n.Capacity[a] + n.Unit[a] // one of them is 0
			b.arcs = append(b.arcs,
				arc{itself(n.Tail[a]), itself(head), capacity, n.Owner[a], n.Origin[a]},
				arc{image(head), image(n.Tail[a]), capacity, n.Owner[a], n.Origin[a]})
		}
	}
	n.root, n.Items = 2*halves, slices.Clone(n.Items)
	b.numberArcs()
	return image
}

// Package layout gives nodes their places, in world units: a node's radius is
// 18, and a comfortable edge is about 120 long. What it computes is rounded to
// whole units, and the same instance always gets the same drawing.
//
// Each component is drawn by minimising stress, the misfit between distances in
// the drawing and in the graph. Crossings and overlaps are then removed, and the
// components are packed side by side. gonum's layouts do not serve: Isomap needs
// all n² distances and gonum/mat, which is large in WebAssembly, and Eades' springs
// have no notion of pinned nodes or of crossings, and leave large graphs folded.
//
// Place and Arrange call ctx.Err every few milliseconds. If it fails they return
// its error and leave the instance as it was.
package layout

import (
	"context"
	"math/rand/v2"

	"wellspring/core/model"
	"wellspring/internal/render/geom"
)

// Lengths in world units.
const (
	diameter = 36  // of a node
	gap      = 64  // the least distance between nodes that the package has placed
	unit     = 120 // a comfortable edge
)

// Arrange lays out all nodes of a valid instance afresh, in time about linear in
// its size. Candidates and demands count as long, slack edges. The connected
// parts are packed into a landscape rectangle, with isolated nodes in rows below.
func Arrange(ctx context.Context, in *model.Instance) error {
	j := newJob(ctx, in)
	j.arrange(j.graph.components())
	return j.finish(in)
}

// job is one call of Place or Arrange. Once it has been stopped, its methods
// return early, and the positions mean nothing.
type job struct {
	graph  *graph
	at     []geom.Point // by node
	notes  []geom.Point // by note; they follow the nodes' scale
	random *rand.Rand

	stop func() error
	err  error
	work int // since stop was last called
}

func newJob(ctx context.Context, in *model.Instance) *job {
	j := &job{at: make([]geom.Point, len(in.Nodes)), random: rand.New(rand.NewPCG(1, 2)), stop: ctx.Err, err: ctx.Err()}
	for v := range in.Nodes {
		j.at[v] = geom.Pt(in.Nodes[v].X, in.Nodes[v].Y)
	}
	for _, n := range in.Notes {
		j.notes = append(j.notes, geom.Pt(n.X, n.Y))
	}
	j.graph = newGraph(in)
	return j
}

// charge counts work, in steps of a few nanoseconds, and polls the context when
// enough has been done. Long loops call it, and give up once j.err is set.
func (j *job) charge(work int) {
	const stride = 100_000
	j.work += work
	if j.work >= stride && j.err == nil {
		j.work, j.err = 0, j.stop()
	}
}

func (j *job) finish(in *model.Instance) error {
	if j.err != nil {
		return j.err
	}
	for v, p := range j.at {
		in.Nodes[v].X, in.Nodes[v].Y, in.Nodes[v].Placed = p.X, p.Y, true
	}
	for i, p := range j.notes {
		if n := &in.Notes[i]; n.Node == "" && !remote(j.notes[i:i+1]) {
			n.X, n.Y = p.X, p.Y
		}
	}
	return nil
}

// arrange draws some components and packs them, with the top left corner at the origin.
func (j *job) arrange(components [][]int32) {
	size := 0
	for _, nodes := range components {
		size += len(nodes)
	}
	local := make([]int32, len(j.at))
	drawings := make([][]geom.Point, len(components))
	for i, nodes := range components {
		drawings[i] = j.draw(j.graph.subgraph(nodes, local), size)
		j.charge(len(nodes))
		if j.err != nil {
			return
		}
	}
	pack(drawings)
	for i, nodes := range components {
		for k, v := range nodes {
			j.at[v] = drawings[i][k]
		}
	}
}

// draw lays out a connected graph. It takes less trouble the larger all is, the number of nodes in all components.
func (j *job) draw(g *graph, all int) []geom.Point {
	switch g.size() {
	case 1:
		return []geom.Point{{}}
	case 2:
		return []geom.Point{{}, geom.Pt(unit*float64(g.arcs[0].length), 0).Round()}
	}
	s := j.newStress(g, all)
	var at []geom.Point
	if all <= 2*untangleNodes && g.size() <= untangleNodes && len(g.arcs) <= 2*untangleLinks {
		at = j.untangled(g, s)
	} else {
		at = j.descend(s)
	}
	if j.err != nil {
		return nil
	}
	turn(at)
	// Graphs of small diameter come out too dense for removeOverlaps, so they are enlarged first.
	scale := unit * min(max(0.6*gap/unit/j.spacing(at), 1), 100)
	for v := range at {
		at[v] = at[v].Scale(scale)
	}
	j.removeOverlaps(at)
	return at
}

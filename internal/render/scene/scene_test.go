package scene

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/trace"
)

func TestKindsOfLinkDifferInShape(t *testing.T) {
	in := drawn(t, pair)
	in.Instance.Problem = model.Augmentation
	in.Instance.Candidates = []model.Candidate{{From: 0, To: 1, Count: 1}, {From: 0, To: 1, Count: 1}, {From: 0, To: 1, Count: 1}}
	in.Instance.Demands = []model.Demand{{From: 0, To: 1, R: 1}}
	in.Frame.Held = []problem.Buy{{Item: problem.EdgeItem(0, 0, 1), Count: 1}}
	in.Frame.Assumed = []problem.Buy{{Item: problem.EdgeItem(1, 0, 1), Count: 1}}
	s, shapes := build(in), map[[3]float64]bool{}
	for _, b := range slices.Concat(batchesAt(s, edgeLayer), batchesAt(s, offerLayer), batchesAt(s, boughtLayer)) {
		shapes[[3]float64{math.Round(b.Width / 2), math.Round(b.Dash), math.Round(b.Gap)}] = true
	}
	assert.Len(t, shapes, 5)
}

func TestParallelEdgesFanOut(t *testing.T) {
	in := drawn(t, pair)
	in.Instance.Edges = []model.Edge{{From: 0, To: 1, Count: 2}, {From: 1, To: 0, Count: 1}}
	var b Builder
	assert.Equal(t, 3, shapesAt(b.Build(in), edgeLayer))
	heights := []float64{b.route(&b.links[0], 0).at(0.5).y, b.route(&b.links[0], 1).at(0.5).y, b.route(&b.links[1], 0).at(0.5).y}
	slices.Sort(heights)
	assert.Greater(t, min(heights[1]-heights[0], heights[2]-heights[1]), 10.0)

	in = drawn(t, pair)
	in.Instance.Edges[0].Count = 9000
	assert.Contains(t, texts(build(in)), "×9000")
}

func TestAnEdgeGoesRoundANodeInItsWay(t *testing.T) {
	var b Builder
	b.Build(drawn(t, pair+"c at 150,0"))
	assert.Greater(t, b.route(&b.links[0], 0).distance(b.spots[2].at), b.spots[2].r)
}

func TestARingFillsAsTheDemandIsMet(t *testing.T) {
	in := drawn(t, "a d=4 at 0,0")
	in.Frame.Before, in.Frame.Received = []int{1}, []int{3}
	centre := in.Camera.project(0, 0)
	for time, way := range map[float64]point{0: {1, 0}, 0.5: {0, 1}, 1: {-1, 0}} {
		in.Time = time
		s := build(in)
		met := batchesAt(s, ringLayer)[0]
		end := point{met.Args[len(met.Args)-2], met.Args[len(met.Args)-1]}
		assert.Equal(t, lightPalette.met, met.Stroke)
		assert.InDelta(t, 1, end.sub(centre).unit().dot(way), 1e-9, time)
		assert.Equal(t, 4, shapesAt(s, gapLayer))
	}
}

func TestARegionHoldsItsNodesAndNoOthers(t *testing.T) {
	in, _ := lattice(16)
	region := problem.Biset{Inner: []int{0, 1, 2, 4, 6, 8, 9, 10}, Boundary: []int{3, 7}} // a ring round node 5
	var b Builder
	s := b.Build(fitted(in, &trace.Frame{Regions: []problem.Biset{region}}))
	for depth, nodes := range map[layer][]int{innerLayer: region.Inner, regionLayer: slices.Concat(region.Inner, region.Boundary)} {
		for v, spot := range b.spots {
			assert.Equal(t, slices.Contains(nodes, v), fills(batchesAt(s, depth)[0].Outline, spot.at), "node %d at depth %d", v, depth)
		}
	}
}

// fills reports whether a point is inside an odd number of an outline's polygons.
func fills(o Outline, p point) (inside bool) {
	var loop []point
	for _, op := range o.Ops {
		if n := op.Arity(); op == Close {
			inside, loop = inside != encloses(loop, p), nil
		} else {
			loop, o.Args = append(loop, point{o.Args[n-2], o.Args[n-1]}), o.Args[n:]
		}
	}
	return inside
}

func TestEachPathHasItsColourAndItsCopy(t *testing.T) {
	in := drawn(t, pair)
	in.Instance.Edges[0].Count = 6
	for i := range 6 {
		in.Frame.Paths = append(in.Frame.Paths, trace.Path{Demand: 1, Nodes: []int{0, 1}, Hops: []trace.Hop{{Copy: i}}})
	}
	starts := map[point]string{}
	for _, b := range batchesAt(build(in), pathLayer) {
		if b.Round {
			starts[point{b.Args[0], b.Args[1]}] = b.Stroke.Hex()
			assert.Equal(t, PathColour(len(starts)-1, false), b.Stroke.Hex())
		}
	}
	assert.Len(t, starts, 6)
}

func TestFlowMovesFromTheRootToTheDemand(t *testing.T) {
	in := drawn(t, pair)
	in.Frame.Held = []problem.Buy{{Item: problem.NodeItem(0), Count: 1}}
	in.Frame.Flows = []trace.Path{{Demand: 1, Nodes: []int{0, 1}, Hops: []trace.Hop{{}}}}
	var b Builder
	dropAt := func(time float64) point {
		in.Time = time
		drops := batchesAt(b.Build(in), pathLayer)
		require.NotEmpty(t, drops)
		return point{drops[0].Args[0], drops[0].Args[1]}
	}
	first, last := dropAt(0.001), dropAt(0.799)
	assert.InDelta(t, b.root.r, first.sub(b.root.at).length(), 3)
	assert.InDelta(t, b.spots[1].r, last.sub(b.spots[1].at).length(), 3)
	in.Time = 1
	assert.Empty(t, batchesAt(b.Build(in), pathLayer))
}

func TestWhatIsPaintedIsBoundedByTheView(t *testing.T) {
	in := fitted(lattice(100_000))
	in.Moving = true
	s := build(in)
	assert.Less(t, shapesAt(s, edgeLayer)+shapesAt(s, dotLayer)+shapesAt(s, sourceLayer), 45_000)
	in.Camera.Zoom = 1
	assert.Less(t, shapesAt(build(in), discLayer), 80)
}

func TestAPanAllocatesNothing(t *testing.T) {
	for _, nodes := range []int{12, 800} {
		var b Builder
		in := fitted(lattice(nodes))
		in.Camera.Zoom, in.Selected = 1, map[Target]bool{{Node, 5}: true}
		assert.Zero(t, testing.AllocsPerRun(10, func() {
			in.Camera = in.Camera.Pan(0.01, 0)
			b.Build(in)
		}), nodes)
	}
}

func TestPathData(t *testing.T) {
	var o Outline
	o.polygon(point{-0.04, 2047.96}, point{-12.35, 3})
	o.circle(point{10, 20}, 2)
	o.circle(point{30, 20}, 2)
	const arcs = "a2 2 0 0 1 4 0 2 2 0 0 1 -4 0z"
	assert.Equal(t, "M0 2048L-12.4 3ZM8 20"+arcs+"M28 20"+arcs, string(o.AppendSVG(nil)))

	var parts []string
	for _, part := range (&Batch{Outline: o}).Parts(2) {
		parts = append(parts, string(part.AppendSVG(nil)))
	}
	assert.Equal(t, []string{"M0 2048L-12.4 3ZM8 20" + arcs, "M28 20" + arcs}, parts)
}

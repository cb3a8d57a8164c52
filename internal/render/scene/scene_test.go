package scene

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/assets/examples"
	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/paint"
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
	for _, b := range slices.Concat(batchesAt(s, paint.EdgeLayer), batchesAt(s, paint.OfferLayer), batchesAt(s, paint.BoughtLayer)) {
		shapes[[3]float64{math.Round(b.Width / 2), math.Round(b.Dash), math.Round(b.Gap)}] = true
	}
	assert.Len(t, shapes, 5)
}

func TestParallelEdgesFanOut(t *testing.T) {
	in := drawn(t, pair)
	in.Instance.Edges = []model.Edge{{From: 0, To: 1, Count: 2}, {From: 1, To: 0, Count: 1}}
	var b Builder
	assert.Equal(t, 3, shapesAt(b.Build(in), paint.EdgeLayer))
	heights := []float64{b.routes.Lane(&b.routes.Links[0], 0).At(0.5).Y, b.routes.Lane(&b.routes.Links[0], 1).At(0.5).Y, b.routes.Lane(&b.routes.Links[1], 0).At(0.5).Y}
	slices.Sort(heights)
	assert.Greater(t, min(heights[1]-heights[0], heights[2]-heights[1]), 10.0)

	in = drawn(t, pair)
	in.Instance.Edges[0].Count = 9000
	assert.Contains(t, texts(build(in)), "×9000")
}

func TestAnEdgeGoesRoundANodeInItsWay(t *testing.T) {
	var b Builder
	b.Build(drawn(t, pair+"c at 150,0"))
	assert.Greater(t, b.routes.Lane(&b.routes.Links[0], 0).Distance(b.figure.Discs[2].At), b.figure.Discs[2].R)
}

func TestARingFillsAsTheDemandIsMet(t *testing.T) {
	in := drawn(t, "a d=4 at 0,0")
	in.Frame.Before, in.Frame.Received = []int{1}, []int{3}
	centre := in.Camera.Project(0, 0)
	for time, way := range map[float64]geom.Point{0: geom.Pt(1, 0), 0.5: geom.Pt(0, 1), 1: geom.Pt(-1, 0)} {
		in.Time = time
		s := build(in)
		met := batchesAt(s, paint.RingLayer)[0]
		end := geom.Pt(met.Args[len(met.Args)-2], met.Args[len(met.Args)-1])
		assert.Equal(t, paint.Theme(false).Met, met.Stroke)
		assert.InDelta(t, 1, end.Sub(centre).Unit().Dot(way), 1e-9, time)
		assert.Equal(t, 4, shapesAt(s, paint.GapLayer))
	}
}

func TestEachPathHasItsColourAndItsCopy(t *testing.T) {
	in := drawn(t, pair)
	in.Instance.Edges[0].Count = 6
	for i := range 6 {
		in.Frame.Paths = append(in.Frame.Paths, trace.Path{Demand: 1, Nodes: []int{0, 1}, Hops: []trace.Hop{{Copy: i}}})
	}
	starts := map[geom.Point]string{}
	for _, b := range batchesAt(build(in), paint.PathLayer) {
		if b.Round {
			starts[geom.Pt(b.Args[0], b.Args[1])] = b.Stroke.Hex()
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
	dropAt := func(time float64) geom.Point {
		in.Time = time
		drops := batchesAt(b.Build(in), paint.PathLayer)
		require.NotEmpty(t, drops)
		return geom.Pt(drops[0].Args[0], drops[0].Args[1])
	}
	first, last := dropAt(0.001), dropAt(0.799)
	assert.InDelta(t, b.figure.RootDisc.R, first.Sub(b.figure.RootDisc.At).Length(), 3)
	assert.InDelta(t, b.figure.Discs[1].R, last.Sub(b.figure.Discs[1].At).Length(), 3)
	in.Time = 1
	assert.Empty(t, batchesAt(b.Build(in), paint.PathLayer))
}

func TestWhatIsPaintedIsBoundedByTheView(t *testing.T) {
	in := fitted(lattice(100_000))
	in.Moving = true
	s := build(in)
	assert.Less(t, shapesAt(s, paint.EdgeLayer)+shapesAt(s, paint.DotLayer)+shapesAt(s, paint.SourceLayer), 45_000)
	in.Camera.Zoom = 1
	assert.Less(t, shapesAt(build(in), paint.DiscLayer), 80)
}

func TestAPanAllocatesNothing(t *testing.T) {
	for _, nodes := range []int{12, 800} {
		var b Builder
		in := fitted(lattice(nodes))
		in.Camera.Zoom, in.Selected = 1, map[Target]bool{{Kind: Node, Index: 5}: true}
		assert.Zero(t, testing.AllocsPerRun(10, func() {
			in.Camera = in.Camera.Pan(0.01, 0)
			b.Build(in)
		}), nodes)
	}
}

func TestFitShowsEveryShape(t *testing.T) {
	for _, e := range examples.All() {
		in := e.Instance()
		frames := framesOf(t, in, e.Algorithm)
		for _, size := range []geom.Point{{X: 940, Y: 600}, {X: 390, Y: 430}, {X: 330, Y: 190}} {
			var b Builder
			b.Build(Input{Instance: in, Frame: frames[len(frames)-1], Camera: Fit(in, &trace.Frame{}, size.X, size.Y), Time: 1})
			for v, s := range b.figure.Discs {
				assert.True(t, b.figure.View.Grown(-s.R).Contains(s.At), "%s at %v: node %d", e.Name, size, v)
			}
			for i := range b.routes.Links {
				assert.True(t, b.figure.View.Contains(b.routes.Lane(&b.routes.Links[i], 0).At(0.5)), "%s at %v: link %d", e.Name, size, i)
			}
			assert.True(t, !b.figure.RootShown || b.figure.View.Grown(-b.figure.RootDisc.R).Contains(b.figure.RootDisc.At), "%s at %v: the root", e.Name, size)
		}
	}
}

func TestACrowdedBundleIsDrawnInPart(t *testing.T) {
	for _, line := range []string{"a -- b\n", "a -- a\n", "candidate a -- b\n", "demand a -- b\n"} {
		picture := func(copies int) *Scene {
			return new(Builder).Build(drawn(t, "a at 0,0\nb at 200,0\n"+strings.Repeat(line, copies)))
		}
		assert.Equal(t, picture(1000), picture(2000), line)
	}
}

func TestANodeThatIsShortUnderADemandOnAllPairsGlows(t *testing.T) {
	in := drawn(t, pair)
	in.Instance.Problem, in.Instance.AllPairs = model.Augmentation, 2
	assert.Zero(t, shapesAt(build(in), paint.GlowLayer))
	in.Frame.Short = []int{0}
	assert.Equal(t, 1, shapesAt(build(in), paint.GlowLayer))
}

package scene

import (
	"math"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/assets/examples"
	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/paint"
	"wellspring/internal/solver/engine"
	"wellspring/internal/solver/trace"
)

// polygons gives the closed shapes of an outline.
func polygons(o paint.Outline) (all []geom.Polygon) {
	var loop geom.Polygon
	for _, op := range o.Ops {
		args := o.Args[:op.Arity()]
		o.Args = o.Args[op.Arity():]
		switch op {
		case paint.Circle:
			for i := range 64 {
				loop = append(loop, geom.Pt(args[0], args[1]).Step(geom.Direction(float64(i)*math.Pi/32), args[2]))
			}
			fallthrough
		case paint.Close:
			all, loop = append(all, loop), nil
		default:
			loop = append(loop, geom.Pt(args[len(args)-2], args[len(args)-1]))
		}
	}
	return all
}

// fills reports whether a point is inside an odd number of an outline's polygons.
func fills(o paint.Outline, p geom.Point) (inside bool) {
	for _, loop := range polygons(o) {
		inside = inside != loop.Contains(p)
	}
	return inside
}

func labelled(t *testing.T, s *Scene, text string) paint.Label {
	t.Helper()
	i := slices.Index(texts(s), text)
	require.GreaterOrEqual(t, i, 0, text)
	return s.Labels[i]
}

func TestARegionHoldsItsNodesAndNoOthers(t *testing.T) {
	in, _ := lattice(16)
	region := problem.Biset{Inner: []int{0, 1, 2, 4, 6, 8, 9, 10}, Boundary: []int{3, 7}} // a ring round node 5
	var b Builder
	lines := batchesAt(b.Build(fitted(in, &trace.Frame{Regions: []problem.Biset{region}})), paint.InnerLayer)
	require.Len(t, lines, 2)
	assert.Zero(t, lines[0].Gap)
	assert.Positive(t, lines[1].Gap)
	for v, disc := range b.figure.Discs {
		inner := slices.Contains(region.Inner, v)
		assert.Equal(t, inner, fills(lines[0].Outline, disc.At), v)
		assert.Equal(t, inner || slices.Contains(region.Boundary, v), fills(lines[1].Outline, disc.At), v)
		assert.Equal(t, v != 5 && (inner || slices.Contains(region.Boundary, v)), b.KeyAt(disc.At.X, disc.At.Y, 3) == 1, v)
	}
}

// nested is a chain of four regions, the largest first, with the keys 34 down to 31.
func nested() Input {
	in, _ := lattice(16)
	return fitted(in, &trace.Frame{
		Regions: []problem.Biset{{Inner: []int{5, 6, 9, 10}}, {Inner: []int{5, 6, 10}}, {Inner: []int{5, 6}}, {Inner: []int{5}}},
		Keys:    []int{34, 33, 32, 31},
	})
}

func TestNestedOutlinesStayApart(t *testing.T) {
	lines := batchesAt(build(nested()), paint.InnerLayer)
	require.Len(t, lines, 4)
	for i := range 3 {
		outer := polygons(lines[i+1].Outline)[0]
		for _, p := range polygons(lines[i].Outline)[0] {
			require.True(t, outer.Contains(p), i)
			require.Greater(t, outer.Distance(p), lines[i].Width, i)
		}
	}
}

func TestThePointerFindsARegionByItsDotOrItsInside(t *testing.T) {
	var b Builder
	s := b.Build(nested())
	for key, v := range map[int]int{31: 5, 32: 6, 33: 10, 34: 9} {
		dot, node := labelled(t, s, strconv.Itoa(key)), b.figure.Discs[v].At
		assert.Equal(t, key, b.KeyAt(dot.X, dot.Y, 3))
		assert.Equal(t, key, b.KeyAt(node.X, node.Y, 3))
	}
	assert.Zero(t, b.KeyAt(1, 1, 3))
}

func TestLightingARegionFadesTheOthersAndMovesNothing(t *testing.T) {
	in, theme := nested(), paint.Theme(false)
	lit := nested()
	lit.Frame.Lit = 33
	s := build(lit)
	assert.Equal(t, build(in).Labels, s.Labels)
	assert.Equal(t, theme.KeyColour(33), batchesAt(s, paint.LitLayer)[0].Stroke)
	assert.NotEqual(t, theme.KeyColour(31), batchesAt(s, paint.InnerLayer)[0].Stroke)
}

func TestChargesShowHowMuchOfACostIsUsed(t *testing.T) {
	in, _ := lattice(9)
	frame := &trace.Frame{Barred: []problem.Item{problem.NodeItem(8)}}
	for v, used := range []float64{3, 4, 4.5} {
		frame.Charges = append(frame.Charges, trace.Charge{Item: problem.NodeItem(v), Used: used, Cost: 4})
	}
	s := build(fitted(in, frame))
	assert.Subset(t, texts(s), []string{"3 of 4", "4 of 4", "4.5 of 4"})
	assert.Len(t, batchesAt(s, paint.TagLayer), 3, "each looks different")
	assert.Equal(t, 1, shapesAt(s, paint.MeterLayer))
	assert.Equal(t, 1, shapesAt(s, paint.MarkLayer), "the sign of the node that is ruled out")
}

func TestEdgesWithoutACandidateAreChargedAndRuledOut(t *testing.T) {
	in, _ := lattice(9)
	in.Problem, in.AnyEdge = model.Augmentation, true
	s := build(fitted(in, &trace.Frame{
		Charges: []trace.Charge{{Item: problem.EdgeItem(problem.None, 0, 4), Used: 0.5, Cost: 1}},
		Barred:  []problem.Item{problem.EdgeItem(problem.None, 4, 8)},
	}))
	assert.Subset(t, texts(s), []string{"0.5 of 1", "ruled out"})
	assert.Equal(t, 2, shapesAt(s, paint.OfferLayer))
}

func TestAGreatManyRegionsThinOutButTheLitOneIsWhole(t *testing.T) {
	in, _ := lattice(49)
	frame := &trace.Frame{Lit: 2000}
	for i := range 2000 {
		frame.Regions = append(frame.Regions, problem.Biset{Inner: []int{i % 48, i%48 + 1}})
	}
	s := build(fitted(in, frame))
	assert.Less(t, shapesAt(s, paint.InnerLayer), 400)
	assert.NotContains(t, batchesAt(s, paint.LitLayer)[0].Ops, paint.Circle)
	assert.Contains(t, texts(s), "2000")
}

func TestWhatTheBisetAlgorithmNamesIsOnTheCanvas(t *testing.T) {
	named := 0
	for _, example := range examples.All() {
		if example.Algorithm != "biset" {
			continue
		}
		in := example.Instance()
		result, err := engine.Solve(t.Context(), in, engine.Options{Algorithm: "biset", Trace: true})
		require.NoError(t, err)
		for step, frame := range framesOf(t, in, "biset") {
			for _, key := range trace.Marks(result.Run.Steps[step].Text) {
				if key > 0 {
					named++
					assert.Contains(t, texts(build(fitted(in, frame))), strconv.Itoa(key), "%s, step %d", example.Name, step+1)
				}
			}
		}
	}
	assert.Greater(t, named, 10)
}

func TestADemandAmongAProofsRegionsSaysOnlyWhatItNeeds(t *testing.T) {
	in := drawn(t, "problem: augmentation\na at 0,0\nb at 300,0\na -- b\ndemand a -- b r=2")
	in.Frame.Regions = []problem.Biset{{Inner: []int{1}}}
	assert.Contains(t, texts(build(in)), "needs 2")
	in.Frame = &trace.Frame{Regions: in.Frame.Regions, Received: []int{1}}
	assert.Contains(t, texts(build(in)), "1/2")
}

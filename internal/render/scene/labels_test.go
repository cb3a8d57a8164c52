package scene

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"wellspring/assets/examples"
	"wellspring/internal/problem"
	"wellspring/internal/render/geom"
	"wellspring/internal/solver/trace"
)

func TestExamplesAreCaptionedWithoutOverlapAtEveryStep(t *testing.T) {
	var b Builder
	for _, e := range examples.All() {
		in := e.Instance()
		for step, frame := range framesOf(t, in, e.Algorithm) {
			shown := texts(b.Build(fitted(in, frame)))
			for _, n := range in.Nodes {
				assert.Contains(t, shown, n.Name(), "%s, step %d", e.Name, step)
			}
			boxes := b.labels.Boxes()
			for i, one := range boxes {
				for _, other := range boxes[:i] {
					assert.False(t, one.Overlaps(other), "%s, step %d: %v is on %v", e.Name, step, one, other)
				}
			}
		}
	}
}

func TestCaptionsStayPutWhileTheGreedyRuns(t *testing.T) {
	in := examples.All()[0].Instance()
	places := map[string]geom.Point{}
	for step, frame := range framesOf(t, in, "greedy") {
		for _, l := range build(fitted(in, frame)).Labels {
			if _, named := in.Index()[l.Text]; named && step == 0 {
				places[l.Text] = geom.Pt(l.X, l.Y)
			} else if named {
				assert.Zero(t, places[l.Text].Sub(geom.Pt(l.X, l.Y)), "%s at step %d", l.Text, step)
			}
		}
	}
	assert.Len(t, places, len(in.Nodes))
}

func TestANodeShowsTheNumbersThatCount(t *testing.T) {
	for header, numbers := range map[string]string{
		"":                                   "c=2.5 q=1 p=3 d=2",
		"connectivity: lambda":               "c=2.5 d=2",
		"problem: augmentation":              "q=1",
		"problem: augmentation\ncosts: node": "c=2.5 q=1",
	} {
		assert.Equal(t, []string{"Depot", numbers}, texts(build(drawn(t, header+"\nDepot cost=2.5 q=1 p=3 d=2 at 0,0"))), header)
	}
}

func TestLabelsThinOutWithDistance(t *testing.T) {
	input := fitted(lattice(400))
	said := func(zoom float64) string {
		input.Camera.Zoom = zoom
		return strings.Join(texts(build(input)), " ")
	}
	assert.Contains(t, said(1), "c=")
	assert.NotEmpty(t, said(0.4))
	assert.NotContains(t, said(0.4), "c=")
	assert.Empty(t, said(0.1))

	input.Hover = Target{Kind: Node, Index: 211}
	assert.Equal(t, "211 c=18 q=2 p=2 d=1", said(0.1), "the pointer brings them back")
	input.Hover, input.Selected = Target{}, map[Target]bool{{Kind: Node, Index: 211}: true}
	assert.Equal(t, "211", said(0.1), "the selected node is named")
}

func TestShortNamesAreInsideUnlessMostAreLong(t *testing.T) {
	inside := func(source string) bool {
		in := drawn(t, source)
		x, _ := in.Camera.ToScreen(0, 0)
		l := build(in).Labels[0]
		return l.Text == "Ivy" && l.X == x && l.Bold
	}
	assert.True(t, inside("Ivy at 0,0\nOak at 200,0"))
	assert.False(t, inside("Ivy at 0,0\nWillow at 200,0"))
}

func TestGainsAreShownWithTheBestRatio(t *testing.T) {
	in := drawn(t, "a at 0,0\nb at 200,0\nc at 400,0")
	in.Frame.Gains = []trace.Gain{{Item: problem.NodeItem(1), Gain: 5, Cost: 2}, {Item: problem.NodeItem(0), Gain: 1, Cost: 3}, {Item: problem.NodeItem(2), Cost: 1}}
	shown := texts(build(in))
	assert.Subset(t, shown, []string{"+5/2 = 2.5", "+1/3"})
	assert.NotContains(t, shown, "+0/1")
}

func TestAThumbnailHasNoText(t *testing.T) {
	in := fitted(lattice(9))
	in.Plain = true
	assert.Empty(t, build(in).Labels)
}

package scene

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"wellspring/assets/examples"
	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/render/geom"
)

const pair = "a at 0,0\nb at 300,0\na -- b\n"

func TestEverythingIsHitAtItsAnchor(t *testing.T) {
	in := drawn(t, "a at 0,0\nb at 300,0\nc at 150,200").Instance
	in.Problem, in.Directed = model.Augmentation, true
	in.Edges = []model.Edge{{From: 0, To: 1, Count: 2}, {From: 1, To: 0, Count: 1}, {From: 2, To: 2, Count: 1}, {From: 2, To: 2, Count: 1}}
	in.Candidates = []model.Candidate{{From: 0, To: 1, Count: 1}, {From: 0, To: 2, Count: 3}, {From: 0, To: 2, Count: 1}}
	in.Demands = []model.Demand{{From: 0, To: 1, R: 1}, {From: 1, To: 0, R: 2}, {From: 1, To: 2, R: 1}}
	var b Builder
	input := fitted(in, nil)
	for kind, count := range map[Kind]int{Node: 3, Edge: 4, Candidate: 3, Demand: 3} {
		for i := range count {
			x, y := b.Anchor(input, Target{Kind: kind, Index: i})
			assert.Equal(t, Target{Kind: kind, Index: i}, b.Hit(input, x, y, 5))
		}
	}
}

func TestNodesOfTheExamplesAreHitWithAFinger(t *testing.T) {
	var b Builder
	for _, e := range examples.All() {
		in := e.Instance()
		input := Input{Instance: in, Camera: Fit(in, nil, 390, 430)}
		for v := range in.Nodes {
			x, y := b.Anchor(input, Target{Kind: Node, Index: v})
			assert.Equal(t, Target{Kind: Node, Index: v}, b.Hit(input, x+8, y-8, 14), e.Name)
		}
	}
}

func TestSlopWidensAnEdge(t *testing.T) {
	var b Builder
	in := drawn(t, pair)
	x, y := b.Anchor(in, Target{Kind: Edge, Index: 0})
	assert.Equal(t, Target{}, b.Hit(in, x, y+10, 5))
	assert.Equal(t, Target{Kind: Edge, Index: 0}, b.Hit(in, x, y+10, 14))
}

func TestTheHandleIsHitOnlyWhereItIsShown(t *testing.T) {
	var b Builder
	in := drawn(t, pair)
	x, y := b.Anchor(in, Target{Kind: Handle, Index: 0})
	assert.Equal(t, Target{}, b.Hit(in, x, y, 5))

	in.Hover = Target{Kind: Node, Index: 0}
	cx, cy := b.Anchor(in, in.Hover)
	for share := 0.0; share <= 1; share += 0.05 { // the pointer keeps it on the way there
		in.Hover = b.Hit(in, geom.Lerp(cx, x, share), geom.Lerp(cy, y, share), 5)
	}
	assert.Equal(t, Target{Kind: Handle, Index: 0}, in.Hover)

	in.ReadOnly = true
	assert.Equal(t, Target{}, b.Hit(in, x, y, 5))
}

func TestAnAddedEdgeIsHitByItsPlaceInHeld(t *testing.T) {
	var b Builder
	in := drawn(t, "a at 0,0\nb at 300,0\nc at 150,200")
	in.Instance.Problem, in.Instance.AnyEdge = model.Augmentation, true
	in.Frame.Held = []problem.Buy{{Item: problem.EdgeItem(problem.None, 0, 1), Count: 1}, {Item: problem.EdgeItem(problem.None, 2, 1), Count: 1}}
	x, y := in.Camera.ToScreen(225, 100)
	assert.Equal(t, Target{Kind: Added, Index: 1}, b.Hit(in, x, y, 5))
}

func TestAnEmptyDrawingHasNothingToHit(t *testing.T) {
	var b Builder
	in := Input{Camera: Camera{X: 100, Y: -50, Zoom: 2, Width: 800, Height: 600}}
	assert.Equal(t, Target{}, b.Hit(in, 400, 300, 14))
	x, y := b.Anchor(in, Target{Kind: Node, Index: 3})
	assert.Equal(t, geom.Pt(400, 300), geom.Pt(x, y))
}

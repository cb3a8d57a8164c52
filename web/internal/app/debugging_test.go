package app_test

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/internal/problem"
	"wellspring/internal/reduction/chain"
	"wellspring/internal/reduction/sketch"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/input"
	"wellspring/web/internal/reduce"
	"wellspring/web/internal/sketching"
	"wellspring/web/internal/stage"
	"wellspring/web/internal/store"
)

var fork = []string{"connectivity: kappa", "a at 0,0", "b at 0,200", "v cost=5 d=2 at 190,100", "a -> v", "b -> v"}

// onBoard makes a gesture on a canvas of the gadget, from one of its nodes to another.
func (s *session) onBoard(part sketch.Part, from, to string) {
	board := &s.Boards[part]
	for i, phase := range []input.Phase{input.Down, input.Move, input.Up} {
		x, y := board.Canvas.Anchor(scene.Target{Kind: scene.Node, Index: board.Drawing().Index()[[]string{from, to, to}[i]]})
		s.do(func() { board.Canvas.Pointer(input.Pointer{Phase: phase, X: x, Y: y}) })
	}
}

func TestTheMendedKappaGadgetCanBeDrawn(t *testing.T) {
	s := opened(t, fork...)
	s.click("Reduce", "Draw your own")
	for _, id := range sketching.CanvasIDs {
		s.do(func() { s.Resize(id, stage.Window{Width: 300, Height: 220}) })
	}
	s.fill("sketch-start", "needs source-location and kappa")
	s.fill("sketch-direction", "directed")
	s.fill("sketch-paths", "lambda")
	s.onBoard(sketch.ForNode, "v", "v")
	s.fill(sketching.NameID, "out")
	for _, key := range []string{"d", "q", "p"} {
		s.fill("part-"+key, "")
	}
	s.do(func() { s.Key(input.Key{Name: "n", On: sketching.CanvasIDs[sketch.ForNode]}) })
	s.fill(sketching.NameID, "in")
	s.fill("part-cost", "inf")
	s.fill("part-d", "d(")
	require.Error(t, s.Shell.Draft.Err)
	s.fill("part-d", "d(v)")
	s.do(func() { s.Boards[sketch.ForEdge].SelectOnly(scene.Target{Kind: scene.Edge}) })
	s.click("Delete")
	s.do(s.byID("board-edge").On.Click)
	s.onBoard(sketch.ForEdge, "u.out", "v.in")
	s.click("Also the other way, if undirected")
	s.onBoard(sketch.ForNode, "v.in", "v.out")
	s.onBoard(sketch.ForNode, "v.out", "v.in")
	s.fill("part-count", "k")
	assert.Contains(t, s.byID("reduction-verdict").Text(), "The claim holds here", s.Reducer.Steps[0].Text)
	s.fill("exhaust", "2")
	assert.Contains(t, s.byID("search-result").Text(), "The claim holds on all")

	s.click("Undo")
	assert.NotContains(t, s.Reducer.Steps[0].Text, "count = k")
}

func TestAFailureLeadsToItsLines(t *testing.T) {
	s := opened(t, fork...)
	s.do(func() { s.Reducer.SetStep(0, "kappa-printed") })
	s.click("Reduce")
	assert.Contains(t, s.byID("cause").Text(), "edge v.in -> v.out")
	line := s.Reducer.Cause().Lines[1]
	s.do(func() { s.Reducer.Pane.PointAtLine(line) })
	assert.Len(t, s.Reducer.Pane.Lit(chain.Right), 3, "an edge for each node")
	s.do(func() { s.Reducer.Pane.PointAtLine(chain.Line{}) })
	s.tap(scene.Target{Kind: scene.Edge})
	assert.Contains(t, s.Reducer.LineText(s.Reducer.Pane.LitLines()[0]), "u.out -> v.in")
}

func TestHeaderAndCanvasShowOneSolution(t *testing.T) {
	s := newSession(t, store.Memory{}, "")
	s.click("Last step", "Reduce", "Write your own", "Check")
	agree := func() {
		t.Helper()
		header := s.byID("held").Text()
		held := s.Editor.Canvas.Input().Frame.Held
		for v, n := range s.Editor.Drawing().Nodes {
			assert.Equal(t, strings.Contains(header, n.ID), problem.Copies(held, problem.NodeItem(v)) > 0, n.ID)
		}
	}
	agree()
	assert.Contains(t, s.byID("sentence").Text(), "Spring, Tower and Docks")
	s.click("Original → image")
	agree()
	assert.NotContains(t, s.byID("sentence").Text(), "Spring")
}

func TestTheImageFollowsTheCameraAndTheHitsAndIsExported(t *testing.T) {
	s := opened(t, fork...)
	s.do(func() { s.Reducer.SetStep(0, "kappa") })
	s.do(func() { s.Resize(reduce.ImageID, stage.Window{Width: 900, Height: 600}) })
	s.wait(2 * time.Second)
	left, right := s.Editor.Canvas.Camera, s.Reducer.Pane.Camera
	s.key("ArrowRight", "+")
	assert.InDelta(t, (s.Editor.Canvas.Camera.X-left.X)*s.Reducer.Image.Stretch, s.Reducer.Pane.Camera.X-right.X, 1e-6)
	assert.InDelta(t, stage.ZoomStep, s.Reducer.Pane.Camera.Zoom/right.Zoom, 1e-6)
	s.key("f")

	s.click("Explore")
	s.tap(scene.Target{Kind: scene.Edge})
	image := s.Reducer.Pane.Input().Frame
	assert.Len(t, image.Damage.Edges, 1)
	assert.Len(t, image.Short, 1)

	s.do(s.Sharer.ExportSVG)
	s.do(s.Sharer.ExportTikZ)
	require.Len(t, s.files, 2)
	for name, file := range s.files {
		assert.Contains(t, string(file), "v.out", name)
	}
}

func TestAnUntitledGadgetKeepsItsName(t *testing.T) {
	s := opened(t, fork...)
	s.click("Reduce", "Write your own")
	for _, text := range []string{"for each node v\n  copy v", "for each"} {
		s.fill(reduce.GadgetID, text)
		assert.Equal(t, "My reduction", s.Reducer.Steps[0].Title)
	}
}

package app_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/internal/codec/share"
	"wellspring/internal/reduction/chain"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/demo"
	"wellspring/web/internal/input"
	"wellspring/web/internal/reduce"
	"wellspring/web/internal/stage"
	"wellspring/web/internal/store"
	"wellspring/web/internal/thing"
)

// reducing is a session on the gallery's demo of a reduction, once its image is built.
func reducing(t *testing.T, name string) *session {
	t.Helper()
	at := slices.IndexFunc(demo.All(), func(d demo.Demo) bool { return slices.Equal(d.State.Reductions, []share.Reduction{{Name: name}}) })
	require.GreaterOrEqual(t, at, 0, "the gallery has no demo of %s", name)
	state := demo.All()[at].State
	state.Slides, state.Slide = nil, 0
	s := newSession(t, store.Memory{}, "#"+share.Encode(state))
	s.do(func() { s.Resize(reduce.ImageID, stage.Window{Width: 900, Height: 600}) })
	s.wait(2 * time.Second)
	return s
}

func (s *session) ruling() string { return s.byID("reduction-verdict").Text() }

// picture is a copy of the outlines on the image's canvas.
func (s *session) picture() [][]float64 {
	var outlines [][]float64
	for _, b := range s.Scene(reduce.ImageID).Batches {
		outlines = append(outlines, slices.Clone(b.Args))
	}
	return outlines
}

// lit names what glows on a side.
func (s *session) lit(side chain.Side) (names []string) {
	for t := range s.Reducer.Pane.Lit(side) {
		names = append(names, thing.KindName(t.Kind)+" "+thing.Catalog{Instance: s.Reducer.On(side)}.Name(t))
	}
	return names
}

// onImage is where a node of the image is on its canvas.
func (s *session) onImage(id string) (x, y float64) {
	image := s.Reducer.On(chain.Right)
	n := image.Nodes[image.Index()[id]]
	return s.Reducer.Pane.Camera.ToScreen(n.X, n.Y)
}

func (s *session) pointAtImage(x, y float64, phases ...input.Phase) {
	for _, phase := range phases {
		s.do(func() { s.Reducer.Pane.Pointer(input.Pointer{Phase: phase, X: x, Y: y}) })
	}
}

func TestEveryReductionHasADemo(t *testing.T) {
	for _, step := range chain.Builtins() {
		s := reducing(t, step.Name)
		want := "The claim holds"
		if step.Name == "kappa-printed" {
			want = "The claim fails"
		}
		assert.Contains(t, s.ruling(), want, step.Name)
		assert.Empty(t, s.Reducer.Image.Notes, step.Name)
		assert.Positive(t, s.Reducer.Check.Value.Optima[chain.Left].Cost, step.Name)
	}
}

func TestTheConstructionAnimatesUnlessMotionIsReduced(t *testing.T) {
	s := reducing(t, "kappa")
	built := s.picture()
	s.click("Replay the construction")
	s.wait(500 * time.Millisecond)
	assert.NotEqual(t, built, s.picture())
	s.wait(2 * time.Second)
	assert.Equal(t, built, s.picture())

	s.do(func() { s.Shell.Env.ReducedMotion = true })
	s.fill("step-1", "split")
	assert.False(t, s.Tick())
}

func TestPointingLightsTheCounterparts(t *testing.T) {
	s := reducing(t, "kappa")
	x, y := s.Editor.Canvas.Anchor(s.node("a"))
	s.point(input.Move, x, y)
	assert.ElementsMatch(t, []string{"node a.in", "node a.out", "edge a.in → a.out", "edge a.out → a.in"}, s.lit(chain.Right))
	x, y = s.Editor.Canvas.Anchor(scene.Target{Kind: scene.Edge})
	s.point(input.Move, x, y)
	assert.Equal(t, []string{"edge a.out → v.in"}, s.lit(chain.Right))
	s.point(input.Leave, 0, 0)
	assert.Empty(t, s.lit(chain.Right))

	x, y = s.onImage("v.in")
	s.pointAtImage(x, y, input.Move)
	assert.Equal(t, []string{"node v"}, s.lit(chain.Left))
	s.pointAtImage(x, y, input.Down, input.Up, input.Leave)
	assert.Equal(t, s.node("v"), s.Editor.Selected())

	s.click("b → v")
	assert.ElementsMatch(t, []string{"node b.out", "edge b.out → v.in", "node v.in"}, s.lit(chain.Right))
	s.do(func() { s.Reducer.Pane.Pin(reduce.Strand{Side: chain.Right, Cut: true}) })
	assert.Subset(t, s.lit(chain.Left), []string{"edge a → v", "edge b → v"})
}

func TestEditsFlowToTheImage(t *testing.T) {
	s := reducing(t, "kappa")
	before := s.picture()
	x, y := s.Editor.Canvas.Anchor(s.node("a"))
	s.point(input.Down, x, y)
	s.point(input.Move, x+20, y)
	s.Editor.Canvas.Pointer(input.Pointer{Phase: input.Move, X: x + 60, Y: y})
	assert.NotEqual(t, before, s.picture(), "a gadget follows a drag before the worker has heard of it")
	s.point(input.Up, x+60, y)

	s.tap(s.node("a"))
	s.key("Delete")
	assert.Len(t, s.Reducer.On(chain.Right).Nodes, 4)
	assert.Contains(t, s.ruling(), "optimum 5 → 5")
}

func TestSolutionsMapBothWaysAndFollowThePlayer(t *testing.T) {
	s := reducing(t, "kappa-printed")
	sources := func(side chain.Side) (names []string) {
		for _, b := range s.Reducer.Mirror.Frames[side].Held {
			names = append(names, thing.ItemName(s.Reducer.On(side), b.Item))
		}
		return names
	}
	assert.Equal(t, []string{"a.out", "b.out"}, sources(chain.Right))
	s.click("Image → original")
	assert.Equal(t, []string{"v"}, sources(chain.Left))
	s.click("First step")
	assert.Empty(t, sources(chain.Right))
}

func TestChainsAndTheImageAsADrawing(t *testing.T) {
	s := reducing(t, "kappa")
	s.fill("add-step", "rooted")
	assert.Equal(t, "s", s.Reducer.On(chain.Right).Centre)
	s.click("Open the image")
	assert.Len(t, s.Editor.Drawing().Nodes, 7)
	assert.Empty(t, s.Reducer.Steps)
	assert.Equal(t, "2 optimal", s.answer())

	s.click("Back to “The gadget, mended”")
	assert.Len(t, s.Reducer.Steps, 2)
	s.fill("step-2", "directed")
	assert.Contains(t, s.ruling(), "Reduction 2: The graph is directed already.")
}

func TestTypedSetsNeverReplaceAnotherDrawing(t *testing.T) {
	s := opened(t, triangle...)
	s.key("n")
	s.click("Reduce", "Set Cover → directed source location")
	s.fill(reduce.SetsID, "A: x y\nB: y z")
	s.fill(reduce.SetsID, "A: x y\nB: y z\nB")
	assert.Contains(t, s.byID(reduce.ChainID).Text(), `line 3: "B" is the name of a set`)
	s.fill(reduce.SetsID, "A: x y\nB: y z\nC: x y z")
	assert.Contains(t, s.ruling(), "optimum 1 → 1")

	s.click("Back to “Untitled”")
	assert.Len(t, s.Editor.Drawing().Nodes, 4)
	assert.True(t, s.Editor.History().CanUndo())
}

func TestAGadgetsTextIsNotLost(t *testing.T) {
	s := reducing(t, "kappa")
	s.click("Gadget")
	builtin := s.Reducer.Steps[0].Text
	s.fill(reduce.GadgetID, "")
	assert.Empty(t, s.Reducer.Steps[0].Text)
	assert.Contains(t, s.byID("gadget-fault").Text(), "line 1, column 1: the text is empty")
	for range 2 {
		s.fill(reduce.GadgetID, builtin)
		assert.False(t, s.Reducer.Steps[0].Edited)
		assert.Contains(t, s.ruling(), "The claim holds")
	}

	mine := strings.Replace(builtin, "count = k", "count = 1", 1)
	s.fill(reduce.GadgetID, mine)
	s.click("Find a counterexample")
	assert.Equal(t, "Counterexample", s.Editor.Title())
	s.click("Close the reduction", "Bring them back")
	assert.Equal(t, mine, s.Reducer.Steps[0].Text)
	assert.Contains(t, s.ruling(), "The claim fails")
}

func TestTheSearchSaysThatNothingFoundIsNoProof(t *testing.T) {
	s := opened(t, triangle...)
	s.click("Reduce", "Write your own", "Find a counterexample")
	assert.Regexp(t, `^No counterexample among 20000 instances of up to \d+ nodes. That is no proof.$`, s.byID("search-result").Text())
}

func TestALinkWithABadChainStillOpens(t *testing.T) {
	for want, steps := range map[string][]share.Reduction{
		`no reduction is called "<b>"`:   {{Name: "<b>"}},
		"a chain has 1 to 16 reductions": slices.Repeat([]share.Reduction{{Name: "split"}}, 17),
		"repeat its lines too often":     {{Name: "big", Gadget: "for each i from 1 to 9999999999\n node s[i]"}},
	} {
		state, err := share.Decode(linkTo(t, triangle...))
		require.NoError(t, err)
		state.Reductions = steps
		s := newSession(t, store.Memory{}, "#"+share.Encode(state))
		assert.Equal(t, "3 optimal", s.answer())
		assert.Contains(t, s.ruling(), want)
		s.click("Show the gadget")
		assert.Equal(t, steps[0].Name == "big", strings.Contains(s.ruling(), "See line 1."))
	}
}

func TestTheImageStaysInViewAsAPhonesCanvasShrinks(t *testing.T) {
	s := reducing(t, "kappa-printed")
	for height := 340.0; height > 150; height -= 15 {
		s.do(func() { s.Resize(reduce.ImageID, stage.Window{Width: 390, Height: height}) })
		for _, n := range s.Reducer.On(chain.Right).Nodes {
			_, y := s.Reducer.Pane.Camera.ToScreen(n.X, n.Y)
			assert.LessOrEqual(t, y, height-scene.NodeRadius/2) // nodes shrink with the zoom
		}
	}
}

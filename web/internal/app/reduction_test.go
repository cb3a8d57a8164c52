package app_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/internal/codec/share"
	"wellspring/internal/reduction"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/app"
	"wellspring/web/internal/input"
	"wellspring/web/internal/store"
)

// reducing is a session on the gallery's demo of a reduction, once its image is built.
func reducing(t *testing.T, name string) *session {
	t.Helper()
	at := slices.IndexFunc(app.Demos(), func(d app.Demo) bool { return slices.Equal(d.State.Reductions, []share.Reduction{{Name: name}}) })
	require.GreaterOrEqual(t, at, 0, "the gallery has no demo of %s", name)
	s := newSession(t, store.Memory{}, "#"+share.Encode(app.Demos()[at].State))
	s.do(func() { s.Resize(app.ImageID, 900, 600) })
	s.wait(2 * time.Second)
	return s
}

func (s *session) ruling() string { return s.byID("reduction-verdict").Text() }

// picture is a copy of the outlines on the image's canvas.
func (s *session) picture() [][]float64 {
	var outlines [][]float64
	for _, b := range s.Scene(app.ImageID).Batches {
		outlines = append(outlines, slices.Clone(b.Args))
	}
	return outlines
}

// onImage is where a node of the image is on its canvas.
func (s *session) onImage(id string) (x, y float64) {
	image := s.On(reduction.Right)
	n := image.Nodes[image.Index()[id]]
	return s.Reduction.Pane.Camera.ToScreen(n.X, n.Y)
}

func (s *session) pointAtImage(x, y float64, phases ...input.Phase) {
	for _, phase := range phases {
		s.do(func() { s.ImagePointer(input.Pointer{Phase: phase, X: x, Y: y}) })
	}
}

func TestEveryReductionHasADemo(t *testing.T) {
	for _, step := range reduction.Builtins() {
		s := reducing(t, step.Name)
		want := "The claim holds"
		if step.Name == "kappa-printed" {
			want = "The claim fails"
		}
		assert.Contains(t, s.ruling(), want, step.Name)
		assert.Empty(t, s.Reduction.Image.Notes, step.Name)
		assert.Positive(t, s.Solver.Answer.Cost, step.Name)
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

	s.do(func() { s.SetEnvironment(app.Environment{ReducedMotion: true}) })
	s.fill("step-1", "split")
	assert.False(t, s.Tick())
}

func TestPointingLightsTheCounterparts(t *testing.T) {
	s := reducing(t, "kappa")
	x, y := s.Anchor(s.node("a"))
	s.point(input.Move, x, y)
	assert.ElementsMatch(t, []string{"node a.in", "node a.out", "edge a.in → a.out", "edge a.out → a.in"}, s.Lit(reduction.Right))
	x, y = s.Anchor(scene.Target{Kind: scene.Edge})
	s.point(input.Move, x, y)
	assert.Equal(t, []string{"edge a.out → v.in"}, s.Lit(reduction.Right))
	s.point(input.Leave, 0, 0)
	assert.Empty(t, s.Lit(reduction.Right))

	x, y = s.onImage("v.in")
	s.pointAtImage(x, y, input.Move)
	assert.Equal(t, []string{"node v"}, s.Lit(reduction.Left))
	s.pointAtImage(x, y, input.Down, input.Up, input.Leave)
	assert.Equal(t, s.node("v"), s.Selection.Only())

	s.click("b → v")
	assert.ElementsMatch(t, []string{"node b.out", "edge b.out → v.in", "node v.in"}, s.Lit(reduction.Right))
	s.do(func() { s.Pin(app.Strand{Side: reduction.Right, Cut: true}) })
	assert.Subset(t, s.Lit(reduction.Left), []string{"edge a → v", "edge b → v"})
}

func TestEditsFlowToTheImage(t *testing.T) {
	s := reducing(t, "kappa")
	before := s.picture()
	x, y := s.Anchor(s.node("a"))
	s.point(input.Down, x, y)
	s.point(input.Move, x+20, y)
	s.Pointer(input.Pointer{Phase: input.Move, X: x + 60, Y: y})
	assert.NotEqual(t, before, s.picture(), "a gadget follows a drag before the worker has heard of it")
	s.point(input.Up, x+60, y)

	s.tap(s.node("a"))
	s.key("Delete")
	assert.Len(t, s.On(reduction.Right).Nodes, 4)
	assert.Contains(t, s.ruling(), "optimum 5 → 5")
}

func TestSolutionsMapBothWaysAndFollowThePlayer(t *testing.T) {
	s := reducing(t, "kappa-printed")
	sources := func(side reduction.Side) (names []string) {
		for _, b := range s.Reduction.Mirror.Frames[side].Held {
			names = append(names, app.ItemName(s.On(side), b.Item))
		}
		return names
	}
	assert.Equal(t, []string{"a.out", "b.out"}, sources(reduction.Right))
	s.click("Image → original")
	assert.Equal(t, []string{"v"}, sources(reduction.Left))
	s.click("First step")
	assert.Empty(t, sources(reduction.Right))
}

func TestChainsAndTheImageAsADrawing(t *testing.T) {
	s := reducing(t, "kappa")
	s.fill("add-step", "rooted")
	assert.Equal(t, "s", s.On(reduction.Right).Centre)
	s.click("Open the image")
	assert.Len(t, s.Drawing().Nodes, 7)
	assert.Empty(t, s.Reduction.Steps)
	assert.Equal(t, "2 optimal", s.answer())

	s.click("Back to “The gadget, mended”")
	assert.Len(t, s.Reduction.Steps, 2)
	s.fill("step-2", "directed")
	assert.Contains(t, s.ruling(), "Reduction 2: The graph is directed already.")
}

func TestTypedSetsNeverReplaceAnotherDrawing(t *testing.T) {
	s := opened(t, triangle...)
	s.key("n")
	s.click("Reduce", "Set Cover → directed source location")
	s.fill(app.SetsID, "A: x y\nB: y z")
	s.fill(app.SetsID, "A: x y\nB: y z\nB")
	assert.Contains(t, s.byID(app.ChainID).Text(), `line 3: "B" is the name of a set`)
	s.fill(app.SetsID, "A: x y\nB: y z\nC: x y z")
	assert.Contains(t, s.ruling(), "optimum 1 → 1")

	s.click("Back to “Untitled”")
	assert.Len(t, s.Drawing().Nodes, 4)
	assert.True(t, s.CanUndo())
}

func TestAGadgetsTextIsNotLost(t *testing.T) {
	s := reducing(t, "kappa")
	s.click("Gadget")
	builtin := s.Reduction.Steps[0].Text
	s.fill(app.GadgetID, "")
	assert.Empty(t, s.Reduction.Steps[0].Text)
	assert.Contains(t, s.byID("gadget-fault").Text(), "line 1, column 1: the text is empty")
	for range 2 {
		s.fill(app.GadgetID, builtin)
		assert.False(t, s.Reduction.Steps[0].Edited)
		assert.Contains(t, s.ruling(), "The claim holds")
	}

	mine := strings.Replace(builtin, "count = k", "count = 1", 1)
	s.fill(app.GadgetID, mine)
	s.click("Find a counterexample")
	assert.Equal(t, "Counterexample", s.Title())
	s.click("Close the reduction", "Bring them back")
	assert.Equal(t, mine, s.Reduction.Steps[0].Text)
	assert.Contains(t, s.ruling(), "The claim fails")
}

func TestTheSearchSaysThatNothingFoundIsNoProof(t *testing.T) {
	s := opened(t, triangle...)
	s.click("Reduce", "Write your own", "Find a counterexample")
	assert.Equal(t, "No counterexample among 6000 instances of up to 7 nodes. That is no proof.", s.byID("search-result").Text())
}

func TestALinkWithABadChainStillOpens(t *testing.T) {
	for want, chain := range map[string][]share.Reduction{
		`no reduction is called "<b>"`:   {{Name: "<b>"}},
		"a chain has 1 to 16 reductions": slices.Repeat([]share.Reduction{{Name: "split"}}, 17),
		"repeat its lines too often":     {{Name: "big", Gadget: "for each i from 1 to 9999999999\n node s[i]"}},
	} {
		state, err := share.Decode(linkTo(t, triangle...))
		require.NoError(t, err)
		state.Reductions = chain
		s := newSession(t, store.Memory{}, "#"+share.Encode(state))
		assert.Equal(t, "3 optimal", s.answer())
		assert.Contains(t, s.ruling(), want)
		s.click("Show the gadget")
		assert.Equal(t, chain[0].Name == "big", strings.Contains(s.ruling(), "See line 1."))
	}
}

func TestTheImageStaysInViewAsAPhonesCanvasShrinks(t *testing.T) {
	s := reducing(t, "kappa-printed")
	for height := 340.0; height > 150; height -= 15 {
		s.do(func() { s.Resize(app.ImageID, 390, height) })
		for _, n := range s.On(reduction.Right).Nodes {
			_, y := s.Reduction.Pane.Camera.ToScreen(n.X, n.Y)
			assert.LessOrEqual(t, y, height-scene.NodeRadius/2) // nodes shrink with the zoom
		}
	}
}

package app_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/editor"
	"wellspring/web/internal/input"
	"wellspring/web/internal/sheet"
	"wellspring/web/internal/stage"
	"wellspring/web/internal/vdom"
)

func TestTheAnswerFollowsEachEdit(t *testing.T) {
	s := opened(t, triangle...)
	assert.Equal(t, "3 optimal", s.answer())
	s.tap(s.node("c"))
	s.fill("node-cost", "2,5")
	assert.Equal(t, "2.5 optimal", s.answer())
	s.click("Cost c is infinite")
	assert.Equal(t, "3 optimal", s.answer())
	s.click("Raise Demand d")
	assert.Equal(t, "none infeasible", s.answer())
	assert.Contains(t, s.byID("unmet").Text(), "c: 2 of 3")
	s.click("Lower the demands")
	assert.Equal(t, "3 optimal", s.answer())
}

func TestNoStaleAnswerPassesForTheResult(t *testing.T) {
	s := opened(t, triangle...)
	s.event(func() { s.Editor.Change(func(in *model.Instance) { in.Connectivity = model.Lambda }) })
	assert.Empty(t, s.answer())
	s.do(s.direct)
	assert.Equal(t, "5 optimal", s.answer())
}

func TestADragIsOneStepAndSolvesNothing(t *testing.T) {
	s := opened(t, triangle...)
	start := s.Editor.Drawing()
	x, y := s.Editor.Canvas.Anchor(s.node("a"))
	s.point(input.Down, x, y)
	s.event(func() { s.Editor.Canvas.Pointer(input.Pointer{Phase: input.Move, X: x + 30, Y: y}) })
	assert.False(t, s.busy())
	s.point(input.Move, x+90, y)
	s.point(input.Up, x+90, y)
	assert.Greater(t, s.Editor.Drawing().Nodes[0].X, 0.0)
	s.key("Ctrl+z")
	assert.Equal(t, start, s.Editor.Drawing())
	assert.False(t, s.Editor.History().CanUndo())
}

func TestEscapeTakesADragBack(t *testing.T) {
	s := opened(t, triangle...)
	start := s.Editor.Drawing()
	x, y := s.Editor.Canvas.Anchor(s.node("a"))
	s.point(input.Down, x, y)
	s.point(input.Move, x+90, y)
	s.key("Escape")
	s.point(input.Up, x+90, y)
	assert.Equal(t, start, s.Editor.Drawing())
	assert.False(t, s.Editor.History().CanRedo())
}

func TestBadTextIsNamedAndChangesNothing(t *testing.T) {
	s := opened(t, triangle...)
	start := s.Editor.Drawing()
	s.tap(s.node("a"))
	s.fill("node-cost", "-3")
	assert.Contains(t, s.byID(editor.InspectorID).Text(), "negative")
	s.do(s.byID("node-cost").On.Blur)
	assert.Contains(t, s.notices(), "“-3” was not taken")
	assert.Equal(t, start, s.Editor.Drawing())
}

func TestABoxSelectsAndOneFieldSetsAll(t *testing.T) {
	s := opened(t, triangle...)
	_, y := s.Editor.Canvas.Anchor(s.node("a"))
	s.drag(2, 2, 898, y+20)
	assert.Contains(t, s.byID(editor.InspectorID).Text(), "2 nodes, 1 edge")
	s.fill("node-cost", "0.1")
	assert.Equal(t, "0.2 optimal", s.answer())
}

func TestCopyAndPasteBetweenTabs(t *testing.T) {
	from, to := opened(t, triangle...), opened(t, "a at 0,0")
	from.key("Ctrl+a")
	copied := from.Editor.Copy()
	to.do(func() { to.Paste(copied, input.OnPage, false) })
	assert.Equal(t, []string{"a", "d", "b", "c"}, to.ids())
	assert.Equal(t, []model.Edge{{From: 1, To: 2, Count: 1}, {From: 2, To: 3, Count: 1}, {From: 3, To: 1, Count: 1}}, to.Editor.Drawing().Edges)
}

func TestForcingSaysWhatItCosts(t *testing.T) {
	s := opened(t, triangle...)
	s.tap(s.node("a"))
	s.click("Force out")
	assert.Equal(t, "5 optimal", s.answer())
	assert.Contains(t, s.byID("forcing").Text(), "the optimum is 3, so forcing costs 2.")
	s.click("Free all")
	assert.Equal(t, "3 optimal", s.answer())
}

func TestForcingANodeInAugmentationForcesItsCandidates(t *testing.T) {
	s := opened(t, "problem: augmentation", "a at 0,0", "b at 200,0", "c at 100,160", "b -- c", "candidate a -- b", "candidate a -- c cost=4", "demand a -- b r=1")
	s.tap(s.node("b"))
	s.click("Force out")
	assert.Equal(t, "4 optimal", s.answer())
	s.click("Free all")
	assert.Equal(t, "1 optimal", s.answer())
}

func TestAStarIsOfferedInOneAction(t *testing.T) {
	s := opened(t, "problem: augmentation", "a at 0,0", "b at 200,0", "c at 100,160", "demand b -- c r=2")
	assert.Equal(t, "none infeasible", s.answer())
	s.tap(s.node("a"))
	s.click("Offer a star here")
	assert.Equal(t, "4 optimal", s.answer())
}

func TestTheTableSortsAndTakesRows(t *testing.T) {
	s := opened(t, triangle...)
	s.click("Data", "cost", "cost")
	assert.Equal(t, []int{2, 1, 0}, s.Sheet.Rows())
	s.do(func() { s.Paste("id\tcost\nc\t1,5\nnew\t7\n", input.OnText, true) })
	assert.Equal(t, []string{"a", "b", "c", "new"}, s.ids())
	assert.True(t, s.Editor.Drawing().Nodes[3].Placed)
	assert.Equal(t, "1.5 optimal", s.answer())
}

func TestTextAndDrawingKeepInStep(t *testing.T) {
	s := opened(t, triangle...)
	s.click("Data", "Text")
	shown := func() string { value, _ := s.byID(sheet.TextID).Attr("value"); return value }
	s.do(s.Editor.AddNode)
	require.Contains(t, shown(), "d=1")

	s.fill(sheet.TextID, "a cost=4 d=1\na -- z\nz cost=2")
	assert.Equal(t, "2 optimal", s.answer())
	good := s.Editor.Drawing()
	s.fill(sheet.TextID, "a cost=4 d=1\na -- ")
	s.do(s.byID(sheet.TextID).On.Blur)
	assert.Equal(t, "a cost=4 d=1\na -- ", shown(), "text with a fault is kept")
	assert.Contains(t, s.byID("tab-data").Text(), "line 2")
	assert.Same(t, good, s.Editor.Drawing())
}

func TestNamesStayText(t *testing.T) {
	const name = `<img src=x onerror="alert(1)">&amp;`
	s := opened(t, triangle...)
	s.do(func() { s.Editor.SetName(name) })
	s.tap(s.node("a"))
	s.fill("node-label", name)
	for _, place := range []string{"Edit", "Run", "Explore", "Data", "Share"} {
		s.click(place)
		assert.Contains(t, s.tree.Text(), name)
		assert.Empty(t, s.all(func(n *vdom.Node) bool { return n.Tag == "img" }), place)
	}
	assert.NotContains(t, s.Sharer.Embed, "<img")
}

func TestTheKeyboardReachesEdges(t *testing.T) {
	s := opened(t, triangle...)
	s.key("k", "Enter")
	assert.Equal(t, scene.Target{Kind: scene.Edge, Index: 2}, s.Editor.Selected())
	assert.Equal(t, "edge c – a, Copies 1, selected", s.Shell.Announced)
	s.key("Delete")
	assert.Equal(t, "5 optimal", s.answer())
}

func TestLeavingAFieldWithoutAValueTakesBackTheKeystrokes(t *testing.T) {
	for _, typed := range [][]string{{"2000", "20000"}, {"1", ""}, {"1", "1x"}} {
		s := opened(t, triangle...)
		start := s.Editor.Drawing()
		s.tap(s.node("c"))
		for _, text := range typed {
			s.fill("node-d", text)
		}
		s.do(s.byID("node-d").On.Blur)
		assert.Equal(t, start, s.Editor.Drawing(), typed)
		assert.False(t, s.Editor.History().CanUndo() || s.Editor.History().CanRedo())
	}
}

func TestAToolGoesWithItsProblem(t *testing.T) {
	s := opened(t, "problem: augmentation", "a at 0,0", "b at 200,0")
	s.click("Draw candidate edges", "Choose sources")
	assert.Equal(t, editor.SelectTool, s.Editor.Canvas.Tool)
}

func TestAugmentationSaysWhereToBegin(t *testing.T) {
	s := opened(t, triangle...)
	s.click("Add edges")
	assert.Contains(t, s.byID("drawing-pane").Text(), "draw a demand")
}

func TestNoSectionIsShownForNodesWithoutValues(t *testing.T) {
	s := opened(t, "problem: augmentation", "connectivity: lambda", "a at 0,0")
	assert.NotContains(t, s.tree.Text(), "Every node")
}

func TestAnEditedRowStaysWhereItIs(t *testing.T) {
	s := opened(t, "n10 cost=1 at 0,0", "n2 cost=2 at 99,0", "M cost=3 at 0,99")
	s.click("Data", "id")
	assert.Equal(t, []int{2, 1, 0}, s.Sheet.Rows())
	s.click("cost")
	s.fill("cell-0-cost", "9")
	s.do(s.byID("cell-0-cost").On.Enter)
	assert.Equal(t, []int{0, 1, 2}, s.Sheet.Rows())
	assert.Equal(t, "cell-1-cost", s.focused)
	s.click("Edit", "Data")
	assert.Equal(t, []int{1, 2, 0}, s.Sheet.Rows())
}

func TestTextWithAFaultOutlastsALookElsewhere(t *testing.T) {
	s := opened(t, triangle...)
	s.click("Data", "Text")
	s.fill(sheet.TextID, "much work -- ")
	s.tap(s.node("a"))
	s.click("Help", "Close")
	shown, _ := s.byID(sheet.TextID).Attr("value")
	assert.Equal(t, "much work -- ", shown)
}

func TestRightToLeftNamesKeepTheirSidesOfAnArrow(t *testing.T) {
	s := opened(t, `"א" at 0,0`, `"ب" at 200,0`, `"א" -> "ب"`)
	assert.Equal(t, "\u2068א\u2069 → \u2068ب\u2069", s.Editor.Things().Name(scene.Target{Kind: scene.Edge}))
}

func TestAFittedDrawingStaysInViewAsAPhonesCanvasShrinks(t *testing.T) {
	s := opened(t, triangle...)
	for height := 340.0; height > 150; height -= 20 {
		s.do(func() { s.Resize(editor.CanvasID, stage.Window{Width: 390, Height: height}) })
		_, y := s.Editor.Canvas.Anchor(s.node("c"))
		assert.LessOrEqual(t, y, height-scene.NodeRadius)
	}
}

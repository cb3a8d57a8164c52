package app_test

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/codec/share"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/demo"
	"wellspring/web/internal/editor"
	"wellspring/web/internal/lesson"
	"wellspring/web/internal/store"
)

func (s *session) addSlide(title string) {
	s.click("Menu", "Add slide")
	s.fill(lesson.TitleID, title)
}

func (s *session) titles() (titles []string) {
	for _, slide := range s.Lesson.Slides {
		titles = append(titles, slide.Title)
	}
	return titles
}

// shared is a session in a fresh profile, on this one's link.
func (s *session) shared() *session {
	s.click("Share", "Close")
	return newSession(s.t, store.Memory{}, s.clipboard)
}

func (s *session) writeNote(text string) {
	s.key("t")
	s.fill(editor.RenameID, text)
	s.do(s.Editor.EndRename)
}

func TestANoteFollowsItsNodeAndOutlivesIt(t *testing.T) {
	s := opened(t, triangle...)
	run, _ := s.Solver.Run()
	s.tap(s.node("b"))
	s.writeNote("dear")
	assert.Equal(t, []model.Note{{Text: "dear", Y: -80, Node: "b"}}, s.Editor.Drawing().Notes)
	again, _ := s.Solver.Run()
	assert.Equal(t, run, again, "a note is no reason to solve again")

	s.key("ArrowRight")
	s.tap(s.node("b"))
	s.key("ArrowDown", "Delete")
	assert.Equal(t, []model.Note{{Text: "dear", X: 220, Y: -60}}, s.Editor.Drawing().Notes)
	s.key("Ctrl+z", "Ctrl+z", "Ctrl+z")
	assert.Equal(t, []model.Note{{Text: "dear", Y: -80, Node: "b"}}, s.Editor.Drawing().Notes)
	s.key("Ctrl+z")
	assert.Empty(t, s.Editor.Drawing().Notes)
}

func TestNotesSurviveTheTextFormAndEmptyOnesGo(t *testing.T) {
	s := opened(t, triangle...)
	s.key("Ctrl+a")
	s.writeNote("all")
	s.key("Escape")
	s.writeNote(" ")
	s.do(func() { s.Sheet.TypeText("a\nc") })
	assert.Equal(t, []model.Note{{Text: "all", X: 100, Y: -80, Inner: []string{"a", "c"}}}, s.Editor.Drawing().Notes)
}

func TestALinkRestoresWhatIsOnScreen(t *testing.T) {
	for name, do := range map[string]func(*session){
		"a selection, zoomed in": func(s *session) { s.tap(s.node("c")); s.key("+", "+", "+", "+") },
		"a step":                 func(s *session) { s.click("Run", "First step", "Step forward") },
		"knock-outs": func(s *session) {
			s.click("Explore")
			s.tap(s.node("a"))
			s.tap(scene.Target{Kind: scene.Edge, Index: 1})
		},
		"picks":                func(s *session) { s.click("Explore", "Try it yourself"); s.tap(s.node("c")) },
		"a claim of the proof": func(s *session) { s.click("Why optimal?"); s.do(func() { s.Prover.Reader.Pick(1) }) },
	} {
		t.Run(name, func(t *testing.T) {
			s := opened(t, triangle...)
			plain := s.Screen()
			do(s)
			require.NotEqual(t, plain, s.Screen())
			other := s.shared()
			assert.Equal(t, s.Screen(), other.Screen())
			assert.Equal(t, s.Editor.Canvas.Input().Frame, other.Editor.Canvas.Input().Frame)
			assert.InEpsilon(t, s.Editor.Canvas.Camera.Zoom, other.Editor.Canvas.Camera.Zoom, 1e-3)
		})
	}
}

func TestMarksThatNameNothingAreSkipped(t *testing.T) {
	state := opened(t, triangle...).Screen()
	var marks []share.Mark
	for _, kind := range append(share.Kinds(), "other") {
		marks = append(marks, share.Mark{Kind: kind, Index: 3, To: 9, Count: 5}, share.Mark{Kind: kind, Index: -1})
	}
	for _, mode := range []share.Mode{share.WhatIf, share.ByHand, share.Proving} {
		state.View = share.View{Mode: mode, Selected: marks, Hits: marks, Picks: marks, Case: []int{4}, Claim: 99}
		assert.Equal(t, share.View{Mode: mode}, newSession(t, store.Memory{}, share.Encode(state)).Screen().View)
	}
}

func TestWhatIsTriedOnASlideChangesNeitherItNorTheDrawing(t *testing.T) {
	lasting := store.Memory{}
	s := newSession(t, lasting, linkTo(t, triangle...))
	s.addSlide("one")
	s.tap(s.node("a"))
	s.key("Delete")
	s.addSlide("two")
	s.key("Ctrl+a", "Delete")
	s.click("1")
	assert.Equal(t, []string{"a", "b", "c"}, s.ids())
	s.click("Keep them as a new slide")
	assert.Empty(t, s.ids())
	s.click("Delete the slide", "Move the slide earlier")
	s.fill("name", "Renamed")
	s.wait(time.Second)

	reloaded := newSession(t, lasting, "")
	assert.Equal(t, []string{"two", "one"}, reloaded.titles())
	assert.Equal(t, []string{"a", "b", "c"}, reloaded.ids())
	reloaded.click("1")
	assert.Equal(t, []string{"b", "c"}, reloaded.ids())
	assert.Equal(t, "Renamed", reloaded.Editor.Title())
}

func TestAnExerciseComparesOnlyWhenAsked(t *testing.T) {
	s := opened(t, triangle...)
	s.addSlide("Yours")
	s.click("Exercise")
	student := s.shared()
	student.tap(student.node("c"))
	student.key(".", ",")
	assert.Empty(t, student.answer())
	assert.NotContains(t, student.tree.Text(), "3")
	student.click("Experiment")
	assert.Empty(t, student.answer())
	student.click("Compare with the optimum")
	assert.Contains(t, student.byID("by-hand").Text(), "The optimum3")
}

func TestEveryFileThatHoldsTheDocumentOpensWhole(t *testing.T) {
	s := opened(t, triangle...)
	s.writeNote(`</metadata> id="wellspring">`)
	s.do(func() { s.Reducer.SetStep(0, "own") })
	s.addSlide("one")
	s.click("Drawing")
	want, _ := s.Document()
	for _, export := range []func(){s.Sharer.SaveFile, s.Sharer.ExportSVG, s.Sharer.ExportPNG} {
		s.do(export)
		s.wait(time.Second)
	}
	require.Len(t, s.files, 3)
	for name, file := range s.files {
		other := opened(t, "x")
		other.open(name, string(file))
		got, _ := other.Document()
		assert.Equal(t, want.Instance.Notes, got.Instance.Notes, name)
		assert.Equal(t, want.Instance.Nodes, got.Instance.Nodes, name)
		assert.Equal(t, want.Reductions, got.Reductions, name)
		assert.Equal(t, want.Reductions, got.Slides[0].Reductions, name)
	}

	s.click("Menu", "Export", "Put the drawing inside SVG and PNG filesWith its notes, slides and gadgets. Whoever has the picture can open it here.")
	s.do(s.Sharer.ExportSVG)
	s.open("bare.svg", string(s.files["Untitled.svg"]))
	assert.Contains(t, s.notices(), "this picture holds no drawing")
	s.do(func() { s.Sharer.Export("gml") })
	assert.Contains(t, s.notices(), "no place for the drawing's 1 note, 1 slide and 1 reduction")
}

func TestAnExamplesNoteFitsTheAlgorithm(t *testing.T) {
	s := newSession(t, store.Memory{}, "")
	assert.True(t, strings.HasPrefix(s.byID("sentence").Text(), demo.FirstVisit().Question))
	assert.NotContains(t, s.byID("marks").Text(), "root")
	assert.Contains(t, s.byID("lesson").Text(), "The greedy")
	s.fill("algorithm", "exact")
	assert.Equal(t, demo.FirstVisit().Question, s.byID("lesson").Text())
	assert.Contains(t, s.byID("marks").Text(), "root")
}

func TestANoticeGoesWithItsCause(t *testing.T) {
	s := opened(t, triangle...)
	s.open("pair.csv", "from,to\na,b\n")
	require.Contains(t, s.notices(), "Give every node demand 2")
	s.key("n")
	assert.Empty(t, s.notices())
}

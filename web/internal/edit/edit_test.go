package edit_test

import (
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/codec/text"
	"wellspring/internal/render/geom"
	"wellspring/internal/render/scene"
	"wellspring/web/internal/edit"
)

func parse(t *testing.T, lines string) *model.Instance {
	t.Helper()
	in, err := text.Parse(lines)
	require.NoError(t, err)
	return in
}

const star = "problem: augmentation\ncentre: a\na\nb\nc\na -- b\nb -- c\ncandidate a -- c\ndemand b -- c r=2"

func node(v int) scene.Target { return scene.Target{Kind: scene.Node, Index: v} }

func TestNoEditChangesItsInput(t *testing.T) {
	in := parse(t, star)
	before := in.Clone()
	everything := edit.Everything(in)
	edit.AddNode(in, geom.Point{})
	edit.OfferStar(in, 1)
	edit.Move(in, in, []scene.Target{{Kind: scene.Node}}, geom.Pt(5, 0))
	edit.Reverse(in, everything)
	_, _ = edit.FieldOf(scene.Candidate, "force").Set(in, []int{0}, "Force out")
	edit.Unforce(in)
	edit.Delete(in, map[scene.Target]bool{node(0): true})
	edit.Paste(in, in, geom.Point{X: 9})
	for _, kind := range edit.Kinds(in) {
		if kind != scene.Node {
			edit.Connect(in, kind, 1, 2)
		}
		for _, f := range edit.Columns(kind) {
			_, _ = f.Set(in, []int{0}, "7")
			_, _ = f.Set(in, []int{0}, "c")
		}
	}
	assert.Equal(t, before, in)
}

func TestDeletingANodeTakesItsLinksAndItsRole(t *testing.T) {
	out := edit.Delete(parse(t, star), map[scene.Target]bool{node(0): true})
	assert.Equal(t, parse(t, "problem: augmentation\nb -- c\ndemand b -- c r=2"), out)
}

func TestConnectingAgainAddsACopy(t *testing.T) {
	undirected, _ := edit.Connect(parse(t, "a -- b"), scene.Edge, 1, 0)
	assert.Equal(t, []model.Edge{{From: 0, To: 1, Count: 2}}, undirected.Edges)
	directed, _ := edit.Connect(parse(t, "a -> b"), scene.Edge, 1, 0)
	assert.Equal(t, []model.Edge{{From: 0, To: 1, Count: 1}, {From: 1, To: 0, Count: 1}}, directed.Edges)
}

func TestSteppingAField(t *testing.T) {
	in := parse(t, "a d=3")
	cost, capacity := edit.FieldOf(scene.Node, "cost"), edit.FieldOf(scene.Node, "q")
	demand, copies := edit.FieldOf(scene.Node, "d"), edit.FieldOf(scene.Edge, "count")
	for _, c := range []struct {
		field *edit.Field
		shown string
		by    int
		want  string // "" where it cannot
	}{
		{cost, "1.1", -1, "0.1"}, {cost, "0.5", -1, ""}, {cost, "∞", -1, "1"},
		{capacity, "∞", -1, "3"}, {capacity, "∞", 1, ""},
		{demand, "10000", 1, ""}, {copies, "1", -1, ""}, {copies, "1", 1, "2"},
	} {
		next, possible := c.field.Beside(in, c.shown, c.by)
		if assert.Equal(t, c.want != "", possible, "%s %s by %d", c.field.Key, c.shown, c.by) && possible {
			assert.Equal(t, c.want, next)
		}
	}
}

func undoAll(h *edit.History) (steps int) {
	for ; h.CanUndo(); h.Undo() {
		steps++
	}
	return steps
}

func TestHistoryIsBoundedInStepsAndInMemory(t *testing.T) {
	for nodes, check := range map[int]assert.ComparisonAssertionFunc{1: assert.Equal, 2000: assert.Less} {
		in := model.New()
		for v := range nodes {
			in.Nodes = append(in.Nodes, model.NewNode(strconv.Itoa(v)))
		}
		h := edit.NewHistory(in)
		for i := range edit.MaxSteps + 10 {
			h.Record(edit.Move(h.Now(), h.Now(), []scene.Target{{Kind: scene.Node}}, geom.Pt(float64(i), 0)), "")
		}
		check(t, undoAll(h), edit.MaxSteps)
	}
}

func TestHistoryMergesUntilSealed(t *testing.T) {
	h := edit.NewHistory(model.New())
	for _, merge := range []string{"drag", "drag", "name", "", ""} {
		h.Record(model.New(), merge)
	}
	h.Record(model.New(), "drag")
	h.Seal()
	h.Record(model.New(), "drag")
	assert.Equal(t, 6, undoAll(h))
}

package sketch_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"wellspring/internal/reduction/chain"
	"wellspring/internal/reduction/gadget"
	"wellspring/internal/reduction/sketch"
	"wellspring/internal/tools/testcases"
)

func TestRewritingEveryDrawnLineKeepsTheMeaning(t *testing.T) {
	for _, step := range chain.Builtins() {
		s := sketch.Read(step.Text)
		require.Equal(t, step.Text, s.Edit().Text())
		e := s.Edit()
		for part := range sketch.Parts {
			for _, item := range append(s.Nodes[part], s.Links[part]...) {
				if !item.Borrowed() {
					e.Put(item)
				}
			}
		}
		again, err := gadget.Parse(e.Text())
		require.NoError(t, err, e.Text())
		for seed, kind := range testcases.Kinds() {
			in := testcases.Random(kind, uint64(seed))
			want, wantErr := step.Apply(t.Context(), in)
			got, err := again.Apply(t.Context(), in)
			assert.Equal(t, wantErr, err, step.Name)
			assert.Equal(t, want, got, step.Name)
		}
	}
}

const text = `node s
for each node w
  node w.in  d = if d(w) > 0 then min(d(w), k) else 0  if k > 0  # why  # at 3,-4
  for each i from 1 to k
    node w[i]
  edge s -> w.in
  map w <=> w.in
for each edge e: a -> b
  edge a.in -> b.in
`

func TestWhatCannotBeDrawnIsKept(t *testing.T) {
	s := sketch.Read(text)
	assert.Equal(t, []int{4, 5}, s.Undrawn)
	node := s.Nodes[sketch.ForNode][1]
	assert.Equal(t, []string{"if d(w) > 0 then min(d(w), k) else 0", "k > 0"}, []string{node.Value("d"), node.If})
	assert.Equal(t, []float64{3, -4}, []float64{node.X, node.Y})

	e := s.Edit()
	e.Remove(sketch.ForNode, node)
	assert.Equal(t, "node s\nfor each node w\n  for each i from 1 to k\n    node w[i]\n", e.Text())
	e = s.Edit()
	e.Rename(sketch.ForNode, node, "w.x")
	assert.NotContains(t, e.Text(), ".in")
	assert.Contains(t, e.Text(), "edge a.x -> b.x")
}

func FuzzRead(f *testing.F) {
	for _, seed := range []string{text, "", "node", "copy", "edge a ->", "for each node v\n map v <=> candidate", "node s x = (, if", "  ?"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		once := sketch.Read(text).Edit().Text()
		assert.Equal(t, once, sketch.Read(once).Edit().Text())
	})
}

package app_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"wellspring/internal/problem"
	"wellspring/internal/reduction/chain"
	"wellspring/web/internal/input"
	"wellspring/web/internal/reduce"
	"wellspring/web/internal/shell"
	"wellspring/web/internal/vdom"
)

func (m *monkey) touchImage() {
	p := input.Pointer{X: m.rand.Float64() * 900, Y: m.rand.Float64() * 600}
	if m.Reducer.Image != nil && len(m.Reducer.On(chain.Right).Nodes) > 0 {
		a, b := oneOf(m, m.Reducer.On(chain.Right).Nodes...), oneOf(m, m.Reducer.On(chain.Right).Nodes...)
		p.X, p.Y = m.Reducer.Pane.Camera.ToScreen((a.X+b.X)/2, (a.Y+b.Y)/2)
	}
	for _, p.Phase = range []input.Phase{input.Move, input.Down, input.Up, input.Move} {
		m.event(func() { m.Reducer.Pane.Pointer(p) })
	}
	m.event(func() { m.Key(input.Key{Name: oneOf(m, "j", "k", "Enter", "Escape", "f", ","), On: reduce.ImageID}) })
}

// dropLine deletes a line of the current gadget.
func (m *monkey) dropLine() {
	if r := &m.Reducer; len(r.Steps) > 0 {
		lines := strings.Split(r.Steps[r.Current].Text, "\n")
		i := m.rand.IntN(len(lines))
		m.event(func() { m.Reducer.TypeGadget(strings.Join(slices.Delete(lines, i, i+1), "\n")) })
	}
}

func (m *monkey) pushInReduceTab() {
	m.event(func() { m.ChooseTab(shell.ReduceTab) })
	m.tree = m.byID("tab-reduce")
	buttons := m.all(func(n *vdom.Node) bool { return n.On.Click != nil && label(n) != "Find a counterexample" })
	m.event(oneOf(m, buttons...).On.Click)
}

func TestRandomActionsLeaveTheImageInStep(t *testing.T) {
	const actions = 60
	for seed, step := range chain.Builtins() {
		t.Run(step.Name, func(t *testing.T) {
			t.Parallel()
			m := &monkey{session: reducing(t, step.Name), rand: rand.New(rand.NewPCG(uint64(seed), 2))}
			for i := range actions {
				oneOf(m, m.act, m.act, m.gesture, m.touchImage, m.touchImage, m.dropLine, m.pushInReduceTab, m.pushInReduceTab)()
				m.Scene(reduce.ImageID)
				if i%10 != 9 {
					continue
				}
				m.do(func() {})
				if r := &m.Reducer; len(r.Steps) > 0 && r.Fault == nil {
					require.True(t, r.Check.Fresh)
					require.NoError(t, r.Check.Err)
					require.Len(t, r.Mirror.Frames[chain.Right].Received, len(problem.Required(m.Reducer.On(chain.Right))))
				}
			}
		})
	}
}

package app_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/web/internal/demo"
	"wellspring/web/internal/edit"
	"wellspring/web/internal/input"
	"wellspring/web/internal/store"
	"wellspring/web/internal/vdom"
)

// monkey does at random whatever the page offers.
type monkey struct {
	*session
	rand   *rand.Rand
	copied string
}

func oneOf[T any](m *monkey, list ...T) T { return list[m.rand.IntN(len(list))] }

// spot is on a thing in the drawing more often than not.
func (m *monkey) spot() input.Pointer {
	p := input.Pointer{X: m.rand.Float64() * 900, Y: m.rand.Float64() * 600, Touch: m.rand.IntN(6) == 0}
	if all := edit.Everything(m.Editor.Drawing()); len(all) > 0 && m.rand.IntN(3) > 0 {
		p.X, p.Y = m.Editor.Canvas.Anchor(oneOf(m, all...))
	}
	p.Shift = m.rand.IntN(5) == 0
	return p
}

// gesture is a tap, a double tap or a drag, which is sometimes left unfinished.
func (m *monkey) gesture() {
	send := func(p input.Pointer, phases ...input.Phase) {
		for _, p.Phase = range phases {
			m.event(func() { m.Editor.Canvas.Pointer(p) })
		}
	}
	switch from := m.spot(); m.rand.IntN(4) {
	case 0:
		send(from, input.Move, input.Down, input.Up)
	case 1:
		send(from, input.Down, input.Up)
		from.Second = true
		send(from, input.Down, input.Up)
	default:
		send(from, input.Down)
		send(m.spot(), input.Move)
		if m.rand.IntN(4) == 0 {
			m.press()
		}
		send(m.spot(), input.Move, oneOf(m, input.Up, input.Up, input.Up, input.Cancel, input.Leave))
	}
}

func (m *monkey) press() {
	k := input.Key{Name: oneOf(m, "n", "n", "e", "c", "d", "s", "r", "t", "PageDown", "j", "j", "k", "Enter", "Delete", "Escape", "ArrowLeft", "ArrowUp",
		" ", ",", ".", "Home", "End", "1", "1", "2", "3", "4", "5", "6", "8", "l", "g", "f", "+", "i", "z", "y", "a")}
	k.Command, k.Shift = k.Name == "z" || k.Name == "y" || k.Name == "a" || m.rand.IntN(12) == 0, m.rand.IntN(5) == 0
	m.event(func() { m.Key(k) })
	k.Released = true
	m.event(func() { m.Key(k) })
}

// reachable lists the wanted controls that no dialog covers.
func (m *monkey) reachable(wanted func(*vdom.Node) bool) []*vdom.Node {
	whole := m.tree
	if dialogs := m.all(func(n *vdom.Node) bool { return n.Tag == "dialog" }); len(dialogs) > 0 {
		m.tree = dialogs[0]
	}
	defer func() { m.tree = whole }()
	return m.all(wanted)
}

func (m *monkey) push() {
	slow := []string{"Examples", "Find a counterexample", "For greedy", "For biset", "For τ*"}
	buttons := m.reachable(func(n *vdom.Node) bool {
		return n.On.Click != nil && !slices.Contains(slow, label(n))
	})
	m.event(oneOf(m, buttons...).On.Click)
}

func (m *monkey) enter() {
	fields := m.reachable(func(n *vdom.Node) bool { return n.On.Input != nil && label(n) != "Try every small instance" })
	if len(fields) == 0 {
		return
	}
	field := oneOf(m, fields...)
	text := oneOf(m, "0", "1", "2", "3", "0.5", "∞", "", "-1", "a", "b", "<b>", "a -- z", "x d=2\ny -> x")
	if field.Tag == "select" && len(field.Children) > 0 {
		text, _ = oneOf(m, field.Children...).Attr("value")
	}
	m.event(func() { field.On.Input(text) })
	if field.On.Blur != nil && m.rand.IntN(4) > 0 {
		m.event(field.On.Blur)
	}
}

func (m *monkey) act() {
	oneOf(m, m.gesture, m.gesture, m.gesture, m.press, m.press, m.press, m.push, m.push, m.push, m.enter, m.enter,
		func() { m.event(func() { m.copied = m.Editor.Copy() }) },
		func() { m.event(func() { m.Paste(oneOf(m, m.copied, "a\tb\nb\tq", "{"), input.OnPage, false) }) },
		func() {
			m.event(func() { m.Editor.Canvas.Wheel(input.Wheel{DY: 40, Modifiers: input.Modifiers{Command: true}}) })
		},
		func() { m.wait(400 * time.Millisecond) },
	)()
	// The worker's replies come now, later or never, as they do for a quick hand.
	for m.busy() && m.rand.IntN(5) > 0 {
		m.hear()
	}
}

func TestRandomActionsNeverPanicAndAllUndo(t *testing.T) {
	const actions = 150
	for seed, d := range demo.All() {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			t.Parallel()
			m := monkey{session: newSession(t, store.Memory{}, ""), rand: rand.New(rand.NewPCG(uint64(seed), 1))}
			m.do(func() { m.Library.OpenDemo(d) })
			starts := map[*edit.History]*model.Instance{} // each drawing and each slide has a history of its own
			for range actions {
				if !m.Editor.History().CanUndo() {
					starts[m.Editor.History()] = m.Editor.Drawing().Clone()
				}
				m.act()
				if !m.Editor.History().CanUndo() {
					starts[m.Editor.History()] = m.Editor.Drawing().Clone()
				}
				require.NoError(t, m.Editor.Drawing().Validate())
				require.NotContains(t, m.tree.Text(), "internal error")
			}
			m.do(m.Shell.CloseDialog)
			for m.Editor.History().CanUndo() {
				m.event(m.Editor.Undo)
			}
			require.Equal(t, starts[m.Editor.History()], m.Editor.Drawing())
			m.do(func() { m.Lesson.Go(0) })
			require.NotEmpty(t, m.answer())
		})
	}
}

package scene

import (
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"github.com/stretchr/testify/require"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/trace"
	"wellspring/internal/tools/testcases"
)

// chaos makes inputs whose parts need not fit each other.
type chaos struct{ *rand.Rand }

func oneOf[T any](c chaos, values ...T) T { return values[c.IntN(len(values))] }

func some[T any](c chaos, one func() T) []T {
	list := make([]T, oneOf(c, 0, 0, 1, 2, 5, 14))
	for i := range list {
		list[i] = one()
	}
	return list
}

func (c chaos) index() int   { return oneOf(c, c.IntN(4), c.IntN(4), c.IntN(12), -1, -7, 1<<30) }
func (c chaos) count() int   { return oneOf(c, 1, 1, 2, 5, 0, -1, model.MaxCount) }
func (c chaos) chance() bool { return c.IntN(2) == 0 }

func (c chaos) wild() float64 {
	return oneOf(c, 0, 1e-300, -1e9, 1e9, math.MaxFloat64, math.Inf(-1), math.NaN(), c.Float64()*800)
}

func (c chaos) instance() *model.Instance {
	in := testcases.Random(oneOf(c, testcases.Kinds()...), c.Uint64())
	if c.IntN(12) == 0 {
		in, _ = lattice(oneOf(c, 40, 100, 600))
	}
	place := oneOf(c, func() float64 { return c.Float64() * 600 }, func() float64 { return float64(c.IntN(2)) * 150 }, c.wild)
	for v := range in.Nodes {
		n := &in.Nodes[v]
		n.X, n.Y, n.Label = place(), place(), oneOf(c, "", "", " ", "a\x00\n\xff<", strings.Repeat("長", 99))
	}
	for i := range in.Edges {
		in.Edges[i].Count = max(1, c.count())
	}
	return in
}

func (c chaos) frame(in *model.Instance) *trace.Frame {
	item := func() problem.Item {
		if i := c.index(); i >= 0 && i < len(in.Candidates) {
			return problem.EdgeItem(i, in.Candidates[i].From, in.Candidates[i].To)
		}
		return oneOf(c, problem.NodeItem(c.index()), problem.EdgeItem(problem.None, c.index(), c.index()), problem.EdgeItem(c.index(), c.index(), c.index()))
	}
	buy := func() problem.Buy { return problem.Buy{Item: item(), Count: c.count()} }
	indexes := func() []int { return some(c, c.index) }
	path := func() trace.Path {
		hop := func() trace.Hop { return trace.Hop{Edge: c.index(), Item: item(), Copy: c.index()} }
		if h := hop(); h.Edge >= 0 && h.Edge < len(in.Edges) {
			return trace.Path{Nodes: []int{in.Edges[h.Edge].To, in.Edges[h.Edge].From}, Hops: []trace.Hop{h}}
		} else if c.chance() {
			return trace.Path{Nodes: []int{h.Item.From, h.Item.To}, Hops: []trace.Hop{h}}
		}
		return trace.Path{Demand: c.index(), Nodes: indexes(), Hops: some(c, hop)}
	}
	return &trace.Frame{
		Held: some(c, buy), Assumed: some(c, buy), Fresh: some(c, buy), Focus: some(c, item),
		Received: some(c, c.count), Before: some(c, c.count), Flows: some(c, path), Paths: some(c, path), Short: indexes(),
		Gains: some(c, func() trace.Gain {
			return trace.Gain{Item: item(), Gain: c.count(), Cost: oneOf(c, 0, 1, 1e-9, 1e12, math.Inf(1))}
		}),
		Cuts: some(c, func() trace.Cut {
			return trace.Cut{Inside: indexes(), Nodes: indexes(), Edges: indexes(), Bought: some(c, buy), Supplies: indexes()}
		}),
		Regions: some(c, func() problem.Biset { return problem.Biset{Inner: indexes(), Boundary: indexes()} }),
		Keys:    indexes(), Lit: oneOf(c, 0, c.index()), Barred: some(c, item),
		Charges: some(c, func() trace.Charge {
			return trace.Charge{Item: item(), Used: oneOf(c, 0, 1e-9, 1, 1e12), Cost: oneOf(c, 0, 1, 3, 1e12)}
		}),
		Damage: problem.Damage{Nodes: map[int]int{c.index(): c.count()}, Edges: map[int]int{c.index(): c.count()}, Bought: some(c, buy)},
	}
}

func (c chaos) target() Target { return Target{Kind: Kind(c.IntN(int(Handle) + 1)), Index: c.index()} }

func (c chaos) input(in *model.Instance) Input {
	camera := Fit(in, nil, oneOf(c, 800., 390, 1, 0), oneOf(c, 600., 600, 3))
	return Input{
		Instance: in, Frame: oneOf(c, c.frame(in), c.frame(in), nil),
		Camera: oneOf(c, camera, camera, camera.ZoomAt(c.Float64()*800, 300, oneOf(c, 0.1, 3, 1e9)), Camera{X: c.wild(), Y: c.wild(), Zoom: c.wild(), Width: 800, Height: 600}),
		Time:   oneOf(c, 0, 1, c.Float64(), c.wild()), Hover: c.target(), Cursor: c.target(),
		Selected: map[Target]bool{c.target(): true, c.target(): c.chance()}, Lit: map[Target]bool{c.target(): true},
		Box:  oneOf(c, nil, nil, &Rect{X0: c.wild(), Y0: c.wild(), X1: c.wild(), Y1: c.wild()}),
		Wire: oneOf(c, nil, nil, &Wire{From: c.index(), X: c.wild(), Y: c.wild(), Kind: c.target().Kind}),
		Dark: c.chance(), Grid: c.chance(), Plain: c.IntN(8) == 0,
	}
}

// fault says what is wrong with a scene. Its numbers stay within what TeX can add up.
func fault(s *Scene) error {
	const limit = 5000
	sane := func(numbers ...float64) bool {
		for _, x := range numbers {
			if !(math.Abs(x) < limit) {
				return false
			}
		}
		return true
	}
	for _, b := range s.Batches {
		args := 0
		for _, op := range b.Ops {
			args += op.Arity()
		}
		if len(b.Ops) == 0 || args != len(b.Args) || !sane(b.Args...) || !sane(b.Width, b.Dash, b.Gap) || min(b.Width, b.Dash, b.Gap) < 0 {
			return fmt.Errorf("batch %+v", *b)
		}
	}
	for _, l := range s.Labels {
		if !sane(l.X, l.Y, l.Size, l.Width) || !utf8.ValidString(l.Text) || strings.ContainsFunc(l.Text, unicode.IsControl) || strings.Contains(l.Text, "NaN") {
			return fmt.Errorf("label %+v", l)
		}
	}
	return nil
}

func TestAnyInputGivesASoundSceneWhateverCameBefore(t *testing.T) {
	var used Builder
	for seed := range uint64(500) {
		c := chaos{rand.New(rand.NewPCG(seed, 1))}
		instance := c.instance()
		for range 3 {
			in := c.input(instance)
			require.NotPanics(t, func() {
				s, fresh := used.Build(in), build(in)
				require.NoError(t, fault(s), "seed %d", seed)
				require.Equal(t, fingerprint(fresh), fingerprint(s), "seed %d", seed)
				x, y := used.Anchor(in, used.Hit(in, c.wild(), c.wild(), 5))
				require.False(t, math.IsNaN(x+y), "seed %d", seed)
			}, "seed %d", seed)
		}
	}
}

func fingerprint(s *Scene) string {
	data := fmt.Append(nil, s.Labels)
	for _, b := range s.Batches {
		data = b.AppendSVG(fmt.Append(data, b.Style))
	}
	return string(data)
}

// Package mirror shows what is bought on one side of a reduction on both sides:
// who is served, and the paths and the cut of one demand.
package mirror

import (
	"context"
	"slices"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/reduction/chain"
	"wellspring/internal/solver/explain"
	"wellspring/internal/solver/trace"
)

// Choice is what is held on one side, to be shown on both.
type Choice struct {
	From   chain.Side
	Held   []problem.Buy
	Other  []problem.Buy  // held on the other side, where the chain does not say how solutions map
	Damage problem.Damage // to the original
	Demand *chain.Pair    // the demand to explain; nil for the first that a solution fails once it is mapped
}

// Mirror is a choice on both sides, ready to draw. It survives encoding/json.
type Mirror struct {
	From    chain.Side
	Frames  [2]trace.Frame // by Side, with the paths and the cut of Demand
	Demand  *chain.Pair    // nil if none is explained
	Texts   [2]string      // what Demand receives on each side, and what stops more
	Carried bool           // the paths of the two frames correspond one to one; one that found no room has no Nodes
}

// New maps a choice to the other side, and says what it achieves on both.
func New(ctx context.Context, im *chain.Image, c Choice) (*Mirror, error) {
	m, to := &Mirror{From: c.From, Demand: c.Demand}, c.From.Other()
	var held [2][]problem.Buy
	held[c.From], held[to] = c.Held, c.Other
	if im.Mapped() {
		held[to] = im.Carry(c.From, c.Held)
	}
	explainers := [2]*explain.Explainer{explain.New(im.Original), explain.New(im.Instance)}
	damage := [2]problem.Damage{c.Damage, carryDamage(im, c.Damage)}
	for side, e := range explainers {
		frame, err := e.Served(ctx, held[side], damage[side])
		if err != nil {
			return nil, err
		}
		m.Frames[side] = frame
	}
	if left := &m.Frames[chain.Left]; im.From() != "" { // the drawing's demands are not the question
		*left = trace.Frame{Held: left.Held, Damage: left.Damage, Received: problem.Required(im.Original)}
		_, left.Short = im.From().Lacks(im.Original, left.Held)
	}
	var failing []chain.Pair
	if !c.Damage.Any() { // after hits, all that go short are flagged
		failing = flagMismatches(im, m)
	}
	if m.Demand == nil && len(failing) > 0 {
		m.Demand = &failing[0]
	}
	if m.Demand == nil {
		return m, nil
	}
	for side, demand := range m.Demand {
		if demand == problem.None {
			continue
		}
		why, err := explainers[side].Why(ctx, held[side], damage[side], demand)
		if err != nil {
			return nil, err
		}
		m.Frames[side].Paths, m.Texts[side] = why.Paths, why.Text
		if why.Cut != nil {
			m.Frames[side].Cuts = []trace.Cut{*why.Cut}
		}
	}
	matchPaths(im, m)
	return m, nil
}

// flagMismatches leaves only those demands flagged that mismatches lists. A choice that is no solution promises nothing.
func flagMismatches(im *chain.Image, m *Mirror) []chain.Pair {
	failing, to := mismatches(im, m), m.From.Other()
	if m.Frames[m.From].Short = nil; im.From() == "" || to == chain.Right || im.Original.Problem == model.Augmentation {
		m.Frames[to].Short = nil
	}
	for _, pair := range failing {
		m.Frames[to].Short = append(m.Frames[to].Short, pair[to])
	}
	return failing
}

// mismatches lists the demands that go short on the other side, if the choice is a solution on its own.
func mismatches(im *chain.Image, m *Mirror) []chain.Pair {
	to := m.From.Other()
	if len(m.Frames[m.From].Short) > 0 || len(m.Frames[to].Short) == 0 || im.From() != "" && to == chain.Left {
		return nil
	}
	return slices.DeleteFunc(im.Demands(), func(p chain.Pair) bool {
		_, short := slices.BinarySearch(m.Frames[to].Short, p[to])
		return !short
	})
}

// matchPaths replaces the other side's own paths by the counterparts of the
// choice's, unless that would hide a path that the demand needs.
func matchPaths(im *chain.Image, m *Mirror) {
	to := m.From.Other()
	if slices.Contains(m.Demand[:], problem.None) {
		return
	}
	other, demand := &m.Frames[to], m.Demand[to]
	carried := CarryPaths(im, m.From, m.Frames[m.From].Paths, other.Held, demand)
	routed := 0
	for _, p := range carried {
		routed += min(1, len(p.Nodes))
	}
	m.Carried = routed >= other.Received[demand]
	if m.Carried {
		other.Paths = carried
	}
}

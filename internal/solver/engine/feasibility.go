package engine

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"wellspring/core/model"
	"wellspring/internal/problem"
	"wellspring/internal/solver/algo"
	"wellspring/internal/solver/flow"
	"wellspring/internal/solver/network"
)

// Each impossible demand is listed with its cut, and n of them can each have a
// cut of n nodes. So the list ends once its cuts hold this many vertices.
const listedPerVertex, listedAtLeast = 8, 1 << 20

// searchedPerListed is how many vertices count as one listed, where a cut takes a search of its own.
const searchedPerListed = 32

// cappingGrace is the least time that lowering the demands gets, however short the limit.
const cappingGrace = 250 * time.Millisecond

// impossible is a demand that stays short with everything bought.
type impossible struct {
	network.Demand
	flow int
	cut  *cut // nil once the list is full
}

type cut struct {
	problem.Biset
	model.Cut
	vertices int
}

// findImpossible measures every demand with everything bought, and returns
// those that are short, in the instance's order, with cuts as long as room lasts.
func findImpossible(ctx context.Context, job *algo.Job, room int) ([]impossible, error) {
	net := job.Net.Gathered()
	f, pace := flow.New(net), job.Pace(ctx)
	f.Hold(net.Everything())
	survey, cuts := flow.NewSurvey(f), map[int]*cut{}
	var short []impossible
	for _, i := range flow.Order(net.Demands) {
		if err := pace(f.Work()); err != nil {
			return nil, err
		}
		d, measure := net.Demands[i], survey.MeasureLoosely
		listed := room > 0 && !net.Turned(d)
		if listed {
			measure = survey.Nearest
		}
		r := measure(d)
		if r.Flow == d.Need {
			continue
		}
		short = append(short, impossible{Demand: job.Net.Demands[i], flow: r.Flow})
		if listed {
			if r.Fresh {
				cuts[r.Cut] = describeCut(net, f)
			}
			short[len(short)-1].cut = cuts[r.Cut]
			room -= cuts[r.Cut].vertices
		}
	}
	slices.SortFunc(short, func(a, b impossible) int { return a.Index - b.Index })
	// A demand that was measured backwards still lacks the cut nearest its own end.
	for i := 0; i < len(short) && room > 0; i++ {
		if d, before := &short[i], f.Work(); d.cut == nil {
			if err := pace(before); err != nil {
				return nil, err
			}
			f.Meet(d.Demand)
			d.cut = describeCut(net, f)
			room -= max(d.cut.vertices, (f.Work()-before)/searchedPerListed)
		}
	}
	return short, nil
}

// describeCut puts the cut that f has just found in the instance's terms.
func describeCut(net *network.Network, f *flow.Flow) *cut {
	in := net.Instance
	c := &cut{vertices: len(f.SinkSide())}
	for _, x := range f.SinkSide() {
		switch v := net.Node(x); {
		case v == problem.None:
		case x == network.In(v):
			c.Inner = append(c.Inner, v)
		case !f.Reached(network.In(v)):
			c.Boundary = append(c.Boundary, v)
		}
	}
	var supplies []int
	var edges []problem.Buy
	for a := range f.Crossing() {
		switch what := net.Link(a); {
		case net.Origin[a].Kind == network.Through || f.Capacity(a) == 0:
		case what.Node != problem.None:
			supplies = append(supplies, what.Node)
		default:
			edges = append(edges, problem.Buy{Item: what, Count: f.Capacity(a)})
		}
	}
	ids := func(nodes []int) []string {
		slices.Sort(nodes)
		names := make([]string, len(nodes))
		for i, v := range nodes {
			names[i] = in.Nodes[v].ID
		}
		return names
	}
	c.Cut = model.Cut{Inside: ids(c.Inner), Nodes: ids(c.Boundary), Edges: links(in, edges), Supplies: ids(supplies)}
	return c
}

// checkFeasibility returns the result for an infeasible instance, and nil for a feasible one.
func checkFeasibility(ctx context.Context, job *algo.Job, algorithm string) (*Result, error) {
	in := job.Net.Instance
	if problem.AnyEdge(in) {
		return nil, nil //nolint:nilnil // feasible
	}
	short, err := findImpossible(ctx, job, max(listedAtLeast, listedPerVertex*job.Net.Vertices()))
	if len(short) == 0 {
		return nil, err
	}
	result := &Result{Solution: blank(model.Infeasible, algorithm), Impossible: len(short)}
	short = slices.DeleteFunc(short, func(d impossible) bool { return d.cut == nil })
	for _, d := range short {
		unmet := model.Unmet{To: in.Nodes[job.Net.Node(d.Sink)].ID, Demand: d.Need, Flow: d.flow, Cut: d.cut.Cut}
		if in.Problem == model.Augmentation {
			unmet.From = in.Nodes[job.Net.Node(d.Source)].ID
		}
		result.Solution.Unmet = append(result.Solution.Unmet, unmet)
	}
	if job.Tracer.On() {
		result.Run = tellImpossible(job, short[0], result.Impossible)
	}
	return result, nil
}

// CapDemands returns a copy of an instance in which each impossible demand is
// lowered to what it gets with everything bought, and how many were lowered.
func CapDemands(ctx context.Context, in *model.Instance) (out *model.Instance, lowered int, err error) {
	return CapDemandsWithin(ctx, in, 0)
}

// CapDemandsWithin is CapDemands with a time limit, of which 0 is none. If that runs out before
// every demand is measured, the error wraps ErrTimeLimit.
func CapDemandsWithin(ctx context.Context, in *model.Instance, limit time.Duration) (out *model.Instance, lowered int, err error) {
	began := time.Now()
	if err := check(in); err != nil {
		return nil, 0, err
	}
	out = in.Clone()
	if problem.AnyEdge(in) {
		return out, 0, nil
	}
	job := &algo.Job{Net: network.New(in.InPairs())}
	if limit > 0 {
		job.Deadline = began.Add(max(limit, cappingGrace))
	}
	short, err := findImpossible(ctx, job, 0)
	if errors.Is(err, ErrTimeLimit) {
		err = fmt.Errorf("%w after %v, before every demand was measured", err, time.Since(began).Round(time.Millisecond))
	}
	if err != nil {
		return nil, 0, err
	}
	for _, d := range short {
		switch {
		case in.Problem == model.SourceLocation:
			out.Nodes[d.Index].D, lowered = d.flow, lowered+1
		case d.Index < len(in.Demands):
			out.Demands[d.Index].R, lowered = d.flow, lowered+1
		default:
			out.AllPairs = min(out.AllPairs, d.flow)
		}
	}
	if out.AllPairs < in.AllPairs { // it is one demand
		lowered++
	}
	return out, lowered, nil
}

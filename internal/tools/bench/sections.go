package main

import (
	"context"
	"fmt"
	"math"
	"os/exec"
	"reflect"
	"runtime"
	"slices"
	"time"

	"wellspring/core/model"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/engine"
)

// The sizes of network that the targets speak of.
const (
	small  = 197
	medium = 4000 // past this, HiGHS would take minutes
)

// bench is one run.
type bench struct {
	native   platform
	baseline baseline
	shared   string
	folder   string // for generated instances
	files    int    // in folder
}

// race solves an instance exactly on one core, and with HiGHS if that is given any time.
func (b *bench) race(ctx context.Context, t *table, s subject, limit time.Duration) (*model.Solution, outcome, error) {
	p := probe{Path: s.path, Algorithm: engine.Exact, Workers: 1}
	r, err := b.native.measure(ctx, p)
	if err != nil {
		return nil, outcome{}, err
	}
	ours, theirs := r.Solution, outcome{}
	if limit > 0 {
		if theirs, err = b.baseline.run(ctx, "cuts", s.path, limit); err != nil {
			return nil, theirs, err
		}
	}
	const noise = 1e-6
	if theirs.finished && (theirs.Cost < ours.LowerBound-noise || theirs.Cost > ours.Cost+noise) {
		return nil, theirs, fmt.Errorf("%s: HiGHS finds the optimum %v, but exact puts it from %v to %v", s.name, theirs.Cost, ours.LowerBound, ours.Cost)
	}
	proof := "optimal"
	highs, ratio := theirs.against(ours.Seconds)
	if ours.Status != model.Optimal {
		proof, ratio = "gap "+figure(100*gap(ours))+"%", ""
	}
	warm := ""
	if p.Repeat = 0.2; ours.Seconds < 1 {
		if r, err = b.native.measure(ctx, p); err != nil {
			return nil, theirs, err
		}
		warm = duration(r.Solution.Seconds)
	}
	t.add(s.name, count(s.nodes), words.Number(ours.Cost), proof, duration(ours.Seconds), highs, ratio, warm)
	return ours, theirs, nil
}

func raceTable() *table {
	return newTable("instance", "nodes", "cost", "proof", "`exact`", "HiGHS", "ratio", "`exact`, warm")
}

func gap(s *model.Solution) float64 {
	return (s.Cost - s.LowerBound) / math.Max(s.Cost, math.SmallestNonzeroFloat64)
}

func (b *bench) exact(ctx context.Context) (*table, error) {
	subjects, err := b.networks(ctx)
	if err != nil {
		return nil, err
	}
	t := raceTable()
	faster := target{says: "at least 20 times faster from 197 to 3,815 nodes"}
	near := target{says: "a proven gap under 1% on 10,000 nodes"}
	for _, s := range subjects {
		limit := time.Minute
		if s.nodes > medium {
			limit = 0
		}
		ours, theirs, err := b.race(ctx, t, s, limit)
		switch {
		case err != nil:
			return nil, err
		case s.nodes > medium:
			near.judge(s.name, gap(ours) < 0.01)
		case s.nodes >= small && theirs.Seconds > 0:
			faster.judge(s.name, ours.Status == model.Optimal && theirs.Seconds >= 20*ours.Seconds)
		}
	}
	t.note = faster.String() + " " + near.String()
	return t, nil
}

func (b *bench) kinds(ctx context.Context) (*table, error) {
	subjects, err := b.write(ctx, otherKinds()...)
	if err != nil {
		return nil, err
	}
	t := raceTable()
	for _, s := range subjects {
		if _, _, err := b.race(ctx, t, s, engine.DefaultTimeLimit); err != nil {
			return nil, err
		}
	}
	return t, nil
}

func (b *bench) greedy(ctx context.Context) (*table, error) {
	const forIgraph = 200 // nodes; past this it takes minutes
	subjects, err := b.networks(ctx)
	if err != nil {
		return nil, err
	}
	t := newTable("instance", "cost", "`greedy`", "igraph", "ratio", "same picks")
	faster := target{says: "at least 500 times faster at about 200 nodes, with the same picks"}
	for _, s := range subjects {
		r, err := b.native.measure(ctx, probe{Path: s.path, Algorithm: engine.Greedy, Workers: 1})
		if err != nil {
			return nil, err
		}
		var theirs outcome
		if s.nodes <= forIgraph {
			if theirs, err = b.baseline.run(ctx, "greedy", s.path, time.Minute); err != nil {
				return nil, err
			}
		}
		ours, picks := r.Solution, ""
		if same := slices.Equal(ours.Sources, theirs.Picks); theirs.finished {
			if picks = yesOrNo(same); s.nodes >= small {
				faster.judge(s.name, same && theirs.Seconds >= 500*ours.Seconds)
			}
		}
		igraph, ratio := theirs.against(ours.Seconds)
		t.add(s.name, words.Number(ours.Cost), duration(ours.Seconds), igraph, ratio, picks)
	}
	t.note = faster.String()
	return t, nil
}

func yesOrNo(yes bool) string {
	if yes {
		return "yes"
	}
	return "**no**"
}

func (b *bench) wasm(ctx context.Context) (*table, error) {
	version, err := output(exec.CommandContext(ctx, "node", "--version"))
	if err != nil {
		return &table{note: "Not measured, since Node.js was not found."}, nil //nolint:nilerr // the other sections can do without
	}
	node, err := webAssembly(ctx, b.folder)
	if err != nil {
		return nil, err
	}
	subjects, err := b.networks(ctx)
	if err != nil {
		return nil, err
	}
	t := newTable("instance", "algorithm", "native", "WebAssembly", "ratio", "first answer", "verified")
	bar := target{says: "within 4 times the native time"}
	for _, algorithm := range []string{engine.Auto, engine.Greedy} {
		for _, s := range subjects {
			if s.nodes < small || s.nodes > medium && algorithm != engine.Auto {
				continue
			}
			p := probe{Path: s.path, Algorithm: algorithm, Workers: 1, Trace: true, Repeat: 0.5}
			here, err := b.native.measure(ctx, p)
			if err != nil {
				return nil, err
			}
			p.Repeat *= 3
			there, err := node.measure(ctx, p)
			if err != nil {
				return nil, err
			}
			ratio := there.Solution.Seconds / here.Solution.Seconds
			bar.judge(s.name+" with `"+algorithm+"`", ratio <= 4)
			t.add(s.name, "`"+algorithm+"`", duration(here.Solution.Seconds), duration(there.Solution.Seconds), times(ratio),
				duration(there.First), duration(there.Checked))
		}
	}
	t.note = "The last two columns are in WebAssembly, under Node.js " + version + ". " + bar.String()
	return t, nil
}

func (b *bench) cores(ctx context.Context) (*table, error) {
	subjects, err := b.write(ctx,
		recipe{kind: "geometric", nodes: 10_000, k: 6}, recipe{kind: "geometric", nodes: 100_000, k: 6},
		recipe{"star, pairs, node costs", "geometric", 3000, 6, false, star})
	if err != nil {
		return nil, err
	}
	all := runtime.NumCPU()
	t := newTable("instance", "`exact`, 1 core", fmt.Sprint(all, " cores"), "ratio", "same output")
	for _, s := range subjects {
		var solutions [2]*model.Solution
		var seconds [2]float64
		for i, workers := range []int{1, all} {
			r, err := b.native.measure(ctx, probe{Path: s.path, Algorithm: engine.Exact, Workers: workers})
			if err != nil {
				return nil, err
			}
			solutions[i], seconds[i], r.Solution.Seconds = r.Solution, r.Solution.Seconds, 0
		}
		t.add(s.name, duration(seconds[0]), duration(seconds[1]), times(seconds[0]/seconds[1]),
			yesOrNo(reflect.DeepEqual(solutions[0], solutions[1])))
	}
	return t, nil
}

package main

import (
	"context"
	"fmt"
	"os/exec"
	"path/filepath"
	"reflect"
	"runtime"

	"wellspring/core/model"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/engine"
)

// greedy times the greedy algorithm, beside the one in reference.py where that can be run.
func (b *bench) greedy(ctx context.Context) (*table, error) {
	const largest = 200 // nodes; above this reference.py takes minutes
	subjects, err := b.networks(ctx)
	if err != nil {
		return nil, err
	}
	t := newTable("instance", "cost", "`greedy`", "Python and igraph", "same cost")
	for _, s := range subjects {
		r, err := b.native.measure(ctx, probe{Path: s.path, Algorithm: engine.Greedy, Workers: 1})
		if err != nil {
			return nil, err
		}
		theirs, same := "not run", ""
		if s.nodes <= largest {
			var reference struct{ Answer, Seconds float64 }
			script := filepath.Join(b.shared, "tools", "reference.py")
			err := decode(exec.CommandContext(ctx, b.python, "-B", script, "greedy", s.path), &reference)
			if err == nil { // otherwise the script or one of its libraries is missing
				theirs, same = duration(reference.Seconds), yesOrNo(reference.Answer == r.Solution.Cost)
			}
		}
		t.add(s.name, words.Number(r.Solution.Cost), duration(r.Solution.Seconds), theirs, same)
	}
	return t, nil
}

func yesOrNo(yes bool) string {
	if yes {
		return "yes"
	}
	return "**no**"
}

// wasm times the solvers as the page's worker runs them, beside the same code compiled natively.
func (b *bench) wasm(ctx context.Context) (*table, error) {
	const smallest, largestForGreedy = 100, 4000 // nodes; the others are too quick to time, or too slow to repeat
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
	for _, algorithm := range []string{engine.Auto, engine.Greedy} {
		for _, s := range subjects {
			if s.nodes < smallest || s.nodes > largestForGreedy && algorithm != engine.Auto {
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
			t.add(s.name, "`"+algorithm+"`", duration(here.Solution.Seconds), duration(there.Solution.Seconds), times(ratio),
				duration(there.First), duration(there.Checked))
		}
	}
	t.note = "The last two columns are in WebAssembly, under Node.js " + version + "."
	return t, nil
}

// cores times the exact solver on one core and on all, and compares the two answers.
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

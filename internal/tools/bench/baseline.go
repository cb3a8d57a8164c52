package main

import (
	"context"
	_ "embed"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"time"
)

//go:embed baseline.py
var baselineScript string

// baseline runs reference.py, an independent model on igraph and HiGHS.
type baseline struct {
	python, tools string // python is "" if it cannot be run
	about         string // a sentence
}

// outcome is what the baseline found. The zero value stands for one that was not run.
type outcome struct {
	Seconds  float64
	Cost     float64  // from the method "cuts"
	Picks    []string // from the method "greedy"
	finished bool     // otherwise it was stopped after Seconds
}

func findBaseline(ctx context.Context, python, shared string) baseline {
	b := baseline{python: python, tools: filepath.Join(shared, "tools")}
	if _, err := os.Stat(filepath.Join(b.tools, "reference.py")); err != nil {
		return baseline{about: "There are no baselines, since reference.py was not found."}
	}
	versions, err := output(b.command(ctx))
	if err != nil {
		return baseline{about: fmt.Sprintf("There are no baselines, since %s cannot import igraph and SciPy.", python)}
	}
	b.about = "The baselines use " + versions + "."
	return b
}

func (b baseline) command(ctx context.Context, args ...string) *exec.Cmd {
	return exec.CommandContext(ctx, b.python, append([]string{"-B", "-c", baselineScript, b.tools}, args...)...)
}

// run gives a method at most the given time on an instance.
func (b baseline) run(ctx context.Context, method, path string, limit time.Duration) (outcome, error) {
	const startUp = 2 * time.Second
	if b.python == "" {
		return outcome{}, nil
	}
	ctx, cancel := context.WithTimeout(ctx, limit+startUp)
	defer cancel()
	o := outcome{finished: true}
	err := decode(b.command(ctx, method, path), &o)
	if err != nil && errors.Is(ctx.Err(), context.DeadlineExceeded) {
		return outcome{Seconds: limit.Seconds()}, nil
	}
	return o, err
}

// against writes the baseline's time, and how many times ours it is.
func (o outcome) against(seconds float64) (theirs, ratio string) {
	switch {
	case o.finished:
		return duration(o.Seconds), times(o.Seconds / seconds)
	case o.Seconds > 0:
		return "over " + duration(o.Seconds), "over " + times(o.Seconds/seconds)
	}
	return "not run", ""
}

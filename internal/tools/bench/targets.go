package main

import (
	"context"
	_ "embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"time"

	"wellspring/core/model"
	"wellspring/internal/solver/engine"
)

//go:embed tables.py
var tablesScript string

// group is a set of instances that are all to be proven within one time limit.
type group struct {
	title   string
	pattern string // picks its rows of the shared tables; a row belongs to the first group that it matches
	limit   time.Duration

	like    string // the title of the generated instances that stand in for it
	recipes []recipe
}

// entry is an instance of a group.
type entry struct {
	Name, Path string
	Optimum    *float64 // as published; nil if there is none
}

func groups() []group {
	const s = time.Second
	return []group{
		{"drawable: directed, any edge, 24 and 40 nodes", `^drawable any-directed\S* (24|40) `, s, "directed, any edge, 24 and 40 nodes", sized([]recipe{{"", "tree", 0, 3, true, anyEdge}}, 24, 40)},
		{"drawable: all others", `^drawable `, s, "drawings of 12 to 40 nodes", sized(designs(), 12, 24, 40)},
		{"families", `^families `, 5 * s, "designs of 60 nodes", sized(designs(), 60)},
		{"SteinLib B", `^steinlib/b`, 2 * s, "Steiner trees, 50 to 100 nodes", sized(steinerTrees(), 50, 75, 100)},
		{"SteinLib C", `^steinlib/c`, 2 * s, "Steiner trees, 500 nodes", sized(steinerTrees(), 500)},
		{"SteinLib D", `^steinlib/d`, 10 * s, "Steiner trees, 1,000 nodes", sized(steinerTrees(), 1000)},
		{"PACE 2018, Track 1", `^pace/`, 10 * s, "", nil},
		{"OR-Library set covers", `^orlib/`, 10 * s, "set covers", []recipe{
			{"", "ring", 1200, 1, true, setCover(200, 20)}, {"", "ring", 1200, 1, true, setCover(200, 50)}, {"", "ring", 3300, 1, true, setCover(300, 60)},
		}},
	}
}

// targets solves each group within its limit, and sums it up in one row.
func (b *bench) targets(ctx context.Context) (*table, error) {
	all, err := b.filledGroups(ctx)
	if err != nil {
		return nil, err
	}
	t := newTable("instances", "limit", "proven", "median", "slowest proof", "gaps left", "worst after 1 s", "HiGHS takes")
	t.note = fmt.Sprintf("Each instance is solved once, on one core. \"Worst after 1 s\" is how far the dearest answer then held lies above the optimum, "+
		"or above the last lower bound where no optimum is known. HiGHS gets %d evenly spaced instances of each group, and %d times as long as `exact` "+
		"took or a second, whichever is more. The last column has those that `exact` proves and on which HiGHS takes over %g s.", sampled, patience, tooQuick)
	for _, g := range all {
		sum, err := b.solveGroup(ctx, g.entries, g.limit)
		if err != nil {
			return nil, err
		}
		t.add(append([]string{g.title, fmt.Sprint(g.limit.Seconds(), " s")}, sum.cells()...)...)
	}
	return t, nil
}

// filledGroup is a group with its instances.
type filledGroup struct {
	group
	entries []entry
}

// filledGroups returns the groups that have instances: those of the shared tables, or else generated ones.
func (b *bench) filledGroups(ctx context.Context) (all []filledGroup, err error) {
	listed, err := b.tables(ctx)
	if err != nil {
		return nil, err
	}
	generated := len(listed) == 0
	for _, g := range groups() {
		var entries []entry
		if generated {
			g.title = "generated: " + g.like
			entries, err = asEntries(b.write(ctx, g.recipes...))
		} else {
			entries, listed = take(listed, regexp.MustCompile(g.pattern))
		}
		if err != nil {
			return nil, err
		}
		if len(entries) > 0 {
			all = append(all, filledGroup{g, entries})
		}
	}
	return all, nil
}

// tables returns the rows of the shared folder's tables of optima, or none if it has no tables.
func (b *bench) tables(ctx context.Context) (all []entry, err error) {
	if _, err := os.Stat(filepath.Join(b.shared, "hard.tsv")); errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	err = decode(exec.CommandContext(ctx, b.python, "-B", "-c", tablesScript, b.shared, b.folder), &all)
	return all, err
}

// asEntries turns the result of making instances into that of listing a group's.
func asEntries(subjects []subject, err error) (all []entry, _ error) {
	for _, s := range subjects {
		all = append(all, entry{Name: s.name, Path: s.path})
	}
	return all, err
}

// take splits entries into those whose names match, and the rest.
func take(all []entry, pattern *regexp.Regexp) (taken, rest []entry) {
	for _, e := range all {
		if pattern.MatchString(e.Name) {
			taken = append(taken, e)
		} else {
			rest = append(rest, e)
		}
	}
	return taken, rest
}

// How HiGHS is raced on a group. It would take too long on all of it, or to the end.
const (
	sampled  = 3   // instances
	patience = 6   // times our time
	tooQuick = 0.1 // seconds, below which a ratio says little
)

// solveGroup fails if an answer contradicts a published optimum.
func (b *bench) solveGroup(ctx context.Context, entries []entry, limit time.Duration) (sum summary, err error) {
	var sample []int
	for i := range sampled {
		sample = append(sample, (2*i+1)*len(entries)/(2*sampled))
	}
	for i, e := range entries {
		r, err := b.native.once(ctx, probe{Path: e.Path, Algorithm: engine.Exact, Workers: 1, Limit: limit})
		if err != nil {
			return sum, fmt.Errorf("%s: %w", e.Name, err)
		}
		ours := r.Solution
		if e.Optimum != nil && (*e.Optimum < ours.LowerBound || *e.Optimum > ours.Cost) {
			return sum, fmt.Errorf("%s: the optimum is %v, but exact puts it from %v to %v", e.Name, *e.Optimum, ours.LowerBound, ours.Cost)
		}
		sum.add(r, e.Optimum)
		if b.highs == nil || ours.Status != model.Optimal || !slices.Contains(sample, i) {
			continue
		}
		raced := race{ours: ours}
		if err := b.challenge(&raced, e.Path, max(1, patience*ours.Seconds)); err != nil {
			return sum, fmt.Errorf("%s: %w", e.Name, err)
		}
		if raced.theirs.Seconds > tooQuick {
			sum.races = append(sum.races, raced)
		}
	}
	return sum, nil
}

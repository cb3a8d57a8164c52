package main

import (
	"cmp"
	"fmt"
	"slices"

	"wellspring/core/model"
)

// summary is how the exact solver did on a group of instances.
type summary struct {
	seconds []float64 // of every run
	proofs  []float64 // the seconds of the runs that ended in a proof
	gaps    []float64 // of the others
	early   float64   // the largest share by which an answer was too dear after a second
	races   []race
}

// add counts a run on an instance whose optimum may be known.
func (s *summary) add(r reading, optimum *float64) {
	s.seconds = append(s.seconds, r.Solution.Seconds)
	if r.Solution.Status == model.Optimal {
		s.proofs = append(s.proofs, r.Solution.Seconds)
	} else {
		s.gaps = append(s.gaps, gap(r.Solution))
	}
	if best := *cmp.Or(optimum, &r.Solution.LowerBound); r.Early > best {
		s.early = max(s.early, r.Early/best-1)
	}
}

// cells writes the summary's part of a row.
func (s *summary) cells() []string {
	slowest, gaps, ratios := "", "", ""
	if len(s.proofs) > 0 {
		slowest = duration(slices.Max(s.proofs))
	}
	if len(s.gaps) > 0 {
		gaps = span(percent(slices.Min(s.gaps)), percent(slices.Max(s.gaps)))
	}
	if len(s.races) > 0 {
		byRatio := func(a, b race) int { return cmp.Compare(a.ratio(), b.ratio()) }
		ratios = span(slices.MinFunc(s.races, byRatio).lead(), slices.MaxFunc(s.races, byRatio).lead())
	}
	middle := slices.Sorted(slices.Values(s.seconds))[len(s.seconds)/2]
	return []string{fmt.Sprintf("%d of %d", len(s.proofs), len(s.seconds)), duration(middle), slowest, gaps, percent(s.early), ratios}
}

func span(least, most string) string {
	if least == most {
		return least
	}
	return least + " to " + most
}

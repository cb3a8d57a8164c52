package main

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"runtime"
	"slices"
	"time"

	"wellspring/core/format"
	"wellspring/core/model"
	"wellspring/internal/solver/engine"
)

// probe asks a fresh process to solve an instance.
type probe struct {
	Path      string
	Algorithm string
	Workers   int
	Limit     time.Duration // 0 for the default
	Trace     bool
	Prove     bool    // also make and check a proof of an optimum
	FirstOnly bool    // stop at the first answer
	Repeat    float64 // solve again for about this many seconds, and count the later half
}

// reading is one solve. Its times are in seconds.
type reading struct {
	Solution  *model.Solution
	First     float64 // until the first answer
	Early     float64 // the cost of the best answer after a second, or of the first if that came later
	Checked   float64 // until the last answer has passed the verifier
	Proved    float64 // to make and check the proof; 0 if there is none
	Allocated float64 // bytes, until the first answer; only with FirstOnly
}

// answerProbe runs in the measured process. It solves as the request asks, and writes the reading as JSON.
func answerProbe(ctx context.Context, request string, w io.Writer) error {
	var p probe
	if err := json.Unmarshal([]byte(request), &p); err != nil {
		return fmt.Errorf("the probe is not valid: %w", err)
	}
	in, err := load(p.Path)
	if err != nil {
		return err
	}
	var readings []reading
	for began := time.Now(); p.again(len(readings), time.Since(began).Seconds()); {
		r, err := p.solve(ctx, in)
		if err != nil {
			return err
		}
		readings = append(readings, r)
	}
	return json.NewEncoder(w).Encode(median(readings[len(readings)/2:]))
}

// again says whether to solve once more. Node.js takes a dozen solves to compile WebAssembly fully.
func (p probe) again(solves int, seconds float64) bool {
	return solves == 0 || seconds < p.Repeat || solves < 30 && seconds < 3*p.Repeat
}

func load(path string) (*model.Instance, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	in, _, err := format.Read(data)
	return in, err
}

func (p probe) solve(ctx context.Context, in *model.Instance) (r reading, err error) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	if p.FirstOnly {
		runtime.GC() // so that the garbage from reading the file is not collected during the solve
	}
	before, began := allocated(), time.Now()
	answered := func(seconds float64) {
		r.First = seconds
		if p.FirstOnly {
			r.Allocated = allocated() - before
			cancel()
		}
	}
	result, err := engine.Solve(ctx, in, engine.Options{
		Algorithm: p.Algorithm, Workers: p.Workers, TimeLimit: p.Limit, Trace: p.Trace,
		Progress: func(news engine.Progress) {
			if news.Answered && (r.First == 0 || time.Since(began) <= time.Second) {
				r.Early = news.Cost
			}
			if news.Answered && r.First == 0 {
				answered(time.Since(began).Seconds())
			}
		},
	})
	if err != nil {
		return r, err
	}
	r.Solution, r.Checked = result.Solution, time.Since(began).Seconds()
	if r.First == 0 || r.Solution.Seconds <= 1 {
		r.Early = r.Solution.Cost
	}
	if r.First == 0 {
		answered(r.Solution.Seconds)
	}
	if p.Prove && r.Solution.Status == model.Optimal {
		began = time.Now()
		_, err = result.Prove(ctx, in, p.Limit)
		if err == nil { // a missing proof is a result
			r.Proved = time.Since(began).Seconds()
		}
	}
	return r, nil
}

func allocated() float64 {
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return float64(stats.TotalAlloc)
}

// median returns the first reading with the median of each time.
func median(readings []reading) reading {
	middle := func(field func(reading) float64) float64 {
		values := make([]float64, len(readings))
		for i, r := range readings {
			values[i] = field(r)
		}
		slices.Sort(values)
		return values[(len(values)-1)/2]
	}
	r := readings[0]
	r.First, r.Checked = middle(func(r reading) float64 { return r.First }), middle(func(r reading) float64 { return r.Checked })
	r.Solution.Seconds = middle(func(r reading) float64 { return r.Solution.Seconds })
	return r
}

package main

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"time"

	"wellspring/core/format"
	"wellspring/core/model"
	"wellspring/internal/engine"
	"wellspring/internal/site/assemble"
)

// probe asks a fresh process to solve an instance.
type probe struct {
	Path      string
	Algorithm string
	Workers   int
	Trace     bool
	FirstOnly bool    // stop at the first answer
	Repeat    float64 // solve again for about this many seconds, and count the later half
}

// reading is one solve. Its times are in seconds.
type reading struct {
	Solution  *model.Solution
	First     float64 // until the first answer
	Checked   float64 // until the last answer has passed the verifier
	Allocated float64 // bytes, until the first answer; only with FirstOnly
}

// answerProbe is the measured side of a probe.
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
		runtime.GC() // of what reading the file has left
	}
	before, began := allocated(), time.Now()
	answered := func(seconds float64) {
		if r.First = seconds; p.FirstOnly {
			r.Allocated = allocated() - before
			cancel()
		}
	}
	result, err := engine.Solve(ctx, in, engine.Options{
		Algorithm: p.Algorithm, Workers: p.Workers, Trace: p.Trace,
		Progress: func(news engine.Progress) {
			if news.Answered && r.First == 0 {
				answered(time.Since(began).Seconds())
			}
		},
	})
	if err != nil {
		return r, err
	}
	r.Solution, r.Checked = result.Solution, time.Since(began).Seconds()
	if r.First == 0 {
		answered(r.Solution.Seconds)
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

// platform is the start of a command line that runs this program.
type platform []string

// webAssembly builds this program into a folder as the page's is built, to be run by Node.js.
func webAssembly(ctx context.Context, folder string) (platform, error) {
	root, err := output(exec.CommandContext(ctx, "go", "env", "GOROOT"))
	if err != nil {
		return nil, err
	}
	project, err := assemble.Find(ctx)
	if err != nil {
		return nil, err
	}
	sources, err := project.Sources(ctx, "./internal/bench")
	if err != nil {
		return nil, err
	}
	module := filepath.Join(folder, "bench.wasm")
	return platform{"node", filepath.Join(root, "lib", "wasm", "wasm_exec_node.js"), module}, os.WriteFile(module, sources.Program, 0o600)
}

// measure gives the median over five fresh processes, or fewer if they take long.
func (on platform) measure(ctx context.Context, p probe) (reading, error) {
	const processes, enough = 5, 3 * time.Second
	request, err := json.Marshal(p)
	if err != nil {
		return reading{}, err
	}
	var readings []reading
	for began := time.Now(); len(readings) < processes && time.Since(began) < enough; {
		command := exec.CommandContext(ctx, on[0], slices.Concat(on[1:], []string{"-probe", string(request)})...)
		command.Env = []string{} // Go's WebAssembly has little room for one
		if p.Workers > 0 {
			command.Env = []string{fmt.Sprint("GOMAXPROCS=", p.Workers)} // for the collector and the verifier too
		}
		var r reading
		if err := decode(command, &r); err != nil {
			return r, err
		}
		if readings = append(readings, r); p.Repeat > 0 {
			break
		}
	}
	return median(readings), nil
}

// output runs a command and returns what it prints.
func output(command *exec.Cmd) (string, error) {
	var complaints bytes.Buffer
	command.Stderr = &complaints
	out, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("%s: %w: %s", filepath.Base(command.Path), err, strings.TrimSpace(complaints.String()))
	}
	return strings.TrimSpace(string(out)), nil
}

// decode runs a command that prints JSON.
func decode[T any](command *exec.Cmd, into *T) error {
	out, err := output(command)
	if err != nil {
		return err
	}
	return json.Unmarshal([]byte(out), into)
}

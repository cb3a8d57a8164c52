package main

import (
	"context"
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"

	"wellspring/internal/tools/assemble"
)

//go:embed highs.js
var highsScript string

var errNoHiGHS = errors.New("HiGHS was not found; install Node.js, then run `npm install --prefix .ci/tools highs@1.15.4`")

// highs is the peer that the exact solver is timed against: the mixed-integer
// solver HiGHS, as npm's package "highs" has it in WebAssembly. One Node.js
// process serves a whole run, so that the module is compiled only once.
type highs struct {
	version  string
	process  *exec.Cmd
	requests io.WriteCloser
	replies  *json.Decoder
}

// outcome is what HiGHS found for a model.
type outcome struct {
	Seconds float64
	Optimal bool      // otherwise time ran out, and the rest means nothing
	Cost    float64   // the optimum
	Columns []float64 // the variables' values, in the order in which the model first names them
}

// startHiGHS looks for the package in NODE_PATH and then in .ci/tools. The
// error is errNoHiGHS if the package or Node.js is missing.
func startHiGHS(ctx context.Context) (*highs, error) {
	project, err := assemble.Find(ctx)
	if err != nil {
		return nil, err
	}
	h := &highs{process: exec.CommandContext(ctx, "node", "--eval", highsScript)}
	installed := filepath.Join(project.Root, ".ci", "tools", "node_modules")
	h.process.Env = append(os.Environ(), "NODE_PATH="+os.Getenv("NODE_PATH")+string(filepath.ListSeparator)+installed)
	h.requests, err = h.process.StdinPipe()
	if err != nil {
		return nil, err
	}
	replies, err := h.process.StdoutPipe()
	if err != nil {
		return nil, err
	}
	h.replies = json.NewDecoder(replies)
	if err := h.process.Start(); err != nil {
		return nil, errNoHiGHS
	}
	if err := h.replies.Decode(&h.version); err != nil {
		h.stop()
		return nil, errNoHiGHS
	}
	return h, nil
}

// solve gives HiGHS a model in the LP format, and limit seconds to solve it.
func (h *highs) solve(lp string, limit float64) (o outcome, err error) {
	request := struct {
		LP    string
		Limit float64
	}{lp, limit}
	err = json.NewEncoder(h.requests).Encode(request)
	if err == nil {
		err = h.replies.Decode(&o)
	}
	if err != nil {
		return o, fmt.Errorf("HiGHS stopped: %w", err)
	}
	return o, nil
}

// stop ends the process, which exits when its input ends.
func (h *highs) stop() {
	_ = h.requests.Close()
	_ = h.process.Wait() // a failure has already shown in solve
}

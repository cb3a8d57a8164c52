package main

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"wellspring/internal/tools/assemble"
)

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
	program, err := project.Compile(ctx, assemble.Browser, "./internal/tools/bench")
	if err != nil {
		return nil, err
	}
	module := filepath.Join(folder, "bench.wasm")
	return platform{"node", filepath.Join(root, "lib", "wasm", "wasm_exec_node.js"), module}, os.WriteFile(module, program, 0o600)
}

// measure gives the median over five fresh processes, or fewer if they take long.
// A probe that repeats its solve gets one process.
func (on platform) measure(ctx context.Context, p probe) (reading, error) {
	const processes, enough = 5, 3 * time.Second
	var readings []reading
	for began := time.Now(); len(readings) < processes && time.Since(began) < enough; {
		r, err := on.once(ctx, p)
		if err != nil {
			return r, err
		}
		readings = append(readings, r)
		if p.Repeat > 0 {
			break
		}
	}
	return median(readings), nil
}

// once has one fresh process answer a probe.
func (on platform) once(ctx context.Context, p probe) (r reading, err error) {
	request, err := json.Marshal(p)
	if err != nil {
		return r, err
	}
	command := exec.CommandContext(ctx, on[0], slices.Concat(on[1:], []string{"-probe", string(request)})...)
	command.Env = []string{} // Go's WebAssembly has room for only a small environment
	if p.Workers > 0 {
		command.Env = []string{fmt.Sprint("GOMAXPROCS=", p.Workers)} // this binds the garbage collector and the verifier too
	}
	err = decode(command, &r)
	return r, err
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

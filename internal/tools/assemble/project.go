// Package assemble builds the site, the command with the site inside, and the
// release archives. It needs only the go tool.
package assemble

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// Project is a checkout of Wellspring.
type Project struct {
	Root     string    // the folder of go.mod
	Progress io.Writer // is told of each compilation as it begins; Find sets it to io.Discard
	goRoot   string
}

// Platform is what a program is compiled for.
type Platform struct{ OS, Arch string }

// Browser is the platform of the page and its worker.
var Browser = Platform{"js", "wasm"}

// Find returns the checkout that the working directory is in.
func Find(ctx context.Context) (Project, error) {
	out, err := Project{}.goTool(ctx, Browser, "env", "GOMOD", "GOROOT")
	goMod, goRoot, _ := strings.Cut(out, "\n")
	return Project{Root: filepath.Dir(goMod), Progress: io.Discard, goRoot: goRoot}, err
}

// goTool runs the go tool in the checkout and returns what it printed.
func (p Project) goTool(ctx context.Context, on Platform, args ...string) (string, error) {
	cmd := exec.CommandContext(ctx, "go", args...)
	cmd.Dir = p.Root
	cmd.Env = append(os.Environ(), "GOOS="+on.OS, "GOARCH="+on.Arch, "CGO_ENABLED=0")
	var complaints bytes.Buffer
	cmd.Stderr = &complaints
	out, err := cmd.Output()
	if err != nil {
		return "", fmt.Errorf("go %s for %s/%s: %w\n%s", args[0], on.OS, on.Arch, err, &complaints)
	}
	return strings.TrimSpace(string(out)), nil
}

// stripped is the flag that has the linker leave out symbols and debugging information.
const stripped = "-ldflags=-s -w"

// Compile runs "go build" on the main package pkg, with any further flags, and
// returns the program. The same sources give the same bytes.
func (p Project) Compile(ctx context.Context, on Platform, pkg string, flags ...string) ([]byte, error) {
	fmt.Fprintf(p.Progress, "Compiling %s for %s/%s\n", pkg, on.OS, on.Arch)
	dir, err := os.MkdirTemp("", "wellspring-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	program := filepath.Join(dir, "program")
	args := append([]string{"build", "-trimpath", "-buildvcs=false", stripped, "-o", program}, flags...)
	if _, err := p.goTool(ctx, on, append(args, pkg)...); err != nil {
		return nil, err
	}
	return os.ReadFile(program)
}

// Command build does the work of build.sh: it writes dist/ and bin/, and on
// request release/. It names each step on standard error as the step begins,
// and each result with its size on standard output.
package main

import (
	"compress/gzip"
	"context"
	"flag"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"runtime"
	"slices"

	"wellspring/internal/tools/assemble"
)

func main() {
	out := flag.String("out", ".", "the `folder` in which dist, bin and release are made")
	version := flag.String("version", "", "what the command prints for --version")
	release := flag.Bool("release", false, "also make the release archives, and refuse a site over its budget")
	flag.Parse()
	if err := run(context.Background(), *out, *version, *release); err != nil {
		fmt.Fprintln(os.Stderr, "build:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, out, version string, release bool) error {
	project, err := assemble.Find(ctx)
	if err != nil {
		return err
	}
	project.Progress = os.Stderr
	sources, err := project.Sources(ctx, assemble.PagePackage)
	if err != nil {
		return err
	}
	fmt.Fprintln(os.Stderr, "Compressing the site")
	files := sources.Site(gzip.BestCompression)
	dist := filepath.Join(out, "dist")
	if err := assemble.WriteSite(files, dist); err != nil {
		return err
	}
	weight := assemble.Weight(files)
	fmt.Printf("%s: %.2f MB gzipped, of %.2f MB allowed\n", dist, megabytes(weight), megabytes(assemble.Budget))

	host := assemble.Platform{OS: runtime.GOOS, Arch: runtime.GOARCH}
	program, err := project.Command(ctx, host, files, version)
	if err != nil {
		return err
	}
	if err := write(filepath.Join(out, "bin", host.Program()), program, 0o755); err != nil {
		return err
	}
	if !release {
		return nil
	}

	if weight > assemble.Budget {
		return fmt.Errorf("the site is %d bytes over its budget", weight-assemble.Budget)
	}
	archives, err := project.Archives(ctx, files, version, assemble.Platforms())
	if err != nil {
		return err
	}
	for _, name := range slices.Sorted(maps.Keys(archives)) {
		if err := write(filepath.Join(out, "release", name), archives[name], 0o644); err != nil {
			return err
		}
	}
	return nil
}

func write(path string, body []byte, mode os.FileMode) error {
	if err := assemble.WriteFile(path, body, mode); err != nil {
		return err
	}
	fmt.Printf("%s: %.2f MB\n", path, megabytes(len(body)))
	return nil
}

func megabytes(bytes int) float64 { return float64(bytes) / 1e6 }

// Command bench measures the solvers, natively and in WebAssembly and beside
// HiGHS, and prints the figures of docs/performance.md. Run it from the root of
// the repository, as "./build.sh bench [SECTION...]".
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime"
	"slices"
	"strings"
)

// bench is what the sections of one run share.
type bench struct {
	native platform
	highs  *highs // nil if it is not installed
	shared string // the folder with real networks, tables of optima and their tools, which need not exist
	python string
	folder string // a temporary folder for generated instances
	files  int    // the number of instances in it
}

// section is one table of the output.
type section struct {
	name, title string
	measure     func(*bench, context.Context) (*table, error)
}

// sections lists the tables in their order. One more that races HiGHS needs only
// a function that lists its instances, and a line here.
func sections() []section {
	return []section{
		{"exact", "Networks, beside HiGHS", racing((*bench).networks)},
		{"kinds", "Other kinds of instance, beside HiGHS", racing((*bench).kinds)},
		{"targets", "Hard small instances and published benchmarks", (*bench).targets},
		{"proofs", "Proofs", (*bench).proofs},
		{"greedy", "The greedy", (*bench).greedy},
		{"scaling", "The first answer of `auto` as graphs grow", (*bench).scaling},
		{"wasm", "WebAssembly against native, on one core and traced", (*bench).wasm},
		{"cores", "One core against all", (*bench).cores},
	}
}

func main() {
	shared := flag.String("shared", "../shared", "the `folder` that holds bench/, the tables of optima and tools/, if there is one")
	python := flag.String("python", "/usr/bin/python3", "a Python `program` that has igraph and SciPy, for the shared tools")
	request := flag.String("probe", "", "answer one `request` in JSON, as the processes that are measured do")
	flag.Usage = func() {
		fmt.Fprintln(os.Stderr, "usage: ./build.sh bench [FLAG...] [SECTION...]\n\nAll sections run unless some are named:")
		for _, s := range sections() {
			fmt.Fprintf(os.Stderr, "  %-8s %s\n", s.name, s.title)
		}
		fmt.Fprintln(os.Stderr)
		flag.PrintDefaults()
	}
	flag.Parse()
	var err error
	if *request != "" {
		err = answerProbe(context.Background(), *request, os.Stdout)
	} else {
		ctx, release := signal.NotifyContext(context.Background(), os.Interrupt)
		err = run(ctx, os.Stdout, *shared, *python, flag.Args())
		release()
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, w io.Writer, shared, python string, names []string) error {
	chosen, err := choose(names)
	if err != nil {
		return err
	}
	self, err := os.Executable()
	if err != nil {
		return err
	}
	folder, err := os.MkdirTemp("", "wellspring-bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(folder)
	b := &bench{native: platform{self}, folder: folder, shared: shared, python: python}
	peer := "The peer is missing: " + errNoHiGHS.Error()
	b.highs, err = startHiGHS(ctx)
	if err == nil {
		defer b.highs.stop()
		peer = "The peer is HiGHS " + b.highs.version + ", in WebAssembly under Node.js"
		err = b.highs.warmUp(ctx)
	}
	if err != nil && !errors.Is(err, errNoHiGHS) {
		return err
	}
	fmt.Fprintf(w, "Measured on %s, %d cores, %s/%s, with %s. %s.\n",
		processor(), runtime.NumCPU(), runtime.GOOS, runtime.GOARCH, runtime.Version(), peer)
	for _, s := range chosen {
		fmt.Fprintln(os.Stderr, "Measuring:", s.title)
		t, err := s.measure(b, ctx)
		if err != nil {
			return fmt.Errorf("%s: %w", s.name, err)
		}
		fmt.Fprintf(w, "\n### %s\n\n%s", s.title, t)
	}
	return nil
}

// choose returns the named sections, or all of them.
func choose(names []string) ([]section, error) {
	all := sections()
	var known []string
	for _, s := range all {
		known = append(known, s.name)
	}
	for _, name := range names {
		if !slices.Contains(known, name) {
			return nil, fmt.Errorf("there is no section %q; use any of %s", name, strings.Join(known, ", "))
		}
	}
	return slices.DeleteFunc(all, func(s section) bool { return len(names) > 0 && !slices.Contains(names, s.name) }), nil
}

// processor is the processor's name, where the system tells it.
func processor() string {
	info, _ := os.ReadFile("/proc/cpuinfo") // without it there are no lines
	for line := range strings.Lines(string(info)) {
		if key, name, _ := strings.Cut(line, ":"); strings.TrimSpace(key) == "model name" {
			return strings.TrimSpace(name)
		}
	}
	return "one machine"
}

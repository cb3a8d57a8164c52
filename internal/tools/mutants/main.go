// Command mutants tests the search for counterexamples by mutation. It changes each sound built-in gadget in many
// small ways, and reports how many of the mutants the search refutes. A survivor must be listed in survivors.txt,
// under the reason why it is still a true reduction.
//
//	go run ./internal/tools/mutants [NAME…]
package main

import (
	"context"
	_ "embed"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"time"

	"wellspring/internal/reduction/chain"
	"wellspring/internal/reduction/search"
)

//go:embed survivors.txt
var survivors string

// limit is the time in which a wrong mutant must be refuted.
const limit = 10 * time.Second

// score counts the mutants of one gadget by their fate.
type score struct {
	refuted, faulty, sound int // faulty: the search names a line that cannot be obeyed
	unexplained            []string
	slowest                time.Duration // of the refutations
}

func (s *score) add(ctx context.Context, m mutant) {
	began := time.Now()
	switch result, err := search.Run(ctx, chain.Chain{m.Step}, search.Options{TimeLimit: limit}); {
	case err != nil:
		s.faulty++
	case result.Counterexample != nil:
		s.refuted, s.slowest = s.refuted+1, max(s.slowest, time.Since(began))
	case strings.Contains(survivors, "\n"+m.String()+"\n"):
		s.sound++
	default:
		s.unexplained = append(s.unexplained, m.String())
	}
}

// report writes a table for the gadgets with some names, or for all, and returns the survivors that are not listed.
func report(ctx context.Context, w io.Writer, names []string) (unexplained []string) {
	_, _ = fmt.Fprintln(w, "| gadget | mutants | refuted | faulty line named | still true | slowest refutation |\n|---|--:|--:|--:|--:|--:|")
	for _, step := range chain.Builtins() {
		if step.Name == "kappa-printed" || len(names) > 0 && !slices.Contains(names, step.Name) {
			continue
		}
		var s score
		all := mutants(step)
		for _, m := range all {
			s.add(ctx, m)
		}
		_, _ = fmt.Fprintf(w, "| `%s` | %d | %d | %d | %d | %.1f s |\n", step.Name, len(all), s.refuted, s.faulty, s.sound, s.slowest.Seconds())
		unexplained = append(unexplained, s.unexplained...)
	}
	return unexplained
}

func main() {
	if unexplained := report(context.Background(), os.Stdout, os.Args[1:]); len(unexplained) > 0 {
		fmt.Fprintf(os.Stderr, "These survive, and are not in survivors.txt:\n%s\n", strings.Join(unexplained, "\n"))
		os.Exit(1)
	}
}

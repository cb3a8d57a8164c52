package cli

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"wellspring/core/model"
	"wellspring/internal/codec/table"
	"wellspring/internal/problem/words"
	"wellspring/internal/solver/engine"
	"wellspring/internal/solver/ledger"
)

func (env Env) solveCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "solve FILE",
		Short: "Find the cheapest sources, or edges to add",
		Long: `Solve finds the cheapest sources, or edges to add, and checks its answer.
When time runs out, or at Ctrl-C, it prints the best answer so far with a lower
bound. If demands are impossible it prints them with their cuts, and exits with 1.`,
		Example: `  wellspring solve network.graphml --demand 2 --connectivity kappa-hat --cap-demands
  wellspring solve network.graphml --all-pairs 2 --offer nearest:8 --csv
  wellspring solve instance.json --json --algorithm exact --time-limit 1m`,
		Args: filesAnd("FILE"),
	}
	reader := env.newReader(cmd)
	options := solverFlags(cmd, reader)
	asJSON := cmd.Flags().Bool("json", false, "print the solution as JSON")
	asCSV := cmd.Flags().Bool("csv", false, "print the sources or edges bought as a table, with their costs")
	proofPath := cmd.Flags().String("proof", "", "also write a checked proof of the lower bound to this `file`")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if cmd.Flags().Changed("proof") && (*proofPath == "" || *proofPath == "-" || slices.ContainsFunc(args, func(arg string) bool { return sameFile(*proofPath, arg) })) {
			return usagef("--proof needs the name of a file to write, other than FILE")
		}
		if *asJSON && *asCSV {
			return usagef("use only one of --json and --csv")
		}
		in, err := reader.read(cmd.Context(), args)
		if err != nil {
			return err
		}
		result, err := env.solve(cmd.Context(), in, reader.remaining(*options))
		if err != nil {
			return err
		}
		var unwritten error // the answer is printed all the same
		printed := printedSolution{Solution: result.Solution}
		if *proofPath != "" {
			printed.Proof, unwritten = env.writeProof(cmd.Context(), in, result, options.TimeLimit, *proofPath)
		}
		switch {
		case *asJSON:
			err = env.emitJSON(printed)
		case *asCSV:
			err = env.emit(table.PrintCells(ledger.PurchaseCells(in, ledger.Purchases(in, result.Held), false), ','))
		default:
			err = env.emit(describe(in, result))
		}
		err = cmp.Or(err, unwritten)
		if err == nil && result.Solution.Status == model.Infeasible {
			return errNegative
		}
		return err
	}
	return cmd
}

// solverFlags gives cmd the flags of every command that solves. The time limit binds its reader too.
func solverFlags(cmd *cobra.Command, reader *reader) *engine.Options {
	options := &engine.Options{Algorithm: engine.Auto, TimeLimit: engine.DefaultTimeLimit}
	algorithmFlag(cmd, &options.Algorithm, "how to solve")
	timeLimitFlag(cmd, &options.TimeLimit, "when to settle for the best answer so far")
	positiveFlag(cmd, &options.Workers, "workers", "the most cores to use (default all)")
	reader.timeLimit = &options.TimeLimit
	return options
}

func algorithmFlag(cmd *cobra.Command, into *string, usage string) {
	var names []string
	for _, algorithm := range engine.Algorithms(model.New()) {
		names = append(names, algorithm.Name)
	}
	choiceFlag(cmd, into, "algorithm", usage, names)
}

// solve runs the solver until it ends or the user interrupts it, and says what the user may want to do next.
func (env Env) solve(ctx context.Context, in *model.Instance, options engine.Options) (*engine.Result, error) {
	ctx, stop := interruptible(ctx)
	defer stop()
	status := env.startStatus()
	if env.Err.Columns > 0 {
		options.Progress = func(p engine.Progress) {
			if p.Answered {
				status.set("cost %s, lower bound %s; %s", words.Number(p.Cost), words.Number(p.LowerBound), p.Note)
			} else {
				status.set("%s", p.Note)
			}
		}
	}
	result, err := engine.Solve(ctx, in, options)
	status.stop()
	switch {
	case errors.Is(err, context.Canceled):
		return nil, fmt.Errorf("interrupted before %s had an answer", options.Algorithm)
	case errors.Is(err, engine.ErrTimeLimit):
		return nil, fmt.Errorf("%w; --time-limit allows more", err)
	case err != nil:
		return nil, err
	}
	switch s := result.Solution; {
	case s.Status == model.Infeasible:
		env.say("Infeasible: %s cannot be met. --cap-demands lowers each to what is possible.", words.Count(result.Impossible, "demand"))
		if in.Problem == model.Augmentation {
			env.say("More edges on offer may meet them: --offer takes nearest:N with a larger N, or all.")
		}
	case s.Status == model.Feasible && ctx.Err() != nil:
		env.say("Interrupted: this is the best answer so far.")
	case s.Status == model.Feasible && (s.Algorithm == engine.Exact || s.Seconds >= options.TimeLimit.Seconds()):
		// The exact solver ends without a proof only for lack of time, and may stop just short of the limit.
		env.say("Time ran out: this is the best answer so far. --time-limit allows more.")
	case in.MaxDemand() == 0 && in.Problem == model.SourceLocation:
		env.say("No node has a demand, so no source is needed. --demand K gives each node one.")
	case in.MaxDemand() == 0:
		env.say("No pair of nodes has a demand, so no edge is needed. --all-pairs K gives every pair one.")
	}
	return result, nil
}

// printedSolution is what solve --json prints.
type printedSolution struct {
	*model.Solution
	Proof string `json:"proof,omitempty"` // "checked" or "none", if one was asked for
}

func (env Env) emitJSON(s printedSolution) error {
	var out strings.Builder
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(s); err != nil {
		return err
	}
	return env.emit(out.String())
}

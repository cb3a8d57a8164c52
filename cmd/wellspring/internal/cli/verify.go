package cli

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"wellspring/core/model"
	"wellspring/core/verify"
	"wellspring/core/verify/proof"
	"wellspring/internal/codec/input"
	"wellspring/internal/problem/words"
)

func (env Env) verifyCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "verify FILE SOLUTION",
		Short: `Check a solution that "solve --json" wrote`,
		Long: `Verify checks a solution with code that shares nothing with the solvers: that it
is allowed, costs what it says and meets every demand, or that its cuts prove the
instance infeasible. It exits with 1 if not. With --proof it also checks that no
answer costs less than the solution's lower bound.
Give it the flags for reading FILE that solve had, such as --demand.`,
		Example: `  wellspring solve instance.json --json | wellspring verify instance.json -`,
		Args:    filesAnd("FILE", "SOLUTION"),
	}
	reader := env.newReader(cmd)
	proofPath := cmd.Flags().String("proof", "", "also check the proof in this `file`, which solve --proof wrote")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		files, solution := args[:len(args)-1], args[len(args)-1]
		if slices.Contains(files, "-") && solution == "-" {
			return usagef("only one of FILE and SOLUTION can be standard input")
		}
		if *proofPath == "-" && slices.Contains(args, "-") {
			return usagef("only one of FILE, SOLUTION and the proof can be standard input")
		}
		in, err := reader.read(cmd.Context(), files)
		if err != nil {
			return err
		}
		s, err := env.readSolution(solution)
		if err != nil {
			return err
		}
		if err := verify.Check(in, s); err != nil {
			env.say("The solution is wrong: %v.", err)
			return errNegative
		}
		if cmd.Flags().Changed("proof") {
			return env.verifyProof(cmd.Context(), in, s, *proofPath)
		}
		if s.Status == model.Infeasible {
			return env.emit(fmt.Sprintf("The solution is right: it proves %s impossible.\n", words.Count(len(s.Unmet), "demand")))
		}
		if s.Status == model.Optimal {
			env.say("That nothing cheaper exists is the solver's claim, and is not checked here. --proof checks it.")
		}
		return env.emit(fmt.Sprintf("The solution is right: it meets every demand at cost %s.\n", words.Number(s.Cost)))
	}
	return cmd
}

// verifyProof checks the lower bound of a solution that has passed its own check.
func (env Env) verifyProof(ctx context.Context, in *model.Instance, s *model.Solution, path string) error {
	p, err := env.readProof(path)
	if err != nil {
		return err
	}
	if s.Status == model.Infeasible {
		return usagef("an infeasible solution has no lower bound to prove; verify it without --proof")
	}
	if err := proof.Check(ctx, in, p, s.LowerBound); err != nil {
		env.say("The proof does not hold: %v.", err)
		return errNegative
	}
	return env.emit(fmt.Sprintf("The solution is right: it meets every demand at cost %s.\nThe proof holds: no answer costs less than %s.\n",
		words.Number(s.Cost), least(s)))
}

func (env Env) readSolution(arg string) (*model.Solution, error) {
	doc, err := env.open(arg)
	if err != nil {
		return nil, err
	}
	text, err := doc.text()
	if err != nil {
		return nil, err
	}
	var s model.Solution
	err = json.Unmarshal([]byte(text), &s)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		err = input.Source(text).Errorf(max(int(syntax.Offset)-1, 0), "%v", syntax)
	} else if kind, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		err = input.Source(text).Errorf(max(int(kind.Offset)-1, 0), "a JSON %s does not belong here", kind.Value)
	} else if err == nil && s.Status == "" {
		err = errors.New(`there is no "status"`)
	}
	if err != nil {
		return nil, doc.wrapError(fmt.Errorf(`%w; a solution is what "solve --json" prints`, err))
	}
	return &s, nil
}

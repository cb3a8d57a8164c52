package cli

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"wellspring/core/model"
	"wellspring/internal/codec/value"
	"wellspring/internal/problem"
	"wellspring/internal/problem/offer"
	"wellspring/internal/render/layout"
)

// asking is the flags that turn a network into a planner's question.
type asking struct {
	allPairs *int
	offer    *offer.Rule
}

func countFlag(cmd *cobra.Command, into **int, name, usage string) {
	cmd.Flags().Var(&funcFlag{"", "K", func(text string) error {
		count, err := value.ParseCount(text)
		if err != nil {
			return fmt.Errorf("use a whole number from 0 to %d", model.MaxCount)
		}
		*into = &count
		return nil
	}}, name, usage)
}

func (a *asking) addFlags(cmd *cobra.Command) {
	countFlag(cmd, &a.allPairs, "all-pairs", "buy edges so that every two nodes have K paths, and survive K-1 failures")
	cmd.Flags().Var(&funcFlag{"", "RULE", func(text string) error {
		rule, err := offer.ParseRule(text)
		a.offer = &rule
		return err
	}}, "offer", "offer absent edges at their length: all, nearest:N or within:D")
}

// ask applies --all-pairs and --offer.
func (a *asking) ask(ctx context.Context, env Env, in *model.Instance) (*model.Instance, error) {
	if a.allPairs != nil {
		problem.AskAllPairs(in, *a.allPairs, nil)
	}
	if a.offer == nil {
		return in, nil
	}
	out, report, err := offer.Add(in, *a.offer)
	if errors.Is(err, offer.ErrNowhere) {
		if err := layout.Place(ctx, in); err != nil {
			return nil, err
		}
		env.say("No node has coordinates, so all were placed by guess, in an automatic layout.")
		out, report, err = offer.Add(in, *a.offer)
	}
	if err != nil {
		return nil, fmt.Errorf("--offer: %w", err)
	}
	env.say("%s", strings.Join(append([]string{report.Done}, report.Assumed...), "\n"))
	if report.Guessed != "" {
		env.say("Placed by guess: %s.", report.Guessed)
	}
	return out, nil
}

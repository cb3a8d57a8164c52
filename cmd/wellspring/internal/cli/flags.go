package cli

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"wellspring/internal/codec/input"
)

// funcFlag is a flag whose text a function checks and stores.
type funcFlag struct {
	text, kind string
	parse      func(string) error
}

func (p *funcFlag) String() string { return p.text }
func (p *funcFlag) Type() string   { return p.kind }

func (p *funcFlag) Set(text string) error {
	p.text = text
	return p.parse(text)
}

// explainFlag rewords a mistake in a flag.
func explainFlag(cmd *cobra.Command, err error) error {
	if invalid, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		return usagef("--%s is %s: %w", invalid.GetFlag().Name, input.Quote(invalid.GetValue()), invalid.Unwrap())
	}
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		var names []string
		cmd.Flags().VisitAll(func(f *pflag.Flag) { names = append(names, f.Name) })
		// One dash in place of two makes the name a row of short flags.
		if near := input.Nearest(cmp.Or(unknown.GetSpecifiedShortnames(), unknown.GetSpecifiedName()), names); near != "" {
			return usagef("%w; did you mean --%s?", err, near)
		}
	}
	return usageError{err}
}

// choiceFlag adds a flag that takes one of a few words, which the shell can complete.
func choiceFlag[T ~string](cmd *cobra.Command, into *T, name, usage string, choices []T) {
	words := make([]string, len(choices))
	for i, choice := range choices {
		words[i] = string(choice)
	}
	cmd.Flags().Var(&funcFlag{string(*into), "NAME", func(text string) error {
		text = strings.ToLower(text)
		if !slices.Contains(words, text) {
			return errors.New(input.Advice(text, words))
		}
		*into = T(text)
		return nil
	}}, name, usage+": "+strings.Join(words, ", "))
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp)))
}

// timeLimitFlag adds --time-limit, where a bare number is seconds.
func timeLimitFlag(cmd *cobra.Command, into *time.Duration, usage string) {
	shown := ""
	if *into > 0 {
		shown = into.String()
	}
	cmd.Flags().Var(&funcFlag{shown, "TIME", func(text string) (err error) {
		if _, notNumber := strconv.ParseFloat(text, 64); notNumber == nil {
			text += "s"
		}
		*into, err = time.ParseDuration(text)
		if err != nil || *into <= 0 {
			return errors.New("use a time above zero, such as 500ms, 10s or 2m")
		}
		return nil
	}}, "time-limit", usage)
}

// positiveFlag adds a flag that takes a whole number from 1, and leaves 0 when it is not given.
func positiveFlag(cmd *cobra.Command, into *int, name, usage string) {
	cmd.Flags().Var(&funcFlag{"", "N", func(text string) (err error) {
		*into, err = strconv.Atoi(text)
		if err != nil || *into < 1 {
			return errors.New("use a whole number from 1")
		}
		return nil
	}}, name, usage)
}

func seedFlag(cmd *cobra.Command, into *uint64, usage string) {
	cmd.Flags().Var(&funcFlag{"", "N", func(text string) (err error) {
		*into, err = strconv.ParseUint(text, 10, 64)
		if err != nil {
			return errors.New("use a whole number from 0")
		}
		return nil
	}}, "seed", usage)
}

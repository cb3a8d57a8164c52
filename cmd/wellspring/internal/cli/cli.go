// Package cli is the wellspring command. Results go to standard output and messages to standard error.
package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"slices"
	"strings"
	"syscall"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"wellspring/internal/site"
)

// The exit statuses.
const (
	exitDone     = 0
	exitNegative = 1 // infeasible, or a check failed
	exitBadInput = 2 // or usage, or anything else that leaves no result
)

// errNegative ends a command that has already said why its answer is no.
var errNegative = errors.New("the answer is no")

// Env is what the command knows of the world outside.
type Env struct {
	In       io.Reader
	Out, Err Stream
	Version  string
	Site     func() (site.Files, error)
}

// Process is the Env of this process. An empty version stands for the one that the go tool recorded.
func Process(version string) Env {
	if info, ok := debug.ReadBuildInfo(); ok {
		version = cmp.Or(version, info.Main.Version)
	}
	return Env{In: os.Stdin, Out: streamOf(os.Stdout), Err: streamOf(os.Stderr), Version: version, Site: site.Embedded}
}

func streamOf(f *os.File) Stream {
	s := Stream{Writer: f}
	if fd := int(f.Fd()); term.IsTerminal(fd) {
		width, _, _ := term.GetSize(fd)
		s.Columns = cmp.Or(max(width, 0), 80)
	}
	return s
}

// Run runs the command line args and returns the exit status.
func Run(ctx context.Context, args []string, env Env) int {
	root := env.root()
	if len(args) == 0 {
		env.say("%s\n\n%s", root.Long, strings.TrimSpace(root.UsageString()))
		return exitBadInput
	}
	root.SetArgs(args)
	cmd, err := root.ExecuteContextC(ctx)
	switch {
	case err == nil:
		return exitDone
	case errors.Is(err, errNegative):
		return exitNegative
	}
	env.say("wellspring: %s", strings.TrimSpace(err.Error()))
	if _, misused := errors.AsType[usageError](err); misused || !cmd.HasParent() {
		env.say("See %q.", cmd.CommandPath()+" --help")
	}
	return exitBadInput
}

func (env Env) root() *cobra.Command {
	root := &cobra.Command{
		Use: "wellspring",
		Long: `Wellspring finds the cheapest sources, or the cheapest edges to add, so that
every demand in a network has enough independent paths.

FILE is a file in any format that Wellspring reads, a share link, or - for
standard input. It may also be two files: a table of nodes and one of edges.
The exit status is 0 when done, 1 when the instance is infeasible or a check
fails, and 2 for bad input or usage.`,
		Example: `  wellspring serve
  wellspring solve network.graphml --demand 2 --connectivity kappa-hat`,
		Version:       cmp.Or(env.Version, "unknown"),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetVersionTemplate("wellspring {{.Version}}\n")
	root.SetIn(env.In)
	root.SetOut(env.Out.Writer)
	root.SetErr(env.Err.Writer)
	root.SetFlagErrorFunc(explainFlag)
	root.AddCommand(env.solveCommand(), env.verifyCommand(), env.convertCommand(), env.linkCommand(), env.reduceCommand(), env.worstCommand(), env.serveCommand())
	root.InitDefaultHelpCmd()
	root.InitDefaultCompletionCmd()
	for _, cmd := range root.Commands() {
		// Left alone, these two of cobra's own answer a mistake with status 0.
		switch cmd.Name() {
		case "help":
			cmd.Args = func(_ *cobra.Command, args []string) error {
				_, _, err := root.Find(args)
				return err
			}
		case "completion":
			cmd.Args = cobra.ArbitraryArgs
			cmd.RunE = func(*cobra.Command, []string) error {
				return usagef("completion needs a shell: bash, zsh, fish or powershell")
			}
		}
	}
	return root
}

// usageError is a mistake in the command line.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// exactArgs accepts exactly the named arguments.
func exactArgs(names ...string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		switch {
		case len(args) < len(names):
			return usagef("%s needs %s", cmd.Name(), strings.Join(names[len(args):], " and "))
		case len(args) > len(names):
			return usagef("%s does not expect the argument %q", cmd.Name(), args[len(names)])
		}
		return nil
	}
}

// filesAnd is exactArgs where FILE may be two: a table of nodes and one of edges.
func filesAnd(names ...string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) > len(names) {
			return exactArgs(append(slices.Clone(names), "FILE")...)(cmd, args)
		}
		return exactArgs(names...)(cmd, args)
	}
}

// interruptible returns a context that the first Ctrl-C cancels. A second one
// ends the process, as does any that comes after stop.
func interruptible(ctx context.Context) (_ context.Context, stop func()) {
	ctx, stop = signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}

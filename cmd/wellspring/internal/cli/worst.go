package cli

import (
	"context"

	"github.com/spf13/cobra"

	"wellspring/core/format"
	"wellspring/internal/codec/share"
	"wellspring/internal/render/layout"
	"wellspring/internal/solver/engine"
	"wellspring/internal/solver/worst"
)

func (env Env) worstCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "worst FILE --algorithm NAME",
		Short: "Search for an instance on which an algorithm does worst",
		Long: `Worst starts from FILE, and changes its links and values so that the algorithm's
cost over the optimum grows. The problem, the direction, the connectivity and the
largest demand stay as they are. It prints the worst instance that it finds as
JSON, shrunk and with round costs. Ctrl-C ends the search early.

With --algorithm fractional, the ratio is the optimum over the biset LP's.`,
		Example: `  wellspring worst path.json --algorithm greedy --nodes 8 --time-limit 20s`,
		Args:    filesAnd("FILE"),
	}
	reader, options := env.newReader(cmd), worst.Options{TimeLimit: engine.DefaultTimeLimit}
	choiceFlag(cmd, &options.Algorithm, "algorithm", "whose ratio to raise", []string{engine.Greedy, engine.Biset, engine.Deletion, engine.Exact, engine.Auto, worst.Fractional})
	positiveFlag(cmd, &options.Nodes, "nodes", "how many nodes to search with; as many as FILE has if left out")
	positiveFlag(cmd, &options.Tries, "tries", "stop after so many instances, which makes the result the same on every run")
	seedFlag(cmd, &options.Seed, "decides which instances are tried")
	timeLimitFlag(cmd, &options.TimeLimit, "when to stop")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if options.Algorithm == "" {
			return usagef("worst needs --algorithm, as in --algorithm greedy")
		}
		in, err := reader.read(cmd.Context(), args)
		if err != nil {
			return err
		}
		status := env.startStatus()
		options.Progress = func(f worst.Found) { status.set("ratio %.3f after %d tries", f.Ratio, f.Tries) }
		found, err := worst.Search(cmd.Context(), in, options)
		status.stop()
		if err != nil {
			return err
		}
		if err := layout.Arrange(context.WithoutCancel(cmd.Context()), found.Instance); err != nil {
			return err
		}
		env.say("%s", found.Text(options.Algorithm))
		return env.emitDocument(share.State{Instance: found.Instance}, format.JSON)
	}
	return cmd
}

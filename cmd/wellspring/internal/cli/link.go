package cli

import (
	"cmp"

	"github.com/spf13/cobra"

	"wellspring/internal/codec/share"
	"wellspring/internal/solver/engine"
)

func (env Env) linkCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "link FILE",
		Short: "Print a link that opens the instance in the page",
		Long: `Link prints a share link. The whole instance is in the part after #, which a
browser sends to no server. Every command takes such a link in place of FILE.`,
		Example: `  wellspring link instance.json --base https://example.org/wellspring/`,
		Args:    filesAnd("FILE"),
	}
	reader, algorithm := env.newReader(cmd), engine.Auto
	base := cmd.Flags().String("base", "http://"+share.ServedAt+"/", "the `URL` of the page")
	algorithmFlag(cmd, &algorithm, "the run that the page plays")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		state, err := reader.readState(cmd.Context(), args)
		if err != nil {
			return err
		}
		if err := chooseRun(cmd, &state, algorithm); err != nil {
			return err
		}
		link := share.Link(*base, state)
		if len(link) > share.LongestOpened {
			env.say("The link has %.1f MB, and Chromium opens no address above %d MB. Share the file instead, or save the link as a file and open that in the page.",
				float64(len(link))/(1<<20), share.LongestOpened>>20)
		}
		return env.emit(link + "\n")
	}
	return cmd
}

// chooseRun lets --algorithm, if it is given, overrule the algorithm that came in a link.
func chooseRun(cmd *cobra.Command, state *share.State, name string) error {
	if !cmd.Flags().Changed("algorithm") || name == cmp.Or(state.Algorithm, engine.Auto) {
		return nil
	}
	state.Algorithm, state.Step = name, share.LastStep
	for _, algorithm := range engine.Algorithms(state.Instance) {
		if algorithm.Name == name && algorithm.WhyNot != "" {
			return &engine.NotApplicableError{Algorithm: name, Why: algorithm.WhyNot}
		}
	}
	return nil
}

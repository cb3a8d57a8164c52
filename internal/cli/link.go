package cli

import (
	"github.com/spf13/cobra"

	"wellspring/core/format"
)

func (env Env) linkCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "link FILE",
		Short: "Print a link that opens the instance in the page",
		Long: `Link prints a share link. The whole instance is in the part after #, which a
browser sends to no server. Every command takes such a link in place of FILE.`,
		Example: `  wellspring link instance.json --base https://example.org/wellspring/`,
		Args:    takes("FILE"),
	}
	reader := env.newReader(cmd)
	base := cmd.Flags().String("base", "http://"+defaultAddress+"/", "the `URL` of the page")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		in, err := reader.read(cmd.Context(), args[0])
		if err != nil {
			return err
		}
		link, err := format.Link(in, *base)
		if err != nil {
			return err
		}
		return env.emit(link + "\n")
	}
	return cmd
}

package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"wellspring/core/format"
	"wellspring/core/model"
)

func (env Env) convertCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "convert FILE --to NAME",
		Short: "Write an instance in another format, or as a picture",
		Long: `Convert writes the instance to standard output, and says what the format cannot
hold. The pictures, svg and tikz, show it solved, as the page would.`,
		Example: `  wellspring convert network.gml --to json > network.json
  wellspring convert instance.json --to svg > answer.svg`,
		Args: takes("FILE"),
	}
	var to format.Format
	choiceFlag(cmd, &to, "to", "the format to write", append(format.Formats(), svg, tikz))
	reader, options := env.newReader(cmd), solverFlags(cmd)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if to == "" {
			return usagef("convert needs --to, as in --to json")
		}
		in, err := reader.read(cmd.Context(), args[0])
		if err != nil {
			return err
		}
		if to == svg || to == tikz {
			return env.emitPicture(cmd.Context(), in, *options, to)
		}
		return env.emitInstance(in, to)
	}
	return cmd
}

func (env Env) emitInstance(in *model.Instance, to format.Format) error {
	var out strings.Builder
	lost, err := format.Write(&out, in, to)
	if err != nil {
		return err
	}
	for _, loss := range lost {
		env.say("Not kept in %s: %s", to, loss)
	}
	return env.emit(out.String())
}

package cli

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"wellspring/core/format"
	"wellspring/internal/codec/anyfile"
	"wellspring/internal/codec/share"
)

func (env Env) convertCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "convert FILE --to NAME",
		Short: "Write an instance in another format, or as a picture",
		Long: `Convert writes the instance to standard output, and says what the format cannot
hold. The pictures show it solved, as the page would: svg and tikz the answer,
animated-svg the whole run. A link's algorithm and step are kept.

JSON and SVG hold the whole document, with its notes, slides and reductions, and
every command reads them.`,
		Example: `  wellspring convert network.gml --to json > network.json
  wellspring convert instance.json --to svg > answer.svg
  wellspring convert instance.json --to animated-svg --algorithm greedy > run.svg`,
		Args: filesAnd("FILE"),
	}
	var to format.Format
	choiceFlag(cmd, &to, "to", "the format to write", append(format.Formats(), svg, tikz, animatedSVG))
	reader := env.newReader(cmd)
	pictureOnly := cmd.Flags().Bool("picture-only", false, "leave the document out of an SVG, which then cannot be opened again")
	options := solverFlags(cmd, reader)
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if to == "" {
			return usagef("convert needs --to, as in --to json")
		}
		state, err := reader.readState(cmd.Context(), args)
		if err != nil {
			return err
		}
		if slices.Contains(format.Formats(), to) {
			return env.emitDocument(state, to)
		}
		if err := chooseRun(cmd, &state, options.Algorithm); err != nil {
			return err
		}
		return env.emitPicture(cmd.Context(), state, reader.remaining(*options), to, *pictureOnly)
	}
	return cmd
}

func (env Env) emitDocument(doc share.State, to format.Format) error {
	var out strings.Builder
	lost, err := anyfile.Write(&out, doc, string(to))
	if err != nil {
		return err
	}
	for _, loss := range lost {
		env.say("%s", loss)
	}
	return env.emit(out.String())
}
